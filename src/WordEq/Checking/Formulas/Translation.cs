using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Checking;

/// <summary>
/// Says a problem in clauses, with no simplification. Every solution extends to the fresh variables so that all clauses hold. What
/// has no rule here gets a variable that nothing constrains, which only admits more.
/// </summary>
internal sealed class Translation
{
    private readonly Shapes shapes;
    private readonly Gates gates;
    private readonly HashSet<string> names;

    // These three go by shape. A stand-in has the value of a word or an integer that an atom cannot hold.
    private readonly Dictionary<int, int> literals = [];
    private readonly Dictionary<int, FormulaNode> standIns = [];
    private readonly Dictionary<(int Dividend, BigInteger Divisor), LinearSum> quotients = [];
    private int freshNames;

    private Translation(Problem problem, Budget budget)
    {
        shapes = new(budget);
        gates = new(shapes, budget);
        names = [.. problem.WordVariables, .. problem.IntegerVariables];
    }

    public static Gates Of(Problem problem, Budget budget)
    {
        var translation = new Translation(problem, budget);
        var seen = new HashSet<FormulaNode>();
        foreach (var constraint in problem.Constraints.Concat(translation.Restrictions(problem)))
        {
            foreach (var node in FormulaNode.BottomUp([constraint], seen))
            {
                translation.Add(node);
            }

            translation.gates.Assert(translation.Literal(constraint));
        }

        return translation.gates;
    }

    /// <summary>What the problem demands beside its constraints. As atoms, it leaves the fresh variables free.</summary>
    private IEnumerable<Constraint> Restrictions(Problem problem)
    {
        var words = problem.WordVariables.Select(Term.Variable).ToList();
        var overAlphabet = problem.Alphabet is { } letters ? Language.Over(letters) : null;
        return problem.UnknownPowers.DistinctBy(shapes.Of).SelectMany(power => power.Naturals).Select(sum => sum >= 0)
            .Concat(problem.NonEmpty ? words.Select(word => word.Length > 0) : [])
            .Concat(overAlphabet is null ? [] : words.Select(word => word.In(overAlphabet)));
    }

    private void Add(FormulaNode node)
    {
        int shape = shapes.Of(node);
        if (node is Constraint && !literals.ContainsKey(shape))
        {
            literals[shape] = Predicate(node) ?? gates.NewVariable();
        }
        else if (node is Term or IntegerTerm && !node.IsBasic && !standIns.ContainsKey(shape))
        {
            standIns[shape] = Function(node) ?? Fresh(node.Sort);
        }
    }

    private int Literal(FormulaNode node) => literals[shapes.Of(node)];

    private FormulaNode StandIn(FormulaNode node) => node.IsBasic ? node : standIns[shapes.Of(node)];

    private LinearSum Number(FormulaNode node) => (LinearSum)StandIn(node);

    private bool IsDivisor(FormulaNode node) => Number(node) is { IsConstant: true, Constant.IsZero: false };

    private int? Predicate(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.True, _) => Gates.True,
        (Operator.False, _) => -Gates.True,
        (Operator.Not, [var operand]) => -Literal(operand),
        (Operator.And, var operands) => gates.And(operands.Select(Literal)),
        (Operator.Or, var operands) => gates.Or(operands.Select(Literal)),
        (Operator.Xor, var operands) => operands.Select(Literal).Aggregate((parity, next) => -gates.Same(parity, next)),
        (Operator.Implies, [.. var premises, var conclusion]) =>
            gates.Or([.. premises.Select(each => -Literal(each)), Literal(conclusion)]),
        (Operator.If, [var condition, var then, var otherwise]) => gates.If(Literal(condition), Literal(then), Literal(otherwise)),
        (_, [Language, ..] languages) when !languages.All(each => each.IsBasic) => null,
        (Operator.Distinct, var values) =>
            gates.And(values.SelectMany((one, index) => values.Skip(index + 1).Select(other => -Compare(one, Operator.Equal, other)))),
        (Operator.Equal or Operator.Less or Operator.AtMost or Operator.Greater or Operator.AtLeast, var values) =>
            gates.And(values.Zip(values.Skip(1), (left, right) => Compare(left, node.Operator, right))),
        (Operator.In, [var word, Language { IsBasic: true } language]) => Compare(word, Operator.In, language),
        (Operator.Divisible, [var number, var divisor]) when IsDivisor(divisor) =>
            Compare(Remainder(Number(number), Number(divisor).Constant), Operator.Equal, LinearSum.Of(0)),
        _ => null,
    };

    private FormulaNode? Function(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.Concat or Operator.Power or Operator.Add or Operator.Subtract or Operator.Multiply, var arguments) =>
            NodeFactory.Apply(node.Operator, [.. arguments.Select(StandIn)]) is { IsBasic: true } basic ? basic : null,
        (Operator.Length, [var word]) => Length((Term)StandIn(word)),
        (Operator.Count, [var word, ConstantTerm letter]) => Count((Term)StandIn(word), letter),
        (Operator.If, [var condition, var then, var otherwise]) => Choice(Literal(condition), then, otherwise),
        (Operator.Absolute, [var value]) => Choice(Compare(value, Operator.AtLeast, LinearSum.Of(0)), value, 0 - Number(value)),
        (Operator.Divide, [var dividend, .. var divisors]) when divisors.All(IsDivisor) =>
            divisors.Aggregate(Number(dividend), (rest, divisor) => Quotient(rest, Number(divisor).Constant)),
        (Operator.Modulo, [var dividend, var divisor]) when IsDivisor(divisor) => Remainder(Number(dividend), Number(divisor).Constant),
        _ => null,
    };

    private int Compare(FormulaNode left, Operator relation, FormulaNode right) => left is Constraint
        ? gates.Same(Literal(left), Literal(right))
        : gates.Atom((Constraint)NodeFactory.Apply(relation, [StandIn(left), StandIn(right)]));

    private FormulaNode Fresh(Sort sort)
    {
        string name;
        do
        {
            name = $"#{++freshNames}";
        }
        while (names.Contains(name));
        return NodeFactory.Variable(name, sort);
    }

    private FormulaNode Choice(int condition, FormulaNode then, FormulaNode otherwise)
    {
        var value = Fresh(then.Sort);
        gates.Assert(gates.If(condition, Compare(value, Operator.Equal, then), Compare(value, Operator.Equal, otherwise)));
        return value;
    }

    /// <summary>With an unknown exponent the length is no linear sum, so the word gets a name.</summary>
    private LinearSum Length(Term word)
    {
        if (!word.HasUnknownExponents)
        {
            return LinearSum.LengthOf(word);
        }

        var name = (Term)Fresh(Sort.Word);
        gates.Assert(Compare(name, Operator.Equal, word));
        return LinearSum.LengthOf(name);
    }

    private LinearSum Count(Term word, ConstantTerm letter)
    {
        var name = (LinearSum)Fresh(Sort.Number);
        gates.Assert(gates.Atom(new NamedCount(word, letter, name)));
        return name;
    }

    private LinearSum Remainder(LinearSum dividend, BigInteger divisor) => dividend - (divisor * Quotient(dividend, divisor));

    private LinearSum Quotient(LinearSum dividend, BigInteger divisor)
    {
        var key = (shapes.Of(dividend), divisor);
        if (!quotients.TryGetValue(key, out var quotient))
        {
            quotients[key] = quotient = (LinearSum)Fresh(Sort.Number);
            var remainder = dividend - (divisor * quotient);
            gates.Assert(Compare(remainder, Operator.AtLeast, LinearSum.Of(0)));
            gates.Assert(Compare(remainder, Operator.Less, LinearSum.Of(BigInteger.Abs(divisor))));
        }

        return quotient;
    }
}
