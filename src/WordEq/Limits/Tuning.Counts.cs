namespace WordEq.Limits;

// Counts of letters.
internal static partial class Tuning
{
    /// <summary>The flow through a larger automaton costs too much to be solved for every state.</summary>
    public const int MaxStatesOfFlowInPruning = 16;

    /// <summary>A split on islands has two cases for each, so it takes only so many at a time.</summary>
    public const int MaxIslands = 8;

    /// <summary>The work for a problem without its counts. All stages and searches take that, so it may be refuted far sooner.</summary>
    public const long WorkWithoutCounts = 2_000_000;

    /// <summary>Most finite sets of solutions are shown finite before this, and so need no attempt at pumping.</summary>
    public const int DoublingsBeforePumping = 3;

    /// <summary>The work to find and to verify a solution that can be pumped.</summary>
    public const long WorkForPumping = 20_000_000;
}
