using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>All solutions of a problem as a few forms.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Forms">None if it has no solution.</param>
/// <param name="IsExact">If not, only those values of the forms are solutions that meet the problem's length constraints.</param>
internal sealed record ClosedForm(Problem Problem, List<Form> Forms, bool IsExact)
{
    /// <param name="problem">The problem.</param>
    /// <param name="paths">Their values solve its equations, and all its solutions are among them.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>Null if a case cannot be written without the lengths of its words, or fails its check.</returns>
    public static ClosedForm? Of(Problem problem, List<Pattern> paths, Budget budget)
    {
        var (arithmetic, widening) = (new FormArithmetic(budget), new Widening(problem, budget));
        List<Form> cases = [.. paths.Select(Form.Of).Select(arithmetic.Simplified).OfType<Form>()];
        var forms = MergedIfQuick(cases, budget, merging => merging.Merged(cases, widening.Widened, widening.Periodic(cases[0].Table)));
        if (!forms.TrueForAll(form => form.Constraints.SelectMany(each => each.Value.Unknowns).All(Symbol.IsParameter)))
        {
            return null;
        }

        var closed = new ClosedForm(problem, forms, IsExact: true);
        if (problem.Constraints.Any(constraint => constraint is LinearConstraint))
        {
            var filter = new LengthFilter(problem, budget);
            List<Form> narrowed = [.. forms.Select(filter.Narrowed).OfType<Form>()];
            closed = new(problem, MergedIfQuick(narrowed, budget, merging => merging.Merged(narrowed, widening.Reduced)), filter.IsExact);
        }

        // The values of integer variables are not known here.
        var checkable = closed.IsExact && problem.IntegerVariables.IsEmpty ? problem : GraphBuilder.EquationsOf(problem);
        return closed.Forms.TrueForAll(form => SampleCheck.Passes(form, checkable, budget)) ? closed : null;
    }

    public string Text() => Description.FormulaText(Problem, [.. Forms.Select(Formula).Distinct()], statesLengths: !IsExact);

    private static List<Form> MergedIfQuick(List<Form> cases, Budget budget, Func<Merging, List<Form>> merge) =>
        cases.Count == 0 ? cases : budget.Within(Tuning.WorkToMergeForms, () => merge(new(budget))) ?? cases;

    private string Formula(Form form)
    {
        var end = new GraphNode(new(form.Table, [], []));
        var path = new Pattern(end, form.Values) { Constraints = [.. form.Facts] };
        return PatternText.Of(path, end.State, [.. Enumerable.Range(0, form.Values.Length).Select(Symbol.Variable)], null, Problem);
    }
}
