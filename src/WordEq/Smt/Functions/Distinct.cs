using WordEq.Limits;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// <c>distinct</c> on many words or integers, in clauses of linear number. It fails if two of them equal one fresh value. If it holds,
/// two are only told to differ once a candidate has made them equal, and wishes for their lengths or order make that rare.
/// </summary>
internal sealed class Distinct(Definitions definitions, Literal holds, FormulaNode[] members) : IRefiner
{
    public string Name => "distinct";

    public static Literal Reduce(Definitions definitions, FormulaNode[] members)
    {
        var (circuit, literal, definition) = (definitions.Circuit, definitions.Circuit.NewLiteral(), definitions.Define([], members));
        definition.Refiner = new Distinct(definitions, literal, members);
        circuit.Imply(literal, definition.Literal);
        FormulaNode twice = members[0] is Term ? definitions.NewWord() : definitions.NewInteger();
        circuit.Imply(!literal, AtLeastTwo(circuit, members.Select(member => definitions.Equal(member, twice))));
        if (members[0] is not Term)
        {
            var ascending = members.Zip(members[1..], (one, next) => definitions.Is((LinearSum)one, Less, (LinearSum)next));
            circuit.Imply(literal, [.. ascending.Select(circuit.Prefer)]);
            return literal;
        }

        Term[] words = [.. members.Cast<Term>()];
        circuit.Attach(literal, new WordAtom(literal, AtomKind.AllDifferent, Array.ConvertAll(words, word => definitions.Words[word])));
        circuit.Sat.Add(!literal, !AtLeastTwo(circuit, words.Select(word => definitions.Is(Length(word), Equal, 0))));
        int roomy = (int)Math.Ceiling(Math.Log(words.Length, Lettering.LettersInCount));
        circuit.Imply(literal, [.. words.SelectMany(word => new[] { Wish(word, roomy), Wish(word, 1) })]);
        return literal;

        Literal Wish(Term word, int length) => circuit.Prefer(definitions.Is(Length(word), AtLeast, length));
    }

    public Refinement Check(Candidate candidate, Definition definition)
    {
        definitions.Budget.Spend(20L * members.Length);
        var alike = members.GroupBy(member => member is Term word ? candidate.ValueOf(word) : (object)candidate.ValueOf((LinearSum)member));
        var pairs = alike.SelectMany(group => group.Index()
            .SelectMany(later => group.Take(later.Index).TakeLast(Tuning.NeighboursToldApart).Select(earlier => (earlier, later.Item))));
        var outcome = Refinement.Holds;
        foreach (var (one, other) in pairs.ToList())
        {
            definition.Demand(definitions.Circuit.Or(!holds, !definitions.Equal(one, other)));
            outcome = Refinement.Refined;
        }

        return outcome;
    }

    /// <summary>A tree of counters, so that no chain of gates is long.</summary>
    private static Literal AtLeastTwo(Circuit circuit, IEnumerable<Literal> literals)
    {
        var counts = new Queue<(Literal One, Literal Two)>(literals.Select(literal => (literal, Literal.False)));
        while (counts.Count > 1)
        {
            var (left, right) = (counts.Dequeue(), counts.Dequeue());
            counts.Enqueue((circuit.Or(left.One, right.One), circuit.Or(left.Two, right.Two, circuit.And(left.One, right.One))));
        }

        return counts.Dequeue().Two;
    }
}
