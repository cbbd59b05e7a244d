using System.Numerics;
using WordEq.Limits;
using WordEq.Words;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// Ties a numeral to its value where a candidate has them apart. A bound on the value is a regular constraint, which settles all
/// comparisons with constants. If bounds do not do, digits are taken off the end, as many as the value has.
/// </summary>
internal sealed class Digits(Definitions definitions, Term word, LinearSum value) : IRefiner
{
    private readonly HashSet<BigInteger> bounds = [];
    private readonly HashSet<BigInteger> scaled = [];
    private readonly HashSet<Digits> related = [];

    // What stands before the digits that were taken off, and its value. The empty word counts as zero.
    private (Term Word, LinearSum Value)? front;
    private int taken;
    private int rounds;

    public string Name => "str.to_int";

    /// <summary>If the word has a few pieces: the value of all but the last, the last, and its value.</summary>
    public (LinearSum High, Term Tail, LinearSum Low)? Parts { get; init; }

    private Term Numeral => word;

    private LinearSum Value => value;

    private Circuit Circuit => definitions.Circuit;

    private Literal IsNumeral => definitions.Is(value, AtLeast, 0);

    public static BigInteger ValueOf(ReadOnlySpan<int> letters) => letters.IsEmpty || letters.ContainsAnyExceptInRange('0', '9') ? -1
        : DecimalDigits.Parse(Array.ConvertAll(letters.ToArray(), digit => (char)digit));

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var wanted = candidate.ValueOf(value);
        int[] letters = wanted < 0 ? [] : candidate.ValueOf(word).WrittenOut(definitions.Budget);
        if (letters.AsSpan().TrimStart('0').Length > Tuning.MaxDigitsOfNumeral)
        {
            return Refinement.GaveUp;
        }

        var has = ValueOf(letters);
        if (has == wanted)
        {
            return Refinement.Holds;
        }

        candidate.Refiners.OfType<Digits>().Where(other => other != this).ToList().ForEach(other => Relate(other, candidate, definition));
        int digits = Spelled(wanted).Length;
        BoundDigits(definition, digits);
        BoundDigits(definition, Spelled(has).Length);
        ScaleParts(candidate, definition);
        if (++rounds <= Tuning.WishesPerApplication)
        {
            var isKept = definitions.Equal(word, candidate.ConstantFor(word));
            definition.Demand(definitions.Wish(isKept, definitions.Is(value, Equal, LinearSum.Of(has))));
        }

        if (rounds <= Tuning.RoundsBeforeUnfolding || digits > taken + Tuning.DigitsPerRefinement)
        {
            Bound(definition, wanted, wanted + 1);
            Bound(definition, rounds > 1 ? [has, has + 1] : []);
        }

        for (int i = 0; rounds > Tuning.RoundsBeforeUnfolding && taken < digits && i < Tuning.DigitsPerRefinement; i++)
        {
            TakeDigit(definition);
        }

        return Refinement.Refined;
    }

    private static int[] Spelled(BigInteger natural) => [.. natural.InDecimal().Select(digit => (int)digit)];

    private void BoundDigits(Definition definition, int digits) =>
        Bound(definition, LongArithmetic.Power(10, digits - 1), LongArithmetic.Power(10, digits));

    /// <summary>Once the last piece has a length, the value is a sum of those of the parts.</summary>
    private void ScaleParts(Candidate candidate, Definition definition)
    {
        if (Parts is var (high, tail, low) && candidate.ValueOf(tail).Length is var length
            && length > 0 && length <= Tuning.MaxDigitsOfNumeral && scaled.Add(length))
        {
            definition.Demand(Circuit.Or(
                definitions.Is(value, Equal, (LongArithmetic.Power(10, (int)length) * high) + low),
                definitions.Is(Length(tail), NotEqual, LinearSum.Of(length)),
                definitions.Is(high, Less, 0),
                !IsNumeral));
        }
    }

    private void Bound(Definition definition, params BigInteger[] leasts)
    {
        foreach (var least in leasts.Where(each => each > 0 && bounds.Add(each)))
        {
            int[] digits = Spelled(least);
            var reaches = definitions.Atoms.In(word, definitions.Numerals.From(digits));
            definition.Demand(Circuit.Same(definitions.Is(value, AtLeast, LinearSum.Of(least)), reaches));
            Circuit.Sat.Add(!reaches, definitions.Is(Length(word), AtLeast, digits.Length));
        }
    }

    private void TakeDigit(Definition definition)
    {
        var (rest, restValue) = front ?? (word, value);
        var (before, last) = (definitions.NewWord(), definitions.NewWord());
        var (high, digit) = (definitions.NewNatural(), definitions.NewNatural());
        var isTaken = Circuit.And(
            definitions.Equal(rest, before + last),
            definitions.Codes.IsCode(last, digit + '0'),
            definitions.Is(digit, AtMost, 9),
            definitions.Is(restValue, Equal, (10 * high) + digit));
        var (isZero, isEmpty) = (definitions.Is(high, Equal, 0), definitions.Is(Length(before), Equal, 0));
        var hasDigit = front is null ? IsNumeral : definitions.Is(Length(rest), Greater, 0);
        definition.Demand(Circuit.If(hasDigit, isTaken, isEmpty));
        definition.Demand(Circuit.Same(isZero, definitions.Atoms.In(before, definitions.Numerals.Zeros)));
        (front, taken) = ((before, high), taken + 1);
    }

    /// <summary>The longer numeral is the greater, unless it starts with zero. With equal values they differ only in zeros.</summary>
    private void Relate(Digits other, Candidate candidate, Definition definition)
    {
        var (own, others) = (candidate.ValueOf(word), candidate.ValueOf(other.Numeral));
        var (ownValue, othersValue) = (candidate.ValueOf(value), candidate.ValueOf(other.Value));
        bool isSuspect = ownValue == othersValue ? own != others : own.Length != others.Length
            && (own.Length > others.Length) != (ownValue > othersValue);
        if (othersValue >= 0 && isSuspect && related.Add(other))
        {
            definition.Demand(Circuit.Or(!IsNumeral, !other.IsNumeral, Circuit.And(Extends(other), other.Extends(this))));
        }
    }

    private Literal Extends(Digits other)
    {
        var (zeros, excess) = (definitions.NewWord(), Length(word) - Length(other.Numeral));
        var isPadded = Circuit.And(definitions.Equal(word, zeros + other.Numeral), definitions.Atoms.In(zeros, definitions.Numerals.Zeros));
        var isShortest = definitions.Atoms.In(word, definitions.Numerals.Shortest);
        return Circuit.And(
            Circuit.Or(definitions.Is(excess, Less, 0), definitions.Is(value, NotEqual, other.Value), isPadded),
            Circuit.Or(definitions.Is(excess, AtMost, 0), definitions.Is(value, Greater, other.Value), !isShortest));
    }
}
