using WordEq.Arithmetic;
using WordEq.Tests.Support;

namespace WordEq.Tests.Arithmetic;

public class BoundedSimplexTests
{
    private const int Unknowns = 3;

    private static readonly int[][] Points =
        [.. from x in Enumerable.Range(0, 7) from y in Enumerable.Range(0, 7) from z in Enumerable.Range(-6, 13) select new[] { x, y, z }];

    [Fact]
    public void APointMeetsAllBoundsAndAConflictHasNoPoint()
    {
        var (random, conflicts) = (new Random(1), 0);
        for (int i = 0; i < 200 * Runs.Scale; i++)
        {
            var simplex = new BoundedSimplex(new());
            Array.ForEach([true, true, false], isNatural => simplex.NewUnknown(isNatural));
            var bounds = new List<(Polynomial Sum, int Unknown, bool IsUpper, int Value, int Mark)>();
            for (int step = 0; step < 20; step++)
            {
                var sum = Enumerable.Range(0, Unknowns)
                    .Aggregate(Polynomial.Zero, (all, each) => all.Plus(Polynomial.Unknown(each), random.Next(-3, 4)));
                bounds.Add((sum, simplex.NewSum(sum), random.Next(2) == 0, random.Next(-6, 7), simplex.Mark));
                var (_, limited, isUpper, value, _) = bounds[^1];
                if ((simplex.Limit(limited, isUpper, value, bounds.Count - 1) ?? simplex.Check()) is not { } conflict)
                {
                    Assert.All(bounds, each => Assert.True(ValueOf(each.Sum).CompareTo(each.Value) * (each.IsUpper ? 1 : -1) <= 0));
                    Assert.True(simplex.ValueOf(0).CompareTo(0) >= 0 && simplex.ValueOf(1).CompareTo(0) >= 0);
                    continue;
                }

                Assert.DoesNotContain(Points, point => conflict.Select(reason => bounds[reason]).All(each =>
                    each.Sum.Evaluate(unknown => point[unknown]).CompareTo(each.Value) * (each.IsUpper ? 1 : -1) <= 0));
                int kept = random.Next(bounds.Count);
                simplex.Undo(bounds[kept].Mark);
                bounds.RemoveRange(kept, bounds.Count - kept);
                conflicts++;
            }

            Rational ValueOf(Polynomial sum) => Enumerable.Range(0, Unknowns)
                .Aggregate((Rational)(Integer)0, (all, each) => all + simplex.ValueOf(each).Times(sum.CoefficientOf(each), 1));
        }

        Assert.InRange(conflicts, 200, int.MaxValue);
    }
}
