using System.Numerics;

namespace WordEq.Formats;

internal enum Sort
{
    Bool,
    Int,
    String,
    RegLan,
}

/// <summary>
/// A well-sorted SMT-LIB term, with no let and no defined function left in it. Equal terms are the same object.
/// </summary>
internal sealed class Expression
{
    /// <summary>The operator of a declared constant, or of a defined function's parameter.</summary>
    public const string Variable = "variable";

    /// <summary>The operator of a numeral or a string literal.</summary>
    public const string Literal = "literal";

    public required string Operator { get; init; }

    public required Sort Sort { get; init; }

    public Expression[] Arguments { get; init; } = [];

    public string Name { get; init; } = "";

    public BigInteger Number { get; init; }

    public int[] Letters { get; init; } = [];

    /// <summary>Remembers the language of a regular expression without variables, and with it its automaton.</summary>
    public Language? Language { get; set; }

    /// <summary>Where the term was first written, for errors.</summary>
    public required SExpression Source { get; init; }

    /// <summary>Each distinct subterm that is not yet known, once, and before the terms that hold it.</summary>
    public IEnumerable<Expression> BottomUp(Func<Expression, bool> isKnown)
    {
        var seen = new HashSet<Expression>();
        var pending = new Stack<(Expression Term, int Next)>(isKnown(this) ? [] : [(this, 0)]);
        while (pending.TryPop(out var top))
        {
            if (top.Next == top.Term.Arguments.Length)
            {
                yield return top.Term;
                continue;
            }

            pending.Push((top.Term, top.Next + 1));
            if (top.Term.Arguments[top.Next] is var argument && !isKnown(argument) && seen.Add(argument))
            {
                pending.Push((argument, 0));
            }
        }
    }
}
