using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>The words that are known for variables, and what they make of terms. A term is ground if all its variables have one.</summary>
internal sealed class GroundValues(Budget budget)
{
    private readonly Dictionary<string, Word> values = [];
    private readonly Dictionary<string, BigInteger> lengths = [];
    private readonly Dictionary<FormulaNode, Word> groundTerms = [];
    private readonly WordTerms terms = new();

    public IReadOnlyDictionary<string, Word> Words => values;

    public void Add(string name, Word word) => (values[name], lengths[name]) = (word, word.Length);

    /// <summary>The nodes that have a variable, each after its arguments. Ground parts cost nothing, however large they are.</summary>
    public IEnumerable<FormulaNode> OpenNodes(FormulaNode root) => Walk(root, node => !node.HasVariables);

    /// <summary>Null if the term is not ground.</summary>
    public Word? WordOf(Term root)
    {
        foreach (var node in Walk(root, node => node is not Term || groundTerms.ContainsKey(node)))
        {
            if (Spell(node) is { } word)
            {
                budget.Spend(word.Length.GetBitLength() / 64);
                groundTerms[node] = word;
            }
        }

        return groundTerms.GetValueOrDefault(root);
    }

    /// <summary>
    /// The term from left to right, with neighbouring ground words joined; null if it has too many pieces. Of an open power, the
    /// first and the last copy are taken apart, and the others stay one piece. Proofs rely on exactly this division.
    /// </summary>
    public List<Piece>? PiecesOf(Term root)
    {
        WordOf(root);
        var (pieces, run) = (new List<Piece>(), new List<Word>());
        var pending = new Stack<(Term Term, bool StaysWhole)>([(root, false)]);
        for (int taken = 0; pending.TryPop(out var top); taken++)
        {
            budget.Spend(2);
            if (groundTerms.TryGetValue(top.Term, out var word))
            {
                run.Add(word);
            }
            else if (taken > Tuning.MaxPieces)
            {
                return null;
            }
            else if (top is (ConcatTerm concat, _))
            {
                Push(concat.Parts.Reverse().Select(part => (part, false)));
            }
            else if (top is (PowerTerm { HasUnknownExponents: false } power, false))
            {
                Push(power.Exponent <= 2 ? Enumerable.Repeat((power.Base, false), (int)power.Exponent)
                    : [(power.Base, false), (power.Base.Power(power.Exponent - 2), true), (power.Base, false)]);
            }
            else
            {
                EndRun();
                pieces.Add(new(null, top.Term));
            }
        }

        EndRun();
        return pieces;

        void Push(IEnumerable<(Term, bool)> parts)
        {
            foreach (var part in parts)
            {
                pending.Push(part);
            }
        }

        void EndRun()
        {
            if (Word.Concat(run) is { Length.IsZero: false } joined)
            {
                pieces.Add(new(joined));
            }

            run.Clear();
        }
    }

    public Term TermOf(Word word) => terms.Of(word);

    public Term TermOf(List<Piece> pieces) =>
        Term.Concat(pieces.Select(piece => piece.Open is { } open ? PutInto(open) : TermOf(piece.Word!)));

    /// <summary>The node with the words put in, and these integers. It is the same object if that changes nothing.</summary>
    public T PutInto<T>(T root, IReadOnlyDictionary<string, BigInteger>? integers = null)
        where T : FormulaNode => Replace(root, leaf => leaf switch
        {
            VariableTerm variable when values.TryGetValue(variable.Name, out var word) => TermOf(word),
            LinearSum sum => With(With(sum, lengths), integers),
            _ => leaf,
        });

    /// <summary>The node with a term, whose length is a linear sum, put for a variable.</summary>
    public T Inline<T>(T root, string name, Term value)
        where T : FormulaNode => Replace(root, leaf => leaf switch
        {
            VariableTerm variable when variable.Name == name => value,
            LinearSum sum when sum.Lengths.TryGetValue(name, out var times) =>
                sum + (times * (LinearSum.LengthOf(value) - LinearSum.LengthOf(name))),
            _ => leaf,
        });

    private static LinearSum With(LinearSum sum, IReadOnlyDictionary<string, BigInteger>? numbers) =>
        numbers is not null && sum.Variables.Any(numbers.ContainsKey) ? sum.With(numbers) : sum;

    /// <summary>Languages keep their variables: an equation can take a long word, where an automaton would need a state a letter.</summary>
    private T Replace<T>(T root, Func<FormulaNode, FormulaNode> forLeaf)
        where T : FormulaNode
    {
        var results = new Dictionary<FormulaNode, FormulaNode>();
        foreach (var node in Walk(root, node => !node.HasVariables || node is Language))
        {
            FormulaNode[] arguments = [.. node.Arguments.Select(Result)];
            results[node] = arguments is [] ? forLeaf(node)
                : node.Arguments.SequenceEqual(arguments) ? node
                : node is Avoidance ? new Avoidance((Term)arguments[0].Arguments[0], (Term)arguments[0].Arguments[1])
                : NodeFactory.Apply(node.Operator, arguments);
        }

        return (T)Result(root);

        FormulaNode Result(FormulaNode node) => results.GetValueOrDefault(node, node);
    }

    private Word? Spell(FormulaNode node) => node switch
    {
        ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
        VariableTerm variable => values.GetValueOrDefault(variable.Name),
        PowerTerm power => groundTerms.GetValueOrDefault(power.Base)?.Power(power.Exponent),
        ConcatTerm concat when concat.Parts.All(groundTerms.ContainsKey) => Word.Concat(concat.Parts.Select(part => groundTerms[part])),
        _ => null,
    };

    /// <summary>Each node once, after its arguments, without those that are skipped and all below them.</summary>
    private IEnumerable<FormulaNode> Walk(FormulaNode root, Func<FormulaNode, bool> skips)
    {
        var seen = new HashSet<FormulaNode>();
        for (var pending = new Stack<(FormulaNode Node, bool IsOpened)>([(root, false)]); pending.TryPop(out var top);)
        {
            budget.Spend(5);
            if (top.IsOpened)
            {
                yield return top.Node;
            }
            else if (!skips(top.Node) && seen.Add(top.Node))
            {
                pending.Push((top.Node, true));
                foreach (var argument in top.Node.Arguments)
                {
                    pending.Push((argument, false));
                }
            }
        }
    }
}
