using System.Numerics;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// Finds a compressed pattern in a compressed text, in time polynomial in their grammars, by the technique of Artur Jeż,
/// "Faster fully compressed pattern matching by recompression".
/// <para>
/// Text and pattern are recompressed together. An occurrence is compressed as the pattern is, except at its ends, which may join
/// their neighbours in the text. So in each step the pattern pops those ends, and keeps its core. What it has popped becomes a
/// demand on the letter before the core and on the one after it: to be a block that is long enough, or a pair with the right half.
/// </para>
/// <para>
/// Marking meets these demands. Wherever the core's first letter follows a letter that will do, it is renamed, in text and pattern
/// alike; and so at the other end. The occurrences of the marked core are then exactly those of the pattern. The core shrinks
/// by a constant factor in every other phase. Once it is empty, an occurrence is a border between two letters that will do.
/// </para>
/// </summary>
internal sealed class PatternMatching
{
    // No word has this letter. With one at each end of the text, every occurrence has neighbours.
    private static readonly Word Margin = WordCompression.Letter(-1);

    private readonly JointGrammar grammar;
    private readonly Recompression recompression;
    private readonly Budget budget;
    private readonly List<int> symbols = [];

    // The letters that may stand before the core, and after it. Null allows all.
    private HashSet<int>? before;
    private HashSet<int>? after;

    // How many letters of the given pattern come before the core.
    private BigInteger poppedLength;

    private PatternMatching(Word text, Word pattern, Budget budget)
    {
        grammar = new(new(new Word(Margin, text), Margin), pattern, budget, rightIsPattern: true);
        (recompression, this.budget) = (new(grammar, budget), budget);
    }

    private Nonterminal Core => grammar.Right;

    /// <summary>The position at which a non-empty pattern first occurs, or -1.</summary>
    public static BigInteger FirstOccurrence(Word text, Word pattern, Budget budget)
    {
        var matching = new PatternMatching(text, pattern, budget);
        matching.CompressBlocks();
        for (bool weighPattern = true; matching.Core.Body.Count > 0; weighPattern = !weighPattern)
        {
            matching.CompressPairs(weighPattern);
            if (matching.Core.Body.Count > 0)
            {
                matching.CompressBlocks();
            }
        }

        return matching.FirstBorder() is { } border ? border - Margin.Length - matching.poppedLength : -1;
    }

    private void CompressBlocks()
    {
        recompression.CompressBlocks();

        // A pattern that is one block first occurs where a block of the text starts, not where it ends.
        if (Core.Suffix.Count.IsZero && Core.Body.Count == 0)
        {
            (Core.Prefix, Core.Suffix) = (default, Core.Prefix);
        }

        (before, after) = (BlocksThatHold(Core.Prefix), BlocksThatHold(Core.Suffix));
        MarkEnds();
    }

    private void CompressPairs(bool weighPattern)
    {
        recompression.CompressPairs(weighPattern);
        var (first, last, pairs) = (Core.Prefix, Core.Suffix, recompression.Pairs);
        before = first.Count.IsZero ? null
            : [first.Symbol, .. pairs.Where(pair => pair.Key.Second == first.Symbol).Select(pair => pair.Value)];
        after = last.Count.IsZero ? null : [last.Symbol, .. pairs.Where(pair => pair.Key.First == last.Symbol).Select(pair => pair.Value)];
        MarkEnds();
    }

    private HashSet<int>? BlocksThatHold(Run run)
    {
        if (run.Count.IsZero)
        {
            return null;
        }

        var blocks = recompression.Blocks.Where(block => block.Key.Symbol == run.Symbol && block.Key.Count >= run.Count);
        HashSet<int> letters = [.. blocks.Select(block => block.Value)];
        if (run.Count.IsOne)
        {
            letters.Add(run.Symbol);
        }

        return letters;
    }

    private void MarkEnds()
    {
        if (!Core.Prefix.Count.IsZero)
        {
            poppedLength += Core.Prefix.Count.Times(grammar.Spellings[Core.Prefix.Symbol].Length);
        }

        if (Core.Body.Count > 0 && before is not null)
        {
            Mark(before, atStart: true);
        }

        if (Core.Body.Count > 0 && after is not null)
        {
            Mark(after, atStart: false);
        }
    }

    /// <summary>
    /// Renames the letter at one end of the core wherever it has such a neighbour on that side. A rule that has the letter at
    /// that end cannot tell, and pops it.
    /// </summary>
    private void Mark(HashSet<int> neighbours, bool atStart)
    {
        int letter = EndOfCore(atStart);
        int marked = grammar.AddLetter(grammar.Spellings[letter]);
        foreach (var letters in new[] { before, after }.Where(letters => letters?.Contains(letter) == true))
        {
            letters!.Add(marked);
        }

        foreach (var rule in grammar.Rules)
        {
            TakeBody(rule);
            for (int i = 1; i < symbols.Count; i++)
            {
                int neighbour = atStart ? grammar.LastLetter(symbols[i - 1]) : grammar.FirstLetter(symbols[i]);
                int place = atStart ? i : i - 1;
                if (symbols[place] == letter && neighbours.Contains(neighbour))
                {
                    symbols[place] = marked;
                }
            }

            int end = atStart ? 0 : symbols.Count - 1;
            if (rule == Core)
            {
                symbols[end] = marked;
            }
            else if (rule != grammar.Left && symbols[end] == letter)
            {
                symbols.RemoveAt(end);
                (rule.Prefix, rule.Suffix) = atStart ? (new Run(letter, 1), default(Run)) : (default, new Run(letter, 1));
            }

            rule.Body.AddRange(symbols);
            if (symbols.Count > 0)
            {
                grammar.NoteEnds(rule);
            }
        }

        grammar.Inner.RemoveAll(rule => rule.Body.Count == 0);
    }

    private int EndOfCore(bool atStart)
    {
        var end = atStart ? 0 : ^1;
        int symbol = Core.Body[end];
        while (symbol < 0)
        {
            symbol = grammar[symbol].Body[end];
        }

        return symbol;
    }

    /// <summary>Moves a rule's body to the symbols, with the single letters that its parts have popped.</summary>
    private void TakeBody(Nonterminal rule)
    {
        budget.Spend(rule.Body.Count);
        symbols.Clear();
        foreach (int symbol in rule.Body)
        {
            var part = symbol < 0 ? grammar[symbol] : null;
            if (part is { Prefix.Count.IsZero: false })
            {
                symbols.Add(part.Prefix.Symbol);
            }

            if (part is not { Body.Count: 0 })
            {
                symbols.Add(symbol);
            }

            if (part is { Suffix.Count.IsZero: false })
            {
                symbols.Add(part.Suffix.Symbol);
            }
        }

        rule.Body.Clear();
        rule.Prefix = rule.Suffix = default;
    }

    /// <summary>The first position in the text between a letter that may stand before the core and one that may stand after it.</summary>
    private BigInteger? FirstBorder()
    {
        var known = new Dictionary<Nonterminal, (BigInteger Length, BigInteger? Border)>();
        foreach (var rule in grammar.Inner.Append(grammar.Left))
        {
            budget.Spend(rule.Body.Count);
            grammar.NoteEnds(rule);
            (BigInteger length, BigInteger? border) = (0, null);
            foreach (var (i, symbol) in rule.Body.Index())
            {
                bool fits = i > 0 && before?.Contains(grammar.LastLetter(rule.Body[i - 1])) != false
                    && after?.Contains(grammar.FirstLetter(symbol)) != false;
                var part = symbol < 0 ? known[grammar[symbol]] : (grammar.Spellings[symbol].Length, Border: null);
                border ??= fits ? length : length + part.Border;
                length += part.Length;
            }

            known[rule] = (length, border);
        }

        return known[grammar.Left].Border;
    }
}
