using System.Numerics;

namespace WordEq.Limits;

/// <summary>Hashes for tables, in a fraction of the time that <see cref="HashCode"/> takes.</summary>
internal static class Hashes
{
    // 2^32 over the golden ratio.
    private const uint Multiplier = 0x9E3779B1;

    public static int Mix(int hash, int next) => (int)((BitOperations.RotateLeft((uint)hash, 13) + (uint)next + 1) * Multiplier);

    public static int Of<T>(ReadOnlySpan<T> numbers)
        where T : IBinaryInteger<T>
    {
        int hash = 0;
        foreach (var number in numbers)
        {
            hash = Mix(hash, int.CreateTruncating(number));
        }

        return hash;
    }
}
