using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>A function, applied to basic words and sums, and the fresh variables that stand for its results.</summary>
/// <param name="Function">Equal for applications of one function.</param>
/// <param name="Arguments">The arguments.</param>
/// <param name="Results">They depend on nothing else.</param>
internal sealed record Application(object Function, FormulaNode[] Arguments, FormulaNode[] Results);

/// <summary>Equal arguments give equal results. That is only spelled out for applications whose arguments have come to be equal.</summary>
internal sealed class Congruence(Definitions definitions)
{
    private readonly HashSet<(Definition, Definition)> linked = [];
    private readonly Dictionary<FlatWord, FlatWord> parents = [];

    /// <summary>Links the relevant applications whose words these equations make equal, and whose integers are equal now.</summary>
    /// <returns>Whether any were not linked before.</returns>
    public bool LinkAlong(IEnumerable<WordAtom> atoms, IEnumerable<Definition> relevant)
    {
        parents.Clear();
        foreach (var equation in atoms.Where(atom => atom.Kind == AtomKind.Equation))
        {
            var (left, right) = (Leader(equation.Words[0]), Leader(equation.Words[1]));
            (parents[left], parents[right]) = (right, right);
        }

        return Link(relevant, KeysOf);
    }

    /// <summary>Links those of these applications whose arguments have equal keys.</summary>
    /// <returns>Whether any were not linked before.</returns>
    public bool Link(IEnumerable<Definition> applied, Func<FormulaNode, IEnumerable<object>> keysOf)
    {
        var firsts = new Dictionary<Key, Definition>();
        var pairs = new List<(Definition Earlier, Definition Later)>();
        foreach (var definition in applied.Where(each => each.Application is not null))
        {
            var (function, arguments, _) = definition.Application!;
            definitions.Budget.Spend(20 + (10 * arguments.Length));
            var key = new Key([function, .. arguments.Select(argument => new Key([.. keysOf(argument)]))]);
            if (!firsts.TryAdd(key, definition) && !linked.Contains((definition, firsts[key])) && linked.Add((firsts[key], definition)))
            {
                pairs.Add((firsts[key], definition));
            }
        }

        pairs.ForEach(pair => Link(definitions, pair.Earlier, pair.Later));
        return pairs.Count > 0;
    }

    /// <summary>Demands that two applications have equal results if they have equal arguments.</summary>
    public static void Link(Definitions definitions, Definition earlier, Definition later)
    {
        var (one, other, circuit) = (earlier.Application!, later.Application!, definitions.Circuit);
        var sameArguments = circuit.And(one.Arguments.Zip(other.Arguments, definitions.Equal));
        var lemma = circuit.Or(circuit.And(one.Results.Zip(other.Results, definitions.Equal)), !sameArguments);
        earlier.Demand(lemma);
        later.Demand(lemma);
    }

    /// <summary>A word that is in an equation counts as its class. Any other counts as the classes of its pieces.</summary>
    private IEnumerable<object> KeysOf(FormulaNode argument)
    {
        if (argument is LinearSum sum)
        {
            return [definitions.Circuit.Comparisons.ValueOf(definitions.Lower(sum))];
        }

        var word = definitions.Words[(Term)argument];
        if (word.Length is { } length && definitions.Circuit.Comparisons.ValueOf(length).IsZero)
        {
            return [];
        }

        return !parents.ContainsKey(word) && word.Term is ConcatTerm concat && word.Pieces is not null
            ? concat.Parts.Select(part => Leader(definitions.Words[part]))
            : [Leader(word)];
    }

    private FlatWord Leader(FlatWord word)
    {
        while (parents.GetValueOrDefault(word, word) is var parent && parent != word)
        {
            word = parents[word] = parents.GetValueOrDefault(parent, parent);
        }

        return word;
    }
}

/// <summary>Some values, compared in turn.</summary>
internal sealed record Key(object[] Parts)
{
    public bool Equals(Key? other) => other is not null && Parts.SequenceEqual(other.Parts);

    public override int GetHashCode() => Parts.Aggregate(0, (hash, part) => Hashes.Mix(hash, part.GetHashCode()));
}
