using WordEq.Checking;
using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Smt;

namespace WordEq;

/// <summary>Decides word equations. Any number of calls may run at once.</summary>
public static class Solver
{
    // Starting threads takes longer than most problems do, so one thread has this much work to itself first.
    private const long WorkBeforeThreads = 1_000_000;

    /// <summary>Finds a solution of the problem, or shows that it has none.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was cancelled.</exception>
    public static SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        var workspace = options.StartRun(cancellation);
        return Shortest.IfAsked(problem, Run(problem, options.Strategy, workspace), options, workspace);
    }

    internal static SolveResult Run(Problem problem, Strategy strategy, Workspace workspace) =>
        UnderLimits(workspace, () => Decide(problem, strategy, workspace));

    /// <summary>Turns a limit into unknown, and adds the time and the counts.</summary>
    internal static SolveResult UnderLimits(Workspace workspace, Func<SolveResult> decide)
    {
        SolveResult result;
        try
        {
            workspace.Budget.Spend(1);
            result = decide();
        }
        catch (LimitReachedException limit)
        {
            result = new(Status.Unknown, reason: limit.Message);
        }

        return result with { Elapsed = workspace.Budget.Elapsed, Statistics = workspace.Statistics() };
    }

    /// <exception cref="LimitReachedException">A limit was reached.</exception>
    internal static SolveResult Decide(Problem problem, Strategy strategy, Workspace workspace)
    {
        if (!problem.BooleanVariables.IsEmpty || problem.Constraints.Any(constraint => constraint is Assertion))
        {
            return new BooleanSearch(problem, Presolved, workspace.Budget).Solve();
        }

        if (problem.IsPlain || problem.NonEmpty || problem.Alphabet is not null)
        {
            return Divided(problem);
        }

        var result = Presolved(problem);
        return result.Model is null ? result : Checked(problem, result.Model, workspace.Budget);

        SolveResult Presolved(Problem part) => new Presolve(part, workspace.Budget).Solve(rest =>
            rest.Constraints.Length > 2 && workspace.Allows(Rule.LengthsFirst) ? new LengthsFirst(rest, workspace.Budget).Solve(Divided)
                : Divided(rest));

        SolveResult Divided(Problem part) => DivisionOf(part, strategy, workspace)?.Solve() ?? DecideWhole(part, strategy, workspace);
    }

    /// <returns>Null if the problem is small enough for one search.</returns>
    internal static Division? DivisionOf(Problem problem, Strategy strategy, Workspace workspace) =>
        problem.Constraints.Length > (problem.IsPlain ? Division.SmallSystem : 1) && workspace.Allows(Rule.Division)
            ? new(problem, part => DecideWhole(part, strategy, workspace), workspace.Budget)
            : null;

    /// <summary>Runs the searchers on the problem as it is.</summary>
    internal static SolveResult Search(Problem problem, Strategy strategy, Workspace workspace, out Searcher winner)
    {
        var portfolio = new Portfolio(problem, strategy, workspace);
        var result = portfolio.Continue(workspace.Threads > 1 ? workspace.Budget.Work + WorkBeforeThreads : long.MaxValue);
        if (result is null)
        {
            (result, portfolio) = Race.Run(problem, strategy, workspace);
        }

        winner = portfolio.Winner!;
        return result;
    }

    /// <summary>Every model passes through here before it is given out.</summary>
    internal static SolveResult Checked(Problem problem, Model model, Budget budget) =>
        ModelChecker.FindViolation(problem, model, budget) is { } violation
            ? new(Status.Unknown, reason: $"internal error: the model found is wrong. {violation}")
            : new(Status.Sat, model);

    private static SolveResult DecideWhole(Problem problem, Strategy strategy, Workspace workspace)
    {
        if (strategy != Strategy.Auto || !workspace.Allows(Rule.OneVariable)
            || OneVariableEquation.From(problem, workspace.Budget) is not { } special)
        {
            return Search(problem, strategy, workspace, out _);
        }

        workspace.Count(Rule.OneVariable);
        return special.Solutions().FirstOrDefault() is { } model ? new(Status.Sat, model) : new(Status.Unsat);
    }
}
