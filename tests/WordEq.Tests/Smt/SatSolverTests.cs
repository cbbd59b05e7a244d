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
}
