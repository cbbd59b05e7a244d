using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Proofs;

/// <summary>
/// Writes the refutation of the searcher that found it, by making its moves again with a journal. The other searchers, and the
/// moves that were only tried out, are left out.
/// </summary>
internal sealed class ProofWriter : IJournal
{
    private readonly Workspace workspace;
    private readonly ProofText text;
    private readonly Certifier certifier;
    private readonly Dictionary<Node, int> labels = [];
    private bool isClosed;

    private ProofWriter(SymbolTable table, Workspace workspace, TextWriter output)
    {
        (this.workspace, text) = (workspace, new(table, output));
        certifier = new(text, workspace.Budget);
    }

    public static void Write(Problem problem, Problem core, Searcher searcher, Workspace workspace, TextWriter output)
    {
        var start = searcher.Start!;
        var writer = new ProofWriter(start.Table, workspace, output);
        writer.text.Line("wordeq proof 1");
        foreach (var definition in start.Equations.Take(start.Table.VariableCount - problem.WordVariables.Length))
        {
            writer.text.Line("abbreviate", definition.Right.ToArray());
        }

        var unstated = new Queue<Equation>(problem.Constraints.OfType<Equation>());
        foreach (var (equation, written) in core.Constraints.OfType<Equation>().Zip(start.Table.Written))
        {
            while (unstated.Dequeue() != equation)
            {
                writer.text.Line("skip");
            }

            writer.text.Line("equation", written.Left.ToArray(), written.Right.ToArray());
        }

        writer.text.Line("start");
        var fresh = start with { Equations = Array.ConvertAll(start.Equations, equation => equation.Unsettled()) };
        if (Simplifier.Run(new(fresh, workspace) { Journal = writer }))
        {
            writer.WriteTree(searcher.Search!.Root);
        }
        else
        {
            writer.EndClosedCase();
        }

        writer.text.Line("end");
    }

    public void Step(string rule, params object[] arguments)
    {
        text.Line(rule, arguments);
        isClosed = rule is "clash" or "embed" or "factor";
    }

    public void Rewrite(int equation, int side, RunRewrite rewrite) =>
        text.Line("rewrite",
            [equation, side, rewrite.End, rewrite.Period, rewrite.Replacement, rewrite.Count, rewrite.Start, .. rewrite.Path]);

    public void Refute(State state, int? equation)
    {
        text.Line("count");
        certifier.Refute(state, equation);
        isClosed = true;
    }

    public void Empty(State state, int variable, int? equation)
    {
        text.Line("empty", new[] { variable });
        var supposed = new Draft(state, workspace);
        supposed.AssumeNonEmpty(variable);
        certifier.Refute(supposed.State, equation);
    }

    public void Zero(State state, Polynomial value, int? equation)
    {
        text.Line("zero", value);
        foreach (var side in new[] { -value, value })
        {
            certifier.Refute(state with { Constraints = [.. state.Constraints, new(side - 1, Sign.NonNegative)] }, equation);
        }
    }

    private void EndClosedCase()
    {
        if (!isClosed)
        {
            text.Line("absurd");
        }

        isClosed = false;
    }

    private void WriteTree(Node root)
    {
        for (var unread = new Stack<Node>([root]); unread.TryPop(out var node);)
        {
            node.Expansion?.Children.ForEach(unread.Push);
            node.Expansion?.Covers.ForEach(cover => labels.TryAdd(cover.Cover, labels.Count));
        }

        var open = new Stack<IEnumerator<Node>>([Cases(root).GetEnumerator()]);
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
            Refute(node.State, null);
            EndClosedCase();
            yield break;
        }

        move.Record(this, node.State);
        var (children, covers) = (expansion.Children.ToDictionary(child => child.Case), expansion.Covers.ToDictionary());
        for (int index = 0; index < move.CaseCount; index++)
        {
            text.Line("case", index + 1);
            if (move.IsHopeless(index))
            {
                move.RecordHopeless(this);
                EndClosedCase();
            }
            else if (node.Child(move, index, workspace, journal: this) is not { } child)
            {
                EndClosedCase();
            }
            else if (covers.TryGetValue(index, out var cover))
            {
                Repeat(cover, child.State);
            }
            else
            {
                yield return children[index];
            }
        }
    }

    private void Repeat(Node cover, State state)
    {
        var renaming = new Renaming(state.Table);
        renaming.Covers(cover.State, state);
        var (symbols, parameters) = renaming.ToOperator();
        text.Line("repeat", [
            labels[cover],
            .. symbols.Select(each => $"{text.Name(each.Key)} {text.Name(each.Value)}"),
            .. parameters.Select(each => $"n{each.Key} n{each.Value}")]);
    }
}
