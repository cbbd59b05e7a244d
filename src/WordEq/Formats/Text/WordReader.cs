using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads a word of the text format: constants, variables, brackets and powers. Depth takes no stack.</summary>
internal sealed class WordReader(TokenCursor tokens, TextVariables variables, SmallNames names, ExponentReader exponents, Budget budget)
{
    private readonly Dictionary<(TokenKind Kind, string Text), Term> constants = [];

    /// <summary>Is shown each constant and variable.</summary>
    public LetterWarnings? Warnings { get; init; }

    /// <summary>The first digits that were read as letters.</summary>
    public Token? DigitLetter { get; private set; }

    /// <summary>The constants so far, as they were written.</summary>
    public IEnumerable<(TokenKind Kind, string Text)> Constants => constants.Keys;

    public Term Read()
    {
        var open = new Stack<List<Term>>();
        for (List<Term> parts = []; ; budget.Spend(10))
        {
            var (before, token) = (tokens.Previous, tokens.Next);
            if (token.Kind is TokenKind.Letters or TokenKind.Digits or TokenKind.Quoted)
            {
                ReadConstant(parts);
                Warnings?.Note(before, token, tokens.Next);
            }
            else if (token.Kind == TokenKind.Variable)
            {
                parts.Add(variables.Word(tokens.Take()));
                Warnings?.Note(before, token, tokens.Next);
            }
            else if (parts.Count > 0 && tokens.Skip("*"))
            {
                if (!tokens.Next.StartsWord)
                {
                    throw tokens.ErrorAt(token.Start, Advice.Star);
                }
            }
            else if (token.Kind == TokenKind.Exponent && parts.Count > 0)
            {
                parts[^1] = tokens.Previous.Kind == TokenKind.Exponent ? throw tokens.Error("a power of a power needs parentheses")
                    : exponents.Power(parts[^1], tokens.Take());
            }
            else if (tokens.Skip("("))
            {
                open.Push(parts);
                parts = [];
            }
            else if (open.Count > 0 && tokens.Skip(")"))
            {
                open.Peek().Add(Term.Concat(parts));
                parts = open.Pop();
            }
            else if (!tokens.Skip("·"))
            {
                if (open.Count > 0)
                {
                    throw tokens.Unexpected();
                }

                return parts.Count > 0 ? Term.Concat(parts) : throw tokens.Expected("a word; the empty word is ε or \"\"");
            }
        }
    }

    private void ReadConstant(List<Term> parts)
    {
        var token = tokens.Take();
        DigitLetter ??= token.Kind == TokenKind.Digits ? token : null;
        if (names.Exist && token.Kind == TokenKind.Letters)
        {
            names.CheckLetters(token);
        }

        if (!constants.TryGetValue((token.Kind, token.Value), out var constant))
        {
            int[] letters = token.Letters();
            constants[(token.Kind, token.Value)] = constant = letters.Any(letter => letter > Term.MaxLetter)
                ? throw tokens.ErrorAt(token.Start, "letters run up to U+2FFFF")
                : Term.Constant(letters);
        }

        // In ab^2 the power belongs to b alone.
        bool isBareBase = tokens.Next.Kind == TokenKind.Exponent && token.Kind != TokenKind.Quoted;
        if (isBareBase && ((ConstantTerm)constant).Letters is [_, .., var last] all)
        {
            parts.AddRange(Term.Constant(all.AsSpan()[..^1]), Term.Constant(last));
        }
        else
        {
            parts.Add(constant);
        }
    }
}
