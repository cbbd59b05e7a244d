using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Search;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

/// <summary>Each move on powers of unknown words keeps a planted solution, and its inverse operators give one back.</summary>
public sealed class PowerMoveTests
{
    [Theory]
    [InlineData("OpenPrefix")]
    [InlineData("OpenPeriod")]
    [InlineData("Commutation")]
    [InlineData("Defect")]
    [InlineData("FineAndWilf")]
    public void AMoveKeepsPlantedSolutions(string name)
    {
        var (rule, problems) = (Rule.Named(name)!, new PeriodicProblems(name.Length));
        var schedule = new OneMove(rule, new Random(1));
        int throughTheMove = 0;
        for (int i = 0; i < 400 * Runs.Scale; i++)
        {
            // With every length given, few solutions are left, so a lost case shows.
            var problem = ProblemReader.Parse(i % 2 == 0 ? problems.WithLengths() : problems.Planted(mayDiffer: false));
            var workspace = new Workspace(new Budget { MaxWork = 300_000 }, Rule.Absorption);
            var recipe = new SearchRecipe(name, 1, PowerForm.Block, _ => schedule) { Orders = [Orders.BySize], MakesPowers = true };
            var searcher = new Searcher(recipe, problem, workspace);
            var result = Finish(searcher);
            Assert.True(result.Status != Status.Unsat, Runs.Text(problem));
            Assert.True(result.Model is null || ModelChecker.FindViolation(problem, result.Model, new()) is null, Runs.Text(problem));
            throughTheMove += searcher.Search?.Solved?.Path().Any(node => node.Move!.Rule == rule) == true ? 1 : 0;
        }

        Assert.InRange(throughTheMove, 5, int.MaxValue);
    }

    [Theory]
    [InlineData("powers", "ForgetDifference")]
    [InlineData("ends", "Truncation")]
    public void AWeakerProblemIsRefutedOnlyIfTheProblemHasNoSolution(string search, string move)
    {
        var (problems, others) = (new PeriodicProblems(7), new RandomProblems(7));
        long uses = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var planted = ProblemReader.Parse(i % 2 == 0 ? problems.Planted() : others.Planted(others.Values("XYZWV", "ab", 0), "ab", 12));
            Assert.True(Runs.Solve(planted, Runs.With(search, 100_000)).Status != Status.Unsat, Runs.Text(planted));

            var open = ProblemReader.Parse(search == "ends" ? others.BalancedEquation("aabbXYZ", 14) : problems.OfSquares());
            var result = Runs.Solve(open, Runs.With(search, 100_000));
            Assert.False(result.Status == Status.Unsat && BruteForce.Solutions(open, "ab", 2).Any(), Runs.Text(open));
            uses += result.Status == Status.Unsat ? result.Statistics.GetValueOrDefault(Rule.Named(move)!.Key) : 0;
        }

        Assert.NotEqual(0, uses);
    }

    private static SolveResult Finish(Searcher searcher)
    {
        try
        {
            return searcher.Advance(int.MaxValue)!;
        }
        catch (LimitReachedException limit)
        {
            return SolveResult.Unknown(limit.Message);
        }
    }

    /// <summary>Leaves the search no choice: the move under test where it is offered, now and then, and else any other.</summary>
    private sealed class OneMove(Rule preferred, Random random) : ISchedule
    {
        public IEnumerable<Move> Moves(State state)
        {
            Move[] moves = [.. new PowerSchedule().Moves(state)];
            random.Shuffle(moves);
            bool prefers = random.Next(3) > 0;
            return moves.OrderByDescending(move => prefers && move.Rule == preferred).Take(1);
        }
    }
}
