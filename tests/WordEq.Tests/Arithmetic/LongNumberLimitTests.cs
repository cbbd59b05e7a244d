using System.Numerics;
using System.Reflection;
using WordEq.Tests.Architecture;
using WordEq.Tests.Support;

namespace WordEq.Tests.Arithmetic;

/// <summary>A short input can ask for arithmetic that takes minutes or years. It must end at a limit of counted work.</summary>
public class LongNumberLimitTests
{
    private static readonly SolveOptions Limited = new() { MaxWork = 2_000_000 };

    private static readonly string Squares = "(define-fun n0 () Int 3)"
        + string.Concat(Enumerable.Range(0, 40).Select(i => $"(define-fun n{i + 1} () Int (* n{i} n{i}))"));

    [Theory]
    [InlineData("@alphabet \"ab\"; XY = Z", 5_000_000)]
    [InlineData("@alphabet \"abc\"; |X| = 2000000", null)]
    public void ACountEndsAtTheLimit(string text, int? maxLength) =>
        Assert.Equal("work limit", AllSolutions.Count(ProblemReader.Parse(text), maxLength, Limited).Reason);

    [Fact]
    public void PrintingEndsAtTheTimeoutOrWhenCancelled()
    {
        var count = AllSolutions.Count(ProblemReader.Parse("@alphabet \"ab\"; |X| = 5000000"));
        var result = Solver.Solve(ProblemReader.Parse("|X| = 10^200000"));
        Assert.Equal(5_000_001, count.Value!.Value.GetBitLength());
        foreach (var print in new Func<string>[] { count.ToString, result.ToString, result.ToJson })
        {
            Assert.Throws<TimeoutException>(() => LongNumbers.Within(TimeSpan.Zero, print));
            Assert.Throws<OperationCanceledException>(() => LongNumbers.Within(null, print, new(canceled: true)));
        }
    }

    [Fact]
    public void TheValueOfALongNumeralEndsAtTheLimit()
    {
        var value = FormulaNode.Apply(Operator.ToInteger, Term.Text("1234567890").Power(1_000_000));
        var problem = new Problem([(Constraint)FormulaNode.Apply(Operator.Less, value, LinearSum.Of(5))]);
        Assert.Equal("work limit", Solver.Solve(problem, new() { MaxWork = 30_000_000 }).Reason);
    }

    [Fact]
    public void SquaresOfAPinnedVariableEndAtTheLimit()
    {
        string script = $"(declare-const x Int)(assert (= x 3)){Squares.Replace("Int 3", "Int x")}(assert (< n40 5))";
        Assert.NotEqual(Status.Sat, Solver.Solve(ProblemReader.Parse(script), Limited).Status);
    }

    [Fact]
    public void ASessionGoesOnAfterATermThatIsTooLarge()
    {
        string lets = string.Concat(Enumerable.Repeat("(let ((x (* x x))) ", 40));
        string replies = new SmtSession(Limited).Execute(
            $"(declare-const x Int)(push)(assert (let ((x 3)) {lets}(< x 5){new string(')', 41)})(check-sat)(pop)"
            + "(assert (= x 3))(check-sat)"
            + $"(get-value ({lets}x{new string(')', 40)}))(get-value (x))");
        Assert.Matches(@"^unknown\nsat\n\(error .*work limit.*\n\(\(x 3\)\)\n$", replies);
    }

    [Theory]
    [InlineData("|X| = #")]
    [InlineData("X = a^#")]
    [InlineData("X in /a{#}/")]
    [InlineData("(declare-const n Int)(assert (= n #))")]
    [InlineData("(declare-const b Bool)(assert-soft b :weight #)")]
    public void ReadingALongNumberCanBeCancelled(string pattern)
    {
        string text = pattern.Replace("#", new string('7', 200_000));
        Assert.Throws<OperationCanceledException>(() => LongNumbers.Within(null, () => ProblemReader.Parse(text), new(canceled: true)));
    }

    [Theory]
    [InlineData(ProblemFormat.Text)]
    [InlineData(ProblemFormat.Eq)]
    [InlineData(ProblemFormat.SmtLib)]
    public void WritingALongNumberCanBeCancelled(ProblemFormat format)
    {
        var problem = ProblemReader.Parse("X = Y, |X| = 10^200000");
        Assert.Throws<OperationCanceledException>(
            () => LongNumbers.Within(null, () => ProblemWriter.Write(problem, format), new(canceled: true)));
    }

    [Fact]
    public void CheckingAModelCanBeCancelled()
    {
        var problem = ProblemReader.Parse($"(declare-const x Int){Squares.Replace("Int 3", "Int x")}(assert (< n40 5))");
        const string Model = """{"version": 1, "status": "sat", "model": {"x": {"int": "3"}}, "grammar": []}""";
        Assert.Throws<OperationCanceledException>(
            () => LongNumbers.Within(null, () => Evidence.Check(problem, new StringReader(Model)), new(canceled: true)));
    }

    [Fact]
    public void TheProgramGivesUpPrintingAtItsTimeout()
    {
        // Counting takes a few shifts, and printing 4.8 million digits takes many seconds on any machine.
        var outcome = Wordeq.Run("count", "-e", "|X| = 16000000", "--alphabet", "ab", "--timeout", "0.5", "--json");
        Assert.StartsWith("""{"version": 1, "count": "unknown", "reason": "timeout""", outcome.Output);
    }

    [Fact]
    public void OnlyLongArithmeticAndDecimalDigitsUseTheRuntimesUnboundedOperations()
    {
        string[] unbounded = ["Pow", "ModPow", "Parse", "TryParse", "GreatestCommonDivisor", "DivRem", "Multiply", "ToString"];
        var code = new CompiledCode(typeof(Problem).Assembly);
        Assert.Empty(
            from method in code.Methods
            where code.FileOf(method)?.Contains("/Limits/") == false
            from used in CompiledCode.UsedBy(method).OfType<MethodInfo>()
            where used.DeclaringType == typeof(BigInteger) && unbounded.Contains(used.Name)
            select $"{method.DeclaringType!.Name}.{method.Name} uses BigInteger.{used.Name}");
    }
}
