using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>
/// Follows the paths of a graph under the problem's length constraints. Where it meets an open node it goes on with guided
/// moves, which make the values longer, so under a bound on their lengths it always ends.
/// </summary>
internal sealed class Unfolding
{
    private readonly Workspace workspace;
    private readonly PolynomialConstraint[] constraints;
    private readonly Polynomial size;
    private readonly Dictionary<GraphNode, List<Edge>> opened = [];

    public Unfolding(Problem problem, GraphNode start, Integer? maxLength, Budget budget)
    {
        (Problem, workspace) = (problem, new(budget) { KeepsAllSolutions = true });
        Alphabet = [.. AllSolutions.AlphabetOf(problem)];
        maxLength = Alphabet.Length == 0 ? 0 : maxLength;
        int[] variables = [.. Enumerable.Range(0, problem.WordVariables.Length).Select(Symbol.Variable)];

        (constraints, size) = Lowering.LowerArithmetic(problem, problem.Size());
        constraints = [.. constraints, .. maxLength is not { } most ? []
            : variables.Select(variable => new PolynomialConstraint(-Polynomial.Unknown(variable) + most, Sign.NonNegative))];
        Start = Pattern.At(start, variables);
    }

    public Problem Problem { get; }

    /// <summary>The letters that free words are made of.</summary>
    public int[] Alphabet { get; }

    public Pattern Start { get; }

    public bool IsRestricted => constraints.Length > 0;

    public Budget Budget => workspace.Budget;

    /// <summary>The unknowns of a pattern's values, in the order in which a set observes them after the size.</summary>
    public static int[] UnknownsOf(Pattern pattern) =>
        [.. pattern.Values.SelectMany(value => pattern.Node.State.Table.Length(value).Unknowns).Distinct().Order()];

    public IEnumerable<Pattern> Successors(Pattern pattern) =>
        (pattern.Node.Edges ?? Open(pattern.Node)).Select(edge => pattern.Follow(edge, Budget));

    /// <summary>The lengths that solutions with this pattern can have. It observes their size, and then each unknown.</summary>
    public PointSet PointsOf(Pattern pattern)
    {
        var lengths = Array.ConvertAll(pattern.Values, value => pattern.Node.State.Table.Length(value));
        return new(
            [.. pattern.Constraints, .. pattern.LengthsAtNode(),
                .. constraints.Select(each => new PolynomialConstraint(Translate(each.Value), each.Sign))],
            [Translate(size), .. UnknownsOf(pattern).Select(Polynomial.Unknown)],
            workspace.Integers,
            Budget);

        // The parameters of integer variables move out of the way of the pattern's.
        Polynomial Translate(Polynomial value) =>
            value.Substitute(
                unknown => Symbol.IsParameter(unknown) ? Polynomial.Unknown(int.MaxValue - unknown) : lengths[Symbol.Index(unknown)]);
    }

    /// <summary>Values of the integer variables that meet the constraints together with these words; zeros if none do.</summary>
    public IEnumerable<KeyValuePair<string, BigInteger>> IntegersFor(Word[] words)
    {
        if (Problem.IntegerVariables.IsEmpty)
        {
            return [];
        }

        var onIntegers = Array.ConvertAll(constraints, each => new PolynomialConstraint(each.Value.Substitute(WithLength), each.Sign));
        var parameters = new PointSet(onIntegers, [], workspace.Integers, Budget).FindSolution() ?? [];
        return Problem.IntegerVariables.Select((name, index) => KeyValuePair.Create(name, ValueOf(index)));

        Polynomial WithLength(int unknown) =>
            Symbol.IsParameter(unknown) ? Polynomial.Unknown(unknown) : Polynomial.Of(words[Symbol.Index(unknown)].Length);

        // An integer variable is lowered to the difference of two parameters.
        BigInteger ValueOf(int index) =>
            (BigInteger)(parameters.GetValueOrDefault(2 * index) - parameters.GetValueOrDefault((2 * index) + 1));
    }

    private List<Edge> Open(GraphNode node)
    {
        if (opened.TryGetValue(node, out var edges))
        {
            return edges;
        }

        var operators = new List<InverseOperator>();
        var draft = new Draft(node.State with { Phase = null }, workspace, operators);
        if (!Simplifier.Run(draft))
        {
            return opened[node] = [];
        }

        var state = draft.State;
        var variables = node == Start.Node ? Enumerable.Range(0, state.NonEmpty.Length).Select(Symbol.Variable) : node.State.Variables;
        var moves = state.IsSolved ? [] : state.Equations.Length > 0 ? new GuidedSchedule(periods: true).Moves(state)
            : IntegerSchedule.Moves(state, workspace);
        return opened[node] = state.IsSolved ? [EdgeTo(state, operators)]
            : moves.Take(2).Select(Cases).MinBy(cases => cases.Count)
            ?? throw new LimitReachedException("the integer constraints are too hard");

        Edge EdgeTo(State target, List<InverseOperator> steps) => new(
            new(target) { IsEnd = target.IsSolved, Edges = target.IsSolved ? [] : null }, GraphNode.Label(variables, target, steps));

        List<Edge> Cases(Move move) => [.. Enumerable.Range(0, move.CaseCount).Where(index => !move.IsHopeless(index))
            .Select(index => operators.ToList() is var steps && new Node(state).Child(move, index, workspace, steps) is { } child
                ? EdgeTo(child.State, steps) : null)
            .OfType<Edge>()];
    }
}
