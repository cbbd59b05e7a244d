using WordEq.Problems;
using WordEq.Tests.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Problems;

public sealed class FormulaTreeTests
{
    private static readonly Term X = Term.Variable("x");
    private static readonly Term Y = Term.Variable("y");
    private static readonly Constraint P = Constraint.Variable("p");
    private static readonly LinearSum N = LinearSum.Variable("n");

    [Fact]
    public void EachOperatorHasItsSignature() =>
        Assert.All(Enum.GetValues<Operator>().Where(each => each > Operator.Sum), each => Assert.Equal(each, Signature.Of(each).Operator));

    [Fact]
    public void FormulasAreBuiltWithoutText()
    {
        Assert.Equal("(or (str.contains x \"a\") (not p))", $"{X.Contains("a") | !P}");
        Assert.Equal("(=> (str.prefixof y x) (< (str.indexof x y 0) (* n n)))", $"{X.StartsWith(Y).Implies(X.IndexOf(Y) < N * N)}");
        Assert.Equal("(= (str.at x (+ (str.len x) (- 1))) (ite p y \"\"))", $"{X.At(X.Length - 1).EqualTo(P.Choose(Y, Term.Empty))}");
    }

    [Fact]
    public void WhatCanBeAnAtomIsOne()
    {
        Assert.IsType<Equation>(X.EqualTo(Y + Y));
        Assert.IsType<Membership>(X.In(Language.Parse("a*")));
        Assert.Equal(2, Assert.IsType<LinearConstraint>((X + X).Length + N <= 3).Left.Lengths["x"]);
        Assert.IsNotType<Equation>(X.At(0).EqualTo("a"));
        Assert.IsNotType<Equation>(new Problem(new Equation(X.At(0), Y)).Constraints[0]);
    }

    [Fact]
    public void AnEquationBetweenFunctionsIsSolved()
    {
        var problem = new Problem(new Equation(X.At(2).Power(2), Term.Text("bb")), new Disequality(X.Substring(0, 2), Y), X.Length <= 3);
        var model = Solver.Solve(problem).Model!;
        Assert.Equal("b", model.Evaluate(X.At(2)).ToText());
        Assert.Equal(3, model.ValueOf(X.Length));
        Assert.False(model.IsTrue(X.Substring(0, 2).EqualTo(Y)));
    }

    [Fact]
    public void IllSortedNodesAreRefused()
    {
        Assert.Contains("argument 2 of str.at", Assert.Throws<ArgumentException>(() => FormulaNode.Apply(Operator.At, X, Y)).Message);
        Assert.Throws<ArgumentException>(() => FormulaNode.Apply(Operator.Power, X, LinearSum.LengthOf("y")));
        Assert.Throws<ArgumentOutOfRangeException>(() => FormulaNode.Apply(Operator.Variable));
        Assert.Throws<ArgumentException>(() => LinearSum.LengthOf(X.At(0)));
        Assert.Throws<ArgumentException>(() => new Problem(Constraint.Variable("x") | X.Contains("a")));
    }

    [Fact]
    public void AProblemFindsTheVariablesOfItsFormulas()
    {
        var problem = new Problem(X.In(Language.Of(Y).Repeat(0)) | P, N * N > 1);
        Assert.Equal("x y, n, p", string.Join(", ", new[] { problem.WordVariables, problem.IntegerVariables, problem.BooleanVariables }
            .Select(names => string.Join(' ', names))));
    }

    [Fact]
    public void DeepAndSharedTreesTakeNoStackAndStaySmall()
    {
        var formula = X.Contains("a");
        for (int i = 0; i < 20_000; i++)
        {
            formula = (formula | P) & (formula | !P);
        }

        var problem = new Problem(formula, X.Length < 1);
        Assert.Equal(Status.Unsat, Solver.Solve(ProblemReader.Parse(ProblemWriter.Write(problem, ProblemFormat.SmtLib))).Status);
        Assert.InRange(formula.ToString().Length, 1, 2_000_000);
    }

    [Theory]
    [InlineData("(=> p (str.is_digit x))", "(or (not p) (str.in_re x (re.range \"0\" \"9\")))")]
    [InlineData("(or (= (str.replace \"abc\" \"b\" \"\") \"ac\") p)", "true")]
    [InlineData("(or (< (str.len x) 0) (= (str.at x i) (str.substr x i 1)))", "true")]
    [InlineData("(ite (= 1 (div 3 2)) (xor p false) q)", "p")]
    [InlineData("(not (= (ite p 1 0) 0))", "p")]
    [InlineData("(= (str.replace (str.++ x \"a\" y) x z) (str.++ z \"a\" y))", "true")]
    [InlineData("(str.contains (str.++ \"ab\" x y) (str.substr (str.++ \"b\" x) i 2))", "true")]
    [InlineData("(str.suffixof (str.++ y \"a\" x) (str.++ z \"b\" x))", "false")]
    [InlineData("(str.prefixof (str.++ x y) (str.++ x z))", "(str.prefixof y z)")]
    [InlineData("(or p (= (div 1 0) 0))", "(or p (= (div 1 0) 0))")]
    public void Simplifies(string formula, string expected) => Assert.Equal(expected, Read(formula).Simplify().ToString());

    /// <summary>With the variables pinned this also compares the solver's evaluation of each function with the checker's.</summary>
    [Fact]
    public void RewritingKeepsTheValueInEveryModel()
    {
        int folded = 0, count = 1500 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new RandomFormulas(seed);
            string text = random.Next();
            var formula = Read(text);
            var simplified = formula.Simplify();
            var models = Enumerable.Range(0, 5).Select(_ => random.Guess()).ToList();
            Assert.All(models, model => Assert.True(model.IsTrue(formula) == model.IsTrue(simplified), text));
            foreach (var part in FormulaNode.BottomUp([formula]).OfType<Constraint>())
            {
                var pinned = Pinned(part, models[0]).Simplify();
                Assert.True(models[0].IsTrue(part) == models[0].IsTrue(pinned), $"{part} for {models[0].ToLine()}");
                folded += part == formula && pinned.Arguments.IsEmpty ? 1 : 0;
            }
        }

        Assert.InRange(folded, count * 99 / 100, count);
    }

    private static Constraint Read(string formula) =>
        Constraint.All(ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {formula})").Constraints);

    private static Constraint Pinned(Constraint formula, Model model)
    {
        var values = model.Words.Select(each => (each.Key, (FormulaNode)Term.Of(each.Value)))
            .Concat(model.Integers.Select(each => (each.Key, (FormulaNode)LinearSum.Of(each.Value))))
            .Concat(model.Booleans.Select(each => (each.Key, (FormulaNode)Constraint.Of(each.Value))));
        return (Constraint)new VariableSubstitution(values.ToDictionary(), new(), new()).ApplyTo(formula);
    }
}
