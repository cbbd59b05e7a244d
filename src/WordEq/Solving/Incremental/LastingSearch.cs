using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// The one Boolean search of a context. A constraint is encoded once, and is an assumption of each check that has it. So whatever
/// is learned stays valid after a pop.
/// </summary>
internal sealed class LastingSearch(Budget budget)
{
    private readonly BooleanSearch search = new(budget);
    private readonly Dictionary<Constraint, (Literal Literal, int Size)> encoded = [];

    /// <summary>Whether so much of it is about constraints that are gone that a new one would be quicker.</summary>
    public bool IsStale(List<Constraint> given) =>
        search.Size > Tuning.SpareSizeOfSearch + (Tuning.StaleSizePerLiveSize * given.Sum(each => encoded.GetValueOrDefault(each).Size));

    /// <returns>Null if it could not tell. A model is not yet checked.</returns>
    public Outcome? Check(Problem frame, List<Constraint> given, Pipeline pipeline)
    {
        Literal[] assumptions = [.. given.Select(LiteralOf)];
        long mark = budget.Work + Tuning.WorkBeforeFreshStart + (Tuning.WorkBeforeFreshStartPerLiteral * search.Size);
        var outcome = new ProposalLoop(search, assumptions, frame, pipeline.ForConjunctions()).Run(mark);
        if (outcome?.Status != Status.Unsat)
        {
            return outcome?.Status == Status.Sat ? outcome : null;
        }

        var failed = search.Failed.ToHashSet();
        return outcome.WithCore(given.Where(each => failed.Contains(LiteralOf(each))));
    }

    private Literal LiteralOf(Constraint constraint)
    {
        if (!encoded.TryGetValue(constraint, out var known))
        {
            int before = search.Size;
            encoded[constraint] = known = (search.Encoder.Encode(constraint), search.Size - before + 1);
        }

        return known.Literal;
    }
}
