using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>Asks for cheaper solutions in growing steps until there is none, and then halves the range that is left.</summary>
/// <param name="problem">What every solution meets.</param>
/// <param name="decide">Decides it together with some more constraints, and checks the model.</param>
/// <param name="pipeline">Has the budget, and decides other questions.</param>
internal sealed class Optimiser(Problem problem, Func<List<Constraint>, Outcome> decide, Pipeline pipeline)
{
    /// <summary>
    /// Optimises each objective among the solutions that are best for those before it. After one that has no proved optimum, the
    /// others only get their values. All have the same model.
    /// </summary>
    /// <param name="objectives">The most important is first.</param>
    /// <param name="first">A model that has been checked with their mentions.</param>
    public Optimum[] InTurn(Objective[] objectives, Model first)
    {
        // Every model must have values for all objectives.
        List<Constraint> settled = [.. objectives.Select(objective => objective.Mention)];
        var optima = new List<Optimum>();
        foreach (var objective in objectives)
        {
            var start = At(objective, optima is [.., var previous] ? previous.Model : first);
            optima.Add(optima.TrueForAll(each => each.IsReached) ? Improve(start, settled) : start);
            settled.Add(optima[^1].AsGood);
        }

        return [.. optima.Select(optimum => optimum with { Model = optima[^1].Model })];
    }

    // The model has been checked with the mention of the objective, so this takes no more than that did, and needs no limit.
    private static Optimum At(Objective objective, Model model) => new(objective, model, model.ValueOf(objective.Cost));

    private Optimum Improve(Optimum best, List<Constraint> settled)
    {
        var step = BigInteger.One;
        for (int round = 0; !best.IsReached; round++)
        {
            if (best.Least is null && step.GetBitLength() > Tuning.MaxBitsOfImprovement)
            {
                return best with { Doubt = "an objective may be unbounded" };
            }

            var bound = best.Least is { } least ? (least + best.Cost - 1) >> 1 : best.Cost - step;
            var outcome = decide([.. settled, best.Objective.Cost <= LinearSum.Of(bound)]);
            if (outcome.Status == Status.Unknown)
            {
                return best with { Doubt = outcome.Reason };
            }

            if (outcome.Status == Status.Unsat)
            {
                best = best with { Least = bound + 1 };
                continue;
            }

            var before = best.Model;
            best = At(best.Objective, outcome.Model!) with { Least = best.Least };
            if (best.Least is not null)
            {
                continue;
            }

            bool isSmall = round < Tuning.SmallImprovements;
            if (isSmall
                && new Pumping(problem.WithConstraints([.. problem.Constraints, .. settled]), before, best, pipeline).ShowsUnbounded())
            {
                return best with { IsUnbounded = true };
            }

            step *= isSmall ? 2 : step;
        }

        return best;
    }
}
