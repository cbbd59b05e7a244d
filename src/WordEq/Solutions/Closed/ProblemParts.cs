namespace WordEq.Solutions;

/// <summary>A problem in three parts, whose common solutions are its own. The first two have all its variables.</summary>
/// <param name="Core">The equations, with the linear constraints that share integer variables with their exponents.</param>
/// <param name="Lengths">The other constraints on lengths and counts. The values of the words tell whether they hold.</param>
/// <param name="Conditions">The regular constraints and disequalities.</param>
internal sealed record ProblemParts(Problem Core, Problem Lengths, List<Constraint> Conditions)
{
    public static ProblemParts Of(Problem problem)
    {
        var tied = problem.ExponentVariables.ToHashSet();
        var free = problem.Constraints.Where(each => each.IsAboutNumbers).ToList();
        while (tied.Count > 0 && free.FindIndex(each => IntegersOf(each).Any(tied.Contains)) is >= 0 and int index)
        {
            tied.UnionWith(IntegersOf(free[index]));
            free.RemoveAt(index);
        }

        List<Constraint> conditions = [.. problem.Constraints.Where(each => each is not Equation && !each.IsAboutNumbers)];
        var core = problem.HasUnknownExponents
            ? problem.WithConstraints(problem.Constraints.Except(free).Except(conditions))
            : GraphBuilder.EquationsOf(problem);
        return new(core, problem.WithConstraints(free), conditions);
    }

    private static IEnumerable<string> IntegersOf(Constraint constraint) =>
        FormulaNode.VariablesOf([constraint]).Where(each => each.Sort == Sort.Number).Select(each => each.Name);
}
