using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Says which moves may be made in a state.</summary>
internal interface ISchedule
{
    /// <summary>Why the schedule has no move for some states; null if it always has one.</summary>
    string? Limit => null;

    /// <summary>The moves for a simplified state with equations, the likeliest first. Any one will do.</summary>
    IEnumerable<Move> Moves(State state);
}
