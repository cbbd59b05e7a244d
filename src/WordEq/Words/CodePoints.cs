using WordEq.Automata;

namespace WordEq.Words;

/// <summary>Turns .NET text into letters.</summary>
internal static class CodePoints
{
    /// <summary>A surrogate pair is one letter; a lone surrogate stays a letter of its own, as SMT-LIB allows.</summary>
    public static int[] Of(ReadOnlySpan<char> text)
    {
        var letters = new List<int>(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            bool pair = i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]);
            letters.Add(pair ? char.ConvertToUtf32(text[i], text[++i]) : text[i]);
        }

        return [.. letters];
    }

    /// <exception cref="ArgumentOutOfRangeException">One of them is no letter.</exception>
    public static ReadOnlySpan<int> Checked(ReadOnlySpan<int> letters) => letters.ContainsAnyExceptInRange(0, Automaton.MaxLetter)
        ? throw new ArgumentOutOfRangeException(nameof(letters), "Letters run from 0 to 0x2FFFF.")
        : letters;
}
