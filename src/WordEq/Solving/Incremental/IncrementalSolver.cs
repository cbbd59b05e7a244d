using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Decides one list of constraints after another. It first tries to extend the last model, and then asks its lasting search. The
/// whole pipeline, which can rewrite the constraints together, takes the first list and those that the search finds hard.
/// </summary>
internal sealed class IncrementalSolver
{
    private readonly KnownModel known = new();
    private LastingSearch? search;
    private bool hasChecked;

    /// <summary>The lasting search spends from this, so each check must.</summary>
    public Budget Budget { get; } = new();

    /// <returns>A model has been checked, and a core has some of the given constraints.</returns>
    /// <exception cref="ArgumentException">A name is used for variables of two sorts.</exception>
    public Outcome Check(List<Constraint> given, Pipeline pipeline)
    {
        bool buildsOnEarlier = hasChecked && !given.Exists(each => each.HasUnknownExponents || each.HasQuantifiers);
        hasChecked = true;
        try
        {
            using var scope = ArithmeticScope.Of(Budget);
            return (buildsOnEarlier ? FromEarlier(given, pipeline) : null) ?? Afresh(given, pipeline);
        }
        catch (LimitReachedException limit)
        {
            return Outcome.Unknown(limit.Message);
        }
    }

    private Outcome? FromEarlier(List<Constraint> given, Pipeline pipeline)
    {
        var frame = known.FrameOf(given);
        try
        {
            var outcome = known.Extend(frame, given, pipeline) is { } extended ? Outcome.Sat(extended) : Search(frame, given, pipeline);
            return outcome?.Model is { } model ? known.Check(model, given, Budget) : outcome;
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    private Outcome? Search(Problem frame, List<Constraint> given, Pipeline pipeline)
    {
        // A search that an exception has interrupted is not used again.
        var current = search?.IsStale(given) == false ? search : new(Budget);
        search = null;
        var outcome = current.Check(frame, given, pipeline);
        search = current;
        return outcome;
    }

    private Outcome Afresh(List<Constraint> given, Pipeline pipeline)
    {
        var problem = new Problem(given);
        var outcome = pipeline.Decide(problem);
        if (outcome.Model is { } model)
        {
            known.Keep(model, given);
        }

        var blamed = outcome.Core?.ToHashSet();
        return outcome.WithCore(blamed is null ? null : given.Where((_, index) => blamed.Contains(problem.Constraints[index])));
    }
}
