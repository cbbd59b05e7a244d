namespace WordEq.Tests.Sessions;

public sealed class OptimisationTests
{
    private const string Prelude =
        "(set-option :rlimit 3000000)(declare-const s String)(declare-const t String)(declare-const m Int)(declare-const n Int)";

    private const string Falls = "(* (- 1) oo)";

    [Theory]
    [InlineData("(assert (> (str.len s) 11))(minimize (str.len s) :id v)", "12")]
    [InlineData("(assert (< (str.len s) 1000000000000))(maximize (str.len s) :id v)", "999999999999")]
    [InlineData("(assert (or (< (- 90) n 0) (= n (- 70000))))(minimize n :id v)", "(- 70000)")]
    [InlineData("(assert (= (str.++ \"ab\" s) (str.++ s \"ba\")))(assert (< (str.len s) 101))(maximize (str.len s) :id v)", "99")]
    [InlineData("(push)(maximize m)(pop)(assert (> n 4))(minimize n :id v)", "5")]
    [InlineData("(assert-soft (> n 1) :weight 3 :id v)(assert-soft (< n 1) :weight 2 :id v)(assert-soft (= n 0) :weight 2 :id v)", "3")]
    [InlineData("(assert-soft (> n 1) :weight 2.50 :id v)(assert-soft (< n 1) :weight 3 :id v)", "(/ 5 2)")]
    [InlineData("(declare-fun f (Int) Int)(assert (< (f n) (f m) 7))(maximize (f n) :id v)", "5")]
    [InlineData("(maximize n :id v)", "oo")]
    [InlineData("(assert (= (* 3 m) (+ (* 5 n) 1)))(minimize (+ m n) :id v)", Falls)]
    [InlineData("(assert (= (str.++ \"ab\" s) (str.++ s \"ba\")))(maximize (str.len s) :id v)", "oo")]
    [InlineData("(maximize (str.indexof s \"ab\" 0) :id v)", "oo")]
    [InlineData("(assert (str.in_re s (re.++ (str.to_re \"x\") (re.* (re.union (str.to_re \"abc\") (str.to_re \"de\"))))))"
        + "(assert (= t (str.++ s s)))(maximize (str.len t) :id v)", "oo")]
    public void TheOptimumIsFound(string commands, string value) =>
        Assert.Equal($"sat\n(objectives\n (v {value})\n)\n", Run($"{commands}(check-sat)(get-objectives)"));

    [Fact]
    public void ABoundTooFarAwayIsNotTakenForNone() => Assert.Matches(
        @"^unknown\n\(objectives\n \(n \(interval (\d+) oo\)\)\n\)\n\1\n$",
        Run($"(assert (< n 1{new string('0', 400)}))(maximize n)(check-sat)(get-objectives)(eval n)"));

    [Fact]
    public void RandomBoundedObjectivesAreNotTakenForUnbounded()
    {
        var random = new Random(15);
        for (int round = 0; round < 6; round++)
        {
            // The first improvements all go the same way, as those of an unbounded objective do.
            var (period, limit) = (random.Next(1, 5), random.Next(1200, 2000));
            string formula = $"(assert (str.in_re s (re.* (str.to_re \"{"abcd"[..period]}\"))))(assert (= t (str.++ s \"e\" s)))"
                + $"(assert (or (<= (str.len t) {(2 * limit) + 1}) (= s t)))(maximize (str.len s) :id v)";
            Assert.Equal($"sat\n(objectives\n (v {limit / period * period})\n)\n", Run($"{formula}(check-sat)(get-objectives)"));
        }
    }

    [Fact]
    public void EachBoxHasItsModel() => Assert.Equal(
        "sat\n(objectives\n (n 1)\n (n 8)\n)\n((n 1))\n((n 8))\n",
        Run("(set-option :opt.priority box)(assert (< 0 n 9))(minimize n)(maximize n)(check-sat)(get-objectives)"
            + "(get-value (n))(get-value (n) :model_index 1)"));

    [Fact]
    public void AnObjectiveBeyondUsIsNotDropped() => Assert.Equal("unknown\n", Run("(declare-const r Real)(minimize r)(check-sat)"));

    [Fact]
    public void RandomOptimaAreThoseOfBruteForce()
    {
        var random = new Random(14);
        for (int round = 0; round < 15; round++)
        {
            int[] c = [.. Enumerable.Range(0, 6).Select(_ => random.Next(-6, 7))];
            string formula = $"(assert (<= -9 m 9))(assert (<= (str.len s) 9))(define-const k Int (str.len s))"
                + $"(assert (or (= m k) (<= (+ (* {c[0]} m) (* {c[1]} k)) {c[2]})))(assert (distinct (mod (+ m k) 3) {c[3]}))"
                + $"(maximize (+ (* {c[4]} m) k) :id a)(minimize (+ m (* {c[5]} k)) :id b)";
            var points = (
                from m in Enumerable.Range(-9, 19)
                from k in Enumerable.Range(0, 10)
                where (m == k || (c[0] * m) + (c[1] * k) <= c[2]) && (m + k + 9) % 3 != c[3]
                select (A: (c[4] * m) + k, B: m + (c[5] * k))).Distinct().OrderBy(point => (-point.A, point.B)).ToList();
            var front = points.FindAll(point => !points.Exists(other => other != point && other.A >= point.A && other.B <= point.B));
            const string Ask = "(check-sat)(get-objectives)";
            Assert.Equal(Reply(points[0]), Run(formula + Ask));
            Assert.Equal(Reply((points[0].A, points.Min(point => point.B))), Run($"(set-option :opt.priority box){formula}{Ask}"));
            Assert.Equal(
                $"{string.Concat(front.Select(Reply))}unsat\n",
                Run($"(set-option :opt.priority pareto){formula}{string.Concat(front.Select(_ => Ask))}(check-sat)"));
        }

        static string Reply((int A, int B) point) => $"sat\n(objectives\n (a {Number(point.A)})\n (b {Number(point.B)})\n)\n";

        static string Number(int value) => value < 0 ? $"(- {-value})" : $"{value}";
    }

    [Fact]
    public void SolveGivesTheOptimumOrSaysWhyNot()
    {
        const string Script = $"{Prelude}(assert (< 2 (str.len s) 30))(assert (str.prefixof s t))";
        var problem = ProblemReader.Parse($"{Script}(maximize (str.len s))(check-sat)").WithNonEmpty();
        var best = Solver.Solve(problem, new() { Shortest = true });
        Assert.Equal((29, 29, null, true), ((int)best.Model!["s"].Length, (int)best.Model["t"].Length, best.Reason, best.IsShortest));
        Assert.Equal("not optimal: n is unbounded", Solver.Solve(ProblemReader.Parse($"{Script}(minimize n)")).Reason);
    }

    private static string Run(string commands) => new SmtSession().Execute(Prelude + commands);
}
