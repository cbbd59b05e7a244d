using WordEq.Problems;

namespace WordEq.Sessions;

/// <summary>One check of the assertions, and its answer.</summary>
internal sealed class Query
{
    private readonly SolverContext context;
    private readonly Assertion[] assertions;

    public Query(AssertionStack stack, Assertion[] assumptions, CancellationToken cancellation)
    {
        (context, assertions, Constants) = (stack.Context, [.. stack.Assertions, .. assumptions], [.. stack.Declarations.Constants]);
        var result = Check(assumptions, cancellation);

        // Without what is beyond us, only unsat carries over.
        string? doubt = stack.Doubt ?? Array.Find(assertions, each => each.Formula is null)?.Obstacle;
        Result = doubt is null || result.Status != Status.Sat ? result : SolveResult.Unknown(doubt, result.Elapsed);
    }

    /// <summary>The constants that were declared at the time.</summary>
    public (string Name, Sort Sort)[] Constants { get; }

    public SolveResult Result { get; }

    /// <summary>After sat: a value for each constant. One that no assertion speaks of is empty, zero or false.</summary>
    public Model Model => field ??= new(
        Values(Sort.Word, context.Model.Words, Word.Empty),
        Values(Sort.Number, context.Model.Integers, 0),
        Values(Sort.Truth, context.Model.Booleans, false));

    /// <summary>The constants that <see cref="Model"/> has values for.</summary>
    public HashSet<(string Name, Sort Sort)> Valued => field ??= [.. Constants.Where(each => each.Sort != Sort.Language)];

    /// <summary>After unsat: named assertions and assumptions that contradict the rest.</summary>
    public IEnumerable<Assertion> Core(CancellationToken cancellation)
    {
        var core = context.Core(cancellation).ToHashSet();
        var tracked = assertions.Where(each => each.IsAssumed || each.Names.Any());
        var blamed = tracked.Where(each => each.Formula is not null && core.Contains(each.Formula));

        // Of several with the same formula the last is named, which is an assumption if any is.
        return blamed.Reverse().DistinctBy(each => each.Formula).Reverse();
    }

    /// <summary>The problem that is read from a script of the declarations, the assertions and then the assumptions.</summary>
    public Problem AsScript()
    {
        var formulas = assertions.Select(each => each.Formula).OfType<Constraint>();
        var names = Constants.ToLookup(each => each.Sort, each => each.Name);
        return new(formulas.SelectMany(new Conjuncts().Of), names[Sort.Word], names[Sort.Number], names[Sort.Truth]);
    }

    private SolveResult Check(Assertion[] assumptions, CancellationToken cancellation)
    {
        try
        {
            return context.Check(assumptions.Select(each => each.Formula).OfType<Constraint>(), cancellation);
        }
        catch (OutOfMemoryException)
        {
            return SolveResult.Unknown("memory limit");
        }
    }

    private IEnumerable<KeyValuePair<string, T>> Values<T>(Sort sort, IReadOnlyDictionary<string, T> found, T otherwise) => Constants
        .Where(constant => constant.Sort == sort)
        .Select(constant => KeyValuePair.Create(constant.Name, found.GetValueOrDefault(constant.Name, otherwise)));
}
