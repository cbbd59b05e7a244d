using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Pruning;

/// <summary>
/// Runs the automaton of a restriction over the constants at both ends of its word, and intersects the automata of equal
/// words. A variable with one possible word gets it. One that nothing else speaks of gets some word of its automaton.
/// </summary>
internal static class Matching
{
    public static bool Apply(Draft draft)
    {
        if (Array.Find(draft.State.Conditions.Restrictions, each => !each.IsSettled) is not { } restriction)
        {
            return false;
        }

        draft.Remove(restriction);
        var tidy = draft.Table.HasOpen(restriction.Word) ? restriction with { Word = draft.Table.Tidied(restriction.Word) } : restriction;
        var (word, automaton) = Strip(draft, tidy);
        if (Array.Find(draft.State.Conditions.Restrictions, each => each.Word.AsSpan().SequenceEqual(word)) is { } twin)
        {
            draft.Remove(twin);
            draft.Add(new Restriction(word, automaton.Intersect(twin.Automaton, draft.Workspace.Budget)));
        }
        else if (automaton.IsEmpty || (word is [] && !automaton.Accepts(0)))
        {
            draft.Close();
        }
        else if (word is [int variable] && Symbol.IsVariable(variable) && automaton.OnlyWord() is { } only
            && (only is [] || !draft.State.IsCompressed)
            && Array.ConvertAll(only, draft.Table.CharacterOf) is var letters && !letters.Contains(-1))
        {
            draft.Substitute(variable, letters);
        }
        else if (word is not [] && !automaton.IsAll)
        {
            draft.Add(new Restriction(word, automaton, IsSettled: true));
            if (word is [int alone] && Symbol.IsVariable(alone) && !automaton.Accepts(0))
            {
                draft.AssumeNonEmpty(alone);
            }
        }

        return true;
    }

    /// <summary>Makes the <see cref="LengthSplit"/> moves that have one case, or in which any length will do.</summary>
    public static bool ChooseForcedLengths(Draft draft)
    {
        var state = draft.State;
        foreach (var restriction in draft.Workspace.KeepsAllSolutions ? [] : state.Conditions.Restrictions)
        {
            if (!LengthSplit.Applies(state, restriction))
            {
                continue;
            }

            var (variable, automaton, budget) = (restriction.Word[0], restriction.Automaton, draft.Workspace.Budget);
            if (!state.Constrains(variable))
            {
                var words = state.IsNonEmpty(variable) ? automaton.Intersect(Automaton.OfWord([], budget).Complement(), budget) : automaton;
                draft.ChooseAcceptedWord(restriction, new(words.IsEmpty ? 0 : words.ShortestWord().Length, 0, 0));
            }
            else if (automaton.Lengths(budget).Progressions is [var only])
            {
                draft.ChooseAcceptedWord(restriction, only);
            }
        }

        return !ReferenceEquals(state, draft.State);
    }

    private static (int[] Word, Automaton Automaton) Strip(Draft draft, Restriction restriction)
    {
        var (word, automaton, budget) = (restriction.Word, restriction.Automaton, draft.Workspace.Budget);
        int start = 0, stop = word.Length, state = 0;
        for (int next; start < stop && !IsUnknown(word[start]) && (next = Read(state, word[start])) >= 0; start++)
        {
            state = next;
        }

        while (stop > start && draft.Table.IsConstant(word[stop - 1]))
        {
            stop--;
        }

        automaton = automaton.From(state, budget);
        int[] suffix = word[stop..];
        if (suffix is [])
        {
            return (word[start..], automaton);
        }

        // Without the suffix the automaton may be smaller, and then get past a block that stopped it. No suffix is left next time.
        return Strip(draft, new(word[start..stop], automaton.Until(each => automaton.Accepts(suffix.Aggregate(each, Read)), budget)));

        bool IsUnknown(int symbol) => Symbol.IsVariable(symbol) || draft.Table.IsOpen(symbol);

        int Read(int from, int symbol) => StateSplit.Read(draft.State, automaton, from, symbol, budget, out _);
    }
}
