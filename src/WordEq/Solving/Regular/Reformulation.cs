namespace WordEq.Solving;

/// <summary>
/// Other constraints in place of some of a conjunction's. They may have fresh variables, to which the alphabet and non-emptiness
/// do not apply, and Boolean structure.
/// </summary>
internal sealed class Reformulation(Problem problem, IReadOnlyCollection<Constraint> replaced)
{
    private readonly HashSet<string> names = [.. problem.WordVariables, .. problem.IntegerVariables];

    public string FreshName()
    {
        int number = names.Count;
        while (!names.Add($"#r{number}"))
        {
            number++;
        }

        return $"#r{number}";
    }

    /// <returns>A model is of the problem's variables, and not yet checked. An unsat has a core only if it needs no replacement.</returns>
    public Outcome Solve(IEnumerable<Constraint> replacements, Pipeline pipeline)
    {
        var variables = problem.WordVariables.Select(Term.Variable);
        var overAlphabet = problem.Alphabet is { } alphabet ? Language.Over(alphabet) : null;
        HashSet<Constraint> added = [.. replacements, .. problem.UnknownPowers.SelectMany(power => power.Naturals).Select(sum => sum >= 0)];
        List<Constraint> restrictions =
        [
            .. problem.NonEmpty ? variables.Select(variable => variable.Length > 0) : [],
            .. overAlphabet is null ? [] : variables.Select(variable => variable.In(overAlphabet)),
        ];
        var outcome = pipeline.Afresh().Solve(
            new([.. problem.Constraints.Except(replaced), .. added, .. restrictions], problem.WordVariables, problem.IntegerVariables));
        if (outcome.Model is not { } model)
        {
            return outcome.WithCore(outcome.Core?.Any(added.Contains) == false ? outcome.Core.Except(restrictions) : null);
        }

        return Outcome.Sat(new(
            problem.WordVariables.Select(name => KeyValuePair.Create(name, model[name])),
            problem.IntegerVariables.Select(name => KeyValuePair.Create(name, model.Integers[name]))));
    }
}
