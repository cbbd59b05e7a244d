using WordEq.Arithmetic;

namespace WordEq.Moves;

/// <summary>
/// The symbol w^e. The base w has letters and blocks but no variables, and is never empty, whatever the parameters are.
/// The exponent e is a natural polynomial over parameters.
/// </summary>
internal sealed class Block
{
    private readonly int[] word;

    public Block(int[] word, Polynomial exponent, SymbolTable table)
    {
        (this.word, Exponent) = (word, exponent);
        Block[] inner = [.. word.Where(Symbol.IsBlock).Select(symbol => table[symbol])];
        Parameters = [.. exponent.Unknowns.Concat(inner.SelectMany(block => block.Parameters)).Distinct()];
        Depth = 1 + inner.Select(block => block.Depth).DefaultIfEmpty().Max();
        Length = exponent * table.Length(word);

        var once = new Dictionary<int, Polynomial>();
        foreach (var (letter, count) in word.Where(Symbol.IsLetter).CountBy(letter => letter))
        {
            once[letter] = Polynomial.Of(count);
        }

        foreach (var (letter, count) in inner.SelectMany(block => block.Counts))
        {
            once[letter] = once.GetValueOrDefault(letter, Polynomial.Zero) + count;
        }

        Counts = once.ToDictionary(entry => entry.Key, entry => entry.Value * exponent);
        Shape = (exponent.Constant.GetHashCode() * 31) + exponent.Summands.Length;
        foreach (int symbol in word)
        {
            Shape = (Shape * 8191) + (Symbol.IsBlock(symbol) ? table[symbol].Shape : Math.Min(symbol, table.CharacterCount));
        }
    }

    public ReadOnlySpan<int> Base => word;

    public Polynomial Exponent { get; }

    public bool IsNonEmpty => Exponent.Constant.Sign > 0;

    /// <summary>The parameters of the exponent and of the blocks in the base.</summary>
    public int[] Parameters { get; }

    /// <summary>How deeply blocks are nested, this one included.</summary>
    public int Depth { get; }

    /// <summary>The number of letters, a compressed one counting as one.</summary>
    public Polynomial Length { get; }

    /// <summary>How often each letter occurs.</summary>
    public Dictionary<int, Polynomial> Counts { get; }

    /// <summary>A hash that does not change when parameters and compressed letters are renamed.</summary>
    public int Shape { get; }

    /// <summary>Remembers what <see cref="Powers.Tidy"/> makes of this block by itself.</summary>
    public int[]? TidyForm { get; set; }
}
