using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// What the reductions of functions are built from. A function's result is a fresh variable with a <see cref="Definition"/>. All
/// terms here are basic, and have no unknown exponents.
/// </summary>
internal sealed class Definitions
{
    // The user may give a later variable any name. None can know this, and it comes last, so no order depends on it.
    private static readonly string Secret = $"!{Random.Shared.NextInt64():x}";

    private int names;

    public Definitions(Budget budget)
    {
        (Budget, Circuit) = (budget, new(budget));
        Words = new(Circuit.Unknowns, budget);
        Atoms = new(Circuit, Words, budget);
        Cuts = new(this);
        Occurrences = new(this);
        Codes = new(this);
        Numerals = new(this);
        Expressions = new(budget);
    }

    public Budget Budget { get; }

    public Circuit Circuit { get; }

    public FlatWords Words { get; }

    public WordAtoms Atoms { get; }

    public Cuts Cuts { get; }

    public Occurrences Occurrences { get; }

    public Codes Codes { get; }

    public Numerals Numerals { get; }

    public Expressions Expressions { get; }

    public static LinearSum Length(Term term) => LinearSum.LengthOf(term);

    public Term NewWord() => Term.Variable(NewName());

    public LinearSum NewInteger() => LinearSum.Variable(NewName());

    /// <summary>An integer that is never negative, so that signs settle more comparisons.</summary>
    public LinearSum NewNatural()
    {
        string name = NewName();
        Circuit.Unknowns.Of(name, isWord: false, isNatural: true);
        return LinearSum.Variable(name);
    }

    public Term TermOf(params Piece[] pieces) => Term.Concat(pieces.Select(
        piece => piece.IsVariable ? Term.Variable(Circuit.Unknowns.NameOf(piece.Unknown)) : Term.Constant(piece.Letters.AsSpan())));

    public Polynomial Lower(LinearSum sum) => Circuit.Unknowns.Lower(sum);

    public bool IsNatural(LinearSum sum) => Circuit.Unknowns.IsNatural(Lower(sum));

    public Literal Is(LinearSum left, Relation relation, LinearSum right) => Circuit.Compare(Lower(left), relation, Lower(right));

    /// <summary>Two words, or two sums, are equal.</summary>
    public Literal Equal(FormulaNode one, FormulaNode other) =>
        one is Term word ? Atoms.Equal(word, (Term)other) : Is((LinearSum)one, Relation.Equal, (LinearSum)other);

    /// <summary>All literals of one of the cases hold. The earlier cases are tried first.</summary>
    public Literal OneOf(params Literal[][] cases) => Circuit.Or(Array.ConvertAll(cases, literals => Circuit.And(literals)));

    /// <summary>A literal that can always be true. These are tried first, and nothing is asked if they fail.</summary>
    public Literal Wish(params ReadOnlySpan<Literal> literals)
    {
        var isGranted = Circuit.NewLiteral();
        Circuit.Imply(isGranted, literals);
        return Circuit.Prefer(isGranted);
    }

    /// <summary>A definition that becomes relevant when one of its results is mentioned.</summary>
    /// <param name="results">Fresh variables, or sums of them. There may be none, if a literal needs the definition.</param>
    /// <param name="inputs">The words and sums that its refiner reads.</param>
    public Definition Define(FormulaNode[] results, params FormulaNode[] inputs)
    {
        var definition = new Definition(Circuit, inputs is [] ? [] : [.. results.Concat(inputs).SelectMany(UnknownsOf).Distinct()]);
        foreach (var result in results)
        {
            foreach (int unknown in UnknownsOf(result))
            {
                Circuit.Attach(unknown, definition);
            }
        }

        return definition;
    }

    /// <summary>The same object for equal words, and an equal one for equal sums.</summary>
    public object KeyOf(FormulaNode basic) => basic switch
    {
        Term word => Words[word],
        LinearSum sum => Lower(sum),
        _ => basic,
    };

    private int[] UnknownsOf(FormulaNode basic) => basic is Term word ? Words[word].Unknowns : Unknowns.In(Lower((LinearSum)basic));

    private string NewName() => $"!{++names}{Secret}";
}
