using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using static WordEq.Formats.ModelJson;

namespace WordEq.Solutions;

/// <summary>Writes the JSON of a graph, which docs/formats.md describes. Only a problem with conditions needs version 2.</summary>
internal sealed class GraphJsonWriter(SymbolTable table, Problem problem)
{
    private readonly Notation notation = new(table) { Automata = new(problem) };

    // Each is written once, and named by its place.
    private readonly OrderedDictionary<Automaton, int> automata = [];

    public static string Write(SolutionGraph graph)
    {
        var table = graph.Nodes[0].State.Table;
        var writer = new GraphJsonWriter(table, graph.Problem);
        var numbers = graph.Nodes.Index().ToDictionary(each => each.Item, each => each.Index);
        var edges = graph.Nodes.SelectMany(node => (node.Edges ?? []).Select(edge =>
            $"{{\"from\": {numbers[node]}, \"to\": {numbers[edge.Target]}, \"ambiguous\": {Truth(edge.IsAmbiguous)}, "
            + $"\"operators\": {List(edge.Operators, writer.Operator)}}}"));
        int version = graph.Problem.HasConditions ? 2 : 1;
        return $"{{\"version\": {version}, \"complete\": {Truth(graph.IsComplete)}, \"finite\": {Truth(graph.IsFinite)},\n"
            + (graph.IsComplete ? "" : $" \"reason\": {Quote(graph.Reason!)},\n")
            + $" \"problem\": {Quote(ProblemWriter.Write(graph.Problem, ProblemFormat.Text))},\n"
            + $" \"characters\": {List(Enumerable.Range(0, table.CharacterCount), letter => $"{table.CodePoint(letter)}")},\n"
            + $" \"variables\": {List(Enumerable.Range(0, table.VariableCount), index => Quote(table.NameOf(Symbol.Variable(index))))},\n"
            + $" \"nodes\": [\n  {string.Join(",\n  ", graph.Nodes.Select(writer.Node))}],\n"
            + $" \"edges\": [\n  {string.Join(",\n  ", edges)}]{(version == 2 ? writer.Conditions(graph) : "")}}}\n";
    }

    private static string Truth(bool? value) => value switch { true => "true", false => "false", null => "null" };

    private static string List<T>(IEnumerable<T> items, Func<T, string> write) => $"[{string.Join(", ", items.Select(write))}]";

    private static string Sum(Polynomial value) => List(
        value.Summands.ToArray().Select(each => (each.Coefficient, each.Monomial.Factors)).Append((value.Constant, []))
            .Where(each => !each.Item1.IsZero),
        each => $"[\"{each.Item1}\"{string.Concat(each.Item2.Select(factor => $", {factor}"))}]");

    private static string Constraint(PolynomialConstraint constraint) =>
        $"{{\"{(constraint.Sign == Sign.Zero ? "zero" : "natural")}\": {Sum(constraint.Value)}}}";

    private static string Table(Automaton automaton)
    {
        var states = Enumerable.Range(0, automaton.StateCount);
        return $"{{\"ranges\": {Numbers(automaton.Cuts.ToArray())}, \"accepting\": {Numbers(states.Where(automaton.Accepts))}, "
            + $"\"next\": {List(states, state => Numbers(automaton.Row(state).ToArray()))}}}";
    }

    private static string Numbers(IEnumerable<int> numbers) => List(numbers, number => $"{number}");

    /// <summary>The last members, once the nodes and the edges have named their automata.</summary>
    private string Conditions(SolutionGraph graph)
    {
        var beside = problem.Constraints.Index().Where(each => graph.Beside.Contains(each.Item)).Select(each => each.Index);
        return $",\n \"beside\": {Numbers(beside)},\n \"automata\": [\n  {string.Join(",\n  ", automata.Keys.Select(Table))}]";
    }

    private string Conditions(Conditions conditions)
    {
        string restrictions = List(conditions.Restrictions, each => $"{{\"word\": {Word(each.Word)}{Member(each.Automaton)}}}");
        string disequalities =
            List(conditions.Differences, each => $"{{\"sides\": [{Word(each.Left)}, {Word(each.Right)}], \"spare\": {each.Spare}}}");
        return $", \"restrictions\": {restrictions}, \"disequalities\": {disequalities}";
    }

    private string Member(Automaton automaton)
    {
        automata.TryAdd(automaton, automata.Count);
        return $", \"automaton\": {automata[automaton]}";
    }

    private string Node(GraphNode node)
    {
        var state = node.State;
        string kind = node switch
        {
            { IsEnd: true } => "end",
            { Edges: null } => "open",
            _ => "split",
        };
        return $"{{\"kind\": \"{kind}\", \"text\": {Quote(notation.Of(state))}, "
            + $"\"equations\": {List(state.Equations, each => $"[{Word(each.Left)}, {Word(each.Right)}]")}, "
            + $"\"nonEmpty\": {List(state.NonEmpty.Index().Where(each => each.Item), each => $"{each.Index}")}, "
            + $"\"constraints\": {List(state.Constraints, Constraint)}{(problem.HasConditions ? Conditions(state.Conditions) : "")}}}";
    }

    private string Word(ReadOnlySpan<int> word) => List(word.ToArray(), Name);

    private string Name(int symbol) => Symbol.IsLetter(symbol) ? $"{symbol}"
        : Symbol.IsVariable(symbol) ? $"{{\"variable\": {Symbol.Index(symbol)}}}"
        : $"{{\"base\": {Word(table[symbol].Base)}, \"exponent\": {Sum(table[symbol].Exponent)}}}";

    private string Operator(InverseOperator step) => step switch
    {
        Substitution(int variable, var word) => $"{{\"variable\": {Symbol.Index(variable)}, \"word\": {Word(word)}}}",
        LetterRule(int letter, var word) => $"{{\"letter\": {letter}, \"word\": {Word(word)}}}",
        FreeLetter free => $"{{\"freeLetter\": {free.Letter}{(free.Automaton is null ? "" : Member(free.Automaton))}}}",
        RestrictedVariable free => $"{{\"accepted\": {Symbol.Index(free.Variable)}{Member(free.Automaton)}}}",
        NonEmptyVariable free => $"{{\"nonEmpty\": {Symbol.Index(free.Variable)}}}",
        Assignment(int parameter, var value) => $"{{\"parameter\": {parameter}, \"value\": {Sum(value)}}}",
        Family family => $"{{\"system\": {List(family.System, Constraint)}}}",
        Renamed(var symbols, var parameters) => $"{{\"symbols\": {List(symbols, each => $"[{Name(each.Key)}, {Name(each.Value)}]")}, "
            + $"\"parameters\": {List(parameters, each => $"[{each.Key}, {each.Value}]")}}}",
        _ => throw new ArgumentOutOfRangeException(nameof(step)),
    };
}
