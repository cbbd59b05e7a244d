using System.Numerics;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solutions;

namespace WordEq;

/// <summary>
/// A finite description of all solutions of a problem: the nodes are equations with their regular constraints and disequalities, and the
/// edges carry inverse operators. Constraints on lengths and counts, and a disequality between words over all letters, stand beside it,
/// and filter what it lists and counts. Use it from one thread at a time.
/// </summary>
public sealed class SolutionGraph
{
    internal SolutionGraph(Problem problem, List<GraphNode> nodes, string? reason) =>
        (Problem, Nodes, Reason) = (problem, nodes, nodes.Exists(node => node.Edges is null) ? reason : null);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>Whether the graph is closed. If not, it has open nodes, whose solutions it does not describe.</summary>
    public bool IsComplete => Reason is null;

    /// <summary>The limit that left it incomplete.</summary>
    public string? Reason { get; }

    /// <summary>Whether there are finitely many solutions; null if a little work on the graph does not tell.</summary>
    public bool? IsFinite
    {
        get
        {
            var count = SolutionCount.Of(new() { MaxWork = Tuning.WorkToTellFiniteness }, CountOverEnoughLetters);
            return count.Reason is null ? !count.IsInfinite
                : IsComplete && SinksFirst(Nodes) is not null && !Nodes.Exists(LeavesChoice) ? true
                : null;
        }
    }

    internal List<GraphNode> Nodes { get; }

    /// <summary>The problem's constraints that values from the graph may fail.</summary>
    internal IReadOnlyList<Constraint> Beside { get; init; } = [];

    internal Strategy Strategy { get; init; }

    /// <summary>Whether paths may overlap, or give words that are not to be counted. They then only propose lengths.</summary>
    internal bool IsAmbiguous => (Problem.HasConditions && Problem.Alphabet is null) || Beside.OfType<Disequality>().Any()
        || Nodes.Exists(node => node.Edges?.Exists(edge => edge.IsAmbiguous) == true);

    /// <summary>Builds the graph. At a limit it is incomplete.</summary>
    /// <exception cref="InputException">The problem has formulas or unknown exponents.</exception>
    public static SolutionGraph Build(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        var builder = new GraphBuilder(problem, options.Strategy, options.StartBudget(cancellation));
        builder.Continue(long.MaxValue);
        return builder.Graph();
    }

    /// <summary>
    /// Describes all solutions as <c>wordeq all</c> does. It stops building the graph once it has found formulas, so it also ends
    /// on many problems whose graph never closes.
    /// </summary>
    public static SolutionDescription Describe(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return new Describer(problem, options.Strategy, options.StartBudget(cancellation)).Describe();
    }

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">The text is no such graph.</exception>
    public static SolutionGraph FromJson(string json) => GraphJsonReader.Read(json ?? throw new ArgumentNullException(nameof(json)));

    /// <summary>Whether the values are among the solutions.</summary>
    public bool Contains(Model values) => (values ?? throw new ArgumentNullException(nameof(values))).Satisfies(Problem);

    /// <inheritdoc cref="AllSolutions.List" path="/*[not(self::param)]"/>
    public IEnumerable<Model> List(BigInteger? maxLength = null, SolveOptions? options = null, CancellationToken cancellation = default) =>
        AllSolutions.UnderLimits(options ?? new(), budget => List(maxLength, budget), cancellation);

    /// <inheritdoc cref="AllSolutions.Count" path="/*[not(self::param)]"/>
    public SolutionCount Count(BigInteger? maxLength = null, SolveOptions? options = null, CancellationToken cancellation = default) =>
        SolutionCount.Of((options ?? new()).StartBudget(cancellation), budget => Count(maxLength, budget));

    /// <summary>The solutions as formulas if the graph is complete and a little work finds some; else the graph as rules.</summary>
    public override string ToString() =>
        IsComplete ? new Describer(Problem, Strategy, new()).Describe(this).ToString() : new Description(this).Text();

    /// <summary>The graph as JSON, which docs/formats.md describes.</summary>
    public string ToJson() => GraphJsonWriter.Write(this);

    /// <summary>The graph in Graphviz's language.</summary>
    public string ToDot() => DotWriter.Write(new Picture(new Description(this)));

    /// <summary>The graph as a picture.</summary>
    /// <exception cref="InputException">It has too many edges to be laid out.</exception>
    public string ToSvg() => SvgWriter.Write(new Picture(new Description(this)));

    internal IEnumerable<Model> List(BigInteger? maxLength, Budget budget) =>
        HasPathsFor(maxLength) ? ListByPaths(maxLength, budget) : AllSolutions.ListWithin(Problem, maxLength, Strategy, budget);

    internal BigInteger? Count(BigInteger? maxLength, Budget budget) =>
        HasPathsFor(maxLength) ? CountByPaths(maxLength, budget) : AllSolutions.CountWithin(Problem, maxLength, Strategy, budget);

    /// <summary>
    /// Whether to list and count by the paths alone. With conditions they must be all there, and must not go on for ever without a
    /// solution: through lengths that a constraint forbids, or letters that are not counted.
    /// </summary>
    internal bool HasPathsFor(BigInteger? maxLength)
    {
        bool leadsToSolutions = Problem.Alphabet is not null && (Beside.Count == 0 || SinksFirst(Nodes) is not null);
        return !Problem.HasConditions || (IsComplete && !Problem.HasCounts && (maxLength is not null || leadsToSolutions));
    }

    internal IEnumerable<Model> ListByPaths(BigInteger? maxLength, Budget budget) => Enumeration.Of(Unfold(maxLength, budget), IsAmbiguous);

    internal BigInteger? CountByPaths(BigInteger? maxLength, Budget budget) => Counter.Total(PartsOfCount(maxLength, budget));

    internal IEnumerable<BigInteger?> PartsOfCount(BigInteger? maxLength, Budget budget)
    {
        var unfolding = Unfold(maxLength, budget);
        bool isInfinite = maxLength is null && HasLiveCycle()
            && (!unfolding.IsRestricted || Loops.FoldedPaths(this)?.Exists(unfolding.IsPlainlyUnbounded) == true);
        return isInfinite ? [null] : new Counter(unfolding, IsAmbiguous).Parts(IsComplete ? SinksFirst(Nodes) : null);
    }

    /// <summary>The nodes, each before its sources; null if there is a cycle.</summary>
    internal static List<GraphNode>? SinksFirst(IReadOnlyCollection<GraphNode> nodes)
    {
        var members = nodes.ToHashSet();
        var sources = Sources(nodes);
        var waitingFor = nodes.ToDictionary(node => node, node => node.Edges?.Count(edge => members.Contains(edge.Target)) ?? 0);
        var order = nodes.Where(node => waitingFor[node] == 0).ToList();
        for (int i = 0; i < order.Count; i++)
        {
            order.AddRange([.. sources[order[i]].Where(source => --waitingFor[source] == 0)]);
        }

        return order.Count == nodes.Count ? order : null;
    }

    internal static ILookup<GraphNode, GraphNode> Sources(IEnumerable<GraphNode> nodes) =>
        nodes.SelectMany(node => (node.Edges ?? []).Select(edge => (Source: node, edge.Target)))
            .ToLookup(edge => edge.Target, edge => edge.Source);

    /// <summary>With a letter of each kind, and some to spare for the disequalities, there are solutions of all possible lengths.</summary>
    private BigInteger? CountOverEnoughLetters(Budget budget)
    {
        if (Problem.Alphabet is not null)
        {
            return Count(null, budget);
        }

        if (!Problem.HasConditions)
        {
            var all = new SolutionGraph(Problem.WithAlphabet([.. Problem.WrittenLetters(), 'a']), Nodes, Reason) { Beside = Beside };
            return all.Count(null, budget);
        }

        if (Beside.Count == 0 && HasLiveCycle())
        {
            return null;
        }

        return AllSolutions.CountWithin(Problem.WithAlphabet(LetterKinds.Of(Problem, budget)), null, Strategy, budget);
    }

    /// <summary>Whether an edge of the node may have a free word, or a parameter, in its values.</summary>
    private bool LeavesChoice(GraphNode node) => node.Edges!.Exists(edge =>
    {
        var pattern = Pattern.At(
            node, node == Nodes[0] ? Enumerable.Range(0, Problem.WordVariables.Length).Select(Symbol.Variable) : node.Variables)
            .Follow(edge, new());
        return Unfolding.UnknownsOf(pattern).Except(pattern.Translate([.. edge.Target.Variables])).Any();
    });

    private Unfolding Unfold(BigInteger? maxLength, Budget budget) =>
        maxLength < 0 ? throw new ArgumentOutOfRangeException(nameof(maxLength))
            : new(Problem, Nodes[0], maxLength is { } most ? (Arithmetic.Integer)most : null, budget) { Strategy = Strategy };

    /// <summary>Each turn of a cycle makes a solution longer, so one from which an end can be reached gives infinitely many.</summary>
    private bool HasLiveCycle() => SinksFirst(Reachability.Closure(Nodes.Where(node => node.IsEnd), Sources(Nodes))) is null;
}
