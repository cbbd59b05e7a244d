using System.Numerics;
using WordEq.Arithmetic;

namespace WordEq.Smt;

/// <summary>The variables of a formula as unknowns of the simplex: an integer is itself, and a word is its length.</summary>
internal sealed class Unknowns(BoundedSimplex simplex)
{
    private readonly Dictionary<string, int> words = [];
    private readonly Dictionary<string, int> integers = [];
    private readonly Dictionary<int, (string Name, bool IsWord)> names = [];
    private readonly NumberSet naturals = new();

    /// <summary>Those of a linear sum.</summary>
    public static int[] In(Polynomial sum) => Array.ConvertAll(sum.Summands.ToArray(), summand => summand.Monomial.First);

    public int Of(string name, bool isWord, bool isNatural = false)
    {
        if (Find(name, isWord) is not { } unknown)
        {
            (isWord ? words : integers)[name] = unknown = simplex.NewUnknown(isWord || isNatural);
            names[unknown] = (name, isWord);
            if (isWord || isNatural)
            {
                naturals.Add(unknown);
            }
        }

        return unknown;
    }

    public int? Find(string name, bool isWord) => (isWord ? words : integers).TryGetValue(name, out int unknown) ? unknown : null;

    public string NameOf(int unknown) => names[unknown].Name;

    /// <summary>Whether the signs show that it is never negative.</summary>
    public bool IsNatural(Polynomial value) => value.Constant.Sign >= 0 && HasOnlyNaturals(value, sign: 1);

    /// <summary>Whether each unknown of a linear sum is natural, and has a coefficient of this sign.</summary>
    public bool HasOnlyNaturals(Polynomial sum, int sign)
    {
        foreach (var (monomial, coefficient) in sum.Summands)
        {
            if (coefficient.Sign != sign || !naturals.Contains(monomial.First))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The integers, among these unknowns, that were made as naturals. Only the simplex knows that of them.</summary>
    public IEnumerable<int> NaturalIntegers(IEnumerable<int> among) => among.Where(each => naturals.Contains(each) && !names[each].IsWord);

    public Polynomial Lower(LinearSum sum)
    {
        var value = Polynomial.Of(sum.Constant);
        foreach (var (name, coefficient) in sum.LengthSummands)
        {
            value = value.Plus(Polynomial.Unknown(Of(name, isWord: true)), coefficient);
        }

        foreach (var (name, coefficient) in sum.IntegerSummands)
        {
            value = value.Plus(Polynomial.Unknown(Of(name, isWord: false)), coefficient);
        }

        return value;
    }

    public LinearSum Raise(Polynomial value)
    {
        var sum = LinearSum.Of((BigInteger)value.Constant);
        foreach (var (monomial, coefficient) in value.Summands)
        {
            var (name, isWord) = names[monomial.First];
            sum += (BigInteger)coefficient * (isWord ? LinearSum.LengthOf(name) : LinearSum.Variable(name));
        }

        return sum;
    }
}
