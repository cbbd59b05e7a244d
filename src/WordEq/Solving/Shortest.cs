using System.Numerics;

namespace WordEq.Solving;

/// <summary>Finds a length-minimal solution by asking for shorter and shorter ones.</summary>
internal static class Shortest
{
    public static SolveResult IfAsked(Problem problem, SolveResult first, SolveOptions options, Pipeline pipeline) =>
        options.Shortest && first.Status == Status.Sat ? Improve(problem, first, pipeline) : first;

    private static SolveResult Improve(Problem problem, SolveResult first, Pipeline pipeline)
    {
        var (best, size) = (first, problem.SolutionLength());

        // The first solution is often the shortest, which one question shows. After that the range is halved.
        for (BigInteger least = 0, length = LengthOf(best), bound = length - 1; least < length; bound = (least + length - 1) / 2)
        {
            var shorter =
                problem.WithConstraints([.. problem.Constraints, new LinearConstraint(size, Relation.AtMost, LinearSum.Of(bound))]);
            var result = pipeline.Run(shorter);
            if (result.Status == Status.Unknown)
            {
                return best with { IsShortest = false, Reason = result.Reason, Elapsed = result.Elapsed };
            }

            (best, least) = result.Status == Status.Sat ? (result, least) : (best, bound + 1);
            length = LengthOf(best);
        }

        return best with { IsShortest = true, Elapsed = pipeline.Budget.Elapsed };

        BigInteger LengthOf(SolveResult result) =>
            size.Lengths.Aggregate(size.Constant, (sum, each) => sum + (each.Value * result.Model![each.Key].Length));
    }
}
