namespace WordEq.Formats;

/// <summary>
/// The names that look like letters: exponents such as n, and the words of a "for any" clause. A text may use one before it says what
/// it is, so they are collected before anything is read.
/// </summary>
internal sealed class SmallNames(SourceText source, TextVariables variables, Action<string>? warn)
{
    private readonly OrderedDictionary<string, Token> numbers = [];
    private readonly HashSet<string> taken = [];
    private readonly HashSet<string> warned = [];
    private readonly HashSet<string> words = [];

    // The variable for each name of a clause, in the current lines that "or" joins.
    private readonly Dictionary<string, string> bound = [];

    /// <summary>Whether the text has an unknown exponent or a "for any" clause.</summary>
    public bool Exist { get; private set; }

    /// <summary>The names that are natural numbers.</summary>
    public IEnumerable<string> Numbers => numbers.Keys;

    /// <summary>A quick test that spares most texts the collecting. True proves nothing.</summary>
    public static bool MayBeIn(string text)
    {
        for (int caret = text.IndexOf('^'); caret >= 0; caret = text.IndexOf('^', caret + 1))
        {
            if (!TextLexer.HasNumberAfter(text, caret))
            {
                return true;
            }
        }

        return text.Contains(QuantifierClause.Opening, StringComparison.Ordinal);
    }

    public bool IsNumber(Token token) => token.Kind == TokenKind.Letters && numbers.ContainsKey(token.Value);

    /// <summary>Whether it is the name of a number, or of a word in some clause.</summary>
    public bool IsName(string letter) => numbers.ContainsKey(letter) || words.Contains(letter);

    /// <summary>Whether the variable is that of a clause.</summary>
    public bool IsQuantified(string variable) => words.Contains(variable.TrimEnd('\''));

    public void Collect(List<List<Token>> statements)
    {
        foreach (var token in statements.SelectMany(statement => statement))
        {
            Exist |= token.Inner is not null;
            foreach (var name in token.Inner ?? [token])
            {
                if (token.Kind == TokenKind.Quantifier)
                {
                    words.Add(name.Value);
                }
                else if (name.Kind == TokenKind.Variable)
                {
                    taken.Add(name.Value);
                }
                else if (name.Kind == TokenKind.Letters && token.Kind == TokenKind.Exponent)
                {
                    numbers.TryAdd(name.Value, name);
                }
            }
        }

        foreach (var name in statements.Select(BoundedName).OfType<Token>())
        {
            if (numbers.Count > 0)
            {
                numbers.TryAdd(name.Value, name);
            }
        }

        foreach (var name in numbers.Values)
        {
            variables.Declare(name, Sort.Number);
        }

        if (numbers.Count == 1 && numbers.TryGetValue("r", out var reversal) && !statements.Exists(each => each.Exists(IsNumber)))
        {
            warn?.Invoke(source.Warning(reversal.Start, $"r is read as an unknown exponent, as r ≥ 0 would confirm; {Advice.NoMaps}"));
        }
    }

    /// <summary>The lines that follow are not joined to the earlier ones, so their words are other variables.</summary>
    public void EndAlternatives() => bound.Clear();

    /// <summary>The variable for a name in a clause.</summary>
    public Token VariableFor(Token name)
    {
        if (numbers.ContainsKey(name.Value))
        {
            throw source.Error(name.Start, $"{name.Value} is an exponent, not a word");
        }

        for (string candidate = name.Value; !bound.ContainsKey(name.Value); candidate += '\'')
        {
            if (taken.Add(candidate))
            {
                bound[name.Value] = candidate;
            }
        }

        return name with { Value = bound[name.Value] };
    }

    /// <summary>The statement with one token for each number such as k1, and with variables for the words of its line.</summary>
    public List<Token> Resolve(List<Token> statement, HashSet<string> wordsOfLine)
    {
        var resolved = new List<Token>();
        for (int i = 0; i < statement.Count; i++)
        {
            var token = statement[i];
            if (token.Kind == TokenKind.Variable && wordsOfLine.Contains(token.Value))
            {
                resolved.Add(VariableFor(token));
                continue;
            }

            if (token.Kind != TokenKind.Letters)
            {
                resolved.Add(token);
                continue;
            }

            var numbered = Numbered(token, statement[i + 1]);
            if (numbers.ContainsKey(numbered.Value) || wordsOfLine.Contains(numbered.Value[(token.Value.Length - 1)..]))
            {
                i += numbered == token ? 0 : 1;
                token = numbered;
            }

            resolved.AddRange(CutAtWords(token, wordsOfLine));
        }

        return resolved;
    }

    /// <summary>Warns, once for each name, where letters without quotes spell it.</summary>
    public void CheckLetters(Token letters)
    {
        foreach (string name in numbers.Keys.Concat(words))
        {
            if (letters.Value.IndexOf(name, StringComparison.Ordinal) is >= 0 and int offset && warned.Add(name))
            {
                string other = numbers.ContainsKey(name) ? "a number in exponents and sums" : "a word on the line of its 'for any'";
                string message = $"'{name}' is read as a constant here, though it is {other}; for the constant write \"{name}\" in quotes";
                warn?.Invoke(source.Warning(letters.Start + offset, message));
            }
        }
    }

    /// <summary>The letters with the digits that touch them, if any.</summary>
    private static Token Numbered(Token letters, Token next) => next.Kind == TokenKind.Digits && next.Start == letters.End
        ? letters with { Value = letters.Value + next.Value, End = next.End }
        : letters;

    /// <summary>The name in a statement such as k ≥ 0.</summary>
    private static Token? BoundedName(List<Token> statement)
    {
        if (statement is not [{ Kind: TokenKind.Letters, Value.Length: 1 } letter, .., { Value: ">=" } sign, { Kind: TokenKind.Digits }, _])
        {
            return null;
        }

        var name = Numbered(letter, statement[1]);
        return sign.Kind == TokenKind.Relation && statement.Count == (name == letter ? 4 : 5) ? name : null;
    }

    private IEnumerable<Token> CutAtWords(Token letters, HashSet<string> wordsOfLine)
    {
        string text = letters.Value;
        int done = 0;
        for (int start = 0, stop; start < text.Length && wordsOfLine.Count > 0; start = stop)
        {
            stop = start + 1 < text.Length && char.IsAsciiDigit(text[start + 1]) ? text.Length : start + 1;
            if (!wordsOfLine.Contains(text[start..stop]))
            {
                continue;
            }

            if (start > done)
            {
                yield return Part(done, start);
            }

            yield return VariableFor(Part(start, stop) with { Kind = TokenKind.Variable });
            done = stop;
        }

        if (done < text.Length)
        {
            yield return Part(done, text.Length);
        }

        Token Part(int start, int stop) => new(TokenKind.Letters, text[start..stop], letters.Start + start, letters.Start + stop)
        {
            FollowsLineEnd = letters.FollowsLineEnd && start == 0,
        };
    }
}
