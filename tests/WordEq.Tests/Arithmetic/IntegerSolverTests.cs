using System.Numerics;
using CsCheck;
using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Tests.Support;

namespace WordEq.Tests.Arithmetic;

public sealed class IntegerSolverTests
{
    private const int Unknowns = 4;
    private const int BranchLimit = 20_000;

    private static readonly Gen<Line[]> Systems = Gen.Select(Gen.Int[-6, 6].Array[Unknowns], Gen.Int[-12, 12], Gen.Bool)
        .Select((coefficients, constant, equality) => new Line([.. coefficients.Select(each => (Integer)each)], constant, equality))
        .Array[1, 5];

    [Fact]
    public void EveryAnswerComesWithEvidence() => Seeded.ForAll(Systems, 3000, system => Decide(system));

    [Fact]
    public void PlantedHugeSolutionsAreFound()
    {
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            Integer[] planted = [.. Enumerable.Range(0, Unknowns).Select(_ => BigInteger.Pow(random.Next(1000), 10))];
            Line[] system = [.. Enumerable.Range(0, random.Next(1, 5))
                .Select(_ => new Line([.. planted.Select(_ => (Integer)random.Next(-9, 10))], 0, random.Next(3) > 0))
                .Select(line => line with { Constant = -line.At(planted) })];
            Assert.Equal(Feasibility.Feasible, Decide(system));
        }
    }

    [Fact]
    public void UnboundedSystemsAreDecided()
    {
        Assert.Equal(Feasibility.Infeasible, Decide([new([3, -3, 0, 0], -1, false), new([-3, 3, 0, 0], 2, false)]));
        Assert.Equal(Feasibility.Infeasible, Decide([new([1, -2, 0, 0], 0, true), new([1, 0, -2, 2], -1, true)]));
        Assert.Equal(Feasibility.Feasible, Decide([new([1000003, -999983, 0, 0], -1, true)]));
        Assert.Equal(Feasibility.Infeasible, Decide([new([1009, 1013, 0, 0], 1009 + 1013 - (1009 * 1013), true)]));
    }

    [Fact]
    public void PopRestoresTheEarlierSystem() => Seeded.ForAll(
        Gen.Select(Systems, Systems),
        300,
        pair =>
        {
            var (kept, dropped) = pair;
            var solver = Load(kept);
            solver.Push();
            Add(solver, dropped);
            Assert.Equal(Decide([.. kept, .. dropped]), solver.Check(BranchLimit));
            solver.Pop();
            Assert.Equal(Decide(kept), solver.Check(BranchLimit));
        });

    private static Feasibility Decide(Line[] system)
    {
        var solver = Load(system);
        var feasibility = solver.Check(BranchLimit);
        if (feasibility == Feasibility.Feasible)
        {
            Integer[] values = [.. Enumerable.Range(0, Unknowns).Select(solver.Value)];
            Assert.All(values, value => Assert.True(value.Sign >= 0));
            Assert.All(system, line => Assert.True(line.IsEquality ? line.At(values).IsZero : line.At(values).Sign >= 0));
        }
        else
        {
            Assert.Equal(Feasibility.Infeasible, feasibility);
            Verify(solver.Explain(BranchLimit), system);
        }

        return feasibility;
    }

    private static void Verify(Refutation? refutation, Line[] system)
    {
        if (refutation is BranchRefutation branch)
        {
            var form = new Integer[Unknowns];
            Array.ForEach(branch.Terms, term => form[term.Unknown] = term.Coefficient);
            Verify(branch.NonNegative, [.. system, new(form, branch.Constant, false)]);
            Verify(branch.Negative, [.. system, new([.. form.Select(each => -each)], -branch.Constant - 1, false)]);
            return;
        }

        var multipliers = Assert.IsType<FarkasRefutation>(refutation).Multipliers;
        Assert.All(multipliers, each => Assert.True(each.Multiplier.Sign > 0 || system[each.Constraint].IsEquality));
        Assert.All(Enumerable.Range(0, Unknowns), unknown => Assert.True(Sum(line => line.Coefficients[unknown]).Sign <= 0));
        Assert.True(Sum(line => line.Constant).Sign < 0);

        Integer Sum(Func<Line, Integer> part) =>
            multipliers.Aggregate((Integer)0, (sum, each) => sum + (each.Multiplier * part(system[each.Constraint])));
    }

    private static IntegerSolver Load(Line[] system)
    {
        var solver = new IntegerSolver(new Budget());
        for (int i = 0; i < Unknowns; i++)
        {
            solver.NewUnknown();
        }

        Add(solver, system);
        return solver;
    }

    private static void Add(IntegerSolver solver, Line[] system)
    {
        foreach (var line in system)
        {
            LinearTerm[] terms = [.. line.Coefficients.Select((coefficient, unknown) => new LinearTerm(unknown, coefficient))];
            solver.Add(terms, line.Constant, line.IsEquality);
        }
    }

    private sealed record Line(Integer[] Coefficients, Integer Constant, bool IsEquality)
    {
        public Integer At(Integer[] values) => values.Zip(Coefficients).Aggregate(Constant, (sum, each) => sum + (each.First * each.Second));

        public override string ToString() => $"{string.Join(' ', Coefficients)} | {Constant} {(IsEquality ? "=" : ">=")} 0";
    }
}
