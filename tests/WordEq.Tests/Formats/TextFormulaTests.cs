using System.Numerics;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

/// <summary>Formulas in the text format: written, read back, and solved.</summary>
public sealed class TextFormulaTests
{
    private const string Declarations = "(declare-const X String)(declare-const Y String)";

    private static readonly Term X = Term.Variable("X");
    private static readonly Term Y = Term.Variable("Y");

    private static readonly (string Text, Func<string, string, bool> Holds)[] Atoms =
    [
        ("X = a", (x, _) => x == "a"),
        ("Y != ab", (_, y) => y != "ab"),
        ("XY = YX", (x, y) => x + y == y + x),
        ("(aX) = Ya", (x, y) => $"a{x}" == $"{y}a"),
        ("X = Y = b^2", (x, y) => x == y && y == "bb"),
        ("(|X| + 1) > |Y|", (x, y) => x.Length + 1 > y.Length),
        ("1 <= |XY| < 3", (x, y) => (x + y).Length is 1 or 2),
        ("X in /a*/", (x, _) => !x.Contains('b')),
        ("Y not in /.*b/", (_, y) => !y.EndsWith('b')),
    ];

    [Theory]
    [InlineData("(or (and (= X Y) (= X \"a\")) (not (= Y \"or\")))", "X = Y and X = a or Y != \"or\"")]
    [InlineData("(xor (= X Y) (= X \"a\"))", "X = Y <=> X != a")]
    [InlineData("(ite (= X Y) (= X \"a\") false)", "(X = Y => X = a) and (X = Y or ε != ε)")]
    [InlineData("(distinct X Y \"a\")", "X != Y and X != a and Y != a")]
    [InlineData("(or (str.contains X \"a.\") (not (str.is_digit Y)))", "X in /.*a\\..*/ or Y not in /[0-9]/")]
    [InlineData("(=> (str.prefixof \"a\" X) (str.suffixof \"b\" Y))", "X in /a.*/ => Y in /.*b/")]
    [InlineData("(= (str.++ \"not\" X) Y)", "\"not\" X = Y")]
    [InlineData("(= (str.++ X \"not\") Y)", "X \"not\" = Y")]
    public void AFormulaIsWritten(string assertion, string expected) => Assert.Equal($"{expected}\n", Runs.Text(Asserted(assertion)));

    [Theory]
    [InlineData(ProblemFormat.Text, "(= X (str.substr Y 0 1))", "'str.substr'")]
    [InlineData(ProblemFormat.Text, "(str.contains X Y)", "'str.contains' with a variable part")]
    [InlineData(ProblemFormat.Text, "(= X (ite (= X Y) X Y))", "'ite' on values of sort String")]
    [InlineData(ProblemFormat.Text, "(str.in_re X (str.to_re Y))", "'str.to_re'")]
    [InlineData(ProblemFormat.Text, "(= re.all re.none)", "RegLan")]
    [InlineData(ProblemFormat.Text, "(= 1 (mod (str.len X) 2))", "'mod'")]
    [InlineData(ProblemFormat.Eq, "(or (= X Y) (= X \"a\"))", "the Boolean operator 'or'")]
    [InlineData(ProblemFormat.Eq, "(= X (str.at Y 0))", "'str.at'")]
    [InlineData(ProblemFormat.Eq, "(distinct X Y)", "disequalities")]
    [InlineData(ProblemFormat.Eq, "(str.in_re X re.all)", "regular constraints")]
    public void WhatCannotBeWrittenIsNamed(ProblemFormat format, string assertion, string name)
    {
        var error = Assert.Throws<InputException>(() => ProblemWriter.Write(Asserted(assertion), format));
        Assert.Contains(name, error.Message);
        Assert.True(error.IsUnsupported);
    }

    [Fact]
    public void AnExponentialTextIsRefused()
    {
        var formula = X.EqualTo(Y);
        for (int i = 0; i < 100; i++)
        {
            formula = formula.Implies(formula);
        }

        Assert.True(Assert.Throws<InputException>(() => Runs.Text(new(formula))).IsUnsupported);
    }

    [Fact]
    public void TheTextIsNotTakenForSmtLib()
    {
        string text = Runs.Text(new(Term.Text("exit").Power(2).EqualTo(X)));
        Assert.IsType<Equation>(ProblemReader.Parse(text).Constraints.Single());
    }

    [Fact]
    public void AWrittenFormulaKeepsItsMeaning()
    {
        var random = new Random(1);
        string[] words = ["", "a", "ab", "or", "7"];
        BigInteger[] numbers = [-1, 2];
        bool[] truths = [false, true];
        Model[] models =
        [
            .. from x in words
               from y in words
               from n in numbers
               from p in truths
               select new Model([new("X", Word.Of(x)), new("Y", Word.Of(y))], [new("n", n)]).WithBooleans([new("or", p)]),
        ];
        for (int i = 0; i < 400 * Runs.Scale; i++)
        {
            var problem = new Problem(RandomFormula(random, i % 4));
            string text = Runs.Text(problem);
            var copy = ProblemReader.Parse(text, new() { Warning = warning => Assert.Contains("there are no variables", warning) });
            Assert.Equal(problem.WordVariables.ToArray(), copy.WordVariables.ToArray());
            Assert.All(models, model => Assert.True(model.IsTrue(problem.Constraints[0]) == copy.Constraints.All(model.IsTrue), text));
        }
    }

    [Fact]
    public void AnswersAgreeWithBruteForce()
    {
        var random = new Random(2);
        var words = RandomLanguages.Words("ab", 2);
        for (int i = 0; i < 80 * Runs.Scale; i++)
        {
            var (text, _, holds) = RandomText(random, 1 + (i % 3));
            var problem = ProblemReader.Parse($"@alphabet ab\n|X| <= 2, |Y| <= 2\n{text}", new() { Warning = Assert.Fail });
            string[] expected = [.. from x in words from y in words where holds(x, y) select $"{x},{y}"];
            var listed = AllSolutions.List(problem, 2).Select(model => $"{model["X"].ToText()},{model["Y"].ToText()}");
            Assert.Equal(expected.Length > 0 ? Status.Sat : Status.Unsat, Solver.Solve(problem).Status);
            Assert.Equal(expected.Order(), listed.Order());
            Assert.Equal(expected.Length, AllSolutions.Count(problem, 2).Value);
        }
    }

    private static Problem Asserted(string assertion) => ProblemReader.Parse($"{Declarations}(assert {assertion})");

    /// <summary>A formula with only the brackets that it needs, how tightly it binds, and its meaning.</summary>
    private static (string Text, int Binding, Func<string, string, bool> Holds) RandomText(Random random, int depth)
    {
        if (depth == 0)
        {
            var atom = Atoms[random.Next(Atoms.Length)];
            return (atom.Text, 5, atom.Holds);
        }

        var left = RandomText(random, depth - 1);
        var right = RandomText(random, random.Next(depth));
        int spelling = random.Next(2);
        return random.Next(5) switch
        {
            0 => ($"{(spelling == 0 ? "not " : "¬")}{Placed(left.Text, left.Binding, 4)}", 4, (x, y) => !left.Holds(x, y)),
            1 => (Joined(3, ["and", "∧"], 3), 3, (x, y) => left.Holds(x, y) && right.Holds(x, y)),
            2 => (Joined(2, ["or", "∨"], 2), 2, (x, y) => left.Holds(x, y) || right.Holds(x, y)),
            3 => (Joined(2, ["=>", "→"], 1), 1, (x, y) => !left.Holds(x, y) || right.Holds(x, y)),
            _ => (Joined(1, ["<=>", "↔"], 1), 0, (x, y) => left.Holds(x, y) == right.Holds(x, y)),
        };

        string Joined(int leftPlace, string[] signs, int rightPlace) =>
            $"{Placed(left.Text, left.Binding, leftPlace)} {signs[spelling]} {Placed(right.Text, right.Binding, rightPlace)}";

        static string Placed(string text, int binding, int place) => binding < place ? $"({text})" : text;
    }

    private static Constraint RandomFormula(Random random, int depth)
    {
        if (depth == 0)
        {
            return RandomAtom(random);
        }

        Operator[] connectives =
            [Operator.Not, Operator.And, Operator.Or, Operator.Implies, Operator.Xor, Operator.Equal, Operator.Distinct, Operator.If];
        var connective = connectives[random.Next(connectives.Length)];
        int count = connective switch { Operator.Not => 1, Operator.If => 3, _ => random.Next(2, 4) };
        return Applied(connective, count, () => RandomFormula(random, random.Next(2) == 0 ? depth - 1 : random.Next(depth)));
    }

    private static Constraint RandomAtom(Random random)
    {
        string[] constants = ["", "a", "b", "or", "and", "not", "in", "7"];
        Operator[] relations = [Operator.Equal, Operator.Distinct, Operator.Less, Operator.AtMost, Operator.Greater, Operator.AtLeast];
        return random.Next(10) switch
        {
            0 => Constraint.Variable("or"),
            1 => random.Next(2) == 0 ? Constraint.True : Constraint.False,
            2 => Side().In(RandomLanguages.Next(random, 1)),
            3 => random.Next(2) == 0 ? Side().Contains(Constant()) : Applied(Operator.IsDigit, 1, Side),
            4 => random.Next(2) == 0 ? Side().StartsWith(Constant()) : Side().EndsWith(Constant().Power(2)),
            5 or 6 => Applied(relations[random.Next(relations.Length)], random.Next(2, 4), Sum),
            _ => Applied(relations[random.Next(2)], random.Next(2, 4), Side),
        };

        Term Constant() => Term.Text(constants[random.Next(constants.Length)]);

        Term Side() => random.Next(8) switch
        {
            0 or 1 => X,
            2 or 3 => Y,
            4 => Constant(),
            5 => Side().Power(2),
            _ => Side() + Side(),
        };

        IntegerTerm Sum() => random.Next(3) switch { 0 => random.Next(-1, 3), 1 => LinearSum.Variable("n"), _ => Side().Length };
    }

    private static Constraint Applied(Operator applied, int count, Func<FormulaNode> argument) =>
        (Constraint)FormulaNode.Apply(applied, Enumerable.Range(0, count).Select(_ => argument()));
}
