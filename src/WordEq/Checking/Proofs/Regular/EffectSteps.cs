using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// The steps that give a fresh letter its effect: a word of characters that the automata of the case read as they read the letter's
/// expansion. Later automata are quotients and intersections of these, so they cannot tell the two apart either.
/// </summary>
internal sealed class EffectSteps(Case known, Budget budget)
{
    private readonly Reading reading = new(known, budget);
    private readonly Acceptor[] acceptors = [.. known.Restrictions.Select(each => each.Acceptor)];

    private int[] Cuts => [.. acceptors.SelectMany(each => each.Cuts).Distinct()];

    /// <summary>Names the effect of the next letter that a compression has made.</summary>
    public Case Name(int[] word)
    {
        var (letter, spelling) = known.AwaitingEffects[0];
        Unless(word.Length > 0 && Key(word) == Key(spelling), "this word has another effect");
        return known with { Effects = known.Effects.SetItem(letter, word), AwaitingEffects = known.AwaitingEffects.RemoveAt(0) };
    }

    /// <summary>The cases in which the latest fresh letter, which was guessed, has each of the effects.</summary>
    public IEnumerable<Case> Guess(List<int[]> words, bool isWeighed)
    {
        Unless(known.MayHaveFreshLetters, Case.NoFreshLetters);
        var (listed, cuts, letter) = (words.Select(Key).ToHashSet(), Cuts, known.NextLetter - 1);
        Unless(
            words.TrueForAll(word => word.Length > 0)
                && words.Append([]).All(word => cuts.All(character => listed.Contains(Key([.. word, character])))),
            "some word has an effect that is not listed");
        return words.Select(word =>
        {
            var next = known with { Effects = known.Effects.SetItem(letter, word) };
            return isWeighed ? WithExpansion(next, letter, word) : next;
        });
    }

    /// <summary>A fresh variable whose value is the letter. Its automaton tells which weights go with the effect.</summary>
    private Case WithExpansion(Case guessed, int letter, int[] word)
    {
        var (next, variable) = guessed.NewVariable();
        string goal = Key(word);
        var alike = Acceptor.Explore(Cuts, Key([]), Then, key => key == goal, budget);
        return next.And(Fact.Zero(next.Weigh([variable]) - next.Weigh([letter]))) with
        {
            Restrictions = next.Restrictions.Add(new([variable], alike)),
        };
    }

    /// <summary>The state after the word, from each state of each automaton.</summary>
    private string Key(int[] word) =>
        string.Join(' ', acceptors.SelectMany(acceptor => acceptor.States.Select(state => reading.Read(acceptor, state, word))));

    private string Then(string key, int character)
    {
        budget.Spend(key.Length);
        var owners = acceptors.SelectMany(acceptor => acceptor.States.Select(_ => acceptor));
        var states = key.Split(' ').Select(state => int.Parse(state, provider: null));
        return string.Join(' ', owners.Zip(states, (acceptor, state) => acceptor.Step(state, character)));
    }
}
