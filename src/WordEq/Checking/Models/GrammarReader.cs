using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Runs a deterministic machine over a compressed word. A long rule is read once from each state in which it is met, and a power
/// only until the states go round in a cycle. Neither shortcut can pass a state that stops the machine: what is skipped has been
/// read before without stopping.
/// </summary>
/// <param name="step">From a state and a letter, the next state. It charges its own work.</param>
/// <param name="stopsAt">Whether to read no further after a step to this state.</param>
/// <param name="budget">The limits.</param>
internal sealed class GrammarReader(Func<int, int, int> step, Func<int, bool> stopsAt, Budget budget)
{
    // Reading a shorter rule again costs about as much as remembering it, and takes no memory.
    private const int ShortestRemembered = 16;

    private readonly Dictionary<Word, Dictionary<int, int>> exits = Word.RuleMap<Dictionary<int, int>>();

    /// <summary>The state in which the machine stops or the word ends, and the number of letters up to there.</summary>
    public (int State, BigInteger LettersRead) Read(Word word, int state)
    {
        var path = new Stack<Visit>();
        var rule = word;
        while (true)
        {
            budget.Spend(2);
            if (exits.TryGetValue(rule, out var known) && known.TryGetValue(state, out int exit))
            {
                state = exit;
            }
            else if (rule.First is { } first)
            {
                path.Push(new(rule, state));
                rule = first;
                continue;
            }
            else if (ReadLiteral(rule, ref state) is { } lettersRead)
            {
                return (state, path.Aggregate((BigInteger)lettersRead, (sum, visit) => sum + visit.LettersRead));
            }

            while (path.TryPeek(out var visit) && visit.FinishPart(state))
            {
                Remember(visit.Rule, visit.Entry, state);
                path.Pop();
            }

            if (path.Count == 0)
            {
                return (state, word.Length);
            }

            rule = path.Peek().NextPart;
        }
    }

    /// <summary>The number of letters after which the machine stops; null if it does not.</summary>
    private int? ReadLiteral(Word rule, ref int state)
    {
        int entry = state;
        var letters = rule.Literal.Span;
        for (int at = 0; at < letters.Length; at++)
        {
            state = step(state, letters[at]);
            if (stopsAt(state))
            {
                return at + 1;
            }
        }

        Remember(rule, entry, state);
        return null;
    }

    private void Remember(Word rule, int entry, int exit)
    {
        if (rule.Length < ShortestRemembered)
        {
            return;
        }

        if (!exits.TryGetValue(rule, out var known))
        {
            known = exits[rule] = [];
        }

        known[entry] = exit;
    }

    /// <summary>A pair or a power that is being read. The parts of a power are its copies.</summary>
    private sealed class Visit(Word rule, int entry)
    {
        private BigInteger partsRead;

        // A state that was seen, and after how many copies. It moves on whenever that number has doubled (Brent's method).
        private (int State, BigInteger PartsRead) mark = (entry, 0);

        public Word Rule => rule;

        public int Entry { get; } = entry;

        public Word NextPart => rule.Second ?? rule.First!;

        /// <summary>The length of the finished parts, as long as one is unfinished.</summary>
        public BigInteger LettersRead => partsRead.Times(rule.First!.Length);

        /// <summary>Notes that a part has ended in this state, and tells whether it was the last.</summary>
        public bool FinishPart(int state)
        {
            partsRead++;
            if (!rule.IsBlock)
            {
                return partsRead == 2;
            }

            if (state == mark.State)
            {
                var period = partsRead - mark.PartsRead;
                partsRead = rule.Exponent - (rule.Exponent - partsRead).Rem(period);
            }
            else if (partsRead >= 2 * mark.PartsRead)
            {
                mark = (state, partsRead);
            }

            return partsRead == rule.Exponent;
        }
    }
}
