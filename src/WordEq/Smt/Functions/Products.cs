using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;
using static WordEq.Relation;

namespace WordEq.Smt;

/// <summary>
/// Products of unknowns, by incremental linearisation. Each is a fresh integer. The sign of (x - a)(y - b) is linear in x, y and their
/// product, and that tangent is demanded around zero at once, and at each point (a, b) where a candidate has the product wrong.
/// </summary>
internal sealed class Products(Definitions definitions)
{
    private readonly Dictionary<(Polynomial, Polynomial), LinearSum> results = [];
    private readonly List<Product> all = [];

    // The unknowns, in ascending order, of which an unknown is the product.
    private readonly Dictionary<int, int[]> factorsOf = [];

    /// <summary>Each bounds all factors, the first most tightly. Left alone, the search may run off past all small models.</summary>
    public Literal[] AreSmall { get; private set; } = [];

    public LinearSum Of(LinearSum left, LinearSum right)
    {
        if (left.IsConstant || right.IsConstant)
        {
            return left.IsConstant ? left.Constant * right : right.Constant * left;
        }

        var (one, other) = (definitions.Lower(left), definitions.Lower(right));
        if (one.Summands.Length * other.Summands.Length > Tuning.MaxSummandsOfProduct)
        {
            return Shared(left, right);
        }

        // Multiplied out, equal polynomials are equal sums. The product as it was written knows more about its sign.
        var expanded = (left.Constant * right) + (right.Constant * left) - LinearSum.Of(left.Constant.Times(right.Constant));
        foreach (var (first, times) in one.Summands)
        {
            foreach (var (second, otherTimes) in other.Summands)
            {
                expanded += (BigInteger)(times * otherTimes) * Monomial([.. FactorsOf(first.First), .. FactorsOf(second.First)]);
            }
        }

        bool areMonomials = one.Summands.Length + other.Summands.Length == 2 && left.Constant.IsZero && right.Constant.IsZero;
        return areMonomials ? expanded : Shared(left, right, expanded);
    }

    private int[] FactorsOf(int unknown) => factorsOf.GetValueOrDefault(unknown) ?? [unknown];

    private LinearSum SumOf(int unknown) => definitions.Circuit.Unknowns.Raise(Polynomial.Unknown(unknown));

    private LinearSum Monomial(int[] factors)
    {
        Array.Sort(factors);
        var product = SumOf(factors[0]);
        for (int count = 2; count <= factors.Length; count++)
        {
            definitions.Budget.Spend(20 + count);
            product = Shared(product, SumOf(factors[count - 1]));
            factorsOf[definitions.Lower(product).Summands[0].Monomial.First] = factors[..count];
        }

        return product;
    }

    private LinearSum Shared(LinearSum left, LinearSum right, LinearSum? expanded = null)
    {
        var (one, other) = (definitions.Lower(left), definitions.Lower(right));
        if ((results.GetValueOrDefault((one, other)) ?? results.GetValueOrDefault((other, one))) is { } known)
        {
            return known;
        }

        bool isNatural = one.Equals(other) || (definitions.IsNatural(left) && definitions.IsNatural(right));
        var result = results[(one, other)] = isNatural ? definitions.NewNatural() : definitions.NewInteger();
        var definition = definitions.Define([result], left, right);
        all.Add(new(this, left, right, result));
        definition.Refiner = all[^1];
        definition.Demand(definitions.Is(result, Equal, expanded ?? result));
        DemandSigns(definition, left, right, result);
        DemandSmallFactors(definition, left, right);
        return result;
    }

    /// <summary>The product's sign, and that it is no smaller in size than a factor, unless the other is zero.</summary>
    private void DemandSigns(Definition definition, LinearSum x, LinearSum y, LinearSum product)
    {
        var circuit = definitions.Circuit;
        var isZero = circuit.Or(definitions.Is(x, Equal, 0), definitions.Is(y, Equal, 0));
        definition.Demand(circuit.Or(!isZero, definitions.Is(product, Equal, 0)));
        foreach (var (a, b) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
        {
            DemandQuadrant(definition, x, y, product, (a, b), (a, b));
        }
    }

    private void DemandTangent(Definition definition, LinearSum x, LinearSum y, LinearSum product, BigInteger a, BigInteger b)
    {
        foreach (var signs in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
        {
            DemandQuadrant(definition, x, y, product, (a, b), signs);
        }
    }

    /// <summary>Where x - a and y - b have these signs or are zero, so has their product.</summary>
    private void DemandQuadrant(
        Definition definition, LinearSum x, LinearSum y, LinearSum product, (BigInteger A, BigInteger B) at, (int X, int Y) signs)
    {
        definitions.Budget.Spend(200);
        var shifted = product - (at.B * x) - (at.A * y) + LinearSum.Of(at.A.Times(at.B));
        definition.Demand(definitions.Circuit.Or(
            !HasSign(x - LinearSum.Of(at.A), signs.X), !HasSign(y - LinearSum.Of(at.B), signs.Y), HasSign(shifted, signs.X * signs.Y)));

        Literal HasSign(LinearSum value, int sign) => definitions.Is(value, sign > 0 ? AtLeast : AtMost, 0);
    }

    private bool AreSame(LinearSum one, LinearSum other) => definitions.Lower(one).Equals(definitions.Lower(other));

    /// <summary>Monotonicity: xz - yz is (x - y)z, and xx - yy is (x - y)(x + y).</summary>
    private void CompareWithOthers(Definition definition, Product product)
    {
        definitions.Budget.Spend(50L * all.Count);
        var differences = all.Where(other => other != product).SelectMany(other => Factorings(other).Select(each => (other, each)));
        foreach (var (other, (x, y)) in differences.Take(Tuning.ProductsComparedWith).ToList())
        {
            DemandSigns(definition, x, y, product.Result - other.Result);

            // The quotients of nearby dividends by one divisor differ by little.
            foreach (int step in (ReadOnlySpan<int>)[-2, -1, 1, 2])
            {
                DemandTangent(definition, x, y, product.Result - other.Result, 0, step);
            }
        }

        IEnumerable<(LinearSum, LinearSum)> Factorings(Product other) =>
            AreSame(product.Left, product.Right) && AreSame(other.Left, other.Right)
                ? [(product.Left - other.Left, product.Left + other.Left)]
                : from own in product.Orders
                  from theirs in other.Orders
                  where AreSame(own.First, theirs.First)
                  select (own.First, own.Second - theirs.Second);
    }

    private void DemandSmallFactors(Definition definition, LinearSum left, LinearSum right)
    {
        var circuit = definitions.Circuit;
        AreSmall = AreSmall is [] ? [.. Tuning.SizesOfSmallFactors.ToArray().Select(_ => circuit.NewLiteral())] : AreSmall;
        foreach (var (index, areSmall) in AreSmall.Index())
        {
            LinearSum[] signed = [left, 0 - left, right, 0 - right];
            var bounds = signed.Select(each => definitions.Is(each, AtMost, Tuning.SizesOfSmallFactors[index]));
            definition.Demand(circuit.Or(!areSmall, circuit.And(bounds)));
        }
    }

    private Refinement Check(Product product, Candidate candidate, Definition definition)
    {
        var (a, b) = (candidate.ValueOf(product.Left), candidate.ValueOf(product.Right));
        if (a.Times(b) == candidate.ValueOf(product.Result))
        {
            return Refinement.Holds;
        }

        if (++product.Tangents > Tuning.MaxTangentsPerProduct || Math.Max(a.GetBitLength(), b.GetBitLength()) > Tuning.MaxBitsOfFactor)
        {
            return Refinement.GaveUp;
        }

        if (!product.IsCompared)
        {
            product.IsCompared = true;
            CompareWithOthers(definition, product);
        }

        DemandTangent(definition, product.Left, product.Right, product.Result, a, b);
        if (AreSame(product.Left, product.Right))
        {
            // Tangents bound a square only from below. This secant bounds it from above, far enough to halve a range.
            DemandTangent(definition, product.Left, product.Right, product.Result, a, a + (a.Sign * (1 + BigInteger.Abs(a))));
        }
        else
        {
            // With one factor fixed the product is exact, so that is the likeliest place for a model.
            var (factor, value) = BigInteger.Abs(a) <= BigInteger.Abs(b) ? (product.Left, a) : (product.Right, b);
            definition.Demand(definitions.Circuit.Prefer(definitions.Is(factor, Equal, LinearSum.Of(value))));
        }

        return Refinement.Refined;
    }

    private sealed class Product(Products owner, LinearSum left, LinearSum right, LinearSum result) : IRefiner
    {
        public string Name => "a product of unknowns, or a division by one";

        public LinearSum Left => left;

        public LinearSum Right => right;

        public LinearSum Result => result;

        public (LinearSum First, LinearSum Second)[] Orders => [(left, right), (right, left)];

        public int Tangents { get; set; }

        public bool IsCompared { get; set; }

        public Refinement Check(Candidate candidate, Definition definition) => owner.Check(this, candidate, definition);
    }
}
