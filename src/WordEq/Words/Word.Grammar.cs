using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq;

// A word is a rule of a grammar: a literal run of letters, a pair of two non-empty words, or a block w^e with w
// non-empty and e >= 2. Rules share their parts. The public factories merge what is cheap to merge, so that grammars
// read well; they promise no normal form.
public sealed partial class Word
{
    /// <summary>A literal; the letters are not copied and must never change.</summary>
    internal Word(ReadOnlyMemory<int> letters) => (Literal, Length) = (letters, letters.Length);

    /// <summary>A pair of exactly these parts.</summary>
    internal Word(Word first, Word second) => (First, Second, Length) = (first, second, first.Length + second.Length);

    /// <summary>A block of exactly this base.</summary>
    internal Word(Word repeated, BigInteger exponent) =>
        (First, Exponent, Length) = (repeated, exponent, repeated.Length.Times(exponent));

    /// <summary>The word without letters.</summary>
    public static Word Empty { get; } = new(ReadOnlyMemory<int>.Empty);

    /// <summary>The letters of a literal; empty otherwise.</summary>
    internal ReadOnlyMemory<int> Literal { get; }

    /// <summary>The left part of a pair or the base of a block; null for a literal.</summary>
    internal Word? First { get; }

    /// <summary>The right part of a pair; null otherwise.</summary>
    internal Word? Second { get; }

    /// <summary>The exponent of a block; zero otherwise.</summary>
    internal BigInteger Exponent { get; }

    internal bool IsLiteral => First is null;

    internal bool IsBlock => !Exponent.IsZero;

    private (Word Base, BigInteger Exponent) AsPower => IsBlock ? (First!, Exponent) : (this, BigInteger.One);

    /// <summary>The word whose letters are the code points of <paramref name="text"/>.</summary>
    public static Word Of(string text) =>
        Of(CodePoints.Of(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>The word with these letters, each from 0 to <see cref="Term.MaxLetter"/>.</summary>
    public static Word Of(params ReadOnlySpan<int> letters) =>
        FromLetters(CodePoints.Checked(letters).ToArray());

    /// <summary>The parts, one after another.</summary>
    public static Word Concat(params IEnumerable<Word> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        var level = new List<Word> { Empty };
        foreach (var part in parts)
        {
            ArgumentNullException.ThrowIfNull(part, nameof(parts));
            if (Merge(level[^1], part) is { } merged)
            {
                level[^1] = merged;
            }
            else
            {
                level.Add(part);
            }
        }

        for (int width = 1; width < level.Count; width *= 2)
        {
            for (int i = 0; i + width < level.Count; i += 2 * width)
            {
                level[i] += level[i + width];
            }
        }

        return level[0];
    }

    /// <summary>One word followed by the other.</summary>
    public static Word operator +(Word left, Word right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return Merge(left, right) ?? new Word(left, right);
    }

    /// <summary>This word repeated; it is not written out.</summary>
    public Word Power(BigInteger exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        var (repeated, count) = AsPower;
        return exponent.IsZero || Length.IsZero ? Empty : exponent.IsOne ? this : new Word(repeated, count.Times(exponent));
    }

    /// <summary>The word of valid letters that never change, without a copy.</summary>
    internal static Word FromLetters(ReadOnlyMemory<int> letters) =>
        letters.IsEmpty ? Empty
        : letters.Span.ContainsAnyExcept(letters.Span[0]) ? new Word(letters)
        : new Word(letters[..1]).Power(letters.Length);

    /// <summary>The image under a morphism.</summary>
    internal Word Map(Func<int, Word> image)
    {
        var mapped = RuleMap<Word>();
        foreach (var rule in BottomUp([this]))
        {
            mapped[rule] = rule.IsLiteral ? Concat(rule.Literal.ToArray().Select(image))
                : rule.IsBlock ? mapped[rule.First!].Power(rule.Exponent)
                : mapped[rule.First!] + mapped[rule.Second!];
        }

        return mapped[this];
    }

    internal BigInteger CountOf(int letter) => Map(each => each == letter ? Of(letter) : Empty).Length;

    /// <summary>The different letters.</summary>
    internal IEnumerable<int> Alphabet() => BottomUp([this]).SelectMany(rule => rule.Literal.ToArray()).Distinct();

    /// <summary>A dictionary that tells rules apart by identity, not by the letters they spell.</summary>
    internal static Dictionary<Word, TValue> RuleMap<TValue>() => new(ReferenceEqualityComparer.Instance);

    /// <summary>A set that tells rules apart by identity.</summary>
    internal static HashSet<Word> RuleSet() => new(ReferenceEqualityComparer.Instance);

    /// <summary>Each distinct rule of the words once, left to right, a part before the rules that hold it.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="seen">A <see cref="RuleSet"/> of rules to pass over, with all below them. The others are added.</param>
    internal static IEnumerable<Word> BottomUp(IEnumerable<Word> roots, HashSet<Word>? seen = null)
    {
        seen ??= RuleSet();
        var pending = new Stack<(Word? Rule, bool PartsDone)>();
        foreach (var root in roots)
        {
            pending.Push((root, false));
            while (pending.TryPop(out var top))
            {
                if (top.PartsDone)
                {
                    yield return top.Rule!;
                }
                else if (top.Rule is { } rule && seen.Add(rule))
                {
                    pending.Push((rule, true));
                    pending.Push((rule.Second, false));
                    pending.Push((rule.First, false));
                }
            }
        }
    }

    /// <summary>The rules that occur more than once among the roots and the parts of all their rules.</summary>
    internal static HashSet<Word> SharedRules(IEnumerable<Word> roots, IEnumerable<Word> rules)
    {
        var (used, shared) = (RuleSet(), RuleSet());
        foreach (var use in roots.Concat(rules.Select(rule => rule.First)).Concat(rules.Select(rule => rule.Second)))
        {
            if (use is not null && !used.Add(use))
            {
                shared.Add(use);
            }
        }

        return shared;
    }

    private static Word? Merge(Word left, Word right)
    {
        if (left.Length.IsZero || right.Length.IsZero)
        {
            return left.Length.IsZero ? right : left;
        }

        var (first, second) = (left.AsPower, right.AsPower);
        if (ReferenceEquals(first.Base, second.Base)
            || (first.Base.Literal is { Length: > 0 and <= Tuning.MaxMergedLetters } letters
                && letters.Span.SequenceEqual(second.Base.Literal.Span)))
        {
            return new Word(first.Base, first.Exponent + second.Exponent);
        }

        return left.Length > Tuning.MaxMergedLetters || right.Length > Tuning.MaxMergedLetters - left.Length ? null
            : left.IsLiteral && right.IsLiteral ? FromLetters((int[])[.. left.Literal.Span, .. right.Literal.Span])
            : FromLetters((int[])[.. left.Letters(), .. right.Letters()]);
    }
}
