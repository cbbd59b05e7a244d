using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Solves a problem with quantifiers by problems without. Each <c>exists</c> becomes a Boolean variable, which implies the body for
/// fresh constants. That is all, unless a model rests on one being false. Then its body is a query of its own, with the model's values
/// for the free variables. If that has a solution, the body for that solution implies the Boolean variable from then on.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="solve">Solves a problem with or without quantifiers.</param>
/// <param name="budget">The budget.</param>
internal sealed class Quantifiers(Problem problem, Func<Problem, Outcome> solve, Budget budget)
{
    private const string Undecided = "a forall, or a negated exists, that a few instances do not settle";

    private readonly string prefix = UnusedPrefix(problem);
    private readonly NodePool pool = new();
    private readonly Conjuncts conjuncts = new();
    private readonly HashSet<FormulaNode> seen = [];
    private readonly Dictionary<FormulaNode, FormulaNode> replaced = [];
    private readonly List<Constraint> constraints = [];
    private readonly List<(string Name, Sort Sort)> fresh = [];
    private readonly List<Occurrence> occurrences = [];
    private readonly HashSet<(Occurrence, Point Witness)> instances = [];
    private readonly HashSet<(QuantifiedBody, Point Arguments)> refuted = [];
    private int defined;

    public Outcome Solve()
    {
        if (problem.NonEmpty || problem.Alphabet is not null)
        {
            return Outcome.Unknown("a quantifier in a problem whose words are restricted");
        }

        Add(problem.Constraints);
        for (int round = 0; round < Tuning.RoundsOfInstances; round++)
        {
            DefineOccurrences();
            var outcome = solve(WithVariables(constraints, [.. VariablesOf(problem), .. fresh]));
            if (outcome.Model is not { } found)
            {
                return outcome.WithCore(null);
            }

            int known = instances.Count;
            if ((Solution(found) ?? SolutionAfterQueries(found)) is { } model)
            {
                return Outcome.Sat(model);
            }

            if (instances.Count == known)
            {
                break;
            }
        }

        return Outcome.Unknown(Undecided);
    }

    private static IEnumerable<(string Name, Sort Sort)> VariablesOf(Problem problem) =>
    [
        .. problem.WordVariables.Select(name => (name, Sort.Word)),
        .. problem.IntegerVariables.Select(name => (name, Sort.Number)),
        .. problem.BooleanVariables.Select(name => (name, Sort.Truth)),
    ];

    private static string UnusedPrefix(Problem problem) =>
        new('|', 1 + VariablesOf(problem).Select(each => each.Name.TakeWhile(unit => unit == '|').Count()).DefaultIfEmpty().Max());

    private static Problem WithVariables(IEnumerable<Constraint> constraints, IEnumerable<(string Name, Sort Sort)> variables)
    {
        var names = variables.ToLookup(each => each.Sort, each => each.Name);
        return new(constraints, names[Sort.Word], names[Sort.Number], names[Sort.Truth]);
    }

    private static Point ValuesOf((string Name, Sort Sort)[] variables, Model model) => new([.. variables.Select(each => each.Sort switch
    {
        Sort.Word => model[each.Name],
        Sort.Number => model.Integers[each.Name],
        Sort.Truth => model.Booleans[each.Name],
        _ => (object)each.Name,
    })]);

    private static FormulaNode Node((string Name, Sort Sort) variable) => NodeFactory.Variable(variable.Name, variable.Sort);

    private (string Name, Sort Sort) NewVariable(Sort sort)
    {
        fresh.Add(($"{prefix}{fresh.Count}", sort));
        return fresh[^1];
    }

    /// <summary>A variable that equals the node, so that a model tells its value. A language has its key for a name.</summary>
    private (string Name, Sort Sort) VariableFor(FormulaNode node)
    {
        if (node is Language language)
        {
            return (language.Key ?? throw new CaseTooLargeException("a quantifier with an unknown regular expression"), Sort.Language);
        }

        if (node.VariableName is { } name)
        {
            return (name, node.Sort);
        }

        var variable = NewVariable(node.Sort);
        constraints.Add((Constraint)pool.Apply(Operator.Equal, Node(variable), node));
        return variable;
    }

    private void Add(IEnumerable<Constraint> formulas) =>
        constraints.AddRange(formulas.SelectMany(conjuncts.Of).Select(WithoutQuantifiers).ToList());

    private Constraint WithoutQuantifiers(Constraint formula)
    {
        foreach (var node in FormulaNode.BottomUp([formula], seen).Where(node => node.HasQuantifiers))
        {
            budget.Spend(50);
            FormulaNode[] arguments = [.. node.Arguments.Select(argument => replaced.GetValueOrDefault(argument, argument))];
            replaced[node] = arguments is [QuantifiedBody body, ..] ? Occur(body, arguments[1..]) : pool.Apply(node.Operator, arguments);
        }

        return (Constraint)replaced.GetValueOrDefault(formula, formula);
    }

    private Constraint Occur(QuantifiedBody body, FormulaNode[] arguments)
    {
        var holds = (BooleanVariable)Node(NewVariable(Sort.Truth));
        occurrences.Add(new(body, arguments, holds)
        {
            Free = Array.ConvertAll(arguments, VariableFor),
            Bound = Array.ConvertAll(body.Bound, each => NewVariable(each.Sort)),
        });
        return holds;
    }

    /// <summary>A body may bring further occurrences. One that is asserted needs no implication, so its conjuncts stay in sight.</summary>
    private void DefineOccurrences()
    {
        for (; defined < occurrences.Count; defined++)
        {
            budget.Spend(constraints.Count);
            var (body, arguments, holds) = occurrences[defined];
            var instance = body.Instance([.. arguments, .. occurrences[defined].Bound.Select(Node)], pool, budget);
            Add([constraints.Contains(holds) ? instance : holds.Implies(instance)]);
        }
    }

    /// <returns>The values of the problem's own variables, if they are sure to solve it.</returns>
    private Model? Solution(Model found)
    {
        var witnesses = refuted.ToDictionary(each => each, _ => (Point?)null);
        foreach (var occurrence in occurrences.Take(defined).Where(each => found.Booleans[each.Holds.Name]))
        {
            witnesses[(occurrence.Body, ValuesOf(occurrence.Free, found))] = ValuesOf(occurrence.Bound, found);
        }

        var model = found.WithValues(Own(found.Words), Own(found.Integers), Own(found.Booleans)).WithWitnesses(witnesses);
        try
        {
            return ModelChecker.FindViolation(problem, model, budget) is null ? model : null;
        }
        catch (CaseTooLargeException)
        {
            return null;
        }

        IEnumerable<KeyValuePair<string, T>> Own<T>(IReadOnlyDictionary<string, T> values) =>
            values.Where(each => !each.Key.StartsWith(prefix, StringComparison.Ordinal));
    }

    private Model? SolutionAfterQueries(Model found)
    {
        foreach (var occurrence in occurrences.FindAll(each => !found.Booleans[each.Holds.Name]))
        {
            Query(occurrence, ValuesOf(occurrence.Free, found));
        }

        return Solution(found);
    }

    /// <summary>Declared functions are free in the query, so a refutation holds for every table.</summary>
    private void Query(Occurrence occurrence, Point point)
    {
        var (body, arguments, holds) = occurrence;
        if (refuted.Contains((body, point)))
        {
            return;
        }

        var values = arguments.Zip(point.Values, (argument, value) => argument is Language ? argument : NodeFactory.Constant(value));
        var closed = body.Instance([.. values, .. occurrence.Bound.Select(Node)], pool, budget);
        var outcome = solve(WithVariables([closed], occurrence.Bound));
        if (outcome.Status == Status.Unsat)
        {
            refuted.Add((body, point));
        }
        else if (outcome.Model is { } model && ValuesOf(occurrence.Bound, model) is var witness
            && instances.Add((occurrence, witness)))
        {
            Add([body.Instance([.. arguments, .. witness.Values.Select(NodeFactory.Constant)], pool, budget).Implies(holds)]);
        }
    }

    /// <summary>An <c>exists</c> with its arguments, and the variables for its truth, its free and its bound variables.</summary>
    private sealed record Occurrence(QuantifiedBody Body, FormulaNode[] Arguments, BooleanVariable Holds)
    {
        public required (string Name, Sort Sort)[] Free { get; init; }

        public required (string Name, Sort Sort)[] Bound { get; init; }
    }
}
