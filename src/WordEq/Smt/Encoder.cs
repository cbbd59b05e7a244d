using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// Turns formulas into a circuit over atoms. Each function gets a basic node to stand in for it, and applications to equal stand-ins
/// share theirs.
/// </summary>
internal sealed partial class Encoder(Definitions definitions)
{
    private readonly NodeMap<bool> seen = new();
    private readonly NodeMap<Literal> literals = new();
    private readonly NodeMap<FormulaNode> standIns = new();
    private readonly Dictionary<Key, FormulaNode> applications = [];
    private readonly Dictionary<Term, Term> names = [];
    private readonly Dictionary<string, Literal> booleans = [];
    private readonly Dictionary<string, Calls> calls = [];
    private Divisions? divisions;
    private Products? products;

    public Definitions Definitions => definitions;

    public Rewriter Rewriter => field ??= new(definitions.Budget);

    /// <summary>What need not hold, but is tried first. The earlier ones are given up first.</summary>
    public Literal[] Wishes => divisions?.AreUsual is { } usual ? [.. Products.AreSmall, usual] : products?.AreSmall ?? [];

    private Divisions Divisions => divisions ??= new(definitions, Products);

    private Products Products => products ??= new(definitions);

    private Circuit Circuit => definitions.Circuit;

    /// <summary>The literal of a Boolean variable, if a formula has had it.</summary>
    public Literal? BooleanNamed(string name) => booleans.TryGetValue(name, out var literal) ? literal : null;

    public Literal Encode(Constraint formula) => EncodeRewritten((Constraint)Rewriter.Rewrite(formula));

    /// <summary>The formula must be an atom, or come from a rewriter.</summary>
    public Literal EncodeRewritten(Constraint formula)
    {
        foreach (var node in seen.Missing(formula))
        {
            seen[node] = true;
            definitions.Budget.Spend(20);
            if (node is Constraint constraint)
            {
                literals[node] = Predicate(constraint) ?? PointValues.ForPredicate(this, constraint);
            }
            else if (node is Term or IntegerTerm && !node.IsBasic)
            {
                standIns[node] = node.Operator == Operator.Call ? Call(node) : OnStandIns(node) ?? Shared(node);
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
            definitions.Define([name]).Demand(definitions.Equal(name, word));
        }

        return name;
    }

    public LinearSum SumFor(FormulaNode encoded) => (LinearSum)StandIn(encoded);

    private FormulaNode StandIn(FormulaNode encoded) => encoded.IsBasic ? encoded : standIns[encoded];

    /// <summary>The operator on the stand-ins of its arguments, if that is basic.</summary>
    private FormulaNode? OnStandIns(FormulaNode node) => node.Operator switch
    {
        Operator.Length => LinearSum.LengthOf(WordFor(node.Arguments[0])),
        _ when node.Arguments.Any(argument => argument is Constraint or Language { IsBasic: false }) => null,
        _ => NodeFactory.Apply(node.Operator, [.. node.Arguments.Select(StandIn)]) is { IsBasic: true } basic ? basic : null,
    };

    private FormulaNode Shared(FormulaNode node)
    {
        var key = new Key([node.Operator, .. node.Arguments.Select(KeyOf)]);
        return applications.GetValueOrDefault(key) ?? (applications[key] = Function(node) ?? PointValues.ForFunction(this, node));

        object KeyOf(FormulaNode argument) =>
            argument is Constraint ? literals[argument] : argument is Language ? argument : definitions.KeyOf(StandIn(argument));
    }

    private FormulaNode Call(FormulaNode node)
    {
        var function = (DeclaredFunction)node.Arguments[0];
        calls.TryAdd(function.Identity, new(definitions, function));
        return calls[function.Identity].ResultFor([.. node.Arguments.Skip(1).Select(argument => argument switch
        {
            Term => WordFor(argument),
            IntegerTerm => SumFor(argument),
            _ => Conditional.Reduce(definitions, literals[argument], LinearSum.Of(1), LinearSum.Of(0)),
        })]);
    }

    private FormulaNode? Function(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.If, [var condition, var then, var otherwise]) => then is Term
            ? Conditional.Reduce(definitions, literals[condition], WordFor(then), WordFor(otherwise))
            : Conditional.Reduce(definitions, literals[condition], SumFor(then), SumFor(otherwise)),
        (Operator.Absolute, [var value]) => IntegerFunctions.Absolute(definitions, SumFor(value)),
        (Operator.Multiply, var factors) => factors.Select(SumFor).Aggregate(Products.Of),
        (Operator.Divide, var operands) => operands.Select(SumFor).Aggregate((dividend, divisor) => Divide(dividend, divisor).Quotient),
        (Operator.Modulo, [var dividend, var divisor]) => Divide(SumFor(dividend), SumFor(divisor)).Remainder,
        _ => StringFunction(node),
    };

    private (LinearSum Quotient, LinearSum Remainder) Divide(LinearSum dividend, LinearSum divisor)
    {
        if (divisor is not { IsConstant: true, Constant.IsZero: false })
        {
            return Divisions.Of(dividend, divisor);
        }

        var key = new Key([Operator.Divide, definitions.KeyOf(dividend), divisor.Constant]);
        applications[key] = applications.GetValueOrDefault(key) ?? IntegerFunctions.Quotient(definitions, dividend, divisor.Constant);
        var quotient = (LinearSum)applications[key];
        return (quotient, dividend - (divisor.Constant * quotient));
    }

    private Literal? Predicate(Constraint node) => (node.Operator, node.Arguments) switch
    {
        _ when node.IsBasic => definitions.Atoms.Of(node),
        (Operator.True, _) => Literal.True,
        (Operator.False, _) => Literal.False,
        (Operator.Variable, _) => BooleanNamed(node.VariableName!) ?? (booleans[node.VariableName!] = Circuit.NewLiteral()),
        (Operator.Call, _) => definitions.Is((LinearSum)Call(node), Relation.Greater, 0),
        (Operator.Exists, _) => throw new CaseTooLargeException(Signature.Of(node.Operator).Name),
        (Operator.Not, [var operand]) => !literals[operand],
        (Operator.And, _) => Circuit.And(literals.OfArguments(node)),
        (Operator.Or, _) => Circuit.Or(literals.OfArguments(node)),
        (Operator.If, [var condition, var then, var otherwise]) => Circuit.If(literals[condition], literals[then], literals[otherwise]),
        (Operator.Equal, [Constraint left, var right]) => Circuit.Same(literals[left], literals[right]),
        (Operator.Distinct, [Term or IntegerTerm, _, _, ..]) =>
            Distinct.Reduce(definitions, [.. node.Arguments.Select(each => each is Term ? WordFor(each) : StandIn(each))]),
        _ => OnStandIns(node) is Constraint atom ? definitions.Atoms.Of(atom) : StringPredicate(node),
    };
}
