using WordEq.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Smt;

public class SatSolverTests
{
    [Fact]
    public void AgreesWithBruteForceAsClausesAreAdded()
    {
        const int Variables = 10;
        var random = new Random(5);
        for (int i = 0; i < 100 * Runs.Scale; i++)
        {
            var (solver, clauses, models) = (new SatSolver(new()), new List<Literal[]>(), Enumerable.Range(0, 1 << Variables).ToList());
            solver.Grow(Variables);
            while (models.Count > 0)
            {
                Literal[] clause = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => new Literal(random.Next(2 * Variables)))];
                clauses.Add(clause);
                solver.Add(clause);
                models.RemoveAll(model => !clause.Any(literal => ((model >> literal.Variable) & 1) != (literal.Index & 1)));
                Assert.Equal(models.Count > 0, solver.Solve());
                Assert.True(models.Count == 0 || clauses.TrueForAll(each => each.Any(solver.IsTrue)));
            }
        }
    }

    [Fact]
    public void FailedAssumptionsCannotAllHold()
    {
        const int Variables = 8;
        var (random, failures) = (new Random(6), 0);
        for (int i = 0; i < 200 * Runs.Scale; i++)
        {
            var (solver, models) = (new SatSolver(new()), Enumerable.Range(0, 1 << Variables).ToList());
            solver.Grow(Variables);
            for (int step = 0; step < 20; step++)
            {
                var (clause, assumptions) = (Literals(3), Literals(4));
                solver.Add(clause);
                models.RemoveAll(model => !clause.Any(literal => Holds(literal, model)));
                bool isSolved = solver.Solve(assumptions);
                Assert.Equal(models.Exists(model => assumptions.All(literal => Holds(literal, model))), isSolved);
                Assert.Empty(solver.Failed.Except(assumptions));
                Assert.True(isSolved || !models.Exists(model => solver.Failed.TrueForAll(literal => Holds(literal, model))));
                failures += isSolved ? 0 : 1;
            }
        }

        Assert.InRange(failures, 500, int.MaxValue);

        Literal[] Literals(int count) => [.. Enumerable.Range(0, count).Select(_ => new Literal(random.Next(2 * Variables)))];

        static bool Holds(Literal literal, int model) => ((model >> literal.Variable) & 1) != (literal.Index & 1);
    }

    [Theory]
    [InlineData(8, true)]
    [InlineData(9, false)]
    public void PigeonsFitEightHolesThroughRestartsAndDeletions(int pigeons, bool fit)
    {
        const int Holes = 8;
        var solver = new SatSolver(new());
        solver.Grow(pigeons * Holes);
        for (int pigeon = 0; pigeon < pigeons; pigeon++)
        {
            solver.Add([.. Enumerable.Range(pigeon * Holes, Holes).Select(Literal.Of)]);
            for (int earlier = 0; earlier < pigeon * Holes; earlier++)
            {
                solver.Add(!Literal.Of(earlier), !Literal.Of((pigeon * Holes) + (earlier % Holes)));
            }
        }

        Assert.Equal(fit, solver.Solve());
    }
}
