using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Proofs;

/// <summary>
/// Writes the refutation that one search found, by making its moves again with a journal. The other searches, and the moves
/// that were only tried out, are left out.
/// </summary>
internal sealed class CaseWriter
{
    private readonly Workspace workspace;
    private readonly ProofText text;
    private readonly Certifier certifier;
    private readonly Dictionary<Node, int> labels = [];

    private CaseWriter(SymbolTable table, Workspace workspace, TextWriter output)
    {
        (this.workspace, text) = (workspace, new(table, output));
        certifier = new(text, workspace.Budget);
    }

    public static int VersionOf(Searcher searcher) => NeedsVersion2(searcher, TreeOf(searcher)) ? 2 : 1;

    public static void Write(Problem problem, Problem core, Searcher searcher, Workspace workspace, TextWriter output)
    {
        var start = searcher.Start!;
        var writer = new CaseWriter(start.Table, workspace, output);
        new OpeningWriter(problem, start, writer.text, workspace.Budget).Write(core);
        if (searcher.Weakening is { } weakening)
        {
            writer.WriteStep(weakening.StepIn(start)!);
        }

        var first = searcher.FirstDraft(workspace);
        first.Journal = [];
        if (writer.Simplify(first))
        {
            writer.WriteTree(TreeOf(searcher));
        }
    }

    /// <summary>The nodes of the tree, the root first.</summary>
    private static List<Node> TreeOf(Searcher searcher)
    {
        var nodes = new List<Node>();
        for (var unread = new Stack<Node>(searcher.Search is { } search ? [search.Root] : []); unread.TryPop(out var node);)
        {
            nodes.Add(node);
            node.Expansion?.Children.ForEach(unread.Push);
            node.Expansion?.Adopted.ForEach(each => unread.Push(each.Node));
        }

        return nodes;
    }

    /// <summary>Only conditions and open blocks take the simplifier beyond version 1. Those come from the problem or such steps.</summary>
    private static bool NeedsVersion2(Searcher searcher, List<Node> tree) =>
        searcher.Weakening is not null || !searcher.Start!.Conditions.IsEmpty
        || searcher.Start.HasOpenBlocks || searcher.Start.Table.Written.Exists(searcher.Start.Table.HasOpen)
        || tree.Exists(node => node.Expansion is { } made && (made.Adopted.Count > 0 || made.Move.StepIn(node.State) is ISinceVersion2));

    /// <summary>
    /// Simplifies a case and writes its steps. The journal is drained after each rule, since some steps hold a whole state.
    /// </summary>
    /// <returns>False if the case is closed.</returns>
    private bool Simplify(Draft draft)
    {
        var journal = draft.Journal!;
        var simplifier = new Simplifier(draft);
        ProofStep? last = null;
        bool goesOn;
        do
        {
            goesOn = simplifier.Advance();
            last = journal.LastOrDefault() ?? last;
            journal.ForEach(WriteStep);
            journal.Clear();
        }
        while (goesOn);

        if (draft.IsClosed && last is not ProofStep.Closing)
        {
            WriteStep(new ProofStep.Absurd());
        }

        return !draft.IsClosed;
    }

    /// <summary>Writes a step, and a certificate against each thing that its counts rule out.</summary>
    private void WriteStep(ProofStep step)
    {
        text.Write(step);
        switch (step)
        {
            case ProofStep.Count(var counts):
                certifier.Refute(counts.State, counts.Equation);
                break;
            case ProofStep.Empty(int variable, var counts):
                var supposed = new Draft(counts.State, workspace);
                supposed.AssumeNonEmpty(variable);
                certifier.Refute(supposed.State, counts.Equation);
                break;
            case ProofStep.Zero(var value, var counts):
                RefutePositive(-value, counts);
                RefutePositive(value, counts);
                break;
        }
    }

    private void RefutePositive(Polynomial value, Counts counts)
    {
        var supposed = counts.State with { Constraints = [.. counts.State.Constraints, new(value - 1, Sign.NonNegative)] };
        certifier.Refute(supposed, counts.Equation);
    }

    private void WriteTree(List<Node> tree)
    {
        tree.ForEach(node => node.Expansion?.Covers.ForEach(cover => labels.TryAdd(cover.Cover, labels.Count)));
        var open = new Stack<IEnumerator<Node>>([Cases(tree[0]).GetEnumerator()]);
        while (open.TryPeek(out var cases))
        {
            if (cases.MoveNext())
            {
                open.Push(Cases(cases.Current).GetEnumerator());
            }
            else
            {
                open.Pop().Dispose();
            }
        }
    }

    /// <summary>Writes a node's move and its cases. It pauses at each case that goes on, and hands out its node.</summary>
    private IEnumerable<Node> Cases(Node node)
    {
        if (labels.TryGetValue(node, out int label))
        {
            text.Line("label", [label, .. node.State.Constraints.Select(ProofText.Constraint)]);
        }

        if (node.Expansion is not { Move: var move } expansion)
        {
            WriteClosing(node.State);
            yield break;
        }

        Array.ForEach(move.Preparation, WriteStep);
        var split = move.StepIn(node.State);
        if (split is not null)
        {
            WriteStep(split);
        }

        var (children, covers) = (expansion.Children.ToDictionary(child => child.Case), expansion.Covers.ToDictionary());
        for (int index = 0; index < move.CaseCount; index++)
        {
            if (split is not null)
            {
                text.Line("case", index + 1);
            }

            if (move.IsHopeless(index))
            {
                WriteStep(move.HopelessStep());
                continue;
            }

            if ((split is null ? WriteOnlyCase(node, move) : WriteCase(node, move, index)) is not { } state)
            {
                continue;
            }

            if (covers.TryGetValue(index, out var cover))
            {
                text.Line("repeat", [labels[cover], .. Names(cover.State, state)]);
            }
            else if (expansion.Adopted.Find(each => each.Case == index).Node is { } adopted)
            {
                WriteAdoption(adopted.State, state);
                yield return adopted;
            }
            else
            {
                yield return children[index];
            }
        }
    }

    /// <summary>Closes a state that the search refuted when its turn came. It kept no record of why, so that is found again.</summary>
    private void WriteClosing(State state)
    {
        bool isCounted = state.Conditions.IsEmpty || new CountSystem(workspace).Refutes(state);
        List<ProofStep> steps = isCounted ? [new ProofStep.Count(new Counts(state))]
            : TallyBounds.Explain(state, workspace) ?? RegularBounds.Explain(state, workspace);
        steps.ForEach(WriteStep);
    }

    /// <summary>Gives a case the names of an equal state, and the order of its restrictions.</summary>
    private void WriteAdoption(State adopted, State current)
    {
        text.Line("rename", [adopted.NonEmpty.Length, adopted.NextParameter, .. Names(adopted, current)]);
        var renaming = new Renaming(current.Table);
        renaming.Covers(adopted, current);
        var (images, restrictions) = (renaming.ToOperator().Symbols, current.Conditions.Restrictions);
        int[] order = Array.ConvertAll(adopted.Conditions.Restrictions, wanted => Array.FindIndex(restrictions, each =>
            each.Word.SequenceEqual(wanted.Word.Select(symbol => images.GetValueOrDefault(symbol, symbol)))
                && each.Automaton.Equals(wanted.Automaton)));
        if (!order.SequenceEqual(Enumerable.Range(0, restrictions.Length)))
        {
            WriteStep(new ProofStep.Keep(order));
        }
    }

    /// <summary>For a move that writes its own steps.</summary>
    /// <returns>The simplified case, or null if it is closed.</returns>
    private State? WriteOnlyCase(Node node, Move move)
    {
        var draft = new Draft(node.State with { Phase = move.Phase }, workspace) { Journal = [] };
        move.Apply(draft, 0);
        return Simplify(draft) ? draft.State : null;
    }

    /// <returns>The simplified case, or null if it is closed.</returns>
    private State? WriteCase(Node node, Move move, int index)
    {
        var draft = node.DraftCase(move, index, workspace);
        draft.Journal = [];
        if (move is PairCompNCr or BlockCompNCr)
        {
            var made = draft.State.Effects?.Where(each => each.Key >= node.State.NextLetter).OrderBy(each => each.Key);
            draft.Journal.AddRange(made?.Select(each => new ProofStep.Effect(each.Value)) ?? []);

            // A checker weighs the fresh letters of every compression, until it is told to forget that.
            if (draft.State.Weights is null)
            {
                draft.DropWeights();
            }
        }

        return Simplify(draft) ? draft.State : null;
    }

    /// <summary>Each name of the known state, and what the current one has for it.</summary>
    private List<string> Names(State known, State current)
    {
        var renaming = new Renaming(current.Table);
        renaming.Covers(known, current);
        var (symbols, parameters) = renaming.ToOperator();
        return
        [
            .. symbols.Select(each => $"{text.Name(each.Key)} {text.Name(each.Value)}"),
            .. parameters.Select(each => $"n{each.Key} n{each.Value}"),
        ];
    }
}
