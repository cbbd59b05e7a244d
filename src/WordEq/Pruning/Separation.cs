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
        int index = Array.FindIndex(draft.State.Conditions.Differences, each => !each.IsSettled);
        if (index < 0)
        {
            return false;
        }

        var difference = draft.State.Conditions.Differences[index];
        if (difference.Kind == DifferenceKind.Aperiodic)
        {
            Aperiodicity.Settle(draft, difference);
            return true;
        }

        var (left, right) = Stripped(draft, index, difference);
        var stripped = difference with { Left = left, Right = right, IsSettled = true };
        draft.Replace(difference, stripped);
        if (PlainlyHolds(draft.Table, stripped))
        {
            draft.Discard(stripped);
        }
        else
        {
            Reduce(draft, index, stripped);
        }

        return true;
    }

    /// <summary>The sides with tidy blocks, and those of a disequality without their common ends.</summary>
    private static (int[] Left, int[] Right) Stripped(Draft draft, int index, Difference difference)
    {
        var (left, right) = (difference.Left, difference.Right);
        if (Array.Exists(left, Symbol.IsBlock) || Array.Exists(right, Symbol.IsBlock))
        {
            (left, right) = (Tidied(0, left), Tidied(1, right));
            while (!difference.IsAboutFactors && CommonEnd.Of(draft.State, left, right) is { } common)
            {
                draft.Journal?.AddRange(common.Rewrites.Select(each => new ProofStep.RespellDifference(index, each.Side, each.Rewrite)));
                RecordTrim(common.End, common.Length);
                (left, right) = (Tidied(0, [.. common.Rest.Left]), Tidied(1, [.. common.Rest.Right]));
            }
        }
        else if (!difference.IsAboutFactors)
        {
            int prefix = End.First.CommonLength(left, right);
            int suffix = End.Last.CommonLength(left.AsSpan(prefix), right.AsSpan(prefix));
            RecordTrim(End.First, prefix);
            RecordTrim(End.Last, suffix);
            (left, right) = (left[prefix..^suffix], right[prefix..^suffix]);
        }

        return (left, right);

        int[] Tidied(int side, int[] word)
        {
            List<RunRewrite>? rewrites = draft.Journal is null ? null : [];
            word = draft.Table.Tidied(word, rewrites);
            draft.Journal?.AddRange(rewrites!.Select(each => new ProofStep.RespellDifference(index, side, each)));
            return word;
        }

        void RecordTrim(End end, int count)
        {
            if (count > 0)
            {
                draft.Journal?.Add(new ProofStep.Trim(index, end, count));
            }
        }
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

    /// <summary>Decides the difference, or makes it a restriction, or else leaves it.</summary>
    private static void Reduce(Draft draft, int index, Difference difference)
    {
        var (left, right, budget) = (difference.Left, difference.Right, draft.Workspace.Budget);
        var (whole, part) = (Constant(draft.Table, left), Constant(draft.Table, right));
        if (whole is not null && part is not null)
        {
            bool fails = difference.IsAboutFactors ? whole.Contains(part, budget) : whole.Equals(part, budget);
            if (fails)
            {
                draft.Journal?.Add(new ProofStep.Same(index));
                draft.Close();
            }
            else
            {
                draft.Discard(difference);
            }
        }
        else if (difference.IsAboutFactors && Recognition.HasFactor(left, right))
        {
            draft.Close();
        }
        else if (part?.Length <= Tuning.MaxExcludedWord)
        {
            Exclude(side: 1, part, Automaton.Containing);
        }
        else if (whole?.Length <= (difference.IsAboutFactors ? Tuning.MaxWordForAllFactors : Tuning.MaxExcludedWord))
        {
            Exclude(side: 0, whole, Automaton.FactorsOf);
        }

        void Exclude(int side, Word constant, Func<int[], Limits.Budget, Automaton> forFactors)
        {
            var automatonOf = difference.IsAboutFactors ? forFactors : Automaton.OfWord;
            var forbidden = automatonOf(constant.WrittenOut(budget), budget);
            draft.Journal?.Add(new ProofStep.Exclude(index, side));
            draft.Remove(difference);
            draft.Add(new Restriction(side == 0 ? right : left, forbidden.Complement()));
        }
    }

    private static Word? Constant(SymbolTable table, int[] word) =>
        Array.TrueForAll(word, table.IsConstant)
            ? table.Spell(word, _ => Word.Empty, _ => BigInteger.Zero)
            : null;
}
