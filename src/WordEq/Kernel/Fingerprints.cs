using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>Lengths, evaluated modulo 2^64 at an arbitrary fixed point. They only propose what is then verified.</summary>
internal static class Fingerprints
{
    public static long OfUnknown(int unknown)
    {
        long mixed = (unknown + 0x632BE5ABL) * 0x2545F4914F6CDD1DL;
        return (mixed ^ (mixed >>> 29)) | 1;
    }

    public static long Of(Polynomial value)
    {
        long sum = Truncated(value.Constant);
        foreach (var (monomial, coefficient) in value.Summands)
        {
            sum += monomial.Factors.Aggregate(Truncated(coefficient), (product, factor) => product * OfUnknown(factor));
        }

        return sum;
    }

    public static long OfLength(this SymbolTable table, int symbol) =>
        Symbol.IsLetter(symbol) ? 1 : Symbol.IsBlock(symbol) ? table[symbol].LengthFingerprint : OfUnknown(symbol);

    private static long Truncated(Integer number) => long.CreateTruncating((System.Numerics.BigInteger)number);
}
