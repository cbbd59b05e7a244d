using System.Collections.Immutable;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// The inverse operators of a path, composed: for each variable at its start, a word over letters, blocks and the
/// variables that are still unknown or free. A path may pass a node many times, so the pattern has names of its own.
/// </summary>
/// <param name="Node">Where the path ends.</param>
/// <param name="Values">The words.</param>
internal sealed record Pattern(GraphNode Node, int[][] Values)
{
    // Powers stay compressed, so only chains of doubling variables get this far.
    private const int MaxSymbols = 2_000_000;

    /// <summary>The Diophantine systems passed so far, and which free variables are non-empty.</summary>
    public ImmutableList<PolynomialConstraint> Constraints { get; init; } = [];

    /// <summary>For some free variables, the automaton that must accept them.</summary>
    public ImmutableDictionary<int, Automaton> Languages { get; init; } = [];

    /// <summary>The number of edges.</summary>
    public int Depth { get; private init; }

    /// <summary>The free variables, and the unknown ones, as they first occur.</summary>
    public IEnumerable<int> Variables => Values.SelectMany(VariablesIn).Distinct();

    private SymbolTable Table => Node.State.Table;

    /// <summary>What the node's variables and fresh letters are here, where that differs from themselves.</summary>
    private ImmutableDictionary<int, int[]> Symbols { get; init; } = [];

    private ImmutableDictionary<int, int> Parameters { get; init; } = [];

    /// <summary>The value of each parameter of the first node.</summary>
    public ImmutableDictionary<int, Polynomial> Given { get; private init; } = [];

    private int NextVariable { get; init; }

    private int NextParameter { get; init; }

    /// <summary>The empty path, with these variables as the values. Parameters at the start keep their numbers.</summary>
    public static Pattern At(GraphNode node, IEnumerable<int> variables) => new(node, [.. variables.Select(int[] (variable) => [variable])])
    {
        NextVariable = node.State.NonEmpty.Length,
        NextParameter = node.State.NextParameter,
        Parameters = node.State.WordParameters().Union(node.State.Constraints.SelectMany(each => each.Value.Unknowns))
            .ToImmutableDictionary(each => each),
        Given = node.State.WordParameters().ToImmutableDictionary(each => each, Polynomial.Unknown),
    };

    /// <summary>A word of the node, in the pattern's names.</summary>
    public int[] Translate(ReadOnlySpan<int> word)
    {
        var result = new List<int>(word.Length);
        foreach (int symbol in word)
        {
            result.AddRange(Symbol.IsBlock(symbol) ? [Table.Power(Translate(Table[symbol].Base), Translate(Table[symbol].Exponent))]
                : Symbols.TryGetValue(symbol, out int[]? meaning) ? meaning
                : (ReadOnlySpan<int>)[symbol]);
            Limit(result.Count);
        }

        return [.. result];
    }

    public Polynomial Translate(Polynomial value) => value.Substitute(
        unknown => Symbol.IsParameter(unknown) ? Polynomial.Unknown(Parameters[unknown]) : Table.Length(Translate([unknown])));

    /// <summary>What the node's own equations and facts say about lengths.</summary>
    public IEnumerable<PolynomialConstraint> LengthsAtNode()
    {
        var state = Node.State;
        var named = Naming(state.Constraints.SelectMany(each => each.Value.Unknowns).Concat(state.WordParameters()));
        return
        [
            .. state.Equations.Select(each => new PolynomialConstraint(
                Table.Length(named.Translate(each.Left)) - Table.Length(named.Translate(each.Right)), Sign.Zero)),
            .. state.Constraints.Select(each => new PolynomialConstraint(named.Translate(each.Value), each.Sign)),
            .. Node.Variables.Where(state.IsNonEmpty).Select(variable => Positive(Translate([variable])[0])),
        ];
    }

    public Pattern Follow(Edge edge, Budget budget)
    {
        var pattern = edge.Operators.Aggregate(this, (before, step) => before.Apply(step));
        pattern = pattern.Naming(edge.Target.State.WordParameters());

        // Under other names, the variables that the target has yet to use may be ones that the path has used.
        foreach (int spare in edge.Operators is [.., Renamed] ? edge.Target.Spares : [])
        {
            pattern = pattern.WithNewVariable(spare);
        }

        budget.Spend(100 + ((edge.Operators.Length + 1) * pattern.Values.Sum(value => value.Length)));
        return pattern with { Node = edge.Target, Depth = Depth + 1 };
    }

    /// <summary>The pattern after any number of turns of a loop at its node. Each change has the form X = u X v.</summary>
    public Pattern Repeat(IEnumerable<Substitution> changes)
    {
        var turns = Polynomial.Unknown(NextParameter);
        return changes.Aggregate(this with { NextParameter = NextParameter + 1 }, (pattern, change) =>
        {
            int place = Array.IndexOf(change.Word, change.Variable), own = Translate([change.Variable])[0];
            int[] before = Translate(change.Word.AsSpan(..place)), after = Translate(change.Word.AsSpan(place + 1));
            return pattern.Substitute(own, [.. Power(before, turns), own, .. Power(after, turns)]);
        });
    }

    /// <summary>The pattern with a natural polynomial put for one of its own parameters.</summary>
    public Pattern With(int parameter, Polynomial value) => this with
    {
        Values = Array.ConvertAll(Values, word => Table.SetParameter(word, parameter, value) ?? word),
        Symbols = Symbols.ToImmutableDictionary(each => each.Key, each => Table.SetParameter(each.Value, parameter, value) ?? each.Value),
        Given = Given.ToImmutableDictionary(each => each.Key, each => each.Value.Substitute(parameter, value)),
        Constraints = [.. Constraints.Select(each => each.Substitute(parameter, value)).Where(each => each.Truth != true)],
    };

    /// <summary>The pattern in which a free variable has one of these lengths.</summary>
    public Pattern WithLength(int variable, Progression lengths)
    {
        var above = Polynomial.Unknown(variable) - lengths.First;
        if (lengths.Period == 1)
        {
            return this with { Constraints = Constraints.Add(new(above, Sign.NonNegative)) };
        }

        above -= Polynomial.Unknown(NextParameter) * lengths.Period;
        PolynomialConstraint[] bounds =
            lengths.Width == 0 ? [new(above, Sign.Zero)] : [new(above, Sign.NonNegative), new(-above + lengths.Width, Sign.NonNegative)];
        return this with { Constraints = Constraints.AddRange(bounds), NextParameter = NextParameter + 1 };
    }

    public static PolynomialConstraint Positive(int variable) => new(Polynomial.Unknown(variable) - 1, Sign.NonNegative);

    private static void Limit(long symbols)
    {
        if (symbols > MaxSymbols)
        {
            throw new CaseTooLargeException($"the form of a solution has more than {MaxSymbols} symbols");
        }
    }

    private IEnumerable<int> VariablesIn(int[] word) => word.Where(symbol => !Symbol.IsLetter(symbol))
        .SelectMany(symbol => Symbol.IsBlock(symbol) ? VariablesIn([.. Table[symbol].Base]) : [symbol]);

    private IEnumerable<int> ParametersIn(int[] word) => word.Where(Symbol.IsBlock).SelectMany(block => Table[block].Parameters);

    /// <summary>Gives names to those of the node's parameters that have none yet.</summary>
    private Pattern Naming(IEnumerable<int> parameters)
    {
        var pattern = this;
        foreach (int parameter in parameters.Where(Symbol.IsParameter))
        {
            if (!pattern.Parameters.ContainsKey(parameter))
            {
                int name = pattern.NextParameter;
                pattern = pattern with { Parameters = pattern.Parameters.Add(parameter, name), NextParameter = name + 1 };
            }
        }

        return pattern;
    }

    private Pattern Apply(InverseOperator step)
    {
        switch (step)
        {
            case Substitution(int variable, int[] word):
                var ready = Naming(ParametersIn(word));
                return ready.Substitute(Translate([variable])[0], ready.Translate(word));
            case LetterRule(int letter, int[] word):
                var spelled = Naming(ParametersIn(word));
                return spelled with { Symbols = Symbols.SetItem(letter, spelled.Translate(word)) };
            case FreeLetter free:
                int anyWord = Symbol.Variable(NextVariable);
                return WithNewVariable(free.Letter) with
                {
                    Constraints = Constraints.Add(Positive(anyWord)),
                    Languages = free.Automaton is null ? Languages : Languages.SetItem(anyWord, free.Automaton),
                };
            case RestrictedVariable free:
                return this with { Languages = Languages.SetItem(Translate([free.Variable])[0], free.Automaton) };
            case NonEmptyVariable free:
                return this with { Constraints = Constraints.Add(Positive(Translate([free.Variable])[0])) };
            case Assignment(int parameter, var value):
                var named = Naming([parameter, .. value.Unknowns]);
                return value.IsNatural ? named.With(named.Parameters[parameter], named.Translate(value))
                    : named.Apply(new Family([new(value - Polynomial.Unknown(parameter), Sign.Zero)], []));
            case Family(var system, _):
                var all = Naming(system.SelectMany(each => each.Value.Unknowns));
                var translated = system.Select(each => new PolynomialConstraint(all.Translate(each.Value), each.Sign));
                return all with { Constraints = Constraints.AddRange(translated) };
            default:
                var (symbols, parameters) = (Renamed)step;
                var known = Naming(parameters.Values);
                return known with
                {
                    Symbols = symbols.ToImmutableDictionary(each => each.Key, each => Translate([each.Value])),
                    Parameters = parameters.ToImmutableDictionary(each => each.Key, each => known.Parameters[each.Value]),
                };
        }
    }

    private Pattern WithNewVariable(int symbol) =>
        this with { Symbols = Symbols.SetItem(symbol, [Symbol.Variable(NextVariable)]), NextVariable = NextVariable + 1 };

    private int[] Power(int[] word, Polynomial exponent) => word.Length == 0 ? [] : [Table.Power(word, exponent)];

    private Pattern Substitute(int replaced, int[] replacement)
    {
        Limit(Values.Sum(value => value.Length + ((long)value.Count(replaced) * replacement.Length)));
        return this with { Values = Array.ConvertAll(Values, Replace) };

        // The power of a folded loop has variables in its base.
        int[] Replace(int[] word) => !Array.Exists(word, IsAffected) ? Symbol.Replace(word, replaced, replacement).ToArray()
            : [.. word.SelectMany(symbol => symbol == replaced ? replacement
                : IsAffected(symbol) ? Power(Replace([.. Table[symbol].Base]), Table[symbol].Exponent)
                : [symbol])];

        bool IsAffected(int symbol) => Symbol.IsBlock(symbol) && Table[symbol].Length.Mentions(replaced);
    }
}
