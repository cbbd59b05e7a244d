using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>Finds a length-minimal solution by asking for shorter and shorter ones.</summary>
internal static class Shortest
{
    /// <summary>If the problem has objectives, these come first, and the solution is the shortest of those that are best.</summary>
    public static SolveResult IfAsked(Problem problem, SolveResult first, SolveOptions options, Pipeline pipeline)
    {
        if (first.Status != Status.Sat || problem.Objectives is not [_, ..] objectives)
        {
            return options.Shortest && first.Status == Status.Sat ? Improve(problem, problem.SolutionLength(), first, pipeline) : first;
        }

        var start = Decide([.. objectives.Select(objective => objective.Mention)]);
        if (start.Model is null)
        {
            return Unfinished(first, $"not proved optimal: {start.Reason}");
        }

        var optima = new Optimiser(problem, Decide, pipeline).InTurn(objectives, start.Model);
        var best = pipeline.ResultOf(Outcome.Sat(optima[^1].Model));
        if (Array.Find(optima, optimum => !optimum.IsReached) is { } open)
        {
            string reason = open.IsUnbounded ? $"not optimal: {open.Objective.Name} is unbounded" : $"not proved optimal: {open.Doubt}";
            return Unfinished(best, reason);
        }

        return options.Shortest ? Improve(With(optima.Select(each => each.AsGood)), problem.SolutionLength(), best, pipeline) : best;

        Problem With(IEnumerable<Constraint> added) => problem.WithConstraints([.. problem.Constraints, .. added]);

        Outcome Decide(List<Constraint> added) => pipeline.DecideWithinLimits(With(added));

        SolveResult Unfinished(SolveResult result, string reason) =>
            result with { Reason = reason, IsShortest = options.Shortest ? false : null };
    }

    private static SolveResult Improve(Problem problem, LinearSum size, SolveResult first, Pipeline pipeline)
    {
        var best = first;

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
            size.Lengths.Aggregate(size.Constant, (sum, each) => sum + each.Value.Times(result.Model![each.Key].Length));
    }
}
