using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq;

/// <summary>A regular language, as an expression. Immutable.</summary>
public sealed partial class Language
{
    // Past this many copies, counting them is better left to the integers than to states.
    private const int ManyCopies = 64;

    private Automaton? automaton;

    private Language(LanguageKind kind, params Language[] parts) =>
        (Kind, Parts) = (kind, Array.IndexOf(parts, null) < 0 ? parts : throw new ArgumentNullException(nameof(parts)));

    /// <summary>No word.</summary>
    public static Language None { get; } = new(LanguageKind.Union);

    /// <summary>Every word of one letter.</summary>
    public static Language AnyLetter { get; } = Range(0, Term.MaxLetter);

    /// <summary>Every word.</summary>
    public static Language All { get; } = AnyLetter.Repeat(0);

    internal LanguageKind Kind { get; }

    internal Language[] Parts { get; }

    /// <summary>The letters of a word, or the two ends of a range.</summary>
    internal int[] Letters { get; private init; } = [];

    internal BigInteger Least { get; private init; }

    internal BigInteger? Most { get; private init; }

    /// <summary>The one word whose letters are the code points of this text.</summary>
    public static Language Text(string text) => Constant(CodePoints.Of(text));

    /// <summary>The one word with these letters.</summary>
    public static Language Constant(params ReadOnlySpan<int> letters) =>
        new(LanguageKind.Word) { Letters = [.. ((ConstantTerm)Term.Constant(letters)).Letters] };

    /// <summary>The words of one letter from the first to the last; none if the first is greater.</summary>
    public static Language Range(int first, int last) =>
        first > last ? None : new(LanguageKind.Range) { Letters = Constant(first, last).Letters };

    /// <summary>A word of each language, one after another.</summary>
    public static Language Concat(params IEnumerable<Language> parts) => Join(LanguageKind.Concat, [.. parts]);

    /// <summary>The words of any of the languages.</summary>
    public static Language Union(params IEnumerable<Language> parts) => Join(LanguageKind.Union, [.. parts]);

    /// <summary>The words of all the languages.</summary>
    public static Language Intersect(params IEnumerable<Language> parts) => Join(LanguageKind.Intersection, [.. parts]);

    /// <summary>The words that are not in this language.</summary>
    public Language Complement() => Kind == LanguageKind.Complement ? Parts[0] : new(LanguageKind.Complement, this);

    /// <summary>So many words of this language, one after another. Without a most, there is no limit.</summary>
    public Language Repeat(BigInteger least, BigInteger? most = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(least);
        return least > most ? None : new(LanguageKind.Repeat, this) { Least = least, Most = most };
    }

    /// <summary>The words over these letters.</summary>
    internal static Language Over(IEnumerable<int> letters) => Union(letters.Select(letter => Constant(letter))).Repeat(0);

    /// <summary>The letters of its words and ranges, but for the range of all letters.</summary>
    internal IEnumerable<int> WrittenLetters()
    {
        var (seen, pending) = (new HashSet<Language>(), new Stack<Language>([this]));
        while (pending.TryPop(out var next))
        {
            Array.ForEach(seen.Add(next) ? next.Parts : [], pending.Push);
        }

        return seen.SelectMany(each => each.Kind != LanguageKind.Range ? each.Letters
            : each.Letters is [0, Term.MaxLetter] ? [] : Enumerable.Range(each.Letters[0], each.Letters[1] - each.Letters[0] + 1));
    }

    /// <summary>The language as an automaton and bounds on the length. Many copies of words of one length need no states.</summary>
    internal (Automaton Automaton, BigInteger Shortest, BigInteger? Longest) Bounded(Budget budget) =>
        Kind == LanguageKind.Repeat && (Most ?? Least) > ManyCopies
            && Parts[0].Compile(budget).Lengths(budget).Progressions is [{ First: > 0, Width: 0, Period: 0 } only]
            ? (Parts[0].Compile(budget).Repeat(0, null, budget), Least * only.First, Most * only.First)
            : (Compile(budget), 0, null);

    internal bool Contains(Word word, Budget budget)
    {
        var (compiled, shortest, longest) = Bounded(budget);
        return word.Length >= shortest && !(word.Length > longest) && compiled.Accepts(word, budget);
    }

    internal Automaton Compile(Budget budget) => automaton ??= !RuntimeHelpers.TryEnsureSufficientExecutionStack()
        ? throw new CaseTooLargeException("a regular expression is nested too deeply")
        : Kind switch
        {
            LanguageKind.Word => Automaton.OfWord(Letters, budget),
            LanguageKind.Range => Automaton.OfRange(Letters[0], Letters[1], budget),
            LanguageKind.Complement => Parts[0].Compile(budget).Complement(),
            LanguageKind.Repeat => Parts[0].Compile(budget).Repeat(Least, Most, budget),
            LanguageKind.Union => Operands(budget).Aggregate(Automaton.None, (all, next) => all.Union(next.Compile(budget), budget)),
            LanguageKind.Intersection =>
                Operands(budget).Aggregate(Automaton.All, (all, next) => all.Intersect(next.Compile(budget), budget)),
            _ => Factors(budget).Reverse().Aggregate((rest, first) => first.Then(rest, budget)),
        };

    private static Language Join(LanguageKind kind, Language[] parts) => parts is [var only] ? only : new(kind, parts);

    /// <summary>The parts of a nest of operations of this kind, from left to right.</summary>
    private IEnumerable<Language> Operands(Budget budget)
    {
        var pending = new Stack<Language>([this]);
        while (pending.TryPop(out var next))
        {
            budget.Spend(5);
            if (next.Kind != Kind || next.automaton is not null)
            {
                yield return next;
                continue;
            }

            for (int i = next.Parts.Length - 1; i >= 0; i--)
            {
                pending.Push(next.Parts[i]);
            }
        }
    }

    /// <summary>The factors of a concatenation, with neighbouring words joined. There is always one.</summary>
    private IEnumerable<Automaton> Factors(Budget budget)
    {
        var (letters, isFirst) = (new List<int>(), true);
        foreach (var operand in Operands(budget))
        {
            if (operand.Kind == LanguageKind.Word)
            {
                letters.AddRange(operand.Letters);
                continue;
            }

            if (letters.Count > 0)
            {
                yield return Automaton.OfWord([.. letters], budget);
            }

            (letters, isFirst) = ([], false);
            yield return operand.Compile(budget);
        }

        if (letters.Count > 0 || isFirst)
        {
            yield return Automaton.OfWord([.. letters], budget);
        }
    }
}

internal enum LanguageKind
{
    Union,
    Intersection,
    Concat,
    Complement,
    Repeat,
    Word,
    Range,
}
