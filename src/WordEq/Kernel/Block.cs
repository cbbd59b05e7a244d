using System.Runtime.CompilerServices;
using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>
/// The symbol w^e. The exponent e is a natural polynomial over parameters. The base w has at least one symbol. A block is
/// <i>open</i> if its base has variables or may be empty; most rules look only into the others.
/// </summary>
internal sealed class Block
{
    private readonly int[] word;
    private readonly SymbolTable table;
    private readonly bool hasNonEmptyBase;
    private StrongBox<long>? lengthFingerprint;

    public Block(int[] word, Polynomial exponent, SymbolTable table)
    {
        (this.word, Exponent, this.table) = (word, exponent, table);
        List<int> parameters = [.. exponent.Unknowns], variables = [];
        int shape = (exponent.Constant.GetHashCode() * 31) + exponent.Summands.Length, depth = 0;
        foreach (int symbol in word)
        {
            var inner = Symbol.IsBlock(symbol) ? table[symbol] : null;
            shape = (shape * 8191) + (inner?.Shape ?? Math.Clamp(symbol, -1, table.CharacterCount));
            hasNonEmptyBase |= inner?.IsNonEmpty ?? Symbol.IsLetter(symbol);
            if (inner is not null)
            {
                parameters.AddRange(inner.Parameters);
                variables.AddRange(inner.Variables);
                depth = Math.Max(depth, inner.Depth);
                IsOpen |= inner.IsOpen;
                NestedSize += inner.Base.Length + inner.NestedSize;
            }
            else if (Symbol.IsVariable(symbol))
            {
                variables.Add(symbol);
            }
        }

        (Parameters, Variables, Shape, Depth) = (Distinct(parameters), Distinct(variables), shape, depth + 1);
        IsOpen |= variables.Count > 0 || !hasNonEmptyBase;
    }

    public ReadOnlySpan<int> Base => word;

    public Polynomial Exponent { get; }

    public bool IsOpen { get; }

    /// <summary>How many symbols it takes to write the blocks inside its base.</summary>
    public long NestedSize { get; }

    /// <summary>Whether the exponent is at least one, whatever the parameters are.</summary>
    public bool HasCopy => Exponent.Constant.Sign > 0;

    /// <summary>Whether it is non-empty whatever its parameters and variables are. A state may know more.</summary>
    public bool IsNonEmpty => HasCopy && hasNonEmptyBase;

    /// <summary>The variables of the base, and of the blocks in it.</summary>
    public int[] Variables { get; }

    /// <summary>The parameters of the exponent and of the blocks in the base.</summary>
    public int[] Parameters { get; }

    /// <summary>How deeply blocks are nested, this one included.</summary>
    public int Depth { get; }

    /// <summary>The number of letters, a compressed one counting as one.</summary>
    public Polynomial Length => field ??= Exponent * table.Length(word);

    /// <summary>How often each letter is written.</summary>
    public Dictionary<int, Polynomial> Counts => field ??= CountLetters();

    /// <summary>A hash that does not change when variables, parameters and compressed letters are renamed.</summary>
    public int Shape { get; }

    /// <summary>Its length, modulo 2^64, for arbitrary fixed values of the unknowns. Equal lengths have equal ones.</summary>
    public long LengthFingerprint => (lengthFingerprint ??= new(Fingerprints.Of(Length))).Value;

    /// <summary>Remembers what <see cref="Powers.Tidy"/> makes of this block by itself.</summary>
    public int[]? TidyForm { get; set; }

    private static int[] Distinct(List<int> names) => names.Count < 2 ? [.. names] : [.. names.Distinct()];

    private Dictionary<int, Polynomial> CountLetters()
    {
        var counts = new Dictionary<int, Polynomial>();
        foreach (int symbol in word)
        {
            if (Symbol.IsLetter(symbol))
            {
                counts[symbol] = counts.GetValueOrDefault(symbol, Polynomial.Zero) + Exponent;
            }
        }

        for (int i = Base.NextNonLetter(0); i < word.Length; i = Base.NextNonLetter(i + 1))
        {
            foreach (var (letter, count) in Symbol.IsBlock(word[i]) ? table[word[i]].Counts : [])
            {
                counts[letter] = counts.GetValueOrDefault(letter, Polynomial.Zero) + (count * Exponent);
            }
        }

        return counts;
    }
}
