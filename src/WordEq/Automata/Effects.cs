using System.Numerics;
using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>
/// The transition monoid of some automata. The effect of a word is the state to which it leads from each of their states. Words
/// with one effect can replace each other, inside any word, for these automata and for all their quotients and intersections.
/// An effect is named by a short non-empty word that has it.
/// </summary>
internal sealed class Effects(IEnumerable<Automaton> all, Budget budget)
{
    private readonly Automaton[] automata = [.. all.Distinct()];

    private int[] OfEmptyWord => field ??= [.. automata.SelectMany(automaton => Enumerable.Range(0, automaton.StateCount))];

    private int[] Cuts => StateSets.Sorted([.. automata.SelectMany(automaton => automaton.Cuts.ToArray())]);

    public int[] Of(IEnumerable<int> word) => word.Aggregate(OfEmptyWord, Then);

    /// <summary>The word without its factors that lead from one effect to the same.</summary>
    public int[] Shortened(IEnumerable<int> word)
    {
        var kept = new List<(int Letter, int[] Effect)>();
        var places = new Dictionary<int[], int>(StateSets.Comparer);
        foreach (int letter in word)
        {
            int[] effect = Then(kept.Count == 0 ? OfEmptyWord : kept[^1].Effect, letter);
            if (places.TryAdd(effect, kept.Count))
            {
                kept.Add((letter, effect));
            }

            for (int last = kept.Count - 1; last > places[effect]; last--)
            {
                places.Remove(kept[last].Effect);
                kept.RemoveAt(last);
            }
        }

        return [.. kept.Select(each => each.Letter)];
    }

    /// <summary>A short word with the effect of one copy or more. The effects of the powers end in a cycle.</summary>
    public int[] ShortenedPower(int[] word, BigInteger copies)
    {
        var places = new Dictionary<int[], int>(StateSets.Comparer);
        int[] effect = Of(word);
        while (places.Count + 1 < copies && places.TryAdd(effect, places.Count + 1))
        {
            effect = word.Aggregate(effect, Then);
        }

        if (places.TryGetValue(effect, out int first))
        {
            copies = first + ((copies - first) % (places.Count + 1 - first));
        }

        return Shortened(Enumerable.Repeat(word, (int)copies).SelectMany(copy => copy));
    }

    /// <summary>For each effect of a non-empty word, a shortest such word, of plain letters.</summary>
    public List<int[]> AllWords()
    {
        int[] letters = PlainLetters.OfRanges(Cuts);
        var seen = new HashSet<int[]>(StateSets.Comparer);
        List<(int[] Word, int[] Effect)> found = [([], OfEmptyWord)];
        for (int i = 0; i < found.Count; i++)
        {
            if ((long)found.Count * (OfEmptyWord.Length + found[i].Word.Length) > Tuning.MaxSizeOfEffects)
            {
                throw new CaseTooLargeException("the regular constraints tell too many kinds of words apart for recompression");
            }

            foreach (int letter in letters)
            {
                if (Then(found[i].Effect, letter) is var effect && seen.Add(effect))
                {
                    found.Add(([.. found[i].Word, letter], effect));
                }
            }
        }

        return [.. found.Skip(1).Select(each => each.Word)];
    }

    /// <summary>All words with the effect of this one.</summary>
    public Automaton WordsLike(int[] word)
    {
        int[] goal = Of(word);
        return Automaton.Explore(Cuts, OfEmptyWord, Then, effect => effect.SequenceEqual(goal), budget, StateSets.Comparer);
    }

    private int[] Then(int[] effect, int letter)
    {
        budget.Spend(4 + effect.Length);
        int[] next = new int[effect.Length];
        int at = 0;
        foreach (var automaton in automata)
        {
            int range = automaton.RangeOf(letter);
            for (int stop = at + automaton.StateCount; at < stop; at++)
            {
                next[at] = automaton.Row(effect[at])[range];
            }
        }

        return next;
    }
}
