using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Tests.Arithmetic;

internal sealed record NaiveConstraint(bool IsEquality, LinearTerm[] Terms, Integer Constant);

/// <summary>A system of integer constraints that checks the solver's answers with plain big integers.</summary>
internal sealed class NaiveSystem(bool[] natural)
{
    public const int GenerousLimit = 5_000;

    public bool[] Natural => natural;

    public List<NaiveConstraint> Constraints { get; } = [];

    public static NaiveSystem OfNaturals(int count) => new([.. Enumerable.Repeat(true, count)]);

    public static void Add(IntegerSolver solver, NaiveConstraint constraint) =>
        solver.Add(constraint.Terms, constraint.Constant, constraint.IsEquality);

    public NaiveSystem Equal(Integer[] coefficients, Integer value) => Dense(true, coefficients, value);

    public NaiveSystem AtLeast(Integer[] coefficients, Integer value) => Dense(false, coefficients, value);

    public IntegerSolver Load(IntegerSolver? solver = null)
    {
        solver ??= new IntegerSolver(new Budget());
        solver.Reset();
        Array.ForEach(natural, isNatural => solver.NewUnknown(isNatural));
        Constraints.ForEach(constraint => Add(solver, constraint));
        return solver;
    }

    /// <summary>Checks with the solver, and verifies its solution or its refutation.</summary>
    public Feasibility Decide(IntegerSolver? solver = null, int branchLimit = GenerousLimit)
    {
        solver ??= Load();
        Feasibility answer = solver.Check(branchLimit);
        if (answer == Feasibility.Feasible)
        {
            Assert.True(Holds([.. natural.Select((_, unknown) => (BigInteger)solver.Value(unknown))]));
        }
        else if (answer == Feasibility.Infeasible)
        {
            Verify(solver.Explain(), Constraints);
        }

        return answer;
    }

    public bool Holds(BigInteger[] values) =>
        values.Zip(natural).All(pair => !pair.Second || pair.First >= 0) && Constraints.All(constraint =>
        {
            BigInteger sum = constraint.Terms.Aggregate(
                (BigInteger)constraint.Constant,
                (total, term) => total + ((BigInteger)term.Coefficient * values[term.Unknown]));
            return constraint.IsEquality ? sum == 0 : sum >= 0;
        });

    private NaiveSystem Dense(bool isEquality, Integer[] coefficients, Integer value)
    {
        Constraints.Add(new(isEquality, [.. coefficients.Select((c, unknown) => new LinearTerm(unknown, c))], -value));
        return this;
    }

    private void Verify(Refutation refutation, List<NaiveConstraint> known)
    {
        if (refutation is BranchRefutation branch)
        {
            LinearTerm[] negated = [.. branch.Terms.Select(term => term with { Coefficient = -term.Coefficient })];
            Verify(branch.NonNegative, [.. known, new(false, branch.Terms, branch.Constant)]);
            Verify(branch.Negative, [.. known, new(false, negated, -branch.Constant - 1)]);
            return;
        }

        var sum = new BigInteger[natural.Length];
        BigInteger constant = 0;
        foreach ((int number, Integer factor) in Assert.IsType<FarkasRefutation>(refutation).Multipliers)
        {
            Assert.True(known[number].IsEquality || factor > 0);
            constant += (BigInteger)factor * (BigInteger)known[number].Constant;
            foreach (LinearTerm term in known[number].Terms)
            {
                sum[term.Unknown] += (BigInteger)factor * (BigInteger)term.Coefficient;
            }
        }

        Assert.True(constant < 0);
        Assert.All(sum.Zip(natural), pair => Assert.True(pair.Second ? pair.First <= 0 : pair.First == 0));
    }
}
