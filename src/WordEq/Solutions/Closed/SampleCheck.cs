using WordEq.Arithmetic;
using WordEq.Checking;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Has the model checker try some of the values of a form. It shares no reasoning with what made the form.</summary>
internal static class SampleCheck
{
    /// <summary>The form's constraints must be on parameters alone.</summary>
    public static bool Passes(Form form, Problem problem, Budget budget)
    {
        var solver = new PolynomialSolver(budget);
        var random = new Random(0);
        int[] letters = [.. problem.Alphabet ?? [.. problem.WrittenLetters().Union(['a', 'b'])]];
        for (int sample = 0; sample < Tuning.SamplesOfForm; sample++)
        {
            // The first sample has the least values, and the later ones have room to differ.
            var bounds = form.Parameters
                .Select(each => new PolynomialConstraint(Polynomial.Unknown(each) - random.Next(sample + 1), Sign.NonNegative));
            if (solver.Solve([.. form.Constraints, .. bounds], out var numbers) != Feasibility.Feasible)
            {
                continue;
            }

            var words = form.Words.ToDictionary(word => word, word => letters.Length == 0 ? Word.Of("")
                : Word.Of(random.GetItems(letters, random.Next(sample + 1) + (form.NonEmpty.Contains(word) ? 1 : 0))));
            var values = form.Values.Select(value => form.Table.Spell(value, word => words[word], numbers.GetValueOrDefault));
            if (ModelChecker.FindViolation(problem, new(problem.WordVariables.Zip(values, KeyValuePair.Create)), budget) is not null)
            {
                return false;
            }
        }

        return true;
    }
}
