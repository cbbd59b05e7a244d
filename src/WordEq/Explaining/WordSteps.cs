using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>Runs an automaton over a compressed word.</summary>
internal static class WordSteps
{
    /// <summary>For each state, the state to which the word leads from there.</summary>
    public static int[] Of(Automaton automaton, Word word, Budget budget)
    {
        var steps = Word.RuleMap<int[]>();
        foreach (var rule in Word.BottomUp([word]))
        {
            budget.Spend(automaton.StateCount * (rule.IsBlock ? (long)automaton.StateCount : 1 + rule.Literal.Length));
            int[] letters = rule.Literal.ToArray();
            steps[rule] = [.. Enumerable.Range(0, automaton.StateCount).Select(from =>
                rule.IsLiteral ? letters.Aggregate(from, automaton.Step)
                    : rule.IsBlock ? AfterCopies(from, rule.Exponent, state => steps[rule.First!][state])
                    : steps[rule.Second!][steps[rule.First!][from]])];
        }

        return steps[word];
    }

    public static int AfterCopies(int from, BigInteger copies, Func<int, int> step)
    {
        var orbit = new Orbit(from);
        while (!orbit.Covers(copies))
        {
            orbit.Add(step(orbit.Last));
        }

        return orbit.After(copies);
    }
}
