using WordEq.Formats;
using WordEq.Tests.Proofs;
using WordEq.Tests.Support;

namespace WordEq.Tests.Sessions;

public sealed class GetProofTests
{
    private const string Declarations = "(declare-const unused String)(declare-const x String)(declare-const p Bool)";
    private const string Short = "(assert (or p (< (str.len x) 2)))";

    [Fact]
    public void TheProofIsForTheAssertionsThatStandAndTheAssumptions()
    {
        var session = new SmtSession();
        session.Execute($"{Declarations}{Short}(push)(declare-const y String)(assert (= x y \"a\"))(check-sat)(pop)");
        Assert.Equal("unsat\n", session.Execute("(check-sat-assuming ((not p) (= x \"ab\")))"));
        string reply = session.Execute("(get-proof)");
        Assert.Null(Fault($"{Declarations}{Short}(assert (not p))(assert (= x \"ab\"))", reply));
        Assert.NotNull(Fault($"{Declarations}{Short}(assert (not p))(assert (= x \"a\"))", reply));

        var read = new SExpressionReader(new StringReader(reply), new()).Read()!;
        Assert.Equal(["proof", "wordeq proof 2", "end"], [read.Head!, read.Items[1].Text, read.Items[^1].Text]);
    }

    [Fact]
    public void RandomSessionsGiveProofsForTheirScripts()
    {
        var (samples, session) = (new FormulaSamples(6), new SmtSession());
        session.Execute(FormulaSamples.Declarations);
        int proved = 0;
        for (int i = 0; i < 100 * Runs.Scale; i++)
        {
            var assertions = samples.Assertions();
            if (FormulaProofs.Prove(FormulaSamples.ProblemOf(assertions)).Result is { Status: Status.Unsat, Reason: null })
            {
                string asserted = string.Concat(assertions[..^1].Select(each => $"(assert {each.Text})"));
                string replies = session.Execute($"(push){asserted}(check-sat-assuming ({assertions[^1].Text}))(get-proof)(pop)");
                Assert.Null(Fault(FormulaSamples.ScriptOf(assertions), replies));
                proved++;
            }
        }

        Assert.InRange(proved, 20, int.MaxValue);
    }

    [Fact]
    public void TheProgramChecksItsOwnReplies()
    {
        using var scratch = new Scratch();
        string script = $"{Declarations}(assert (! (and (= (str.++ x \"a\") (str.++ \"b\" x)) true) :named both))(check-sat)";
        string replies = Wordeq.Run(scratch.Write("asks.smt2", $"{script}(get-proof)")).Output;
        Assert.StartsWith("unsat\n(proof \"wordeq proof 1\"\n", replies, StringComparison.Ordinal);
        Assert.Equal("valid\n", Wordeq.Run("check", scratch.Write("problem.smt2", script), scratch.Write("replies", replies)).Output);
    }

    [Theory]
    [InlineData("", "get-proof needs the answer unsat")]
    [InlineData("(check-sat)", "get-proof needs the answer unsat")]
    [InlineData("(assert false)(check-sat)(push)", "get-proof needs the answer unsat")]
    [InlineData("(assert (str.prefixof \"a\" x))(assert (= x \"b\"))(check-sat)", "proofs have no rules for str.prefixof")]
    public void WithoutAProofTheReplyIsAnError(string commands, string message) =>
        Assert.Matches($"(?m)^\\(error \".*{message}.*\"\\)$", new SmtSession().Execute($"{Declarations}{commands}(get-proof)"));

    [Theory]
    [InlineData("(proof \"wordeq proof 1\"", "is not closed")]
    [InlineData("unsat\n(error \"none\")", "line 2, column 1: expected the reply")]
    [InlineData("(proof wordeq)", "expected a string")]
    [InlineData("(proof) sat", "there is more after the end")]
    [InlineData("(proof)", "the proof is cut off")]
    public void AnIllFormedReplyIsInvalid(string reply, string fault) =>
        Assert.Contains(fault, Fault($"{Declarations}(assert false)", reply), StringComparison.Ordinal);

    private static string? Fault(string script, string reply) => FormulaProofs.Check(ProblemReader.Parse(script), reply);
}
