using System.Numerics;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Functions of z3 that the standard ones can express.</summary>
internal sealed class Abbreviations(NodePool pool)
{
    public static bool Has(string name) => name is "iff" or "equiv" or "rem" or "at-most" or "at-least" or "pble" or "pbge" or "pbeq";

    /// <param name="name">The function.</param>
    /// <param name="arguments">Its arguments, and then its indices.</param>
    /// <returns>Null if it does not take them.</returns>
    public FormulaNode? Expand(string name, FormulaNode[] arguments)
    {
        int truths = arguments.TakeWhile(each => each is Constraint).Count();
        var (conditions, numbers) = (arguments[..truths], arguments[truths..]);
        bool hasIndices = truths > 0 && Array.TrueForAll(numbers, each => each is LinearSum { IsConstant: true });
        return (name, numbers) switch
        {
            ("iff" or "equiv", []) when truths > 1 => pool.Apply(Operator.Equal, conditions),
            ("rem", [IntegerTerm dividend, IntegerTerm divisor]) when truths == 0 => Remainder(dividend, divisor),
            ("at-most" or "at-least", [var bound]) when hasIndices =>
                pool.Apply(RelationOf(name), Total(conditions, conditions.Select(_ => Number(1))), bound),
            ("pble" or "pbge" or "pbeq", [var bound, .. var weights]) when hasIndices && weights.Length == truths =>
                pool.Apply(RelationOf(name), Total(conditions, weights), bound),
            _ => null,
        };
    }

    private static Operator RelationOf(string name) =>
        name switch { "at-most" or "pble" => Operator.AtMost, "at-least" or "pbge" => Operator.AtLeast, _ => Operator.Equal };

    private LinearSum Number(BigInteger number) => pool.Share(LinearSum.Of(number));

    private FormulaNode Total(FormulaNode[] conditions, IEnumerable<FormulaNode> weights) =>
        pool.Apply(Operator.Add, [.. conditions.Zip(weights, (counts, weight) => pool.Apply(Operator.If, counts, weight, Number(0)))]);

    /// <summary>It has the sign of the divisor.</summary>
    private FormulaNode Remainder(FormulaNode dividend, FormulaNode divisor)
    {
        var rest = pool.Apply(Operator.Modulo, dividend, divisor);
        return pool.Apply(Operator.If, pool.Apply(Operator.AtLeast, divisor, Number(0)), rest, pool.Apply(Operator.Subtract, rest));
    }
}
