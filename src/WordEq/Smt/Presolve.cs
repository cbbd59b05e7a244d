using System.Numerics;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Removes the variables that a constraint defines, as X = YZ or n = |X| + 1 does, in one pass over shared terms. Generated
/// formulas are mostly such definitions, and the search would pay for the whole state at each. It keeps every solution of a
/// problem that has no alphabet and allows empty values.
/// </summary>
internal sealed class Presolve(Problem problem, Budget budget)
{
    private readonly Dictionary<string, Term> words = [];
    private readonly OrderedDictionary<string, LinearSum> integers = [];
    private readonly Dictionary<Term, Term> expanded = [];
    private readonly Dictionary<string, LinearSum> lengths = [];

    /// <param name="solve">Decides what is left.</param>
    /// <param name="rounds">How often definitions are looked for.</param>
    /// <returns>A model in the result is not yet checked.</returns>
    public SolveResult Solve(Func<Problem, SolveResult> solve, int rounds = 3)
    {
        List<Constraint> rest = [.. problem.Constraints.Distinct().Where(constraint => !DefinesWord(constraint))];
        rest.RemoveAll(DefinesInteger);
        var originals = new OrderedDictionary<Constraint, Constraint>(rest.Select(each => KeyValuePair.Create(Rewrite(each), each))
            .Where(each => each.Key is not LinearConstraint { PlainTruth: true }));

        // Putting definitions in can make new ones, above all of empty words.
        var reduced = new Problem(originals.Keys);
        var result = rounds > 1 && rest.Count < problem.Constraints.Length ? new Presolve(reduced, budget).Solve(solve, rounds - 1)
            : solve(reduced);
        return result.Model is { } model ? new(Status.Sat, Complete(model))
            : result with { Core = result.Core is null ? null : [.. result.Core.Select(each => originals[each]), .. problem.Constraints.Except(rest)] };
    }

    private Term[] PartsOf(Term term) => term switch
    {
        ConcatTerm concat => [.. concat.Parts],
        PowerTerm power => [power.Base],
        VariableTerm variable when words.TryGetValue(variable.Name, out var value) => [value],
        _ => [],
    };

    /// <summary>The parts of a term and of the definitions that it uses, each before the terms that hold it.</summary>
    private IEnumerable<Term> Walk(Term root, Func<Term, bool> isKnown)
    {
        var (seen, pending) = (new HashSet<Term>(), new Stack<(Term Term, bool IsOpened)>([(root, false)]));
        while (pending.TryPop(out var top))
        {
            budget.Spend(10);
            if (top.IsOpened)
            {
                yield return top.Term;
            }
            else if (!isKnown(top.Term) && seen.Add(top.Term))
            {
                pending.Push((top.Term, true));
                Array.ForEach(PartsOf(top.Term), part => pending.Push((part, false)));
            }
        }
    }

    private bool DefinesWord(Constraint constraint) => constraint switch
    {
        Equation equation => Defines(equation.Left, equation.Right) || Defines(equation.Right, equation.Left),
        LinearConstraint { Relation: not Relation.NotEqual } linear =>
            linear.Excess is { Lengths.Count: 1, Integers.Count: 0, Constant.IsZero: true } sum
            && (linear.Relation == Relation.Equal || sum.Lengths.Values.First() < 0) && words.TryAdd(sum.Lengths.Keys.First(), Term.Empty),
        _ => false,
    };

    private bool Defines(Term side, Term value)
    {
        for (; side is VariableTerm alias && words.TryGetValue(alias.Name, out var next); budget.Spend(1))
        {
            side = next;
        }

        return side is VariableTerm variable
            && !Walk(value, _ => false).Any(part => part is VariableTerm other && other.Name == variable.Name)
            && words.TryAdd(variable.Name, value);
    }

    private bool DefinesInteger(Constraint constraint)
    {
        var sum = constraint is LinearConstraint { Relation: Relation.Equal } linear ? Reduce(linear.Left - linear.Right) : 0;
        var (name, sign) = sum.Integers.FirstOrDefault(each => BigInteger.Abs(each.Value).IsOne);
        return name is not null && integers.TryAdd(name, LinearSum.Variable(name) - (sign * sum));
    }

    private Term Expand(Term term)
    {
        foreach (var part in Walk(term, expanded.ContainsKey))
        {
            Term[] parts = Array.ConvertAll(PartsOf(part), each => expanded[each]);
            expanded[part] = parts is [] ? part : part is PowerTerm power ? parts[0].Power(power.Exponent) : Term.Concat(parts);
        }

        return expanded[term];
    }

    /// <summary>A definition has only integers that were defined after it, so taking the earliest first comes to an end.</summary>
    private LinearSum Reduce(LinearSum sum)
    {
        foreach (var (name, coefficient) in sum.Lengths.Where(each => words.ContainsKey(each.Key)))
        {
            lengths[name] = lengths.GetValueOrDefault(name) ?? LinearSum.LengthOf(Expand(words[name]));
            sum += coefficient * (lengths[name] - LinearSum.LengthOf(name));
        }

        while (sum.Integers.Keys.Where(integers.ContainsKey).MinBy(integers.IndexOf) is { } name)
        {
            budget.Spend(50 + (10 * sum.Lengths.Count));
            sum += sum.Integers[name] * (integers[name] - LinearSum.Variable(name));
        }

        return sum;
    }

    private Constraint Rewrite(Constraint constraint) => constraint switch
    {
        LinearConstraint linear => new LinearConstraint(Reduce(linear.Left - linear.Right), linear.Relation, 0),
        Equation equation => new Equation(Expand(equation.Left), Expand(equation.Right)),
        Disequality disequality => new Disequality(Expand(disequality.Left), Expand(disequality.Right)),
        Membership membership => new Membership(Expand(membership.Term), membership.Language),
        _ => new Avoidance(Expand(constraint.Words[0]), Expand(constraint.Words[1])),
    };

    /// <summary>A variable that neither a definition nor a constraint speaks of is empty, or zero.</summary>
    private Model Complete(Model found)
    {
        var free = new Model(
            problem.WordVariables.Select(name => KeyValuePair.Create(name, found.Words.GetValueOrDefault(name, Word.Empty))));
        var terms = problem.WordVariables.Select(name => Expand(Term.Variable(name))).ToList();
        var values = free.Evaluate(Term.BottomUp(terms), budget);
        var numbers = free.Words.Select(each => KeyValuePair.Create(each.Key, each.Value.Length)).Concat(found.Integers).ToDictionary();
        foreach (var (name, sum) in Enumerable.Reverse(integers))
        {
            numbers[name] = sum.With(numbers).Constant;
        }

        return new(
            problem.WordVariables.Zip(terms, (name, term) => KeyValuePair.Create(name, values[term])),
            problem.IntegerVariables.Select(name => KeyValuePair.Create(name, numbers.GetValueOrDefault(name))));
    }
}
