using System.Collections.Immutable;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// One case of a closed form: a value for each of the problem's variables, over letters, free words and powers. It stands for the
/// values that any choice of the words and the parameters gives, if that meets the constraints.
/// </summary>
/// <param name="Table">The symbols.</param>
/// <param name="Values">The values.</param>
/// <param name="NonEmpty">The free words that may not be empty.</param>
/// <param name="Constraints">On the parameters, and on the lengths of the free words.</param>
internal sealed record Form(SymbolTable Table, int[][] Values, ImmutableHashSet<int> NonEmpty, PolynomialConstraint[] Constraints)
{
    /// <summary>
    /// For some free words, an automaton that must accept them. Each accepts the empty word, for which <see cref="NonEmpty"/> speaks,
    /// and some other.
    /// </summary>
    public ImmutableDictionary<int, Automaton> Languages { get; init; } = [];

    /// <summary>The free words, as they first occur.</summary>
    public IEnumerable<int> Words => Values.SelectMany(Table.VariablesOf).Distinct();

    /// <summary>The parameters of the values, as they first occur.</summary>
    public IEnumerable<int> Parameters =>
        Values.SelectMany(value => value).Where(Symbol.IsBlock).SelectMany(block => Table[block].Parameters).Distinct();

    /// <summary>The unknowns that only the constraints have.</summary>
    public IEnumerable<int> Hidden => Constraints.SelectMany(each => each.Value.Unknowns).Except(Words).Except(Parameters);

    /// <summary>The unknowns of the values that may be zero or empty.</summary>
    public IEnumerable<int> Optional => Parameters.Concat(Words.Except(NonEmpty));

    /// <summary>A number above those of all its parameters.</summary>
    public int NextParameter => Parameters.Concat(Hidden).Append(-1).Max() + 1;

    /// <summary>The constraints, and a positive length for each non-empty word.</summary>
    public PolynomialConstraint[] Facts => [.. Constraints, .. NonEmpty.Order().Select(Pattern.Positive)];

    /// <summary>Whether a constraint speaks of the length of a free word.</summary>
    public bool MeasuresWords => !Constraints.SelectMany(each => each.Value.Unknowns).All(Symbol.IsParameter);

    /// <summary>About how many symbols it takes to write the form.</summary>
    public int Size => Values.Sum(SizeOf) + Constraints.Sum(each => 2 + each.Value.Summands.Length);

    /// <summary>The form of a path to an end.</summary>
    public static Form Of(Pattern path, Budget budget) => path.Languages
        .Aggregate(
            new Form(path.Node.State.Table, path.Values, [], [.. path.Constraints]),
            (form, each) => form.Restricted(each.Key, each.Value, budget))
        .Renumbered();

    public Automaton LanguageOf(int word) => Languages.GetValueOrDefault(word, Automaton.All);

    /// <summary>The form with this language for a free word, in place of the one that it has.</summary>
    public Form Restricted(int word, Automaton automaton, Budget budget)
    {
        var (language, positive) = (automaton.WithEmptyWord(budget), Pattern.Positive(word));
        return this with
        {
            NonEmpty = automaton.Accepts(0) && !Constraints.Contains(positive) ? NonEmpty : NonEmpty.Add(word),
            Constraints = Array.FindAll(Constraints, each => each != positive),
            Languages = language.IsAll ? Languages.Remove(word) : Languages.SetItem(word, language),
        };
    }

    /// <summary>What each term of a problem becomes with these values.</summary>
    public Dictionary<Term, int[]> Spell(Problem problem, Budget budget)
    {
        var values = problem.WordVariables.Zip(Values).ToDictionary();
        var words = new Dictionary<Term, int[]>();
        foreach (var term in problem.Terms())
        {
            budget.Spend(term is ConcatTerm joined ? Tuning.WorkPerFormSymbol * joined.Parts.Sum(part => (long)words[part].Length) : 1);
            words[term] = term switch
            {
                VariableTerm variable => values[variable.Name],
                ConstantTerm constant => [.. constant.Letters.Select(Table.CharacterOf)],
                PowerTerm power => words[power.Base] is [_, ..] word ? [Table.Power(word, Polynomial.Of(power.Exponent))] : [],
                _ => [.. ((ConcatTerm)term).Parts.SelectMany(part => words[part])],
            };
        }

        return words;
    }

    /// <summary>Whether the word has a letter whatever the unknowns are.</summary>
    public bool IsNonEmpty(int[] word) => Array.Exists(word, symbol => Symbol.IsBlock(symbol)
        ? Table[symbol].HasCopy && IsNonEmpty([.. Table[symbol].Base])
        : Symbol.IsLetter(symbol) || NonEmpty.Contains(symbol));

    /// <summary>Whether the constraint is linear, and only on the parameters of the values.</summary>
    public bool IsPlain(PolynomialConstraint constraint) =>
        constraint.Value.Summands.ToArray().All(summand => summand.Monomial.IsLinear && Parameters.Contains(summand.Monomial.First));

    /// <summary>A state that has the free words and knows nothing of them.</summary>
    public State Blank() => new(Table, [], new bool[Words.Select(Symbol.Index).Append(-1).Max() + 1]);

    public Form Assuming(params IEnumerable<PolynomialConstraint> more) => this with { Constraints = [.. Constraints, .. more] };

    /// <summary>The form with a value put for a free word. The caller sees to it that the word may have that value.</summary>
    public Form WithWord(int word, int[] value) => new(
        Table,
        Array.ConvertAll(Values, each => Table.Tidied(Table.Substitute(each, word, value).ToArray())),
        NonEmpty.Remove(word),
        Array.ConvertAll(Constraints, each => each.Substitute(word, Table.Length(value))))
    { Languages = Languages.Remove(word) };

    /// <summary>The form with a value put for a parameter. The exponents must stay natural.</summary>
    public Form WithParameter(int parameter, Polynomial value) => this with
    {
        Values = Array.ConvertAll(Values, each => Table.SetParameter(each, parameter, value) is { } changed ? Table.Tidied(changed) : each),
        Constraints = Array.ConvertAll(Constraints, each => each.Substitute(parameter, value)),
    };

    /// <summary>
    /// The tidy form, with its words and its parameters numbered from these on as they first occur. A word that no value has
    /// leaves only its length, as a parameter.
    /// </summary>
    public Form Renumbered(int firstWord = 0, int firstParameter = 0)
    {
        var tidy = this with { Values = Array.ConvertAll(Values, Table.Tidied) };
        var names = tidy.Words.Select((word, index) => (word, Symbol.Variable(firstWord + index)))
            .Concat(tidy.Parameters.Concat(tidy.Hidden).Select((unknown, index) => (unknown, firstParameter + index)))
            .ToDictionary();
        var nonEmpty = NonEmpty.Where(names.ContainsKey).Select(word => names[word]).ToList();
        var positive = nonEmpty.Where(Symbol.IsParameter).Select(Pattern.Positive);
        var constraints = Constraints.Select(each => new PolynomialConstraint(RenameIn(each.Value), each.Sign)).Concat(positive);
        var languages = Languages.Where(each => names.ContainsKey(each.Key))
            .ToImmutableDictionary(each => names[each.Key], each => each.Value);
        if (languages.Keys.Any(Symbol.IsParameter))
        {
            throw new CaseTooLargeException("a formula would have to speak of the lengths of a regular language");
        }

        return new(
            Table,
            Array.ConvertAll(tidy.Values, Rename),
            [.. nonEmpty.Where(Symbol.IsVariable)],
            [.. constraints.Where(each => each.Truth != true).Distinct()])
        { Languages = languages };

        Polynomial RenameIn(Polynomial value) => value.Substitute(unknown => Polynomial.Unknown(names[unknown]));

        int[] Rename(int[] word) => Array.ConvertAll(word, symbol => Symbol.IsBlock(symbol)
            ? Table.Power(Rename([.. Table[symbol].Base]), RenameIn(Table[symbol].Exponent))
            : Symbol.IsVariable(symbol) ? names[symbol] : symbol);
    }

    /// <summary>The blocks of the values, nested ones too.</summary>
    public IEnumerable<Block> Blocks() => Values.SelectMany(BlocksIn).Distinct();

    private IEnumerable<Block> BlocksIn(int[] word) =>
        word.Where(Symbol.IsBlock).SelectMany(block => BlocksIn([.. Table[block].Base]).Prepend(Table[block]));

    private int SizeOf(int[] word) =>
        word.Sum(symbol => Symbol.IsBlock(symbol) ? SizeOf([.. Table[symbol].Base]) + 1 + Table[symbol].Exponent.Summands.Length : 1);
}
