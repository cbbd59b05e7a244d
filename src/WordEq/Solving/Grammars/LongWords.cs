using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Tells from lengths alone, in linear time, whether the atoms of a problem spell ground words far longer than itself, or very many.
/// </summary>
internal sealed class LongWords
{
    // Past its range a length is infinite, which is long enough.
    private readonly Dictionary<Term, double> lengths = [];
    private readonly Dictionary<string, double> defined = [];
    private double longest;

    public static bool AreIn(Problem problem, Budget budget)
    {
        var words = new LongWords();
        foreach (var term in problem.Terms())
        {
            if (!term.HasVariables)
            {
                words.Measure(term);
            }
        }

        if (Definitions(problem).Any(definition => !definition.Value.HasVariables))
        {
            words.FollowDefinitions(problem, budget);
        }

        return words.defined.Count > Tuning.ManyDefinitions || (words.longest > Tuning.ShortGroundWord
            && words.longest + words.defined.Values.Sum() > Tuning.LeastCompression * problem.WrittenSize);
    }

    private static IEnumerable<(VariableTerm Variable, Term Value)> Definitions(Problem problem)
    {
        foreach (var equation in problem.Constraints.OfType<Equation>())
        {
            if (equation.Left is VariableTerm left)
            {
                yield return (left, equation.Right);
            }

            if (equation.Right is VariableTerm right)
            {
                yield return (right, equation.Left);
            }
        }
    }

    private void Measure(Term term) => longest = Math.Max(longest, lengths[term] = LengthOf(term));

    private double LengthOf(Term term) => term switch
    {
        ConstantTerm constant => constant.Letters.Length,
        VariableTerm variable => defined[variable.Name],
        PowerTerm power => power.Exponent.IsZero || lengths[power.Base] == 0 ? 0 : lengths[power.Base] * (double)power.Exponent,
        _ => ((ConcatTerm)term).Parts.Sum(part => lengths[part]),
    };

    private void FollowDefinitions(Problem problem, Budget budget)
    {
        var variablesFor = Definitions(problem).ToLookup(definition => definition.Value, definition => definition.Variable.Name);
        var occurrences = problem.Terms().OfType<VariableTerm>().ToLookup(variable => variable.Name);
        var holders = problem.Terms().Where(term => term is { HasVariables: true, HasUnknownExponents: false })
            .SelectMany(holder => holder.Arguments.Where(part => part.HasVariables).Select(part => (Part: part, Holder: holder)))
            .ToLookup(use => use.Part, use => use.Holder);
        var missingParts = holders.SelectMany(each => each).CountBy(holder => holder).ToDictionary();
        for (var measured = new Queue<Term>(lengths.Keys); measured.TryDequeue(out var term);)
        {
            budget.Spend(5);
            var variables = variablesFor[term].Where(name => defined.TryAdd(name, lengths[term])).SelectMany(name => occurrences[name]);
            foreach (var next in holders[term].Where(holder => --missingParts[holder] == 0).Concat(variables))
            {
                Measure(next);
                measured.Enqueue(next);
            }
        }
    }
}
