using WordEq.Limits;
using WordEq.Words;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>The steps on a disequality, and on the weaker condition that some symbols are not all powers of one word.</summary>
internal sealed class DifferenceSteps(Case known, Budget budget)
{
    public Case Trim(int index, bool last, int count) =>
        known.WithDifference(index, new(Inferences.WithoutCommon(SidesOf(index), last, count)));

    /// <summary>Puts in place of a side other symbols that spell the same word.</summary>
    public Case Respell(int index, int side, Step step)
    {
        int[][] sides = [.. SidesOf(index)];
        sides[side] = Inferences.Rewritten(known, sides[side], step);
        return known.WithDifference(index, new(sides));
    }

    /// <summary>One side is a constant, so the other is restricted to the remaining words.</summary>
    public Case Exclude(int index, int side)
    {
        int[][] sides = SidesOf(index);
        var constant = Constant(sides[side]) ?? throw new RejectedException("this side is not a constant");
        var others = Acceptor.OfWord(WrittenWord.Of(constant, budget), budget).Complement();
        return known.WithoutDifference(index) with { Restrictions = known.Restrictions.Add(new(sides[1 - side], others)) };
    }

    /// <summary>Equally long powers of one word are equal.</summary>
    public Case Aperiodic(int index)
    {
        int[][] sides = SidesOf(index);
        Unless(known.Symbols.AreEquallyLong(sides[0], sides[1]), "the sides are not equally long");
        return known.WithDifference(index, Difference.Aperiodic([.. sides[0], .. sides[1]], known.Symbols));
    }

    /// <summary>The left side is longer; or the sides are PAS and PBT, for different characters A and B; or it is shorter.</summary>
    public Case[] Differ(int index, int[] spare)
    {
        int[][] sides = SidesOf(index);
        RequireUnused(spare, 5);
        var (start, one, oneRest, other, otherRest) = (spare[0], spare[1], spare[2], spare[3], spare[4]);
        var (rest, excess) = (known.WithoutDifference(index), known.Weigh(sides[0]) - known.Weigh(sides[1]));
        var parted = rest.AndNonEmpty(one).AndNonEmpty(other) with
        {
            Equations = rest.Equations.Add([sides[0], [start, one, oneRest]]).Add([sides[1], [start, other, otherRest]]),
            Facts = rest.Facts.AddRange([Fact.Zero(excess), Fact.Zero(known.Weigh([one]) - 1), Fact.Zero(known.Weigh([other]) - 1)]),
            Differences = rest.Differences.Add(new([[one], [other]])),
            Growths = rest.Growths + 1,
        };
        return [rest.And(Fact.Natural(excess - 1)), parted, rest.And(Fact.Natural(-1 - excess))];
    }

    /// <summary>
    /// The sides are PaS and PT, where T does not start with a, for one of the characters; or the left side is a proper prefix.
    /// </summary>
    public IEnumerable<Case> Part(int index, int[] spare, int[] characters)
    {
        int[][] sides = SidesOf(index);
        RequireUnused(spare, 3);
        Unless(
            Characters.AreRepresented(known, characters, Acceptor.All, budget),
            "a character is not listed, and cannot be swapped with a listed one");
        var (start, leftRest, rightRest) = (spare[0], spare[1], spare[2]);
        var rest = known.WithoutDifference(index) with { Growths = known.Growths + 1 };
        var asPrefix = rest.AndNonEmpty(rightRest) with { Equations = rest.Equations.Add([sides[1], [.. sides[0], rightRest]]) };
        return characters.Select(character => rest with
        {
            Equations = rest.Equations.Add([sides[0], [start, character, leftRest]]).Add([sides[1], [start, rightRest]]),
            Restrictions = rest.Restrictions.Add(new([rightRest], NotStartingWith(character))),
        }).Append(asPrefix);
    }

    /// <summary>Whether the sides are the same symbols, the sides of an equation, or constants that spell one word.</summary>
    public bool IsSame(int index)
    {
        var (left, right) = (SidesOf(index)[0], SidesOf(index)[1]);
        return left.SequenceEqual(right)
            || known.Equations.Exists(sides => Are(sides[0], sides[1]) || Are(sides[1], sides[0]))
            || (Constant(left) is { } one && Constant(right) is { } other && one.Equals(other, budget));

        bool Are(int[] first, int[] second) => first.SequenceEqual(left) && second.SequenceEqual(right);
    }

    public bool IsLone(int index) => known.Differences[index] is { IsAperiodic: true, Words: [{ Length: < 2 }] };

    private void RequireUnused(int[] spare, int count)
    {
        Unless(spare.Length == count && spare.Where(IsVariable).Distinct().Count() == count, $"expected {count} different variables");
        Unless(spare.All(known.IsUnused), "a variable is in use");
    }

    /// <summary>A key is the verdict, which the first character gives; -1 is the start.</summary>
    private Acceptor NotStartingWith(int first) => Acceptor.Explore(
        Acceptor.CutsAround([first]), -1, (key, character) => key >= 0 ? key : character == first ? 0 : 1, key => key != 0, budget);

    private int[][] SidesOf(int index) =>
        known.Differences[index].IsAperiodic ? throw new RejectedException("this is no disequality") : known.Differences[index].Words;

    /// <summary>The word of characters that the symbols spell; null if they have a variable, a parameter or a fresh letter.</summary>
    private Word? Constant(int[] word)
    {
        var symbols = known.Symbols;
        bool isConstant = !word.Any(symbols.HasVariables) && !symbols.Parameters(word).Any()
            && symbols.Letters(word).All(letter => letter < FirstFresh);
        return isConstant ? Spell(word) : null;

        Word Spell(int[] part)
        {
            budget.Spend(part.Length);
            return Word.Concat(part.Select(symbol => IsBlock(symbol) ? Power(symbol) : WordCompression.Letter(symbol)));
        }

        Word Power(int block) => symbols.Exponent(block).IsNatural
            ? Spell(symbols.Base(block)).Power(symbols.Exponent(block).Constant)
            : throw new RejectedException("an exponent is negative");
    }
}
