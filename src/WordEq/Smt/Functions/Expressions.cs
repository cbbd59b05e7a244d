using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>Expressions for the automata of lemmas, since an atom needs one. Equal automata get the same.</summary>
internal sealed class Expressions(Budget budget)
{
    private readonly Dictionary<Automaton, Language?> known = [];

    /// <summary>Runs a construction that a lemma can do without.</summary>
    /// <returns>Null if it is too large.</returns>
    public T? Try<T>(Func<T?> build)
        where T : class
    {
        try
        {
            return budget.Within(Tuning.WorkPerImage, () => build()!);
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    /// <returns>Null if it is too large.</returns>
    public Language? Of(Automaton automaton)
    {
        if (!known.TryGetValue(automaton, out var language))
        {
            known[automaton] = language = automaton.IsEmpty ? Language.None : Try(() => ByEliminatingStates(automaton));
            language?.Compiled = automaton;
        }

        return language;
    }

    private static Label Join(Func<IEnumerable<Language>, Language> join, params Label?[] labels)
    {
        Label[] parts = [.. labels.OfType<Label>()];
        return new(join(parts.Select(part => part.Language)), 1 + parts.Sum(part => part.Nodes));
    }

    /// <summary>Takes out one state after another, those with the least to copy first.</summary>
    private Language? ByEliminatingStates(Automaton automaton)
    {
        var (entry, exit, emptyWord) = (automaton.StateCount, automaton.StateCount + 1, new Label(Language.Of(Term.Empty), 1));
        var outOf = Enumerable.Range(0, exit + 1).Select(_ => new Dictionary<int, Label>()).ToArray();
        var into = Array.ConvertAll(outOf, _ => new HashSet<int>());
        var states = Enumerable.Range(0, automaton.StateCount).Where(state => state != automaton.Dead).ToList();
        Add(entry, 0, emptyWord);
        states.ForEach(AddArrows);
        while (states.Count > 0)
        {
            budget.Spend(4L * states.Count);
            int state = states.MinBy(each => into[each].Count * outOf[each].Values.Sum(label => label.Nodes));
            var turns = outOf[state].Remove(state, out var loop) ? new Label(loop.Language.Repeat(0), loop.Nodes + 1) : null;
            into[state].Remove(state);
            states.Remove(state);
            foreach (int source in into[state])
            {
                outOf[source].Remove(state, out var first);
                foreach (var (target, second) in outOf[state])
                {
                    if (Add(source, target, Join(Language.Concat, first, turns, second)).Nodes > Tuning.MaxNodesOfExpression)
                    {
                        return null;
                    }
                }
            }

            outOf[state].Keys.ToList().ForEach(target => into[target].Remove(state));
        }

        return outOf[entry][exit].Language;

        void AddArrows(int state)
        {
            foreach (var steps in automaton.LiveSteps(state).GroupBy(step => step.Target, step => Language.Range(step.First, step.Last)))
            {
                Add(state, steps.Key, new(Language.Union(steps), steps.Count()));
            }

            if (automaton.Accepts(state))
            {
                Add(state, exit, emptyWord);
            }
        }

        Label Add(int source, int target, Label label)
        {
            budget.Spend(40);
            into[target].Add(source);
            return outOf[source][target] = Join(Language.Union, outOf[source].GetValueOrDefault(target), label);
        }
    }

    private sealed record Label(Language Language, long Nodes);
}
