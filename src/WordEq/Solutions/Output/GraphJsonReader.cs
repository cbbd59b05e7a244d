using System.Text.Json;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Formats;
using WordEq.Kernel;

namespace WordEq.Solutions;

/// <summary>
/// Reads what <see cref="GraphJsonWriter"/> writes. It checks the form, and that every name has a meaning where it is used.
/// It does not prove the graph right; solutions are checked against the problem as they are listed.
/// </summary>
internal sealed class GraphJsonReader(JsonSource json)
{
    // Far past what a search reaches. Tables are as large as the largest name.
    private const int MaxName = 1 << 20;

    private SymbolTable table = new([]);

    // Null in version 1.
    private Automaton[]? automata;

    public static SolutionGraph Read(string text)
    {
        using var json = new JsonSource(text);
        return new GraphJsonReader(json).ReadGraph(json.Root);
    }

    private SolutionGraph ReadGraph(JsonElement root)
    {
        var version = json.Integer(json.Member(root, "version"));
        if (version != 1 && version != 2)
        {
            throw json.Error(root, "only versions 1 and 2 are supported");
        }

        var problem = TextParser.ParseWithoutOperators(json.Text(json.Member(root, "problem")), new() { SourceName = "\"problem\"" });
        if (problem.HasUnknownExponents)
        {
            throw json.Error(root, "the problem of a graph has no unknown exponents");
        }

        if (problem.HasConditions != (version == 2) || !problem.HasOnlyAtoms())
        {
            throw json.Error(root, "a graph has version 2 if, and only if, its problem has regular constraints or disequalities");
        }

        automata = version == 2 ? List(root, "automata", ReadAutomaton) : null;
        table = new(List(root, "characters", each => Number(each, Term.MaxLetter + 1)));
        string[] names = List(root, "variables", json.Text);
        Array.ForEach(names, name => table.AddVariable(name));
        var nodes = List(root, "nodes", ReadNode);
        if (nodes.Length == 0 || !names.Take(problem.WordVariables.Length).SequenceEqual(problem.WordVariables)
            || nodes[0].State.NextLetter > table.CharacterCount)
        {
            throw json.Error(root, "the variables and the first node must be the problem's");
        }

        table.InputSize = nodes.Max(node => node.State.Size);
        foreach (var edge in json.Array(json.Member(root, "edges")))
        {
            var source = nodes[Number(json.Member(edge, "from"), nodes.Length)];
            var read = new Edge(nodes[Number(json.Member(edge, "to"), nodes.Length)], List(edge, "operators", ReadOperator));
            read = read with { IsAmbiguous = read.IsAmbiguous || json.Member(edge, "ambiguous").ValueKind != JsonValueKind.False };
            (source.IsEnd || source.Edges is null || !KeepsNames(source.State, read)
                ? throw json.Error(edge, "this edge does not fit its nodes") : source.Edges).Add(read);
        }

        string reason = json.Object(root).TryGetValue("reason", out var given) ? json.Text(given) : "open nodes";
        var stated = version == 2 ? List(root, "beside", each => Number(each, problem.Constraints.Length)) : [];
        var beside = problem.Constraints.Where((constraint, index) => constraint.IsAboutNumbers || stated.Contains(index));
        return new(problem, [.. nodes], reason) { Beside = [.. beside] };
    }

    private Automaton ReadAutomaton(JsonElement automaton)
    {
        int[] cuts = List(automaton, "ranges", each => Number(each, Term.MaxLetter + 1));
        var rows = List(automaton, "next", row => row);
        int[][] next = Array.ConvertAll(rows, int[] (row) => [.. json.Array(row).Select(each => Number(each, rows.Length))]);
        var accepting = List(automaton, "accepting", each => Number(each, rows.Length)).ToHashSet();
        bool ascends = cuts is [0, ..] && cuts.SequenceEqual(StateSets.Sorted([.. cuts]));
        if (!ascends || next is [] || next.Any(row => row.Length != cuts.Length))
        {
            throw json.Error(automaton, "the ranges must ascend from 0, and each state needs a next one for each range");
        }

        return Automaton.Explore(cuts, 0, (state, first) => next[state][Array.BinarySearch(cuts, first)], accepting.Contains, new());
    }

    private Automaton AutomatonOf(JsonElement owner) => automata is [_, ..]
        ? automata[Number(json.Member(owner, "automaton"), automata.Length)]
        : throw json.Error(owner, "the graph has no automata");

    /// <summary>The values of a free word, of which one at least is not empty.</summary>
    private Automaton LanguageOf(JsonElement step) => AutomatonOf(step) is var automaton && !automaton.WithoutEmptyWord(new()).IsEmpty
        ? automaton
        : throw json.Error(step, "this automaton accepts no non-empty word");

    private Conditions ReadConditions(JsonElement node) => automata is null ? Conditions.None : new(
        List(node, "restrictions", each => new Restriction(ReadWord(json.Member(each, "word")), AutomatonOf(each))),
        List(node, "disequalities", each =>
        {
            var (left, right) = Pair(json.Member(each, "sides"), ReadWord);
            int spare = Number(json.Member(each, "spare"), table.VariableCount - Difference.SpareCount + 1);
            return new Difference(left, right, DifferenceKind.Words, spare);
        }));

    /// <summary>Whether each fresh letter is defined before it is used, and a renaming comes last and is one to one.</summary>
    private bool KeepsNames(State source, Edge edge)
    {
        var letters = source.Letters.ToHashSet();
        foreach (var (index, step) in edge.Operators.Index())
        {
            int[] used = step switch
            {
                Substitution each => each.Word,
                LetterRule each => each.Word,
                Renamed each => [.. each.Symbols.Values],
                _ => [],
            };
            if (!Defined(used)
                || (step is Renamed renamed
                    && (index + 1 < edge.Operators.Length || edge.Target.Variables.Except(renamed.Symbols.Keys).Any())))
            {
                return false;
            }

            letters = step is Renamed names ? [.. names.Symbols.Keys] : letters;
            letters.Add(step switch { LetterRule rule => rule.Letter, FreeLetter free => free.Letter, _ => 0 });
        }

        return Defined([.. edge.Target.State.Letters]);

        bool Defined(int[] word) =>
            word.SelectMany(IEnumerable<int> (symbol) => Symbol.IsBlock(symbol) ? table[symbol].Counts.Keys : [symbol])
            .All(symbol => symbol < table.CharacterCount || letters.Contains(symbol));
    }

    private T[] List<T>(JsonElement owner, string name, Func<JsonElement, T> read) =>
        [.. json.Array(json.Member(owner, name)).Select(read)];

    private int Number(JsonElement element, int limit = MaxName) => json.Integer(element) is var number && number >= 0 && number < limit
        ? (int)number
        : throw json.Error(element, $"expected a number from 0 to {limit - 1}");

    private int Variable(JsonElement element) => Symbol.Variable(Number(element, table.VariableCount));

    private int FreshLetter(JsonElement element) =>
        Number(element) is var letter && letter >= table.CharacterCount ? letter : throw json.Error(element, "expected a fresh letter");

    private (T First, T Second) Pair<T>(JsonElement element, Func<JsonElement, T> read) =>
        json.Array(element).ToList() is [var first, var second] ? (read(first), read(second))
            : throw json.Error(element, "expected two items");

    private GraphNode ReadNode(JsonElement node)
    {
        var nonEmpty = List(node, "nonEmpty", Variable).ToHashSet();
        var state = new State(
            table,
            List(node, "equations", each => Pair(each, ReadWord) is var (left, right) ? new SymbolEquation(left, right) : null!),
            [.. Enumerable.Range(0, table.VariableCount).Select(index => nonEmpty.Contains(Symbol.Variable(index)))])
        { Constraints = List(node, "constraints", ReadConstraint), Conditions = ReadConditions(node) };
        state = state with
        {
            NextLetter = state.Letters.Append(table.CharacterCount - 1).Max() + 1,
            NextParameter = state.WordParameters().Concat(state.Constraints.SelectMany(each => each.Value.Unknowns)).Append(-1).Max() + 1,
        };
        return json.Text(json.Member(node, "kind")) switch
        {
            "open" => new(state),
            "split" => new(state) { Edges = [] },
            "end" when state.IsSolved => new(state) { Edges = [], IsEnd = true },
            _ => throw json.Error(node, "\"kind\" must be \"split\", \"open\", or \"end\" with nothing left to solve"),
        };
    }

    private int[] ReadWord(JsonElement word) => [.. json.Array(word).Select(ReadSymbol)];

    private int ReadSymbol(JsonElement symbol)
    {
        if (symbol.ValueKind != JsonValueKind.Object)
        {
            return Number(symbol);
        }

        if (json.Object(symbol).TryGetValue("variable", out var variable))
        {
            return Variable(variable);
        }

        var (word, exponent) = (ReadWord(json.Member(symbol, "base")), ReadSum(json.Member(symbol, "exponent")));
        return exponent.IsNatural && !word.Any(Symbol.IsVariable) && word.Any(each => Symbol.IsLetter(each) || table[each].IsNonEmpty)
            ? table.Power(word, exponent)
            : throw json.Error(symbol, "a block needs a non-empty base without variables, and a natural exponent");
    }

    private Polynomial ReadSum(JsonElement sum) => json.Array(sum).Aggregate(Polynomial.Zero, (total, summand) =>
        json.Array(summand).ToList() is [var coefficient, .. var factors]
            ? total + factors.Aggregate(
                Polynomial.Of(json.Integer(coefficient)), (product, factor) => product * Polynomial.Unknown(Number(factor)))
            : throw json.Error(summand, "expected a coefficient and parameters"));

    private PolynomialConstraint ReadConstraint(JsonElement constraint) => json.Object(constraint).TryGetValue("zero", out var zero)
        ? new(ReadSum(zero), Sign.Zero)
        : new(ReadSum(json.Member(constraint, "natural")), Sign.NonNegative);

    private InverseOperator ReadOperator(JsonElement step)
    {
        var members = json.Object(step);
        return members.TryGetValue("variable", out var name) ? new Substitution(Variable(name), ReadWord(json.Member(step, "word")))
            : members.TryGetValue("letter", out name) && ReadWord(json.Member(step, "word")) is [_, ..] word && !word.Any(Symbol.IsVariable)
                && word.All(each => Symbol.IsLetter(each) || table[each].IsNonEmpty) ? new LetterRule(FreshLetter(name), word)
            : members.TryGetValue("freeLetter", out name)
                ? new FreeLetter(FreshLetter(name), null, members.ContainsKey("automaton") ? LanguageOf(step) : null)
            : members.TryGetValue("accepted", out name) ? new RestrictedVariable(Variable(name), LanguageOf(step))
            : members.TryGetValue("nonEmpty", out name) ? new NonEmptyVariable(Variable(name))
            : members.TryGetValue("parameter", out name) ? new Assignment(Number(name), ReadSum(json.Member(step, "value")))
            : members.ContainsKey("system") ? new Family(List(step, "system", ReadConstraint), [])
            : new Renamed(
                Mapping(step, "symbols", each =>
                    each.ValueKind == JsonValueKind.Object ? Variable(json.Member(each, "variable")) : FreshLetter(each)),
                Mapping(step, "parameters", each => Number(each)));
    }

    private Dictionary<int, int> Mapping(JsonElement step, string name, Func<JsonElement, int> read) =>
        List(step, name, each => Pair(each, read)) is var pairs && pairs.DistinctBy(each => each.First).Count() == pairs.Length
            && pairs.All(each => Symbol.IsLetter(each.First) == Symbol.IsLetter(each.Second))
            ? pairs.ToDictionary()
            : throw json.Error(step, "this is no renaming");
}
