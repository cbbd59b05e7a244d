using System.Numerics;
using WordEq.Limits;
using WordEq.Search;

namespace WordEq.Solving;

/// <summary>
/// Removes the variables that a constraint defines, as X = YZ or n = |X| + 1 does, in one pass over shared terms. Generated
/// formulas are mostly such definitions, and the search would pay for the whole state at each. It keeps every solution.
/// </summary>
internal sealed class Presolve
{
    private readonly Problem problem;
    private readonly Budget budget;
    private readonly OrderedDictionary<Constraint, Constraint> sources = [];
    private readonly Dictionary<string, Term> words = [];
    private readonly OrderedDictionary<string, LinearSum> integers = [];
    private readonly Dictionary<Term, Term> expanded = [];
    private readonly Dictionary<string, LinearSum> lengths = [];

    public Presolve(Problem problem, Budget budget)
    {
        (this.problem, this.budget) = (problem, budget);
        var isDefinition = problem.Constraints.Distinct().ToLookup(DefinesWord);
        var isIntegerDefinition = isDefinition[false].ToLookup(DefinesInteger);
        Definitions = [.. isDefinition[true], .. isIntegerDefinition[true]];
        foreach (var constraint in isIntegerDefinition[false])
        {
            if (Rewrite(constraint) is var rewritten and not LinearConstraint { PlainTruth: true })
            {
                sources[rewritten] = constraint;
            }
        }

        Reduced = problem.WithOnly(sources.Keys);
    }

    /// <summary>The constraints that were used up as definitions.</summary>
    public List<Constraint> Definitions { get; }

    /// <summary>The other constraints, with the definitions put in.</summary>
    public Problem Reduced { get; }

    /// <summary>The problem's constraint for one of the reduced problem.</summary>
    public Constraint SourceOf(Constraint reduced) => sources[reduced];

    /// <summary>
    /// Whether no values can be non-empty and within the alphabet, as the problem asks. The variables that are left answer for
    /// themselves, so a defined one fails only by its constants: it has a foreign letter, or has nothing at all.
    /// </summary>
    public bool BreaksRestrictions()
    {
        if (problem is { NonEmpty: false, Alphabet: null } || problem.WordVariables.IsEmpty)
        {
            return false;
        }

        var shortest = WordsFrom(Model.Empty).ConvertAll(each => each.Value);
        return (problem.NonEmpty && shortest.Exists(word => word.Length.IsZero))
            || (problem.Alphabet is { } alphabet && Word.Concat(shortest).Alphabet().Except(alphabet).Any());
    }

    /// <summary>Extends a model of the reduced problem. An integer that nothing speaks of is zero.</summary>
    public Model Complete(Model found)
    {
        var values = WordsFrom(found);
        var numbers = values.Select(each => KeyValuePair.Create(each.Key, each.Value.Length)).Concat(found.Integers).ToDictionary();
        foreach (var (name, sum) in Enumerable.Reverse(integers))
        {
            numbers[name] = sum.With(numbers).Constant;
        }

        return new(values, problem.IntegerVariables.Select(name => KeyValuePair.Create(name, numbers.GetValueOrDefault(name))));
    }

    /// <summary>A variable that neither a definition nor the model speaks of is as short as it may be.</summary>
    private List<KeyValuePair<string, Word>> WordsFrom(Model found)
    {
        var names = problem.WordVariables;
        var shortest = problem.NonEmpty ? ModelBuilder.Filler(problem) : Word.Empty;
        var undefined = new Model(names.Select(name => KeyValuePair.Create(name, found.Words.GetValueOrDefault(name, shortest))));
        var terms = names.Select(name => Expand(Term.Variable(name))).ToList();
        var values = undefined.Spell(Term.PartsOf(terms), budget);
        return [.. names.Zip(terms, (name, term) => KeyValuePair.Create(name, values[term]))];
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
        if (constraint is not LinearConstraint { Relation: Relation.Equal, Difference.Integers.Count: > 0 } linear)
        {
            return false;
        }

        var sum = Reduce(linear.Difference);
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

    private Constraint Rewrite(Constraint atom) => atom is LinearConstraint linear
        ? new LinearConstraint(Reduce(linear.Difference), linear.Relation, 0)
        : atom.WithWords(Array.ConvertAll(atom.Words, Expand));
}
