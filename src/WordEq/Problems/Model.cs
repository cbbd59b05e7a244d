using System.Collections.ObjectModel;
using System.Numerics;
using WordEq.Limits;

namespace WordEq;

/// <summary>Values for variables. Immutable; the variables keep the order in which they were given.</summary>
public sealed partial class Model
{
    /// <summary>A model with these values.</summary>
    /// <exception cref="ArgumentException">A name has two values, or a word is null.</exception>
    public Model(
        IEnumerable<KeyValuePair<string, Word>> words, IEnumerable<KeyValuePair<string, BigInteger>>? integers = null)
    {
        Words = new ReadOnlyDictionary<string, Word>(new OrderedDictionary<string, Word>(words));
        Integers =
            new ReadOnlyDictionary<string, BigInteger>(new OrderedDictionary<string, BigInteger>(integers ?? []));
        foreach (var (name, word) in Words)
        {
            if (word is null || Integers.ContainsKey(name))
            {
                throw new ArgumentException($"'{name}' must have exactly one value.", nameof(words));
            }
        }
    }

    /// <summary>The values of the word variables.</summary>
    public IReadOnlyDictionary<string, Word> Words { get; }

    /// <summary>The values of the integer variables.</summary>
    public IReadOnlyDictionary<string, BigInteger> Integers { get; }

    /// <summary>The values of the Boolean variables.</summary>
    public IReadOnlyDictionary<string, bool> Booleans { get; internal init; } = ReadOnlyDictionary<string, bool>.Empty;

    /// <summary>The value of a word variable.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such word variable.</exception>
    public Word this[string variable] =>
        Words.GetValueOrDefault(variable) ?? throw new KeyNotFoundException($"The model has no word for '{variable}'.");

    /// <summary>The word that a term spells with these values. Nothing is expanded.</summary>
    /// <exception cref="KeyNotFoundException">A variable of the term has no value.</exception>
    public Word Evaluate(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return Evaluate(Term.BottomUp([term]), new Budget())[term];
    }

    /// <summary>The value of each term; a part must come before the terms that hold it.</summary>
    internal Dictionary<Term, Word> Evaluate(IEnumerable<Term> terms, Budget budget)
    {
        var valueOf = new Dictionary<Term, Word>();
        foreach (var term in terms)
        {
            budget.Spend(term is ConcatTerm concat ? concat.Parts.Length : 1);
            valueOf[term] = term switch
            {
                ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
                VariableTerm variable => this[variable.Name],
                PowerTerm power => valueOf[power.Base].Power(power.Exponent),
                _ => Word.Concat(((ConcatTerm)term).Parts.Select(part => valueOf[part])),
            };
        }

        return valueOf;
    }
}
