using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Shows that an objective is unbounded. The change from one solution to a better one, made k times more, gives values for each
/// natural k: an integer moves by k steps, and a word gets more copies of a factor. That is only a guess, until the solver
/// refutes that for some k the values break a constraint, or save less than k.
/// </summary>
internal sealed class Pumping(Problem problem, Model before, Optimum after, Pipeline pipeline)
{
    // No symbol of SMT-LIB starts with a bar.
    private const string FreshMark = "|pumped|";

    private static readonly LinearSum Times = LinearSum.Variable(FreshMark);

    private readonly Dictionary<string, Constraint> definitions = DefinitionsIn(problem);

    private IEnumerable<string> GrowingWords =>
        after.Model.Words.Keys.Where(name => !definitions.ContainsKey(name) && GrowthOf(name) > 0);

    public bool ShowsUnbounded()
    {
        try
        {
            return Holds(GrowingWords.ToDictionary(name => name, Inserted), 1) || HoldsWithPeriods();
        }
        catch (LimitReachedException)
        {
            // If that was a limit of the whole run, the next check reaches it too.
            return false;
        }
    }

    /// <summary>
    /// Equations that give a word variable its value, without a cycle. Such a word needs no guess. It might leave an alphabet or
    /// become empty, so where that matters there are none.
    /// </summary>
    private static Dictionary<string, Constraint> DefinitionsIn(Problem problem)
    {
        var (definitions, used) = (new Dictionary<string, Constraint>(), new HashSet<string>());
        var equations = problem.Constraints.SelectMany(new Conjuncts().Of)
            .Where(each => each is { Operator: Operator.Equal, Arguments.Length: 2 });
        foreach (var equation in problem is { Alphabet: null, NonEmpty: false } ? equations : [])
        {
            int side = equation.Arguments[0] is VariableTerm ? 0 : 1;
            var parts = FormulaNode.VariablesOf([equation.Arguments[1 - side]]).Select(each => each.Name).ToHashSet();
            if (equation.Arguments[side] is VariableTerm { Name: var name } && !parts.Contains(name)
                && !(used.Contains(name) && parts.Any(definitions.ContainsKey)) && definitions.TryAdd(name, equation))
            {
                used.UnionWith(parts);
            }
        }

        return definitions;
    }

    /// <summary>The two words may have nothing in common, but the middle of a long word often has a short period.</summary>
    private bool HoldsWithPeriods()
    {
        var factors = GrowingWords.ToDictionary(name => name, Periodic);
        var lengths = factors.Values.Select(factor => factor.Length).Distinct();
        return factors.Count > 0 && Holds(factors, lengths.Aggregate(LongArithmetic.Times));
    }

    /// <param name="factors">What is repeated in each growing word.</param>
    /// <param name="scale">How often each k makes the change. Every word then grows by whole copies, so each k has values.</param>
    private bool Holds(Dictionary<string, Factor> factors, BigInteger scale)
    {
        var model = after.Model;
        Constraint[] values =
        [
            Times >= 0,
            .. definitions.Values,
            .. model.Booleans.Select(each => each.Value ? Constraint.Variable(each.Key) : !Constraint.Variable(each.Key)),
            .. model.Integers.Keys.Select(name => Moved(name, scale)),
            .. model.Words.Where(each => !definitions.ContainsKey(each.Key)).Select(each => factors.TryGetValue(each.Key, out var factor)
                ? Grown(each.Key, factor, scale)
                : new Equation(Term.Variable(each.Key), Term.Of(each.Value))),
        ];
        var saves = after.Objective.Cost <= LinearSum.Of(after.Cost) - Times;
        var failure = new Problem([.. values, !Constraint.All([.. problem.Constraints, saves])]);
        var outcome = pipeline.Budget.Within(Tuning.WorkToShowUnbounded, () => (pipeline with { WantsProof = false }).Solve(failure));
        return outcome?.Status == Status.Unsat;
    }

    private Constraint Moved(string name, BigInteger scale)
    {
        var value = after.Model.Integers[name];
        var step = value - before.Integers.GetValueOrDefault(name, value);
        return LinearSum.Variable(name).EqualTo(LinearSum.Of(value) + (scale * step * Times));
    }

    private Constraint Grown(string name, Factor factor, BigInteger scale)
    {
        var (word, copies) = (after.Model[name], Term.Variable(FreshMark + name));
        var (start, end) = (word.Slice(0, factor.Start), word.Slice(factor.Start, word.Length - factor.Start));
        var once = FormulaNode.Apply(Operator.ToLanguage, Term.Of(word.Slice(factor.Start, factor.Length)));
        return new Equation(Term.Variable(name), Term.Of(start) + copies + Term.Of(end))
            & (Constraint)FormulaNode.Apply(Operator.In, copies, FormulaNode.Apply(Operator.Star, once))
            & LinearSum.LengthOf(copies).EqualTo(scale * GrowthOf(name) * Times);
    }

    private BigInteger GrowthOf(string name) => after.Model[name].Length - before.Words.GetValueOrDefault(name, after.Model[name]).Length;

    /// <summary>What the longer word has more, if it is the shorter one with an insertion: it starts where they part.</summary>
    private Factor Inserted(string name)
    {
        var (shorter, longer) = (before[name], after.Model[name]);
        var (least, most) = (BigInteger.Zero, shorter.Length);
        while (least < most)
        {
            var middle = (least + most + 1) / 2;
            bool agree = shorter.Slice(0, middle).Equals(longer.Slice(0, middle), pipeline.Budget);
            (least, most) = agree ? (middle, most) : (least, middle - 1);
        }

        return new(least, GrowthOf(name));
    }

    /// <summary>The shortest period of the middle third of a word.</summary>
    private Factor Periodic(string name)
    {
        var word = after.Model[name];
        var (start, length) = (word.Length / 3, (word.Length / 3) + 1);
        int period = 1;
        while (period < length && period < Tuning.MaxPeriodToPump
            && !word.Slice(start, length - period).Equals(word.Slice(start + period, length - period), pipeline.Budget))
        {
            period++;
        }

        return new(start, period);
    }

    private sealed record Factor(BigInteger Start, BigInteger Length);
}
