using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>One search among those that share a run. It starts only when it gets its first turn.</summary>
/// <param name="name">Its name in the statistics.</param>
/// <param name="share">Its part of the work, relative to the other searches.</param>
/// <param name="start">Gives the first state.</param>
/// <param name="schedule">Its moves.</param>
/// <param name="orders">Its orders.</param>
internal sealed class Searcher(string name, int share, Func<State> start, ISchedule schedule, params Order[] orders)
{
    private readonly List<InverseOperator> operators = [];

    public string Name => name;

    /// <summary>The problem as a state, before any rule.</summary>
    public State? Start { get; private set; }

    /// <summary>The inverse operators from there to the root of the search.</summary>
    public IReadOnlyList<InverseOperator> Opening => operators;

    /// <summary>Null if the pruning rules alone decided the problem.</summary>
    public BestFirstSearch? Search { get; private set; }

    /// <summary>It leaves the conditions out, so its solution need not be one of the problem.</summary>
    public bool IsRelaxed { get; init; }

    public long Work { get; private set; }

    public int Share => share;

    /// <summary>Searches for about this much work.</summary>
    /// <returns>The searcher's last word, or null if it can go on. A model is not yet checked. When all solutions are
    /// kept, unsat says only that nothing is left to explore.</returns>
    public SolveResult? Advance(Problem problem, Workspace workspace, long work)
    {
        var (before, states) = (workspace.Budget.Work, Search?.Created ?? 0);
        try
        {
            if (Search is null)
            {
                var draft = new Draft(Start = start(), workspace, operators);
                if (!Simplifier.Run(draft))
                {
                    return new(Status.Unsat);
                }

                if (draft.State.IsSolved && !workspace.KeepsAllSolutions)
                {
                    return new(Status.Sat, ModelBuilder.Build(problem, draft.State, operators, workspace.Budget));
                }

                Search = new(draft.State, schedule, orders, workspace);
            }

            while (Search.Solved is null && !Search.IsExhausted && workspace.Budget.Work < before + work)
            {
                Search.Step();
            }

            if (Search.Solved is { } solved)
            {
                List<InverseOperator> path = [.. operators, .. solved.Path().SelectMany(node => node.Replay(workspace))];
                return new(Status.Sat, ModelBuilder.Build(problem, solved.State, path, workspace.Budget));
            }

            return !Search.IsExhausted ? null : new(Search.Gap is null ? Status.Unsat : Status.Unknown, reason: Search.Gap);
        }
        catch (CaseTooLargeException limit)
        {
            return new(Status.Unknown, reason: limit.Message);
        }
        finally
        {
            Work += workspace.Budget.Work - before;
            workspace.Count($"strategy.{name}.states", (Search?.Created ?? 0) - states);
            workspace.Count($"strategy.{name}.work", workspace.Budget.Work - before);
        }
    }
}
