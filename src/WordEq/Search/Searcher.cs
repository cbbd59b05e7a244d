using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>One search among those that share a run. It starts only when it gets its first turn.</summary>
internal sealed class Searcher(SearchRecipe recipe, Problem problem, Workspace workspace)
{
    private List<InverseOperator>? operators;
    private Searcher? leader;
    private long work;

    public SearchRecipe Recipe => recipe;

    public string Name => recipe.Name.Text;

    public int Share => recipe.Share;

    public Workspace Workspace => workspace;

    /// <summary>The search that is furthest behind has the next turn.</summary>
    public long Progress => recipe.Delay + (work / recipe.Share);

    /// <summary>Whether other threads can expand its states too. Automata keep what they learn, so states with conditions cannot.</summary>
    public bool CanHaveTwins => Search is BestFirstSearch or Sampler && Start!.Conditions.IsEmpty;

    /// <summary>The problem as a state, before any rule.</summary>
    public State? Start { get; private set; }

    /// <summary>The move that has weakened that state, if any.</summary>
    public Move? Weakening { get; private set; }

    /// <summary>The inverse operators from there to the root of the search.</summary>
    public IReadOnlyList<InverseOperator> Opening => operators ?? [];

    /// <summary>Null if the pruning rules alone decided the problem.</summary>
    public IStateSearch? Search { get => Volatile.Read(ref field); private set => Volatile.Write(ref field, value); }

    /// <summary>The first state, weakened but not simplified. It is made anew, so that a replay examines every equation again.</summary>
    public Draft FirstDraft(Workspace run, List<InverseOperator>? recorded = null)
    {
        var draft = new Draft(Start! with { Equations = Array.ConvertAll(Start.Equations, each => each.Unsettled()) }, run, recorded);
        Weakening?.Apply(draft, 0);
        return draft;
    }

    /// <summary>A searcher for another thread, over the same states. Its work counts as this one's.</summary>
    public Searcher Twin(Workspace own) => new(recipe, problem, own)
    {
        leader = this,
        operators = operators,
        Start = Start,
        Weakening = Weakening,
        Search = Search is BestFirstSearch shared
            ? new BestFirstSearch(shared.Frontier, recipe.Schedule(own.Budget), own)
            : new Sampler((Sampler)Search!, own),
    };

    /// <summary>Searches for about this much work.</summary>
    /// <returns>
    /// The searcher's last word, or null if it can go on. A model is not yet checked. When all solutions are kept, unsat says only
    /// that nothing is left to explore.
    /// </returns>
    public SolveResult? Advance(long allowed)
    {
        var (before, states) = (workspace.Budget.Work, Search?.Created ?? 0);
        try
        {
            return (Search is null ? Begin() : null) ?? Continue(before + allowed);
        }
        catch (CaseTooLargeException limit)
        {
            return new(Status.Unknown, reason: limit.Message);
        }
        finally
        {
            long spent = workspace.Budget.Work - before;
            Interlocked.Add(ref (leader ?? this).work, spent * (Search is BestFirstSearch { IsBloated: true } ? Tuning.ChargeForBloat : 1));
            workspace.Count(recipe.Name.States, (Search?.Created ?? 0) - states);
            workspace.Count(recipe.Name.Work, spent);
        }
    }

    private static SolveResult NoRefutation() => new(Status.Unknown, reason: "the only search left can only refute");

    private SolveResult? Begin()
    {
        Start = recipe.Lower(problem, workspace.Budget, recipe.Form);
        Start.Table.MakesPowers = recipe.MakesPowers;
        Weakening = recipe.Weaken?.Invoke(Start);
        if (recipe.Weaken is not null && Weakening is null)
        {
            return NoRefutation();
        }

        if (Weakening is not null)
        {
            workspace.Count(Weakening.Rule);
        }

        var draft = FirstDraft(workspace, operators = []);
        if (!Simplifier.Run(draft))
        {
            return new(Status.Unsat);
        }

        if (draft.State.IsSolved && !workspace.KeepsAllSolutions)
        {
            return Solution(new(draft.State));
        }

        Search = recipe.Kind switch
        {
            SearchKind.Sampling => new Sampler(draft.State, workspace),
            SearchKind.Planning => new Planner(draft.State, recipe.Schedule(workspace.Budget), workspace),
            _ => new BestFirstSearch(draft.State, recipe.Schedule(workspace.Budget), recipe.Orders, workspace),
        };
        return null;
    }

    private SolveResult? Continue(long untilWork)
    {
        while (Search!.Solved is null && !Search.IsExhausted && workspace.Budget.Work < untilWork)
        {
            Search.Step();
        }

        if (Search.Solved is { } solved)
        {
            return Solution(solved);
        }

        return Search.IsExhausted ? new(Search.Gap is null ? Status.Unsat : Status.Unknown, reason: Search.Gap) : null;
    }

    private SolveResult Solution(Node solved)
    {
        if (Weakening is not null)
        {
            return NoRefutation();
        }

        List<InverseOperator> path = [.. Opening];
        foreach (var node in solved.Path())
        {
            path.AddRange(node.Replay(workspace));
        }

        return new(Status.Sat, ModelBuilder.Build(problem, solved.State, path, workspace.Budget));
    }
}
