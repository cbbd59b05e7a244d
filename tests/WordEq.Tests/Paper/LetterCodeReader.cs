using WordEq.Kernel;

namespace WordEq.Tests.Paper;

/// <summary>Decodes the bits of LetterCodes. The solver only measures them; this shows that they hold the whole equation.</summary>
internal sealed class LetterCodeReader(SymbolTable table, string bits)
{
    private readonly Dictionary<string, int> letters = [];
    private int at;

    /// <summary>The sides again: variables as they were, and letters numbered as they first occur.</summary>
    public int[][] ReadSides()
    {
        string[][] sides = ReadList(() => ReadList(ReadSymbol));
        string[][] groups = ReadList(() => ReadList(ReadSymbol));
        var same = groups.SelectMany(group => group.Select(code => (code, group[0]))).ToDictionary();
        return [.. sides.Select(side => Array.ConvertAll(side, code => SymbolOf(same.GetValueOrDefault(code, code))))];
    }

    private static int Width(int count) => 32 - int.LeadingZeroCount(Math.Max(count - 1, 1));

    private int SymbolOf(string code)
    {
        if (code.StartsWith("00", StringComparison.Ordinal))
        {
            return Symbol.Variable(Convert.ToInt32(code, 2));
        }

        letters.TryAdd(code, letters.Count);
        return letters[code];
    }

    private int ReadNumber()
    {
        int zeros = bits.IndexOf('1', at) - at;
        at += (2 * zeros) + 1;
        return Convert.ToInt32(bits[(at - zeros - 1)..at], 2) - 1;
    }

    private T[] ReadList<T>(Func<T> readItem) => [.. Enumerable.Range(0, ReadNumber()).Select(_ => readItem())];

    private string ReadSymbol()
    {
        int start = at;
        for (int pending = 1; pending > 0; pending--)
        {
            string kind = bits.Substring(at, 2);
            at += 2;
            if (kind is "00" or "01")
            {
                at += Width(kind == "00" ? table.VariableCount : table.CharacterCount);
                continue;
            }

            // The stage, then the place of an outer letter, then the number of parts.
            ReadNumber();
            if (kind == "11")
            {
                ReadNumber();
            }

            pending += ReadNumber();
        }

        return bits[start..at];
    }
}
