using System.Numerics;
using System.Runtime.InteropServices;

namespace WordEq.Formats;

/// <summary>Makes well-sorted expressions, and each only once.</summary>
internal sealed class ExpressionFactory : IEqualityComparer<Expression>
{
    private readonly HashSet<Expression> known;

    public ExpressionFactory() => known = new(this);

    /// <summary>A new variable, different from all others, even from those of its name.</summary>
    public static Expression Variable(string name, Sort sort, SExpression source) =>
        new() { Operator = Expression.Variable, Sort = sort, Name = name, Source = source };

    public Expression Number(BigInteger number, SExpression source) =>
        Intern(new() { Operator = Expression.Literal, Sort = Sort.Int, Number = number, Source = source });

    public Expression Text(int[] letters, SExpression source) =>
        Intern(new() { Operator = Expression.Literal, Sort = Sort.String, Letters = letters, Source = source });

    public Expression Apply(string name, SExpression source, params Expression[] arguments)
    {
        string signature = Signatures.Of(name) ?? throw source.Error($"unknown symbol '{name}'");
        var sort = Signatures.Check(name, signature, arguments, source);
        return Intern(new() { Operator = name, Sort = sort, Arguments = arguments, Source = source });
    }

    public bool Equals(Expression? x, Expression? y) =>
        x!.Operator == y!.Operator && x.Sort == y.Sort && x.Number == y.Number && x.Letters.AsSpan().SequenceEqual(y.Letters)
        && x.Arguments.AsSpan().SequenceEqual(y.Arguments);

    public int GetHashCode(Expression obj)
    {
        var hash = default(HashCode);
        hash.Add(obj.Operator);
        hash.Add(obj.Number);
        hash.AddBytes(MemoryMarshal.AsBytes(obj.Letters.AsSpan()));
        foreach (var argument in obj.Arguments)
        {
            hash.Add(argument);
        }

        return hash.ToHashCode();
    }

    private Expression Intern(Expression expression) =>
        known.Add(expression) || !known.TryGetValue(expression, out var earlier) ? expression : earlier;
}
