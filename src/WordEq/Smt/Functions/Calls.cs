using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// The applications of one declared function. Each has a fresh result, and a truth value counts as 0 or 1. Two are only told to agree
/// once a candidate has given them equal arguments and different results.
/// </summary>
internal sealed class Calls(Definitions definitions, DeclaredFunction function) : IRefiner
{
    private readonly Dictionary<Key, FormulaNode> results = [];
    private readonly Dictionary<Point, List<(Definition Call, object Value)>> atPoint = [];
    private readonly HashSet<Definition> ordered = [];
    private Candidate? current;

    public string Name => function.Name;

    /// <summary>The tables that these values give to the functions of the relevant definitions.</summary>
    public static List<FunctionTable> Tables(IEnumerable<Definition> relevant, Candidate candidate) => FunctionTable.Collect(relevant
        .Where(each => each.Refiner is Calls)
        .Select(each => ((Calls)each.Refiner!).EntryOf(each.Application!, candidate))
        .Where(each => !each.Function.IsDivision || !each.Value.Equals(FunctionTable.ValueWithoutEntry(each.Function, each.Arguments))));

    /// <param name="arguments">Basic words and sums.</param>
    /// <param name="onCreation">May add demands to the definition of a new result.</param>
    public FormulaNode ResultFor(FormulaNode[] arguments, Action<FormulaNode, Definition>? onCreation = null)
    {
        var key = new Key([.. arguments.Select(definitions.KeyOf)]);
        if (results.TryGetValue(key, out var result))
        {
            return result;
        }

        result = function.Sort switch
        {
            Sort.Word => definitions.NewWord(),
            Sort.Number => definitions.NewInteger(),
            _ => definitions.NewNatural(),
        };
        var definition = definitions.Define([result], arguments);
        (definition.Refiner, definition.Application) = (this, new(this, arguments, [result]));
        if (function.Sort == Sort.Truth)
        {
            definition.Demand(definitions.Is((LinearSum)result, Relation.AtMost, 1));
        }

        onCreation?.Invoke(result, definition);
        return results[key] = result;
    }

    public Refinement Check(Candidate candidate, Definition definition)
    {
        if (candidate != current)
        {
            current = candidate;
            atPoint.Clear();
        }

        definitions.Budget.Spend(50L * function.Parameters.Length);
        var (_, arguments, value) = EntryOf(definition.Application!, candidate);
        var point = new Point([.. arguments]);
        var earlier = atPoint.GetValueOrDefault(point) ?? (atPoint[point] = []);
        var clashing = earlier.Where(each => !each.Value.Equals(value)).TakeLast(Tuning.NeighboursToldApart).ToList();
        if (clashing.Count >= Tuning.ClashesBeforeOrdering && ordered.Add(definition))
        {
            clashing = [clashing[^1]];
            WishForOrder(clashing[0].Call, definition);
        }

        clashing.ForEach(each => Congruence.Link(definitions, each.Call, definition));
        earlier.Add((definition, value));
        return clashing is [] ? Refinement.Holds : Refinement.Refined;
    }

    private static object ValueOf(FormulaNode basic, Sort sort, Candidate candidate) => sort switch
    {
        Sort.Word => candidate.ValueOf((Term)basic),
        Sort.Number => candidate.ValueOf((LinearSum)basic),
        _ => candidate.ValueOf((LinearSum)basic) > BigInteger.Zero,
    };

    /// <summary>Ascending arguments, or lengths, tell a crowd of applications apart without a lemma for each pair.</summary>
    private void WishForOrder(Definition earlier, Definition later)
    {
        var sizes = earlier.Application!.Arguments
            .Zip(later.Application!.Arguments, (one, other) => (Low: Size(one), High: Size(other)));
        var ascends = definitions.Circuit.Or(sizes.Select(each => definitions.Is(each.Low, Relation.Less, each.High)));
        later.Demand(definitions.Circuit.Prefer(ascends));

        static LinearSum Size(FormulaNode basic) => basic as LinearSum ?? Definitions.Length((Term)basic);
    }

    private (DeclaredFunction Function, IReadOnlyList<object> Arguments, object Value) EntryOf(Application call, Candidate candidate) => (
        function,
        [.. call.Arguments.Zip(function.Parameters, (argument, sort) => ValueOf(argument, sort, candidate))],
        ValueOf(call.Results[0], function.Sort, candidate));
}
