using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Explaining;

/// <summary>
/// Makes the splits on conditions that come before the first phase, with a solution to answer the guesses. Disequalities become
/// equations, and each regular constraint comes to stand on single variables.
/// </summary>
internal sealed class ConditionGuide
{
    private readonly Budget budget;
    private readonly OrderedDictionary<string, Word> values;

    /// <param name="problem">The problem.</param>
    /// <param name="solution">A checked solution.</param>
    /// <param name="budget">The limits.</param>
    public ConditionGuide(Problem problem, Model solution, Budget budget)
    {
        this.budget = budget;
        values = new(problem.WordVariables.Select(name => KeyValuePair.Create(name, solution[name])));
        List<Constraint> equations = [.. problem.Constraints.OfType<Equation>()];
        foreach (var disequality in problem.Constraints.OfType<Disequality>())
        {
            equations.AddRange(Parted(disequality, solution));
        }

        (Equations, Solution) = (new(equations, values.Keys, []), new(values));
        foreach (var membership in problem.Constraints.OfType<Membership>())
        {
            var automaton = membership.Language.Bounded(budget).Automaton;
            if (membership.Term is VariableTerm variable)
            {
                Restrict(variable.Name, automaton);
            }
            else
            {
                Read(membership.Term, automaton, 0, []);
            }
        }
    }

    /// <summary>The problem's equations, and those that its disequalities have become.</summary>
    public Problem Equations { get; }

    /// <summary>The solution, with values for the new variables.</summary>
    public Model Solution { get; }

    /// <summary>For each disequality, where its sides part.</summary>
    public List<string> Partings { get; } = [];

    /// <summary>Any values from these languages meet the regular constraints, but for the bounds of a long counted repetition.</summary>
    public Dictionary<string, Automaton> Languages { get; } = [];

    private Equation[] Parted(Disequality sides, Model solution)
    {
        var (left, right) = (solution.Evaluate(sides.Left), solution.Evaluate(sides.Right));
        var common = left.CommonPrefixLength(right, budget);
        string text = Formats.TextFormatWriter.Write(sides);
        if (common == BigInteger.Min(left.Length, right.Length))
        {
            bool isLeftShorter = left.Length < right.Length;
            Partings.Add($"{text}: the {(isLeftShorter ? "left" : "right")} side is a proper prefix of the other");
            return [isLeftShorter ? new(sides.Right, sides.Left + Rest(right)) : new(sides.Left, sides.Right + Rest(left))];
        }

        Partings.Add($"{text}: the sides part at letter {(common + 1).InDecimal()}");
        var prefix = NewVariable("P", left.Slice(0, common));
        return [new(sides.Left, prefix + Rest(left)), new(sides.Right, prefix + Rest(right))];

        Term Rest(Word side) => Term.Constant(side[common]) + NewVariable("S", side.Slice(common + 1, side.Length - common - 1));
    }

    private Term NewVariable(string initial, Word value)
    {
        string name = Enumerable.Range(1, values.Count + 1).Select(number => $"{initial}{number}").First(each => !values.ContainsKey(each));
        values[name] = value;
        return Term.Variable(name);
    }

    private void Restrict(string name, Automaton automaton) =>
        Languages[name] = Languages.GetValueOrDefault(name, Automaton.All).Intersect(automaton, budget);

    /// <summary>The state after the term. Each variable is kept to the words that lead as its value does.</summary>
    private int Read(Term term, Automaton automaton, int from, Dictionary<(Term, int), int> known)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitReachedException("a word is nested too deeply");
        }

        budget.Spend(10);
        if (!known.TryGetValue((term, from), out int reached))
        {
            known[(term, from)] = reached = term switch
            {
                ConstantTerm constant => constant.Letters.Aggregate(from, automaton.Step),
                VariableTerm variable => ReadVariable(variable.Name, automaton, from),
                PowerTerm power => WordSteps.AfterCopies(from, power.Exponent, state => Read(power.Base, automaton, state, known)),
                _ => ((ConcatTerm)term).Parts.Aggregate(from, (state, part) => Read(part, automaton, state, known)),
            };
        }

        return reached;
    }

    private int ReadVariable(string name, Automaton automaton, int from)
    {
        int reached = WordSteps.Of(automaton, values[name], budget)[from];
        Restrict(name, automaton.Between(from, state => state == reached, budget));
        return reached;
    }
}
