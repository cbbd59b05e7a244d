using System.Numerics;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>What is left to read of a word, as a stack of repeated rules. A rule is opened only on demand.</summary>
internal sealed class WordCursor
{
    private readonly Stack<(Word Rule, BigInteger Count)> rest = new();

    public WordCursor(ReadOnlySpan<Word> parts)
    {
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            if (!parts[i].Length.IsZero)
            {
                rest.Push((parts[i], BigInteger.One));
            }
        }
    }

    public bool AtEnd => rest.Count == 0;

    /// <summary>The rest starts with this many copies of this rule.</summary>
    public (Word Rule, BigInteger Count) Next => rest.Peek();

    public void SkipCopies(BigInteger copies)
    {
        var (rule, count) = rest.Pop();
        if (count > copies)
        {
            rest.Push((rule, count - copies));
        }
    }

    /// <summary>Skips the start of one copy of the next rule, which is a literal.</summary>
    public void SkipLetters(int count)
    {
        var letters = Next.Rule.Literal;
        SkipCopies(BigInteger.One);
        if (count < letters.Length)
        {
            rest.Push((new Word(letters[count..]), BigInteger.One));
        }
    }

    /// <summary>Replaces one copy of the next rule, which is no literal, by its parts.</summary>
    public void Open()
    {
        var rule = Next.Rule;
        SkipCopies(BigInteger.One);
        if (rule.Second is { } second)
        {
            rest.Push((second, BigInteger.One));
        }

        rest.Push((rule.First!, rule.IsBlock ? rule.Exponent : BigInteger.One));
    }

    public ReadOnlyMemory<int> TakeLiteral()
    {
        while (!Next.Rule.IsLiteral)
        {
            Open();
        }

        var letters = Next.Rule.Literal;
        SkipCopies(BigInteger.One);
        return letters;
    }

    /// <summary>Reads this many letters, in a number of pieces that is linear in the grammar's depth.</summary>
    public List<Word> Take(BigInteger length)
    {
        var pieces = new List<Word>();
        while (!length.IsZero)
        {
            var (rule, count) = Next;
            if (rule.Length <= length)
            {
                var copies = BigInteger.Min(count, length.Over(rule.Length));
                pieces.Add(rule.Power(copies));
                length -= pieces[^1].Length;
                SkipCopies(copies);
            }
            else if (rule.IsLiteral)
            {
                pieces.Add(Word.FromLetters(rule.Literal[..(int)length]));
                SkipLetters((int)length);
                break;
            }
            else
            {
                Open();
            }
        }

        return pieces;
    }
}
