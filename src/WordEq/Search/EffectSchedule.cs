using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// Lets recompression carry conditions. Disequalities become equations first. Before each move of a phase, every restriction is
/// brought to a single variable of the equations, and every letter that the move makes gets one effect on their automata.
/// docs/algorithm.md shows that there are still finitely many states.
/// </summary>
/// <param name="phases">The moves of recompression.</param>
/// <param name="budget">The limits.</param>
internal sealed class EffectSchedule(ISchedule phases, Budget budget) : ISchedule
{
    private int? firstParameter;

    public string? Limit => phases.Limit ?? ConditionSchedule.TooLong;

    public IEnumerable<Move> Moves(State state)
    {
        if (state.Conditions.IsEmpty)
        {
            return phases.Moves(state);
        }

        if (Preparations(state) is { } preparations)
        {
            return preparations.Select(move => move.In(state.Phase));
        }

        var words = new Lazy<List<int[]>>(() => state.EffectsFor(budget).AllWords());
        return phases.Moves(state).Select(move => move switch
        {
            Pop { PopsAny: true } pop => pop.WithEffects(words.Value).In(move.Phase),
            BlockCompNCr blocks => ResidueBefore(state, blocks)?.In(state.Phase) ?? move,
            _ => move,
        });
    }

    /// <returns>Null if the conditions are ready for a move of the phase.</returns>
    private IEnumerable<Move>? Preparations(State state)
    {
        var (restrictions, differences) = state.Conditions;
        if (!state.Conditions.IsSettled)
        {
            return [new Settle()];
        }

        if (Array.Find(restrictions, each => LengthSplit.Applies(state, each)) is { } alone)
        {
            return [new LengthSplit(alone, alone.Automaton.Lengths(budget).Progressions)];
        }

        var compound = restrictions.Where(each => each.Word is not [int only] || !Symbol.IsVariable(only)).ToList();
        if (compound.Count > 0)
        {
            return compound.OrderBy(each => each.Automaton.StateCount)
                .Select(each => ResidueFor(state, [each], [each.Word[^1]]) ?? StateSplit.Of(state, each, budget));
        }

        if (restrictions.Select(each => LetterPower.Of(state, each)).FirstOrDefault(move => move is not null) is { } power)
        {
            return [power];
        }

        if (Array.Find(differences, each => each.Kind == DifferenceKind.Words) is { } disequality)
        {
            firstParameter ??= state.NextParameter;
            var cuts = state.NextParameter - firstParameter <= Tuning.ParametersOfEarlyCuts ? EarlyCuts.NextMoves(state) : [];
            return cuts.Count > 0 ? cuts : [new FirstDifference(disequality, FirstDifference.Representatives(state, budget))];
        }

        return differences.Length > 0 ? ConditionSchedule.MovesOnDifferences(state) : null;
    }

    private Residue? ResidueBefore(State state, BlockCompNCr move)
    {
        var blocks = MaximalBlocks.Lengths(state, move.Letter).Select(length => state.Table.Power([move.Letter], length));
        return ResidueFor(state, state.Conditions.Restrictions, blocks);
    }

    /// <summary>A split on a parameter on which the effect of one of the symbols depends, if there is one.</summary>
    private Residue? ResidueFor(State state, Restriction[] restrictions, IEnumerable<int> symbols)
    {
        foreach (int block in symbols.Where(symbol => Symbol.IsBlock(symbol) && !state.Table.IsConstant(symbol)))
        {
            foreach (var automaton in restrictions.Select(each => each.Automaton))
            {
                for (int from = 0; from < automaton.StateCount; from++)
                {
                    if (StateSplit.Read(state, automaton, from, block, budget, out var split) < 0)
                    {
                        return split;
                    }
                }
            }
        }

        return null;
    }
}
