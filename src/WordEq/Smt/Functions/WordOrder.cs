using System.Collections.Immutable;
using WordEq.Automata;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// <c>str.&lt;</c>. Against a constant it is regular; otherwise the words are split at their first difference. Each word also has a
/// rank, its place among all that are compared, so the simplex knows that the order is transitive.
/// </summary>
internal sealed class WordOrder(Definitions definitions)
{
    private readonly Dictionary<(FlatWord, FlatWord), Literal> known = [];
    private readonly Dictionary<FlatWord, (LinearSum Value, Literal IsShared)> ranks = [];
    private readonly List<(ImmutableArray<int> Letters, LinearSum Rank)> ascendingConstants = [];

    private Circuit Circuit => definitions.Circuit;

    /// <summary>The words that precede a constant. It is halved, so that the expression is shallow.</summary>
    public static Language Below(ReadOnlySpan<int> word) => word switch
    {
        [] => Language.None,
        [int only] => Language.Union(Language.Of(Term.Empty), Language.Concat(Language.Range(0, only - 1), Language.All)),
        _ => Language.Union(
            Below(word[..(word.Length / 2)]),
            Language.Concat(Language.Constant(word[..(word.Length / 2)]), Below(word[(word.Length / 2)..]))),
    };

    public Literal Precedes(Term one, Term other)
    {
        var (left, right) = (definitions.Words[one], definitions.Words[other]);
        if (left == right)
        {
            return Literal.False;
        }

        if (!known.ContainsKey((left, right)))
        {
            var (isLess, isGreater) = (known[(left, right)], known[(right, left)]) = Compare(left, right);
            var (isEqual, sat, excess) = (definitions.Equal(one, other), Circuit.Sat, RankOf(left).Value - RankOf(right).Value);
            sat.Add(isLess, isEqual, isGreater);
            foreach (var (literal, relation) in new[] { (isLess, Less), (isEqual, Equal), (isGreater, Greater) })
            {
                sat.Add(!literal, definitions.Is(excess, relation, 0));
            }
        }

        return known[(left, right)];
    }

    /// <summary>The first letter that differs, or else the first variable, and all that follows.</summary>
    private static (Piece[] Left, Piece[] Right) WithoutCommonStart(Piece[] left, Piece[] right)
    {
        int same = left.AsSpan().CommonPrefixLength(right);
        (left, right) = (left[same..], right[same..]);
        if (left is not [{ IsVariable: false } one, ..] || right is not [{ IsVariable: false } other, ..])
        {
            return (left, right);
        }

        int letters = one.Letters.AsSpan().CommonPrefixLength(other.Letters.AsSpan());
        return ([Shortened(one), .. left[1..]], [Shortened(other), .. right[1..]]);

        Piece Shortened(Piece piece) => piece with { Letters = piece.Letters[letters..] };
    }

    private (Literal IsLess, Literal IsGreater) Compare(FlatWord left, FlatWord right)
    {
        if (left.Pieces is not null && right.Pieces is not null)
        {
            var (one, other) = WithoutCommonStart(left.Pieces, right.Pieces);
            var (leftRest, rightRest) = (definitions.TermOf(one), definitions.TermOf(other));
            if (definitions.Words[leftRest] != left)
            {
                return (Precedes(leftRest, rightRest), Precedes(rightRest, leftRest));
            }
        }

        if (left.Pieces is [{ IsVariable: false } first, ..] && right.Pieces is [{ IsVariable: false } second, ..])
        {
            return first.Letters[0] < second.Letters[0] ? (Literal.True, Literal.False) : (Literal.False, Literal.True);
        }

        if (right.Letters is { } letters)
        {
            return AgainstConstant(left.Term, letters);
        }

        return left.Letters is { } own && AgainstConstant(right.Term, own) is var (isLess, isGreater)
            ? (isGreater, isLess)
            : AtFirstDifference(left, right);
    }

    private (Literal IsLess, Literal IsGreater) AgainstConstant(Term word, ImmutableArray<int> letters) => letters is []
        ? (Literal.False, definitions.Is(Length(word), Greater, 0))
        : (definitions.Atoms.In(word, CompiledBelow([.. letters])), !definitions.Atoms.In(word, CompiledBelow([.. letters, 0])));

    /// <summary>A state is the length of the common start, or one of two verdicts. That is quicker than by the expression.</summary>
    private Language CompiledBelow(int[] word)
    {
        const int IsLess = -1;
        var language = Below(word);
        language.Compiled = definitions.Expressions.Try(
            () => Automaton.Explore(Automaton.CutsAround(word), 0, Step, at => at < word.Length, definitions.Budget));
        return language;

        int Step(int at, int letter) =>
            at == IsLess || at == word.Length ? at : letter == word[at] ? at + 1 : letter < word[at] ? IsLess : word.Length;
    }

    private (Literal IsLess, Literal IsGreater) AtFirstDifference(FlatWord left, FlatWord right)
    {
        var (isLess, isGreater, isEqual) = (Circuit.NewLiteral(), Circuit.NewLiteral(), definitions.Equal(left.Term, right.Term));
        Circuit.Imply(isLess, Split(left.Term, right.Term), RankOf(left).IsShared, RankOf(right).IsShared);
        Circuit.Imply(isGreater, Split(right.Term, left.Term), RankOf(left).IsShared, RankOf(right).IsShared);
        Circuit.Imply(!isLess, Circuit.Or(isEqual, isGreater));
        Circuit.Imply(!isGreater, Circuit.Or(isEqual, isLess));
        return (isLess, isGreater);
    }

    /// <summary>Can be made true exactly if the one precedes the other.</summary>
    private Literal Split(Term less, Term greater)
    {
        var (common, more, low, high) = (definitions.NewWord(), definitions.NewWord(), definitions.NewWord(), definitions.NewWord());
        var (lowCode, highCode) = (definitions.Codes.ToCode(low), definitions.Codes.ToCode(high));
        return definitions.OneOf(
            [definitions.Equal(greater, less + more), definitions.Is(Length(more), Greater, 0)],
            [
                definitions.Equal(less, Term.Concat(common, low, definitions.NewWord())),
                definitions.Equal(greater, Term.Concat(common, high, more)),
                definitions.Is(Length(low), Equal, 1),
                definitions.Is(Length(high), Equal, 1),
                !definitions.Equal(low, high),
                definitions.Is(lowCode, Less, highCode),
                definitions.Wish(definitions.Is(lowCode, AtLeast, 'a'), definitions.Is(highCode, AtMost, 'z')),
            ]);
    }

    /// <returns>Also a literal that lets equal words be seen to have one rank.</returns>
    private (LinearSum Value, Literal IsShared) RankOf(FlatWord word)
    {
        if (!ranks.TryGetValue(word, out var rank))
        {
            var (value, definition) = (definitions.NewInteger(), definitions.Define([]));
            definition.Application = new(Operator.Precedes, [word.Term], [value]);
            ranks[word] = rank = (value, definition.Literal);
            if (word.Letters is { } letters)
            {
                PlaceAmongConstants(letters, value);
            }
        }

        return rank;
    }

    private void PlaceAmongConstants(ImmutableArray<int> letters, LinearSum rank)
    {
        definitions.Budget.Spend(ascendingConstants.Count);
        int place = ascendingConstants.FindLastIndex(each => each.Letters.AsSpan().SequenceCompareTo(letters.AsSpan()) < 0) + 1;
        ascendingConstants.Insert(place, (letters, rank));
        for (int later = Math.Max(place, 1); later <= place + 1 && later < ascendingConstants.Count; later++)
        {
            Circuit.Sat.Add(definitions.Is(ascendingConstants[later - 1].Rank, Less, ascendingConstants[later].Rank));
        }
    }
}
