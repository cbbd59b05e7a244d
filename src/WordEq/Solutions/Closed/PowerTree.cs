using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>
/// Looks for a finite tree of moves on powers that leaves no equation. Each move keeps all solutions, so the leaves have exactly
/// those of the problem. It always works on the tree that looks cheapest to finish, and so takes back a move that leads nowhere.
/// </summary>
/// <param name="problem">It has only equations and linear constraints.</param>
/// <param name="moreLetters">Other letters that its forms will need symbols for.</param>
/// <param name="budget">The limits.</param>
internal sealed class PowerTree(Problem problem, IEnumerable<int> moreLetters, Budget budget)
{
    private readonly Workspace workspace = new(budget) { KeepsAllSolutions = true };
    private readonly PowerSchedule schedule = new();
    private Branch? root;
    private long workDone;

    public bool IsHopeless => root?.Cost == Branch.Hopeless;

    /// <summary>Searches until there is a tree or no hope of one. After a limit it can go on.</summary>
    /// <returns>The paths to the leaves; null if there is no hope.</returns>
    public List<Pattern>? Search()
    {
        root ??= Start();
        while (root.Cost > 0 && !IsHopeless)
        {
            long before = budget.Work;

            // The guesses do not see that a long proof at the root would end all other work.
            bool isProofDue = root.CostOfProof != Branch.Hopeless && root.Proof?.Work * Tuning.OneInForProofAtRoot < workDone;
            var branch = isProofDue ? root : Cheapest();
            Advance(branch, proves: isProofDue || branch.CostOfProof <= CostOfSplits(branch));
            for (var changed = branch; changed is not null; changed = changed.Parent)
            {
                changed.Cost = Math.Min(changed.CostOfProof, CostOfSplits(changed));
            }

            workDone += budget.Work - before;
        }

        return IsHopeless ? null : Paths();
    }

    private static double CostOfSplits(Branch branch)
    {
        if (branch.Splits is null)
        {
            return branch.Weight;
        }

        double cases = branch.BestSplit?.Sum(each => each.Cost) ?? Branch.Hopeless;
        return cases == 0 ? 0 : cases + (branch.Weight * Tuning.PercentOfWeightPerMove / 100);
    }

    /// <summary>An equation over one non-empty word says only that its sides have equally many copies of it.</summary>
    private static bool CountCopies(Draft draft)
    {
        var table = draft.Table;
        foreach (var (index, sides) in draft.State.Equations.Index())
        {
            if (Aperiodicity.AtomsOf(table, [.. sides.Left, .. sides.Right]) is [int word]
                && Symbol.IsVariable(word) && draft.State.IsNonEmpty(word))
            {
                draft.Assume(table.Excess(sides, word), Sign.Zero);
                draft.DropEquation(index);
                return true;
            }
        }

        return false;
    }

    private Branch Start()
    {
        var first = Lowering.Lower(problem, budget, PowerForm.Block, moreLetters);
        first.Table.MakesPowers = true;
        var start = new Branch(first, null, []);
        start.Splits = [Case(start, operators => new(first, workspace, operators))];
        (start.Cost, start.CostOfProof) = (CostOfSplits(start), Branch.Hopeless);
        return start.Splits is [[var only]] ? only : start;
    }

    private Branch Cheapest()
    {
        var branch = root!;
        while (branch.Splits is not null && CostOfSplits(branch) < branch.CostOfProof)
        {
            budget.Spend(10 * branch.Splits.Count);
            branch = branch.BestSplit!.MaxBy(each => each.Cost)!;
        }

        return branch;
    }

    private void Advance(Branch branch, bool proves)
    {
        try
        {
            if (proves)
            {
                Prove(branch);
            }
            else
            {
                branch.Splits = [.. schedule.Moves(branch.State).Where(move => move.Gap is null).Select(move => Cases(branch, move))];
            }
        }
        catch (CaseTooLargeException)
        {
            (branch.Splits, branch.CostOfProof) = ([], Branch.Hopeless);
        }
    }

    private void Prove(Branch branch)
    {
        var proof = branch.Proof ??= new(branch.State, budget);
        proof.Continue(Math.Max(Tuning.FirstWorkOfProof, proof.Work));
        if (proof.HasSucceeded == true)
        {
            branch.Splits = [Case(branch, operators => proof.Conclusion(workspace, operators))];
        }

        branch.CostOfProof = proof.HasSucceeded is null ? branch.CostOfProof + branch.Weight : Branch.Hopeless;
    }

    private List<Branch> Cases(Branch parent, Move move) => [.. Enumerable.Range(0, move.CaseCount)
        .SelectMany(index => Case(parent, operators => new Node(parent.State).DraftCase(move, index, workspace, operators)))];

    /// <returns>The branch that a draft leads to; none if it is closed.</returns>
    private List<Branch> Case(Branch parent, Func<List<InverseOperator>, Draft> makeDraft)
    {
        budget.Spend(Tuning.WorkPerPosition + (Tuning.WorkPerPositionSymbol * parent.State.Size));
        var operators = new List<InverseOperator>();
        var draft = makeDraft(operators);
        while (Simplifier.Run(draft) && CountCopies(draft))
        {
        }

        if (draft.IsClosed)
        {
            return [];
        }

        var branch = new Branch(draft.State, parent, operators);
        branch.Cost = branch.CostOfProof = ComesRound(branch) ? Branch.Hopeless : branch.Weight;
        return [branch];
    }

    /// <summary>A state that repeats an earlier one is no nearer to an end. The unsimplified first state does not count.</summary>
    private bool ComesRound(Branch branch)
    {
        var renaming = new Renaming(branch.State.Table);
        for (var earlier = branch.Parent; earlier?.Parent is not null; earlier = earlier.Parent)
        {
            budget.Spend(earlier.Weight == branch.Weight ? 10 * branch.State.Size : 1);
            if (earlier.Weight == branch.Weight
                && renaming.Covers(earlier.State, branch.State) && renaming.Covers(branch.State, earlier.State))
            {
                return true;
            }
        }

        return false;
    }

    private List<Pattern> Paths()
    {
        var top = root!.Parent ?? root;
        var start = Pattern.At(new(top.State), Enumerable.Range(0, problem.WordVariables.Length).Select(Symbol.Variable));
        var paths = new List<Pattern>();
        for (var pending = new Stack<(Branch, Pattern)>([(top, start)]); pending.TryPop(out var item);)
        {
            var (branch, pattern) = item;
            if (branch.Splits is null)
            {
                paths.Add(pattern.Follow(new(pattern.Node, GraphNode.FactsOf(branch.State)), budget));
                continue;
            }

            foreach (var next in Enumerable.Reverse(branch.BestSplit!))
            {
                pending.Push((next, pattern.Follow(new(new(next.State), [.. next.Operators]), budget)));
            }
        }

        return paths;
    }
}
