using WordEq.Problems;

namespace WordEq;

/// <summary>Guards what does not work on every problem.</summary>
internal static class PlainProblems
{
    /// <summary>Whether it has only equations, disequalities, regular constraints and linear constraints, perhaps with counts.</summary>
    public static bool HasOnlyAtoms(this Problem problem) => problem.BooleanVariables.IsEmpty
        && problem.Constraints.All(each =>
            each is Equation or Disequality or Membership or LinearConstraint || CountNaming.IsComparison(each));

    /// <exception cref="InputException">The problem has formulas, or unknown exponents.</exception>
    public static Problem RequireAtoms(this Problem problem, string what)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.HasUnknownExponents ? throw Refusal(what, "unknown exponents")
            : problem.HasOnlyAtoms() ? problem
            : throw Refusal(what, "formulas: 'or' and other Boolean structure, or string functions");
    }

    /// <exception cref="InputException">The problem has more than equations and linear constraints.</exception>
    public static Problem RequirePlain(this Problem problem, string what) =>
        problem.RequireAtoms(what).IsPlain ? problem : throw Refusal(what, "regular constraints, disequalities and counts of letters");

    private static InputException Refusal(string what, string obstacle) => new($"{what} does not support {obstacle}", isUnsupported: true);
}
