using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Proofs;
using WordEq.Search;

namespace WordEq;

/// <summary>Solves, and backs an <c>unsat</c> with a proof that <see cref="Evidence"/> verifies.</summary>
public static class Prover
{
    // Some tenths of a second.
    private const long WorkForPlainPart = 20_000_000;

    /// <summary>As <see cref="Solver.Solve"/>. The limits cover writing the proof too.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="proof">
    /// Receives the proof if the answer is unsat, and nothing if it is sat. If the result has a <see cref="SolveResult.Reason"/>,
    /// what was written is no proof.
    /// </param>
    /// <param name="options">The strategy and the limits.</param>
    /// <param name="cancellation">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static SolveResult Solve(
        Problem problem, TextWriter proof, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(proof);
        options ??= new();
        var workspace = options.StartRun(cancellation);
        return Shortest.IfAsked(problem, Run(problem, proof, options.Strategy, workspace), options, workspace);
    }

    internal static SolveResult Run(Problem problem, TextWriter proof, Strategy strategy, Workspace workspace) =>
        Solver.UnderLimits(workspace, () =>
    {
        if (!problem.IsPlain)
        {
            var verdict = Solver.Decide(problem, strategy, workspace);
            return verdict.Status != Status.Unsat ? verdict : ProvePlainPart(problem, proof, strategy, workspace) ?? verdict with
            {
                Reason = "no proof was written: proofs have no rules for regular constraints, disequalities and formulas",
            };
        }

        var divided = Solver.DivisionOf(problem, strategy, workspace)?.Solve();
        if (divided is { Status: not Status.Unsat })
        {
            return divided;
        }

        // The special case for one variable refutes by fingerprints, which leave no proof, so the searchers run here in any case.
        var needed = divided?.Core?.ToHashSet();
        var core = needed is null ? problem : problem.WithConstraints(problem.Constraints.Where(needed.Contains));
        var result = Solver.Search(core, strategy, workspace, out var searcher);
        try
        {
            if (result.Status == Status.Unsat)
            {
                ProofWriter.Write(problem, core, searcher, workspace, proof);
            }

            return result;
        }
        catch (LimitReachedException limit)
        {
            return result with { Reason = $"no proof was written: {limit.Message}" };
        }
    });

    /// <summary>A refutation of the equations and the linear constraints is one of the whole problem.</summary>
    private static SolveResult? ProvePlainPart(Problem problem, TextWriter proof, Strategy strategy, Workspace workspace)
    {
        var budget = workspace.Budget;
        long outer = budget.MaxWork;
        budget.MaxWork = Math.Min(outer, (4 * budget.Work) + WorkForPlainPart);
        var result = Run(problem.PlainPart(), proof, strategy, workspace);
        budget.MaxWork = outer;
        return result.Status == Status.Unsat ? result : null;
    }
}
