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
        var restrictions = draft.State.Conditions.Restrictions;
        int index = Array.FindIndex(restrictions, each => !each.IsSettled);
        if (index < 0)
        {
            return false;
        }

        var restriction = restrictions[index];
        var (word, automaton) = Strip(draft, index, Tidied(draft, index, restriction.Word), restriction.Automaton);
        if (Array.Find(restrictions, each => !ReferenceEquals(each, restriction) && each.Word.AsSpan().SequenceEqual(word)) is { } twin)
        {
            draft.Journal?.Add(new ProofStep.Join(index, draft.State.Conditions.IndexOf(twin)));
            draft.Replace(restriction, new(word, automaton.Intersect(twin.Automaton, draft.Workspace.Budget)));
            draft.Remove(twin);
        }
        else if (automaton.IsEmpty || (word is [] && !automaton.Accepts(0)))
        {
            draft.Journal?.Add(new ProofStep.Misfit(index));
            draft.Close();
        }
        else if (word is [int variable] && Symbol.IsVariable(variable) && automaton.OnlyWord() is { } only
            && (only is [] || !draft.State.IsCompressed)
            && Array.ConvertAll(only, draft.Table.CharacterOf) is var letters && !letters.Contains(-1))
        {
            draft.Journal?.Add(new ProofStep.Only(index, letters));
            draft.Remove(restriction);
            draft.Substitute(variable, letters);
        }
        else if (word is [] || automaton.IsAll)
        {
            draft.Discard(restriction);
        }
        else
        {
            draft.Replace(restriction, new(word, automaton, IsSettled: true));
            if (word is [int alone] && Symbol.IsVariable(alone) && !automaton.Accepts(0) && !draft.State.IsNonEmpty(alone))
            {
                draft.Journal?.Add(new ProofStep.NonEmpty(index));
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
                // The restriction is settled, so its automaton has a word that is not empty.
                var words = state.IsNonEmpty(variable) ? automaton.Intersect(Automaton.OfWord([], budget).Complement(), budget) : automaton;
                draft.ChooseShortestWord(restriction, words.ShortestWord().Length);
            }
            else if (automaton.Lengths(budget).Progressions is [var only])
            {
                draft.ChooseAcceptedWord(restriction, only);
            }
        }

        return !ReferenceEquals(state, draft.State);
    }

    private static int[] Tidied(Draft draft, int index, int[] word)
    {
        if (!draft.Table.HasOpen(word))
        {
            return word;
        }

        List<RunRewrite>? rewrites = draft.Journal is null ? null : [];
        word = draft.Table.Tidied(word, rewrites);
        draft.Journal?.AddRange(rewrites!.Select(each => new ProofStep.RespellRestriction(index, each)));
        return word;
    }

    /// <summary>Moves into the automaton the symbols at each end whose effect on it depends on no variable and no parameter.</summary>
    private static (int[] Word, Automaton Automaton) Strip(Draft draft, int index, int[] word, Automaton automaton)
    {
        var budget = draft.Workspace.Budget;

        // Without a suffix the automaton may be smaller, and then get past a block that stopped it.
        while (true)
        {
            int start = 0, stop = word.Length, state = 0;
            for (int next; start < stop && !IsUnknown(word[start]) && (next = Read(state, word[start])) >= 0; start++)
            {
                state = next;
            }

            automaton = automaton.From(state, budget);
            while (stop > start && HasFixedEffect(word[stop - 1]))
            {
                stop--;
            }

            int[] suffix = word[stop..];
            word = word[start..stop];
            Record(End.First, start);
            Record(End.Last, suffix.Length);
            if (suffix is [])
            {
                return (word, automaton);
            }

            automaton = automaton.Until(each => automaton.Accepts(suffix.Aggregate(each, Read)), budget);
        }

        bool IsUnknown(int symbol) => Symbol.IsVariable(symbol) || draft.Table.IsOpen(symbol);

        bool HasFixedEffect(int symbol) => draft.Table.IsConstant(symbol)
            || (!IsUnknown(symbol) && Enumerable.Range(0, automaton.StateCount).All(from => Read(from, symbol) >= 0));

        int Read(int from, int symbol) => StateSplit.Read(draft.State, automaton, from, symbol, budget, out _);

        void Record(End end, int count)
        {
            if (count > 0)
            {
                draft.Journal?.Add(new ProofStep.Read(index, end, count));
            }
        }
    }
}
