using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Checking;

/// <summary>
/// The value of a node in a model, as SMT-LIB defines it. The standard leaves division by zero open, so the model has tables for
/// it. A value that is too large, or that rests on a quantifier that the model does not settle, gives a
/// <see cref="CaseTooLargeException"/>.
/// </summary>
internal sealed partial class Evaluator(Model model, Budget budget)
{
    // By its sort, a value is a bool, a BigInteger, a Word or a RegularExpression.
    private readonly NodeMap<object> values = new();

    public Matcher Matcher { get => field ??= new(budget); private init; }

    public bool IsTrue(Constraint constraint) => (bool)Value(constraint);

    public BigInteger ValueOf(IntegerTerm term) => term is LinearSum sum ? Total(sum) : (BigInteger)Value(term);

    public Word WordOf(Term term) => (Word)Value(term);

    public bool IsMember(Word word, Language language) => Matches(ExpressionOf(language), word);

    public RegularExpression ExpressionOf(Language language) => (RegularExpression)Value(language);

    private static BigInteger Remainder(BigInteger dividend, BigInteger divisor)
    {
        var rest = divisor.IsZero ? dividend : dividend.Rem(divisor);
        return rest.Sign < 0 ? rest + BigInteger.Abs(divisor) : rest;
    }

    private static Word Substring(Word word, BigInteger start, BigInteger length) =>
        start < 0 || start >= word.Length || length <= 0 ? Word.Empty : word.Slice(start, BigInteger.Min(length, word.Length - start));

    private static bool Chain<T>(object[] arguments, Func<T, T, bool> holds)
    {
        for (int at = 1; at < arguments.Length; at++)
        {
            if (!holds((T)arguments[at - 1], (T)arguments[at]))
            {
                return false;
            }
        }

        return true;
    }

    private static CaseTooLargeException NoValue(Operator applied) => new(Signature.Of(applied).Name);

    private BigInteger Quotient(BigInteger dividend, BigInteger divisor) =>
        divisor.IsZero ? ByZero(DeclaredFunction.QuotientByZero, dividend) : (dividend - Remainder(dividend, divisor)).Over(divisor);

    private BigInteger ByZero(DeclaredFunction division, BigInteger dividend) =>
        (BigInteger)model.TableOf(division).ValueAt(dividend, BigInteger.Zero);

    private object ValueOrOpen(FormulaNode root)
    {
        foreach (var node in values.Missing(root))
        {
            budget.Spend(20 + node.Arguments.Length);
            values[node] = Apply(node, values.OfArguments(node));
        }

        return values[root];
    }

    private object Apply(FormulaNode node, object[] arguments) => node switch
    {
        _ when node.HasQuantifiers && Array.Exists(arguments, each => each == Open) => WithOpenArguments(node.Operator, arguments),
        { Operator: Operator.Function } => node,
        { Operator: Operator.Call } => model.TableOf((DeclaredFunction)arguments[0]).ValueAt(arguments[1..]),
        { Operator: Operator.Exists } => Exists((QuantifiedBody)arguments[0], [.. node.Arguments.Skip(1)], arguments[1..]),
        ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
        LinearSum sum => Total(sum),
        VariableTerm variable => model[variable.Name],
        BooleanVariable variable => model.Booleans[variable.Name],
        { VariableName: { } name } when languages.TryGetValue(name, out var known) => known.Expression,
        { Operator: Operator.Variable } => throw new CaseTooLargeException("a variable of sort RegLan"),
        { Operator: Operator.If } => arguments[(bool)arguments[0] ? 1 : 2],
        Constraint => Holds(node.Operator, arguments),
        IntegerTerm => Number(node.Operator, arguments),
        Term => Text(node.Operator, arguments),
        _ => Expression(node.Operator, arguments),
    };

    private BigInteger Total(LinearSum sum)
    {
        var total = sum.Constant;
        foreach (var (name, coefficient) in sum.LengthSummands)
        {
            total += coefficient.Times(model[name].Length);
        }

        foreach (var (name, coefficient) in sum.IntegerSummands)
        {
            total += coefficient.Times(model.Integers[name]);
        }

        return total;
    }

    private bool Holds(Operator applied, object[] arguments) => (applied, arguments) switch
    {
        (Operator.True, _) => true,
        (Operator.False, _) => false,
        (Operator.Not, [bool value]) => !value,
        (Operator.And, _) => Array.TrueForAll(arguments, each => each is true),
        (Operator.Or, _) => Array.Exists(arguments, each => each is true),
        (Operator.Xor, _) => arguments.Count(each => each is true) % 2 == 1,
        (Operator.Implies, _) => arguments.SkipLast(1).Contains(false) || arguments[^1] is true,
        (Operator.Equal, _) => Chain<object>(arguments, Same),
        (Operator.Distinct, _) => arguments.GroupBy(each => each is RegularExpression ? 0 : each.GetHashCode()).All(AreDifferent),
        (Operator.Less, _) => Chain<BigInteger>(arguments, (left, right) => left < right),
        (Operator.AtMost, _) => Chain<BigInteger>(arguments, (left, right) => left <= right),
        (Operator.Greater, _) => Chain<BigInteger>(arguments, (left, right) => left > right),
        (Operator.AtLeast, _) => Chain<BigInteger>(arguments, (left, right) => left >= right),
        (Operator.Divisible, [BigInteger number, BigInteger divisor]) => Remainder(number, divisor).IsZero,
        (Operator.Precedes, [Word left, Word right]) => Precedes(left, right),
        (Operator.PrecedesOrEquals, [Word left, Word right]) => !Precedes(right, left),
        (Operator.PrefixOf, [Word part, Word whole]) => Same(part, Substring(whole, 0, part.Length)),
        (Operator.SuffixOf, [Word part, Word whole]) => Same(part, Substring(whole, whole.Length - part.Length, part.Length)),
        (Operator.Contains, [Word whole, Word part]) => Factors.IndexOf(whole, part, budget) >= 0,
        (Operator.IsDigit, [Word word]) => word.Length.IsOne && word[0] is >= '0' and <= '9',
        (Operator.In, [Word word, RegularExpression pattern]) => Matches(pattern, word),
        _ => throw NoValue(applied),
    };

    private BigInteger Number(Operator applied, object[] arguments) => (applied, arguments) switch
    {
        (Operator.Subtract, [BigInteger only]) => -only,
        (Operator.Subtract, _) => arguments.Cast<BigInteger>().Aggregate(BigInteger.Subtract),
        (Operator.Add, _) => arguments.Cast<BigInteger>().Aggregate(BigInteger.Add),
        (Operator.Multiply, _) => arguments.Cast<BigInteger>().Aggregate(LongArithmetic.Times),
        (Operator.Divide, _) => arguments.Cast<BigInteger>().Aggregate(Quotient),
        (Operator.Modulo, [BigInteger dividend, BigInteger { IsZero: true }]) => ByZero(DeclaredFunction.RemainderByZero, dividend),
        (Operator.Modulo, [BigInteger dividend, BigInteger divisor]) => Remainder(dividend, divisor),
        (Operator.Absolute, [BigInteger number]) => BigInteger.Abs(number),
        (Operator.Length, [Word word]) => word.Length,
        (Operator.Count, [Word word, Word letter]) => word.CountOf(letter[0]),
        (Operator.ToCode, [Word word]) => word.Length.IsOne ? word[0] : -1,
        (Operator.ToInteger, [Word word]) => Numeral(word),
        (Operator.IndexOf, [Word whole, Word part, BigInteger start]) => IndexOf(whole, part, start),
        _ => throw NoValue(applied),
    };

    private Word Text(Operator applied, object[] arguments) => (applied, arguments) switch
    {
        (Operator.Concat, _) => Word.Concat(arguments.Cast<Word>()),
        (Operator.Power, [Word word, BigInteger exponent]) => word.Power(exponent),
        (Operator.At, [Word word, BigInteger index]) => Substring(word, index, 1),
        (Operator.Substring, [Word word, BigInteger start, BigInteger length]) => Substring(word, start, length),
        (Operator.FromInteger, [BigInteger number]) => Word.Of(number < 0 ? "" : number.InDecimal()),
        (Operator.FromCode, [BigInteger code]) => code < 0 || code > Term.MaxLetter ? Word.Empty : Word.Of((int)code),
        (Operator.ToLower, [Word word]) => word.Map(letter => Word.Of(letter is >= 'A' and <= 'Z' ? letter + 32 : letter)),
        (Operator.ToUpper, [Word word]) => word.Map(letter => Word.Of(letter is >= 'a' and <= 'z' ? letter - 32 : letter)),
        (Operator.Replace, [Word whole, Word part, Word other]) => Replace(whole, part, other),
        (Operator.ReplaceAll, [Word whole, Word part, Word other]) => Matcher.Replace(whole, Matcher.Literal(part), other, all: true),
        (Operator.ReplaceMatch or Operator.ReplaceAllMatches, [Word whole, RegularExpression pattern, Word other]) =>
            Matcher.Replace(whole, pattern, other, all: applied == Operator.ReplaceAllMatches),
        _ => throw NoValue(applied),
    };

    private RegularExpression Expression(Operator applied, object[] arguments)
    {
        var parts = arguments.Cast<RegularExpression>();
        return (applied, arguments) switch
        {
            (Operator.NoWord, _) => Matcher.None,
            (Operator.AllWords, _) => Matcher.All,
            (Operator.AnyLetter, _) => Matcher.AnyLetter,
            (Operator.ToLanguage, [Word word]) => Matcher.Literal(word),
            (Operator.Range, [Word { Length.IsOne: true } first, Word { Length.IsOne: true } last]) => Matcher.Range(first[0], last[0]),
            (Operator.Range, _) => Matcher.None,
            (Operator.LanguageConcat, _) => Matcher.Concat(parts),
            (Operator.Union, _) => Matcher.Union(parts),
            (Operator.Intersection, _) => Matcher.Intersect(parts),
            (Operator.Difference, _) => Matcher.Intersect([parts.First(), .. parts.Skip(1).Select(Matcher.Complement)]),
            (Operator.Complement, _) => Matcher.Complement(parts.First()),
            (Operator.Star, _) => Matcher.Repeat(parts.First(), 0, null),
            (Operator.Plus, _) => Matcher.Repeat(parts.First(), 1, null),
            (Operator.Optional, _) => Matcher.Repeat(parts.First(), 0, 1),
            (Operator.LanguagePower, [_, BigInteger { Sign: >= 0 } count]) => Matcher.Repeat(parts.First(), count, count),
            (Operator.Loop, [_, BigInteger { Sign: >= 0 } least]) => Matcher.Repeat(parts.First(), least, null),
            (Operator.Loop, [_, BigInteger { Sign: >= 0 } least, BigInteger most]) => Matcher.Repeat(parts.First(), least, most),
            _ => throw NoValue(applied),
        };
    }

    private bool Same(object left, object right) => (left, right) switch
    {
        (Word one, Word other) => one.Equals(other, budget),
        (RegularExpression one, RegularExpression other) => Matcher.AreEqual(one, other),
        _ => left.Equals(right),
    };

    /// <summary>To read for a long factor would take a state for each of its letters.</summary>
    private bool Matches(RegularExpression pattern, Word word) =>
        pattern is { Kind: ShapeKind.Concat, Parts: [var before, { Kind: ShapeKind.Concat, Parts: [{ Word: { } factor }, var after] }] }
            && before == Matcher.All && after == Matcher.All
            ? Factors.IndexOf(word, factor, budget) >= 0
            : Matcher.Matches(pattern, word);

    private bool AreDifferent(IEnumerable<object> alike) =>
        !alike.Where((each, index) => alike.Take(index).Any(earlier => Same(earlier, each))).Any();

    private bool Precedes(Word left, Word right)
    {
        var common = left.CommonPrefixLength(right, budget);
        return common < right.Length && (common == left.Length || left[common] < right[common]);
    }

    private BigInteger Numeral(Word word)
    {
        if (word.Length.IsZero || word.Alphabet().Any(letter => letter is < '0' or > '9'))
        {
            return -1;
        }

        return DecimalDigits.Parse(Array.ConvertAll(WrittenWord.Of(word, budget), digit => (char)digit));
    }

    private BigInteger IndexOf(Word whole, Word part, BigInteger start)
    {
        if (start < 0 || start > whole.Length)
        {
            return -1;
        }

        var offset = Factors.IndexOf(whole.Slice(start, whole.Length - start), part, budget);
        return offset < 0 ? -1 : start + offset;
    }

    private Word Replace(Word whole, Word part, Word other)
    {
        var at = Factors.IndexOf(whole, part, budget);
        return at < 0 ? whole : whole.Slice(0, at) + other + Substring(whole, at + part.Length, whole.Length);
    }
}
