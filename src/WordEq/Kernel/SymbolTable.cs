using System.Numerics;
using System.Runtime.InteropServices;
using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>The characters, variables and blocks of one problem. Equal blocks are the same symbol.</summary>
/// <param name="characters">The code point of each letter that is a character.</param>
internal sealed class SymbolTable(int[] characters)
{
    private readonly List<Block> blocks = [];
    private readonly Dictionary<BlockKey, int> symbols = [];
    private readonly List<string> variableNames = [];

    public int CharacterCount => characters.Length;

    public int VariableCount => variableNames.Count;

    /// <summary>The number of symbols in the problem, to which limits on growth are proportional.</summary>
    public int InputSize { get; set; }

    /// <summary>The problem's own equations, before they were cut at letters outside the alphabet.</summary>
    public List<SymbolEquation> Written { get; } = [];

    public Block this[int block] => blocks[Symbol.Index(block)];

    public int CodePoint(int character) => characters[character];

    /// <summary>The letter for a code point, or -1.</summary>
    public int CharacterOf(int codePoint) => Array.IndexOf(characters, codePoint);

    public string NameOf(int variable) => variableNames[Symbol.Index(variable)];

    public int AddVariable(string name)
    {
        variableNames.Add(name);
        return Symbol.Variable(variableNames.Count - 1);
    }

    /// <summary>The block word^exponent, exactly as given.</summary>
    public int Power(ReadOnlySpan<int> word, Polynomial exponent)
    {
        var key = new BlockKey([.. word], exponent);
        if (!symbols.TryGetValue(key, out int symbol))
        {
            symbols[key] = symbol = Symbol.Block(blocks.Count);
            blocks.Add(new Block(key.Word, exponent, this));
        }

        return symbol;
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

    private readonly record struct BlockKey(int[] Word, Polynomial Exponent)
    {
        public bool Equals(BlockKey other) => Word.AsSpan().SequenceEqual(other.Word) && Exponent.Equals(other.Exponent);

        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(Word.AsSpan()));
            hash.Add(Exponent);
            return hash.ToHashCode();
        }
    }
}
