using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>The terms, sums and languages for those expressions that have one as they stand.</summary>
internal sealed class Translation(Budget budget)
{
    public Dictionary<Expression, Term> Words { get; } = [];

    public Dictionary<Expression, LinearSum> Sums { get; } = [];

    /// <summary>A regular expression's language, from the values of its arguments. Null if one of them is not known.</summary>
    public static Language? LanguageOf(Expression part, Func<Expression, object?> valueOf, Budget budget)
    {
        object?[] values = [.. part.Arguments.Select(valueOf)];
        var all = values.OfType<Language>();
        return values.Contains(null) ? null : (part.Operator, values) switch
        {
            ("re.none", _) => Language.None,
            ("re.all", _) => Language.All,
            ("re.allchar", _) => Language.AnyLetter,
            ("str.to_re", [Word word]) => Language.Constant(word.WrittenOut(budget)),
            ("re.range", [Word first, Word last]) =>
                first.Length.IsOne && last.Length.IsOne ? Language.Range(first[0], last[0]) : Language.None,
            ("re.++", _) => Language.Concat(all),
            ("re.union", _) => Language.Union(all),
            ("re.inter", _) => Language.Intersect(all),
            ("re.diff", _) => Language.Intersect(all.Select((each, index) => index == 0 ? each : each.Complement())),
            ("re.comp", [Language inner]) => inner.Complement(),
            ("re.*", [Language inner]) => inner.Repeat(0),
            ("re.+", [Language inner]) => inner.Repeat(1),
            ("re.opt", [Language inner]) => inner.Repeat(0, 1),
            ("re.^", [Language inner, BigInteger { Sign: >= 0 } count]) => inner.Repeat(count, count),
            ("re.loop", [Language inner, BigInteger { Sign: >= 0 } least]) => inner.Repeat(least),
            ("re.loop", [Language inner, BigInteger { Sign: >= 0 } least, BigInteger most]) => inner.Repeat(least, most),
            _ => null,
        };
    }

    public bool Knows(Expression part) => part.Language is not null || Words.ContainsKey(part) || Sums.ContainsKey(part);

    /// <summary>Translates an expression whose arguments have had their turn.</summary>
    public bool TryAdd(Expression part)
    {
        budget.Spend(20);
        var arguments = part.Arguments;
        if (!Array.TrueForAll(arguments, Knows))
        {
            return false;
        }

        return part.Sort switch
        {
            Sort.String => WordOf(part) is { } word && Words.TryAdd(part, word),
            Sort.Int => SumOf(part) is { } sum && Sums.TryAdd(part, sum),
            Sort.RegLan => (part.Language ??= LanguageOf(part, ConstantOf, budget)) is not null,
            _ => false,
        };
    }

    /// <summary>The word, number or language of a translated expression without variables; else null.</summary>
    public object? ConstantOf(Expression part) => part.Sort switch
    {
        Sort.String => Words[part] is ConstantTerm constant ? Word.FromLetters(constant.Letters.AsMemory())
            : Term.BottomUp([Words[part]]).Any(each => each is VariableTerm) ? null : new Model([]).Evaluate(Words[part]),
        Sort.Int => Sums[part].IsConstant ? Sums[part].Constant : null,
        _ => part.Language,
    };

    /// <summary>The constraint that a relation holds, or does not, between two translated arguments; null if there is none.</summary>
    public Constraint? Relate(string name, Expression left, Expression right, bool holds)
    {
        var relation = name == "distinct" ? Relation.NotEqual : Relations.Parse(name);
        relation = holds ? relation : relation?.Negated();
        return !Knows(left) || !Knows(right) ? null : (left.Sort, relation) switch
        {
            (Sort.Int, { } comparison) => new LinearConstraint(Sums[left], comparison, Sums[right]),
            (Sort.String, Relation.Equal) => new Equation(Words[left], Words[right]),
            (Sort.String, Relation.NotEqual) => new Disequality(Words[left], Words[right]),
            _ when name == "str.in_re" => new Membership(Words[left], holds ? right.Language! : right.Language!.Complement()),
            _ => null,
        };
    }

    private Term? WordOf(Expression part) => part.Operator switch
    {
        Expression.Literal => Term.Constant(part.Letters),
        Expression.Variable => Term.Variable(part.Name),
        "str.++" => Term.Concat(part.Arguments.Select(each => Words[each])),
        _ => null,
    };

    private LinearSum? SumOf(Expression part)
    {
        var sums = part.Arguments.Select(each => Sums[each]);
        return part.Operator switch
        {
            Expression.Literal => LinearSum.Of(part.Number),
            Expression.Variable => LinearSum.Variable(part.Name),
            "str.len" => LinearSum.LengthOf(Words[part.Arguments[0]]),
            "-" when part.Arguments.Length == 1 => BigInteger.MinusOne * sums.First(),
            "-" => sums.Aggregate((left, right) => left - right),
            "+" => sums.Aggregate((left, right) => left + right),
            "*" when sums.Count(each => !each.IsConstant) <= 1 =>
                sums.Aggregate((left, right) => left.IsConstant ? left.Constant * right : right.Constant * left),
            _ => null,
        };
    }
}
