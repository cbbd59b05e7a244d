using WordEq.Kernel;

namespace WordEq.Paper;

/// <summary>
/// The bit strings by which LinWordEqSat stores an equation. Numbers are in Elias' gamma code. A symbol is
/// <list type="bullet">
/// <item>00 and a variable's number, or 01 and a character's, both of fixed width;</item>
/// <item>10, the stage, and the list of symbols that an inner letter was made of; or</item>
/// <item>11, the stage, the place of an outer letter, and its context XwY as it was at the start of the stage.</item>
/// </list>
/// The whole is the list of sides, and then the lists of codes that are the same letter.
/// </summary>
internal sealed class LetterCodes(SymbolTable table)
{
    private readonly int variableWidth = Width(table.VariableCount);
    private readonly int characterWidth = Width(table.CharacterCount);

    public static string Inner(int stage, IReadOnlyCollection<string> parts) => $"10{Number(stage)}{List(parts)}";

    public static string Outer(int stage, int place, string context) => $"11{Number(stage)}{Number(place)}{context}";

    public static string List(IReadOnlyCollection<string> items) => Number(items.Count) + string.Concat(items);

    /// <param name="sides">Each symbol with the code of that occurrence.</param>
    public static string Write(List<(int Symbol, string Code)[]> sides) =>
        List([.. sides.Select(side => List([.. side.Select(each => each.Code)]))])
        + List([.. sides.SelectMany(side => side).Distinct().GroupBy(each => each.Symbol, each => each.Code)
            .Where(codes => codes.Count() > 1)
            .Select(codes => List([.. codes]))]);

    public string Plain(int symbol) => Symbol.IsVariable(symbol)
        ? $"00{Binary(Symbol.Index(symbol), variableWidth)}"
        : $"01{Binary(symbol, characterWidth)}";

    /// <summary>The sides again: variables as they were, and letters numbered as they first occur.</summary>
    public int[][] Read(string bits)
    {
        int at = 0;
        string[][] sides = ReadList(() => ReadList(ReadSymbol)), groups = ReadList(() => ReadList(ReadSymbol));
        var same = groups.SelectMany(group => group.Select(code => (code, group[0]))).ToDictionary();
        var letters = new Dictionary<string, int>();
        return [.. sides.Select(side => Array.ConvertAll(side, code =>
            code.StartsWith("00", StringComparison.Ordinal) ? Symbol.Variable(Convert.ToInt32(code, 2))
                : Letter(same.GetValueOrDefault(code, code))))];

        int Letter(string code) => letters.TryAdd(code, letters.Count) ? letters.Count - 1 : letters[code];

        int ReadNumber()
        {
            int zeros = bits.IndexOf('1', at) - at;
            at += (2 * zeros) + 1;
            return Convert.ToInt32(bits[(at - zeros - 1)..at], 2) - 1;
        }

        T[] ReadList<T>(Func<T> readItem) => [.. Enumerable.Range(0, ReadNumber()).Select(_ => readItem())];

        string ReadSymbol()
        {
            int start = at;
            for (int pending = 1; pending > 0; pending--)
            {
                var (composite, second) = (bits[at++] == '1', bits[at++] == '1');
                at += composite ? 0 : second ? characterWidth : variableWidth;
                int[] numbers = [.. Enumerable.Range(0, !composite ? 0 : second ? 3 : 2).Select(_ => ReadNumber())];
                pending += numbers.LastOrDefault();
            }

            return bits[start..at];
        }
    }

    private static int Width(int count) => 32 - int.LeadingZeroCount(Math.Max(count - 1, 1));

    private static string Binary(int value, int width) => Convert.ToString(value, 2).PadLeft(width, '0');

    private static string Number(int value) => Binary(value + 1, (2 * Width(value + 2)) - 1);
}
