using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solutions;

/// <summary>The words over an alphabet that an automaton accepts: their lengths, and how many there are of each.</summary>
internal sealed class AcceptedWords
{
    private readonly Automaton automaton;
    private readonly Budget budget;
    private readonly List<BigInteger> counts = [];

    // For each state, how many words of the next length lead to it.
    private BigInteger[] paths;

    public AcceptedWords(Automaton automaton, Automaton universe, Budget budget)
    {
        (this.automaton, this.budget) = (automaton.Intersect(universe, budget), budget);
        HasAllOfItsLengths = this.automaton.WithEmptyWord(budget).Equals(universe);
        paths = new BigInteger[this.automaton.StateCount];
        paths[0] = 1;
    }

    /// <summary>Whether it has every word over the alphabet, but perhaps for the empty one.</summary>
    public bool HasAllOfItsLengths { get; }

    public Progression[] Lengths => automaton.IsEmpty ? [] : automaton.Lengths(budget).Progressions;

    public BigInteger Count(Integer length)
    {
        if (length > Positions.MaxLetters)
        {
            throw new LimitReachedException("the next solution is too long to be written out");
        }

        while (counts.Count <= length)
        {
            Advance();
        }

        return counts[(int)length];
    }

    private void Advance()
    {
        var (accepted, next) = (BigInteger.Zero, new BigInteger[paths.Length]);
        foreach (var (state, count) in paths.Index().Where(each => !each.Item.IsZero))
        {
            budget.Spend(automaton.Cuts.Length * (10 + (count.GetBitLength() / 64)));
            accepted += automaton.Accepts(state) ? count : 0;
            foreach (var (first, last, target) in automaton.LiveSteps(state))
            {
                next[target] += count * (last - first + 1);
            }
        }

        counts.Add(accepted);
        paths = next;
    }
}
