using System.Text;
using WordEq.Tests.Support;

namespace WordEq.Tests.Sessions;

/// <summary>What z3 or cvc5 take beyond the standard, in a session and in a script with one query.</summary>
public sealed class StandInTests
{
    private const string Prelude = "(declare-const x String)(declare-const n Int)(declare-const p Bool)\n";

    [Theory]
    [InlineData("(assert (= p (< n n)))(check-sat p)(get-unsat-assumptions)(check-sat-using (then simplify smt))", "unsat\n(p)\nsat")]
    [InlineData("(assert (= x \"a)\"))(check-sat)(eval (str.++ x x))(eval (str.len x) :completion true)", "sat\n\"a)a)\"\n2")]
    [InlineData("(get-info :status)(set-info :status unsat)(get-info :status)(check-sat)(get-info :status)",
        "(:status unknown)\n(:status unsat)\nsat\n(:status sat)")]
    [InlineData("(assert (= n 3))(check-sat)(eval n)(declare-const late Int)(get-value (late n))", "sat\n3\n((late 0) (n 3))")]
    [InlineData("(assert (< 0 n 3))(push)(check-sat)(block-model-values (n))(check-sat)(block-model-values (n))(check-sat)(pop)(check-sat)",
        "sat\nsat\nunsat\nsat")]
    [InlineData("(assert (= x \"a\"))(assert (= n 1))(check-sat)(block-model :values)(check-sat)(block-model :values)(check-sat)",
        "sat\nsat\nunsat")]
    [InlineData("(assert (xor p (> n 0)))(check-sat)(block-model :literals)(check-sat)(block-model :literals)(check-sat)",
        "sat\nsat\nunsat")]
    [InlineData("(declare-const r RegLan)(assert (= r re.all))(assert (str.in_re x r))(check-sat)(block-model :literals)(check-sat)",
        "sat\nunsat")]
    [InlineData("(assert (exists ((i Int)) (= n (* 2 i))))(assert (= n 4))(check-sat)(block-model-values (n))(check-sat)", "sat\nunsat")]
    [InlineData("(declare-fun f (Int) Int)(assert (= (f 1) 2))(check-sat)(get-value (f (f 1)))",
        "sat\n((f (lambda ((x!0 Int)) (ite (= x!0 1) 2 0))) ((f 1) 2))")]
    [InlineData("(set-option :smtlib2_compliant true)(push)(reset)(push)", "success\nsuccess\nsuccess")]
    public void CommandsGetTheirReplies(string commands, string replies) =>
        Assert.Equal($"{replies}\n", new SmtSession().Execute(Prelude + commands));

    [Fact]
    public void AResourceLimitEndsAQuery()
    {
        string[] pigeons = [.. Enumerable.Range(0, 5).Select(number => $"p{number}")];
        var session = new SmtSession();
        session.Execute(string.Concat(pigeons.Select(name => $"(declare-const {name} Int)(assert (< 0 {name} 5))")));
        session.Execute($"(assert (distinct {string.Join(' ', pigeons)}))(set-option :reproducible-resource-limit 1)");
        Assert.Equal("unknown\n(:reason-unknown \"work limit\")\n", session.Execute("(check-sat)(get-info :reason-unknown)"));
        Assert.Equal("unsat\n", session.Execute("(set-option :rlimit 0)(check-sat)"));
    }

    [Theory]
    [InlineData("(push 2)(assert false)(pop)(check-sat)", Status.Sat)]
    [InlineData("(push)(assert false)(check-sat)(get-unsat-core)(pop)(exit)", Status.Unsat)]
    [InlineData("(assert (not p))(check-sat-assuming (p))(get-unsat-assumptions)(reset)", Status.Unsat)]
    [InlineData("(assert false)(reset)(declare-const x Int)(assert (= x 1))(check-sat)(block-model :values)", Status.Sat)]
    [InlineData("(set-option :global-declarations true)(push)(define-const q Bool false)(pop)(check-sat q)", Status.Unsat)]
    [InlineData("(declare-const r Real)(declare-sort U 0)(push)(assert (> r 0.5))(pop)(get-option :seed)(check-sat)", Status.Sat)]
    public void AScriptWithOneQueryIsAProblem(string commands, Status status)
    {
        Assert.Equal(status, Solver.Solve(ProblemReader.Parse(Prelude + commands)).Status);
        Assert.Contains(status == Status.Sat ? "sat" : "unsat", new SmtSession().Execute(Prelude + commands).Split('\n'));
    }

    [Theory]
    [InlineData("(check-sat p)\n(check-sat)", "a second query")]
    [InlineData("(push)(check-sat)(pop)\n(check-sat)", "a second query")]
    [InlineData("\n(pop)", "cannot pop")]
    [InlineData("\n(minimize)", "takes a term")]
    public void OtherScriptsAreRefused(string commands, string message)
    {
        var error = Assert.Throws<InputException>(() => ProblemReader.Parse(Prelude + commands));
        Assert.Equal((3, 1), (error.Line, error.Column));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AnAssertionWithALegacyByteIsNotDropped() =>
        Assert.EndsWith(")\nunknown\n", new SmtSession().Execute("(assert (= \"\uFFFF\" \"\"))(check-sat)"), StringComparison.Ordinal);

    [Fact]
    public void ALegacyByteIsIgnoredOnlyInAComment()
    {
        byte[] comment = Encoding.Latin1.GetBytes($"; déjà\n{Prelude}");
        byte[] script = [.. comment, .. Encoding.Latin1.GetBytes("(echo \"é\")(check-sat)")];
        Assert.Equal("x", Assert.Single(ProblemReader.Read(new MemoryStream(comment)).WordVariables));
        var error = Assert.Throws<InputException>(() => ProblemReader.Read(new MemoryStream(script)));
        Assert.Equal((3, 8), (error.Line, error.Column));

        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.PathOf("a.smt2"), script);
        var piped = Wordeq.Start("-in");
        piped.StandardInput.BaseStream.Write(script);
        foreach (var outcome in new[] { Tool.Finish(piped), Wordeq.Run($"-file:{scratch.PathOf("a.smt2")}") })
        {
            Assert.Matches("^\\(error \"line 3 column 8: .*UTF-8\"\\)\nsat\n$", outcome.Output);
        }
    }

    [Theory]
    [InlineData("--in --smt2 -st", "(check-sat)", "^sat\n\\(:time .*\\)\n$")]
    [InlineData("-version", "", "^wordeq version \\d")]
    [InlineData("-im -s 1 --fp-exp --arrays-exp --produce-proofs --no-strict-parsing --full-saturate-quant --rlimit-per=9999 --stats "
        + "--dump-unsat-cores", "(assert (! false :named no))(check-sat)", "^unsat\n\\(no\\)\n$")]
    [InlineData("-in -model smtlib2_compliant=true", "(set-option :dump-models false)(reset)(reset)(check-sat)",
        "^(success\n){3}sat\n\\(\n\\)\n$")]
    public void FlagsHaveTheirMeaning(string flags, string input, string output) =>
        Assert.Matches(output, Tool.Finish(Wordeq.Start(flags.Split(' ')), input).Output);
}
