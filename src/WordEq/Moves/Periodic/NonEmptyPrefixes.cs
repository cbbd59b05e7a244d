using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The ways in which a variable X can be a given word followed by a non-empty prefix of a word g that does not have X, read from an
/// end. The prefix ends with one of the symbols of g. At a letter there is one case. At a variable Y there are two: it ends inside Y,
/// which is cut in two, or with Y. In a block W^e it has passed k &lt; e copies, for a fresh parameter k, and ends in W.
/// </summary>
internal sealed class NonEmptyPrefixes(SymbolTable table, int[] word, End end)
{
    public int Count => CountIn(word);

    /// <summary>Substitutes the case with this number for the variable.</summary>
    public void Apply(Draft draft, int variable, int[] before, int index)
    {
        ReadOnlySpan<int> symbols = word;
        while (true)
        {
            int passed = 0;
            for (; index >= CountOf(symbols.At(end, passed)); passed++)
            {
                index -= CountOf(symbols.At(end, passed));
            }

            int last = symbols.At(end, passed);
            before = end.Join(before, symbols.Take(end, passed));
            if (!Symbol.IsBlock(last))
            {
                EndAt(draft, variable, before, last, isInside: Symbol.IsVariable(last) && index == 0);
                return;
            }

            var copies = draft.NewParameter();
            draft.Assume(table[last].Exponent - copies - 1, Sign.NonNegative);
            before = end.Join(before, [table.Power(table[last].Base, copies)]);
            symbols = table[last].Base;
        }
    }

    /// <summary>Where the last symbol is cut, its first part takes the name of the variable, and the rest keeps its own.</summary>
    private void EndAt(Draft draft, int variable, int[] before, int last, bool isInside)
    {
        draft.AssumeNonEmpty(variable);
        if (Symbol.IsVariable(last))
        {
            draft.AssumeNonEmpty(last);
        }

        draft.Substitute(variable, end.Join(before, [isInside ? variable : last]));
        if (isInside)
        {
            draft.AssumeNonEmpty(variable);
            draft.Substitute(last, end.Join([variable], [last]));
            draft.AssumeNonEmpty(last);
        }
    }

    private int CountOf(int symbol) => Symbol.IsLetter(symbol) ? 1 : Symbol.IsVariable(symbol) ? 2 : CountIn(table[symbol].Base);

    private int CountIn(ReadOnlySpan<int> symbols)
    {
        int count = 0;
        foreach (int symbol in symbols)
        {
            count += CountOf(symbol);
        }

        return count;
    }
}
