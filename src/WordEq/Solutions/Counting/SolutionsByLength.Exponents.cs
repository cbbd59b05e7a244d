using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Solutions;

// Unknown exponents. Once they have values, the problem is one like any other.
internal sealed partial class SolutionsByLength
{
    /// <summary>
    /// The solver proposes exponents, and all words that go with them are taken at once. Infinitely many exponents may go with the same
    /// words. So when a proposal brings no new words, all words of these lengths are tested; if those are too many, its words are
    /// excluded in place of its exponents.
    /// </summary>
    private IEnumerable<Model> SolutionsForAllExponents(BigInteger[] lengths)
    {
        var seen = new HashSet<string>();
        List<Constraint> wanted =
            [.. problem.WordVariables.Zip(lengths, (name, length) => Compare(LinearSum.LengthOf(name), Relation.Equal, length))];
        while (Solve(wanted) is { } witness)
        {
            if (seen.Contains(KeyOf(witness)))
            {
                if (FewCandidates(lengths) is not { } candidates)
                {
                    wanted.Add(!Constraint.All(Pinned(witness)));
                    continue;
                }

                foreach (var words in candidates.Where(words => !seen.Contains(KeyOf(words)) && IsSolution(words)))
                {
                    yield return words;
                }

                yield break;
            }

            var fixedExponents = new SolutionsByLength(WithExponentsOf(witness), null, strategy, budget);
            foreach (var words in fixedExponents.SolutionsWith(lengths).Where(words => seen.Add(KeyOf(words))))
            {
                yield return words;
            }

            wanted.Add(Constraint.Any(
                problem.ExponentVariables.Select(name => Compare(LinearSum.Variable(name), Relation.NotEqual, witness.Integers[name]))));
        }
    }

    /// <summary>The words of these lengths that meet the atoms without unknown exponents; null if they are too many.</summary>
    private IEnumerable<Model>? FewCandidates(BigInteger[] lengths)
    {
        var known = problem.WithConstraints(problem.Constraints.Where(constraint => !constraint.HasUnknownExponents));
        var filling = new Filling(known, [.. lengths.Select(length => (int)length)], _ => true, budget);
        return filling.Count() <= Tuning.MaxCandidatesTested ? filling.All() : null;
    }

    /// <summary>The lengths are fixed, so the letters in a row tell the values.</summary>
    private string KeyOf(Model words) => string.Join(' ', problem.WordVariables.SelectMany(name => words[name].WrittenOut(budget)));

    private Problem WithExponentsOf(Model solution)
    {
        var values = problem.ExponentVariables.ToDictionary(name => name, FormulaNode (name) => LinearSum.Of(solution.Integers[name]));
        var substitution = new VariableSubstitution(values, new(), budget);
        var constraints = problem.Constraints.Select(constraint => (Constraint)substitution.ApplyTo(constraint));
        return new Problem(constraints, problem.WordVariables, problem.IntegerVariables.Except(values.Keys), problem.BooleanVariables)
            .WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty);
    }

    /// <summary>Whether an exponent can grow from here, or these exponents go with infinitely many words. False proves nothing.</summary>
    private bool ShowsInfinitelyMany(Model solution)
    {
        if (problem.ExponentVariables.Any(name => GrowingExponent.IsIn(problem, name, solution, budget)))
        {
            return true;
        }

        var fixedExponents = WithExponentsOf(solution);
        return fixedExponents.IsPlain && budget.Within(Tuning.WorkToTellFiniteness, Count) is { IsInfinite: true };

        SolutionCount Count() => SolutionCount.Of(() => AllSolutions.CountWithin(fixedExponents, null, strategy, budget));
    }
}
