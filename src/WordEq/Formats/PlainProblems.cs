namespace WordEq;

/// <summary>Guards what works on equations and linear constraints only.</summary>
internal static class PlainProblems
{
    /// <exception cref="InputException">The problem has other constraints, or unknown exponents.</exception>
    public static Problem RequirePlain(this Problem problem, string what)
    {
        ArgumentNullException.ThrowIfNull(problem);
        string obstacle = problem.HasUnknownExponents ? "unknown exponents" : "regular constraints, disequalities and formulas";
        return problem.IsPlain ? problem : throw new InputException($"{what} does not support {obstacle}", isUnsupported: true);
    }
}
