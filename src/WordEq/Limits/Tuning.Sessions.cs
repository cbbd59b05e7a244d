namespace WordEq.Limits;

internal static partial class Tuning
{
    /// <summary>The work for one unit of <c>:rlimit</c>. The units of z3 and cvc5 are whole steps, far larger than one symbol.</summary>
    public const long WorkPerResourceUnit = 100;

    /// <summary>For so many improvements of an objective the step only doubles, and each is tried as the start of an endless row.</summary>
    public const int SmallImprovements = 8;

    /// <summary>The work for showing that such a row has only solutions. Most rows that fail do so at once.</summary>
    public const long WorkToShowUnbounded = 3_000_000;

    /// <summary>The longest period that is looked for in a word that is to grow for ever.</summary>
    public const int MaxPeriodToPump = 64;

    /// <summary>An objective that improves by more bits than this is probably unbounded, and the search for its optimum ends.</summary>
    public const int MaxBitsOfImprovement = 1024;
}
