using System.Numerics;
using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>The characters, variables and blocks of one problem. Equal blocks are the same symbol. Threads may share it.</summary>
/// <param name="characters">The code point of each letter that is a character.</param>
internal sealed class SymbolTable(int[] characters)
{
    private readonly Dictionary<Block, int> symbols = new(SameBlock.Instance);
    private readonly List<string> variableNames = [];

    // A full array gives way to a longer copy, so reading needs no lock.
    private volatile Block[] blocks = [];

    public int CharacterCount => characters.Length;

    public int VariableCount => variableNames.Count;

    /// <summary>The number of symbols in the problem, to which limits on growth are proportional.</summary>
    public int InputSize { get; set; }

    /// <summary>The problem's own equations, before they were cut at letters outside the alphabet.</summary>
    public List<SymbolEquation> Written { get; } = [];

    public bool HasBlocks => blocks.Length > 0;

    /// <summary>Whether any state has had an open block. Until then no rule needs to look for one.</summary>
    public bool HasOpenBlocks { get; private set; }

    /// <summary>Whether the search makes powers of unknown words. Some rules pay only there.</summary>
    public bool MakesPowers { get; set; }

    public Block this[int block] => blocks[Symbol.Index(block)];

    public int CodePoint(int character) => characters[character];

    /// <summary>The letter for a code point, or -1.</summary>
    public int CharacterOf(int codePoint) => Array.IndexOf(characters, codePoint);

    /// <summary>A variable past those of the problem is a root that a move has named.</summary>
    public string NameOf(int variable) =>
        Symbol.Index(variable) is var index && index < VariableCount ? variableNames[index] : $"R{index - VariableCount + 1}'";

    public int AddVariable(string name)
    {
        variableNames.Add(name);
        return Symbol.Variable(variableNames.Count - 1);
    }

    /// <summary>The block word^exponent, exactly as given.</summary>
    public int Power(ReadOnlySpan<int> word, Polynomial exponent)
    {
        lock (symbols)
        {
            if (symbols.GetAlternateLookup<BlockKey>().TryGetValue(new(word, exponent), out int known))
            {
                return known;
            }

            var block = new Block([.. word], exponent, this);
            if (symbols.Count == blocks.Length)
            {
                blocks = [.. blocks, .. new Block[Math.Max(blocks.Length, 8)]];
            }

            blocks[symbols.Count] = block;
            HasOpenBlocks |= block.IsOpen;
            return symbols[block] = Symbol.Block(symbols.Count);
        }
    }

    /// <summary>The number of letters in a word; a variable contributes the unknown for its length.</summary>
    public Polynomial Length(ReadOnlySpan<int> word)
    {
        var length = Polynomial.Zero;
        int letters = word.Length;
        for (int i = word.NextNonLetter(0); i < word.Length; i = word.NextNonLetter(i + 1))
        {
            letters--;
            length += Symbol.IsBlock(word[i]) ? this[word[i]].Length : Polynomial.Unknown(word[i]);
        }

        return length + letters;
    }

    /// <summary>How often a word has a letter, given how often each variable has it.</summary>
    public Polynomial CountIn(ReadOnlySpan<int> word, int letter, Func<int, Polynomial> inVariable)
    {
        var count = Polynomial.Of(word.Count(letter));
        for (int i = word.NextNonLetter(0); i < word.Length; i = word.NextNonLetter(i + 1))
        {
            var block = Symbol.IsBlock(word[i]) ? this[word[i]] : null;
            count += block is null ? inVariable(word[i]) : block.Exponent * CountIn(block.Base, letter, inVariable);
        }

        return count;
    }

    /// <summary>Whether it is a letter, or a block with neither parameters nor variables.</summary>
    public bool IsConstant(int symbol) =>
        Symbol.IsLetter(symbol) || (Symbol.IsBlock(symbol) && this[symbol] is { Parameters: [], IsOpen: false });

    public bool IsOpen(int symbol) => Symbol.IsBlock(symbol) && this[symbol].IsOpen;

    public bool HasOpen(ReadOnlySpan<int> word)
    {
        for (int i = HasOpenBlocks ? word.NextNonLetter(0) : word.Length; i < word.Length; i = word.NextNonLetter(i + 1))
        {
            if (IsOpen(word[i]))
            {
                return true;
            }
        }

        return false;
    }

    public bool HasOpen(SymbolEquation equation) => HasOpen(equation.Left) || HasOpen(equation.Right);

    /// <summary>Whether the symbol is the variable, or a block that has it.</summary>
    public bool Holds(int symbol, int variable) =>
        symbol == variable || (Symbol.IsBlock(symbol) && this[symbol].Variables.Contains(variable));

    /// <summary>Whether the variable occurs in the word, perhaps inside a block.</summary>
    public bool Mentions(ReadOnlySpan<int> word, int variable) => word.Contains(variable) || MentionsInBlock(word, variable);

    public bool Mentions(SymbolEquation equation, int variable) => Mentions(equation.Left, variable) || Mentions(equation.Right, variable);

    /// <summary>The letters of a word, inside blocks too. One may come more than once.</summary>
    public IEnumerable<int> LettersOf(IEnumerable<int> word) =>
        word.SelectMany(IEnumerable<int> (symbol) => Symbol.IsBlock(symbol) ? this[symbol].Counts.Keys : [symbol]).Where(Symbol.IsLetter);

    /// <summary>The variables of a word, inside blocks too. One may come more than once.</summary>
    public IEnumerable<int> VariablesOf(int[] word) =>
        word.SelectMany(symbol => Symbol.IsBlock(symbol) ? this[symbol].Variables : Symbol.IsVariable(symbol) ? [symbol] : []);

    /// <summary>Each variable of an equation once, as they first occur.</summary>
    public IEnumerable<int> VariablesOf(SymbolEquation equation) =>
        VariablesOf(Array.ConvertAll(equation.NonLetters, each => each.Symbol)).Distinct();

    /// <summary>How much more often the left side has the variable than the right side, inside blocks too.</summary>
    public Polynomial Excess(SymbolEquation equation, int variable) => Copies(equation.Left, variable) - Copies(equation.Right, variable);

    /// <summary>The word with another put for a variable, inside blocks too. A block whose base becomes empty goes.</summary>
    public ReadOnlyMemory<int> Substitute(ReadOnlyMemory<int> word, int variable, int[] value)
    {
        if (!MentionsInBlock(word.Span, variable))
        {
            return Symbol.Replace(word, variable, value);
        }

        var result = new List<int>(word.Length + value.Length);
        foreach (int symbol in word.Span)
        {
            if (symbol == variable)
            {
                result.AddRange(value);
            }
            else if (!Holds(symbol, variable))
            {
                result.Add(symbol);
            }
            else if (Substitute(this[symbol].Base.ToArray(), variable, value) is { IsEmpty: false } changed)
            {
                result.Add(Power(changed.Span, this[symbol].Exponent));
            }

            if (result.Count > Lowering.MaxSymbols)
            {
                throw Lowering.TooLong();
            }
        }

        return result.ToArray();
    }

    /// <summary>The word with a value put for a parameter, or null if the word does not have that parameter.</summary>
    public int[]? SetParameter(ReadOnlySpan<int> word, int parameter, Polynomial value)
    {
        int[]? result = null;
        for (int i = word.NextNonLetter(0); i < word.Length; i = word.NextNonLetter(i + 1))
        {
            if (Symbol.IsBlock(word[i]) && this[word[i]] is var block && block.Parameters.Contains(parameter))
            {
                result ??= [.. word];
                result[i] = Power(
                    SetParameter(block.Base, parameter, value) ?? block.Base,
                    block.Exponent.Substitute(parameter, value));
            }
        }

        return result;
    }

    /// <summary>The word that symbols spell, given the words of variables and fresh letters, and the parameters.</summary>
    public Word Spell(ReadOnlySpan<int> symbols, Func<int, Word> wordOf, Func<int, Integer> numberOf)
    {
        var parts = new List<Word>();
        while (!symbols.IsEmpty)
        {
            int run = 0;
            while (run < symbols.Length && (uint)symbols[run] < CharacterCount)
            {
                run++;
            }

            parts.Add(run > 0 ? Word.Of(Array.ConvertAll(symbols[..run].ToArray(), CodePoint))
                : Symbol.IsBlock(symbols[0])
                    ? Spell(this[symbols[0]].Base, wordOf, numberOf).Power((BigInteger)this[symbols[0]].Exponent.Evaluate(numberOf))
                : wordOf(symbols[0]));
            symbols = symbols[Math.Max(run, 1)..];
        }

        return Word.Concat(parts);
    }

    /// <summary>The letter at this end of a letter, or of a block if it is not empty; else <see cref="Symbol.None"/>.</summary>
    public int OuterLetter(int symbol, End end)
    {
        while (Symbol.IsBlock(symbol))
        {
            symbol = this[symbol].Base.At(end);
            if (Symbol.IsBlock(symbol) && !this[symbol].IsNonEmpty)
            {
                return Symbol.None;
            }
        }

        return Symbol.IsLetter(symbol) ? symbol : Symbol.None;
    }

    private Polynomial Copies(ReadOnlySpan<int> word, int variable)
    {
        var copies = Polynomial.Of(word.Count(variable));
        foreach (int symbol in word)
        {
            if (symbol != variable && Holds(symbol, variable))
            {
                copies += this[symbol].Exponent * Copies(this[symbol].Base, variable);
            }
        }

        return copies;
    }

    private bool MentionsInBlock(ReadOnlySpan<int> word, int variable)
    {
        for (int i = HasOpenBlocks ? word.NextNonLetter(0) : word.Length; i < word.Length; i = word.NextNonLetter(i + 1))
        {
            if (word[i] != variable && Holds(word[i], variable))
            {
                return true;
            }
        }

        return false;
    }

    private readonly ref struct BlockKey(ReadOnlySpan<int> word, Polynomial exponent)
    {
        public ReadOnlySpan<int> Word { get; } = word;

        public Polynomial Exponent => exponent;
    }

    private sealed class SameBlock : IEqualityComparer<Block>, IAlternateEqualityComparer<BlockKey, Block>
    {
        public static SameBlock Instance { get; } = new();

        public bool Equals(Block? one, Block? other) => Equals(new BlockKey(one!.Base, one.Exponent), other!);

        public bool Equals(BlockKey key, Block block) => key.Word.SequenceEqual(block.Base) && key.Exponent.Equals(block.Exponent);

        public int GetHashCode(Block block) => GetHashCode(new BlockKey(block.Base, block.Exponent));

        public int GetHashCode(BlockKey key)
        {
            int hash = key.Exponent.GetHashCode();
            foreach (int symbol in key.Word)
            {
                hash = (hash * 1_000_003) + symbol;
            }

            return hash;
        }

        public Block Create(BlockKey key) => throw new NotSupportedException();
    }
}
