using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;
using static WordEq.Arithmetic.Feasibility;
using static WordEq.Tests.Arithmetic.NaiveSystem;

namespace WordEq.Tests.Arithmetic;

public class IntegerSolverTests
{
    [Fact]
    public void AgreesWithBruteForceInABox()
    {
        var random = new Random(1);
        int[] range = [.. Enumerable.Range(-3, 7)];
        BigInteger[][] box = [.. from x in range from y in range from z in range select new BigInteger[] { x, y, z }];
        for (int round = 0; round < 1000; round++)
        {
            NaiveSystem system = RandomSystem(random, 3, random.Next(1, 4), 9);
            for (int unknown = 0; unknown < 3; unknown++)
            {
                system.Constraints.AddRange(new(false, [new(unknown, 1)], 3), new(false, [new(unknown, -1)], 3));
            }

            Assert.Equal(box.Any(system.Holds) ? Feasible : Infeasible, system.Decide());
        }
    }

    [Theory]
    [InlineData(3, 4, 2000)]
    [InlineData(6, 12, 1000)]
    [InlineData(8, 1000, 100)]
    [InlineData(14, 5, 100)]
    public void DecidesUnboundedSystems(int unknowns, int size, int rounds)
    {
        var random = new Random(2);
        var solver = new IntegerSolver(new Budget());
        for (int round = 0; round < rounds; round++)
        {
            NaiveSystem system = RandomSystem(random, unknowns, random.Next(1, unknowns + 2), size);
            system.Decide(system.Load(solver), branchLimit: 0);
            Assert.NotEqual(Undecided, system.Decide(solver));
        }
    }

    [Fact]
    public void DecidesThinUnboundedStrips()
    {
        var random = new Random(3);
        for (int round = 0; round < 500; round++)
        {
            NaiveSystem system = RandomSystem(random, 5, 0, 0);
            for (int strip = random.Next(1, 5); strip > 0; strip--)
            {
                Integer[] normal = [.. system.Natural.Select(_ => (Integer)random.Next(-9, 10))];
                int low = random.Next(-20, 20);
                system.AtLeast(normal, low).AtLeast([.. normal.Select(c => -c)], -low - random.Next(3));
            }

            Assert.NotEqual(Undecided, system.Decide());
        }
    }

    [Theory]
    [InlineData(5, 2, 100, 20)]
    [InlineData(8, 7, 100, 2)]
    [InlineData(10, 100, 100, 1)]
    [InlineData(26, 200, 3, 1)]
    [InlineData(30, 15, 3, 3)]
    public void FindsPlantedSolutions(int unknowns, int rows, int bits, int rounds)
    {
        var random = new Random(4);
        for (int round = 0; round < rounds; round++)
        {
            NaiveSystem system = OfNaturals(unknowns);
            Integer[] planted = [.. system.Natural.Select(_ => Bits(random, 80))];
            for (int row = 0; row < rows; row++)
            {
                Integer[] coefficients = [.. planted.Select(_ => Bits(random, bits) - Bits(random, bits))];
                Integer value = coefficients.Zip(planted, (c, x) => c * x).Aggregate((left, right) => left + right);
                _ = random.Next(3) > 0 ? system.Equal(coefficients, value) : system.AtLeast(coefficients, value - 5);
            }

            Assert.Equal(Feasible, system.Decide());
        }
    }

    [Fact]
    public void PushAndPopAgreeWithAFreshSolver()
    {
        var random = new Random(5);
        NaiveSystem system = RandomSystem(random, 5, 0, 0);
        IntegerSolver solver = system.Load();
        for (int step = 0; step < 1000; step++)
        {
            if (random.Next(8) < system.Constraints.Count)
            {
                solver.Pop();
                system.Constraints.RemoveAt(system.Constraints.Count - 1);
            }
            else
            {
                solver.Push();
                system.Constraints.Add(RandomConstraint(random, 5, 6));
                Add(solver, system.Constraints[^1]);
            }

            if (random.Next(3) > 0)
            {
                Assert.Equal(system.Decide(), system.Decide(solver));
            }
        }
    }

    [Fact]
    public void PopRemovesUnknownsAndTheAnswer()
    {
        IntegerSolver solver = OfNaturals(1).Load();
        solver.Push();
        int added = solver.NewUnknown();
        Assert.Equal(Feasible, solver.Check(0));
        solver.Pop();
        Assert.Throws<InvalidOperationException>(() => solver.Value(0));
        Assert.Throws<InvalidOperationException>(solver.Explain);
        Assert.Throws<ArgumentOutOfRangeException>(() => solver.Add([new(added, 1)], 0, isEquality: true));
    }

    [Fact]
    public void DivisibilityNeedsNoBranch()
    {
        NaiveSystem[] systems =
        [
            OfNaturals(0).Equal([], 1),
            OfNaturals(2).Equal([2, -2], 1),
            OfNaturals(3).Equal([2, 0, -1], 0).Equal([0, -2, 1], 1),
            OfNaturals(2).AtLeast([3, -3], 1).AtLeast([-3, 3], -2),
            OfNaturals(3).Equal([3, -3, -1], 0).AtLeast([0, 0, 1], 1).AtLeast([0, 0, -1], -2),
        ];
        Assert.All(systems, system => Assert.Equal(Infeasible, system.Decide(branchLimit: 0)));
    }

    [Fact]
    public void FindsTheLeastSolutionOfALine()
    {
        IntegerSolver solver = OfNaturals(2).Equal([1000003, -999983], 1).Load();
        Assert.Equal(Feasible, solver.Check(0));
        Assert.Equal(Enumerable.Range(0, 999983).First(x => 1000003L * x % 999983 == 1), solver.Value(0));
    }

    [Fact]
    public void AgreesWithATableAroundAFrobeniusNumber()
    {
        int[] coins = [10007, 10009, 20021, 30029, 50051];
        bool[] payable = new bool[20_000_000];
        payable[0] = true;
        foreach (int coin in coins)
        {
            for (int amount = coin; amount < payable.Length; amount++)
            {
                payable[amount] |= payable[amount - coin];
            }
        }

        int largest = Array.LastIndexOf(payable, false);
        foreach (int amount in Enumerable.Range(largest - 10, 11))
        {
            NaiveSystem system = OfNaturals(coins.Length).Equal([.. coins.Select(coin => (Integer)coin)], amount);
            Assert.Equal(payable[amount] ? Feasible : Infeasible, system.Decide());
        }
    }

    [Fact]
    public void CoreLeavesOutWhatIsNotUsed()
    {
        IntegerSolver solver = OfNaturals(3).AtLeast([0, 0, 2], 1).Equal([2, -2], 1).AtLeast([0, 0, 1], 5).Load();
        Assert.Equal(Infeasible, solver.Check(0));
        Assert.Equal([1], solver.Explain().Core(constraintCount: 3));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, -1)]
    [InlineData(false, 1)]
    [InlineData(false, -1)]
    public void LongChainsTakeQuadraticWork(bool isEquality, int direction)
    {
        const int Length = 400;
        NaiveSystem system = OfNaturals((2 * Length) + 1);
        for (int link = 0; link < Length; link++)
        {
            LinearTerm[] terms = [new(link, direction), new(link + 1, -direction), new(Length + 1 + link, -1)];
            system.Constraints.Add(new(isEquality, terms, -1));
        }

        var budget = new Budget();
        Assert.Equal(Feasible, system.Decide(system.Load(new IntegerSolver(budget))));
        Assert.InRange(budget.Work, 0, 20 * Length * Length);
    }

    private static Integer Bits(Random random, int count) =>
        Enumerable.Range(0, count).Aggregate((Integer)0, (value, _) => value + value + random.Next(2));

    private static NaiveSystem RandomSystem(Random random, int unknowns, int rows, int size)
    {
        var system = new NaiveSystem([.. Enumerable.Range(0, unknowns).Select(_ => random.Next(4) > 0)]);
        system.Constraints.AddRange(Enumerable.Range(0, rows).Select(_ => RandomConstraint(random, unknowns, size)));
        return system;
    }

    private static NaiveConstraint RandomConstraint(Random random, int unknowns, int size) => new(
        random.Next(2) == 0,
        [
            .. Enumerable.Range(0, random.Next(2 * unknowns))
                .Select(_ => new LinearTerm(random.Next(unknowns), random.Next(-size, size + 1))),
        ],
        random.Next(-2 * size, 3 * size));
}
