using System.Numerics;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Solving;

namespace WordEq.Solutions;

/// <summary>
/// Lists and counts the solutions of a problem with regular constraints, disequalities, formulas or unknown exponents. The solver finds
/// the lengths that have solutions, in order, and a <see cref="Filling"/> gives the words of those lengths. Cases are told apart
/// only by lengths and letters, so integer and Boolean variables never make one solution into two.
/// </summary>
internal sealed partial class SolutionsByLength
{
    private readonly Problem problem;

    // The same with its counts of letters named, if a filling can keep track of them.
    private readonly Problem named;
    private readonly Strategy strategy;
    private readonly Budget budget;
    private readonly bool hasMaxLength;
    private readonly LinearSum size;

    // Solutions are ordered by these: the size, and then the length of each variable.
    private readonly LinearSum[] sortKeys;

    public SolutionsByLength(Problem problem, BigInteger? maxLength, Strategy strategy, Budget budget)
    {
        this.strategy = strategy;
        this.budget = budget;
        hasMaxLength = maxLength is not null;
        size = problem.Size();
        LinearSum[] lengths = [.. problem.WordVariables.Select(LinearSum.LengthOf)];
        sortKeys = [size, .. lengths];

        List<Constraint> constraints = [.. problem.Constraints];
        if (maxLength is { } most)
        {
            constraints.AddRange(lengths.Select(length => Compare(length, Relation.AtMost, most)));
        }

        this.problem = problem.WithAlphabet(AllSolutions.AlphabetOf(problem)).WithConstraints(constraints);
        bool tracksCounts = problem.HasCounts && problem.HasOnlyAtoms() && !problem.HasUnknownExponents;
        named = tracksCounts ? new CountNaming(this.problem).Problem : this.problem;
    }

    /// <summary>Whether words that meet the equations and the regular constraints need no further test.</summary>
    private bool EveryFillingSolves =>
        !problem.HasUnknownExponents && named.Constraints.All(each => each is Equation or LinearConstraint or Membership or NamedCount);

    public IEnumerable<Model> List() => LengthVectors().SelectMany(SolutionsWith);

    /// <returns>Null for infinitely many.</returns>
    public BigInteger? Count() => !hasMaxLength && IsInfinite() ? null : Parts().Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Numbers that add up to that of the solutions, each after a little work.</summary>
    public IEnumerable<BigInteger> Parts() => LengthVectors().SelectMany(PartsWith);

    /// <summary>The same for the solutions with these lengths, which must solve the equations and the linear constraints.</summary>
    public IEnumerable<BigInteger> PartsWith(BigInteger[] lengths) =>
        EveryFillingSolves ? [Fill(lengths).Count()] : SolutionsWith(lengths).Select(_ => BigInteger.One);

    private static LinearConstraint Compare(LinearSum sum, Relation relation, BigInteger value) => new(sum, relation, LinearSum.Of(value));

    public static IEnumerable<Constraint> Pinned(Model words) =>
        words.Words.Select(each => new Equation(Term.Variable(each.Key), Term.Of(each.Value)));

    private static BigInteger ValueOf(LinearSum sum, Model model) =>
        sum.Lengths.Aggregate(sum.Constant, (total, each) => total + each.Value.Times(model[each.Key].Length));

    /// <summary>Whether a constraint that holds still does with any long enough value for the variable. False proves nothing.</summary>
    private static bool AllowsGrowth(Constraint constraint, string name)
    {
        return constraint switch
        {
            { IsBasic: false } => false,
            { HasUnknownExponents: true } => !FormulaNode.VariablesOf([constraint]).Contains((name, Sort.Word)),
            LinearConstraint linear => AllowsGrowth(linear, name),
            Disequality sides when Occurrences(sides.Left) != Occurrences(sides.Right) => true,
            _ => constraint.Words.All(term => Occurrences(term).IsZero),
        };

        BigInteger Occurrences(Term term) => LinearSum.LengthOf(term).Lengths.GetValueOrDefault(name);
    }

    private static bool AllowsGrowth(LinearConstraint constraint, string name)
    {
        int slope = (constraint.Left - constraint.Right).Lengths.GetValueOrDefault(name).Sign;
        return constraint.Relation switch
        {
            Relation.Greater or Relation.AtLeast => slope >= 0,
            Relation.Less or Relation.AtMost => slope <= 0,
            Relation.Equal => slope == 0,
            _ => true,
        };
    }

    /// <summary>A solution that meets some more constraints; null if there is none.</summary>
    private Model? Solve(IEnumerable<Constraint> more) => Decide(problem.WithConstraints([.. problem.Constraints, .. more]));

    private Model? Decide(Problem question)
    {
        var result = new Pipeline(strategy, new(budget)).Decide(question);
        if (result.Status == Status.Unknown)
        {
            throw new LimitReachedException(result.Reason!);
        }

        return result.Model;
    }

    /// <summary>Infinite is shown by a variable that grows freely, or by pumping; finite by a size that no solution reaches.</summary>
    public bool IsInfinite()
    {
        var model = Solve([]);
        if (model is not null && problem.WordVariables.Any(GrowsFreely))
        {
            return true;
        }

        for (int round = 0; model is not null; round++)
        {
            if (problem.HasUnknownExponents && ShowsInfinitelyMany(model))
            {
                return true;
            }

            if (round == Tuning.DoublingsBeforePumping && Pumping.ShowsInfinitelyMany(problem, budget))
            {
                return true;
            }

            if (round == Tuning.MaxDoublings)
            {
                throw new LimitReachedException(
                    "the solutions grow very long, but are not shown to be infinitely many; give a maximal length");
            }

            model = Solve([Compare(size, Relation.Greater, 2 * ValueOf(size, model))]);
        }

        return false;
    }

    /// <summary>Whether, in any solution, the variable can have infinitely many other values.</summary>
    private bool GrowsFreely(string name)
    {
        var own = problem.Constraints.OfType<Membership>()
            .Where(each => each.Term is VariableTerm variable && variable.Name == name)
            .ToList();
        return problem.Constraints.Except(own).All(constraint => AllowsGrowth(constraint, name))
            && ShareInfinitelyManyWords([.. own.Select(each => each.Language), Language.Over(problem.Alphabet!)]);
    }

    private bool ShareInfinitelyManyWords(List<Language> languages)
    {
        var bounded = languages.ConvertAll(each => each.Bounded(budget));
        if (bounded.Exists(each => each.Longest is not null))
        {
            return false;
        }

        var common = bounded.Select(each => each.Automaton).Aggregate((one, other) => one.Intersect(other, budget));
        return common.Lengths(budget).Greatest is null;
    }

    /// <summary>The lengths of the variables in solutions, by size and then in lexicographic order.</summary>
    private IEnumerable<BigInteger[]> LengthVectors()
    {
        if (Solve([]) is not { } witness)
        {
            yield break;
        }

        foreach (var lengths in LengthVectors([], witness))
        {
            yield return lengths;
        }
    }

    /// <param name="chosen">Constraints that fix the first sort keys, one each.</param>
    /// <param name="witness">A solution that meets them.</param>
    private IEnumerable<BigInteger[]> LengthVectors(Constraint[] chosen, Model witness)
    {
        if (chosen.Length == sortKeys.Length)
        {
            yield return [.. problem.WordVariables.Select(name => witness[name].Length)];
            yield break;
        }

        var key = sortKeys[chosen.Length];
        BigInteger from = 0;
        var next = witness;
        while (next is not null)
        {
            var least = Minimise(key, from, chosen, next);
            var value = ValueOf(key, least);
            foreach (var lengths in LengthVectors([.. chosen, Compare(key, Relation.Equal, value)], least))
            {
                yield return lengths;
            }

            from = value + 1;
            next = Solve([.. chosen, Compare(key, Relation.AtLeast, from)]);
        }
    }

    /// <summary>Improves a solution until the key has its least value, from the given one up, under the chosen constraints.</summary>
    private Model Minimise(LinearSum key, BigInteger from, Constraint[] chosen, Model best)
    {
        // The first solution is often the least, which one question shows. After that the range is halved.
        var bound = ValueOf(key, best) - 1;
        while (from <= bound)
        {
            if (Solve([.. chosen, Compare(key, Relation.AtLeast, from), Compare(key, Relation.AtMost, bound)]) is { } smaller)
            {
                best = smaller;
            }
            else
            {
                from = bound + 1;
            }

            bound = (from + ValueOf(key, best) - 1) >> 1;
        }

        return best;
    }

    private Filling Fill(BigInteger[] lengths)
    {
        if (lengths.Aggregate(BigInteger.Zero, BigInteger.Add) > Positions.MaxLetters)
        {
            throw new LimitReachedException("the next solution is too long to be written out");
        }

        return new(named, [.. lengths.Select(length => (int)length)], counts => counts is [] || Allows(lengths, counts), budget);
    }

    /// <summary>Whether the linear constraints hold for these lengths and counts, with some values of the other integers.</summary>
    private bool Allows(BigInteger[] lengths, int[] counts)
    {
        budget.Spend(50 * named.Constraints.Length);
        var numbers = problem.WordVariables.Zip(lengths)
            .Concat(named.NamedCounts.Zip(counts, (count, value) => (count.Name, (BigInteger)value)))
            .ToDictionary();
        List<LinearConstraint> left = [.. named.Constraints.OfType<LinearConstraint>().Select(each => each.With(numbers))];
        return left.TrueForAll(each => each.PlainTruth != false)
            && (left.TrueForAll(each => each.PlainTruth == true) || Decide(new(left)) is not null);
    }

    /// <summary>The solutions with these lengths, which must solve the equations and the linear constraints.</summary>
    public IEnumerable<Model> SolutionsWith(BigInteger[] lengths)
    {
        if (problem.HasUnknownExponents)
        {
            return SolutionsForAllExponents(lengths);
        }

        var fillings = Fill(lengths).All();
        return EveryFillingSolves ? fillings : fillings.Where(IsSolution);
    }

    /// <summary>Whether the words meet all constraints, for some values of the other variables.</summary>
    private bool IsSolution(Model words)
    {
        if (problem.IntegerVariables.IsEmpty && problem.BooleanVariables.IsEmpty)
        {
            return ModelChecker.FindViolation(problem, words, budget) is null;
        }

        return Solve(Pinned(words)) is not null;
    }
}
