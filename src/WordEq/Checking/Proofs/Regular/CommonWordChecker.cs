using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>Verifies that regular constraints leave no value for one word. It builds no automaton.</summary>
internal sealed class CommonWordChecker(Problem problem, ProofLines lines, Budget budget)
{
    private readonly Evaluator evaluator = new(Model.Empty, budget);
    private readonly Shapes shapes = new(budget);
    private readonly Dictionary<string, BigInteger> shortest = [];
    private readonly Dictionary<string, BigInteger> longest = [];

    private Matcher Matcher => evaluator.Matcher;

    public static bool HasRule(string rule) => rule is "shortest" or "longest" or "alike" or "disjoint";

    /// <exception cref="RejectedException">The next lines do not show that.</exception>
    public void Verify()
    {
        Unless(lines.Version > 1, "version 1 has no such step");
        while (lines.PeekRule() is "shortest" or "longest")
        {
            VerifyBound(lines.Next());
        }

        var equations = lines.PeekRule() == "alike" ? Listed<Equation>("alike") : [];
        var memberships = Listed<Membership>("disjoint");
        Unless(memberships.Count > 0, "expected a regular constraint");
        try
        {
            Unless(HaveNoWord(memberships, equations), "the constraints have a common word");
        }
        catch (CaseTooLargeException limit)
        {
            throw new RejectedException($"the step is too large to check: {limit.Message}");
        }
    }

    private static Constraint? AboutLengths(Constraint constraint) => constraint is Equation { HasUnknownExponents: false } equation
        ? new LinearConstraint(LinearSum.LengthOf(equation.Left), Relation.Equal, LinearSum.LengthOf(equation.Right))
        : constraint as LinearConstraint;

    private List<T> Listed<T>(string rule)
    {
        List<T> all = [.. problem.Constraints.OfType<T>()];
        var step = lines.Next();
        step.OneOf(rule);
        return step.Rest(() => all[step.Number(all.Count)]);
    }

    private void VerifyBound(Step step)
    {
        bool isUpper = step.Token() == "longest";
        string name = problem.WordVariables[step.Number(problem.WordVariables.Length)];
        var length = DecimalDigits.ParseNatural(step.Token()) ?? throw new RejectedException("expected a length");
        var beyond = new LinearConstraint(LinearSum.LengthOf(name), isUpper ? Relation.Greater : Relation.Less, LinearSum.Of(length));
        var lengths = problem.Constraints.Select(AboutLengths).OfType<Constraint>();
        var opposite = new Problem([.. lengths, beyond], problem.WordVariables, problem.IntegerVariables).WithNonEmpty(problem.NonEmpty);
        budget.Spend(problem.WrittenSize + problem.Constraints.Length);
        new CaseChecker(opposite, lines, budget).Verify();
        (isUpper ? longest : shortest)[name] = length;
    }

    private bool HaveNoWord(List<Membership> memberships, List<Equation> equations)
    {
        if (memberships is [{ Term.HasVariables: false } only] && equations is [])
        {
            return !evaluator.IsTrue(only);
        }

        var alike = new Dictionary<int, Term> { [shapes.Of(memberships[0].Term)] = memberships[0].Term };
        foreach (var equation in equations)
        {
            Unless(equation.Words.Any(side => alike.ContainsKey(shapes.Of(side))), "an equation has no side that is known to be the word");
            Array.ForEach(equation.Words, side => alike.TryAdd(shapes.Of(side), side));
        }

        var languages = memberships.ToLookup(each => shapes.Of(each.Term), each => evaluator.ExpressionOf(each.Language));
        var overAlphabet = problem.Alphabet is { } letters ? evaluator.ExpressionOf(Language.Over(letters)) : Matcher.All;
        var outlines = new Dictionary<FormulaNode, RegularExpression>();
        foreach (var part in Term.PartsOf(alike.Values))
        {
            outlines[part] = part switch
            {
                ConstantTerm => Matcher.Literal(evaluator.WordOf(part)),
                VariableTerm variable => Matcher.Intersect([overAlphabet, WithinBounds(variable.Name), .. languages[shapes.Of(part)]]),
                PowerTerm power => Matcher.Repeat(outlines[power.Base], power.Exponent, power.Exponent),
                UnknownPowerTerm power => Matcher.Repeat(outlines[power.Base], 0, null),
                _ => Matcher.Concat(((ConcatTerm)part).Parts.Select(each => outlines[each])),
            };
        }

        return Matcher.IsEmpty(Matcher.Intersect(alike.SelectMany(each => languages[each.Key].Append(outlines[each.Value]))));
    }

    private RegularExpression WithinBounds(string name) =>
        Matcher.Repeat(Matcher.AnyLetter, shortest.GetValueOrDefault(name), longest.TryGetValue(name, out var most) ? most : null);
}
