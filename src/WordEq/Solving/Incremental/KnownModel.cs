using WordEq.Checking;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// The latest model of a context, and the constraints against which it has been checked. A new model is checked against those
/// constraints again only if one of their variables has changed.
/// </summary>
internal sealed class KnownModel
{
    private Dictionary<Constraint, Problem> singles = [];
    private HashSet<Constraint> met = [];
    private Model model = Model.Empty;

    /// <summary>The variables of the constraints, as they first occur.</summary>
    /// <exception cref="ArgumentException">A name is used for variables of two sorts.</exception>
    public Problem FrameOf(List<Constraint> given)
    {
        if (singles.Count > 2 * given.Count)
        {
            singles = given.Distinct().Where(singles.ContainsKey).ToDictionary(each => each, each => singles[each]);
        }

        var parts = given.ConvertAll(Single);
        return new(
            [],
            parts.SelectMany(each => each.WordVariables),
            parts.SelectMany(each => each.IntegerVariables),
            parts.SelectMany(each => each.BooleanVariables));
    }

    /// <summary>Takes a model that has been checked against all these constraints.</summary>
    public void Keep(Model found, List<Constraint> given) => (model, met) = (found, [.. given]);

    /// <summary>Checks values for the variables of the constraints, and keeps them if they are a solution.</summary>
    public Outcome Check(Model found, List<Constraint> given, Budget budget)
    {
        HashSet<string> changed =
        [
            .. found.Words.Where(each => model.Words.GetValueOrDefault(each.Key)?.Equals(each.Value, budget) != true)
                .Select(each => each.Key),
            .. found.Integers.Where(each => !model.Integers.Contains(each)).Select(each => each.Key),
            .. found.Booleans.Where(each => !model.Booleans.Contains(each)).Select(each => each.Key),
        ];
        bool hasSameTables = found.Functions.SequenceEqual(model.Functions);
        var doubtful = new Problem(
            given.Where(each => !hasSameTables || !met.Contains(each) || VariablesOf(Single(each)).Any(changed.Contains)));
        var outcome = Outcome.Of(ModelChecker.Verdict(doubtful, found, budget), doubtful);
        if (outcome.Status == Status.Sat)
        {
            Keep(found, given);
        }

        return outcome;
    }

    /// <summary>Tries to meet the new constraints, with a little work, while the old variables keep their values.</summary>
    /// <returns>Values for the frame that are not yet checked, or null.</returns>
    public Model? Extend(Problem frame, List<Constraint> given, Pipeline pipeline)
    {
        var (old, added) = (given.FindAll(met.Contains), new Problem(given.Where(each => !met.Contains(each))));
        if (old.Count == 0)
        {
            return null;
        }

        var kept = old.SelectMany(each => VariablesOf(Single(each))).ToHashSet();
        var found = added.Constraints.IsEmpty ? Model.Empty
            : pipeline.Budget.Within(Tuning.WorkToExtendModel, () => Solve(added, kept, pipeline)!);
        if (found is null)
        {
            return null;
        }

        var extended = model.WithValues(
            frame.WordVariables.Select(name => KeyValuePair.Create(name, (kept.Contains(name) ? model : found).Words[name])),
            frame.IntegerVariables.Select(name => KeyValuePair.Create(name, (kept.Contains(name) ? model : found).Integers[name])),
            frame.BooleanVariables.Select(name => KeyValuePair.Create(name, (kept.Contains(name) ? model : found).Booleans[name])));
        return model.Functions is [] && found.Functions is [] ? extended : WithBothTables(extended, found, given, pipeline.Budget);
    }

    /// <summary>The new constraints were solved without regard to the old tables, so the two may not go together.</summary>
    private Model? WithBothTables(Model extended, Model found, List<Constraint> given, Budget budget)
    {
        bool isKept = found.Functions is [] || found == model;
        var entries = model.Functions.Concat(found.Functions)
            .SelectMany(table => table.Entries.Select(entry => (table.Function, entry.Arguments, entry.Value)));
        var merged = isKept ? extended : extended.WithFunctions(FunctionTable.Collect(entries));
        return ModelChecker.FindViolation(new(given.Where(each => !isKept || !met.Contains(each))), merged, budget) is null ? merged : null;
    }

    private static IEnumerable<string> VariablesOf(Problem problem) =>
        problem.WordVariables.Concat(problem.IntegerVariables).Concat(problem.BooleanVariables);

    private Problem Single(Constraint constraint) => singles.GetValueOrDefault(constraint) ?? (singles[constraint] = new(constraint));

    private Model? Solve(Problem added, HashSet<string> kept, Pipeline pipeline)
    {
        try
        {
            if (VariablesOf(added).All(kept.Contains))
            {
                return ModelChecker.FindViolation(added, model, pipeline.Budget) is null ? model : null;
            }

            return pipeline.Solve(added.WithConstraints(
            [
                .. added.WordVariables.Where(kept.Contains).Select(name => new Equation(Term.Variable(name), Term.Of(model[name]))),
                .. added.IntegerVariables.Where(kept.Contains)
                    .Select(name => new LinearConstraint(LinearSum.Variable(name), Relation.Equal, LinearSum.Of(model.Integers[name]))),
                .. added.BooleanVariables.Where(kept.Contains)
                    .Select(name => model.Booleans[name] ? Constraint.Variable(name) : !Constraint.Variable(name)),
                .. added.Constraints,
            ])).Model;
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }
}
