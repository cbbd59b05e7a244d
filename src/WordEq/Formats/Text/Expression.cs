namespace WordEq.Formats;

/// <summary>A regular expression that is simplified as it is put together. Two are the same if their texts are.</summary>
internal sealed class Expression
{
    private readonly Kind kind;
    private readonly Expression[] parts;

    private Expression(Kind kind, string text, params Expression[] parts) => (this.kind, Text, this.parts) = (kind, text, parts);

    private enum Kind
    {
        Choice,
        Sequence,
        Star,
        Plus,
        Optional,
        Letter,
    }

    public static Expression EmptyWord { get; } = new(Kind.Sequence, "");

    /// <summary>As <see cref="RegexReader"/> reads it.</summary>
    public string Text { get; }

    /// <summary>The text, in parentheses unless it is one letter.</summary>
    public string Atom => kind == Kind.Letter ? Text : $"({Text})";

    private Expression[] Factors => kind == Kind.Sequence ? parts : [this];

    private Expression[] Alternatives => kind == Kind.Choice ? parts : [this];

    /// <summary>One letter of these ranges, which ascend.</summary>
    public static Expression Letter(IEnumerable<(int First, int Last)> ranges)
    {
        List<(int First, int Last)> inside = [], outside = [];
        int next = 0;
        foreach (var (first, last) in ranges)
        {
            if (first == next && inside.Count > 0)
            {
                inside[^1] = (inside[^1].First, last);
            }
            else
            {
                inside.Add((first, last));
                outside.AddRange(first > next ? [(next, first - 1)] : []);
            }

            next = last + 1;
        }

        return new(Kind.Letter, inside switch
        {
            [(0, Term.MaxLetter)] => ".",
            [var (first, last)] when first == last => RegexWriter.Escaped(first),
            [.., (_, Term.MaxLetter)] => $"[^{Set(outside)}]",
            _ => $"[{Set(inside)}]",
        });

        static string Set(List<(int First, int Last)> ranges) => string.Concat(ranges.Select(range =>
            RegexWriter.Escaped(range.First) + (range.Last - range.First > 1 ? "-" : "")
                + (range.Last > range.First ? RegexWriter.Escaped(range.Last) : "")));
    }

    /// <summary>One after another, with r+ for r r* and for r* r.</summary>
    public static Expression Sequence(params IEnumerable<Expression> all)
    {
        List<Expression> factors = [.. all.SelectMany(each => each.Factors)];
        for (int place = 0; place < factors.Count; place++)
        {
            var once = factors[place].kind == Kind.Star ? factors[place].parts[0] : null;
            int count = once?.Factors.Length ?? 0;
            int start = once is null ? -1 : Has(place - count, once) ? place - count : Has(place + 1, once) ? place : -1;
            if (start >= 0)
            {
                factors.RemoveRange(start, count);
                factors[place = start] = Repeated(Kind.Plus, "+", once!);
            }
        }

        return factors is [var only] ? only
            : new(Kind.Sequence, string.Concat(factors.Select(each => each.kind == Kind.Choice ? each.Atom : each.Text)), [.. factors]);

        bool Has(int start, Expression wanted) =>
            start >= 0 && Common(factors.Skip(start), wanted.Factors) == wanted.Factors.Length;
    }

    /// <summary>Either, with what both have at an end written once.</summary>
    public Expression Or(Expression other)
    {
        int prefix = Common(Factors, other.Factors);
        int suffix = Common(Factors.Skip(prefix).Reverse(), other.Factors.Skip(prefix).Reverse());
        if (prefix + suffix > 0)
        {
            var middle = Sequence(Factors[prefix..^suffix]).Or(Sequence(other.Factors[prefix..^suffix]));
            return Sequence([.. Factors[..prefix], middle, .. Factors[^suffix..]]);
        }

        if (Text == "" || other.Text == "")
        {
            return (Text == "" ? other : this).Optional();
        }

        if (kind == Kind.Optional || other.kind == Kind.Optional)
        {
            return (kind == Kind.Optional ? parts[0].Or(other) : Or(other.parts[0])).Optional();
        }

        Expression[] alternatives = [.. Alternatives.Concat(other.Alternatives).DistinctBy(each => each.Text)];
        return new(Kind.Choice, string.Join('|', alternatives.Select(each => each.Text)), alternatives);
    }

    public Expression Star() => kind is Kind.Star or Kind.Plus or Kind.Optional ? parts[0].Star() : Repeated(Kind.Star, "*", this);

    private static int Common(IEnumerable<Expression> one, IEnumerable<Expression> other) =>
        one.Zip(other).TakeWhile(pair => pair.First.Text == pair.Second.Text).Count();

    private static Expression Repeated(Kind kind, string sign, Expression once) => new(kind, once.Atom + sign, once);

    private Expression Optional() => kind switch
    {
        Kind.Plus => Star(),
        Kind.Star or Kind.Optional => this,
        _ => Text == "" ? this : Repeated(Kind.Optional, "?", this),
    };
}
