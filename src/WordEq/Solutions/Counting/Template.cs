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
    public static Template OfLengths(Problem problem, BigInteger[] lengths, Budget budget)
    {
        var names = problem.WordVariables;
        var sides = problem.SolutionLength();
        if (sides.Lengths.Aggregate(sides.Constant, (sum, each) => sum + (each.Value * lengths[names.IndexOf(each.Key)]))
            + lengths.Aggregate(BigInteger.Zero, BigInteger.Add) > Positions.MaxLetters)
        {
            throw new LimitReachedException(
                $"solutions of more than {Positions.MaxLetters} letters cannot be told apart in a compressed graph");
        }

        var positions = Positions.Unify(problem, Array.ConvertAll(lengths, length => (int)length), budget) ?? throw WrongLengths();
        int[][] classes = [.. names.Select(positions.ClassesOf)];
        var blanks = classes.SelectMany(each => each).Where(each => each >= 0).Distinct().Reverse().Index()
            .ToDictionary(each => each.Item, each => each.Index);
        return new(Array.ConvertAll(
            classes, cells => new Word(Array.ConvertAll(cells, cell => cell < 0 ? ~cell : FirstBlank + blanks[cell]))), blanks.Count);
    }

    public static LimitReachedException WrongLengths() => new("internal error: the graph gives lengths that no solution has");

    /// <summary>The solutions in alphabetical order.</summary>
    public IEnumerable<Model> Fillings(Unfolding unfolding)
    {
        Check(unfolding);
        int[] alphabet = unfolding.Alphabet;
        int[]?[] written =
            Array.ConvertAll(Values, value => value.Length <= Tuning.MaxTemplateWrittenOut ? value.Letters().ToArray() : null);
        int[] digits = new int[Blanks];
        do
        {
            unfolding.Budget.Spend(100);
            yield return new(Named(unfolding.Problem, [.. Values.Zip(written, Filled)]));
        }
        while (Increment(digits, alphabet.Length));

        Word Filled(Word value, int[]? letters)
        {
            if (letters is not null)
            {
                return Word.FromLetters(Array.ConvertAll(letters, Fill));
            }

            return Blanks == 0 ? value : value.Map(letter => Word.Of(Fill(letter)));
        }

        int Fill(int letter) => letter < FirstBlank ? letter : alphabet[digits[letter - FirstBlank]];
    }

    /// <summary>Adds one to a number whose lowest digit comes first. False if it was the largest.</summary>
    private static bool Increment(int[] digits, int radix)
    {
        for (int place = 0; place < digits.Length; place++)
        {
            if (++digits[place] < radix)
            {
                return true;
            }

            digits[place] = 0;
        }

        return false;
    }

    private static IEnumerable<KeyValuePair<string, Word>> Named(Problem problem, Word[] values) =>
        problem.WordVariables.Zip(values, KeyValuePair.Create);

    /// <summary>One check, with the blanks as letters of their own, covers all fillings.</summary>
    private void Check(Unfolding unfolding)
    {
        var problem = unfolding.Problem.WithAlphabet((int[]?)null);
        var model = new Model(Named(problem, Values), unfolding.IntegersFor(Values));
        if (ModelChecker.FindViolation(problem, model, unfolding.Budget) is not null)
        {
            throw new LimitReachedException("the graph gives values that are no solution");
        }
    }
}
