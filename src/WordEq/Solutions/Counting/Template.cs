using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solutions;

/// <summary>Values in which some positions are blanks. Every way to fill the blanks with letters is a solution.</summary>
/// <param name="Values">Blank i is the letter <see cref="FirstBlank"/> + i.</param>
/// <param name="Blanks">The number of blanks.</param>
internal sealed record Template(Word[] Values, int Blanks)
{
    private const int FirstBlank = Term.MaxLetter + 1;

    // No run gets through 2^64 solutions, so in longer free words the other positions keep the first letter.
    private const int MaxBlanks = 64;

    /// <summary>The solutions that have this pattern, with these values for its unknowns.</summary>
    public static Template Of(Pattern pattern, Dictionary<int, Integer> unknowns, int[] alphabet)
    {
        var table = pattern.Node.State.Table;
        var free = new Dictionary<int, Word>();
        int blanks = 0;
        foreach (int variable in pattern.Variables.Reverse())
        {
            var length = (BigInteger)unknowns.GetValueOrDefault(variable);
            int own = (int)BigInteger.Min(length, MaxBlanks - blanks);
            free[variable] = Word.Of(alphabet.FirstOrDefault()).Power(length - own)
                + new Word(Enumerable.Range(FirstBlank + blanks, own).Reverse().ToArray());
            blanks += own;
        }

        return new(Array.ConvertAll(pattern.Values, value => table.Spell(value, symbol => free[symbol], unknowns.GetValueOrDefault)),
            blanks);
    }

    /// <summary>All solutions with these lengths, which must be those of some solution.</summary>
    public static Template OfLengths(Problem problem, Integer[] lengths, Budget budget)
    {
        var names = problem.WordVariables;
        var sides = problem.SolutionLength();
        if (sides.Lengths.Aggregate((Integer)sides.Constant, (sum, each) => sum + (each.Value * lengths[names.IndexOf(each.Key)]))
            + lengths.Aggregate((Integer)0, (sum, length) => sum + length) > Positions.MaxLetters)
        {
            throw new LimitReachedException(
                $"solutions of more than {Positions.MaxLetters} letters cannot be told apart in a compressed graph");
        }

        var positions = Positions.Unify(problem, Array.ConvertAll(lengths, length => (int)length), budget)
            ?? throw new LimitReachedException("internal error: the graph gives lengths that no solution has");
        int[][] classes = [.. names.Select(positions.ClassesOf)];
        var blanks = classes.SelectMany(each => each).Where(each => each >= 0).Distinct().Reverse().Index()
            .ToDictionary(each => each.Item, each => each.Index);
        return new(Array.ConvertAll(
            classes, cells => new Word(Array.ConvertAll(cells, cell => cell < 0 ? ~cell : FirstBlank + blanks[cell]))), blanks.Count);
    }

    /// <summary>The solutions in alphabetical order. One check, with the blanks as letters of their own, covers them all.</summary>
    public IEnumerable<Model> Fillings(Problem problem, int[] alphabet, Budget budget)
    {
        var checkable = problem.WithConstraints(problem.Constraints.Where(each =>
            each is not LinearConstraint linear || linear.Left.Integers.Count + linear.Right.Integers.Count == 0))
                .WithAlphabet((int[]?)null);
        if (ModelChecker.FindViolation(checkable,
            new(Named(Values), problem.IntegerVariables.Select(name => KeyValuePair.Create(name, BigInteger.Zero))), budget) is not null)
        {
            throw new LimitReachedException("the graph gives values that are no solution");
        }

        const int MaxWrittenOut = 4096;
        int[]?[] written = Array.ConvertAll(Values, value => value.Length <= MaxWrittenOut ? value.Letters().ToArray() : null);
        int[] digits = new int[Blanks];
        for (int carry = 0; carry < Math.Max(Blanks, 1);)
        {
            budget.Spend(100);
            yield return new(
                Named([.. Values.Select((value, i) => written[i] is { } letters ? Word.FromLetters(Array.ConvertAll(letters, Fill))
                : Blanks == 0 ? value
                : value.Map(letter => Word.Of(Fill(letter))))]));
            for (carry = Blanks == 0 ? 1 : 0; carry < Blanks && ++digits[carry] == alphabet.Length; carry++)
            {
                digits[carry] = 0;
            }
        }

        int Fill(int letter) => letter < FirstBlank ? letter : alphabet[digits[letter - FirstBlank]];

        IEnumerable<KeyValuePair<string, Word>> Named(Word[] values) => problem.WordVariables.Zip(values, KeyValuePair.Create);
    }
}
