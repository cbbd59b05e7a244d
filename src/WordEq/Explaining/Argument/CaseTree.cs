using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Search;

namespace WordEq.Explaining;

/// <summary>
/// Tells the refutation that a search found as numbered cases. A move with one case is a deduction within a case. Of a large tree the top
/// is told, level by level.
/// </summary>
internal sealed class CaseTree
{
    private readonly Phrasing say;
    private readonly Workspace workspace;
    private readonly SplitSentences splits;
    private readonly Dictionary<Node, (Node Parent, int Case)> places = [];
    private readonly Dictionary<string, ExplanationCase> told = [];
    private readonly Queue<(Node Parent, int Case, string Number)> waiting = [];
    private int casesLeft = Tuning.MaxCasesShown;

    private CaseTree(Phrasing say, Workspace workspace) => (this.say, this.workspace, splits) = (say, workspace, new(say));

    /// <returns>The whole problem, and then each case before its own cases.</returns>
    public static List<ExplanationCase> Of(Problem problem, Searcher searcher, Workspace workspace)
    {
        var say = new Phrasing(new(searcher.Start!.Table) { Automata = new(problem) { IsExact = true } });
        if (Openings.OutsideAlphabet(problem, say) is { } plain)
        {
            return [plain];
        }

        var (tree, replay) = (new CaseTree(say, workspace), new CaseReplay(say, workspace));
        replay.Open(searcher, Openings.Of(problem, searcher.Start, say));
        tree.NotePlaces(searcher.Search?.Root);
        tree.Finish("", replay, searcher.Search?.Root);
        while (tree.waiting.TryDequeue(out var next))
        {
            replay = new(say, workspace);
            tree.Finish(next.Number, replay, tree.Enter(next.Parent, next.Case, next.Number, replay));
        }

        return tree.InOrder();
    }

    private static string Within(string number, int index) => number == "" ? $"{index + 1}" : $"{number}.{index + 1}";

    private void NotePlaces(Node? root)
    {
        for (var unread = new Stack<Node>(root is null ? [] : [root]); unread.TryPop(out var node);)
        {
            var cases = node.Expansion?.Children.Select(child => (child.Case, Node: child)).Concat(node.Expansion.Adopted);
            foreach (var (index, child) in cases ?? [])
            {
                places[child] = (node, index);
                unread.Push(child);
            }
        }
    }

    private string NumberOf(Node node)
    {
        var numbers = new Stack<int>();
        for (; places.TryGetValue(node, out var place); node = place.Parent)
        {
            if (place.Parent.Expansion!.Move.CaseCount > 1)
            {
                numbers.Push(place.Case + 1);
            }
        }

        return string.Join('.', numbers);
    }

    /// <returns>The node at which the case goes on; null if it ends in a contradiction, or has been told as a repeat.</returns>
    private Node? Enter(Node parent, int index, string number, CaseReplay replay, string preface = "")
    {
        var (state, expansion) = (replay.Take(parent, index, preface), parent.Expansion!);
        if (replay.Contradiction is not null)
        {
            return null;
        }

        if (expansion.Covers.Find(each => each.Case == index).Cover is { } cover)
        {
            string repeated = NumberOf(cover);
            Tell(number, replay, CaseEnding.Repeat, Repeat(number, state, repeated, cover.State), repeats: repeated);
            return null;
        }

        var adopted = expansion.Adopted.Find(each => each.Case == index).Node;
        if (adopted is not null && Renamings(adopted.State, state) is [_, ..] renamings)
        {
            replay.Log.Add(() => $"Rename: write {Prose.List(renamings.Select(each => $"{each.Known} for {each.Here}"))}.", adopted.State);
        }

        return adopted ?? expansion.Children.Find(each => each.Case == index);
    }

    private void Finish(string number, CaseReplay replay, Node? node)
    {
        // The cases of a split on islands speak of flows through automata. One sentence says more than they do.
        while (replay.Contradiction is null && node?.Expansion?.Move is { } move and not IslandSplit)
        {
            var prepared = CaseReplay.Prepared(node.State, move, workspace);
            if (move.Preparation.Length > 0)
            {
                replay.Log.Add(() => "Take copies out of the powers.", prepared);
            }

            string question = splits.Of(move, move.StepIn(node.State), prepared);
            if (move.CaseCount != 1)
            {
                Split(number, replay, node, question);
                return;
            }

            node = Enter(node, 0, number, replay, question);
        }

        if (!told.ContainsKey(number))
        {
            Tell(number, replay, CaseEnding.Contradiction, replay.Contradiction ?? new Contradictions(say, workspace).InTurn(node!.State));
        }
    }

    private void Split(string number, CaseReplay replay, Node node, string question)
    {
        int count = node.Expansion!.Move.CaseCount, shown = Math.Min(count, casesLeft);
        if (count == 0)
        {
            Tell(number, replay, CaseEnding.Contradiction, $"{question} None is possible.");
            return;
        }

        casesLeft -= shown;
        string hidden = shown == count ? ""
            : shown == 0 ? " All fail; they are not shown."
            : $" All fail; they are shown up to number {shown}.";
        Tell(number, replay, CaseEnding.Split, $"{question} That makes {count} cases.{hidden}", node.Expansion.Move);
        for (int index = 0; index < shown; index++)
        {
            waiting.Enqueue((node, index, Within(number, index)));
        }
    }

    private string Repeat(string number, State state, string repeated, State known)
    {
        var renamings = Renamings(known, state);
        string renamed = renamings is [] ? "" : $", with {Prose.List(renamings.Select(each => $"{each.Here} for {each.Known}"))}";
        string what = say.Of(known) == say.Of(state) ? "This is" : $"This says all that {say.Of(known)} does{renamed}. That is";
        bool isAbove = repeated == "" || $"{number}.".StartsWith($"{repeated}.", StringComparison.Ordinal);
        return isAbove
            ? $"{what} where we were {(repeated == "" ? "before the first split" : $"in case {repeated}")}, but the solution has become "
                + "shorter. So a shortest solution does not come this way."
            : $"{what} also reached in case {repeated}, and refuted there. The solution has become shorter on the way here, so the "
                + "argument is not circular.";
    }

    /// <summary>The names of the known state that the other one has others for.</summary>
    private List<(string Known, string Here)> Renamings(State known, State here)
    {
        var renaming = new Renaming(here.Table);
        renaming.Covers(known, here);
        var (symbols, parameters) = renaming.ToOperator();
        return
        [
            .. symbols.Where(each => each.Key != each.Value).Select(each => (say.Of(each.Key), say.Of(each.Value))),
            .. parameters.Where(each => each.Key != each.Value).Select(each => (say.Unknown(each.Key), say.Unknown(each.Value))),
        ];
    }

    private void Tell(string number, CaseReplay replay, CaseEnding ending, string reason, Move? move = null, string? repeats = null)
    {
        var lines = replay.Log.Told();
        told[number] = new()
        {
            Number = number,
            Opening = lines[0],
            Deductions = lines[1..],
            Ending = ending,
            ReasonProse = reason,
            Move = move?.Rule.Name,
            CaseCount = move?.CaseCount ?? 0,
            Repeats = repeats,
        };
    }

    private List<ExplanationCase> InOrder()
    {
        var ordered = new List<ExplanationCase>();
        for (var pending = new Stack<string>([""]); pending.TryPop(out string? number);)
        {
            ordered.Add(told[number]);
            var inner = Enumerable.Range(0, told[number].CaseCount).Select(index => Within(number, index)).TakeWhile(told.ContainsKey);
            inner.Reverse().ToList().ForEach(pending.Push);
        }

        return ordered;
    }
}
