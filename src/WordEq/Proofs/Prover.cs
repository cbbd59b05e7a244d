using WordEq.Limits;
using WordEq.Proofs;
using WordEq.Solving;

namespace WordEq;

/// <summary>Solves, and backs an <c>unsat</c> with a proof that <see cref="Evidence"/> verifies.</summary>
public static class Prover
{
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
        var pipeline = new Pipeline(options.Strategy, options.StartRun(cancellation));
        return Shortest.IfAsked(problem, Run(problem, proof, pipeline), options, pipeline);
    }

    internal static SolveResult Run(Problem problem, TextWriter proof, Pipeline pipeline)
    {
        var outcome = (pipeline with { WantsProof = true }).DecideWithinLimits(problem);
        if (outcome.Status != Status.Unsat)
        {
            return pipeline.ResultOf(outcome);
        }

        string? obstacle = outcome.Proof is { } disproof ? Write(problem, disproof, proof, pipeline) : outcome.Reason;
        return pipeline.ResultOf(outcome with { Reason = obstacle is null ? null : $"no proof was written: {obstacle}" });
    }

    /// <returns>The limit that cut the proof short, if any.</returns>
    private static string? Write(Problem problem, Disproof disproof, TextWriter proof, Pipeline pipeline)
    {
        try
        {
            using var scope = ArithmeticScope.Of(pipeline.Budget);
            var defined = disproof as WithDefinedLanguages;
            (problem, disproof) = (defined?.Problem ?? problem, defined?.Rest ?? disproof);
            int version = disproof is ClauseRefutation ? ClauseWriter.Version : ConjunctionWriter.VersionOf(disproof);

            // Version 1 speaks only of equations and linear constraints, which have no languages.
            proof.Write($"wordeq proof {version}\n{(defined is not null && version > 1 ? "languages\n" : "")}");
            if (disproof is ClauseRefutation refutation)
            {
                new ClauseWriter(refutation, pipeline, proof).Write();
            }
            else
            {
                ConjunctionWriter.Write(problem, disproof, pipeline.Workspace, proof);
            }

            proof.Write("end\n");
            return null;
        }
        catch (LimitReachedException limit)
        {
            return limit.Message;
        }
    }
}
