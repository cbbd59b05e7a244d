using System.Numerics;
using System.Text;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Writes an equation, a disequality, a membership or a linear constraint in the text format.</summary>
internal static class AtomWriter
{
    public static string Write(Constraint atom) => atom switch
    {
        Equation equation => $"{Word(equation.Left)} = {Word(equation.Right)}",
        Disequality disequality => $"{Word(disequality.Left)} != {Word(disequality.Right)}",
        Membership membership => $"{Word(membership.Term)} in /{membership.Language}/",
        LinearConstraint linear => Comparison(linear),
        _ => $"{Arithmetic(atom.Arguments[0])} {atom.Operator.ToRelation()!.Value.Spelling()} {Arithmetic(atom.Arguments[1])}",
    };

    public static string WriteNegated(Membership membership) => $"{Word(membership.Term)} not in /{membership.Language}/";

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

    private static string Comparison(LinearConstraint linear)
    {
        // Without a sign, 1 = 2 would be an equation of words.
        string sign = linear.Left.IsNatural && linear.Right.IsConstant ? "+" : "";
        return $"{sign}{Sum(linear.Left)} {linear.Relation.Spelling()} {Sum(linear.Right)}";
    }

    /// <summary>An integer with the count of a letter, or with the length of a power whose exponent is unknown.</summary>
    private static string Arithmetic(FormulaNode number)
    {
        var text = new StringBuilder();
        TermWriter.Write(number, text, node => node switch
        {
            LinearSum sum => [Sum(sum)],
            { Operator: Operator.Length } => [$"|{Word((Term)node.Arguments[0])}|"],
            { Operator: Operator.Count, Arguments: [Term word, ConstantTerm letter] } => [$"|{Word(word)}|_{Constant(letter)}"],
            { Operator: Operator.Subtract, Arguments: [var only] } => ["-", .. Operand(only)],
            { Operator: Operator.Subtract } => Joined(node, " - "),
            { Operator: Operator.Add } => [node.Arguments[0], .. node.Arguments.Skip(1).SelectMany(Summand)],
            _ => Joined(node, "·"),
        });
        return text.ToString();

        static IEnumerable<object> Joined(FormulaNode node, string sign) =>
            node.Arguments.SelectMany(argument => Operand(argument).Prepend(sign)).Skip(1);

        static object[] Summand(FormulaNode node) => node switch
        {
            { Operator: Operator.Multiply, Arguments: [LinearSum { IsConstant: true } sign, var negated] } when sign.Constant == -1 =>
                [" - ", .. Operand(negated)],
            LinearSum { HasMinus: false } or { Operator: Operator.Multiply } => [" + ", node],
            _ => [" + ", .. Operand(node)],
        };

        static object[] Operand(FormulaNode node) =>
            node is LinearSum { IsNatural: true } or { Operator: Operator.Length or Operator.Count } ? [node] : ["(", node, ")"];
    }

    private static string Exponent(LinearSum sum) =>
        sum.Integers.Keys.FirstOrDefault() is { } name && Sum(sum) != Name(name) ? $"({Sum(sum)})" : Sum(sum);

    private static string Word(Term term)
    {
        var text = new StringBuilder();
        TermWriter.Write(term, text, Pieces);
        return text.ToString();
    }

    private static string Constant(ConstantTerm constant)
    {
        string text = ModelText.Constant(constant.Letters);
        return OperatorWord.Names.Contains(text) || Prose.Words.Contains(text) ? $"\"{text}\"" : text;
    }

    private static IEnumerable<object> Pieces(Term term) => term switch
    {
        ConstantTerm constant => [Constant(constant)],
        VariableTerm variable => [Name(variable.Name)],
        { Operator: Operator.Power, Arguments: [var repeated, LinearSum exponent] } =>
            repeated is VariableTerm or ConstantTerm { Letters.Length: 1 }
                ? [repeated, $"^{Exponent(exponent)}"]
                : ["(", repeated, $")^{Exponent(exponent)}"],
        _ => ((ConcatTerm)term).Parts.SelectMany(part => new object[] { " ", part }).Skip(1),
    };

    private static string Sum(LinearSum sum) => string.Concat(
        TermWriter.Summands(sum, name => $"|{Name(name)}|", Name).Select((summand, i) =>
            (summand.Coefficient < 0 ? i == 0 ? "-" : " - " : i == 0 ? "" : " + ")
            + (BigInteger.Abs(summand.Coefficient) is var size && size.IsOne && summand.Text != "" ? "" : size.InDecimal())
            + summand.Text));
}
