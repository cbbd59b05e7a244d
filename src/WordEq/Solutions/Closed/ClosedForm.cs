using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>All solutions of a problem as a few forms.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Forms">None if it has no solution.</param>
/// <param name="IsExact">If not, only those values of the forms are solutions that meet <see cref="ProblemParts.Lengths"/>.</param>
internal sealed record ClosedForm(Problem Problem, List<Form> Forms, bool IsExact)
{
    /// <param name="problem">The problem.</param>
    /// <param name="paths">Their values solve its <see cref="ProblemParts.Core"/>, and all its solutions are among them.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>Null if a case fails its check, or speaks of the length of a free word where the rules of a graph need not.</returns>
    public static ClosedForm? Of(Problem problem, List<Pattern> paths, Budget budget)
    {
        var parts = ProblemParts.Of(problem);
        var arithmetic = new FormArithmetic(budget);
        List<Form> cases = [.. paths.Select(Form.Of).Select(arithmetic.Simplified).OfType<Form>()
            .SelectMany(form => arithmetic.PlainParts(form) ?? [form])];
        var identity = new Identity(parts.Core, budget);

        // With unknown exponents no identity tells a solution, so a wider form must be made up of the cases.
        var widening = new Widening(problem.HasUnknownExponents ? new Merging(budget).UnionOf(cases) : identity.Holds, budget);
        var forms = MergedIfQuick(cases, budget, merging => merging.Merged(cases, widening.Widened, Periodic()));
        if (!problem.HasUnknownExponents && forms.Exists(form => form.MeasuresWords))
        {
            return null;
        }

        var closed = new ClosedForm(problem, forms, IsExact: true);
        if (!parts.Lengths.Constraints.IsEmpty)
        {
            var filter = new LengthFilter(parts.Lengths, identity, budget);
            List<Form> narrowed = [.. forms.SelectMany(filter.Narrowed)];
            var joining = new Widening(new Merging(budget).UnionOf(narrowed), budget);
            closed = new(problem, MergedIfQuick(narrowed, budget, merging => merging.Merged(narrowed, joining.Widened)), filter.IsExact);
        }

        return closed.Forms.TrueForAll(form => SampleCheck.Passes(form, closed.IsExact ? problem : parts.Core, budget)) ? closed : null;

        Form? Periodic() => identity.Periodic(cases[0].Table) is { } form ? widening.Reduced(form) : null;
    }

    public string Text() =>
        Description.FormulaText(ProblemParts.Of(Problem).Lengths, [.. Forms.Select(Formula).Distinct()], statesLengths: !IsExact);

    private static List<Form> MergedIfQuick(List<Form> cases, Budget budget, Func<Merging, List<Form>> merge) =>
        cases.Count == 0 ? cases : budget.Within(Tuning.WorkToMergeForms, () => merge(new(budget))) ?? cases;

    private string Formula(Form form)
    {
        var end = new GraphNode(new(form.Table, [], []));
        var path = new Pattern(end, form.Values) { Constraints = [.. form.Facts] };
        return PatternText.Of(path, end.State, [.. Enumerable.Range(0, form.Values.Length).Select(Symbol.Variable)], null, Problem);
    }
}
