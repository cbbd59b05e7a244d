using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Says which moves may be made in a state.</summary>
internal interface ISchedule
{
    /// <summary>At least one move for a simplified state with equations, the likeliest first. Any one will do.</summary>
    IEnumerable<Move> Moves(State state);
}
