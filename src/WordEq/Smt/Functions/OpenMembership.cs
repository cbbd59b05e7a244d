using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Limits;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// <c>str.in_re</c> for a regular expression with variables. Where the place of a split is not known, <see cref="Splits"/> takes over.
/// </summary>
internal sealed class OpenMembership(Encoder encoder)
{
    private readonly Dictionary<(FlatWord, Language), Literal> known = [];
    private readonly Dictionary<Key, Literal> multiples = [];

    private Definitions Definitions => encoder.Definitions;

    private Circuit Circuit => Definitions.Circuit;

    /// <summary>Whether values for its words would make it basic.</summary>
    public static bool Takes(Language pattern) => pattern.IsBasic || !FormulaNode.BottomUp([pattern]).Any(node =>
        node is Language { Operator: Operator.Variable } or Language { Operator: Operator.Loop or Operator.LanguagePower, Counts: null });

    public Literal Reduce(Term word, Language pattern)
    {
        bool hasStack = RuntimeHelpers.TryEnsureSufficientExecutionStack();
        Definitions.Budget.Spend(hasStack ? 50 : throw new CaseTooLargeException("str.to_re of a variable"));
        var key = (Definitions.Words[word], pattern);
        return known.TryGetValue(key, out var literal) ? literal : known[key] = Make(word, pattern);
    }

    private static bool IsAll(Language pattern) =>
        pattern is { Operator: Operator.AllWords } or { Operator: Operator.Star, Arguments: [{ Operator: Operator.AnyLetter }] };

    private Literal Make(Term word, Language pattern)
    {
        var members = pattern.Parts.Select(part => Reduce(word, part));
        return pattern.Operator switch
        {
            _ when IsAll(pattern) => Literal.True,
            _ when WordOf(pattern) is { } only => Definitions.Equal(word, only),
            _ when pattern.IsBasic => Definitions.Atoms.In(word, pattern),
            Operator.Union => Circuit.Or([.. members]),
            Operator.Intersection => Circuit.And([.. members]),
            Operator.Difference => Circuit.And([.. members.Select((member, index) => index == 0 ? member : !member)]),
            Operator.Complement => !members.First(),
            Operator.Optional => Circuit.Or(members.First(), IsEmpty(word)),
            Operator.If => Circuit.If(encoder.LiteralFor(pattern.Arguments[0]), members.First(), Reduce(word, pattern.Parts.Last())),
            Operator.Range => Range(word, encoder.WordFor(pattern.Arguments[0]), encoder.WordFor(pattern.Arguments[1])),
            Operator.LanguageConcat => Concatenation(word, pattern, [.. Factors(pattern)]),
            _ => Repetition(word, pattern, pattern.Counts!.Value.Least, pattern.Counts.Value.Most),
        };
    }

    private IEnumerable<Language> Factors(Language pattern)
    {
        var pending = new Stack<Language>([pattern]);
        while (pending.TryPop(out var next))
        {
            Definitions.Budget.Spend(10);
            if (next is { Operator: Operator.LanguageConcat, IsBasic: false })
            {
                next.Parts.Reverse().ToList().ForEach(pending.Push);
            }
            else
            {
                yield return next;
            }
        }
    }

    private Literal IsEmpty(Term word) => Definitions.Is(Length(word), Equal, 0);

    /// <summary>Its only word, if it is written as one.</summary>
    private Term? WordOf(Language pattern) => Factors(pattern).All(each => each.Operator == Operator.ToLanguage)
        ? Term.Concat(Factors(pattern).Select(each => encoder.WordFor(each.Arguments[0])))
        : null;

    private LinearSum? LengthOf(Language factor) =>
        factor.Operator is Operator.AnyLetter or Operator.Range ? LinearSum.Of(1) : WordOf(factor) is { } only ? Length(only) : null;

    private Literal Range(Term word, Term first, Term last)
    {
        var (low, code, high) = (Definitions.Codes.ToCode(first), Definitions.Codes.ToCode(word), Definitions.Codes.ToCode(last));
        return Circuit.And(Definitions.Is(low, AtLeast, 0), Definitions.Is(low, AtMost, code), Definitions.Is(code, AtMost, high));
    }

    /// <summary>A factor of known length is cut off its end. If the word is too short for it, the factor fails.</summary>
    private Literal Concatenation(Term word, Language pattern, Language[] factors)
    {
        if (LengthOf(factors[0]) is { } first)
        {
            return SplitAt(first, 1);
        }

        if (LengthOf(factors[^1]) is { } last)
        {
            return SplitAt(Length(word) - last, factors.Length - 1);
        }

        return factors.Length > 2 && IsAll(factors[0]) && IsAll(factors[^1]) && WordOf(Language.Concat(factors[1..^1])) is { } part
            ? Definitions.Occurrences.Any(word, part).Literal
            : Splits.OfConcatenation(encoder, word, pattern, factors[0], Language.Concat(factors[1..]));

        Literal SplitAt(LinearSum position, int count)
        {
            var (before, after) = Definitions.Cuts.At(word, position);
            return Circuit.And(Reduce(before, Language.Concat(factors[..count])), Reduce(after, Language.Concat(factors[count..])));
        }
    }

    private Literal Repetition(Term word, Language pattern, BigInteger least, BigInteger? most)
    {
        var once = pattern.Parts.First();
        if (least > most || most == 0)
        {
            return least > most ? Literal.False : IsEmpty(word);
        }

        var rest = least.IsZero && most is null ? pattern : once.Repeat(BigInteger.Max(least - 1, 0), most - 1);
        if (WordOf(once) is not { } root)
        {
            var isEmptyMember = least.IsZero ? Literal.True : Reduce(Term.Empty, once);
            return Circuit.If(IsEmpty(word), isEmptyMember, Splits.OfRepetition(encoder, word, pattern, once, rest));
        }

        if (WithoutOneCopy(word, root) is { } shorter)
        {
            return Reduce(shorter, rest);
        }

        // Words that commute are powers of one word.
        return Circuit.And(
            Definitions.Is(Length(word), AtLeast, least * Length(root)),
            most is { } limit ? Definitions.Is(Length(word), AtMost, limit * Length(root)) : Literal.True,
            Circuit.Or(IsEmpty(word), Circuit.And(IsMultiple(word, root), Definitions.Equal(word + root, root + word))));
    }

    private Literal IsMultiple(Term word, Term root)
    {
        var key = new Key([Definitions.KeyOf(Length(word)), Definitions.KeyOf(Length(root))]);
        return multiples.TryGetValue(key, out var literal) ? literal
            : multiples[key] = Multiples.Reduce(Definitions, Length(word), Length(root));
    }

    /// <returns>Null unless the pieces show the root at an end of the word.</returns>
    private Term? WithoutOneCopy(Term word, Term root) =>
        Definitions.Words[word].Pieces is not { } pieces || Definitions.Words[root].Pieces is not [_, ..] copy ? null
        : pieces.AsSpan().StartsWith(copy) ? Definitions.TermOf(pieces[copy.Length..])
        : pieces.AsSpan().EndsWith(copy) ? Definitions.TermOf(pieces[..^copy.Length])
        : null;
}
