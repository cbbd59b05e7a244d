using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Explaining;

/// <summary>Tells what a search did: the path to its solution, or the cases of its refutation, depth first.</summary>
internal sealed class SearchNarrator(Problem problem, Searcher searcher, Workspace workspace)
{
    private static readonly string Introduction =
        $"Each move splits the equation into cases. {Sentences.Arrow}. "
        + $"{Prose.Formula("⟨1⟩, ⟨2⟩, …")} are fresh letters, and {Prose.Formula("n1, n2, …")} natural numbers. "
        + "After each move, common ends are cancelled, letters are counted, and whatever else needs no guess is done.";

    private readonly Notation notation = new(searcher.Start!.Table) { Automata = new(problem) { IsExact = true } };

    // A rule on conditions is put into words the first time that it is applied.
    private readonly List<Rule> untold = [Rule.Matching, Rule.Separation];

    public Explanation Narrate(SolveResult result)
    {
        var operators = new List<InverseOperator>();
        var replay = workspace.Fork(default);
        var draft = searcher.FirstDraft(replay, operators);
        var simplified = Simplifier.Run(draft) ? draft.State : null;
        var details = StepDetails.Of(notation, searcher.Start!, simplified, operators);
        string purpose = searcher.Weakening is null ? "Everything that needs no guess."
            : "One end of the equation is kept, with a fresh variable for the rest of each side. Then everything that needs no guess.";
        var opening = details with { Move = "Start", Purpose = purpose + NewRules(replay) };
        if (result.Status == Status.Sat)
        {
            int phase = 0;
            var path = searcher.Search?.Solved!.Path()
                .Select(node => Describe(node.Parent!, node.Move!, node.Case, phase += node.Parent!.State.Phase is null ? 1 : 0));
            const string Solved = "Nothing is left to solve. Undoing the moves gives the solution.";
            return new(problem, Introduction, [opening, .. path ?? []], Solved, result);
        }

        List<ExplanationStep> cases = searcher.Search is null ? [] : [.. Cases(searcher.Search.Root).Take(Tuning.MaxCasesShown)];
        string shown = cases.Count == Tuning.MaxCasesShown ? $" Only the first {Tuning.MaxCasesShown} cases are shown." : "";
        bool fitsNothing = simplified is not null && RegularBounds.Refutes(simplified, workspace);
        string atRoot = fitsNothing ? $" {Sentences.For(Rule.RegularBounds)}" : "";
        string conclusion = cases.Count == 0 ? $"No guess is needed to see that there is no solution.{atRoot}"
            : $"Every case has no solution, or repeats an earlier one with a shorter solution. So no solution can be the shortest.{shown}";
        return new(problem, Introduction, [opening, .. cases], conclusion, result);
    }

    private IEnumerable<ExplanationStep> Cases(Node root)
    {
        var pending = new Stack<(Expansion Expansion, int Case, int Phase)>(root.Expansion is null ? [] : [(root.Expansion, 0, 1)]);
        while (pending.TryPop(out var top))
        {
            var (expansion, index, phase) = top;
            if (index + 1 < expansion.Move.CaseCount)
            {
                pending.Push((expansion, index + 1, phase));
            }

            var step = Describe(expansion.Parent, expansion.Move, index, phase);
            var adopted = expansion.Adopted.Find(each => each.Case == index).Node;
            var child = adopted ?? expansion.Children.Find(each => each.Case == index);
            if (expansion.Covers.Exists(each => each.Case == index))
            {
                step = step with { After = $"{step.After}, as in an earlier case" };
            }
            else if (child is { Expansion: null })
            {
                step = RegularBounds.Refutes(child.State, workspace)
                    ? step with { After = $"{step.After}, where nothing fits the regular constraints" }
                    : step with { After = $"{step.After}, where the letters cannot add up" };
            }
            else if (adopted is not null)
            {
                step = step with { After = $"{step.After}, which goes on under other names" };
            }

            yield return step;
            if (child?.Expansion is { } next)
            {
                pending.Push((next, 0, phase + (child.State.Phase is null ? 1 : 0)));
            }
        }
    }

    private ExplanationStep Describe(Node parent, Move move, int index, int phase)
    {
        var operators = new List<InverseOperator>();
        var replay = workspace.Fork(default);
        var child = parent.Child(move, index, replay, operators);
        var guess = parent.DraftCase(move, index, workspace);
        var step = StepDetails.Of(notation, parent.State, child?.State, operators);
        string assumed = string.Join(", ", Assumed(move, parent.State, guess.State));
        string number = $" Case {index + 1} of {move.CaseCount}";
        string which = assumed != "" ? $"{number}: {assumed}." : move.CaseCount > 1 ? $"{number}." : "";
        return step with
        {
            Phase = phase,
            Move = move.Rule.Name,
            Purpose = Sentences.For(move.Rule) + which + NewRules(replay),
            Popped = [.. guess.State.Exclusions.Except(parent.State.Exclusions).Select(Describe), .. step.Popped],
            System = [.. guess.State.Constraints.Except(parent.State.Constraints).Select(notation.Of).Union(step.System)],
        };
    }

    /// <summary>The equations and conditions that a case of a move on conditions puts in place of one.</summary>
    private IEnumerable<string> Assumed(Move move, State before, State guess)
    {
        bool isOnConditions = move is FirstDifference or Differ or StateSplit;
        var added = new Conditions(
            [.. guess.Conditions.Restrictions.Except(before.Conditions.Restrictions)],
            [.. guess.Conditions.Differences.Except(before.Conditions.Differences)]);
        var equations = guess.Equations.Skip(before.Equations.Length)
            .Select(each => $"{notation.Of(each.Left)} = {notation.Of(each.Right)}");
        return isOnConditions ? equations.Concat(notation.Of(added)) : [];
    }

    private string NewRules(Workspace replay)
    {
        var applied = untold.FindAll(rule => replay.Statistics().ContainsKey(rule.Key));
        untold.RemoveAll(applied.Contains);
        return string.Concat(applied.Select(rule => $" {rule}: {Sentences.For(rule)}"));
    }

    private string Describe(Exclusion exclusion)
    {
        string verb = exclusion.End == End.First ? "start" : "end";
        return $"{notation.Name(exclusion.Variable)} does not {verb} with {notation.Name(exclusion.Letter)}";
    }
}
