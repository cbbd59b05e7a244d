using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Only the search knows named counts, so a conjunction with them passes the stages in between. Those get a short turn on the problem
/// without them: that may be refuted, or have a model whose words will do.
/// </summary>
internal sealed class TallyStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasCounts && problem.NamedCounts.Any();

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var early = rest.WantsProof ? null : rest.Budget.Within(Tuning.WorkWithoutCounts, () => SolveWithoutCounts(problem, rest));
        return early is { Status: not Status.Unknown } ? early : new SearchStage().Solve(problem, rest);
    }

    private static Outcome SolveWithoutCounts(Problem problem, Pipeline rest)
    {
        List<Constraint> others = [.. problem.Constraints.Except(problem.NamedCounts)];
        var outcome = rest.Solve(problem.WithConstraints(others));
        if (outcome.Model is not { } model)
        {
            return outcome.WithCore(outcome.Core ?? others);
        }

        // With the words and the exponents fixed, only the other integers are left to find.
        Dictionary<string, BigInteger> numbers = new([
            .. problem.WordVariables.Select(name => KeyValuePair.Create(name, model[name].Length)),
            .. problem.ExponentVariables.Select(name => KeyValuePair.Create(name, model.Integers[name])),
            .. problem.NamedCounts.Select(count => KeyValuePair.Create(count.Name, model.Evaluate(count.Word).CountOf(count.Letter)))]);
        var linear = others.OfType<LinearConstraint>().Select(each => each.With(numbers));
        if (rest.Solve(new(linear, [], problem.IntegerVariables)).Model is not { } integers)
        {
            return Outcome.Unknown(null);
        }

        var values = problem.IntegerVariables.ToDictionary(name => name, name => numbers.GetValueOrDefault(name, integers.Integers[name]));
        return Outcome.Sat(model.WithValues(model.Words, values, []));
    }
}
