namespace WordEq.Tests.Smt;

/// <summary>Random SMT-LIB formulas. Few letters and few variables make the atoms bear on each other.</summary>
internal sealed class RandomFormulas(int seed)
{
    public const string Declarations = "(declare-const x String)(declare-const y String)(declare-const z String)"
        + "(declare-const i Int)(declare-const j Int)(declare-const p Bool)(declare-const q Bool)";

    private const string Digits = "(re.+ (re.range \"0\" \"9\"))";
    private const string MixedCase = "(re.* (re.range \"A\" \"b\"))";

    private readonly Random random = new(seed);

    public string Next() => random.Next(5) switch
    {
        4 => Apply("and", 1, 4, () => Signed(AtomOfConversions())),
        0 => Apply("and", 2, 4, () => Formula(2)),
        1 => Apply("and", 2, 5, () => Signed(Atom(1))),
        2 => Apply("and", 3, 6, SearchAtom),

        // With the inputs fixed, the answer turns on the corner cases of each function.
        _ => $"(and (= x {Literal()}) (= y {Literal()}) (= i {Number()}) {Apply("and", 1, 2, () => Signed(Atom(2)))})",
    };

    /// <summary>A conjunction of atoms about the letters at some positions, where the same letter is often reached in two ways.</summary>
    public string NextAboutPositions() => Apply("and", 4, 7, () => Signed(random.Next(8) switch
    {
        < 3 => $"(= {Part(2)} {Pick(Literal(), Part(1))})",
        3 => $"(str.contains {Part(1)} {Pick(Literal(), Part(1))})",
        4 => $"(str.in_re {Part(2)} {Pattern(2)})",
        5 => $"(<= (str.to_code (str.at {Part(1)} {Integer(0)})) {Pick("97", "98", $"(str.to_code {Part(1)})")})",
        6 => Apply("distinct", 5, 5, () => Part(1)),
        _ => $"(= (str.indexof {Part(1)} {Literal()} {Integer(0)}) {Integer(0)})",
    }));

    public string NextAtom() => Signed(random.Next(3) == 0 ? AtomOfConversions() : Atom(1));

    /// <summary>Small values for all the variables.</summary>
    public Model Guess() => new Model(
        "xyz".Select(name => KeyValuePair.Create($"{name}", Word.Of(Letters()))),
        "ij".Select(name => KeyValuePair.Create($"{name}", (System.Numerics.BigInteger)random.Next(-2, 5))))
        .WithBooleans("pq".ToDictionary(name => $"{name}", _ => random.Next(2) == 0));

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Apply(string name, int least, int most, Func<string> argument) =>
        $"({name} {string.Join(' ', Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => argument()))})";

    private string Signed(string atom) => random.Next(3) == 0 ? $"(not {atom})" : atom;

    private string Letters() => new(random.GetItems<char>("aaaabbbc", random.Next(8) == 0 ? random.Next(7) : random.Next(3)));

    private string Literal() => random.Next(30) == 0 ? Pick("\"0\"", "\"07\"", "\"12\"", "\"\\u{e9}\"") : $"\"{Letters()}\"";

    private string Number() => random.Next(-2, 6) is var number && number < 0 ? $"(- {-number})" : $"{number}";

    private string Factor() => Pick("1", "2", "2", "3", "(- 1)", "(- 2)");

    private string Variable() => Pick("x", "x", "y", "y", "z");

    private string Part(int depth) => (depth == 0 ? 0 : random.Next(5)) switch
    {
        0 => Variable(),
        1 => $"(str.at {Part(depth - 1)} {Integer(0)})",
        2 => $"(str.substr {Part(depth - 1)} {Integer(0)} {Integer(0)})",
        _ => $"(str.++ {Part(depth - 1)} {Text(0)})",
    };

    private string Concatenation() => random.Next(3) == 0 ? Variable() : Apply("str.++", 2, 4, () => Text(0));

    /// <summary>Constraints that reach the word search as they are.</summary>
    private string SearchAtom() => random.Next(12) switch
    {
        < 2 => $"(= {Concatenation()} {Concatenation()})",
        2 => $"(= (str.++ {Text(0)} x {Text(0)}) (str.++ {Text(0)} {Pick("x", "y")} {Text(0)}))",
        < 5 => $"(distinct {Concatenation()} {Concatenation()})",
        5 => $"(not (str.contains {Concatenation()} {Concatenation()}))",
        < 8 => Signed($"(str.in_re {Concatenation()} {Pattern(2)})"),
        < 10 => $"(str.in_re {Variable()} ({Pick("re.*", "re.+")} {Pattern(1)}))",
        _ => $"({Pick("=", "<", ">")} (str.len {Concatenation()}) {Pick(Number(), $"(str.len {Variable()})", $"(* {Factor()} i)")})",
    };

    private string Formula(int depth) => (depth == 0 ? 0 : random.Next(14)) switch
    {
        < 5 => random.Next(6) == 0 ? Pick("p", "q", "p", "q", "true", "false") : Atom(1),
        < 7 => $"(not {Formula(depth - 1)})",
        < 12 => Apply(Pick("and", "or", "xor", "=>", "=", "distinct"), 2, 3, () => Formula(depth - 1)),
        12 => Apply("ite", 3, 3, () => Formula(depth - 1)),
        _ => $"(let ((x {Text(1)}) (i {Integer(1)}) (p {Formula(0)})) {Formula(depth - 1)})",
    };

    private string Atom(int depth) => random.Next(41) switch
    {
        < 12 => Apply(Pick("=", "=", "distinct"), 2, random.Next(6) == 0 ? 3 : 2, () => Text(depth)),
        < 22 => Apply(Pick("=", "=", "distinct", "<", "<=", ">", ">="), 2, random.Next(6) == 0 ? 3 : 2, () => Integer(depth)),
        < 31 => Apply(Pick("str.prefixof", "str.suffixof", "str.contains"), 2, 2, () => Text(depth)),
        < 38 => $"(str.in_re {Text(depth)} {Pattern(random.Next(1, 4))})",
        < 40 => $"(str.in_re {Text(depth)} {Pattern(2, hasVariables: true)})",
        _ => Pick($"(str.< {Operand()} {Operand()})", $"(str.<= {Operand()} {Operand()})", $"(str.is_digit {Operand()})"),
    };

    /// <summary>Numerals, codes, order, case and the functions that replace many matches, with digits among the letters.</summary>
    private string AtomOfConversions() => random.Next(10) switch
    {
        < 3 => $"(= {Converted()} {Pick(Converted(), Text(0), Numeral())})",
        < 6 => $"({Pick("=", "=", "<", ">")} {Measured()} {Pick(Measured(), Integer(0), Number(), "12", "97", "100")})",
        6 => $"({Pick("str.<", "str.<=")} {Pick(Converted(), Text(0), Text(1))} {Text(0)})",
        7 => $"({Pick("str.contains", "str.prefixof")} {Converted()} {Pick(Text(0), Numeral())})",
        8 => $"(str.in_re {Pick(Converted(), Variable())} {Pick(Pattern(2), Digits, MixedCase)})",
        _ => Atom(1),
    };

    private string Numeral() => $"\"{new string(random.GetItems<char>("00129A", random.Next(1, 4)))}\"";

    private string Converted() => random.Next(8) switch
    {
        < 2 => $"(str.from_int {Integer(random.Next(2))})",
        2 => $"(str.from_code {Pick("i", "(+ i 97)", $"(str.to_code {Text(0)})")})",
        3 => $"({Pick("str.to_lower", "str.to_upper")} {Text(random.Next(2))})",
        < 6 => $"(str.replace_all {Text(random.Next(2))} {Operand()} {Operand()})",
        _ => $"({Pick("str.replace_re", "str.replace_re_all")} {Text(0)} {Pattern(1)} {Operand()})",
    };

    private string Measured() => random.Next(8) switch
    {
        < 3 => $"(str.to_int {Pick(Variable(), Text(1), Converted(), $"(str.++ {Variable()} {Numeral()})")})",
        < 5 => $"(str.to_code {Pick(Variable(), Text(1), Converted())})",
        < 7 => $"(str.len {Converted()})",
        _ => $"({Pick("div", "mod", "*")} {Integer(0)} {Integer(0)})",
    };

    /// <summary>A pattern or a replacement, which is more often a constant than not.</summary>
    private string Operand() => random.Next(3) == 0 ? Variable() : Literal();

    private string Text(int depth) => (depth == 0 ? 0 : random.Next(41)) switch
    {
        < 14 => random.Next(5) < 3 ? Variable() : Literal(),
        < 25 => Apply("str.++", 2, 3, () => Text(depth - 1)),
        < 29 => $"(str.at {Text(depth - 1)} {Integer(depth - 1)})",
        < 33 => $"(str.substr {Text(depth - 1)} {Integer(depth - 1)} {Integer(depth - 1)})",
        < 37 => Apply("str.replace", 3, 3, () => Text(depth - 1)),
        < 40 => $"(ite {Atom(0)} {Text(depth - 1)} {Text(depth - 1)})",
        _ => Pick(
            $"(str.from_int {Pick(Number(), Number(), "i")})",
            $"(str.from_code {Pick("97", "98", "(- 1)", "196608", "i")})",
            Apply("str.replace_all", 3, 3, Operand),
            $"({Pick("str.replace_re", "str.replace_re_all")} {Operand()} {Pattern(1)} {Operand()})"),
    };

    private string Integer(int depth) => (depth == 0 ? 0 : random.Next(31)) switch
    {
        < 10 => Pick(Number(), Number(), "i", "i", "j", $"(str.len {Variable()})"),
        < 14 => $"(str.len {Text(depth)})",
        < 17 => Apply(Pick("+", "-"), 2, 3, () => Integer(depth - 1)),
        17 => $"(* {Factor()} {Integer(depth - 1)})",
        < 20 => $"({Pick("-", "abs")} {Integer(depth - 1)})",
        < 23 => $"({Pick("div", "mod")} {Integer(depth - 1)} {Factor()})",
        < 28 => $"(str.indexof {Text(depth - 1)} {Text(depth - 1)} {Integer(depth - 1)})",
        < 30 => $"(ite {Atom(0)} {Integer(depth - 1)} {Integer(depth - 1)})",
        _ => $"({Pick("str.to_int", "str.to_code")} {Operand()})",
    };

    private string Pattern(int depth, bool hasVariables = false)
    {
        return (depth == 0 ? random.Next(5) : random.Next(3, 20)) switch
        {
            < 4 => $"(str.to_re {(hasVariables ? Text(0) : Literal())})",
            4 => Pick("re.all", "re.allchar", "re.allchar", "re.none", "(re.range \"a\" \"b\")", "(re.range \"b\" \"d\")", Range()),
            < 9 => Apply("re.++", 2, 3, Inner),
            < 13 => Apply(Pick("re.union", "re.union", "re.inter", "re.diff"), 2, 3, Inner),
            < 18 => $"({Pick("re.*", "re.*", "re.+", "re.opt", "re.comp")} {Inner()})",
            18 => $"((_ re.loop {random.Next(3)} {random.Next(5)}) {Inner()})",
            _ => $"((_ re.^ {random.Next(4)}) {Inner()})",
        };

        string Inner() => Pattern(depth - 1, hasVariables);

        string Range() => $"(re.range {Literal()} {Literal()})";
    }
}
