using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Keeps the condition that some words are not all powers of one word. If the letters and variables that they are made of were all
/// powers of one word, so would they be. So the condition passes to those, and fails if only one is left.
/// </summary>
internal static class Aperiodicity
{
    public static void Settle(Draft draft, Difference condition)
    {
        int[] atoms = AtomsOf(draft.Table, condition.Left);
        if (atoms.Length < 2)
        {
            draft.Journal?.Add(new ProofStep.Lone(draft.State.Conditions.IndexOf(condition)));
            draft.Close();
        }
        else if (atoms.Count(Symbol.IsLetter) < 2)
        {
            draft.Replace(condition, condition with { Left = atoms, IsSettled = true });
        }
        else
        {
            draft.Discard(condition);
        }
    }

    /// <summary>The letters and variables of a word, inside blocks too, in ascending order.</summary>
    public static int[] AtomsOf(SymbolTable table, int[] word)
    {
        var letters = word.SelectMany(IEnumerable<int> (symbol) => Symbol.IsBlock(symbol) ? table[symbol].Counts.Keys : [symbol]);
        return [.. letters.Where(Symbol.IsLetter).Concat(table.VariablesOf(word)).Distinct().Order()];
    }
}
