using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Kernel;

// Powers with an unknown exponent. Each becomes a block, which is open if its base has a variable.
internal sealed partial class Lowering
{
    // What is demanded of exponents, and of the lengths of words whose copies a regular constraint counts.
    private readonly List<PolynomialConstraint> powerConstraints = [];

    // A block's exponent has no negative summand, so one such as n - 1 gets a parameter of its own.
    private readonly Dictionary<Polynomial, Polynomial> namedExponents = [];

    private int NextParameter => (2 * problem.IntegerVariables.Length) + namedExponents.Count;

    private int[] UnknownPower(int[] word, LinearSum exponent)
    {
        if (form != PowerForm.Block)
        {
            throw new CaseTooLargeException("recompression does not take unknown exponents; use the strategy auto or guided");
        }

        if (word.Any(rigid.Contains))
        {
            throw new CaseTooLargeException("a power with an unknown exponent has a letter outside the alphabet");
        }

        var count = Natural(Lower(exponent));
        if (word is [])
        {
            return word;
        }

        return [table.Power(word.Any(IsTooDeep) ? Define(word) : word, count)];
    }

    private Polynomial Natural(Polynomial exponent)
    {
        if (exponent.IsNatural)
        {
            return exponent;
        }

        if (namedExponents.TryAdd(exponent, Polynomial.Unknown(NextParameter)))
        {
            powerConstraints.Add(new(namedExponents[exponent] - exponent, Sign.Zero));
        }

        return namedExponents[exponent];
    }
}
