using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>One search among those that share a run. It starts only when it gets its first turn.</summary>
/// <param name="name">Its name in the statistics.</param>
/// <param name="share">Its part of the work, relative to the other searches.</param>
/// <param name="lower">Gives the first state.</param>
/// <param name="begin">Starts the search, from that state once it is simplified.</param>
internal sealed class Searcher(string name, int share, Func<State> lower, Func<State, IStateSearch> begin)
{
    private readonly List<InverseOperator> operators = [];
    private long work;

    public string Name => name;

    public int Share => share;

    /// <summary>It waits until each other search has had this much work for each of its shares.</summary>
    public long Delay { get; init; }

    /// <summary>The search that is furthest behind has the next turn.</summary>
    public long Progress => Delay + (work / share);

    /// <summary>For a search that only refutes: chooses a move that weakens the first state, if there is one.</summary>
    public Func<State, Move?>? Weaken { get; init; }

    /// <summary>The problem as a state, before any rule.</summary>
    public State? Start { get; private set; }

    /// <summary>The move that has weakened that state, if any.</summary>
    public Move? Weakening { get; private set; }

    /// <summary>The inverse operators from there to the root of the search.</summary>
    public IReadOnlyList<InverseOperator> Opening => operators;

    /// <summary>Null if the pruning rules alone decided the problem.</summary>
    public IStateSearch? Search { get; private set; }

    /// <summary>The first state, weakened but not simplified. It is made anew, so that a replay examines every equation again.</summary>
    public Draft FirstDraft(Workspace workspace, List<InverseOperator>? recorded = null)
    {
        var draft = new Draft(Start! with { Equations = Array.ConvertAll(Start.Equations, each => each.Unsettled()) }, workspace, recorded);
        Weakening?.Apply(draft, 0);
        return draft;
    }

    /// <summary>Searches for about this much work.</summary>
    /// <returns>
    /// The searcher's last word, or null if it can go on. A model is not yet checked. When all solutions are kept, unsat says only
    /// that nothing is left to explore.
    /// </returns>
    public SolveResult? Advance(Problem problem, Workspace workspace, long allowed)
    {
        var (before, states) = (workspace.Budget.Work, Search?.Created ?? 0);
        try
        {
            return (Search is null ? Begin(problem, workspace) : null) ?? Continue(problem, workspace, before + allowed);
        }
        catch (CaseTooLargeException limit)
        {
            return new(Status.Unknown, reason: limit.Message);
        }
        finally
        {
            work += (workspace.Budget.Work - before) * (Search is BestFirstSearch { IsBloated: true } ? Tuning.ChargeForBloat : 1);
            workspace.Count($"strategy.{name}.states", (Search?.Created ?? 0) - states);
            workspace.Count($"strategy.{name}.work", workspace.Budget.Work - before);
        }
    }

    private static SolveResult NoRefutation() => new(Status.Unknown, reason: "the only search left can only refute");

    private SolveResult? Begin(Problem problem, Workspace workspace)
    {
        Start = lower();
        Weakening = Weaken?.Invoke(Start);
        if (Weaken is not null && Weakening is null)
        {
            return NoRefutation();
        }

        if (Weakening is not null)
        {
            workspace.Count(Weakening.Rule);
        }

        var draft = FirstDraft(workspace, operators);
        if (!Simplifier.Run(draft))
        {
            return new(Status.Unsat);
        }

        if (draft.State.IsSolved && !workspace.KeepsAllSolutions)
        {
            return Solution(problem, new(draft.State), workspace);
        }

        Search = begin(draft.State);
        return null;
    }

    private SolveResult? Continue(Problem problem, Workspace workspace, long untilWork)
    {
        while (Search!.Solved is null && !Search.IsExhausted && workspace.Budget.Work < untilWork)
        {
            Search.Step();
        }

        if (Search.Solved is { } solved)
        {
            return Solution(problem, solved, workspace);
        }

        return Search.IsExhausted ? new(Search.Gap is null ? Status.Unsat : Status.Unknown, reason: Search.Gap) : null;
    }

    private SolveResult Solution(Problem problem, Node solved, Workspace workspace)
    {
        if (Weakening is not null)
        {
            return NoRefutation();
        }

        List<InverseOperator> path = [.. operators, .. solved.Path().SelectMany(node => node.Replay(workspace))];
        return new(Status.Sat, ModelBuilder.Build(problem, solved.State, path, workspace.Budget));
    }
}
