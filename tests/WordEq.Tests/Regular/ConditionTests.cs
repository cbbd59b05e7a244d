using System.Numerics;
using WordEq.Kernel;
using WordEq.Pruning;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Regular;

public class ConditionTests
{
    private const int Longest = 3;

    private static readonly List<string> Words = RandomLanguages.Words("ab", Longest);

    [Theory]
    [InlineData("X in /(ab)*/, |X| = 100000", Status.Sat)]
    [InlineData("X in /(ab)*/, |X| = 100001", Status.Unsat)]
    [InlineData("X in /[a-z]{100000}/, X in /.*z/", Status.Sat)]
    [InlineData("X in /x[a-z]{0,20000}y/, |X| = 20003", Status.Unsat)]
    [InlineData("X in /(a|bc){20000}/", Status.Sat)]
    [InlineData("V Y^5 not in /(ab){65,1000}/; @alphabet \"abc\"", Status.Sat)]
    [InlineData("aX = Xa, XYc in /(aa)*b.*d|.*b.*c/, |X| > 5", Status.Sat)]
    [InlineData("abX = Xba, X in /(ab)*/", Status.Unsat)]
    [InlineData("aX = Xa, X in /(aaa)*a/, |X| > 1000000000000", Status.Sat)]
    [InlineData("XY = YX, X in /a+/, Y in /.*b.*/", Status.Unsat)]
    [InlineData("XY = YX, XY != YX", Status.Unsat)]
    [InlineData("XY = YX, |X| = |Y|, X != Y", Status.Unsat)]
    [InlineData("X != Y, Y != Z, X != Z, XYZ in /[ab]{3}/, |X| = |Y| = |Z|", Status.Unsat)]
    [InlineData("X != Y, Y != Z, X != Z, XYZ in /[abc]{3}/, |X| = |Y| = |Z|", Status.Sat)]
    [InlineData("XY != YX, |X| = |Y|; @alphabet \"a\"", Status.Unsat)]
    public void Decides(string text, Status expected) =>
        Assert.Equal(expected, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, 20_000_000).Status);

    [Theory]
    [InlineData("X in /a(ba)*/", "infinite")]
    [InlineData("X in /[a-c]{2,3}/, X != ab", "35")]
    [InlineData("X in /[ab]{0,200}&~(.*bb.*)/, |X| = 100", "927372692193078999176")]
    [InlineData("XY = YX, XY in /(ab){3}/", "4")]
    public void Counts(string text, string expected) => Assert.Equal(expected, AllSolutions.Count(ProblemReader.Parse(text)).ToString());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void VerdictsAgreeWithBruteForce(bool withBounds)
    {
        var (random, decided, refuted, count) = (new Random(3), 0, 0, 400 * Runs.Scale);
        for (int i = 0; i < count; i++)
        {
            var (problem, solutions) = Next(random);
            var status = Runs.Solve(problem, Strategy.Auto, 1_000_000, withBounds ? [] : [Rule.RegularBounds, Rule.LengthsFirst]).Status;
            Assert.True(status != Status.Unsat || solutions.Count == 0, Runs.Text(problem));
            (decided, refuted) = (decided + (status != Status.Unknown ? 1 : 0), refuted + (status == Status.Unsat ? 1 : 0));
        }

        Assert.InRange(decided, count * 95 / 100, count);
        Assert.InRange(refuted, count / 5, count * 4 / 5);
    }

    [Fact]
    public void ListCountAndShortestAgreeWithBruteForce()
    {
        var random = new Random(4);
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var (problem, solutions) = Next(random);
            problem = problem.WithAlphabet("ab");
            var listed = AllSolutions.List(problem, Longest).ToList();
            Assert.Equal(solutions.Order(), listed.Select(model => $"{model["X"].ToText()},{model["Y"].ToText()}").Order());
            Assert.Equal(solutions.Count, AllSolutions.Count(problem, Longest).Value);
            Assert.Equal(listed.Select(SizeOf).Order(), listed.Select(SizeOf));
            if (listed is [var first, ..])
            {
                Assert.InRange(SizeOf(Solver.Solve(problem, new() { Shortest = true }).Model!), 0, SizeOf(first));
            }

            BigInteger SizeOf(Model model) =>
                problem.Size().With(model.Words.ToDictionary(each => each.Key, each => each.Value.Length)).Constant;
        }
    }

    [Theory]
    [InlineData("X a^(2n) in /b*(aa)*/", 2)]
    [InlineData("X a^(2n + 2) in /b*(aa)*/", 1)]
    [InlineData("X a^(2n + 4) b (ab)^(m + 3) in /b*(aa)*b(ab)*/", 1)]
    [InlineData("X a^(n + 2) in /b*(aa)*/", 2)]
    public void ABlockAtTheLastEndIsReadIfItsEffectIsFixed(string text, int symbolsLeft)
    {
        var workspace = new Workspace(new());
        var draft = new Draft(Lowering.Lower(ProblemReader.Parse(text), workspace.Budget, PowerForm.Block), workspace);
        Matching.Apply(draft);
        Assert.Equal(symbolsLeft, draft.State.Conditions.Restrictions.Single().Word.Length);
    }

    [Fact]
    public void ACoreKeepsADefinitionThatIsGivenTwice()
    {
        var constraints = ProblemReader.Parse("X = a, X != a").Constraints;
        var problem = new Problem(constraints[0], constraints[0], constraints[1], constraints[1]);
        var core = new Pipeline(Strategy.Auto, new(new())).Solve(problem).Core;
        Assert.Equal(Status.Unsat, Solver.Solve(new(core ?? problem.Constraints)).Status);
    }

    [Fact]
    public void WhatNeedsPlainEquationsSaysSo()
    {
        var problem = ProblemReader.Parse("aX = Xa, X != a");
        Assert.True(Assert.Throws<InputException>(() => WordEq.Paper.Derivation.Start(problem)).IsUnsupported);
        Assert.True(Assert.Throws<InputException>(() => ProblemWriter.Write(problem, ProblemFormat.Eq)).IsUnsupported);
    }

    internal static (Problem Problem, List<string> Solutions) Next(Random random)
    {
        var (constraints, tests) = (new List<Constraint>(), new List<Func<string, string, bool>>());
        for (int i = random.Next(2, 5); i > 0; i--)
        {
            var (left, right, language, length) = (Side(), Side(), RandomLanguages.Next(random, 2), random.Next(5));
            (Constraint Constraint, Func<string, string, bool> Holds) next = random.Next(i == 1 ? 4 : 7) switch
            {
                < 3 => (new Membership(TermOf(left), language), (one, _) => RandomLanguages.Matches(language, one)),
                3 => (new Disequality(TermOf(left), TermOf(right)), (one, other) => one != other),
                4 => (new LinearConstraint(LinearSum.LengthOf(TermOf(left)), Relation.Equal, length), (one, _) => one.Length == length),
                _ => (new Equation(TermOf(left), TermOf(right)), (one, other) => one == other),
            };
            constraints.Add(next.Constraint);
            tests.Add((x, y) => next.Holds(Spell(left, x, y), Spell(right, x, y)));
        }

        return (
            new(constraints, ["X", "Y"], []),
            [.. Words.SelectMany(x => Words.Where(y => tests.TrueForAll(test => test(x, y))).Select(y => $"{x},{y}"))]);

        string Side() => new(random.GetItems("abXXYY".AsSpan(), random.Next(1, 4)));

        static Term TermOf(string side) =>
            Term.Concat(side.Select(each => char.IsUpper(each) ? Term.Variable($"{each}") : Term.Text($"{each}")));

        static string Spell(string side, string x, string y) => RandomProblems.Spell(side, new() { ['X'] = x, ['Y'] = y });
    }
}
