using System.Numerics;

namespace WordEq.Tests.Checking;

public class ModelCheckerTests
{
    private static readonly Term X = Term.Variable("X"), A = Term.Text("a"), B = Term.Text("b");
    private static readonly Problem Commutes = new(new Equation(X, X), new Equation(A + X, X + A));

    [Theory]
    [InlineData("", null)]
    [InlineData("aaa", null)]
    [InlineData("aaB", "Constraint 2 fails: at letter 3 the left side has a and the right side has \"B\".")]
    public void AnEquationIsCheckedLetterByLetter(string value, string? expected) =>
        Assert.Equal(expected, WithX(value).FindViolation(Commutes));

    [Fact]
    public void APrefixIsNotEnough() => Assert.Equal(
        "Constraint 1 fails: at letter 2 the left side has ended and the right side has a.",
        WithX("a").FindViolation(new Problem(new Equation(X, X.Power(2)))));

    [Fact]
    public void EveryDeclaredVariableNeedsAValue()
    {
        Assert.Equal("The word variable Y has no value.", WithX("").FindViolation(new Problem([], ["X", "Y"], [])));
        Assert.Equal("The integer variable X has no value.", WithX("").FindViolation(new Problem([], [], ["X"])));
    }

    [Fact]
    public void ValuesMustBeNonEmptyOnRequest()
    {
        Assert.False(WithX("").Satisfies(Commutes.WithNonEmpty()));
        Assert.True(WithX("a").Satisfies(Commutes.WithNonEmpty()));
    }

    [Fact]
    public void ValuesMustKeepToTheAlphabet()
    {
        var problem = new Problem([], ["X", "Y", "Z"], []);
        var shared = Word.Of("ab").Power(1000);
        var model = new Model([new("X", shared), new("Y", shared + Word.Of("c")), new("Z", shared)]);
        Assert.Equal(
            "Y has the letter c, which is not in the alphabet.", model.FindViolation(problem.WithAlphabet("ab")));
        Assert.True(model.Satisfies(problem.WithAlphabet("abc")));
    }

    [Theory]
    [InlineData(Relation.Equal, false, true, false)]
    [InlineData(Relation.NotEqual, true, false, true)]
    [InlineData(Relation.Less, false, false, true)]
    [InlineData(Relation.AtMost, false, true, true)]
    [InlineData(Relation.Greater, true, false, false)]
    [InlineData(Relation.AtLeast, true, true, false)]
    public void SumsAreCompared(Relation relation, bool withTwo, bool withThree, bool withFour)
    {
        var model = new Model([new("X", Word.Of("abc"))], [new("n", -4)]);
        var three = (2 * LinearSum.LengthOf("X")) + LinearSum.Variable("n") + 1;
        bool Holds(long bound) => model.Satisfies(new Problem(new LinearConstraint(three, relation, bound)));
        Assert.Equal((withTwo, withThree, withFour), (Holds(2), Holds(3), Holds(4)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AnExponentialModelIsChecked(int surplus)
    {
        // X100 a X100 b X99 b … b X1 = a X100 X99 X99 b … b X1 X1 b a a
        var variables = Enumerable.Range(1, 100).Select(i => Term.Variable($"X{i}")).Reverse().ToList();
        var left = variables[0] + A + variables[0] + Term.Concat(variables.Skip(1).Select(each => B + each));
        var right = A + variables[0] + Term.Concat(variables.Skip(1).Select(each => each + each + B)) + A + A;
        var model = new Model(Enumerable.Range(1, 100).Select(i =>
            KeyValuePair.Create($"X{i}", Word.Of("a").Power((BigInteger.One << i) + (i == 50 ? surplus : 0)))));
        Assert.Equal(surplus == 0, model.Satisfies(new Problem(new Equation(left, right))));
        Assert.Equal(surplus == 0, model.Evaluate(left) == model.Evaluate(right));
    }

    private static Model WithX(string value) => new([new("X", Word.Of(value))]);
}
