using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>Draws a value for a variable at an end of a sketch: some of the symbols that it faces, and perhaps a rest.</summary>
/// <param name="random">It is seeded, so that a run is the same every time.</param>
internal readonly struct Guesser(Random random)
{
    public Substitution Next(Sketch sketch)
    {
        // A loose variable at an end has met all that this end asks for.
        bool isFirstDone = HasLoose(sketch, End.First);
        var end = isFirstDone == HasLoose(sketch, End.Last) ? Ends.Both[random.Next(2)] : isFirstDone ? End.Last : End.First;
        int side = Chance(Tuning.PercentOnGoalSide) ? sketch.Goal : 1 - sketch.Goal;
        if (Symbol.IsLetter(sketch[side].At(end)) || (sketch.IsLoose(sketch[1 - side].At(end)) && Chance(50)))
        {
            side = 1 - side;
        }

        int variable = sketch[side].At(end);
        var facing = sketch[1 - side];
        int reach = Reach(sketch, facing, end, variable);
        if (sketch.IsLoose(variable))
        {
            return Whole(sketch, side, end, reach, Skipped(facing, end, reach));
        }

        int most = side == sketch.Goal ? Math.Min(reach, Tuning.MaxGuessOnGoalSide) : reach;
        int length = Chance(Tuning.PercentEmpty) ? 0 : random.Next(most + 1);
        bool meetsItself = reach < facing.Length && facing.At(end, reach) == variable;
        bool keepsRest = length > 0 && (!meetsItself || (length < reach && Chance(Tuning.PercentWithRest)));
        return keepsRest ? new(variable, end.Join(facing.Take(end, length), [variable])) : Whole(sketch, side, end, reach, length);
    }

    private static bool HasLoose(Sketch sketch, End end) => sketch.IsLoose(sketch[0].At(end)) || sketch.IsLoose(sketch[1].At(end));

    /// <summary>A value without a rest. It goes on where two different letters would meet after it.</summary>
    private static Substitution Whole(Sketch sketch, int side, End end, int reach, int length)
    {
        var own = sketch[side];
        var facing = sketch[1 - side];
        while (own.Length > 1 && own.At(end, 1) is var next && Symbol.IsLetter(next) && length < reach
            && Symbol.IsLetter(facing.At(end, length)) && facing.At(end, length) != next)
        {
            length++;
        }

        return new(own.At(end), [.. facing.Take(end, length)]);
    }

    private bool Chance(int percent) => random.Next(100) < percent;

    /// <summary>How many symbols a value may have. It mostly stops before a loose variable, which would not stay loose in it.</summary>
    private int Reach(Sketch sketch, ReadOnlySpan<int> facing, End end, int variable)
    {
        int reach = Sketch.Reach(facing, end, variable);
        for (int distance = 1; distance < reach; distance++)
        {
            if (sketch.IsLoose(facing.At(end, distance)) && Chance(Tuning.PercentStopAtLoose))
            {
                return distance;
            }
        }

        return reach;
    }

    /// <summary>A loose variable skips to a variable, and mostly to a near one, since what it takes is lost to the others.</summary>
    private int Skipped(ReadOnlySpan<int> facing, End end, int reach)
    {
        double part = random.NextDouble();
        int length = (int)(reach * part * part * part);
        while (length < reach && Symbol.IsLetter(facing.At(end, length)))
        {
            length++;
        }

        return length;
    }
}
