namespace WordEq.Limits;

// Arithmetic on long numbers. A limb has 64 bits.
internal static partial class Tuning
{
    // Up to here an operation takes about as long as the bookkeeping around it, and is not counted.
    public const long UncountedLimbProducts = 256;

    // The runtime multiplies or divides this much in a few milliseconds, and cannot be interrupted. A longer task is split.
    public const long LimbProductsPerPiece = 1 << 22;

    // So many take about as long as a unit of work.
    public const int LimbProductsPerWork = 16;

    // The runtime prints in quadratic time; past this, splitting is quicker.
    public const int DigitsPerPiece = 1000;

    // A step of the greatest common divisor looks at so many leading bits, and removes half as many.
    public const int BitsPerGcdStep = 4096;
}
