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

    private static int Width(int count) => 32 - int.LeadingZeroCount(Math.Max(count - 1, 1));

    private static string Binary(int value, int width) => Convert.ToString(value, 2).PadLeft(width, '0');

    private static string Number(int value) => Binary(value + 1, (2 * Width(value + 2)) - 1);
}
