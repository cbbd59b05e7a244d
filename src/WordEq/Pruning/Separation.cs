using System.Numerics;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Words;

namespace WordEq.Pruning;

/// <summary>
/// Settles a difference that plainly holds or fails. One with a constant side is a regular constraint on the other side.
/// </summary>
internal static class Separation
{
    // The automata have a state for each letter; that of all factors takes quadratic time.
    private const int MaxConstant = 100_000;
    private const int MaxForFactors = 300;

    public static bool Apply(Draft draft)
    {
        if (Array.Find(draft.State.Conditions.Differences, each => !each.IsSettled) is not { } difference)
        {
            return false;
        }

        draft.Remove(difference);
        var (left, right, budget) = (difference.Left, difference.Right, draft.Workspace.Budget);
        if (!difference.IsAboutFactors)
        {
            int prefix = End.First.CommonLength(left, right), suffix = End.Last.CommonLength(left.AsSpan(prefix), right.AsSpan(prefix));
            (left, right) = (left[prefix..^suffix], right[prefix..^suffix]);
        }

        var excess = draft.Table.Length(right) - draft.Table.Length(left);
        if ((excess - 1).IsNatural || (!difference.IsAboutFactors && ((-excess - 1).IsNatural || Clash(End.First) || Clash(End.Last))))
        {
            return true;
        }

        var (whole, part) = (Constant(draft.Table, left), Constant(draft.Table, right));
        if (whole is not null && part is not null ? difference.IsAboutFactors ? whole.Contains(part, budget) : whole.Equals(part, budget)
            : difference.IsAboutFactors && Recognition.HasFactor(left, right))
        {
            draft.Close();
        }
        else if (whole is null && part?.Length <= MaxConstant)
        {
            Exclude(left, part, Automaton.Containing);
        }
        else if (part is null && whole?.Length <= (difference.IsAboutFactors ? MaxForFactors : MaxConstant))
        {
            Exclude(right, whole, Automaton.FactorsOf);
        }
        else if (whole is null || part is null)
        {
            draft.Add(difference with { Left = left, Right = right, IsSettled = true });
        }

        return true;

        bool Clash(End end) => left.Length > 0 && right.Length > 0 && Symbol.IsLetter(left.At(end)) && Symbol.IsLetter(right.At(end));

        void Exclude(int[] word, Word constant, Func<int[], Limits.Budget, Automaton> forFactors) => draft.Add(new Restriction(
            word, (difference.IsAboutFactors ? forFactors : Automaton.OfWord)(constant.WrittenOut(budget), budget).Complement()));
    }

    private static Word? Constant(SymbolTable table, int[] word) =>
        Array.TrueForAll(word, symbol => Symbol.IsLetter(symbol) || (Symbol.IsBlock(symbol) && table[symbol].Parameters is []))
            ? table.Spell(word, _ => Word.Empty, _ => BigInteger.Zero)
            : null;
}
