using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solutions;

/// <summary>All solutions of a problem as a few forms.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Forms">None if it has no solution.</param>
/// <param name="Beside">Only those values of the forms are solutions that meet these of its constraints.</param>
internal sealed record ClosedForm(Problem Problem, List<Form> Forms, List<Constraint> Beside)
{
    private AutomatonText Automata { get; } = new(Problem);

    /// <param name="problem">The problem.</param>
    /// <param name="paths">Their values solve its <see cref="ProblemParts.Core"/>, and all its solutions are among them.</param>
    /// <param name="unmet">Those of its conditions that the values may fail.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>
    /// Null if it takes too long or too many cases, if a case fails its check, or if one speaks of the length of a free word where the
    /// rules of a graph need not.
    /// </returns>
    public static ClosedForm? Of(Problem problem, List<Pattern> paths, List<Constraint> unmet, Budget budget)
    {
        try
        {
            return budget.Within(Tuning.WorkToFinishForms, () => Finished(problem, paths, unmet, budget)!);
        }
        catch (CaseTooLargeException) when (problem.HasConditions)
        {
            return null;
        }
    }

    public string Text() => Text(Wording.Plain);

    public string Text(Wording wording)
    {
        var names = new VariableNames(Problem, wording);
        return Description.FormulaText(Problem, [.. Forms.Select(form => Formula(form, names)).Distinct()], Beside, wording);
    }

    private static ClosedForm? Finished(Problem problem, List<Pattern> paths, List<Constraint> unmet, Budget budget)
    {
        var parts = ProblemParts.Of(problem);
        var arithmetic = new FormArithmetic(budget);
        List<Form> forms = [.. paths.Select(path => Form.Of(path, budget)).Select(arithmetic.Simplified).OfType<Form>()
            .SelectMany(form => arithmetic.PlainParts(form) ?? [form])];
        var identity = new Identity(parts.Core, budget);

        // An identity knows only the equations, so it must not widen forms that have other constraints built in.
        bool isOfEquations = unmet.Count == parts.Conditions.Count && forms.TrueForAll(form => form.Languages.IsEmpty);
        forms = isOfEquations ? Widened(forms, problem, identity, budget) : forms;
        if (!problem.HasUnknownExponents && forms.Exists(form => form.MeasuresWords))
        {
            return null;
        }

        List<Constraint> beside = [];
        if (problem.HasConditions)
        {
            var filter = new ConditionFilter(problem, unmet, budget);
            forms = new FormLanguages(budget).Tidied(unmet.Count == 0 ? forms : [.. forms.SelectMany(filter.Narrowed)]);
            if (forms.Count > Description.MaxFormulas)
            {
                return null;
            }

            forms = Joined(forms, budget);
            beside.AddRange(filter.Beside);
        }

        if (!parts.Lengths.Constraints.IsEmpty)
        {
            var named = new CountNaming(parts.Lengths).Problem;
            var filter = new LengthFilter(named, form => !problem.HasConditions && identity.Holds(form), budget);
            forms = Joined([.. forms.SelectMany(filter.Narrowed)], budget);
            beside.AddRange(filter.IsExact ? [] : parts.Lengths.Constraints);
        }

        var closed = new ClosedForm(problem, forms, [.. problem.Constraints.Where(beside.Contains)]);
        var builtIn = problem.WithConstraints(problem.Constraints.Except(beside));
        builtIn = beside.Count > 0 && !problem.HasConditions ? parts.Core : builtIn;
        return forms.TrueForAll(form => closed.CanBeWritten(form) && SampleCheck.Passes(form, builtIn, budget)) ? closed : null;
    }

    /// <summary>Few forms that solve the equations, and have all the values of the cases.</summary>
    private static List<Form> Widened(List<Form> cases, Problem problem, Identity identity, Budget budget)
    {
        // With unknown exponents no identity tells a solution, so a wider form must be made up of the cases.
        var widening = new Widening(problem.HasUnknownExponents ? new Merging(budget).UnionOf(cases) : identity.Holds, budget);
        return MergedIfQuick(cases, budget, merging => merging.Merged(cases, widening.Widened, Periodic()));

        Form? Periodic() => identity.Periodic(cases[0].Table) is { } form ? widening.Reduced(form) : null;
    }

    /// <summary>Few forms with exactly the values of the cases.</summary>
    private static List<Form> Joined(List<Form> cases, Budget budget)
    {
        var joining = new Widening(new Merging(budget).UnionOf(cases), budget);
        return MergedIfQuick(cases, budget, merging => merging.Merged(cases, joining.Widened));
    }

    private static List<Form> MergedIfQuick(List<Form> cases, Budget budget, Func<Merging, List<Form>> merge) =>
        cases.Count == 0 ? cases : budget.Within(Tuning.WorkToMergeForms, () => merge(new(budget))) ?? cases;

    private bool CanBeWritten(Form form) => form.Languages.Values.All(automaton => Automata.ExpressionOf(automaton) is not null);

    private string Formula(Form form, VariableNames names)
    {
        var end = new GraphNode(new(form.Table, [], []));
        var path = new Pattern(end, form.Values) { Constraints = [.. form.Facts], Languages = form.Languages };
        int[] variables = [.. Enumerable.Range(0, form.Values.Length).Select(Symbol.Variable)];
        return PatternText.Of(path, end.State, variables, null, Automata, names);
    }
}
