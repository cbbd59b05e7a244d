using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// What some guesses have left of an <see cref="Outline"/>, with common ends cancelled. A variable is loose if it occurs once: it can
/// take in whatever it faces. So the side that has one is the goal: all the rest of it must be matched, and then it is solved.
/// </summary>
internal sealed class Sketch
{
    private readonly ReadOnlyMemory<int> left;
    private readonly ReadOnlyMemory<int> right;

    // For each variable, how often the left side has it, and then how often the right one.
    private readonly int[] counts;

    private Sketch(ReadOnlyMemory<int> left, ReadOnlyMemory<int> right, int variables)
    {
        (this.left, this.right, counts) = (left, right, new int[2 * variables]);
        Span<int> totals = [Count(0), Count(1)];
        Span<int> only = [0, 0];
        Span<bool> hasLoose = [false, false];
        int distinct = 0;
        for (int index = 0; index < counts.Length; index += 2)
        {
            int total = counts[index] + counts[index + 1], side = counts[index] > 0 ? 0 : 1;
            distinct += Math.Min(total, 1);
            only[side] += total > 0 && counts[index + side] == total ? 1 : 0;
            hasLoose[side] |= total == 1;
        }

        Goal = hasLoose[0] != hasLoose[1] ? (hasLoose[0] ? 0 : 1) : (totals[0] < totals[1] ? 0 : 1);
        Rank = (Tuning.RankPerOccurrence * totals[Goal]) - (Tuning.RankPerVariable * distinct)
            - (Tuning.RankPerSpareVariable * only[1 - Goal]) + (hasLoose[Goal] ? 0 : Tuning.RankWithoutLoose);
    }

    /// <summary>The sketch before the last guess.</summary>
    public Sketch? Parent { get; private init; }

    public Substitution? Guess { get; private init; }

    /// <summary>The side to be matched.</summary>
    public int Goal { get; }

    /// <summary>Lower is nearer to a solution.</summary>
    public long Rank { get; }

    public int Size => left.Length + right.Length;

    /// <summary>All that is left are variables on one side, which may be empty.</summary>
    public bool IsSolved => left.IsEmpty || right.IsEmpty;

    public ReadOnlySpan<int> this[int side] => side == 0 ? left.Span : right.Span;

    /// <returns>Null if the sides differ at an end.</returns>
    public static Sketch? Of(Outline outline, int variables) => Of(outline.Left, outline.Right, variables, null, null);

    public bool IsLoose(int symbol) => Symbol.IsVariable(symbol) && Occurrences(symbol) == 1;

    /// <returns>Null if the sides then differ at an end, or are too long.</returns>
    public Sketch? With(Substitution guess, Arena arena)
    {
        if (Size + (Occurrences(guess.Variable) * (guess.Word.Length - 1L)) > Tuning.MaxSizeOfSketch)
        {
            return null;
        }

        int before = arena.Position;
        var child = Of(Replaced(0, guess, arena), Replaced(1, guess, arena), counts.Length / 2, this, guess);
        arena.Position = child is null ? before : arena.Position;
        return child;
    }

    /// <summary>The value of a variable that is a whole side of the first or the last equation, if there is one.</summary>
    public Substitution? Definition()
    {
        for (int place = 0; place < 4 && !IsSolved; place++)
        {
            var (end, side) = (Ends.Both[place / 2], place % 2);
            int variable = this[side].At(end);
            if (Symbol.IsVariable(variable) && (this[side].Length == 1 || this[side].At(end, 1) == Outline.Separator))
            {
                var facing = this[1 - side];
                var word = facing.Take(end, Reach(facing, end, variable));
                if (word.Length == facing.Length || facing.At(end, word.Length) != variable)
                {
                    return new(variable, [.. word]);
                }
            }
        }

        return null;
    }

    /// <summary>How many symbols come before the variable or a separator, from the end.</summary>
    public static int Reach(ReadOnlySpan<int> side, End end, int variable)
    {
        int place = end == End.First ? side.IndexOfAny(variable, Outline.Separator) : side.LastIndexOfAny(variable, Outline.Separator);
        return place < 0 ? side.Length : end == End.First ? place : side.Length - 1 - place;
    }

    private static Sketch? Of(ReadOnlyMemory<int> left, ReadOnlyMemory<int> right, int variables, Sketch? parent, Substitution? guess)
    {
        foreach (var end in Ends.Both)
        {
            int common = end.CommonLength(left.Span, right.Span);
            (left, right) = (left.Skip(end, common), right.Skip(end, common));
        }

        return Clash(left.Span, right.Span) ? null : new(left, right, variables) { Parent = parent, Guess = guess };
    }

    private static bool Clash(ReadOnlySpan<int> left, ReadOnlySpan<int> right) => left.IsEmpty || right.IsEmpty
        ? (left.IsEmpty ? right : left).ContainsAnyInRange(0, int.MaxValue)
        : (Symbol.IsLetter(left[0]) && Symbol.IsLetter(right[0])) || (Symbol.IsLetter(left[^1]) && Symbol.IsLetter(right[^1]));

    private ReadOnlyMemory<int> Replaced(int side, Substitution guess, Arena arena)
    {
        int count = counts[(2 * Symbol.Index(guess.Variable)) + side];
        if (count == 0)
        {
            return side == 0 ? left : right;
        }

        var result = arena.Take(this[side].Length + (count * (guess.Word.Length - 1)));
        Symbol.Replace(this[side], guess.Variable, guess.Word, count, result.Span);
        return result;
    }

    private int Occurrences(int variable) => counts[2 * Symbol.Index(variable)] + counts[(2 * Symbol.Index(variable)) + 1];

    /// <summary>Notes the variables of a side.</summary>
    /// <returns>How many occurrences they have.</returns>
    private int Count(int side)
    {
        int total = 0;
        foreach (int symbol in this[side])
        {
            if (!Symbol.IsLetter(symbol))
            {
                counts[(2 * Symbol.Index(symbol)) + side]++;
                total++;
            }
        }

        return total;
    }
}
