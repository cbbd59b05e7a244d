namespace WordEq.Checking;

/// <summary>
/// The checker's own symbols. A letter is a code point, or from <see cref="FirstFresh"/> up a fresh letter. Variables and
/// blocks are negative. A block has no variables, and equal blocks are the same symbol.
/// </summary>
internal sealed class Symbols
{
    public const int FirstFresh = Term.MaxLetter + 1;

    // Bases are walked by recursion.
    private const int MaxDepth = 64;

    private readonly List<(int[] Base, Sum Exponent, int Depth)> blocks = [];
    private readonly Dictionary<string, int> known = [];

    public static bool IsVariable(int symbol) => symbol < 0 && symbol % 2 != 0;

    public static bool IsBlock(int symbol) => symbol < 0 && symbol % 2 == 0;

    public static int Variable(int number) => -1 - (2 * number);

    public static string Name(int symbol) =>
        symbol < 0 ? $"X{(-1 - symbol) / 2}" : symbol < FirstFresh ? $"{symbol}" : $"@{symbol - FirstFresh}";

    /// <summary>The word as it is read from its last symbol if <paramref name="last"/> is set. Doing it twice undoes it.</summary>
    public static int[] From(bool last, IEnumerable<int> word) => last ? [.. word.Reverse()] : [.. word];

    public int[] Base(int block) => blocks[(-2 - block) / 2].Base;

    public Sum Exponent(int block) => blocks[(-2 - block) / 2].Exponent;

    public int Block(int[] word, Sum exponent)
    {
        string key = $"{string.Join(' ', word)}^{exponent}";
        if (known.TryAdd(key, -2 - (2 * blocks.Count)))
        {
            blocks.Add((word, exponent, 1 + word.Where(IsBlock).Select(inner => blocks[(-2 - inner) / 2].Depth).DefaultIfEmpty().Max()));
            RejectedException.Unless(
                !word.Any(IsVariable) && blocks[^1].Depth <= MaxDepth, "a block has a variable, or is nested too deeply");
        }

        return known[key];
    }

    /// <summary>The word with its letters and variables, and the exponents of its blocks, changed.</summary>
    public int[] Map(int[] word, Func<int, int> symbolFor, Func<Sum, Sum> exponentFor) => Array.ConvertAll(word, symbol =>
        IsBlock(symbol) ? Block(Map(Base(symbol), symbolFor, exponentFor), exponentFor(Exponent(symbol))) : symbolFor(symbol));

    public IEnumerable<int> Letters(IEnumerable<int> word) =>
        word.Distinct().SelectMany(symbol => IsBlock(symbol) ? Letters(Base(symbol)) : symbol >= 0 ? [symbol] : []);

    /// <summary>A sum over the word, given what each letter and each variable counts for.</summary>
    public Sum Measure(IEnumerable<int> word, Func<int, Sum> measure) => Sum.Total(word.CountBy(symbol => symbol).Select(each =>
        each.Value * (IsBlock(each.Key) ? Exponent(each.Key) * Measure(Base(each.Key), measure) : measure(each.Key))));

    /// <summary>Whether a letter or a block is non-empty whatever the parameters are.</summary>
    public bool IsSolid(int symbol) => symbol >= 0 || (IsBlock(symbol) && (Exponent(symbol) - 1).IsNatural && Base(symbol).Any(IsSolid));

    /// <summary>The letter at that end of a letter, or of a block whose exponent is not zero; null if it is not plain.</summary>
    public int? Outer(int symbol, bool last) => symbol >= 0 ? symbol
        : IsBlock(symbol) && Base(symbol) is [_, ..] word && IsSolid(word[last ? ^1 : 0]) ? Outer(word[last ? ^1 : 0], last)
        : null;

    /// <summary>
    /// How far the word follows the period, both read from one end: the symbols passed, the whole periods, and the
    /// symbols of the next period. A block is passed if its base is a whole number of periods from the current place.
    /// </summary>
    public (int Passed, Sum Copies, int Extra) Run(int[] word, int[] period, bool last)
    {
        RejectedException.Unless(period.Length > 0, "the period is empty");
        var (symbols, cycle) = (From(last, word), From(last, period));
        var (passed, whole, copies, extra) = (0, 0, (Sum)0, 0);
        for (; passed < symbols.Length; passed++)
        {
            int symbol = symbols[passed];
            if (symbol == cycle[extra])
            {
                (whole, extra) = extra + 1 == cycle.Length ? (whole + 1, 0) : (whole, extra + 1);
            }
            else if (IsBlock(symbol)
                && Run(Base(symbol), From(last, [.. cycle[extra..], .. cycle[..extra]]), last) is (int inner, var each, 0)
                && inner == Base(symbol).Length)
            {
                copies += each * Exponent(symbol);
            }
            else
            {
                break;
            }
        }

        return (passed, copies + whole, extra);
    }
}
