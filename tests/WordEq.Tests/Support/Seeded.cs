using CsCheck;

namespace WordEq.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run, and shrinks the first one that fails.</summary>
    public static void ForAll<T>(Gen<T> cases, int count, Action<T> property)
    {
        for (uint number = 0; number < count * Runs.Scale; number++)
        {
            var random = new PCG(1, number);
            string seed = random.ToString();
            try
            {
                property(cases.Generate(random, null, out _));
            }
            catch (Xunit.Sdk.XunitException)
            {
                cases.Sample(property, seed: seed, iter: 2000, threads: 1);
                throw;
            }
        }
    }
}
