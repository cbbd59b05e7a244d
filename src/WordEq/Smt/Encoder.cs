using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Checking;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Turns formulas into a circuit over constraints. A function without a reduction becomes an unknown that nothing constrains,
/// so a refutation stands, while a model must be evaluated.
/// </summary>
internal sealed class Encoder(Circuit circuit, Reductions reductions, Budget budget)
{
    private readonly Translation translation = new(budget);
    private readonly Evaluator constants = new(new([]), budget);
    private readonly Dictionary<Expression, int> literals = [];
    private readonly HashSet<Expression> done = [];
    private readonly HashSet<Expression> ground = [];

    /// <summary>The applications that have no exact reduction.</summary>
    public List<Expression> Opaque { get; } = [];

    /// <summary>The literal of each Boolean variable.</summary>
    public Dictionary<string, int> Flags { get; } = [];

    public int Encode(Expression formula)
    {
        foreach (var part in formula.BottomUp(done.Contains))
        {
            done.Add(part);
            bool isGround = part.Operator != Expression.Variable && Array.TrueForAll(part.Arguments, ground.Contains)
                && !DividesByZero(part, constants);
            ground.UnionWith(isGround ? [part] : []);
            if (!translation.TryAdd(part) && !(isGround && TryFold(part)))
            {
                Reduce(part);
            }
        }

        return literals[formula];
    }

    /// <summary>Asserts that an opaque application has its true value whenever its arguments have theirs in this model.</summary>
    public void Instantiate(Expression application, Evaluator model)
    {
        if (!DividesByZero(application, model))
        {
            var inputs = application.BottomUp(part => part != application && part.Sort != Sort.RegLan)
                .SelectMany(part => part.Arguments).Where(part => part.Sort != Sort.RegLan && !ground.Contains(part));
            circuit.Assert(circuit.Or([.. inputs.Select(input => HasValue(input) ^ 1), HasValue(application)]));
        }

        int HasValue(Expression part) => model.Value(part) switch
        {
            Word word => reductions.Same(Word(part), Term.Of(word)),
            BigInteger number => reductions.Same(Sum(part), LinearSum.Of(number)),
            var truth => literals[part] ^ (truth is true ? 0 : 1),
        };
    }

    // The standard gives such a term no value, so ours must not be used in a refutation.
    private static bool DividesByZero(Expression part, Evaluator model) =>
        part.Operator is "div" or "mod" or "divisible"
            && part.Arguments.Skip(1).Any(each => model.Value(each) is BigInteger { IsZero: true });

    private Term Word(Expression part) => translation.Words[part];

    private LinearSum Sum(Expression part) => translation.Sums[part];

    private bool TryFold(Expression part)
    {
        try
        {
            return constants.Value(part) switch
            {
                Word word => translation.Words.TryAdd(part, Term.Of(word)),
                BigInteger number => translation.Sums.TryAdd(part, LinearSum.Of(number)),
                Language language => (part.Language = language) is not null,
                var truth => literals.TryAdd(part, truth is true ? Circuit.True : Circuit.False),
            };
        }
        catch (CaseTooLargeException)
        {
            return false;
        }
    }

    private void Reduce(Expression part)
    {
        if (part.Sort == Sort.Bool)
        {
            literals[part] = Predicate(part, part.Arguments) ?? Unknown(part, circuit.NewLiteral());
        }
        else if (part.Sort == Sort.Int)
        {
            translation.Sums[part] = Number(part.Operator, part.Arguments) ?? Unknown(part, reductions.NewInteger());
        }
        else if (part.Sort == Sort.String)
        {
            translation.Words[part] = (part.Operator, part.Arguments) switch
            {
                ("ite", [var condition, var then, var otherwise]) => reductions.If(literals[condition], Word(then), Word(otherwise)),
                ("str.at", [var whole, var index]) => reductions.Substring(Word(whole), Sum(index), 1),
                ("str.substr", [var whole, var start, var length]) => reductions.Substring(Word(whole), Sum(start), Sum(length)),
                ("str.replace", [var whole, var pattern, var other]) => reductions.Replace(Word(whole), Word(pattern), Word(other)),
                _ => Unknown(part, reductions.NewWord()),
            };
        }
    }

    private T Unknown<T>(Expression application, T standIn)
    {
        Opaque.Add(application);
        return standIn;
    }

    private bool AreDivisors(IEnumerable<Expression> parts) => parts.All(each => Sum(each) is { IsConstant: true, Constant.IsZero: false });

    private LinearSum? Number(string name, Expression[] arguments) => (name, arguments) switch
    {
        ("ite", [var condition, var then, var otherwise]) => reductions.If(literals[condition], Sum(then), Sum(otherwise)),
        ("abs", [var value]) => reductions.Absolute(Sum(value)),
        ("div", [var dividend, .. var divisors]) when AreDivisors(divisors) =>
            divisors.Aggregate(Sum(dividend), (rest, divisor) => reductions.Divide(rest, Sum(divisor).Constant).Quotient),
        ("mod", [var dividend, var divisor]) when AreDivisors([divisor]) =>
            reductions.Divide(Sum(dividend), Sum(divisor).Constant).Remainder,
        ("str.indexof", [var whole, var pattern, var start]) => reductions.IndexOf(Word(whole), Word(pattern), Sum(start)),
        _ => null,
    };

    private int? Predicate(Expression part, Expression[] arguments)
    {
        var inputs = arguments.Select(each => literals[each]);
        return (part.Operator, arguments) switch
        {
            (Expression.Variable, _) => Flags[part.Name] = circuit.NewLiteral(),
            ("not", _) => inputs.First() ^ 1,
            ("and", _) => circuit.And(inputs),
            ("or", _) => circuit.Or(inputs),
            ("xor", _) => inputs.Aggregate((left, right) => circuit.Same(left, right) ^ 1),
            ("=>", _) => circuit.Or([.. inputs.SkipLast(1).Select(each => each ^ 1), inputs.Last()]),
            ("ite", [var condition, var then, var otherwise]) => circuit.If(literals[condition], literals[then], literals[otherwise]),
            (_, [{ Sort: Sort.RegLan }, ..]) => null,
            ("distinct", _) => circuit.And(
                [.. arguments.SelectMany((each, index) => arguments[..index].Select(earlier => Relate("=", earlier, each) ^ 1))]),
            ("=" or "<" or "<=" or ">" or ">=", _) =>
                circuit.And([.. arguments.Zip(arguments[1..], (left, right) => Relate(part.Operator, left, right))]),
            ("divisible", [var number, var divisor]) when AreDivisors([divisor]) =>
                reductions.Same(reductions.Divide(Sum(number), Sum(divisor).Constant).Remainder, 0),
            ("str.prefixof" or "str.suffixof", [var affix, var whole]) =>
                reductions.Affix(Word(affix), Word(whole), part.Operator == "str.prefixof"),
            ("str.contains", [var whole, var factor]) => reductions.Contains(Word(whole), Word(factor)),
            ("str.is_digit", [var word]) => reductions.Member(Word(word), Language.Range('0', '9')),
            ("str.in_re", [var word, { Language: { } language }]) => reductions.Member(Word(word), language),
            ("str.in_re", [var word, var pattern]) => Unknown(part, Member(Word(word), pattern)),
            _ => null,
        };
    }

    private int Relate(string name, Expression left, Expression right)
    {
        budget.Spend(50);
        return left.Sort == Sort.Bool ? circuit.Same(literals[left], literals[right])
            : circuit.Atom(translation.Relate(name, left, right, holds: true)!, translation.Relate(name, left, right, holds: false)!);
    }

    /// <summary>For a regular expression with variables. A negated concatenation and a repetition are only approximated.</summary>
    private int Member(Term word, Expression pattern)
    {
        budget.Spend(RuntimeHelpers.TryEnsureSufficientExecutionStack() ? 50 : throw new CaseTooLargeException("str.to_re of a variable"));
        var members = pattern.Arguments.Select(each => Member(word, each));
        return pattern.Language is { } language ? reductions.Member(word, language) : (pattern.Operator, pattern.Arguments) switch
        {
            ("str.to_re", [var only]) => reductions.Same(word, Word(only)),
            ("re.union", _) => circuit.Or([.. members]),
            ("re.inter", _) => circuit.And([.. members]),
            ("re.diff", _) => circuit.And([.. members.Select((each, index) => index == 0 ? each : each ^ 1)]),
            ("re.comp", _) => members.First() ^ 1,
            ("re.opt", _) => circuit.Or(members.First(), reductions.Same(word, Term.Empty)),
            ("ite", [var condition, var then, var otherwise]) =>
                circuit.If(literals[condition], Member(word, then), Member(word, otherwise)),
            ("re.++", var factors) => Concatenation(word, factors),
            ("re.+", _) => circuit.Or(members.First(), circuit.NewLiteral()),
            ("re.*", _) => circuit.Or(reductions.Same(word, Term.Empty), members.First(), circuit.NewLiteral()),
            _ => circuit.NewLiteral(),
        };
    }

    private int Concatenation(Term word, Expression[] factors)
    {
        var pieces = Array.ConvertAll(factors, _ => reductions.NewWord());
        int literal = circuit.Holds(new Equation(word, Term.Concat(pieces)));
        circuit.Imply(literal, [.. pieces.Zip(factors, Member)]);
        return literal;
    }
}
