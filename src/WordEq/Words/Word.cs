using System.Numerics;
using System.Text;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq;

/// <summary>
/// An immutable word, held as a grammar, so it may be astronomically long. Its letters are code points from 0 to
/// <see cref="Term.MaxLetter"/>; a surrogate is a letter like any other. Words are equal if they have the same letters.
/// </summary>
public sealed partial class Word : IEquatable<Word>
{
    // A letter may take two UTF-16 units, and a string holds a little under 2^30 of those.
    private const int MaxTextLetters = 500_000_000;

    // About a line in a debugger or a message.
    private const int PreviewLetters = 60;

    private int hashCode;

    /// <summary>The number of letters.</summary>
    public BigInteger Length { get; }

    /// <summary>The letter at a position, counted from 0.</summary>
    public int this[BigInteger index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Length);
            var word = this;
            while (word.First is { } first)
            {
                (word, index) = index < first.Length ? (first, index)
                    : word.Second is { } second ? (second, index - first.Length)
                    : (first, index.Rem(first.Length));
            }

            return word.Literal.Span[(int)index];
        }
    }

    /// <summary>Whether the words have the same letters.</summary>
    public static bool operator ==(Word? left, Word? right) => left is null ? right is null : left.Equals(right);

    /// <summary>Whether the words differ.</summary>
    public static bool operator !=(Word? left, Word? right) => !(left == right);

    /// <summary>The <paramref name="length"/> letters from <paramref name="start"/> on, still compressed.</summary>
    public Word Slice(BigInteger start, BigInteger length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Length);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length - start);
        var cursor = new WordCursor([this]);
        cursor.Take(start);
        return Concat(cursor.Take(length));
    }

    /// <summary>The letters from left to right, produced as they are asked for.</summary>
    public IEnumerable<int> Letters()
    {
        var cursor = new WordCursor([this]);
        while (!cursor.AtEnd)
        {
            var letters = cursor.TakeLiteral();
            for (int i = 0; i < letters.Length; i++)
            {
                yield return letters.Span[i];
            }
        }
    }

    /// <summary>The whole word as text.</summary>
    /// <exception cref="InvalidOperationException">
    /// No string spells the word: it is too long, or has a high surrogate right before a low one, which a string would
    /// read as one letter.
    /// </exception>
    public string ToText()
    {
        if (Length > MaxTextLetters)
        {
            throw new InvalidOperationException(
                $"A word of {Length.InDecimal()} letters is too long for a string. Read it with Slice or Letters.");
        }

        return TextOrNull() ?? throw new InvalidOperationException(
            "The word has two surrogate letters that a string would read as one letter. Read it with Letters.");
    }

    /// <summary>A short word's text, or the start and length of a long one. <see cref="ToText"/> is exact.</summary>
    public override string ToString()
    {
        string start = string.Concat(Letters().Take(PreviewLetters)
            .Select(letter => Rune.IsValid(letter) ? char.ConvertFromUtf32(letter) : $"\\u{{{letter:x}}}"));
        return Length <= PreviewLetters ? start : $"{start}… ({Length.InDecimal()} letters)";
    }

    /// <summary>Whether the words have the same letters. The test is exact, and expands neither word.</summary>
    public bool Equals(Word? other) => other is not null && Equals(other, new Budget());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Word);

    /// <summary>A hash of the letters, whatever grammar holds them.</summary>
    public override int GetHashCode() => hashCode != 0 ? hashCode : hashCode = WordHash.Of(this);

    /// <summary>How many letters the words share at their start: the first position at which they differ.</summary>
    public BigInteger CommonPrefixLength(Word other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return CommonPrefixLength(other, new Budget());
    }

    internal bool Equals(Word other, Budget budget) =>
        Length == other.Length && CommonPrefixLength(other, budget) == Length;

    /// <param name="other">The other word.</param>
    /// <param name="budget">The limits.</param>
    /// <param name="parts">About how many parts the words were put together from, if that is known.</param>
    internal BigInteger CommonPrefixLength(Word other, Budget budget, long parts = 0) =>
        DirectComparison.TryCommonPrefixLength(this, other, parts, budget)
            ?? Recompression.CommonPrefixLength(this, other, budget);

    /// <summary>The text of a word that is short enough; null if two of its letters would be read as one.</summary>
    internal string? TextOrNull()
    {
        var text = new StringBuilder((int)Length);
        foreach (int letter in Letters())
        {
            if (letter > char.MaxValue)
            {
                text.Append(char.ConvertFromUtf32(letter));
            }
            else if (char.IsLowSurrogate((char)letter) && text.Length > 0 && char.IsHighSurrogate(text[^1]))
            {
                return null;
            }
            else
            {
                text.Append((char)letter);
            }
        }

        return text.ToString();
    }
}
