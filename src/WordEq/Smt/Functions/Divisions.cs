using static WordEq.Relation;

namespace WordEq.Smt;

/// <summary><c>div</c> and <c>mod</c> by an unknown or by zero. By zero, each is an unknown function of the dividend.</summary>
internal sealed class Divisions(Definitions definitions, Products products)
{
    private readonly Dictionary<Key, (LinearSum Quotient, LinearSum Remainder)> results = [];
    private readonly Calls quotients = new(definitions, DeclaredFunction.QuotientByZero);
    private readonly Calls remainders = new(definitions, DeclaredFunction.RemainderByZero);

    /// <summary>If it is true, a division by zero has the value that a model need not list. Null before the first division.</summary>
    public Literal? AreUsual { get; private set; }

    public (LinearSum Quotient, LinearSum Remainder) Of(LinearSum dividend, LinearSum divisor)
    {
        var key = new Key([definitions.KeyOf(dividend), definitions.KeyOf(divisor)]);
        return results.TryGetValue(key, out var known) ? known : results[key] = Define(dividend, divisor);
    }

    private (LinearSum Quotient, LinearSum Remainder) Define(LinearSum dividend, LinearSum divisor)
    {
        var byZero = (Quotient: ByZero(quotients, dividend, usual: 0), Remainder: ByZero(remainders, dividend, usual: dividend));
        if (divisor.IsConstant)
        {
            return byZero;
        }

        var (quotient, remainder) = (definitions.NewInteger(), definitions.NewInteger());
        Literal[] euclid = [Is(dividend, Equal, products.Of(divisor, quotient) + remainder), Is(remainder, AtLeast, 0)];
        var definition = definitions.Define([quotient, remainder]);
        definition.Application = new(this, [dividend, divisor], [quotient, remainder]);
        definition.Demand(definitions.OneOf(
            [Is(divisor, Greater, 0), Is(remainder, Less, divisor), .. euclid],
            [Is(divisor, Less, 0), Is(remainder, Less, 0 - divisor), .. euclid],
            [Is(divisor, Equal, 0), Is(quotient, Equal, byZero.Quotient), Is(remainder, Equal, byZero.Remainder)]));
        return (quotient, remainder);
    }

    private Literal Is(LinearSum left, Relation relation, LinearSum right) => definitions.Is(left, relation, right);

    private LinearSum ByZero(Calls calls, LinearSum dividend, LinearSum usual)
    {
        var areUsual = AreUsual ??= definitions.Circuit.NewLiteral();
        return (LinearSum)calls.ResultFor(
            [dividend, LinearSum.Of(0)],
            (result, definition) => definition.Demand(definitions.Circuit.Or(definitions.Equal(result, usual), !areUsual)));
    }
}
