using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Also offers to weaken disequalities. Only a <see cref="Planner"/> can use that, since it can take a move back.</summary>
internal sealed class WeakeningSchedule(ISchedule exact) : ISchedule
{
    public IEnumerable<Move> Moves(State state) => state.Conditions.Differences
        .Where(difference => state.Equations.Length > 0 && ForgetDifference.Applies(state, difference))
        .Select(Move (difference) => new ForgetDifference(difference))
        .Concat(exact.Moves(state));
}
