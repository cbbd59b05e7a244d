using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq.Solutions;

/// <summary>
/// Looks for a closed form in rounds, each with twice the work of the last. The solver may find that there is no solution. The
/// equations by themselves give the most general forms, but with the length constraints a tree can be finite where theirs is not.
/// </summary>
internal sealed class ClosedFormSearch
{
    private readonly Problem problem;
    private readonly Strategy strategy;
    private readonly Budget budget;
    private readonly List<PowerTree> trees = [];
    private long allowance = Tuning.WorkPerTurn;
    private bool hasSolverEnded;

    /// <param name="problem">The problem.</param>
    /// <param name="strategy">Only <see cref="Strategy.Auto"/> has the moves on powers, unless the problem needs them.</param>
    /// <param name="budget">The limits.</param>
    public ClosedFormSearch(Problem problem, Strategy strategy, Budget budget)
    {
        (this.problem, this.strategy, this.budget) = (problem, strategy, budget);
        if (strategy == Strategy.Auto || problem.HasUnknownExponents)
        {
            var parts = ProblemParts.Of(problem);
            int[] letters = problem.HasConditions ? [.. Searchers.LettersOfGraph(problem)] : [];
            trees.Add(new(parts.Core, letters, budget));
            trees.AddRange(parts.Lengths.Constraints.IsEmpty ? [] : [new(problem.PlainPart(), letters, budget)]);
        }
    }

    public ClosedForm? Found { get; private set; }

    /// <summary>Its part of the run's work.</summary>
    public long Work { get; private set; }

    /// <summary>The limit that has ended the search, if any.</summary>
    public string? Limit { get; private set; }

    public bool IsFinished => Found is not null || Limit is not null || (hasSolverEnded && trees.Count == 0);

    public void PlayRound()
    {
        long before = budget.Work;
        try
        {
            using var scope = ArithmeticScope.Of(budget);
            Found = Refutation(allowance) ?? trees.ToList().Select(Continue).FirstOrDefault(each => each is not null);
        }
        catch (LimitReachedException limit)
        {
            Limit = limit.Message;
        }

        (Work, allowance) = (Work + budget.Work - before, 2 * allowance);
    }

    /// <summary>Gives the solver a last turn, for a description that may have no values.</summary>
    public void TryToRefute()
    {
        try
        {
            using var scope = ArithmeticScope.Of(budget);
            Found = Refutation(Tuning.WorkForClosedForm) ?? Found;
        }
        catch (LimitReachedException limit)
        {
            Limit = limit.Message;
        }
    }

    private ClosedForm? Refutation(long work)
    {
        var outcome = hasSolverEnded ? null : budget.Within(work, () => new Pipeline(strategy, new Workspace(budget)).Decide(problem));
        hasSolverEnded |= outcome is not null;
        return outcome?.Status == Status.Unsat ? new(problem, [], []) : null;
    }

    private ClosedForm? Continue(PowerTree tree)
    {
        var paths = budget.Within(allowance, () => tree.Search()!);
        if (paths is not null || tree.IsHopeless)
        {
            trees.Remove(tree);
        }

        return paths is null ? null : ClosedForm.Of(problem, paths, ProblemParts.Of(problem).Conditions, budget);
    }
}
