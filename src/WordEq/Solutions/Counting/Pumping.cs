using WordEq.Limits;
using WordEq.Problems;
using WordEq.Solving;

namespace WordEq.Solutions;

/// <summary>
/// Shows that a problem with formulas has infinitely many solutions. The solver looks for values X = P Q^k R that solve it for
/// k = 0, 1 and 2, with some Q not empty. It is then asked for any k at which those values fail.
/// </summary>
internal sealed class Pumping(Problem problem, Budget budget)
{
    private const int CopiesTried = 3;

    private readonly NodePool pool = new();

    /// <summary>False proves nothing.</summary>
    public static bool ShowsInfinitelyMany(Problem problem, Budget budget) =>
        problem is { HasFormulas: true, IntegerVariables: [], BooleanVariables: [] }
        && !problem.Constraints.Any(constraint => constraint.HasQuantifiers) && !DeclaredFunction.AllIn(problem.Constraints).Any()
        && budget.Within(Tuning.WorkForPumping, () => Tuple.Create(new Pumping(problem, budget).Succeeds()))?.Item1 == true;

    private static Term Part(string variable, char part) => Term.Variable($"{part}{variable}");

    private static Term Pumped(Func<char, Term> part, LinearSum copies) => part('P') + part('Q').Power(copies) + part('R');

    private bool Succeeds()
    {
        var samples = Enumerable.Range(0, CopiesTried).Select(k => Instance(name => Pumped(part => Part(name, part), k))).ToList();
        var growth = Term.Concat(problem.WordVariables.Select(name => Part(name, 'Q'))).Length > 0;
        string[] parts = [.. problem.WordVariables.SelectMany(name => "PQR".Select(part => Part(name, part).VariableName!))];
        var search = new Problem([.. samples.SelectMany(each => each), growth, .. samples[0].Zip(samples[1]).SelectMany(Slope)], parts, []);
        if (Decide(search.WithAlphabet(problem.Alphabet)).Model is not { } model)
        {
            return false;
        }

        var copies = LinearSum.Variable("k");
        var pumped = Instance(name => Pumped(part => Term.Of(model.Evaluate(Part(name, part))), copies));
        return Decide(new(!Constraint.All(pumped), copies >= 0)).Status == Status.Unsat;
    }

    /// <summary>A bound that a copy brings nearer would fail in the end.</summary>
    private static IEnumerable<Constraint> Slope((Constraint Before, Constraint After) pair)
    {
        if (pair.Before.Arguments is not [IntegerTerm left, IntegerTerm right]
            || pair.After.Arguments is not [IntegerTerm nextLeft, IntegerTerm nextRight])
        {
            return [];
        }

        var change = nextLeft - nextRight - (left - right);
        return pair.Before.Operator switch
        {
            Operator.Less or Operator.AtMost => [change <= 0],
            Operator.Greater or Operator.AtLeast => [change >= 0],
            _ => [],
        };
    }

    private List<Constraint> Instance(Func<string, Term> valueOf)
    {
        var values = problem.WordVariables.ToDictionary(name => name, FormulaNode (name) => valueOf(name));
        var substitution = new VariableSubstitution(values, pool, budget);
        var nonEmpty = values.Values.Cast<Term>().Where(_ => problem.NonEmpty).Select(value => value.Length > 0);
        return [.. problem.Constraints.Select(constraint => (Constraint)substitution.ApplyTo(constraint)), .. nonEmpty];
    }

    private Outcome Decide(Problem question) => new Pipeline(Strategy.Auto, new(budget)).Decide(question);
}
