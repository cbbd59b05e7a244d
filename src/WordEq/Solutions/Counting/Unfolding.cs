using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Problems;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>
/// Follows the paths of a graph under the problem's length constraints. Where it meets an open node it goes on with guided
/// moves, which make the values longer, so under a bound on their lengths it always ends. With conditions it stops there.
/// </summary>
internal sealed class Unfolding
{
    private readonly Workspace workspace;
    private readonly PolynomialConstraint[] constraints;
    private readonly Polynomial[] balances;
    private readonly Polynomial size;
    private readonly Dictionary<GraphNode, List<Edge>> opened = [];
    private readonly Dictionary<Automaton, AcceptedWords> languages = [];

    public Unfolding(Problem problem, GraphNode start, Integer? maxLength, Budget budget)
    {
        (Problem, workspace) = (problem, new(budget) { KeepsAllSolutions = true });
        Alphabet = [.. AllSolutions.AlphabetOf(problem)];
        maxLength = Alphabet.Length == 0 ? 0 : maxLength;
        int[] variables = [.. Enumerable.Range(0, problem.WordVariables.Length).Select(Symbol.Variable)];

        (constraints, size) = Lowering.LowerArithmetic(LengthsOf(problem, budget), problem.Size());
        constraints = [.. constraints, .. maxLength is not { } most ? []
            : variables.Select(variable => new PolynomialConstraint(-Polynomial.Unknown(variable) + most, Sign.NonNegative))];
        var equalSides = problem.Constraints.OfType<Equation>().Select(each => Equal(each.Left, each.Right));
        var sides = Lowering.LowerArithmetic(new(equalSides, problem.WordVariables, []), LinearSum.Of(0)).Constraints;
        balances = Array.ConvertAll(sides, each => each.Value);
        Start = Pattern.At(start, variables);

        static Constraint Equal(Term left, Term right) =>
            new LinearConstraint(LinearSum.LengthOf(left), Relation.Equal, LinearSum.LengthOf(right));
    }

    public Problem Problem { get; }

    /// <summary>The letters that free words are made of.</summary>
    public int[] Alphabet { get; }

    public Pattern Start { get; }

    public Strategy Strategy { get; init; }

    /// <summary>For a problem with conditions: gives the solutions that have the lengths of a point.</summary>
    public SolutionsByLength ByLength => field ??= new(Problem, null, Strategy, Budget);

    public bool IsRestricted => constraints.Length > 0;

    public Budget Budget => workspace.Budget;

    private Automaton Universe => field ??= Automaton.Over(Alphabet, Budget);

    /// <summary>The unknowns of a pattern's values, in the order in which a set observes them after the size.</summary>
    public static int[] UnknownsOf(Pattern pattern) =>
        [.. pattern.Values.SelectMany(value => pattern.Node.State.Table.Length(value).Unknowns).Distinct().Order()];

    public IEnumerable<Pattern> Successors(Pattern pattern) => (pattern.Node.Edges ?? (Problem.HasConditions ? [] : Open(pattern.Node)))
        .Select(edge => pattern.Follow(edge, Budget))
        .SelectMany(next => ByLengths(next, next.Languages.Keys.Except(pattern.Languages.Keys)));

    public AcceptedWords WordsOf(Automaton automaton) =>
        languages.TryGetValue(automaton, out var words) ? words : languages[automaton] = new(automaton, Universe, Budget);

    /// <summary>Whether a whole path gives infinitely many solutions. False proves nothing.</summary>
    public bool IsPlainlyUnbounded(Pattern path) => ByLengths(path, path.Languages.Keys).Any(part => PointsOf(part).IsPlainlyUnbounded());

    /// <summary>The lengths of the values, where the unknowns of the pattern are as at a point.</summary>
    public BigInteger[] LengthsAt(Pattern pattern, Integer[] point)
    {
        var unknowns = UnknownsOf(pattern).Zip(point[1..]).ToDictionary();
        var lengths = Array.ConvertAll(
            pattern.Values, value => (BigInteger)pattern.Node.State.Table.Length(value).Evaluate(unknown => unknowns[unknown]));

        // A graph that was read may be wrong, and not every solution with these lengths will be checked.
        return Array.TrueForAll(balances, each => each.Evaluate(unknown => lengths[Symbol.Index(unknown)]).IsZero) ? lengths
            : throw Template.WrongLengths();
    }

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

    /// <summary>The linear constraints, and the bounds that long counted repetitions put on lengths.</summary>
    private static Problem LengthsOf(Problem problem, Budget budget)
    {
        List<Constraint> linear = [.. problem.Constraints.OfType<LinearConstraint>()];
        foreach (var membership in problem.Constraints.OfType<Membership>())
        {
            var (length, (_, shortest, longest)) = (LinearSum.LengthOf(membership.Term), membership.Language.Bounded(budget));
            linear.AddRange(shortest.IsZero ? [] : [new LinearConstraint(length, Relation.AtLeast, LinearSum.Of(shortest))]);
            linear.AddRange(longest is { } most ? [new LinearConstraint(length, Relation.AtMost, LinearSum.Of(most))] : []);
        }

        return problem.WithConstraints(linear);
    }

    /// <summary>The pattern in disjoint parts, in which these free words have just the lengths that their automata allow.</summary>
    private IEnumerable<Pattern> ByLengths(Pattern pattern, IEnumerable<int> words)
    {
        IEnumerable<Pattern> parts = [pattern];
        foreach (int word in words.Order())
        {
            parts = parts.SelectMany(_ => WordsOf(pattern.Languages[word]).Lengths, (part, lengths) => part.WithLength(word, lengths));
        }

        return parts;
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
