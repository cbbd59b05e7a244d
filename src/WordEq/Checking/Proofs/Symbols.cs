namespace WordEq.Checking;

/// <summary>
/// The checker's own symbols. A letter is a code point, or from <see cref="FirstFresh"/> up a fresh letter. Variables and
/// blocks are negative. Equal blocks are the same symbol.
/// </summary>
/// <param name="version">The version of the proof format. In version 1 a block has no variables.</param>
internal sealed class Symbols(int version)
{
    public const int FirstFresh = Term.MaxLetter + 1;

    // Each substitution can square the size. The solver gives up on a side of this length too.
    public const int MaxSymbols = 100_000_000;

    // Bases are walked by recursion.
    private const int MaxDepth = 64;

    private readonly List<Power> blocks = [];
    private readonly Dictionary<string, int> known = [];

    public static bool IsVariable(int symbol) => symbol < 0 && symbol % 2 != 0;

    public static bool IsBlock(int symbol) => symbol < 0 && symbol % 2 == 0;

    public static int Variable(int number) => -1 - (2 * number);

    public static string Name(int symbol) =>
        symbol < 0 ? $"X{(-1 - symbol) / 2}" : symbol < FirstFresh ? $"{symbol}" : $"@{symbol - FirstFresh}";

    /// <summary>The word as it is read from its last symbol if <paramref name="last"/> is set. Doing it twice undoes it.</summary>
    public static int[] From(bool last, IEnumerable<int> word) => last ? [.. word.Reverse()] : [.. word];

    public int[] Base(int block) => PowerOf(block).Base;

    public Sum Exponent(int block) => PowerOf(block).Exponent;

    public int Block(int[] word, Sum exponent)
    {
        string key = $"{string.Join(' ', word)}^{exponent}";
        if (known.TryAdd(key, -2 - (2 * blocks.Count)))
        {
            int depth = 1 + word.Where(IsBlock).Select(inner => PowerOf(inner).Depth).DefaultIfEmpty().Max();
            blocks.Add(new(word, exponent, [.. Variables(word)], depth, version == 1 ? 1 : 1 + Size(word)));
            RejectedException.Unless(version > 1 || !word.Any(IsVariable), "in version 1 a block has no variables");
            RejectedException.Unless(depth <= MaxDepth && blocks[^1].Size <= MaxSymbols, "a block is too large, or is nested too deeply");
        }

        return known[key];
    }

    /// <summary>The word with its letters and variables, and the exponents of its blocks, changed.</summary>
    public int[] Map(int[] word, Func<int, int> symbolFor, Func<Sum, Sum> exponentFor) => Array.ConvertAll(word, symbol =>
        IsBlock(symbol) ? Block(Map(Base(symbol), symbolFor, exponentFor), exponentFor(Exponent(symbol))) : symbolFor(symbol));

    public IEnumerable<int> Letters(IEnumerable<int> word) =>
        word.Distinct().SelectMany(symbol => IsBlock(symbol) ? Letters(Base(symbol)) : symbol >= 0 ? [symbol] : []);

    public IEnumerable<string> Parameters(int[] word) =>
        word.Where(IsBlock).Distinct().SelectMany(block => Exponent(block).Unknowns.Concat(Parameters(Base(block))));

    /// <summary>Each variable of the word once, those in blocks too.</summary>
    public IEnumerable<int> Variables(IEnumerable<int> word) =>
        word.Where(symbol => symbol < 0).SelectMany(symbol => IsBlock(symbol) ? PowerOf(symbol).Variables : [symbol]).Distinct();

    public bool HasVariables(int symbol) => IsVariable(symbol) || (IsBlock(symbol) && PowerOf(symbol).Variables.Length > 0);

    /// <summary>Whether the symbol is the variable, or a block that has it.</summary>
    public bool Holds(int symbol, int variable) => symbol == variable || (IsBlock(symbol) && PowerOf(symbol).Variables.Contains(variable));

    /// <summary>How often the variable is written, whatever the exponents are.</summary>
    public long Occurrences(int[] word, int variable) =>
        word.Sum(symbol => symbol == variable ? 1 : Holds(symbol, variable) ? Occurrences(Base(symbol), variable) : 0);

    /// <summary>The number of symbols. From version 2 on, where substitution makes blocks grow, those in blocks count too.</summary>
    public long Size(int[] word) => word.Sum(symbol => IsBlock(symbol) ? PowerOf(symbol).Size : 1);

    /// <summary>The word with a value put for the variable, in blocks too. A block whose base becomes empty goes.</summary>
    public int[] Replace(int[] word, int variable, int[] value)
    {
        var result = new List<int>(word.Length);
        foreach (int symbol in word)
        {
            if (symbol == variable)
            {
                result.AddRange(value);
            }
            else if (!Holds(symbol, variable))
            {
                result.Add(symbol);
            }
            else if (Replace(Base(symbol), variable, value) is [_, ..] changed)
            {
                result.Add(Block(changed, Exponent(symbol)));
            }
        }

        return [.. result];
    }

    /// <summary>A sum over the word, given what each letter and each variable counts for.</summary>
    public Sum Measure(IEnumerable<int> word, Func<int, Sum> measure) => Sum.Total(word.CountBy(symbol => symbol).Select(each =>
        each.Value * (IsBlock(each.Key) ? Exponent(each.Key) * Measure(Base(each.Key), measure) : measure(each.Key))));

    /// <summary>Whether two words have equally many letters, whatever the parameters and variables are.</summary>
    public bool AreEquallyLong(int[] one, int[] other)
    {
        return (Total(one) - Total(other)).IsZero;

        Sum Total(int[] word) => Measure(word, symbol => symbol >= 0 ? 1 : Sum.Unknown(Name(symbol)));
    }

    /// <summary>Whether the exponent of a block is at least one, whatever the parameters are.</summary>
    public bool HasCopy(int block) => (Exponent(block) - 1).IsNatural;

    /// <summary>Whether a letter or a block is non-empty whatever the parameters and variables are.</summary>
    public bool IsSolid(int symbol) => symbol >= 0 || (IsBlock(symbol) && HasCopy(symbol) && Base(symbol).Any(IsSolid));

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

    /// <summary>Whether the word is a whole number of copies of the root, whatever the parameters and variables are.</summary>
    public bool IsPowerOf(int[] word, int[] root, bool last) => Run(word, root, last) is (int passed, _, 0) && passed == word.Length;

    private Power PowerOf(int block) => blocks[(-2 - block) / 2];

    private sealed record Power(int[] Base, Sum Exponent, int[] Variables, int Depth, long Size);
}
