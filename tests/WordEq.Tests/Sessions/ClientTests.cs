using WordEq.Tests.Support;

namespace WordEq.Tests.Sessions;

/// <summary>Drives the real process as client libraries do. An arrow gives the reply to wait for.</summary>
public sealed class ClientTests
{
    [Fact]
    public Task PySmt() => Converse("-smt2 -in", """
        (set-option :print-success true) -> success
        (set-option :diagnostic-output-channel "stdout") -> success
        (set-option :produce-models true) -> success
        (set-option :random-seed 7) -> success
        (set-logic QF_SLIA) -> success
        (declare-fun x () String) -> success
        (assert (let ((.def_0 (str.++ x "b"))) (= .def_0 "ab"))) -> success
        (check-sat) -> sat
        (get-value (x)) -> ((x "a"))
        (reset-assertions) -> success
        (assert (= x "c")) -> success
        (check-sat) -> sat
        (exit) -> success
        """);

    [Theory]
    [InlineData("-nw -in -smt2", ":timeout")]
    [InlineData("--lang smt2 --incremental --strings-exp --nl-cov", ":tlimit-per")]
    public Task Sbv(string flags, string timeout) => Converse(flags, $"""
        (set-option :print-success true) -> success
        (set-option :global-declarations true) -> success
        (set-option :smtlib2_compliant true) -> success
        (set-option :produce-unsat-assumptions true) -> success
        (set-option {timeout} 100000) -> success
        (set-logic ALL) -> success
        (declare-fun s0 () String) -> success
        (define-fun s1 () Bool (= s0 "a")) -> success
        (define-fun s2 () Bool (= s0 "b")) -> success
        (echo "ready") -> "ready"
        (check-sat-assuming (s1 s2)) -> unsat
        (get-unsat-assumptions) -> (s1 s2)
        (assert (= (str.rev s0) "ab")) -> success
        (check-sat) -> unknown
        (get-info :reason-unknown) -> (:reason-unknown "str.rev is not supported")
        (exit) -> success
        """);

    [Fact]
    public Task SimpleSmt() => Converse("--lang=smt2 --quiet", """
        (set-option :print-success true) -> success
        (set-option :produce-unsat-cores true) -> success
        (declare-fun x () String) -> success
        (push 2) -> success
        (assert (! (= (str.++ x "a") (str.++ "b" x)) :named shift)) -> success
        (check-sat) -> unsat
        (get-unsat-core) -> (shift)
        (pop 2) -> success
        (check-sat) -> sat
        (exit) -> success
        """);

    [Fact]
    public Task EasySmt() => Converse("-smt2 -in -v:0", """
        (set-option :print-success true) -> success
        (push) -> success
        (assert false) -> success
        (check-sat) -> unsat
        (pop) -> success
        (check-sat) -> sat
        (exit) -> success
        """);

    [Fact]
    public Task Rsmt2() => Converse("-in -smt2 -t:100000 -T:100 model=true", """
        (define-const word String "ab")
        (declare-fun |act 0| () Bool)
        (assert (=> |act 0| (= word "ba")))
        (check-sat-assuming (|act 0|)) -> unsat
        (check-sat-assuming ((not |act 0|))) -> sat
        (reset)
        (declare-const word Int)
        (check-sat) -> sat
        (exit)
        """);

    [Fact]
    public void AFileIsCarriedOutToItsEnd()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            new(0, "(error \"line 1 column 9: unknown symbol 'p'\")\nsat\n", ""),
            Wordeq.Run("--timeout", "100", scratch.Write("a.smt2", "(assert p)(check-sat)"), "--memory=500"));
    }

    [Fact]
    public void TheTotalTimeCoversWaitingForInput() =>
        Assert.Equal(new(0, "timeout\n", ""), Tool.Finish(Wordeq.Start("--tlimit=50"), input: null));

    [Theory]
    [InlineData("missing.smt2", "there is no file")]
    [InlineData("--frobnicate", "unknown option")]
    [InlineData("aX=Xa", "solve -e")]
    [InlineData("-t:soon", "takes a number")]
    public void BadArgumentsAreRefused(string argument, string message)
    {
        var outcome = Wordeq.Run(argument);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors, StringComparison.Ordinal);
    }

    private static async Task Converse(string flags, string dialogue)
    {
        var process = Wordeq.Start(flags.Split(' '));
        foreach (string[] turn in dialogue.Split('\n').Select(line => line.Split(" -> ")))
        {
            // No line feed follows, so the reply must come at the closing parenthesis.
            await process.StandardInput.WriteAsync(turn[0]);
            await process.StandardInput.FlushAsync();
            if (turn is [_, var reply])
            {
                Assert.Equal(reply, await process.StandardOutput.ReadLineAsync().WaitAsync(Wordeq.Patience));
            }
        }

        Assert.Equal(new(0, "", ""), Tool.Finish(process, input: null));
    }
}
