using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Explaining;

/// <summary>Makes the moves and rules of one case again, with a journal, and notes what each has done.</summary>
internal sealed class CaseReplay(Phrasing say, Workspace workspace)
{
    private readonly Contradictions contradictions = new(say, workspace);
    private readonly DeductionSentences deductions = new(say);
    private readonly List<InverseOperator> operators = [];
    private readonly HashSet<int> idle = [];

    public DeductionLog Log { get; } = new(say);

    /// <summary>Why the case has no solution, once that is known.</summary>
    public string? Contradiction { get; private set; }

    /// <summary>The state with the rewrites that bring to its ends what the move speaks of.</summary>
    public static State Prepared(State state, Move move, Workspace workspace)
    {
        var draft = new Draft(state, workspace);
        Array.ForEach(move.Preparation, step => draft.Rewrite(step.Equation, step.Side, step.Change));
        return draft.State;
    }

    /// <summary>From the problem to the root of the search.</summary>
    public void Open(Searcher searcher, string assumption)
    {
        var (start, shown) = (searcher.Start!, Openings.Shown(searcher.Start!));
        var draft = searcher.FirstDraft(workspace, operators);
        Log.Add(() => assumption, shown);
        idle.UnionWith(Openings.IdleParameters(start));
        if (searcher.Weakening is { } weakening)
        {
            var weakened = draft.State;
            Log.Add(() => new SplitSentences(say).Of(weakening, weakening.StepIn(start), start), weakened);
        }

        Contradiction = contradictions.After(new(shown, shown, [], []), isClosed: false);
        Simplify(draft);
    }

    /// <summary>Takes one case of the node's move.</summary>
    /// <param name="node">The node.</param>
    /// <param name="index">The case.</param>
    /// <param name="preface">What to say before its assumption.</param>
    /// <returns>What is left, unless there is a contradiction.</returns>
    public State Take(Node node, int index, string preface = "")
    {
        var move = node.Expansion!.Move;
        if (move is Settle)
        {
            var unsettled = new Draft(node.State with { Phase = move.Phase }, workspace, operators);
            Follow(unsettled, () => Matching.Apply(unsettled) || Separation.Apply(unsettled));
            return Simplify(unsettled);
        }

        operators.Clear();
        var (step, before) = (move.StepIn(node.State), Prepared(node.State, move, workspace));
        var draft = node.DraftCase(move, index, workspace, operators);
        if (Assumptions.WronglyEmptied(step, index, before, draft, operators) is { } variable)
        {
            Log.Add(() => $"{say.Of(variable)} is empty.", null);
            Contradiction = $"But {say.Of(variable)} is known not to be empty.";
            return draft.State;
        }

        string assumption = $"{preface} {new Assumptions(say).Of(move, step, before, draft.State, operators)}".Trim();
        Contradiction = contradictions.After(new(before, draft.State, [], [.. operators]), draft.IsClosed);
        Log.Add(() => assumption == "" ? "Nothing new is assumed." : assumption, Contradiction is null ? draft.State : null);
        return Simplify(draft);
    }

    private State Simplify(Draft draft)
    {
        Follow(draft, new Simplifier(draft).Advance);
        return draft.State;
    }

    private void Follow(Draft draft, Func<bool> advance)
    {
        var journal = draft.Journal = [];
        for (bool goesOn = true; goesOn && Contradiction is null;)
        {
            var before = draft.State;
            journal.Clear();
            operators.Clear();
            goesOn = advance();
            Note(new(before, draft.State, [.. journal], [.. operators]), draft.IsClosed);
        }
    }

    private void Note(Change change, bool isClosed)
    {
        Contradiction = contradictions.FoundBy(change);
        if (Contradiction is not null)
        {
            return;
        }

        Contradiction = contradictions.After(change, isClosed);
        if (change.Main is null or ProofStep.Cancel || (change.Main is ProofStep.Assign assign && idle.Contains(assign.Parameter)))
        {
            Log.AddRoutine(change);
        }
        else
        {
            Log.Add(() => deductions.Of(change), Contradiction is null ? change.After : null);
        }
    }
}
