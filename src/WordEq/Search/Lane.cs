using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>One search among those that share a run. It starts only when it gets its first turn.</summary>
/// <param name="name">Its name in the statistics.</param>
/// <param name="share">Its part of the work, relative to the other lanes.</param>
/// <param name="start">Gives the first state.</param>
/// <param name="schedule">Its moves.</param>
/// <param name="orders">Its orders.</param>
internal sealed class Lane(string name, int share, Func<State> start, ISchedule schedule, params Order[] orders)
{
    private readonly List<InverseOperator> operators = [];
    private BestFirstSearch? search;

    public string Name => name;

    public long Work { get; private set; }

    public long States => search?.Created ?? 0;

    /// <summary>The lane with the lowest debt goes next.</summary>
    public long Debt => Work / share;

    /// <summary>Searches for about this much work.</summary>
    /// <returns>The lane's last word, or null if it can go on. A model is not yet checked.</returns>
    public SolveResult? Advance(Problem problem, Workspace workspace, long work)
    {
        long before = workspace.Budget.Work;
        try
        {
            if (search is null)
            {
                var draft = new Draft(start(), workspace, operators);
                if (!Simplifier.Run(draft))
                {
                    return new(Status.Unsat);
                }

                if (draft.State.IsSolved)
                {
                    return new(Status.Sat, ModelBuilder.Build(problem, draft.State, operators));
                }

                search = new(draft.State, schedule, orders, workspace);
            }

            while (search.Solved is null && !search.IsExhausted && workspace.Budget.Work < before + work)
            {
                search.Step();
            }

            if (search.Solved is { } solved)
            {
                solved.Replay(workspace, operators);
                return new(Status.Sat, ModelBuilder.Build(problem, solved.State, operators));
            }

            return !search.IsExhausted ? null : new(search.Gap is null ? Status.Unsat : Status.Unknown, reason: search.Gap);
        }
        finally
        {
            Work += workspace.Budget.Work - before;
        }
    }
}
