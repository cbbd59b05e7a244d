using System.Numerics;
using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// Compares two compressed words exactly, in time polynomial in their grammars, by the technique of Artur Jeż,
/// "Recompression: a simple and powerful technique for word equations", Journal of the ACM 63(1), 2016.
/// <para>
/// A phase replaces every maximal block a^n, then every pair of a left and a right letter, by a fresh letter, in both
/// words alike. It works on the grammar: each nonterminal first pops the letters at its ends that could belong to a
/// block or pair that crosses its border. The cut is weighted by occurrences in the words and in the grammar by turns;
/// the one shortens the words by a constant factor, the other keeps the grammar small. After logarithmically many
/// phases no nonterminal is left.
/// </para>
/// <para>
/// No step changes what the words spell, so the direct comparison at the end is exact. It is also quick: the phases
/// parse a common prefix alike in both words, but for a few letters of each phase at its end.
/// </para>
/// </summary>
internal sealed class Recompression(JointGrammar grammar, Budget budget)
{
    private readonly GreedyCut cut = new(budget);
    private readonly Dictionary<Run, int> letterOfBlock = [];
    private readonly Dictionary<(int, int), int> letterOfPair = [];
    private readonly List<Run> runs = [];

    /// <summary>The letters that the latest compression of blocks has made.</summary>
    public IReadOnlyDictionary<Run, int> Blocks => letterOfBlock;

    /// <summary>The letters that the latest compression of pairs has made.</summary>
    public IReadOnlyDictionary<(int First, int Second), int> Pairs => letterOfPair;

    public static BigInteger CommonPrefixLength(Word left, Word right, Budget budget)
    {
        if (left.Length.IsZero || right.Length.IsZero)
        {
            return BigInteger.Zero;
        }

        var grammar = new JointGrammar(left, right, budget);
        var recompression = new Recompression(grammar, budget);
        recompression.CompressBlocks();
        for (bool weighWords = true; grammar.Inner.Count > 0; weighWords = !weighWords)
        {
            recompression.CompressPairs(weighWords);
            recompression.CompressBlocks();
        }

        Word[] Spell(Nonterminal word) => [.. word.Body.Select(letter => grammar.Spellings[letter])];
        return DirectComparison.CommonPrefixLength(Spell(grammar.Left), Spell(grammar.Right), budget);
    }

    public void CompressBlocks()
    {
        letterOfBlock.Clear();
        foreach (var rule in grammar.Rules)
        {
            foreach (var run in Pop(rule, wholeBlocks: true))
            {
                rule.Body.Add(run.Count.IsOne ? run.Symbol : LetterOf(run));
            }
        }

        grammar.Inner.RemoveAll(rule => rule.Body.Count == 0);
    }

    /// <summary>No two neighbours may be equal, as after the compression of blocks.</summary>
    public void CompressPairs(bool weighWords)
    {
        ChooseCut(weighWords);
        letterOfPair.Clear();
        foreach (var rule in grammar.Rules)
        {
            var rest = Pop(rule, wholeBlocks: false);
            for (int i = 0; i < rest.Length; i++)
            {
                int symbol = rest[i].Symbol;
                bool pair = i + 1 < rest.Length && IsLeftLetter(symbol) && IsRightLetter(rest[i + 1].Symbol);
                rule.Body.Add(pair ? LetterOf(symbol, rest[++i].Symbol) : symbol);
            }
        }

        grammar.Inner.RemoveAll(rule => rule.Body.Count == 0);
    }

    private void ChooseCut(bool weighWords)
    {
        foreach (var rule in grammar.Rules)
        {
            var weight = weighWords ? rule.Occurrences : BigInteger.One;
            var body = CollectionsMarshal.AsSpan(rule.Body);
            for (int i = 1; i < body.Length; i++)
            {
                budget.Spend(1);
                cut.Add(grammar.LastLetter(body[i - 1]), grammar.FirstLetter(body[i]), weight);
            }

            grammar.NoteEnds(rule);
        }

        cut.Choose();
    }

    /// <summary>
    /// Takes the body out of a rule, writes in what its nonterminals have popped, and pops its own ends. Returns the
    /// rest, for the caller to compress and put back.
    /// </summary>
    private ReadOnlySpan<Run> Pop(Nonterminal rule, bool wholeBlocks)
    {
        runs.Clear();
        foreach (int symbol in CollectionsMarshal.AsSpan(rule.Body))
        {
            budget.Spend(1);
            if (symbol >= 0)
            {
                AppendLetters(new(symbol, BigInteger.One));
                continue;
            }

            var part = grammar[symbol];
            AppendLetters(part.Prefix);
            if (part.Body.Count > 0)
            {
                runs.Add(new(symbol, BigInteger.One));
            }

            AppendLetters(part.Suffix);
        }

        rule.Body.Clear();
        var rest = CollectionsMarshal.AsSpan(runs);
        if (rule == grammar.Left || (rule == grammar.Right && !grammar.RightIsPattern))
        {
            return rest;
        }

        // Every part has popped its outer blocks, so for blocks both ends are letters.
        rule.Prefix = rule.Suffix = default;
        if (wholeBlocks || IsRightLetter(rest[0].Symbol))
        {
            rule.Prefix = rest[0];
            rest = rest[1..];
        }

        if (!rest.IsEmpty && (wholeBlocks || IsLeftLetter(rest[^1].Symbol)))
        {
            rule.Suffix = rest[^1];
            rest = rest[..^1];
        }

        return rest;
    }

    private void AppendLetters(Run run)
    {
        if (run.Count.IsZero)
        {
            return;
        }

        if (runs.Count > 0 && runs[^1].Symbol == run.Symbol)
        {
            runs[^1] = new(run.Symbol, runs[^1].Count + run.Count);
        }
        else
        {
            runs.Add(run);
        }
    }

    private bool IsLeftLetter(int symbol) => symbol >= 0 && cut.IsLeft(symbol);

    private bool IsRightLetter(int symbol) => symbol >= 0 && !cut.IsLeft(symbol);

    private int LetterOf(Run block) =>
        letterOfBlock.TryGetValue(block, out int letter)
            ? letter
            : letterOfBlock[block] = grammar.AddLetter(new Word(grammar.Spellings[block.Symbol], block.Count));

    private int LetterOf(int first, int second) =>
        letterOfPair.TryGetValue((first, second), out int letter)
            ? letter
            : letterOfPair[(first, second)] =
                grammar.AddLetter(new Word(grammar.Spellings[first], grammar.Spellings[second]));
}
