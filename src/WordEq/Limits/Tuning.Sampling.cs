namespace WordEq.Limits;

// The search that samples solutions. The ranks and odds were fitted to long random equations, and none of them is sharp.
internal static partial class Tuning
{
    // Where it can help it mostly does so at once, but the last few solutions take millions of guesses.
    public const int ShareOfSampling = 12;

    // Some tens of seconds. After that its share goes to the others.
    public const int MaxStartsOfSampling = 30_000;

    // An early guess that is bad is never taken back in time, while a solution takes some dozens in a row.
    public const int SketchesPerRestart = 600;

    // Values that hold each other double the sides a few times before they cancel.
    public const int MaxSizeOfSketch = 3_000;

    // Drawing and queueing, beside the passes over the symbols.
    public const int WorkPerSketch = 15;

    // Each occurrence of a variable on the goal's side has still to be matched.
    public const int RankPerOccurrence = 10;

    // Each variable is a freedom, so emptying them all must not look like progress.
    public const int RankPerVariable = 25;

    // One that the goal's side lacks can take in any part of that side.
    public const int RankPerSpareVariable = 60;

    // A variable can become loose again by cancellation, but seldom does.
    public const int RankWithoutLoose = 140;

    // A sketch gets a few tries before its parent has another.
    public const int RankPerTry = 20;

    // Without it every restart would go the same way.
    public const int NoiseOfRank = 40;

    // It is mostly the variables of the other side that must take in the goal's.
    public const int PercentOnGoalSide = 33;

    // What a variable of the goal's side takes in has to be matched again wherever else it occurs.
    public const int MaxGuessOnGoalSide = 6;

    // Emptying a variable with many occurrences removes many obstacles.
    public const int PercentEmpty = 20;

    // The rest of a variable that faces itself is hard to get rid of later.
    public const int PercentWithRest = 20;

    // Where there are several loose variables, some can be spared.
    public const int PercentStopAtLoose = 75;
}
