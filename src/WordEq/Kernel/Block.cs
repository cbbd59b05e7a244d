using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>
/// The symbol w^e. The base w has letters and blocks but no variables, and is never empty, whatever the parameters are.
/// The exponent e is a natural polynomial over parameters.
/// </summary>
internal sealed class Block
{
    private readonly int[] word;
    private readonly SymbolTable table;

    public Block(int[] word, Polynomial exponent, SymbolTable table)
    {
        (this.word, Exponent, this.table) = (word, exponent, table);
        List<int> parameters = [.. exponent.Unknowns];
        int shape = (exponent.Constant.GetHashCode() * 31) + exponent.Summands.Length, depth = 0;
        foreach (int symbol in word)
        {
            var inner = Symbol.IsBlock(symbol) ? table[symbol] : null;
            shape = (shape * 8191) + (inner?.Shape ?? Math.Min(symbol, table.CharacterCount));
            if (inner is not null)
            {
                parameters.AddRange(inner.Parameters);
                depth = Math.Max(depth, inner.Depth);
            }
        }

        (Parameters, Shape, Depth) = ([.. parameters.Distinct()], shape, depth + 1);
    }

    public ReadOnlySpan<int> Base => word;

    public Polynomial Exponent { get; }

    public bool IsNonEmpty => Exponent.Constant.Sign > 0;

    /// <summary>The parameters of the exponent and of the blocks in the base.</summary>
    public int[] Parameters { get; }

    /// <summary>How deeply blocks are nested, this one included.</summary>
    public int Depth { get; }

    /// <summary>The number of letters, a compressed one counting as one.</summary>
    public Polynomial Length => field ??= Exponent * table.Length(word);

    /// <summary>How often each letter occurs.</summary>
    public Dictionary<int, Polynomial> Counts => field ??= CountLetters();

    /// <summary>A hash that does not change when parameters and compressed letters are renamed.</summary>
    public int Shape { get; }

    /// <summary>Remembers what <see cref="Powers.Tidy"/> makes of this block by itself.</summary>
    public int[]? TidyForm { get; set; }

    private Dictionary<int, Polynomial> CountLetters()
    {
        var once = word.Where(Symbol.IsLetter).CountBy(letter => letter).ToDictionary(each => each.Key, each => Polynomial.Of(each.Value));
        foreach (var (letter, count) in word.Where(Symbol.IsBlock).SelectMany(block => table[block].Counts))
        {
            once[letter] = once.GetValueOrDefault(letter, Polynomial.Zero) + count;
        }

        return once.ToDictionary(entry => entry.Key, entry => entry.Value * Exponent);
    }
}
