namespace WordEq.Limits;

// Declared functions, products of unknowns, and quantifiers.
internal static partial class Tuning
{
    // A product gives up after so many tangents.
    public const int MaxTangentsPerProduct = 200;

    // Or once a factor has so many bits, since the search is then running away.
    public const int MaxBitsOfFactor = 512;

    // A product of two sums is also multiplied out, if that gives no more summands.
    public const int MaxSummandsOfProduct = 16;

    // A product is compared with so many others that share a factor.
    public const int ProductsComparedWith = 6;

    // With fewer applications at one point, telling them apart in pairs gives shorter values.
    public const int ClashesBeforeOrdering = 3;

    // So many candidates are tested against the quantifiers, each of which may add an instance.
    public const int RoundsOfInstances = 12;

    // Factors within these bounds are tried first.
    public static ReadOnlySpan<int> SizesOfSmallFactors => [8, 64];
}
