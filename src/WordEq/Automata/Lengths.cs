using System.Numerics;
using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>The numbers First + j + k·Period, for j from 0 to Width and any natural k.</summary>
internal readonly record struct Progression(int First, int Width, int Period);

/// <summary>
/// The lengths of an automaton's words. The set of states that n letters lead to depends only on the
/// set for n - 1, so these sets end in a cycle.
/// </summary>
internal sealed class Lengths
{
    private readonly List<int[]> sets = [];
    private readonly List<bool> accepted = [];

    public Lengths(Automaton automaton, Budget budget)
    {
        var places = new Dictionary<int[], int>(StateSets.Comparer);
        int[] set = [0];
        for (long kept = 0; places.TryAdd(set, sets.Count); kept += 20 + set.Length)
        {
            budget.Spend(kept > Tuning.MaxStatesKeptForLengths ? throw Automaton.TooLarge() : 20 + (4 * set.Length));
            sets.Add(set);
            accepted.Add(automaton.AcceptsAny(set));
            var following = new List<int>();
            Array.ForEach(set, state => following.AddRange(automaton.Row(state)));
            following.RemoveAll(state => state == automaton.Dead);
            set = StateSets.Sorted(following);
        }

        Tail = places[set];
        Progressions = [.. Describe()];
    }

    /// <summary>The length from which on the sets repeat.</summary>
    public int Tail { get; }

    public int Period => sets.Count - Tail;

    /// <summary>The lengths, each once, by ascending first member.</summary>
    public Progression[] Progressions { get; }

    /// <summary>Null if there are infinitely many.</summary>
    public int? Greatest => Progressions is [.., { Period: 0 } last] ? last.First + last.Width : null;

    /// <summary>Divides the difference of any two lengths; zero if there is only one.</summary>
    public int Stride => Progressions.Aggregate(0, (stride, each) => each.Width > 0 ? 1
        : (int)LongArithmetic.Gcd(stride, LongArithmetic.Gcd(each.Period, each.First - Progressions[0].First)));

    /// <summary>The least length that has the same set of states.</summary>
    public int Reduce(BigInteger length) => length < Tail ? (int)length : Tail + (int)((length - Tail) % Period);

    /// <summary>The states, ascending, that words of this length lead to.</summary>
    public int[] StatesAfter(BigInteger length) => sets[Reduce(length)];

    public bool Has(int length) => accepted[Reduce(length)];

    private IEnumerable<Progression> Describe()
    {
        int period = Enumerable.Range(1, Period).First(each =>
            Period % each == 0 && Enumerable.Range(Tail, Period).All(length => Has(length) == Has(length + each)));
        int tail = Tail;
        while (tail > 0 && Has(tail - 1) == Has(tail - 1 + period))
        {
            tail--;
        }

        return Runs(0, tail, 0).Concat(Runs(tail, tail + period, period));
    }

    private IEnumerable<Progression> Runs(int start, int stop, int period)
    {
        for (int length = start, first = start; length <= stop; length++)
        {
            if (length == stop || !Has(length))
            {
                if (first < length)
                {
                    yield return new(first, length - 1 - first, period);
                }

                first = length + 1;
            }
        }
    }
}
