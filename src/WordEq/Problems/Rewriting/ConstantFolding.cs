using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Problems;

/// <summary>
/// The solver's evaluation of a function whose arguments are constants. The model checker has another, written apart from this
/// one, so that a slip in either cannot confirm itself.
/// </summary>
internal static class ConstantFolding
{
    /// <summary>The value, as a basic node. Null if it is one already, has variables, is too large, or divides by zero.</summary>
    public static FormulaNode? ValueOf(FormulaNode node, Budget budget)
    {
        if (node.HasVariables || (node.IsBasic && node.Sort != Sort.Truth) || node.Arguments.Any(IsNoConstant))
        {
            return null;
        }

        object[] arguments = [.. node.Arguments.Select(Constant)];
        try
        {
            return node.Sort switch
            {
                Sort.Truth => Holds(node.Operator, arguments, budget) is { } truth ? Constraint.Of(truth) : null,
                Sort.Number => Number(node.Operator, arguments, budget) is { } number ? LinearSum.Of(number) : null,
                Sort.Word => Text(node.Operator, arguments, budget) is { } word ? Term.Of(word) : null,
                _ => null,
            };
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    private static bool IsNoConstant(FormulaNode argument) => !argument.IsBasic || argument.Sort == Sort.Truth;

    private static object Constant(FormulaNode argument) => argument switch
    {
        Term term => Model.Empty.Spell(term),
        LinearSum sum => sum.Constant,
        _ => argument,
    };

    private static bool? Holds(Operator applied, object[] arguments, Budget budget) => (applied, arguments) switch
    {
        (Operator.Equal, [Word left, Word right]) => left.Equals(right, budget),
        (Operator.Equal, [Language left, Language right]) => AreEqual(left, right, budget),
        (Operator.Precedes, [Word left, Word right]) => Compare(left, right, budget) < 0,
        (Operator.PrecedesOrEquals, [Word left, Word right]) => Compare(left, right, budget) <= 0,
        (Operator.PrefixOf, [Word part, Word whole]) => whole.CommonPrefixLength(part, budget) == part.Length,
        (Operator.SuffixOf, [Word part, Word whole]) =>
            part.Length <= whole.Length && From(whole, whole.Length - part.Length).Equals(part, budget),
        (Operator.Contains, [Word whole, Word part]) => whole.Contains(part, budget),
        (Operator.In, [Word word, Language language]) => IsMember(word, language, budget),
        _ => null,
    };

    private static BigInteger? Number(Operator applied, object[] arguments, Budget budget) => (applied, arguments) switch
    {
        (Operator.Divide or Operator.Modulo, [_, .. var divisors]) when divisors.Contains(BigInteger.Zero) => null,
        (Operator.Divide, _) => arguments.Cast<BigInteger>().Aggregate(Quotient),
        (Operator.Modulo, [BigInteger dividend, BigInteger divisor]) => dividend - divisor.Times(Quotient(dividend, divisor)),
        (Operator.Absolute, [BigInteger number]) => BigInteger.Abs(number),
        (Operator.Count, [Word word, Word letter]) => word.CountOf(letter[0]),
        (Operator.ToCode, [Word word]) => word.Length.IsOne ? word[0] : -1,
        (Operator.ToInteger, [Word word]) => Numeral(word, budget),
        (Operator.IndexOf, [Word whole, Word part, BigInteger start]) => whole.IndexOf(part, start, budget),
        _ => null,
    };

    private static Word? Text(Operator applied, object[] arguments, Budget budget) => (applied, arguments) switch
    {
        (Operator.Substring, [Word word, BigInteger start, BigInteger length]) => Substring(word, start, length),
        (Operator.FromInteger, [BigInteger number]) =>
            number.Sign < 0 ? Word.Empty : Word.Of(number.InDecimal()),
        (Operator.FromCode, [BigInteger code]) => code >= 0 && code <= Term.MaxLetter ? Word.Of((int)code) : Word.Empty,
        (Operator.ToLower, [Word word]) => WithCase(word, from: 'A', to: 'a'),
        (Operator.ToUpper, [Word word]) => WithCase(word, from: 'a', to: 'A'),
        (Operator.Replace, [Word whole, Word part, Word other]) => ReplaceFirst(whole, part, other, budget),
        (Operator.ReplaceAll, [Word whole, Word part, Word other]) =>
            ReplaceMatches(whole, Language.Of(Term.Of(part)), other, all: true, budget),
        (Operator.ReplaceMatch or Operator.ReplaceAllMatches, [Word whole, Language pattern, Word other]) =>
            ReplaceMatches(whole, pattern, other, all: applied == Operator.ReplaceAllMatches, budget),
        _ => null,
    };

    /// <summary>Rounded down for a positive divisor, and up for a negative one.</summary>
    private static BigInteger Quotient(BigInteger dividend, BigInteger divisor)
    {
        var (quotient, remainder) = dividend.DivRem(divisor);
        return remainder.Sign < 0 ? quotient - divisor.Sign : quotient;
    }

    private static Word WithCase(Word word, char from, char to) =>
        word.Map(letter => Word.Of((uint)(letter - from) < 26 ? letter - from + to : letter));

    private static Word From(Word word, BigInteger start) => word.Slice(start, word.Length - start);

    private static Word Substring(Word word, BigInteger start, BigInteger length)
    {
        var stop = BigInteger.Min(start + length, word.Length);
        return start >= 0 && start < stop ? word.Slice(start, stop - start) : Word.Empty;
    }

    private static int Compare(Word left, Word right, Budget budget)
    {
        var common = left.CommonPrefixLength(right, budget);
        return LetterAt(left).CompareTo(LetterAt(right));

        int LetterAt(Word word) => common < word.Length ? word[common] : -1;
    }

    private static BigInteger Numeral(Word word, Budget budget) =>
        word.Length > 0 && word.Alphabet().All(letter => letter is >= '0' and <= '9')
            ? DecimalDigits.Parse(Array.ConvertAll(word.WrittenOut(budget), digit => (char)digit))
            : -1;

    public static bool IsMember(Word word, Language language, Budget budget)
    {
        bool wantsAutomaton = language.Compiled is not null || word.Length > Tuning.LettersReadByDerivatives;
        if (wantsAutomaton && language.BoundedWithin(Tuning.WorkForSmallAutomaton, budget) is var (automaton, shortest, longest))
        {
            return word.Length >= shortest && !(word.Length > longest) && automaton.Accepts(word, budget);
        }

        var lazy = new LazyLanguages(budget);
        return lazy.Has(lazy.Of(language), word);
    }

    private static bool AreEqual(Language left, Language right, Budget budget)
    {
        var lazy = new LazyLanguages(budget);
        return lazy.Derivatives.AreEqual(lazy.Of(left), lazy.Of(right));
    }

    private static Word ReplaceFirst(Word whole, Word part, Word other, Budget budget)
    {
        var at = whole.IndexOf(part, 0, budget);
        return at < 0 ? whole : whole.Slice(0, at) + other + From(whole, at + part.Length);
    }

    /// <summary>Replaces the leftmost shortest match; or all of them, which must then be non-empty.</summary>
    private static Word ReplaceMatches(Word whole, Language pattern, Word other, bool all, Budget budget)
    {
        var lazy = new LazyLanguages(budget);
        var (derivatives, unread) = (lazy.Derivatives, lazy.Of(pattern));
        if (!all && unread.HasEmptyWord)
        {
            return other + whole;
        }

        int[] letters = whole.WrittenOut(budget);
        var parts = new List<Word>();
        int done = 0;
        for (int start = 0; start < letters.Length && (all || parts.Count == 0); start = Math.Max(start + 1, done))
        {
            if (EndOfMatch(start) is { } stop)
            {
                parts.AddRange(Word.Of(letters.AsSpan(done..start)), other);
                done = stop;
            }
        }

        return Word.Concat([.. parts, Word.Of(letters.AsSpan(done))]);

        int? EndOfMatch(int start)
        {
            var state = unread;
            for (int at = start; at < letters.Length && state != derivatives.None; at++)
            {
                state = derivatives.Step(state, letters[at]);
                if (state.HasEmptyWord)
                {
                    return at + 1;
                }
            }

            return null;
        }
    }
}
