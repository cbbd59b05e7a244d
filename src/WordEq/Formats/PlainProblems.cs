namespace WordEq;

/// <summary>Guards what works on equations and linear constraints only.</summary>
internal static class PlainProblems
{
    /// <exception cref="InputException">The problem has other constraints.</exception>
    public static Problem RequirePlain(this Problem problem, string what)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.IsPlain ? problem
            : throw new InputException($"{what} does not support {problem.BeyondPlain()}", isUnsupported: true);
    }

    /// <summary>What keeps a problem from being plain.</summary>
    public static string BeyondPlain(this Problem problem) =>
        problem.HasUnknownExponents ? "unknown exponents" : "regular constraints, disequalities and formulas";
}
