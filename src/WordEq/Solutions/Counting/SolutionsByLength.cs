using System.Numerics;
using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Solving;

namespace WordEq.Solutions;

/// <summary>
/// Lists and counts the solutions of a problem with regular constraints, disequalities or formulas. The solver finds the
/// lengths that have solutions, in order. For those lengths the equations tie positions together, and the automata are run
/// while the free ones are filled.
/// </summary>
internal sealed class SolutionsByLength
{
    // How often the solver is asked for a solution of twice the size, before the count is given up as not finite.
    private const int MaxDoublings = 12;

    private readonly Problem problem;
    private readonly Strategy strategy;
    private readonly Budget budget;
    private readonly bool isBounded;
    private readonly LinearSum[] keys;

    public SolutionsByLength(Problem problem, BigInteger? maxLength, Strategy strategy, Budget budget)
    {
        (this.strategy, this.budget, isBounded) = (strategy, budget, maxLength is not null);
        keys = [problem.Size(), .. problem.WordVariables.Select(LinearSum.LengthOf)];
        this.problem = problem.WithAlphabet(AllSolutions.AlphabetOf(problem)).WithConstraints([
            .. problem.Constraints,
            .. maxLength is { } most ? keys.Skip(1).Select(length => Compare(length, Relation.AtMost, most)) : []]);
    }

    private bool HasOnlyWords => problem.IntegerVariables.IsEmpty && problem.BooleanVariables.IsEmpty;

    /// <summary>Whether fillings that the automata accept need no further test.</summary>
    private bool IsExact => problem.Constraints.All(constraint => constraint is Equation or LinearConstraint or Membership);

    public IEnumerable<Model> List() => LengthVectors([], 0).SelectMany(Solutions);

    /// <returns>Null for infinitely many.</returns>
    public BigInteger? Count() => !isBounded && IsInfinite() ? null
        : LengthVectors([], 0)
        .Aggregate(BigInteger.Zero, (sum, lengths) => sum + (IsExact ? Fill(lengths).Count() : Solutions(lengths).LongCount()));

    private static LinearConstraint Compare(LinearSum sum, Relation relation, BigInteger value) => new(sum, relation, LinearSum.Of(value));

    private static BigInteger ValueOf(LinearSum sum, Model model) =>
        sum.Lengths.Aggregate(sum.Constant, (total, each) => total + (each.Value * model[each.Key].Length));

    private Model? Solve(IEnumerable<Constraint> more)
    {
        var result = new Pipeline(strategy, new(budget)).Decide(problem.WithConstraints([.. problem.Constraints, .. more]));
        return result.Status == Status.Unknown ? throw new LimitReachedException(result.Reason!) : result.Model;
    }

    /// <summary>Infinite needs a witness; finite is shown by a size that no solution reaches.</summary>
    private bool IsInfinite()
    {
        var model = Solve([]);
        if (model is not null && problem.WordVariables.Any(GrowsFreely))
        {
            return true;
        }

        for (int round = 0; model is not null; round++)
        {
            model = round < MaxDoublings ? Solve([Compare(keys[0], Relation.Greater, 2 * ValueOf(keys[0], model))])
                : throw new LimitReachedException(
                    "the solutions grow very long, but are not shown to be infinitely many; give a maximal length");
        }

        return false;
    }

    /// <summary>Whether, in any solution, the variable can have infinitely many other values.</summary>
    private bool GrowsFreely(string name)
    {
        var own = problem.Constraints.OfType<Membership>().Where(each => each.Term is VariableTerm variable && variable.Name == name)
            .ToList();
        var languages =
            own.Select(each => each.Language).Append(Language.Over(problem.Alphabet!)).Select(each => each.Bounded(budget)).ToList();
        return problem.Constraints.Except(own).All(constraint => constraint switch
        {
            LinearConstraint linear =>
                (linear.Left - linear.Right).Lengths.GetValueOrDefault(name).Sign is var sign && (sign == 0 || linear.Relation switch
                {
                    Relation.Greater or Relation.AtLeast => sign > 0,
                    Relation.Less or Relation.AtMost => sign < 0,
                    _ => linear.Relation == Relation.NotEqual,
                }),
            Disequality each when Occurrences(each.Left) != Occurrences(each.Right) => true,
            _ => constraint.IsBasic && constraint.Words.All(term => Occurrences(term).IsZero),
        })
            && languages.TrueForAll(each => each.Longest is null)
            && languages.Select(each => each.Automaton).Aggregate((one, other) => one.Intersect(other, budget)).Lengths(budget)
            .Greatest is null;

        BigInteger Occurrences(Term term) => LinearSum.LengthOf(term).Lengths.GetValueOrDefault(name);
    }

    /// <summary>The lengths of the variables in solutions, by size and then in lexicographic order.</summary>
    private IEnumerable<BigInteger[]> LengthVectors(Constraint[] chosen, int key, Model? witness = null)
    {
        if (key == keys.Length)
        {
            yield return [.. problem.WordVariables.Select(name => witness![name].Length)];
            yield break;
        }

        for (var least =
            BigInteger.Zero; (witness ?? Solve([.. chosen, Compare(keys[key], Relation.AtLeast, least)])) is { } model; least++)
        {
            for (var bound = ValueOf(keys[key], model) - 1; least <= bound; bound = (least + ValueOf(keys[key], model) - 1) >> 1)
            {
                var smaller = Solve([.. chosen, Compare(keys[key], Relation.AtLeast, least), Compare(keys[key], Relation.AtMost, bound)]);
                (model, least) = smaller is null ? (model, bound + 1) : (smaller, least);
            }

            witness = null;
            foreach (var lengths in LengthVectors([.. chosen, Compare(keys[key], Relation.Equal, least)], key + 1, model))
            {
                yield return lengths;
            }
        }
    }

    private Filling Fill(BigInteger[] lengths) => lengths.Aggregate(BigInteger.Zero, BigInteger.Add) > Positions.MaxLetters
        ? throw new LimitReachedException("the next solution is too long to be written out")
        : new(problem, [.. lengths.Select(length => (int)length)], budget);

    private IEnumerable<Model> Solutions(BigInteger[] lengths) => Fill(lengths).All().Where(model => IsExact || (HasOnlyWords
        ? ModelChecker.FindViolation(problem, model, budget) is null
        : Solve(model.Words.Select(each => new Equation(Term.Variable(each.Key), Term.Of(each.Value)))) is not null));
}
