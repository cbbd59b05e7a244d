using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;
using WordEq.Words;

namespace WordEq.Solutions;

/// <summary>Has the model checker try some of the values of a form. It shares no reasoning with what made the form.</summary>
internal static class SampleCheck
{
    public static bool Passes(Form form, Problem problem, Budget budget) =>
        Samples(form, problem, budget).All(words => MaySolve(words, problem, budget));

    private static IEnumerable<Model> Samples(Form form, Problem problem, Budget budget)
    {
        var solver = new PolynomialSolver(budget);
        var random = new Random(0);
        int[] letters = [.. problem.Alphabet ?? [.. problem.WrittenLetters().Union(['a', 'b'])]];
        for (int sample = 0; sample < Tuning.SamplesOfForm; sample++)
        {
            // The first sample has the least values, and the later ones have room to differ.
            var bounds = form.Parameters.Concat(letters.Length == 0 ? [] : form.Words)
                .Select(each => new PolynomialConstraint(Polynomial.Unknown(each) - random.Next(sample + 1), Sign.NonNegative));
            var lengths = new FormLanguages(budget).LengthFacts(form, form.NextParameter);
            bool isSolved = solver.Solve([.. form.Facts, .. bounds, .. lengths], out var solution) == Feasibility.Feasible;
            if ((isSolved ? solution : GuessedPoint(form, random, budget)) is { } numbers
                && form.Languages.All(each => HasLength(each.Value, (BigInteger)numbers.GetValueOrDefault(each.Key))))
            {
                var words = form.Words.ToDictionary(word => word, word => ValueOf(word, (BigInteger)numbers.GetValueOrDefault(word)));
                var values = form.Values.Select(value => form.Table.Spell(value, word => words[word], numbers.GetValueOrDefault));
                yield return new(problem.WordVariables.Zip(values, KeyValuePair.Create));
            }
        }

        bool HasLength(Automaton automaton, BigInteger length) => automaton.AcceptsAny(automaton.Lengths(budget).StatesAfter(length));

        Word ValueOf(int word, BigInteger length) =>
            form.Languages.TryGetValue(word, out var automaton) ? automaton.WordOfLength(length, budget) : RandomWord(length);

        Word RandomWord(BigInteger length)
        {
            int mixed = (int)BigInteger.Min(length, Tuning.SamplesOfForm);
            return mixed == 0 ? Word.Of("") : Word.Of(random.GetItems(letters, mixed)) + Word.Of(letters[0]).Power(length - mixed);
        }
    }

    /// <summary>For constraints with products, which the solver may leave undecided.</summary>
    private static Dictionary<int, Integer>? GuessedPoint(Form form, Random random, Budget budget)
    {
        var facts = form.Facts;
        int[] unknowns = [.. form.Words, .. form.Parameters, .. form.Hidden];
        budget.Spend((long)Tuning.GuessesPerSample * Tuning.WorkPerFormSymbol * unknowns.Length);
        return Enumerable.Range(0, Tuning.GuessesPerSample)
            .Select(_ => unknowns.ToDictionary(unknown => unknown, Integer (_) => random.Next(Tuning.SamplesOfForm)))
            .FirstOrDefault(point => Array.TrueForAll(facts, each => each.HoldsFor(each.Value.Evaluate(point.GetValueOrDefault))));
    }

    /// <summary>A form does not tell the integer variables, so the solver looks for them.</summary>
    private static bool MaySolve(Model words, Problem problem, Budget budget)
    {
        if (problem.IntegerVariables.IsEmpty)
        {
            return ModelChecker.FindViolation(problem, words, budget) is null;
        }

        var pinned = problem.WithConstraints([.. problem.Constraints, .. SolutionsByLength.Pinned(words)]);
        var outcome = budget.Within(Tuning.WorkPerSample, () => new Pipeline(Strategy.Auto, new Workspace(budget)).Decide(pinned));
        return outcome?.Status != Status.Unsat;
    }
}
