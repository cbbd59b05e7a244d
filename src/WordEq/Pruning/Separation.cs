using System.Numerics;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Pruning;

/// <summary>
/// Settles a difference that plainly holds or fails. One with a constant side is a regular constraint on the other side.
/// </summary>
internal static class Separation
{
    public static bool Apply(Draft draft)
    {
        if (Array.Find(draft.State.Conditions.Differences, each => !each.IsSettled) is not { } difference)
        {
            return false;
        }

        draft.Remove(difference);
        if (difference.Kind == DifferenceKind.Aperiodic)
        {
            Aperiodicity.Settle(draft, difference);
            return true;
        }

        var (left, right) = (difference.Left, difference.Right);
        if (draft.Table.HasOpen(left) || draft.Table.HasOpen(right))
        {
            (left, right) = (draft.Table.Tidied(left), draft.Table.Tidied(right));
            (left, right) = difference.IsAboutFactors ? (left, right) : Unfold.WithoutCommonEnds(draft.State, left, right);
        }
        else if (!difference.IsAboutFactors)
        {
            int prefix = End.First.CommonLength(left, right);
            int suffix = End.Last.CommonLength(left.AsSpan(prefix), right.AsSpan(prefix));
            (left, right) = (left[prefix..^suffix], right[prefix..^suffix]);
        }

        var stripped = difference with { Left = left, Right = right, IsSettled = true };
        if (!PlainlyHolds(draft.Table, stripped))
        {
            Reduce(draft, stripped);
        }

        return true;
    }

    /// <summary>Whether the lengths, or the letters at an end, tell the sides apart. A disequality must have no common ends.</summary>
    private static bool PlainlyHolds(SymbolTable table, Difference difference)
    {
        var (left, right) = (difference.Left, difference.Right);
        var excess = table.Length(right) - table.Length(left);
        bool rightIsLonger = (excess - 1).IsNatural;
        if (rightIsLonger || difference.IsAboutFactors)
        {
            return rightIsLonger;
        }

        bool leftIsLonger = (-excess - 1).IsNatural;
        return leftIsLonger || Clash(End.First) || Clash(End.Last);

        bool Clash(End end) => left.Length > 0 && right.Length > 0 && Symbol.IsLetter(left.At(end)) && Symbol.IsLetter(right.At(end));
    }

    /// <summary>Decides the difference, or makes it a restriction, or else puts it back.</summary>
    private static void Reduce(Draft draft, Difference difference)
    {
        var (left, right, budget) = (difference.Left, difference.Right, draft.Workspace.Budget);
        var (whole, part) = (Constant(draft.Table, left), Constant(draft.Table, right));
        if (whole is not null && part is not null)
        {
            bool fails = difference.IsAboutFactors ? whole.Contains(part, budget) : whole.Equals(part, budget);
            if (fails)
            {
                draft.Close();
            }
        }
        else if (difference.IsAboutFactors && Recognition.HasFactor(left, right))
        {
            draft.Close();
        }
        else if (part?.Length <= Tuning.MaxExcludedWord)
        {
            Exclude(left, part, Automaton.Containing);
        }
        else if (whole?.Length <= (difference.IsAboutFactors ? Tuning.MaxWordForAllFactors : Tuning.MaxExcludedWord))
        {
            Exclude(right, whole, Automaton.FactorsOf);
        }
        else
        {
            draft.Add(difference);
        }

        void Exclude(int[] word, Word constant, Func<int[], Limits.Budget, Automaton> forFactors)
        {
            var automatonOf = difference.IsAboutFactors ? forFactors : Automaton.OfWord;
            var forbidden = automatonOf(constant.WrittenOut(budget), budget);
            draft.Add(new Restriction(word, forbidden.Complement()));
        }
    }

    private static Word? Constant(SymbolTable table, int[] word) =>
        Array.TrueForAll(word, table.IsConstant)
            ? table.Spell(word, _ => Word.Empty, _ => BigInteger.Zero)
            : null;
}
