using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// Turns rewritten formulas into a circuit over atoms. Each function gets a basic node to stand in for it. One without a reduction
/// is opaque: its stand-in is an unknown that nothing constrains, so a refutation stands, while a model must be evaluated.
/// </summary>
internal sealed class Encoder(Definitions definitions, Budget budget)
{
    private readonly HashSet<FormulaNode> seen = [];
    private readonly Dictionary<FormulaNode, Literal> literals = [];
    private readonly Dictionary<FormulaNode, FormulaNode> standIns = [];
    private readonly Dictionary<Term, Term> names = [];

    /// <summary>The applications that have no exact reduction.</summary>
    public List<FormulaNode> Opaque { get; } = [];

    /// <summary>The literal of each Boolean variable.</summary>
    public Dictionary<string, Literal> Booleans { get; } = [];

    private Circuit Circuit => definitions.Circuit;

    public Literal Encode(Constraint formula)
    {
        foreach (var node in FormulaNode.BottomUp([formula], seen))
        {
            budget.Spend(20);
            if (node is Constraint constraint)
            {
                literals[node] = Predicate(constraint) ?? MarkOpaque(node, Circuit.NewLiteral());
            }
            else if (node is { IsBasic: false, Sort: not Sort.Language })
            {
                standIns[node] = Function(node) ?? MarkOpaque(node, definitions.NewVariable(node.Sort));
            }
        }

        return literals[formula];
    }

    public Literal LiteralFor(FormulaNode encoded) => literals[encoded];

    /// <summary>A stand-in whose length is a linear sum, as reductions need: a word with unknown exponents gets a name.</summary>
    public Term WordFor(FormulaNode encoded)
    {
        var word = (Term)StandIn(encoded);
        if (!word.HasUnknownExponents)
        {
            return word;
        }

        if (!names.TryGetValue(word, out var name))
        {
            names[word] = name = definitions.NewWord();
            definitions.OneOf([new Equation(name, word)]);
        }

        return name;
    }

    /// <summary>A literal that says that an encoded node has the value of a constant.</summary>
    public Literal HasValue(FormulaNode encoded, FormulaNode constant)
    {
        if (encoded is Constraint)
        {
            return constant == Constraint.True ? literals[encoded] : !literals[encoded];
        }

        return Circuit.Atom((Constraint)NodeFactory.Apply(Operator.Equal, [StandIn(encoded), constant]));
    }

    private FormulaNode StandIn(FormulaNode encoded) => encoded.IsBasic ? encoded : standIns[encoded];

    private LinearSum SumFor(FormulaNode encoded) => (LinearSum)StandIn(encoded);

    /// <summary>The operator on the stand-ins of its arguments, if that is basic.</summary>
    private FormulaNode? OnStandIns(FormulaNode node) =>
        NodeFactory.Apply(node.Operator, [.. node.Arguments.Select(StandIn)]) is { IsBasic: true } basic ? basic : null;

    private bool IsDivisor(FormulaNode encoded) => SumFor(encoded) is { IsConstant: true, Constant.IsZero: false };

    private T MarkOpaque<T>(FormulaNode application, T standIn)
    {
        Opaque.Add(application);
        return standIn;
    }

    private FormulaNode? Function(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.Concat or Operator.Power or Operator.Add or Operator.Subtract or Operator.Multiply, _) => OnStandIns(node),
        (Operator.Length, [var word]) => LinearSum.LengthOf(WordFor(word)),
        (Operator.If, [var condition, var then, var otherwise]) =>
            Conditional.Reduce(definitions, literals[condition], StandIn(then), StandIn(otherwise)),
        (Operator.Substring, [var whole, var start, var length]) =>
            Substring.Reduce(definitions, WordFor(whole), SumFor(start), SumFor(length)),
        (Operator.Replace, [var whole, var part, var other]) => Replace.Reduce(definitions, WordFor(whole), WordFor(part), WordFor(other)),
        (Operator.IndexOf, [var whole, var part, var start]) => IndexOf.Reduce(definitions, WordFor(whole), WordFor(part), SumFor(start)),
        (Operator.Absolute, [var value]) => IntegerFunctions.Absolute(definitions, SumFor(value)),
        (Operator.Divide, [var dividend, .. var divisors]) when divisors.All(IsDivisor) =>
            divisors.Aggregate(SumFor(dividend), (rest, divisor) => Divide(rest, divisor).Quotient),
        (Operator.Modulo, [var dividend, var divisor]) when IsDivisor(divisor) => Divide(SumFor(dividend), divisor).Remainder,
        _ => null,
    };

    private (LinearSum Quotient, LinearSum Remainder) Divide(LinearSum dividend, FormulaNode divisor) =>
        IntegerFunctions.Divide(definitions, dividend, SumFor(divisor).Constant);

    private Literal? Predicate(Constraint node) => (node.Operator, node.Arguments) switch
    {
        _ when node.IsBasic => Circuit.Atom(node),
        (Operator.True, _) => Literal.True,
        (Operator.False, _) => Literal.False,
        (Operator.Variable, _) => Booleans[node.VariableName!] = Circuit.NewLiteral(),
        (Operator.Not, [var operand]) => !literals[operand],
        (Operator.And, var operands) => Circuit.And(operands.Select(LiteralFor)),
        (Operator.Or, var operands) => Circuit.Or(operands.Select(LiteralFor)),
        (Operator.If, [var condition, var then, var otherwise]) => Circuit.If(literals[condition], literals[then], literals[otherwise]),
        (Operator.Equal, [Constraint left, var right]) => Circuit.Same(literals[left], literals[right]),
        (Operator.Equal, [Language, _]) => null,
        (Operator.PrefixOf or Operator.SuffixOf, [var part, var whole]) =>
            Affix.Reduce(definitions, WordFor(part), WordFor(whole), isPrefix: node.Operator == Operator.PrefixOf),
        (Operator.Contains, [var whole, var part]) => Contains.Reduce(definitions, WordFor(whole), WordFor(part)),
        (Operator.In, [var word, Language { IsBasic: false } pattern]) =>
            MarkOpaque(node, new OpenMembership(this, definitions, budget).Reduce(WordFor(word), pattern)),
        _ => OnStandIns(node) is Constraint atom ? Circuit.Atom(atom) : null,
    };
}
