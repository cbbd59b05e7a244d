namespace WordEq.Tests.Smt;

/// <summary>Random formulas with declared functions, products, division by anything, and perhaps quantifiers.</summary>
internal sealed class RandomLogic(int seed, bool hasQuantifiers = false)
{
    public const string Functions = "(declare-fun f (String) String)(declare-fun g (Int Bool) Int)(declare-fun h (String Int) Bool)";

    private readonly Random random = new(seed);

    /// <summary>Definitions of the same functions.</summary>
    public string Planted() => $"(define-fun f ((a String)) String {Pick("a", "(str.++ a a)", "(str.at a 1)", "\"b\"")})"
        + $"(define-fun g ((a Int) (b Bool)) Int (ite b {Pick("a", "(- a)", "2")} {Pick("(+ a 1)", "(* a a)", "0")}))"
        + $"(define-fun h ((a String) (b Int)) Bool {Pick("(< (str.len a) b)", "(= a \"a\")", "(= b 1)")})";

    public string[] Conjuncts() => [.. Enumerable.Range(0, random.Next(2, 7)).Select(_ => Formula(random.Next(3)))];

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Formula(int depth) => (depth == 0 ? random.Next(6) : random.Next(hasQuantifiers ? 16 : 10)) switch
    {
        < 3 => $"({Pick("=", "=", "distinct", "<", "<=")} {Integer(2)} {Integer(1)})",
        3 or 4 => $"({Pick("=", "distinct")} {Text(2)} {Text(1)})",
        5 => $"(h {Text(1)} {Integer(0)})",
        6 => $"(not {Formula(depth - 1)})",
        < 10 => $"({Pick("or", "=>", "=", "and")} {Formula(depth - 1)} {Formula(depth - 1)})",
        _ => $"({Pick("exists", "forall")} ({Pick("(i Int)", "(x String)", "(p Bool)", "(i Int) (j Int)")}) {Formula(depth - 1)})",
    };

    private string Text(int depth) => (depth == 0 ? 0 : random.Next(5)) switch
    {
        < 2 => Pick("x", "x", "y", "\"\"", "\"a\""),
        2 => $"(str.++ {Text(depth - 1)} {Text(0)})",
        _ => $"(f {Text(depth - 1)})",
    };

    private string Integer(int depth) => (depth == 0 ? 0 : random.Next(9)) switch
    {
        < 2 => Pick("i", "i", "j", "j", "0", "1", "3", "(- 2)", "(str.len x)"),
        2 => $"(g {Integer(depth - 1)} {Pick("p", "true", "(< i j)")})",
        3 => $"(str.len {Text(depth)})",
        _ => $"({Pick("+", "-", "*", "*", "div", "mod")} {Integer(depth - 1)} {Integer(depth - 1)})",
    };
}
