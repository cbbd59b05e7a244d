using WordEq.Tests.Support;

namespace WordEq.Tests.Sessions;

public sealed class SmtSessionTests
{
    private const string Prelude = "(declare-const x String)(declare-fun n () Int)\n";

    [Theory]
    [InlineData("(assert (= x \"a\"))(push 3)(assert (= x \"b\"))(check-sat)(pop)(check-sat)(get-info :assertion-stack-levels)",
        "unsat\nsat\n(:assertion-stack-levels 2)")]
    [InlineData("(push)(declare-const y Int)(pop)(declare-const y String)(push 0)(pop 0)(check-sat)", "sat")]
    [InlineData("(set-option :global-declarations true)(push)(define-const y Int 1)(pop)(reset-assertions)(assert (= y 2))(check-sat)",
        "unsat")]
    [InlineData("(assert false)(reset-assertions)(declare-const x Int)(assert (= x n 2))(check-sat)(get-value (x n))",
        "sat\n((x 2) (n 2))")]
    [InlineData("(assert (= (+ n 5) 0))(assert (= x \"\"\"\\u{e9}\"))(check-sat)(get-model)",
        "sat\n(\n  (define-fun x () String \"\"\"\\u{e9}\")\n  (define-fun n () Int (- 5))\n)")]
    [InlineData("(assert (= x \"a\"))(check-sat)(get-value ((str.++ |x|   \"\\u{62}\") (str.len x)))",
        "sat\n(((str.++ |x| \"\\u{62}\") \"ab\") ((str.len x) 1))")]
    [InlineData("(assert (! (> n 1) :named |a b|))(check-sat)(get-assignment)(get-assertions)",
        "sat\n((|a b| true))\n((! (> n 1) :named |a b|))")]
    [InlineData("(assert (! (> n 1) :named a))(assert (! (= x \"\") :named b))(assert (! (< n 0) :named c))(check-sat)(get-unsat-core)",
        "unsat\n(a c)")]
    [InlineData("(assert (> n 1))(check-sat-assuming ((= x \"\") (< n 0)))(get-unsat-assumptions)(check-sat)", "unsat\n((< n 0))\nsat")]
    [InlineData("(define-sort Text () String)(declare-const y Text)(assert (= y x))(check-sat)", "sat")]
    [InlineData("(set-option :tlimit-per 250)(get-option :timeout)(set-option :colour 1)(get-option :print-success)",
        "250\nunsupported\nfalse")]
    [InlineData("(echo \"a\"\"b\")(exit)(check-sat)", "\"a\"\"b\"")]
    [InlineData("(declare-const r Real)(declare-sort U 0)(declare-fun f (U) Int)(check-sat)", "sat")]
    public void CommandsGetTheirReplies(string commands, string replies) =>
        Assert.Equal($"{replies}\n", new SmtSession().Execute(Prelude + commands));

    [Theory]
    [InlineData("(assert (and false y))", 20)]
    [InlineData("(assert (and (! false :named a) n))", 10)]
    [InlineData("(assert (and (forall ((i Int)) (> i 0)) y))", 41)]
    [InlineData("(assert (let ((b false) (b true)) b))", 26)]
    [InlineData("(declare-const a Strng)", 18)]
    [InlineData("(declare-const x String)", 16)]
    [InlineData("(define-fun a ((i Int)) Bool (! (> i 0) :named b))", 41)]
    [InlineData("(set-option :print-success 1)", 28)]
    [InlineData("(pop 1)", 1)]
    [InlineData("(get-model)", 1)]
    [InlineData("(exit 1)", 1)]
    [InlineData("(frobnicate)", 1)]
    [InlineData(")", 1)]
    public void AnIllFormedCommandHasNoEffect(string command, int column)
    {
        var session = new SmtSession();
        Assert.Matches($"^\\(error \"line 2 column {column}: .*\"\\)\nsat\n$", session.Execute($"{Prelude}{command}(check-sat)"));
        Assert.Equal("()\n", session.Execute("(declare-const a Int)(get-assertions)"));
    }

    [Theory]
    [InlineData("(assert (forall ((i Int)) (> i n)))", "forall")]
    [InlineData("(declare-const r Real)(assert (> r 0.5))", "Real")]
    [InlineData("(assert (= (_ bv1 8) (bvadd #x01 #x01)))", "bv1")]
    [InlineData("(declare-const a (Array Int Int))(assert (= (select a 0) n))", "Array")]
    [InlineData("(declare-fun f (RegLan) Int)(assert (= (f re.all) n))", "function")]
    [InlineData("(declare-datatypes ((T 0)) (((leaf) (node (left T)))))(assert ((_ is node) (left leaf)))", "datatype")]
    [InlineData("(define-fun-rec f ((i Int)) Int (+ (f i) 1))", "define-fun-rec")]
    [InlineData("(define-fun g ((s String)) String (str.rev s))(assert (! (= (g x) x) :named a))(assert a)", "str.rev")]
    public void WhatIsBeyondUsIsNeverDropped(string commands, string reason)
    {
        var session = new SmtSession();
        Assert.Equal("unknown\n", session.Execute($"{Prelude}(push){commands}(check-sat)"));
        Assert.Contains(reason, session.Execute("(get-info :reason-unknown)"), StringComparison.Ordinal);
        Assert.Equal("unsat\nsat\n", session.Execute("(assert (< n n))(check-sat)(pop)(check-sat)"));
    }

    [Fact]
    public void AValueTooLongToPrintIsAnError() => Assert.Matches(
        "^sat\n\\(error .*solve --json.*\n\\(\\(n 1000000000000\\)\\)\n$",
        new SmtSession().Execute($"{Prelude}(assert (= (str.len x) n 1000000000000))(check-sat)(get-model)(get-value (n))"));

    [Fact]
    public void TheTimeLimitIsForEachQuery() => Assert.Equal(
        "unknown\n(:reason-unknown \"timeout\")\nsat\n",
        new SmtSession(new() { Timeout = TimeSpan.Zero })
            .Execute("(check-sat)(get-info :reason-unknown)(set-option :timeout 0)(check-sat)"));

    [Fact]
    public void NestingTakesNoStack()
    {
        string term = $"{string.Concat(Enumerable.Repeat("(not ", 100_000))}true{new string(')', 100_000)}";
        Assert.Equal($"({term})\n", new SmtSession().Execute($"(assert {term})(get-assertions)"));
    }

    [Fact]
    public void RepliesCanGoToAFile()
    {
        using var scratch = new Scratch();
        Assert.Equal("", new SmtSession().Execute($"(set-option :regular-output-channel \"{scratch.PathOf("out")}\")(check-sat)"));
        Assert.Equal("sat\n", File.ReadAllText(scratch.PathOf("out")));
    }
}
