using System.Numerics;
using System.Text;

namespace WordEq.Formats;

/// <summary>Writes the text format.</summary>
internal static class TextFormatWriter
{
    public static string Write(Problem problem)
    {
        TermWriter.CheckLength(problem, writesOutPowers: false);
        var text = new StringBuilder();
        if (problem.Constraints.IsEmpty || !problem.WordVariables.SequenceEqual(new Problem(problem.Constraints).WordVariables))
        {
            text.AppendJoin(' ', ["@vars", .. problem.WordVariables.Select(Name)]).Append('\n');
        }

        if (!problem.IntegerVariables.IsEmpty)
        {
            text.AppendJoin(' ', ["@int", .. problem.IntegerVariables.Select(Name)]).Append('\n');
        }

        text.Append(problem.Alphabet is null ? "" : $"@alphabet {Quoting.Quote(problem.Alphabet)}\n");
        text.Append(problem.NonEmpty ? "@nonempty\n" : "");
        foreach (var constraint in problem.Constraints)
        {
            text.Append(Write(constraint)).Append('\n');
        }

        return text.ToString();
    }

    public static string Write(Constraint constraint)
    {
        if (constraint is LinearConstraint linear)
        {
            // Without a sign, 1 = 2 would be an equation of words.
            string sign = linear.Left.IsConstant && linear.Right.IsConstant && linear.Left.Constant >= 0 ? "+" : "";
            return $"{sign}{Sum(linear.Left)} {linear.Relation.Spelling()} {Sum(linear.Right)}";
        }

        var text = new StringBuilder();
        TermWriter.Write(constraint.Words[0], text, Pieces);
        if (constraint is Membership membership)
        {
            return $"{text} in /{membership.Language}/";
        }

        TermWriter.Write(constraint.Words[1], text.Append(constraint is Equation ? " = " : " != "), Pieces);
        return text.ToString();
    }

    /// <summary>A variable's name, in backquotes unless it is a capital with an index and primes.</summary>
    public static string Name(string name)
    {
        var index = name.Length > 0 ? name.AsSpan(1).TrimEnd('\'') : [];
        index = index is ['_', _, ..] ? index[1..] : index;
        return name is [>= 'A' and <= 'Z', ..] && !index.ContainsAnyExceptInRange('0', '9') ? name
            : name.AsSpan().ContainsAny('\n', '\r')
            ? throw new InputException("a name with a line break cannot be written", isUnsupported: true)
            : $"`{name.Replace("`", "``", StringComparison.Ordinal)}`";
    }

    private static IEnumerable<object> Pieces(Term term) => term switch
    {
        ConstantTerm constant => [ModelText.Constant(constant.Letters)],
        VariableTerm variable => [Name(variable.Name)],
        PowerTerm { Base: VariableTerm or ConstantTerm { Letters.Length: 1 } } power => [power.Base, $"^{power.Exponent}"],
        PowerTerm power => ["(", power.Base, $")^{power.Exponent}"],
        _ => ((ConcatTerm)term).Parts.SelectMany(part => new object[] { " ", part }).Skip(1),
    };

    private static string Sum(LinearSum sum) => string.Concat(
        TermWriter.Summands(sum, name => $"|{Name(name)}|", Name).Select((summand, i) =>
            (summand.Coefficient < 0 ? i == 0 ? "-" : " - " : i == 0 ? "" : " + ")
            + (BigInteger.Abs(summand.Coefficient) is var size && size.IsOne && summand.Text != "" ? "" : $"{size}")
            + summand.Text));
}
