using System.Globalization;
using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>Reads the text format; docs/formats.md describes it.</summary>
internal sealed class TextParser(SourceText source, ReadOptions options, Budget budget)
{
    // Sums are read by recursion. Nobody writes deeper ones by hand.
    private const int MaxSumDepth = 200;

    // A power in a sum is worked out; this bounds its digits.
    private const int MaxNumberBits = 1 << 20;

    private readonly TextLexer lexer = new(source, options);
    private readonly List<Constraint> constraints = [];
    private readonly OrderedDictionary<string, Term> variables = [];
    private readonly Dictionary<(TokenKind, string), Term> constants = [];
    private readonly List<string> integers = [];
    private List<Token> tokens = [];
    private int at;
    private Token? digitLetter;
    private int[]? alphabet;
    private bool nonEmpty;

    private Token Next => tokens[at];

    public Problem Parse()
    {
        bool isEmpty = true;
        while (!lexer.AtEnd)
        {
            (tokens, at) = (lexer.ReadConstraint(), 0);
            isEmpty &= tokens.Count == 1;
            if (Next.Kind == TokenKind.Directive)
            {
                ReadDirective();
            }
            else if (tokens.Exists(token => token.Kind == TokenKind.Membership))
            {
                ReadMembership();
            }
            else if (tokens.Exists(IsArithmetic))
            {
                ReadChain(() => ReadSum(0), (left, relation, right) =>
                    new LinearConstraint(left, RelationSpelling.Parse(relation.Value)!.Value, right));
            }
            else if (Next.Kind != TokenKind.Stop)
            {
                ReadChain(ReadWord, (left, relation, right) =>
                    relation.Value == "=" ? new Equation(left, right) : new Disequality(left, right));
            }

            if (Next.Kind != TokenKind.Stop)
            {
                throw Error($"unexpected '{source.Text[Next.Start]}'");
            }
        }

        if (isEmpty)
        {
            throw source.Error(0, "there is no constraint; write one such as aX = Xa");
        }

        CheckForSlips();
        return new Problem(constraints, variables.Keys, integers).WithAlphabet(alphabet).WithNonEmpty(nonEmpty);
    }

    private bool IsArithmetic(Token token) => token.Kind switch
    {
        TokenKind.Mark => token.Value is "|" or "+" or "-",
        TokenKind.Relation => token.Value is not ("=" or "!="),
        _ => token.Kind == TokenKind.Variable && integers.Contains(token.Value),
    };

    private InputException Error(string message) => source.Error(Next.Start, message);

    private bool Skip(string mark)
    {
        bool found = Next.Kind == TokenKind.Mark && Next.Value == mark;
        at += found ? 1 : 0;
        return found;
    }

    private void CheckForSlips()
    {
        if (lexer.NumberedName is { } name && digitLetter is { } digit)
        {
            throw source.Error(
                name.Start,
                $"'{name.Value}' is ambiguous, because the digit {digit.Value[0]} is also a letter here; write "
                + $"'{name.Value[0]}_{name.Value[1..]}' for one variable, or '{name.Value[0]} {name.Value[1..]}' for a variable and letters");
        }

        if (variables.Count == 0 && options.Variables is null
            && constants.Keys.Any(constant => constant.Item1 == TokenKind.Letters && constant.Item2.AsSpan().ContainsAny("xyz")))
        {
            options.Warning?.Invoke(source.Warning(0, "there are no variables: only capitals are, unless you name them with --vars x,y,z"));
        }

        if (variables.Keys.FirstOrDefault(each => each is [_, '_', ..] && variables.ContainsKey(each.Remove(1, 1))) is { } indexed)
        {
            options.Warning?.Invoke(source.Warning(0, $"{indexed} and {indexed.Remove(1, 1)} are different variables"));
        }
    }

    private void ReadDirective()
    {
        var directive = tokens[at++];
        switch (directive.Value)
        {
            case "nonempty":
                nonEmpty = true;
                break;
            case "alphabet":
                alphabet = Next.Kind is TokenKind.Letters or TokenKind.Digits or TokenKind.Quoted
                    ? LettersOf(tokens[at++])
                    : throw Error("expected the letters, in quotes");
                break;
            case "vars":
                while (Next.Kind == TokenKind.Variable)
                {
                    ReadVariable();
                }

                break;
            case "int":
                for (; Next.Kind == TokenKind.Variable; at++)
                {
                    integers.Add(variables.ContainsKey(Next.Value) ? throw Error($"{Next.Value} is already a word") : Next.Value);
                }

                break;
            default:
                throw source.Error(directive.Start, "expected @alphabet, @int, @nonempty or @vars");
        }
    }

    private void ReadMembership()
    {
        var word = ReadWord();
        bool isNegated = Next.Kind == TokenKind.Membership ? tokens[at++].Value != "in" : throw Error("expected 'in'");
        var regex = Next.Kind == TokenKind.Regex ? tokens[at++] : throw Error("expected a regular expression between slashes");
        var language = new RegexReader(source, regex.Start + 1, regex.Start + 1 + regex.Value.Length).Read();
        constraints.Add(new Membership(word, isNegated ? language.Complement() : language));
    }

    private void ReadChain<T>(Func<T> readSide, Func<T, Token, T, Constraint> relate)
    {
        var left = readSide();
        if (Next.Kind != TokenKind.Relation)
        {
            throw Error(Next.Kind == TokenKind.Stop ? "expected '='" : $"unexpected '{source.Text[Next.Start]}'");
        }

        while (Next.Kind == TokenKind.Relation)
        {
            var relation = tokens[at++];
            var right = readSide();
            constraints.Add(relate(left, relation, right));
            left = right;
        }
    }

    private Term ReadWord()
    {
        var open = new Stack<(List<Term> Parts, int Start)>();
        for (List<Term> parts = []; ; budget.Spend(10))
        {
            var token = Next;
            if (token.Kind is TokenKind.Letters or TokenKind.Digits or TokenKind.Quoted)
            {
                ReadConstant(parts);
            }
            else if (token.Kind == TokenKind.Variable)
            {
                parts.Add(ReadVariable());
            }
            else if (token.Kind == TokenKind.Exponent && parts.Count > 0)
            {
                parts[^1] = tokens[at - 1].Kind == TokenKind.Exponent ? throw Error("a power of a power needs parentheses")
                    : parts[^1].Power(BigInteger.Parse(tokens[at++].Value, CultureInfo.InvariantCulture));
            }
            else if (Skip("("))
            {
                open.Push((parts, token.Start));
                parts = [];
            }
            else if (open.Count > 0 && Skip(")"))
            {
                open.Peek().Parts.Add(Term.Concat(parts));
                parts = open.Pop().Parts;
            }
            else if (!Skip("·"))
            {
                return open.Count > 0 ? throw source.Error(open.Peek().Start, "this ( is not closed")
                    : parts.Count == 0 ? throw Error("expected a word; the empty word is ε or \"\"")
                    : Term.Concat(parts);
            }
        }
    }

    private void ReadConstant(List<Term> parts)
    {
        var token = tokens[at++];
        digitLetter ??= token.Kind == TokenKind.Digits ? token : null;
        if (!constants.TryGetValue((token.Kind, token.Value), out var constant))
        {
            int[] letters = LettersOf(token);
            constants[(token.Kind, token.Value)] = constant = letters.Any(letter => letter > Term.MaxLetter)
                ? throw source.Error(token.Start, "letters run up to U+2FFFF")
                : Term.Constant(letters);
        }

        // In ab^2 the power belongs to b alone.
        if (Next.Kind == TokenKind.Exponent && token.Kind != TokenKind.Quoted && ((ConstantTerm)constant).Letters is [_, .., var last] all)
        {
            parts.AddRange(Term.Constant(all.AsSpan()[..^1]), Term.Constant(last));
        }
        else
        {
            parts.Add(constant);
        }
    }

    private static int[] LettersOf(Token token) =>
        token.Kind == TokenKind.Quoted ? Quoting.Unescape(token.Value) : CodePoints.Of(token.Value);

    private Term ReadVariable()
    {
        if (!variables.TryGetValue(Next.Value, out var variable))
        {
            variables[Next.Value] = variable = integers.Contains(Next.Value)
                ? throw Error($"{Next.Value} is an integer, not a word")
                : Term.Variable(Next.Value);
        }

        at++;
        return variable;
    }

    private LinearSum ReadSum(int depth)
    {
        LinearSum sum = 0;
        for (bool first = true; ; first = false)
        {
            bool minus = Skip("-");
            if (!minus && !Skip("+") && !first)
            {
                return sum;
            }

            var product = ReadFactor(depth);
            while (Skip("*") || Skip("·") || Next is { Kind: TokenKind.Variable } or { Kind: TokenKind.Mark, Value: "|" or "(" })
            {
                int start = Next.Start;
                var factor = ReadFactor(depth);
                product = product.IsConstant ? product.Constant * factor
                    : factor.IsConstant ? factor.Constant * product
                    : throw source.Error(start, "products of lengths are not supported", isUnsupported: true);
            }

            sum = minus ? sum - product : sum + product;
        }
    }

    private LinearSum ReadFactor(int depth)
    {
        budget.Spend(100);
        if (Next.Kind == TokenKind.Digits)
        {
            var number = BigInteger.Parse(tokens[at++].Value, CultureInfo.InvariantCulture);
            return LinearSum.Of(Next.Kind != TokenKind.Exponent ? number
                : int.TryParse(Next.Value, CultureInfo.InvariantCulture, out int exponent)
                && number.GetBitLength() * exponent <= MaxNumberBits
                    ? BigInteger.Pow(number, int.Parse(tokens[at++].Value, CultureInfo.InvariantCulture))
                    : throw Error($"this number is past the limit of {MaxNumberBits} bits"));
        }

        if (Next.Kind == TokenKind.Variable)
        {
            return integers.Contains(Next.Value) ? LinearSum.Variable(tokens[at++].Value)
                : throw Error($"{Next.Value} is a word; its length is |{Next.Value}|");
        }

        string close = Skip("|") ? "|" : Skip("(") ? ")" : throw Error("expected a number or a length such as |X|");
        var inner = close == "|" ? LinearSum.LengthOf(ReadWord())
            : depth < MaxSumDepth ? ReadSum(depth + 1)
            : throw Error($"sums are nested deeper than the limit of {MaxSumDepth}");
        return Skip(close) ? inner : throw Error($"expected '{close}'");
    }
}
