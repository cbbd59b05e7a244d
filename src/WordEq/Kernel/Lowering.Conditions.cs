using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Kernel;

// Regular constraints, disequalities, avoided factors and counts of letters.
internal sealed partial class Lowering
{
    /// <summary>Enough letters of each range that the problem does not tell apart, for a split on a letter.</summary>
    private IEnumerable<int> Representatives()
    {
        int differences = problem.Constraints.Count(constraint => constraint is Disequality or Avoidance);
        if (differences == 0)
        {
            return [];
        }

        // A proof by recompression cannot tell that a first difference lies within the alphabet, so it tries the other letters too.
        var alphabet = problem.Alphabet ?? [];
        if (problem.Alphabet is not null && form != PowerForm.LetterBlock)
        {
            return alphabet;
        }

        return problem.LettersOfEachRange(letters.Keys.Concat(alphabet), differences + 1, budget).OrderBy(PlainLetters.Rank);
    }

    private Conditions LowerConditions()
    {
        var (restrictions, differences) = (new List<Restriction>(), new List<Difference>());
        foreach (var constraint in problem.Constraints)
        {
            if (constraint is Membership membership)
            {
                var (automaton, shortest, longest) = membership.Language.Bounded(budget);
                restrictions.Add(new(Flatten(membership.Term), automaton));
                Bound(restrictions[^1].Word, shortest, longest);
            }
            else if (constraint is Disequality or Avoidance)
            {
                var kind = constraint is Avoidance ? DifferenceKind.Factor : DifferenceKind.Words;
                differences.Add(new(Flatten(constraint.Words[0]), Flatten(constraint.Words[1]), kind, table.VariableCount));
                for (int i = 0; i < Difference.SpareCount; i++)
                {
                    NewVariable();
                }
            }
        }

        Tally[] tallies = [.. problem.NamedCounts.Select(Lower)];
        if (restrictions.Count + differences.Count + tallies.Length > 0 && problem.Alphabet is { } alphabet)
        {
            var words = Language.Over(alphabet).Compile(budget);
            restrictions.AddRange(variables.Values.Select(variable => new Restriction([variable], words)));
        }

        return new([.. restrictions], [.. differences]) { Tallies = tallies };
    }

    /// <summary>A count is natural, so its integer variable needs only the first of its two parameters.</summary>
    private Tally Lower(NamedCount count)
    {
        if (form != PowerForm.Block)
        {
            throw new CaseTooLargeException("recompression does not take counts of letters; use the strategy auto or guided");
        }

        int parameter = 2 * problem.IntegerVariables.IndexOf(count.Name);
        powerConstraints.Add(new(Polynomial.Unknown(parameter + 1), Sign.Zero));
        return new(Flatten(count.Word), table.Power([letters[count.Letter]], Polynomial.Unknown(parameter)));
    }

    private void Bound(int[] word, BigInteger shortest, BigInteger? longest)
    {
        if (!shortest.IsZero)
        {
            powerConstraints.Add(new(table.Length(word) - Polynomial.Of(shortest), Sign.NonNegative));
        }

        if (longest is { } most)
        {
            powerConstraints.Add(new(Polynomial.Of(most) - table.Length(word), Sign.NonNegative));
        }
    }
}
