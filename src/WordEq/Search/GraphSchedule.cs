using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>The work on conditions that a <see cref="GraphSchedule"/> does at once. The rest waits until no equation is left.</summary>
[Flags]
internal enum Early
{
    Nothing = 0,

    /// <summary>A variable with a thin language becomes powers of letters. That often leaves no cycle.</summary>
    Powers = 1,

    /// <summary>A restricted word is split into its variables, so that states can come round again.</summary>
    Restrictions = 2,

    /// <summary>A disequality becomes equations. Left alone it mostly grows or goes.</summary>
    Differences = 4,
}

/// <summary>Adds to a schedule for equations moves on conditions that keep every solution, and whose cases are disjoint.</summary>
/// <param name="equations">The moves while there are equations.</param>
/// <param name="early">What does not wait for them.</param>
/// <param name="hasAlphabet">Whether the table has every letter that a value may have.</param>
/// <param name="budget">The limits.</param>
internal sealed class GraphSchedule(ISchedule equations, Early early, bool hasAlphabet, Budget budget) : ISchedule
{
    private readonly Dictionary<(Automaton, int MaxCases), List<Piece[]>?> thinLanguages = [];

    public string? Limit => equations.Limit;

    public IEnumerable<Move> Moves(State state) => MoveOnConditions(state) is { } move ? [move.In(state.Phase)] : equations.Moves(state);

    private static bool IsOnVariable(Restriction restriction) => restriction.Word is [int only] && Symbol.IsVariable(only);

    private Move? MoveOnConditions(State state)
    {
        var (restrictions, differences) = state.Conditions;
        if (Array.Find(restrictions, each => LengthSplit.Applies(state, each)) is { } free)
        {
            // After a compression, a guess about its first letter would be taken for one about its first character.
            return (Move?)(state.IsCompressed ? null : Powers(state, free, maxCases: 1)) ?? new FreeWord(free);
        }

        // A schedule that splits disequalities first may be recompression, which takes no powers of longer words.
        var last = Early.Restrictions | Early.Differences | (early.HasFlag(Early.Differences) ? Early.Nothing : Early.Powers);
        var due = state.Equations.Length == 0 ? last : early;
        var thin = due.HasFlag(Early.Powers) ? restrictions.Where(IsOnVariable) : [];
        if (thin.Select(each => Powers(state, each, Tuning.MaxPowerCases)).FirstOrDefault(move => move is not null) is { } powers)
        {
            return powers;
        }

        if (due.HasFlag(Early.Restrictions)
            && restrictions.Where(each => !IsOnVariable(each)).MinBy(each => each.Automaton.StateCount) is { } compound)
        {
            return StateSplit.Of(state, compound, budget);
        }

        return due.HasFlag(Early.Differences) && differences is [var first, ..] ? Split(state, first) : null;
    }

    private AsPowers? Powers(State state, Restriction restriction, int maxCases)
    {
        var key = (restriction.Automaton, maxCases);
        if (!thinLanguages.TryGetValue(key, out var cases))
        {
            thinLanguages[key] = cases = AsPowers.CasesOf(state.Table, restriction.Automaton, maxCases, budget);
        }

        return cases is null ? null : new(restriction, cases);
    }

    /// <summary>There is a case for each letter of one side, so it is the side with fewer.</summary>
    private Move Split(State state, Difference difference)
    {
        var (left, right) = (LettersOf(state, difference.Left), LettersOf(state, difference.Right));
        if ((left ?? right) is null || SetAside.AreSame(state, difference.Left, difference.Right))
        {
            return new SetAside(difference);
        }

        bool isSwapped = left is null || right?.Length < left.Length;
        return new FirstDifference(difference, isSwapped ? right! : left!) { IsSwapped = isSwapped };
    }

    /// <returns>The letters that the word may spell; null if the table may not have them all.</returns>
    private int[]? LettersOf(State state, int[] word)
    {
        var letters = new SortedSet<int>(state.Table.LettersOf(word));
        foreach (var automaton in word.Where(Symbol.IsVariable).Select(state.Conditions.AutomatonOf).Distinct())
        {
            foreach (int letter in automaton.UsedLetters().Select(state.Table.CharacterOf))
            {
                budget.Spend(state.Table.CharacterCount);
                if (letter < 0)
                {
                    return hasAlphabet ? [.. Enumerable.Range(0, state.Table.CharacterCount)] : null;
                }

                letters.Add(letter);
            }
        }

        return [.. letters];
    }
}
