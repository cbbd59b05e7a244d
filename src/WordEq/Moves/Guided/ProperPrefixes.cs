using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The proper prefixes of a word without variables, read from an end, as disjoint cases. A prefix stops before one of
/// the word's letters. If that letter is in a block w^e, the prefix ends in w^k and a proper prefix of w, for a fresh
/// parameter k &lt; e.
/// </summary>
internal sealed class ProperPrefixes
{
    // Constants of proof format 1, not for tuning. In a word of n symbols, a run of one letter is a single case with a
    // parameter if it has at least 8 + ⌊n/1024⌋ letters. A proof does not list the cases: a checker makes them by the same
    // rule, so other values need a new version of the format.
    private const int Format1ShortestFoldedRun = 8;
    private const int Format1SymbolsPerLongerRun = 1024;

    private readonly SymbolTable table;
    private readonly int[] word;
    private readonly End end;

    public ProperPrefixes(SymbolTable table, ReadOnlySpan<int> word, End end)
    {
        int shortestRun = Format1ShortestFoldedRun + (word.Length / Format1SymbolsPerLongerRun);
        (this.table, this.word, this.end) = (table, table.FoldRuns(word, shortestRun), end);
        Count = CountIn(this.word);
    }

    public int Count { get; }

    /// <summary>Whether the word is all letters, so that prefix number i has i of them.</summary>
    public bool IsPlain => word.NextNonLetter(0) == word.Length;

    /// <summary>The prefix with this number; the bounds on its fresh parameters are assumed in the draft.</summary>
    public int[] Build(Draft draft, int index) => Build(draft, word, index);

    private int[] Build(Draft draft, ReadOnlySpan<int> symbols, int index)
    {
        for (int length = 0; ; length++)
        {
            int symbol = symbols.At(end, length);
            int cases = Symbol.IsLetter(symbol) ? 1 : CountIn(table[symbol].Base);
            if (index >= cases)
            {
                index -= cases;
            }
            else if (Symbol.IsLetter(symbol))
            {
                return [.. symbols.Take(end, length)];
            }
            else
            {
                var (block, copies) = (table[symbol], draft.NewParameter());
                draft.Assume(block.Exponent - copies - 1, Sign.NonNegative);
                return end.Join(
                    symbols.Take(end, length),
                    end.Join([table.Power(block.Base, copies)], Build(draft, block.Base, index)));
            }
        }
    }

    private int CountIn(ReadOnlySpan<int> symbols)
    {
        int count = symbols.Length;
        for (int i = symbols.NextNonLetter(0); i < symbols.Length; i = symbols.NextNonLetter(i + 1))
        {
            count += CountIn(table[symbols[i]].Base) - 1;
        }

        return count;
    }
}
