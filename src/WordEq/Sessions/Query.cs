using WordEq.Formats;
using WordEq.Problems;
using WordEq.Solving;

namespace WordEq.Sessions;

/// <summary>One check of the assertions, and its answer. It is of use for as long as they stay as they were.</summary>
internal sealed class Query
{
    private readonly AssertionStack stack;
    private readonly SolverContext context;
    private readonly Assertion[] assumptions;

    // With the priority pareto: for each point that was given before, that some objective is better than there.
    private readonly Constraint[] front;
    private readonly bool isPareto;

    /// <param name="stack">What is asked.</param>
    /// <param name="assumptions">They hold for this query only.</param>
    /// <param name="context">Has what earlier queries have learned.</param>
    /// <param name="priority">How objectives are ranked: lex, box or pareto.</param>
    /// <param name="previous">The query before, if the stack has not changed since.</param>
    /// <param name="cancellation">Ends the check.</param>
    public Query(
        AssertionStack stack,
        Assertion[] assumptions,
        SolverContext context,
        string priority,
        Query? previous,
        CancellationToken cancellation)
    {
        (this.stack, this.assumptions, this.context) = (stack, assumptions, context);
        var objectives = stack.Objectives;
        isPareto = priority == "pareto" && objectives.Length > 1;
        front = isPareto && previous is { isPareto: true } && previous.Assumed.SequenceEqual(Assumed) ? previous.FrontAfter() : [];
        try
        {
            Result = Check(objectives, cancellation);
            if (Result.Status == Status.Sat && objectives is not [])
            {
                (Optima, Result) = context.Optimise(objectives, areIndependent: priority == "box");
            }
        }
        catch (OutOfMemoryException)
        {
            Result = SolveResult.Unknown("memory limit");
        }

        if (Result.Status == Status.Sat && FindDoubt() is { } doubt)
        {
            Result = SolveResult.Unknown(doubt, Result.Elapsed);
        }
    }

    public SolveResult Result { get; }

    /// <summary>What is known of each objective, if a solution was found. That may be so although the answer is unknown.</summary>
    public Optimum[] Optima { get; private set; } = [];

    public bool HasModel => Result.Status == Status.Sat || Optima is not [];

    /// <summary>The constants that were declared when the model was chosen.</summary>
    public (string Name, Sort Sort)[] Constants { get; private set; } = [];

    public IEnumerable<DeclaredFunction> Functions => stack.Declarations.Functions;

    /// <summary>The constants that <see cref="Model"/> has values for.</summary>
    public HashSet<(string Name, Sort Sort)> Valued { get; private set; } = [];

    /// <summary>The chosen model. A constant that no assertion speaks of is empty, zero or false.</summary>
    public Model Model { get; private set; } = Model.Empty;

    /// <summary>Whether it is unsat only because the Pareto front has no further point.</summary>
    public bool EndsFront => front is not [];

    public IEnumerable<Assertion> Assertions => stack.Assertions.Concat(assumptions);

    private IEnumerable<Constraint> Assumed => assumptions.Select(each => each.Formula).OfType<Constraint>();

    private (Model? Found, int Names) Chosen { get; set; }

    /// <summary>Takes the model that is best for this objective, with values for the constants that are declared by now.</summary>
    public void ChooseModel(int objective)
    {
        var found = Optima is [] ? Result.Model! : Optima[objective].Model;
        if (Chosen == (found, stack.Declarations.Count))
        {
            return;
        }

        (Chosen, Constants) = ((found, stack.Declarations.Count), [.. stack.Declarations.Constants]);
        Valued = [.. Constants.Where(each => each.Sort != Sort.Language)];
        Model = found.WithValues(
            Values(Sort.Word, found.Words, Word.Empty), Values(Sort.Number, found.Integers, 0), Values(Sort.Truth, found.Booleans, false));
    }

    /// <summary>After unsat: named assertions and assumptions that contradict the rest.</summary>
    public IEnumerable<Assertion> Core(CancellationToken cancellation)
    {
        var core = context.Core(cancellation).ToHashSet();
        var tracked = Assertions.Where(each => each.IsAssumed || each.Names.Any());
        var blamed = tracked.Where(each => each.Formula is not null && core.Contains(each.Formula));

        // Of several with the same formula the last is named, which is an assumption if any is.
        return blamed.Reverse().DistinctBy(each => each.Formula).Reverse();
    }

    /// <summary>The problem that is read from a script of the declarations, the assertions and then the assumptions.</summary>
    public Problem AsScript() => stack.AsProblem(assumptions).WithObjectives(stack.Objectives);

    private SolveResult Check(Objective[] objectives, CancellationToken cancellation)
    {
        // What the context has learned outlives a pop, so one level serves all queries in turn.
        context.Pop(context.Depth);
        context.Push();
        foreach (var assertion in stack.Assertions.Where(each => each.Formula is not null))
        {
            context.Assert(assertion.Formula!, tracked: assertion.Names.Any());
        }

        foreach (var constraint in objectives.Select(objective => objective.Mention).Concat(front))
        {
            context.Assert(constraint, tracked: false);
        }

        return context.Check(Assumed, cancellation);
    }

    /// <summary>Why a solution does not make the answer sat.</summary>
    private string? FindDoubt()
    {
        // Without what is beyond us, only unsat carries over.
        if (stack.FindObstacle(assumptions) is { } obstacle)
        {
            Optima = [];
            return obstacle.Message;
        }

        return isPareto && Array.Exists(Optima, each => each.IsUnbounded) ? "an objective is unbounded, so it gives no Pareto point"
            : Array.Find(Optima, each => each.Doubt is not null)?.Doubt;
    }

    /// <summary>What is best in turn among the solutions that no point dominates is a new point. After unsat, z3 starts again.</summary>
    private Constraint[] FrontAfter() => Result.Status switch
    {
        Status.Sat => [.. front, Constraint.Any(Optima.Select(optimum => optimum.Better))],
        Status.Unknown => front,
        _ => [],
    };

    private IEnumerable<KeyValuePair<string, T>> Values<T>(Sort sort, IReadOnlyDictionary<string, T> found, T otherwise) => Constants
        .Where(constant => constant.Sort == sort)
        .Select(constant => KeyValuePair.Create(constant.Name, found.GetValueOrDefault(constant.Name, otherwise)));
}
