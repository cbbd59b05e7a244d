using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// The moves when only constraints are left, and the solution of their linear relaxation does not meet them. There is
/// none if the relaxation itself is too hard.
/// </summary>
internal static class IntegerSchedule
{
    public static IEnumerable<Move> Moves(State state, Workspace workspace)
    {
        Release.Solve(workspace, state, state.Constraints, out var values);
        var violated = state.Constraints
            .Where(each => each.Sign == Sign.NonZero && each.Value.Evaluate(values.GetValueOrDefault).IsZero)
            .Where(each => !state.Implies(new(each.Value - 1, Sign.NonNegative)) && !state.Implies(new(-each.Value - 1, Sign.NonNegative)))
            .Select(Move (each) => new NonZeroSplit(each.Value));
        var products = state.Constraints.SelectMany(each => each.Value.Summands.ToArray())
            .Where(summand => !summand.Monomial.IsLinear)
            .Select(summand => IntegerSplit.OnParameter(summand.Monomial.Factors.First(Symbol.IsParameter)));
        return violated.Concat(products).Take(1);
    }
}
