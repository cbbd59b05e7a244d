using System.Numerics;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// One step of compression on a word that stays immutable, and compressed. Each rule hands the letters at its ends that
/// could join a neighbour up to its users, and compresses the rest.
/// </summary>
internal sealed class WordCompression(Budget budget, Func<Run, bool> popsFirst, Func<Run, bool> popsLast, Func<List<Run>, Word> compress)
{
    private readonly Dictionary<Word, Parts> partsOf = Word.RuleMap<Parts>();

    /// <summary>Replaces each maximal block, those of one letter too, by the word that the function gives.</summary>
    public static WordCompression OfBlocks(Func<Run, Word> replacement, Budget budget) =>
        new(budget, _ => true, _ => true, runs => Word.Concat(runs.Select(replacement)));

    /// <summary>Replaces pairs of a left and a right letter, where the function has a letter for them.</summary>
    public static WordCompression OfPairs(Func<int, bool> isLeft, Func<int, bool> isRight, Func<int, int, int?> letterOf, Budget budget) =>
        new(budget, run => isRight(run.Symbol), run => isLeft(run.Symbol), runs =>
        {
            var parts = new List<Word>();
            for (int i = 0, taken = 0; i < runs.Count; i++)
            {
                int? pair = i + 1 < runs.Count && isLeft(runs[i].Symbol) && isRight(runs[i + 1].Symbol)
                    ? letterOf(runs[i].Symbol, runs[i + 1].Symbol)
                    : null;
                parts.Add(Letter(runs[i].Symbol).Power(runs[i].Count - taken - (pair is null ? 0 : 1)));
                parts.Add(pair is null ? Word.Empty : Letter(pair.Value));
                taken = pair is null ? 0 : 1;
            }

            return Word.Concat(parts);
        });

    /// <summary>The word of one letter, which may be beyond the characters.</summary>
    public static Word Letter(int letter) => new(new[] { letter });

    /// <summary>How often each pair of different letters occurs in the words.</summary>
    public static Dictionary<(int First, int Last), BigInteger> PairCounts(IReadOnlyList<Word> words, Budget budget)
    {
        List<Word> rules = [.. Word.BottomUp(words)];
        var (ends, uses) = (Word.RuleMap<(int First, int Last)>(), Word.RuleMap<BigInteger>());
        var counts = new Dictionary<(int, int), BigInteger>();
        foreach (var rule in rules.Where(rule => rule.Length > 0))
        {
            ends[rule] = rule.IsLiteral ? (rule.Literal.Span[0], rule.Literal.Span[^1])
                : (ends[rule.First!].First, ends[rule.Second ?? rule.First!].Last);
        }

        foreach (var word in words)
        {
            Use(word, 1);
        }

        foreach (var rule in Enumerable.Reverse(rules))
        {
            budget.Spend(10 + rule.Literal.Length);
            var times = uses[rule];
            for (int i = 1; i < rule.Literal.Length; i++)
            {
                Count(rule.Literal.Span[i - 1], rule.Literal.Span[i], times);
            }

            if (rule.First is { } first)
            {
                Count(ends[first].Last, ends[rule.Second ?? first].First, rule.IsBlock ? times.Times(rule.Exponent - 1) : times);
                Use(first, times);
                Use(rule.Second ?? first, rule.IsBlock ? times.Times(rule.Exponent - 1) : times);
            }
        }

        return counts;

        void Use(Word rule, BigInteger times) => uses[rule] = uses.GetValueOrDefault(rule) + times;

        void Count(int first, int last, BigInteger times)
        {
            if (first != last)
            {
                counts[(first, last)] = counts.GetValueOrDefault((first, last)) + times;
            }
        }
    }

    /// <summary>A partition of the letters that puts at least a quarter of the counted pairs from left to right.</summary>
    public static GreedyCut Cut(IEnumerable<KeyValuePair<(int First, int Last), BigInteger>> counts, Budget budget)
    {
        var cut = new GreedyCut(budget);
        foreach (var (pair, count) in counts)
        {
            cut.Add(pair.First, pair.Last, count);
        }

        cut.Choose();
        return cut;
    }

    public Word Apply(Word word)
    {
        foreach (var rule in Word.BottomUp([word]).Where(rule => !partsOf.ContainsKey(rule)))
        {
            budget.Spend(20 + rule.Literal.Length);
            partsOf[rule] = rule.IsLiteral ? Join(rule.Literal.ToArray().Select(letter => new Parts(new(letter, 1), Word.Empty, default)))
                : rule.IsBlock ? Repeat(partsOf[rule.First!], rule.Exponent)
                : Join([partsOf[rule.First!], partsOf[rule.Second!]]);
        }

        return Join([partsOf[word]], pops: false).Core;
    }

    private Parts Repeat(Parts once, BigInteger times)
    {
        if (once is { Core.Length.IsZero: true } && (once.Head.Count.IsZero || once.Tail.Count.IsZero))
        {
            var (head, tail) = (once.Head.Count.Times(times), once.Tail.Count.Times(times));
            return new(once.Head with { Count = head }, once.Core, once.Tail with { Count = tail });
        }

        var joint = Join([new(once.Tail, Word.Empty, once.Head)], pops: false).Core;
        return once with { Core = (once.Core + joint).Power(times - 1) + once.Core };
    }

    private Parts Join(IEnumerable<Parts> pieces, bool pops = true)
    {
        var cores = new List<Word>();
        List<List<Run>> gaps = [[]];
        foreach (var piece in pieces)
        {
            Append(piece.Head);
            if (piece.Core.Length > 0)
            {
                cores.Add(piece.Core);
                gaps.Add([]);
            }

            Append(piece.Tail);
        }

        Run head = default, tail = default;
        if (pops && gaps[0] is [var first, ..] && popsFirst(first))
        {
            head = first;
            gaps[0].RemoveAt(0);
        }

        if (pops && gaps[^1] is [.., var last] && popsLast(last))
        {
            tail = last;
            gaps[^1].RemoveAt(gaps[^1].Count - 1);
        }

        return new(head, Word.Concat(gaps.SelectMany((gap, i) => new[] { compress(gap), i < cores.Count ? cores[i] : Word.Empty })), tail);

        void Append(Run run)
        {
            if (gaps[^1] is [.., var before] && before.Symbol == run.Symbol)
            {
                gaps[^1][^1] = run with { Count = before.Count + run.Count };
            }
            else if (!run.Count.IsZero)
            {
                gaps[^1].Add(run);
            }
        }
    }

    /// <summary>A rule spells its head, its compressed core, and its tail.</summary>
    private readonly record struct Parts(Run Head, Word Core, Run Tail);
}
