using System.Collections.ObjectModel;
using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq;

/// <summary>Values for variables. Immutable; the variables keep the order in which they were given.</summary>
public sealed partial class Model
{
    /// <summary>A model with these values.</summary>
    /// <exception cref="ArgumentException">A name has two values, or a word is null.</exception>
    public Model(
        IEnumerable<KeyValuePair<string, Word>> words, IEnumerable<KeyValuePair<string, BigInteger>>? integers = null)
        : this(words, integers, [])
    {
    }

    internal Model(
        IEnumerable<KeyValuePair<string, Word>> words,
        IEnumerable<KeyValuePair<string, BigInteger>>? integers,
        IEnumerable<KeyValuePair<string, bool>> booleans)
    {
        (Words, Integers, Booleans) = (Copy(words), Copy(integers ?? []), Copy(booleans));
        foreach (var (name, word) in Words)
        {
            if (word is null || (Integers.Count > 0 && Integers.ContainsKey(name)))
            {
                throw new ArgumentException($"'{name}' must have exactly one value.", nameof(words));
            }
        }

        if (Booleans.Count > 0 && Booleans.Keys.FirstOrDefault(name => Words.ContainsKey(name) || Integers.ContainsKey(name)) is { } twice)
        {
            throw new ArgumentException($"'{twice}' must have exactly one value.", nameof(booleans));
        }
    }

    /// <summary>The values of the word variables.</summary>
    public IReadOnlyDictionary<string, Word> Words { get; }

    /// <summary>The values of the integer variables.</summary>
    public IReadOnlyDictionary<string, BigInteger> Integers { get; }

    /// <summary>The values of the Boolean variables.</summary>
    public IReadOnlyDictionary<string, bool> Booleans { get; }

    /// <summary>The values of declared functions, and of divisions by zero.</summary>
    public IReadOnlyList<FunctionTable> Functions { get; private set; } = [];

    /// <summary>For some values of its free variables, those of a quantifier's bound variables. Null says that there are none.</summary>
    internal IReadOnlyDictionary<(QuantifiedBody Body, Point Arguments), Point?> Witnesses { get; private set; } =
        ReadOnlyDictionary<(QuantifiedBody, Point), Point?>.Empty;

    /// <summary>It has no values, which is enough for terms without variables.</summary>
    internal static Model Empty { get; } = new([]);

    /// <summary>The value of a word variable.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such word variable.</exception>
    public Word this[string variable] =>
        Words.GetValueOrDefault(variable) ?? throw new KeyNotFoundException($"The model has no word for '{variable}'.");

    /// <summary>The same words and integers, with these values for Boolean variables.</summary>
    /// <exception cref="ArgumentException">A name has two values.</exception>
    public Model WithBooleans(IEnumerable<KeyValuePair<string, bool>> booleans) => WithValues(Words, Integers, booleans);

    /// <summary>Other values for the variables. All else that the model has stays.</summary>
    internal Model WithValues(
        IEnumerable<KeyValuePair<string, Word>> words,
        IEnumerable<KeyValuePair<string, BigInteger>> integers,
        IEnumerable<KeyValuePair<string, bool>> booleans) =>
        new(words, integers, booleans) { Functions = Functions, Witnesses = Witnesses };

    /// <summary>The same values of variables, with these tables for functions.</summary>
    /// <exception cref="ArgumentException">A function has two tables.</exception>
    public Model WithFunctions(IEnumerable<FunctionTable> tables)
    {
        var copy = (Model)MemberwiseClone();
        copy.Functions = [.. tables];
        return copy.Functions.DistinctBy(table => table.Function.Identity).Count() == copy.Functions.Count ? copy
            : throw new ArgumentException("A function must not have two tables.", nameof(tables));
    }

    /// <summary>The table of a function. It is empty if no value of the function matters.</summary>
    public FunctionTable TableOf(DeclaredFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return Functions.FirstOrDefault(table => table.Function.Identity == function.Identity) ?? new(function, []);
    }

    internal Model WithWitnesses(Dictionary<(QuantifiedBody Body, Point Arguments), Point?> witnesses)
    {
        var copy = (Model)MemberwiseClone();
        copy.Witnesses = witnesses;
        return copy;
    }

    /// <summary>The word that a basic term spells.</summary>
    internal Word Spell(Term term) => term is ConstantTerm constant
        ? Word.FromLetters(constant.Letters.AsMemory())
        : Spell(Term.PartsOf([term]), new Budget())[term];

    /// <summary>The word of each basic term; a part must come before the terms that hold it.</summary>
    internal NodeMap<Word> Spell(IEnumerable<Term> terms, Budget budget)
    {
        var valueOf = new NodeMap<Word>();
        foreach (var term in terms)
        {
            budget.Spend(term is ConcatTerm concat ? concat.Parts.Length : 1);
            valueOf[term] = term switch
            {
                ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
                VariableTerm variable => this[variable.Name],
                PowerTerm power => valueOf[power.Base].Power(power.Exponent),
                UnknownPowerTerm power => valueOf[power.Base].Power(
                    power.Exponent.Integers.Aggregate(power.Exponent.Constant, (sum, each) => sum + each.Value.Times(Integers[each.Key]))),
                _ => Word.Concat(((ConcatTerm)term).Parts.Select(part => valueOf[part])),
            };
        }

        return valueOf;
    }

    /// <summary>The values of another model never change, so they need no copy.</summary>
    private static ReadOnlyDictionary<string, T> Copy<T>(IEnumerable<KeyValuePair<string, T>> values) => values switch
    {
        OwnValues<T> own => own,
        ICollection<KeyValuePair<string, T>> { Count: 0 } => ReadOnlyDictionary<string, T>.Empty,
        _ => new OwnValues<T>(new(values)),
    };

    private sealed class OwnValues<T>(OrderedDictionary<string, T> values) : ReadOnlyDictionary<string, T>(values);
}
