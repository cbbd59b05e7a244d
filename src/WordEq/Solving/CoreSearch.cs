using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Shrinks a set of constraints that has no solution, by halving (Junker's QuickXplain). A trial that reaches a limit counts as
/// solvable, so the result never has a solution, though it is not always minimal.
/// </summary>
/// <param name="frame">The variables and restrictions of each trial.</param>
/// <param name="pipeline">Decides the trials.</param>
/// <param name="workPerTrial">Leaving a constraint out can make a problem far harder.</param>
internal sealed class CoreSearch(Problem frame, Pipeline pipeline, long workPerTrial)
{
    private bool isOutOfTime;

    /// <summary>Whether every trial so far was decided, so that nothing can be left out of the result.</summary>
    public bool IsMinimal { get; private set; } = true;

    /// <param name="kept">Constraints that stay in any case.</param>
    /// <param name="groups">Each stays or goes as a whole. With the kept constraints they have no solution.</param>
    /// <returns>The numbers of the groups that are needed for that, in ascending order.</returns>
    public List<int> Needed(List<Constraint> kept, List<Constraint[]> groups)
    {
        return groups.Count == 0 || IsRefuted(kept) ? [] : Among(kept, 0, groups.Count);

        // The given constraints are not known to be refuted. With the groups from start to stop they are.
        List<int> Among(List<Constraint> given, int start, int stop)
        {
            if (stop - start == 1 || isOutOfTime)
            {
                return [.. Enumerable.Range(start, stop - start)];
            }

            int middle = (start + stop) / 2;
            var withFirstHalf = With(given, Enumerable.Range(start, middle - start));
            if (IsRefuted(withFirstHalf))
            {
                return Among(given, start, middle);
            }

            var ofSecondHalf = Among(withFirstHalf, middle, stop);
            var withThose = With(given, ofSecondHalf);
            return IsRefuted(withThose) ? ofSecondHalf : [.. Among(withThose, start, middle), .. ofSecondHalf];
        }

        List<Constraint> With(List<Constraint> given, IEnumerable<int> numbers) => [.. given, .. numbers.SelectMany(each => groups[each])];
    }

    private bool IsRefuted(List<Constraint> constraints)
    {
        var status = Status.Unknown;
        try
        {
            status = pipeline.Budget.Within(workPerTrial, () => pipeline.Solve(frame.WithConstraints(constraints)))?.Status ?? status;
        }
        catch (LimitReachedException limit)
        {
            isOutOfTime |= limit is not CaseTooLargeException;
        }

        IsMinimal &= status != Status.Unknown;
        return status == Status.Unsat;
    }
}
