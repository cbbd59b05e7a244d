using System.Globalization;
using System.Numerics;
using WordEq.Formats;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Checking;

/// <summary>
/// The value of an SMT-LIB term in a model, as the standard defines it: a bool, a BigInteger, a word or a language. The
/// standard leaves division by zero open; here the quotient is zero and the remainder is the dividend.
/// </summary>
internal sealed class Evaluator(Model model, Budget budget)
{
    private readonly Dictionary<Expression, object> values = [];

    /// <exception cref="CaseTooLargeException">A word would have to be written out, or the term has no value in models.</exception>
    public object Value(Expression term)
    {
        foreach (var part in term.BottomUp(each => each.Language is not null || values.ContainsKey(each)))
        {
            budget.Spend(20);
            values[part] = Apply(part, Array.ConvertAll(part.Arguments, Known));
        }

        return Known(term);
    }

    private static BigInteger Remainder(BigInteger dividend, BigInteger divisor) =>
        divisor.IsZero ? dividend : dividend % divisor is var rest && rest.Sign < 0 ? rest + BigInteger.Abs(divisor) : rest;

    private static Word Substring(Word word, BigInteger start, BigInteger length) =>
        start < 0 || start >= word.Length || length <= 0 ? Word.Empty : word.Slice(start, BigInteger.Min(length, word.Length - start));

    private static bool Chain<T>(object[] arguments, Func<T, T, bool> holds) =>
        arguments.Cast<T>().Zip(arguments.Skip(1).Cast<T>(), holds).All(link => link);

    private object Known(Expression part) => part.Language ?? values[part];

    private object Apply(Expression part, object[] arguments) => (part.Operator, part.Sort) switch
    {
        (Expression.Literal, Sort.Int) => part.Number,
        (Expression.Literal, _) => Word.Of(part.Letters),
        (Expression.Variable, Sort.Bool) => model.Booleans[part.Name],
        (Expression.Variable, Sort.Int) => model.Integers[part.Name],
        (Expression.Variable, Sort.String) => model[part.Name],
        ("ite", _) => arguments[(bool)arguments[0] ? 1 : 2],
        (_, Sort.Bool) => Holds(part.Operator, arguments),
        (_, Sort.Int) => Number(part.Operator, arguments),
        (_, Sort.String) => Text(part.Operator, arguments),
        _ => Translation.LanguageOf(part, Known, budget)
            ?? throw new CaseTooLargeException(part.Operator == Expression.Variable ? "a variable of sort RegLan" : part.Operator),
    };

    private bool Holds(string name, object[] arguments) => (name, arguments) switch
    {
        ("true" or "false", _) => name == "true",
        ("not", [bool value]) => !value,
        ("and", _) => !arguments.Contains(false),
        ("or", _) => arguments.Contains(true),
        ("xor", _) => arguments.Count(each => each is true) % 2 == 1,
        ("=>", _) => arguments.SkipLast(1).Contains(false) || arguments[^1] is true,
        ("=", _) => Chain<object>(arguments, Same),
        ("distinct", _) => !arguments.Where((each, index) => arguments.Take(index).Any(earlier => Same(earlier, each))).Any(),
        ("<", _) => Chain<BigInteger>(arguments, (left, right) => left < right),
        ("<=", _) => Chain<BigInteger>(arguments, (left, right) => left <= right),
        (">", _) => Chain<BigInteger>(arguments, (left, right) => left > right),
        (">=", _) => Chain<BigInteger>(arguments, (left, right) => left >= right),
        ("divisible", [BigInteger number, BigInteger divisor]) => Remainder(number, divisor).IsZero,
        ("str.<", [Word left, Word right]) => Precedes(left, right),
        ("str.<=", [Word left, Word right]) => !Precedes(right, left),
        ("str.prefixof", [Word part, Word whole]) => Same(part, Substring(whole, 0, part.Length)),
        ("str.suffixof", [Word part, Word whole]) => Same(part, Substring(whole, whole.Length - part.Length, part.Length)),
        ("str.contains", [Word whole, Word part]) => whole.Contains(part, budget),
        ("str.is_digit", [Word word]) => word.Length.IsOne && word[0] is >= '0' and <= '9',
        ("str.in_re", [Word word, Language language]) => language.Contains(word, budget),
        _ => throw new CaseTooLargeException(name),
    };

    private BigInteger Number(string name, object[] arguments) => (name, arguments) switch
    {
        ("-", [BigInteger only]) => -only,
        ("-", _) => arguments.Cast<BigInteger>().Aggregate(BigInteger.Subtract),
        ("+", _) => arguments.Cast<BigInteger>().Aggregate(BigInteger.Add),
        ("*", _) => arguments.Cast<BigInteger>().Aggregate(BigInteger.Multiply),
        ("div", _) => arguments.Cast<BigInteger>().Aggregate((left, right) => right.IsZero ? 0 : (left - Remainder(left, right)) / right),
        ("mod", [BigInteger dividend, BigInteger divisor]) => Remainder(dividend, divisor),
        ("abs", [BigInteger number]) => BigInteger.Abs(number),
        ("str.len", [Word word]) => word.Length,
        ("str.to_code", [Word word]) => word.Length.IsOne ? word[0] : -1,
        ("str.to_int", [Word word]) => word.Length.IsZero || word.Alphabet().Any(letter => letter is < '0' or > '9') ? -1
            : BigInteger.Parse(Array.ConvertAll(word.WrittenOut(budget), digit => (char)digit), CultureInfo.InvariantCulture),
        ("str.indexof", [Word whole, Word part, BigInteger start]) => start < 0 || start > whole.Length ? -1
            : IndexOf(whole.Slice(start, whole.Length - start), part) is var offset && offset < 0 ? -1 : start + offset,
        _ => throw new CaseTooLargeException(name),
    };

    private Word Text(string name, object[] arguments) => (name, arguments) switch
    {
        ("str.++", _) => Word.Concat(arguments.Cast<Word>()),
        ("str.at", [Word word, BigInteger index]) => Substring(word, index, 1),
        ("str.substr", [Word word, BigInteger start, BigInteger length]) => Substring(word, start, length),
        ("str.from_int", [BigInteger number]) => Word.Of(number < 0 ? "" : number.ToString(CultureInfo.InvariantCulture)),
        ("str.from_code", [BigInteger code]) => code < 0 || code > Term.MaxLetter ? Word.Empty : Word.Of((int)code),
        ("str.replace", [Word whole, Word part, Word other]) => IndexOf(whole, part) is var at && at < 0 ? whole
            : whole.Slice(0, at) + other + Substring(whole, at + part.Length, whole.Length),
        ("str.replace_all", [Word whole, Word part, Word other]) =>
            Replace(whole, Language.Constant(part.WrittenOut(budget)), other, all: true),
        (_, [Word whole, Language pattern, Word other]) => Replace(whole, pattern, other, all: name == "str.replace_re_all"),
        _ => throw new CaseTooLargeException(name),
    };

    private bool Same(object left, object right) => (left, right) switch
    {
        (Word one, Word other) => one.Equals(other, budget),
        (Language one, Language other) => one.Compile(budget).Equals(other.Compile(budget)),
        _ => left.Equals(right),
    };

    private bool Precedes(Word left, Word right) =>
        left.CommonPrefixLength(right, budget) is var common && common < right.Length
            && (common == left.Length || left[common] < right[common]);

    /// <summary>The shortest prefix that has the part ends with its first occurrence. Halving finds it in a compressed word.</summary>
    private BigInteger IndexOf(Word whole, Word part)
    {
        var (low, high) = (BigInteger.Zero, whole.Contains(part, budget) ? whole.Length - part.Length : -1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = whole.Slice(0, middle + part.Length).Contains(part, budget) ? (low, middle) : (middle + 1, high);
        }

        return high;
    }

    /// <summary>Replaces the leftmost shortest match; or all of them, which must then be non-empty.</summary>
    private Word Replace(Word whole, Language pattern, Word other, bool all)
    {
        var (automaton, letters) = (pattern.Compile(budget), whole.WrittenOut(budget));
        if (!all && automaton.Accepts(0))
        {
            return other + whole;
        }

        var (parts, done) = (new List<Word>(), 0);
        for (int start = 0; start < letters.Length && (all || parts.Count == 0); start = Math.Max(start + 1, done))
        {
            for (int stop = start, state = 0; stop < letters.Length && state != automaton.Dead && done <= start; budget.Spend(2))
            {
                if (automaton.Accepts(state = automaton.Step(state, letters[stop++])))
                {
                    parts.AddRange(Word.Of(letters.AsSpan(done..start)), other);
                    done = stop;
                }
            }
        }

        return Word.Concat([.. parts, Word.Of(letters.AsSpan(done))]);
    }
}
