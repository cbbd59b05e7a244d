using System.Numerics;
using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>A symbol repeated. The default, with no copies, stands for nothing.</summary>
internal readonly record struct Run(int Symbol, BigInteger Count);

/// <summary>A nonterminal of a <see cref="JointGrammar"/>. It spells its prefix, its body and its suffix.</summary>
internal sealed class Nonterminal
{
    /// <summary>Letters, which are not negative, and the complements of the numbers of earlier nonterminals.</summary>
    public List<int> Body { get; } = [];

    /// <summary>What was popped to the left, and is yet to be written into the rules that use this one.</summary>
    public Run Prefix { get; set; }

    /// <summary>What was popped to the right.</summary>
    public Run Suffix { get; set; }

    /// <summary>How often it occurs in the derivation of the words that are to be shortened.</summary>
    public BigInteger Occurrences { get; set; }

    public int FirstLetter { get; set; }

    public int LastLetter { get; set; }
}

/// <summary>
/// Two words as one grammar that recompression may rewrite. A rule with one use is written into its user, which
/// flattens deep grammars; a block of a longer word becomes rules that square it.
/// </summary>
internal sealed class JointGrammar
{
    private readonly List<Nonterminal> nonterminals = [];
    private readonly Dictionary<Word, int> symbolOf = Word.RuleMap<int>();
    private readonly Dictionary<int, int> letterOfCharacter = [];
    private readonly Stack<Word> pending = new();
    private readonly Budget budget;

    public JointGrammar(Word left, Word right, Budget budget, bool rightIsPattern = false)
    {
        (this.budget, RightIsPattern) = (budget, rightIsPattern);
        var rules = new List<Word>();
        foreach (var rule in Word.BottomUp([left, right]))
        {
            budget.Spend(1);
            rules.Add(rule);
        }

        var shared = Word.SharedRules([left, right], rules);
        foreach (var rule in rules.Where(rule => rule.IsBlock || shared.Contains(rule)))
        {
            symbolOf[rule] = rule.IsBlock ? AddBlock(rule.First!, rule.Exponent) : Add(Flatten(rule));
        }

        Inner = [.. nonterminals.Where(nonterminal => nonterminal.Body.Count > 0)];
        (Left, Right) = (Flatten(left), Flatten(right));
        Left.Occurrences = rightIsPattern ? BigInteger.Zero : BigInteger.One;
        Right.Occurrences = BigInteger.One;
        foreach (var user in Rules.Reverse())
        {
            budget.Spend(user.Body.Count);
            foreach (int symbol in CollectionsMarshal.AsSpan(user.Body))
            {
                if (symbol < 0)
                {
                    this[symbol].Occurrences += user.Occurrences;
                }
            }
        }
    }

    public Nonterminal Left { get; }

    public Nonterminal Right { get; }

    /// <summary>A pattern may stand anywhere in the left word, so it pops its ends as an inner rule does.</summary>
    public bool RightIsPattern { get; }

    /// <summary>The nonterminals below the two words that still have a body, each before its users.</summary>
    public List<Nonterminal> Inner { get; }

    public IEnumerable<Nonterminal> Rules => Inner.Append(Left).Append(Right);

    /// <summary>What each letter spells.</summary>
    public List<Word> Spellings { get; } = [];

    public Nonterminal this[int symbol] => nonterminals[~symbol];

    /// <summary>The first letter of a symbol, as it was last noted.</summary>
    public int FirstLetter(int symbol) => symbol >= 0 ? symbol : this[symbol].FirstLetter;

    public int LastLetter(int symbol) => symbol >= 0 ? symbol : this[symbol].LastLetter;

    /// <summary>Notes the letters at the ends of a body, which is not empty. Those of its parts must be noted already.</summary>
    public void NoteEnds(Nonterminal rule) => (rule.FirstLetter, rule.LastLetter) = (FirstLetter(rule.Body[0]), LastLetter(rule.Body[^1]));

    public int AddLetter(Word spelling)
    {
        Spellings.Add(spelling);
        return Spellings.Count - 1;
    }

    private int Add(Nonterminal nonterminal)
    {
        nonterminals.Add(nonterminal);
        return ~(nonterminals.Count - 1);
    }

    private int AddBlock(Word repeated, BigInteger exponent)
    {
        if (repeated.Literal.Span is [int character])
        {
            return Add(new() { Prefix = new(LetterOf(character), exponent) });
        }

        int once = Add(Flatten(repeated));
        int power = once;
        foreach (bool odd in LongArithmetic.BitsOf(exponent).Skip(1))
        {
            budget.Spend(1);
            power = Add(odd ? new() { Body = { power, power, once } } : new() { Body = { power, power } });
        }

        return power;
    }

    private Nonterminal Flatten(Word word)
    {
        var flat = new Nonterminal();
        pending.Push(word);
        while (pending.TryPop(out var rule))
        {
            budget.Spend(1);
            if (symbolOf.TryGetValue(rule, out int symbol))
            {
                flat.Body.Add(symbol);
            }
            else if (rule.Second is { } second)
            {
                pending.Push(second);
                pending.Push(rule.First!);
            }
            else
            {
                budget.Spend(rule.Literal.Length);
                foreach (int character in rule.Literal.Span)
                {
                    flat.Body.Add(LetterOf(character));
                }
            }
        }

        return flat;
    }

    private int LetterOf(int character) =>
        letterOfCharacter.TryGetValue(character, out int letter)
            ? letter
            : letterOfCharacter[character] = AddLetter(WordCompression.Letter(character));
}
