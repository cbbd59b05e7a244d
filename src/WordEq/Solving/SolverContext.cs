using WordEq.Limits;
using WordEq.Problems;
using WordEq.Solving;

namespace WordEq;

/// <summary>
/// A stack of assertions that is checked again and again, as in an SMT solver. A check builds on the model and the lemmas of the
/// earlier ones. Variables need no declaration. For one thread at a time.
/// </summary>
/// <param name="options">How each check is made.</param>
public sealed class SolverContext(SolveOptions? options = null)
{
    private readonly List<(Constraint Constraint, bool IsTracked)> assertions = [];
    private readonly Stack<int> assertionsBeforePush = [];
    private IncrementalSolver solver = new();

    // The last check, for as long as the assertions stay as they were.
    private LastCheck? last;

    /// <summary>How each check is made. The limits hold for each check, and for each search for a core, by itself.</summary>
    public SolveOptions Options { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = options ?? new();

    /// <summary>The number of pushes that are not yet popped.</summary>
    public int Depth => assertionsBeforePush.Count;

    /// <summary>The assertions that stand, oldest first.</summary>
    public IReadOnlyList<Constraint> Assertions => [.. assertions.Select(each => each.Constraint)];

    /// <summary>The solution that the last check found. It has a value for each variable of the assertions and assumptions.</summary>
    /// <exception cref="InvalidOperationException">The last check was not sat, or the assertions have changed since.</exception>
    public Model Model => Last(Status.Sat).Result.Model!;

    /// <summary>Adds a constraint, until the level is popped.</summary>
    /// <param name="constraint">The constraint.</param>
    /// <param name="tracked">Whether cores name it. If not, they take it for granted, and are found sooner.</param>
    public void Assert(Constraint constraint, bool tracked = true)
    {
        ArgumentNullException.ThrowIfNull(constraint);
        assertions.Add((constraint, tracked));
        last = null;
    }

    /// <summary>Starts a level.</summary>
    public void Push()
    {
        assertionsBeforePush.Push(assertions.Count);
        last = null;
    }

    /// <summary>Ends so many levels, and takes back what was asserted in them.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are not so many.</exception>
    public void Pop(int levels = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(levels);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(levels, Depth);
        for (int popped = 0; popped < levels; popped++)
        {
            int kept = assertionsBeforePush.Pop();
            assertions.RemoveRange(kept, assertions.Count - kept);
        }

        last = null;
    }

    /// <summary>Ends all levels, and takes back all assertions.</summary>
    public void Clear()
    {
        Pop(Depth);
        assertions.Clear();
        solver = new();
    }

    /// <summary>Decides the assertions together with some assumptions, which hold for this check only.</summary>
    /// <exception cref="ArgumentException">A name is used for variables of two sorts.</exception>
    public SolveResult Check(params IEnumerable<Constraint> assumptions) => Check(assumptions, CancellationToken.None);

    /// <inheritdoc cref="Check(IEnumerable{Constraint})"/>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was cancelled.</exception>
    public SolveResult Check(IEnumerable<Constraint> assumptions, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(assumptions);
        last = null;
        var pipeline = new Pipeline(Options.Strategy, Options.StartRun(cancellation, solver.Budget));
        List<(Constraint Constraint, bool IsTracked)> given = [.. assertions, .. assumptions.Select(each => (each, true))];
        var constraints = given.ConvertAll(each => each.Constraint);
        var outcome = solver.Check(constraints, pipeline);
        var blamed = outcome.Core?.ToHashSet();
        var suspects = given.Where(each => outcome.Status == Status.Unsat && each.IsTracked && blamed?.Contains(each.Constraint) != false);
        var result = pipeline.ResultOf(outcome);
        last = new(
            Options.Shortest ? Shortest.IfAsked(new(constraints), result, Options, pipeline) : result,
            constraints,
            pipeline,
            [.. given.Where(each => !each.IsTracked).Select(each => each.Constraint)],
            [.. suspects.Select(each => each.Constraint).Distinct()]);
        return last.Result;
    }

    /// <summary>
    /// Some of the tracked assertions and of the assumptions, which have no solution together with the untracked assertions. None of
    /// them can be left out, unless the problem without it is hard to decide.
    /// </summary>
    /// <exception cref="InvalidOperationException">The last check was not unsat, or the assertions have changed since.</exception>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was cancelled.</exception>
    public IReadOnlyList<Constraint> Core(CancellationToken cancellation = default)
    {
        var check = Last(Status.Unsat);
        if (check.Core is null)
        {
            var pipeline = new Pipeline(Options.Strategy, (Options with { Threads = 1 }).StartRun(cancellation));
            var groups = check.Suspects.ConvertAll(Constraint[] (suspect) => [suspect]);
            var needed = new CoreSearch(new(), pipeline, Tuning.WorkPerCoreTrial).Needed(check.Untracked, groups);
            check.Core = [.. needed.Select(index => check.Suspects[index])];
        }

        return check.Core;
    }

    /// <summary>After sat: goes on to the best solution, within what is left of the limits of that check.</summary>
    /// <param name="objectives">The check must have had the mention of each.</param>
    /// <param name="areIndependent">If not, each is optimised among the solutions that are best for those before it.</param>
    internal (Optimum[] Optima, SolveResult Result) Optimise(Objective[] objectives, bool areIndependent)
    {
        var (result, given, pipeline, _, _) = Last(Status.Sat);
        var optimiser = new Optimiser(new(given), added => solver.Check([.. given, .. added], pipeline), pipeline);
        var optima = areIndependent ? Array.ConvertAll(objectives, objective => optimiser.InTurn([objective], result.Model!)[0])
            : optimiser.InTurn(objectives, result.Model!);
        return (optima, pipeline.ResultOf(Outcome.Sat(optima[0].Model)));
    }

    private LastCheck Last(Status status) => last?.Result.Status == status
        ? last
        : throw new InvalidOperationException($"This needs a check with the answer {status} for the current assertions.");

    private sealed record LastCheck(
        SolveResult Result, List<Constraint> Given, Pipeline Pipeline, List<Constraint> Untracked, List<Constraint> Suspects)
    {
        public IReadOnlyList<Constraint>? Core { get; set; }
    }
}
