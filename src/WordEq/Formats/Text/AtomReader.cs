using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Reads one constraint of the text format: a membership, or a chain of words or of sums.</summary>
internal sealed class AtomReader(
    SourceText source, TokenCursor tokens, TextVariables variables, SmallNames names, WordReader words, Budget budget)
{
    private const string ImplicationHint = "'=>' means 'implies' and takes whole constraints; 'at least' is '>='";

    private readonly SumReader sums = new(tokens, variables, names, words, budget);

    public Constraint Read()
    {
        if (tokens.ConstraintHas(token => token.Kind == TokenKind.Membership))
        {
            return ReadMembership();
        }

        if (tokens.ConstraintHas(IsArithmetic) || (names.Exist && HasOnlyNumbers()))
        {
            RefuseSignsOnWords();
            return ReadChain(sums.Read, (left, relation, right) => (Constraint)NodeFactory.Apply(relation.ToOperator(), [left, right]));
        }

        if (names.Exist && LooksLikeNumbers())
        {
            throw tokens.Error("this could be about numbers or letters; declare each number, as in m ≥ 0, or put the letters in quotes");
        }

        return ReadChain(words.Read, (left, relation, right) =>
            relation == Relation.Equal ? new Equation(left, right) : new Disequality(left, right));
    }

    private bool IsArithmetic(Token token) => token.Kind switch
    {
        TokenKind.Mark => token.Value is "|" or "+" or "-",
        TokenKind.Relation => token.Value is not ("=" or "!="),
        _ => token.Kind == TokenKind.Variable && variables.Has(token.Value, Sort.Number),
    };

    /// <summary>Signs that are arithmetic here, and something else between words in other notations.</summary>
    private void RefuseSignsOnWords()
    {
        int bars = 0;
        bool isOpenAtRelation = tokens.ConstraintHas(token =>
        {
            bars += token.IsMark("|") ? 1 : 0;
            return token.Kind == TokenKind.Relation && bars % 2 == 1;
        });
        if (isOpenAtRelation || bars % 2 == 1)
        {
            throw tokens.Error("a '|' has no partner; bars enclose a length, and words are joined by writing them side by side");
        }

        if (bars == 0 && tokens.ConstraintHas(IsWordVariable) && tokens.ConstraintHas(token => token.IsMark("+") || token.IsMark("-")))
        {
            throw tokens.Error("'+' and '-' are for numbers, such as the length |X| or an N declared with @int N; "
                + $"words are joined by writing them side by side, a repetition is X in /a+/, and {Advice.NoMaps}");
        }
    }

    private bool IsWordVariable(Token token) => token.Kind == TokenKind.Variable && !variables.Has(token.Value, Sort.Number);

    /// <summary>As in n = 2m, which would otherwise be an equation of constants.</summary>
    private bool HasOnlyNumbers() =>
        tokens.ConstraintHas(names.IsNumber) && !tokens.ConstraintHas(IsOfAWord);

    /// <summary>As in n = 2m or m = 1, where m is in no exponent.</summary>
    private bool LooksLikeNumbers() => tokens.ConstraintHas(token => names.IsNumber(token) || token.Kind == TokenKind.Digits)
        && !tokens.ConstraintHas(token => token.Kind is TokenKind.Variable or TokenKind.Quoted or TokenKind.Exponent);

    private bool IsOfAWord(Token token) =>
        token.Kind is TokenKind.Variable or TokenKind.Quoted || (token.Kind == TokenKind.Letters && !names.IsNumber(token));

    private Membership ReadMembership()
    {
        var word = words.Read();
        var sign = tokens.Next.Kind == TokenKind.Membership ? tokens.Take() : throw tokens.Expected("'in'");
        var regex = tokens.Next.Kind == TokenKind.Regex ? tokens.Take() : throw tokens.Expected("a regular expression between slashes");
        var language = regex.Set ?? new RegexReader(source, regex.Start + 1, regex.End - 1).Read();
        return new(word, sign.Value == "in" ? language : language.Complement());
    }

    private Constraint ReadChain<T>(Func<T> readSide, Func<T, Relation, T, Constraint> relate)
    {
        var before = tokens.Previous;
        var left = readSide();
        if (tokens.Next.Kind != TokenKind.Relation)
        {
            throw MissingRelation(before, left as VariableTerm);
        }

        var links = new List<Constraint>();
        while (tokens.Next.Kind == TokenKind.Relation)
        {
            var relation = RelationSpelling.Parse(tokens.Take().Value)!.Value;
            var right = readSide();
            links.Add(relate(left, relation, right));
            left = right;
        }

        return links is [var only] ? only : Constraint.All(links);
    }

    private InputException MissingRelation(Token before, VariableTerm? loneVariable)
    {
        if (tokens.Next.Kind is not (TokenKind.Stop or TokenKind.Connective or TokenKind.Close))
        {
            return tokens.Unexpected();
        }

        if (loneVariable is not null)
        {
            return tokens.Error($"expected '='; if it is true or false, declare it first with @bool {AtomWriter.Name(loneVariable.Name)}");
        }

        if (tokens.Next.IsConnective("=>"))
        {
            return tokens.Error(ImplicationHint);
        }

        return before.IsConnective("=>") ? source.Error(before.Start, ImplicationHint) : tokens.Expected("'='");
    }
}
