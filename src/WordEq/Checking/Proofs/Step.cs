using System.Globalization;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>A line of a proof, read argument by argument. Every name must already have a meaning in the case.</summary>
internal sealed class Step(string line, Case context)
{
    // Words are read by recursion.
    private const int MaxDepth = 64;

    private readonly string[] tokens = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
    private int at;

    public bool HasMore => at < tokens.Length;

    /// <summary>Whether the next argument is the name of a restriction.</summary>
    public bool NamesRestriction => HasMore && tokens[at][0] == 'R';

    public string Token() => HasMore ? tokens[at++] : throw new RejectedException("the line ends too early");

    public string OneOf(params string[] choices) =>
        Token() is var token && choices.Contains(token) ? token : throw new RejectedException($"expected {string.Join(" or ", choices)}");

    public int Number(int limit = int.MaxValue) => Parse(Token(), limit);

    public int Equation() => Number(context.Equations.Count);

    public int Restriction() => Numbered('R', context.Restrictions.Count);

    public int Difference() => Numbered('D', context.Differences.Count);

    public int Tally() => Numbered('T', context.Tallies.Count);

    public int Side() => Number(2);

    /// <summary>Whether the end is the last one.</summary>
    public bool End() => OneOf("first", "last") == "last";

    /// <summary>A sum over parameters and lengths, and within a certificate also over counts.</summary>
    public Sum Sum(bool allowsCounts = false) => Checked(Checking.Sum.Parse(Token()), allowsLengths: true, allowsCounts);

    /// <summary>A sum over parameters alone.</summary>
    public Sum Parametric() => Checked(Checking.Sum.Parse(Token()), allowsLengths: false);

    public Fact Fact(bool allowsCounts = false) => new(OneOf("zero", "natural", "nonzero"), Sum(allowsCounts));

    public int Symbol(string token) => token switch
    {
        ['X', .. var number] => Symbols.Variable(Parse(number, context.Variables)),
        ['@', .. var number] => Symbols.FirstFresh + Parse(number, context.NextLetter - Symbols.FirstFresh),
        _ => Parse(token, Symbols.FirstFresh),
    };

    public int[] Word()
    {
        OneOf("[");
        var (word, exponent) = WordAndExponent(0);
        Unless(exponent is null, "a word has no exponent");
        return word;
    }

    public int Variable() =>
        Word() is [int symbol] && Symbols.IsVariable(symbol) ? symbol : throw new RejectedException("expected one variable");

    public int[] Letters() =>
        Word() is var word && word.All(symbol => symbol >= 0) ? word : throw new RejectedException("expected letters");

    public int[] Characters() => Letters() is var word && word.All(letter => letter < Symbols.FirstFresh)
        ? word
        : throw new RejectedException("expected characters");

    public int Letter() => Letters() is [int letter] ? letter : throw new RejectedException("expected one letter");

    public List<string> Rest() => Rest(Token);

    /// <summary>Reads items up to the end of the line.</summary>
    public List<T> Rest<T>(Func<T> read)
    {
        var items = new List<T>();
        while (HasMore)
        {
            items.Add(read());
        }

        return items;
    }

    private static int Parse(string token, int limit) => int.TryParse(token, NumberStyles.None, null, out int number) && number < limit
        ? number
        : throw new RejectedException($"{Quote(token)} is not a number below {limit}");

    private int Numbered(char kind, int limit) =>
        Token() is var name && name[0] == kind ? Parse(name[1..], limit) : throw new RejectedException($"expected {kind} and a number");

    private Sum Checked(Sum sum, bool allowsLengths, bool allowsCounts = false)
    {
        Unless(
            sum.Unknowns.All(name => name is ['n', .. var number] ? name == $"n{Parse(number, context.Parameters)}"
                : name is ['|', .. var variable, '|'] ? allowsLengths && variable.StartsWith('X') && name == Case.LengthOf(Symbol(variable))
                : allowsCounts && name.Contains('#')),
            "a sum has an unknown that may not stand there");
        return sum;
    }

    private (int[] Word, Sum? Exponent) WordAndExponent(int depth)
    {
        Unless(depth <= MaxDepth, "blocks are nested too deeply");
        var word = new List<int>();
        for (string token = Token(); ; token = Token())
        {
            if (token.StartsWith(']'))
            {
                return ([.. word], token is [']', '^', .. var exponent] ? Checked(Checking.Sum.Parse(exponent), allowsLengths: false)
                    : token == "]" ? null
                    : throw new RejectedException("expected ] or ]^"));
            }

            word.Add(token != "[" ? Symbol(token)
                : WordAndExponent(depth + 1) is (var inner, { IsNatural: true } times) ? context.Symbols.Block(inner, times)
                : throw new RejectedException("a block needs an exponent with no negative coefficient"));
        }
    }
}
