namespace WordEq.Solving;

/// <summary>
/// Says in constraints what the later stages would lose of a problem with unknown exponents. An exponent is natural even if the
/// rewriter or the Boolean search drops its power. And a side cannot be cut at a letter outside the alphabet if a power repeats
/// that letter, so then the alphabet becomes a regular constraint on each variable.
/// </summary>
internal sealed class ExponentStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasUnknownExponents;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var sources = new OrderedDictionary<Constraint, Constraint>();
        foreach (var constraint in problem.HasFormulas ? problem.Constraints : [])
        {
            foreach (var natural in UnknownPowerTerm.AllIn([constraint]).SelectMany(power => power.Naturals))
            {
                rest.Budget.Spend(20);
                sources[new LinearConstraint(natural, Relation.AtLeast, 0)] = constraint;
            }
        }

        var stated = sources.Count == 0 ? problem : problem.WithConstraints([.. problem.Constraints, .. sources.Keys]);
        var outcome = RepeatsForeignLetter(problem) ? SolveWithoutAlphabet(stated, rest) : rest.Solve(stated);
        return outcome.WithCore(outcome.Core?.Select(each => sources.GetValueOrDefault(each, each)).Distinct());
    }

    private static bool RepeatsForeignLetter(Problem problem) => problem.Alphabet is { } alphabet
        && Term.PartsOf(problem.UnknownPowers).OfType<ConstantTerm>().Any(constant => constant.Letters.Except(alphabet).Any());

    private static Outcome SolveWithoutAlphabet(Problem problem, Pipeline rest)
    {
        var words = Language.Over(problem.Alphabet!);
        List<Constraint> restrictions = [.. problem.WordVariables.Select(name => new Membership(Term.Variable(name), words))];
        var restricted = problem.WithAlphabet((int[]?)null).WithConstraints([.. problem.Constraints, .. restrictions]);
        var outcome = rest.Solve(restricted);
        if (outcome.Proof is ExhaustedSearch search)
        {
            outcome = outcome with { Proof = search with { IsUncut = true } };
        }

        return outcome.WithCore(outcome.Core?.Except(restrictions));
    }
}
