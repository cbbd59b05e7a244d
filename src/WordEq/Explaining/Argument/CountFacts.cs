using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Pruning;

namespace WordEq.Explaining;

/// <summary>A linear fact about a state. Its value is zero, or at least zero.</summary>
/// <param name="Value">A sum over the columns of <see cref="CountFacts"/>.</param>
/// <param name="Sign">What is known of it.</param>
/// <param name="Sentence">States it, with where it comes from. Few facts are ever stated.</param>
internal sealed record CountFact(Polynomial Value, Sign Sign, Func<string> Sentence);

/// <summary>What a state says about lengths and letter counts. Each length, count and product is a column, known by its name.</summary>
internal sealed class CountFacts(State state, Phrasing say, Budget budget)
{
    private readonly OrderedDictionary<string, int> columns = [];

    public IEnumerable<int> AllEquations => Enumerable.Range(0, state.Equations.Length);

    public string NameOf(int column) => columns.GetAt(column).Key;

    /// <summary>The sets of facts to try, the plainest first.</summary>
    /// <param name="equation">The equation whose counts are likely to suffice, if one is known.</param>
    public IEnumerable<List<CountFact>> Candidates(int? equation)
    {
        var nonEmpty = NonEmpty(say.Notation.Unknown).ToList();
        foreach (int index in equation is { } only ? [only] : AllEquations.Take(Tuning.MaxListedInSentence))
        {
            yield return [Lengths(index), .. nonEmpty];
            if (state.Weights is not null)
            {
                yield return [Totals(index), .. NonEmpty(Total)];
            }

            foreach (int letter in LettersOf([index]))
            {
                yield return [Occurrences(index, letter)];
            }
        }

        List<CountFact> known = [.. state.Constraints.Where(each => each.Sign != Sign.NonZero).Select(Given), .. nonEmpty];
        yield return known;
        known = [.. known, .. AllEquations.Select(Lengths)];
        yield return known;
        if (state is { IsCompressed: false, Conditions.Restrictions.Length: > 0 })
        {
            known = [.. known, .. state.Conditions.Restrictions.SelectMany(LengthsOfLanguage)];
            yield return known;
        }

        var tallies = state.Conditions.Tallies;
        int[] letters = [.. LettersOf(AllEquations).Union(tallies.Select(each => state.Table[each.Counter].Base[0]))];
        int[] variables = [.. state.Variables.Union(tallies.SelectMany(each => state.Table.VariablesOf(each.Word)))];
        foreach (int[] counted in letters.Select(letter => new[] { letter }).Append(letters))
        {
            yield return
            [
                .. tallies.Select(Given),
                .. known,
                .. counted.SelectMany(letter => AllEquations.Select(index => Occurrences(index, letter))),
                .. variables.Select(variable => Parts(variable, counted)),
            ];
        }
    }

    /// <summary>A sum over the state's own unknowns, as one over the columns.</summary>
    public Polynomial InColumns(Polynomial value, Func<int, string>? nameOf = null)
    {
        budget.Spend(20 + (value.Summands.Length * value.Summands.Length));
        var sum = Polynomial.Of(value.Constant);
        foreach (var (monomial, coefficient) in value.Summands)
        {
            string name = string.Join('·', monomial.Factors.Select(nameOf ?? say.Notation.Unknown));
            columns.TryAdd(name, columns.Count);
            sum = sum.Plus(Polynomial.Unknown(columns[name]), coefficient);
        }

        return sum;
    }

    private int[] LettersOf(IEnumerable<int> equations) =>
        [.. equations.SelectMany(index => LetterBalance.ByLetter(state, state.Equations[index])).Select(each => each.Letter).Distinct()];

    private CountFact Fact(Polynomial left, Sign sign, Polynomial right, Func<string, string> sentence) => new(left - right, sign, () =>
        sentence(Prose.Formula($"{Notation.Sum(left, NameOf)} {(sign == Sign.Zero ? "=" : "≥")} {Notation.Sum(right, NameOf)}")));

    private CountFact Given(PolynomialConstraint constraint) =>
        new(InColumns(constraint.Value), constraint.Sign, () => $"We have {say.Of(constraint)}.");

    private string SidesOf(int index) => state.Equations.Length == 1 ? "The sides" : $"The sides of {say.Of(state.Equations[index])}";

    private CountFact Lengths(int index)
    {
        var equation = state.Equations[index];
        return Fact(InColumns(state.Weigh(equation.Left)), Sign.Zero, InColumns(state.Weigh(equation.Right)), formula =>
            $"{SidesOf(index)} are equally long{Weights(equation)}, so {formula}.");
    }

    private string Weights(SymbolEquation equation)
    {
        var fresh = state.Table.LettersOf([.. equation.Left, .. equation.Right]).Distinct()
            .Where(letter => state.Weights?.ContainsKey(letter) == true)
            .Select(letter => $"{say.Of(letter)} has length {say.Of(state.Weights![letter])}");
        return Prose.List(fresh) is [_, ..] weights ? $" (where {weights})" : "";
    }

    private string Total(int unknown) => Symbol.IsVariable(unknown) ? $"#{say.Notation.Name(unknown)}" : say.Notation.Unknown(unknown);

    private CountFact Totals(int index)
    {
        var equation = state.Equations[index];
        var (left, right) = (InColumns(state.Table.Length(equation.Left), Total), InColumns(state.Table.Length(equation.Right), Total));
        return Fact(left, Sign.Zero, right, formula =>
            $"{SidesOf(index)} have equally many letters (# counts them, a fresh letter as one), so {formula}.");
    }

    private string Count(int unknown, int letter) =>
        Symbol.IsVariable(unknown) ? $"{say.Notation.Unknown(unknown)}_{say.Notation.Name(letter)}" : say.Notation.Unknown(unknown);

    private Polynomial CountIn(ReadOnlySpan<int> word, int letter)
    {
        budget.Spend(word.Length);
        return InColumns(state.Table.CountIn(word, letter, Polynomial.Unknown), unknown => Count(unknown, letter));
    }

    private CountFact Given(Tally tally)
    {
        var counter = state.Table[tally.Counter];
        return Fact(CountIn(tally.Word, counter.Base[0]), Sign.Zero, InColumns(counter.Exponent), formula => $"We have {formula}.");
    }

    private CountFact Occurrences(int index, int letter) => Fact(
        CountIn(state.Equations[index].Left, letter),
        Sign.Zero,
        CountIn(state.Equations[index].Right, letter),
        formula => $"{SidesOf(index)} have the letter {say.Of(letter)} equally often, so {formula}.");

    private CountFact Parts(int variable, int[] letters)
    {
        var counts = letters.Select(letter => InColumns(Polynomial.Unknown(variable), unknown => Count(unknown, letter)));
        var all = counts.Aggregate(Polynomial.Zero, (sum, count) => sum + count);
        return Fact(InColumns(Polynomial.Unknown(variable)), Sign.NonNegative, all, formula => $"Of course {formula}.");
    }

    private IEnumerable<CountFact> NonEmpty(Func<int, string> nameOf)
    {
        var sums = state.Equations.Where(state.Table.HasOpen).SelectMany(each => new[] { state.Weigh(each.Left), state.Weigh(each.Right) })
            .Concat(state.Constraints.Select(each => each.Value));
        var products = state.LeastProducts(sums.SelectMany(sum => sum.Summands.ToArray()).Select(each => each.Monomial).Distinct());
        var variables = Enumerable.Range(0, state.NonEmpty.Length).Select(Symbol.Variable).Where(state.IsNonEmpty);
        return variables.Select(variable => (Variable: variable, Factor: Polynomial.Of(1))).Concat(products).Select(each => Fact(
            InColumns(each.Factor * Polynomial.Unknown(each.Variable), nameOf),
            Sign.NonNegative,
            InColumns(each.Factor, nameOf),
            formula => $"{say.Of(each.Variable)} is not empty, so {formula}."));
    }

    private IEnumerable<CountFact> LengthsOfLanguage(Restriction restriction, int number)
    {
        var lengths = restriction.Automaton.Lengths(budget);
        if (lengths.Progressions is [])
        {
            yield break;
        }

        var (length, least) = (InColumns(state.Table.Length(restriction.Word)), Polynomial.Of(lengths.Progressions[0].First));
        var multiple = Polynomial.Unknown(state.NextParameter + number);
        string source = $"By the lengths that {say.Of(restriction)} allows,";
        string some = lengths.Stride > 1 ? $" for some {say.Of(multiple)}" : "";
        yield return lengths.Stride == 1
            ? Fact(length, Sign.NonNegative, least, formula => $"{source} {formula}.")
            : Fact(length, Sign.Zero, InColumns(least + (multiple * lengths.Stride)), formula => $"{source} {formula}{some}.");
        if (lengths.Greatest is { } greatest)
        {
            yield return Fact(Polynomial.Of(greatest), Sign.NonNegative, length, formula => $"{source} {formula}.");
        }
    }
}
