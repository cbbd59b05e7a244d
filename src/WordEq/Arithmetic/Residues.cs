using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>Arithmetic modulo a prime that allows the number-theoretic transform.</summary>
internal static class Residues
{
    /// <summary>15 · 2^27 + 1.</summary>
    public const uint Prime = 2_013_265_921;

    public const uint Generator = 31;

    public static uint Add(uint left, uint right)
    {
        // A branch here would be mispredicted every other time.
        int excess = (int)(left + right - Prime);
        return (uint)excess + (Prime & (uint)(excess >> 31));
    }

    public static uint Subtract(uint left, uint right) => Add(left, Prime - right);

    public static uint Multiply(uint left, uint right) => (uint)((ulong)left * right % Prime);

    public static uint Power(uint value, long exponent)
    {
        uint result = 1;
        for (; exponent > 0; (exponent, value) = (exponent >> 1, Multiply(value, value)))
        {
            result = exponent % 2 == 1 ? Multiply(result, value) : result;
        }

        return result;
    }

    public static uint Inverse(uint value) => Power(value, Prime - 2);

    /// <summary>
    /// The k below <paramref name="count"/> for which start · ratio^k is a root of the polynomial. Many points are taken
    /// by one convolution, through ik = C(i + k, 2) - C(i, 2) - C(k, 2).
    /// </summary>
    public static IEnumerable<int> Roots(uint[] coefficients, uint start, uint ratio, int count, Budget budget)
    {
        int degree = coefficients.Length - 1;
        if (Math.Min(count, degree) <= Tuning.FewPoints)
        {
            for (int k = 0; k < count; k++, start = Multiply(start, ratio))
            {
                uint value = 0;
                for (int i = degree; i >= 0; i--)
                {
                    value = Add(Multiply(value, start), coefficients[i]);
                }

                budget.Spend(degree + 1);
                if (value == 0)
                {
                    yield return k;
                }
            }

            yield break;
        }

        int size = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(degree + count));
        uint[] scaled = new uint[size], chirp = new uint[size];
        uint factor = 1, step = start, inverse = Inverse(ratio);
        for (int i = 0; i <= degree; i++, (factor, step) = (Multiply(factor, step), Multiply(step, inverse)))
        {
            scaled[degree - i] = Multiply(coefficients[i], factor);
        }

        (factor, step) = (1, 1);
        for (int i = 0; i < degree + count; i++, (factor, step) = (Multiply(factor, step), Multiply(step, ratio)))
        {
            chirp[i] = factor;
        }

        Transform(scaled, toSpectrum: true, budget);
        Transform(chirp, toSpectrum: true, budget);
        for (int i = 0; i < size; i++)
        {
            scaled[i] = Multiply(scaled[i], chirp[i]);
        }

        // A second transform gives the convolution backwards, times a factor that does not move its zeros.
        Transform(scaled, toSpectrum: false, budget);
        foreach (int k in Enumerable.Range(0, count).Where(k => scaled[(size - degree - k) % size] == 0))
        {
            yield return k;
        }
    }

    /// <summary>The spectrum is kept in bit-reversed order, which a product does not mind.</summary>
    private static void Transform(uint[] values, bool toSpectrum, Budget budget)
    {
        uint[] twiddles = new uint[values.Length / 2];
        for (int half = toSpectrum ? values.Length / 2 : 1; half > 0 && half < values.Length; half = toSpectrum ? half / 2 : half * 2)
        {
            budget.Spend(values.Length);
            uint root = Power(Generator, (Prime - 1) / (2 * half));
            twiddles[0] = 1;
            for (int i = 1; i < half; i++)
            {
                twiddles[i] = Multiply(twiddles[i - 1], root);
            }

            for (int start = 0; start < values.Length; start += 2 * half)
            {
                for (int i = 0; i < half; i++)
                {
                    uint low = values[start + i], high = values[start + half + i];
                    high = toSpectrum ? high : Multiply(high, twiddles[i]);
                    values[start + i] = Add(low, high);
                    values[start + half + i] = toSpectrum ? Multiply(Subtract(low, high), twiddles[i]) : Subtract(low, high);
                }
            }
        }
    }
}
