using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Adds the moves on regular constraints, disequalities and tallies to a schedule for equations.</summary>
/// <param name="equations">The moves while there are equations.</param>
/// <param name="eager">
/// Whether a restricted word is split into its variables at once. That branches more, but lets states come round again.
/// </param>
/// <param name="budget">The limits.</param>
internal sealed class ConditionSchedule(ISchedule equations, bool eager, Budget budget) : ISchedule
{
    public const string TooLong = "a word that must not be a factor, or a power in a condition, is too long";

    public string Limit => TooLong;

    public IEnumerable<Move> Moves(State state)
    {
        var restrictions = state.Conditions.Restrictions;
        var compound = restrictions.Where(each => each.Word is not [int only] || !Symbol.IsVariable(only)).ToList();
        if (state.Equations.Length > 0 && !(eager && compound.Count > 0))
        {
            return equations.Moves(state);
        }

        // The moves on conditions cannot look into an open block, so its copies are counted up, and then written out.
        if (state.HasOpenBlocks)
        {
            var blocks = state.Conditions.Words.SelectMany(word => word).Where(state.Table.IsOpen).ToList();
            var splits = blocks.SelectMany(block => state.Table[block].Parameters).Select(Move (each) => IntegerSplit.OnParameter(each));
            var writable = blocks.Where(block => WriteOut.Applies(state.Table[block]));
            return splits.Concat(writable.Select(block => new WriteOut(block))).Take(1);
        }

        if (!state.Conditions.IsSettled)
        {
            return [new Settle()];
        }

        if (compound.Count > 0)
        {
            return compound.OrderBy(each => each.Automaton.StateCount).Select(each => StateSplit.Of(state, each, budget));
        }

        if (Array.Find(restrictions, each => LengthSplit.Applies(state, each)) is { } alone)
        {
            return [new LengthSplit(alone, alone.Automaton.Lengths(budget).Progressions)];
        }

        return state.Conditions is { Differences: [], Tallies: not [] } ? WalkSearch.Moves(state, budget) : MovesOnDifferences(state);
    }

    public static IEnumerable<Move> MovesOnDifferences(State state)
    {
        // The move for a shorter factor is only a guess, so it comes last.
        var byTurn = state.Conditions.Differences.OrderBy(each => each.Kind == DifferenceKind.ShorterFactor);
        return byTurn.Select(each => MoveFor(state, each)).OfType<Move>().Take(1);
    }

    private static Move? MoveFor(State state, Difference difference)
    {
        if (difference.Kind is DifferenceKind.Words or DifferenceKind.Factor)
        {
            return new Differ(difference);
        }

        foreach (int symbol in difference.Right)
        {
            if (Symbol.IsVariable(symbol))
            {
                return new LetterSplit(symbol, state.Table.CharacterCount, isGuess: difference.IsAboutFactors);
            }

            if (Symbol.IsBlock(symbol) && state.Table[symbol].Parameters is [int parameter, ..])
            {
                return new Residue(parameter, 1);
            }
        }

        return null;
    }
}
