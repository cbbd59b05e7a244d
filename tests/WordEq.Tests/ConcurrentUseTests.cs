namespace WordEq.Tests;

public sealed class ConcurrentUseTests
{
    [Fact]
    public async Task SolversThatShareProblemsAnswerAsOneAloneDoes()
    {
        const int Solvers = 8;
        var shared = Problems();
        using var start = new Barrier(Solvers);
        var answers = await Task.WhenAll(Enumerable.Range(0, Solvers).Select(_ => Task.Factory.StartNew(
            () => Array.ConvertAll(shared, problem =>
            {
                Assert.True(start.SignalAndWait(TimeSpan.FromMinutes(1)));
                return Solver.Solve(problem).ToString();
            }),
            TaskCreationOptions.LongRunning)));

        string[] alone = Array.ConvertAll(Problems(), problem => Solver.Solve(problem).ToString());
        Assert.Equal(["sat", "unsat", "sat", "unsat"], alone.Select(answer => answer.Split('\n')[0]));
        Assert.All(answers, each => Assert.Equal(alone, each));
    }

    private static Problem[] Problems()
    {
        var (x, language) = (Term.Variable("X"), Language.Parse("a(ba)*"));
        return
        [
            new(new Membership(x, language), new Disequality(x, Term.Text("a"))),
            new(new Membership(x, language), new Membership(x, language.Complement())),
            ProblemReader.Parse("aXca = abYa"),
            ProblemReader.Parse("XaY = YbX"),
        ];
    }
}
