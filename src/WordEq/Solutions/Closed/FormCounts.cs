using WordEq.Arithmetic;

namespace WordEq.Solutions;

/// <summary>What a form says of a problem's named counts. A count in a free word is a parameter of its own.</summary>
internal sealed class FormCounts
{
    private readonly Problem problem;
    private readonly Form form;
    private readonly int firstInteger;
    private readonly Dictionary<(int Word, int Letter), Polynomial> inFreeWords = [];

    /// <param name="problem">Its counts have no unknown exponents.</param>
    /// <param name="form">The values.</param>
    /// <param name="firstInteger">The number from which the problem's integer variables have two parameters each.</param>
    public FormCounts(Problem problem, Form form, int firstInteger)
    {
        (this.problem, this.form, this.firstInteger) = (problem, form, firstInteger);
        Facts = [.. problem.NamedCounts.Select(count => new PolynomialConstraint(VariableOf(count) - ValueOf(count), Sign.Zero))];
    }

    public PolynomialConstraint[] Facts { get; }

    /// <summary>Whether a counted word has a free word. The facts then admit more than the counts do.</summary>
    public bool ReachFreeWords => inFreeWords.Count > 0;

    private Polynomial VariableOf(NamedCount count)
    {
        int parameter = firstInteger + (2 * problem.IntegerVariables.IndexOf(count.Name));
        return Polynomial.Unknown(parameter) - Polynomial.Unknown(parameter + 1);
    }

    private Polynomial ValueOf(NamedCount count)
    {
        var empty = new Model(problem.WordVariables.Select(name => KeyValuePair.Create(name, Word.Empty)));
        var total = Polynomial.Of(empty.Evaluate(count.Word).CountOf(count.Letter));

        // Letters that the form does not write get a symbol that it does not have.
        int letter = form.Table.CharacterOf(count.Letter) is >= 0 and int known ? known : int.MaxValue;
        foreach (var (name, times) in LinearSum.LengthOf(count.Word).Lengths)
        {
            int[] value = form.Values[problem.WordVariables.IndexOf(name)];
            total = total.Plus(form.Table.CountIn(value, letter, word => InFreeWord(word, count.Letter)), times);
        }

        return total;
    }

    private Polynomial InFreeWord(int word, int letter)
    {
        inFreeWords.TryAdd((word, letter), Polynomial.Unknown(firstInteger + (2 * problem.IntegerVariables.Length) + inFreeWords.Count));
        return inFreeWords[(word, letter)];
    }
}
