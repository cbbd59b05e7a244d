using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>Automata on compressed words, which are never expanded.</summary>
internal static class Recognition
{
    public static bool HasFactor(ReadOnlySpan<int> whole, ReadOnlySpan<int> part) => FactorSearch.IndexOf(whole, part) >= 0;

    /// <exception cref="CaseTooLargeException">The word is too long.</exception>
    public static int[] WrittenOut(this Word word, Budget budget)
    {
        if (word.Length > Tuning.MaxWrittenOut)
        {
            throw new CaseTooLargeException("a word is too long to be written out");
        }

        budget.Spend((int)word.Length);
        return [.. word.Letters()];
    }

    public static bool Accepts(this Automaton automaton, Word word, Budget budget) => automaton.Accepts(automaton.StateAfter(word, budget));

    public static int StateAfter(this Automaton automaton, Word word, Budget budget) => word.StateAfter(0, automaton.Step, budget);

    /// <summary>Each rule is read once from each state in which it is met.</summary>
    public static int StateAfter(this Word word, int start, Func<int, int, int> step, Budget budget)
    {
        var known = Word.RuleMap<Dictionary<int, int>>();
        var pending = new Stack<(Word Rule, int State, Orbit? Orbit)>([(word, start, null)]);
        while (pending.TryPop(out var top))
        {
            var (rule, state, orbit) = top;
            budget.Spend(10 + rule.Literal.Length);
            (Word Rule, int State)? missing = null;
            int? result = null;
            if (rule.IsLiteral)
            {
                result = rule.Literal.ToArray().Aggregate(state, step);
            }
            else if (!rule.IsBlock)
            {
                result = After(rule.First!, state, ref missing) is { } middle ? After(rule.Second!, middle, ref missing) : null;
            }
            else
            {
                for (orbit ??= new(state); !orbit.Covers(rule.Exponent) && After(rule.First!, orbit.Last, ref missing) is { } next;)
                {
                    orbit.Add(next);
                }

                result = missing is null ? orbit.After(rule.Exponent) : null;
            }

            if (missing is var (part, from))
            {
                pending.Push((rule, state, orbit));
                pending.Push((part, from, null));
                continue;
            }

            known.TryAdd(rule, []);
            known[rule][state] = result!.Value;
        }

        return known[word][start];

        int? After(Word rule, int state, ref (Word, int)? missing)
        {
            int next = 0;
            missing = known.GetValueOrDefault(rule)?.TryGetValue(state, out next) == true ? null : (rule, state);
            return missing is null ? next : null;
        }
    }

    /// <summary>
    /// An accepted word of this length, which must be possible. It is built from its end; where that walk repeats itself, the
    /// word has a power.
    /// </summary>
    public static Word WordOfLength(this Automaton automaton, BigInteger length, Budget budget)
    {
        if (automaton.ShortestWord() is var shortest && shortest.Length == length)
        {
            return Word.Of(shortest);
        }

        var (lengths, predecessors, plainest) = (automaton.Lengths(budget), automaton.Predecessors(), automaton.PlainestLetters());
        var (end, letters, places) = (Word.Empty, new List<int>(), new Dictionary<(int, int), int>());
        for (int state = lengths.StatesAfter(length).First(automaton.Accepts); length > 0; length--)
        {
            var place = (state, lengths.Reduce(length));
            if (length > lengths.Tail && !places.TryAdd(place, letters.Count))
            {
                var loop = Backwards(letters[places[place]..]);
                var copies = (length - lengths.Tail - 1) / loop.Length;
                end = loop.Power(copies + 1) + Backwards(letters[..places[place]]) + end;
                (length, letters, places) = (length - (copies * loop.Length), [], []);
            }

            int[] reached = lengths.StatesAfter(length - 1);
            IReadOnlyList<int> sources = reached.Length <= predecessors[state].Count ? reached
                : predecessors[state].FindAll(each => Array.BinarySearch(reached, each) >= 0);
            budget.Spend(10 + (plainest.Count * sources.Count));
            (state, int letter) = plainest
                .SelectMany(each => sources.Where(from => automaton.Row(from)[each.Range] == state).Select(from => (from, each.Letter)))
                .First();
            letters.Add(letter);
        }

        return Backwards(letters) + end;

        static Word Backwards(List<int> letters) => Word.Of([.. Enumerable.Reverse(letters)]);
    }
}
