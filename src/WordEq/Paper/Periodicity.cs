using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Paper;

/// <summary>The exponent of periodicity of a word: the largest k such that some u^k, with u non-empty, is a factor.</summary>
public static class Periodicity
{
    // Up to this length every period is tried on the written-out word.
    private const int MaxWrittenOut = 2_000_000;

    /// <summary>The exponent for single letters u. Nothing is expanded.</summary>
    public static BigInteger OfLetters(Word word, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(word);
        BigInteger longest = 0;
        WordCompression.OfBlocks(
            run =>
            {
                longest = BigInteger.Max(longest, run.Count);
                return WordCompression.Letter(0);
            },
            new(cancellation: cancellation)).Apply(word);
        return longest;
    }

    /// <summary>
    /// Bounds on the general exponent. They are equal for a word of up to two million letters, and for a longer one whose
    /// exponent exceeds the number of steps that recompression takes on it, a small multiple of log N.
    /// </summary>
    public static (BigInteger AtLeast, BigInteger AtMost) Of(Word word, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(word);
        var budget = new Budget(cancellation: cancellation);
        if (word.Length > MaxWrittenOut)
        {
            return OfCompressed(word, budget);
        }

        int[] letters = [.. word.Letters()];
        int best = Math.Min(letters.Length, 1);
        for (int period = 1; (long)period * (best + 1) <= letters.Length; period++)
        {
            best = Math.Max(best, Exponent(letters, period, budget));
        }

        return (best, best);
    }

    /// <summary>
    /// By the paper's lemma a step of compression costs a power at most one copy, until it is a block. So a high power
    /// turns up as a block, which tells its period, and its exponent is then measured on the grammar.
    /// </summary>
    internal static (BigInteger AtLeast, BigInteger AtMost) OfCompressed(Word word, Budget budget)
    {
        var weights = new Dictionary<int, BigInteger>();
        var ceilings = new Dictionary<BigInteger, BigInteger>();
        int firstFresh = word.Alphabet().DefaultIfEmpty().Max() + 1, steps = 0;
        for (var rest = word; rest.Length > 1; steps += 2)
        {
            var blocks = new Dictionary<Run, int>();
            var pairs = new Dictionary<(int, int), int>();
            rest = WordCompression.OfBlocks(run => WordCompression.Letter(run.Count.IsOne ? run.Symbol : Block(run)), budget).Apply(rest);
            var cut = WordCompression.Cut(WordCompression.PairCounts([rest], budget), budget);
            rest = WordCompression.OfPairs(cut.IsLeft, letter => !cut.IsLeft(letter), (first, last) =>
                Fresh(pairs, (first, last), Weight(first) + Weight(last)), budget).Apply(rest);

            int Block(Run run)
            {
                ceilings[Weight(run.Symbol)] = BigInteger.Max(ceilings.GetValueOrDefault(Weight(run.Symbol)), run.Count + steps);
                return Fresh(blocks, run, run.Count.Times(Weight(run.Symbol)));
            }
        }

        var best = BigInteger.Min(word.Length, 1);
        foreach (var (period, ceiling) in ceilings.OrderByDescending(each => each.Value))
        {
            best = ceiling > best ? BigInteger.Max(best, Exponent(word, period, budget)) : best;
        }

        return (best, BigInteger.Max(best, BigInteger.Min(word.Length, steps + 1)));

        BigInteger Weight(int letter) => weights.GetValueOrDefault(letter, 1);

        int Fresh<T>(Dictionary<T, int> letters, T key, BigInteger weight)
            where T : notnull
        {
            letters.TryAdd(key, firstFresh + weights.Count);
            weights[letters[key]] = weight;
            return letters[key];
        }
    }

    /// <summary>The highest power with this period. A square of it covers a multiple of the period, so only those are tried.</summary>
    private static int Exponent(ReadOnlySpan<int> letters, int period, Budget budget)
    {
        int best = 1;
        for (int at = 0; at + period < letters.Length; at += period)
        {
            int ahead = letters[at..].CommonPrefixLength(letters[(at + period)..]), behind = 0;
            while (behind < at && letters[at - behind - 1] == letters[at + period - behind - 1])
            {
                behind++;
            }

            budget.Spend(1 + ahead + behind);
            best = Math.Max(best, 1 + ((ahead + behind) / period));
            at += ahead / period * period;
        }

        return best;
    }

    /// <summary>A power lies in a literal, or across the first joint of some rule, with a whole period on one side of it.</summary>
    private static BigInteger Exponent(Word word, BigInteger period, Budget budget)
    {
        var mirrors = Word.RuleMap<Word>();
        BigInteger best = 1;
        foreach (var rule in Word.BottomUp([word]))
        {
            var mirror = mirrors[rule] = rule.IsLiteral ? new(Enumerable.Reverse(rule.Literal.ToArray()).ToArray())
                : rule.IsBlock ? new(mirrors[rule.First!], rule.Exponent)
                : new Word(mirrors[rule.Second!], mirrors[rule.First!]);
            if (rule.Length < (best + 1).Times(period))
            {
                continue;
            }

            if (rule.First is not { } first)
            {
                best = BigInteger.Max(best, Exponent(rule.Literal.Span, (int)period, budget));
                continue;
            }

            foreach (var start in new[] { first.Length - period, first.Length }.Where(start => start >= 0 && start + period <= rule.Length))
            {
                best = BigInteger.Max(best, 1 + (Extension(rule, start) + Extension(mirror, rule.Length - start - period)).Over(period));
            }
        }

        return best;

        BigInteger Extension(Word text, BigInteger start) =>
            text.Slice(start, text.Length - start).CommonPrefixLength(text.Slice(start + period, text.Length - start - period), budget);
    }
}
