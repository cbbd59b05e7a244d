using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// Encodes a problem as it was read, step by step as docs/formula-proofs.md says. A proof names variables and clauses by number, so
/// nothing here may be simplified or reordered.
/// </summary>
internal sealed class PlainEncoding
{
    private readonly Shapes shapes;
    private readonly HashSet<string> names;
    private readonly List<(Literal Literal, Constraint? Source)> asserted = [];
    private readonly HashSet<FormulaNode> seen = [];

    // These three go by shape.
    private readonly Dictionary<int, Literal> literals = [];
    private readonly Dictionary<int, FormulaNode> standIns = [];
    private readonly Dictionary<(int Dividend, BigInteger Divisor), LinearSum> quotients = [];
    private int freshNames;

    public PlainEncoding(Problem problem, Budget budget)
    {
        shapes = new(budget);
        Circuit = new(shapes, budget);
        names = [.. problem.WordVariables, .. problem.IntegerVariables];
        foreach (var constraint in problem.Constraints)
        {
            Assert(Encode(constraint), constraint);
        }

        foreach (var restriction in Restrictions(problem))
        {
            Assert(Encode(restriction));
        }
    }

    public PlainCircuit Circuit { get; }

    /// <summary>The functions that are taken as unknowns. Without any, the encoding has a model only if the problem has.</summary>
    public SortedSet<string> OpaqueFunctions { get; } = new(StringComparer.Ordinal);

    /// <summary>The literals that must be true: of the core, or else of all constraints, and of restrictions and definitions.</summary>
    public List<Literal> Roots(IEnumerable<Constraint>? core)
    {
        var blamed = core?.ToHashSet();
        return [.. asserted.Where(each => each.Source is null || blamed?.Contains(each.Source) != false).Select(each => each.Literal)];
    }

    /// <summary>The literal of a Boolean variable; null if no constraint has it.</summary>
    public Literal? LiteralOf(string variable) =>
        literals.TryGetValue(shapes.Of(Constraint.Variable(variable)), out var literal) ? literal : null;

    private IEnumerable<Constraint> Restrictions(Problem problem)
    {
        foreach (var natural in problem.UnknownPowers.DistinctBy(shapes.Of).SelectMany(power => power.Naturals))
        {
            yield return natural >= 0;
        }

        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            yield return LinearSum.LengthOf(name) > 0;
        }

        if (problem.Alphabet is { } alphabet)
        {
            var words = Language.Over(alphabet);
            foreach (string name in problem.WordVariables)
            {
                yield return Term.Variable(name).In(words);
            }
        }
    }

    private void Assert(Literal literal, Constraint? source = null)
    {
        asserted.Add((literal, source));
        Circuit.Clauses.Add([literal]);
    }

    private Literal Encode(Constraint formula)
    {
        foreach (var node in FormulaNode.BottomUp([formula], seen))
        {
            int shape = shapes.Of(node);
            if (node is Constraint && !literals.ContainsKey(shape))
            {
                literals[shape] = Predicate(node) ?? MarkOpaque(node, Circuit.NewLiteral());
            }
            else if (node is Term or IntegerTerm && !node.IsBasic && !standIns.ContainsKey(shape))
            {
                standIns[shape] = Function(node) ?? MarkOpaque(node, NewVariable(node.Sort));
            }
        }

        return LiteralFor(formula);
    }

    private T MarkOpaque<T>(FormulaNode application, T standIn)
    {
        OpaqueFunctions.Add(application.Operator switch
        {
            Operator.In or Operator.Equal or Operator.Distinct => "regular expressions with variables",
            Operator.Multiply => "products of unknowns",
            Operator.Divide or Operator.Modulo or Operator.Divisible => "division by an unknown or by zero",
            var applied => Signature.Of(applied).Name,
        });
        return standIn;
    }

    private Literal LiteralFor(FormulaNode encoded) => literals[shapes.Of(encoded)];

    private FormulaNode StandIn(FormulaNode encoded) => encoded.IsBasic ? encoded : standIns[shapes.Of(encoded)];

    private LinearSum SumFor(FormulaNode encoded) => (LinearSum)StandIn(encoded);

    private bool IsDivisor(FormulaNode encoded) => SumFor(encoded) is { IsConstant: true, Constant.IsZero: false };

    private Literal? Predicate(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.True, _) => Literal.True,
        (Operator.False, _) => Literal.False,
        (Operator.Variable, _) => Circuit.NewLiteral(),
        (Operator.Not, [var operand]) => !LiteralFor(operand),
        (Operator.And, var operands) => Circuit.And(operands.Select(LiteralFor)),
        (Operator.Or, var operands) => Circuit.Or(operands.Select(LiteralFor)),
        (Operator.Xor, var operands) => operands.Select(LiteralFor).Aggregate((parity, next) => !Circuit.Same(parity, next)),
        (Operator.Implies, [.. var premises, var conclusion]) =>
            Circuit.Or([.. premises.Select(each => !LiteralFor(each)), LiteralFor(conclusion)]),
        (Operator.If, [var condition, var then, var otherwise]) =>
            Circuit.If(LiteralFor(condition), LiteralFor(then), LiteralFor(otherwise)),
        (_, [Language, ..] languages) when !languages.All(each => each.IsBasic) => null,
        (Operator.Distinct, var values) =>
            Circuit.And(values.SelectMany((one, index) => values.Skip(index + 1).Select(other => !Compare(one, Operator.Equal, other)))),
        (var applied, var values) when applied.ToRelation() is not null =>
            Circuit.And(values.Zip(values.Skip(1), (left, right) => Compare(left, applied, right))),
        (Operator.In, [var word, Language { IsBasic: true } language]) => Compare(word, Operator.In, language),
        (Operator.Divisible, [var number, var divisor]) when IsDivisor(divisor) =>
            Compare(Divide(SumFor(number), divisor).Remainder, Operator.Equal, LinearSum.Of(0)),
        _ => null,
    };

    private FormulaNode? Function(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.Concat or Operator.Power or Operator.Add or Operator.Subtract or Operator.Multiply, var arguments) =>
            NodeFactory.Apply(node.Operator, [.. arguments.Select(StandIn)]) is { IsBasic: true } basic ? basic : null,
        (Operator.Length, [var word]) => LinearSum.LengthOf((Term)(StandIn(word).HasUnknownExponents ? Name(word) : StandIn(word))),
        (Operator.Count, [var word, ConstantTerm letter]) => NameCount((Term)StandIn(word), letter),
        (Operator.If, [var condition, var then, var otherwise]) => Choose(LiteralFor(condition), then, otherwise),
        (Operator.Absolute, [var value]) => Choose(Compare(value, Operator.AtLeast, LinearSum.Of(0)), value, 0 - SumFor(value)),
        (Operator.Divide, [var dividend, .. var divisors]) when divisors.All(IsDivisor) =>
            divisors.Aggregate(SumFor(dividend), (rest, divisor) => Divide(rest, divisor).Quotient),
        (Operator.Modulo, [var dividend, var divisor]) when IsDivisor(divisor) => Divide(SumFor(dividend), divisor).Remainder,
        _ => null,
    };

    private Literal Compare(FormulaNode left, Operator relation, FormulaNode right) => left is Constraint
        ? Circuit.Same(LiteralFor(left), LiteralFor(right))
        : Circuit.Atom((Constraint)NodeFactory.Apply(relation, [StandIn(left), StandIn(right)]));

    private FormulaNode NewVariable(Sort sort)
    {
        string name;
        do
        {
            name = $"#{++freshNames}";
        }
        while (names.Contains(name));
        return NodeFactory.Variable(name, sort);
    }

    private FormulaNode Name(FormulaNode word)
    {
        var name = NewVariable(Sort.Word);
        Assert(Compare(name, Operator.Equal, word));
        return name;
    }

    private LinearSum NameCount(Term word, ConstantTerm letter)
    {
        var name = (LinearSum)NewVariable(Sort.Number);
        Assert(Circuit.Atom(new NamedCount(word, letter, name)));
        return name;
    }

    private FormulaNode Choose(Literal condition, FormulaNode then, FormulaNode otherwise)
    {
        var value = NewVariable(then.Sort);
        Assert(Circuit.If(condition, Compare(value, Operator.Equal, then), Compare(value, Operator.Equal, otherwise)));
        return value;
    }

    private (LinearSum Quotient, LinearSum Remainder) Divide(LinearSum dividend, FormulaNode encodedDivisor)
    {
        var divisor = SumFor(encodedDivisor).Constant;
        var key = (shapes.Of(dividend), divisor);
        bool isNew = !quotients.ContainsKey(key);
        var quotient = isNew ? quotients[key] = (LinearSum)NewVariable(Sort.Number) : quotients[key];
        var remainder = dividend - (divisor * quotient);
        if (isNew)
        {
            Assert(Compare(remainder, Operator.AtLeast, LinearSum.Of(0)));
            Assert(Compare(remainder, Operator.Less, LinearSum.Of(BigInteger.Abs(divisor))));
        }

        return (quotient, remainder);
    }
}
