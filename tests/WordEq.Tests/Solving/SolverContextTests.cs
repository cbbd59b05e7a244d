using WordEq.Tests.Support;

namespace WordEq.Tests.Solving;

public sealed class SolverContextTests
{
    private static readonly Term X = Term.Variable("X");
    private static readonly Constraint P = Constraint.Variable("p");

    private readonly SolverContext context = new();

    [Fact]
    public void PopTakesBackWhatItsLevelsAsserted()
    {
        context.Assert(X.Contains("a"));
        context.Push();
        context.Assert(X.Length < 3);
        context.Push();
        context.Assert(X.StartsWith("bb"));
        Assert.Equal((Status.Unsat, 2), (context.Check().Status, context.Depth));
        context.Pop();
        Assert.Equal(Status.Sat, context.Check(X.StartsWith("b")).Status);
        Assert.Equal("ba", context.Model["X"].ToText());
        context.Pop();
        Assert.Single(context.Assertions);
        Assert.Throws<ArgumentOutOfRangeException>(() => context.Pop());
        context.Clear();
        Assert.Equal(Status.Sat, context.Check(X.EqualTo("")).Status);
    }

    [Fact]
    public void ACoreNamesAssumptionsAndTrackedAssertions()
    {
        Constraint rule = X.Contains("a") | !P, onlyB = new Equation(X.At(0) + X, X + Term.Text("b")), unrelated = X.Length > 3;
        context.Assert(rule);
        context.Assert(unrelated);
        context.Assert(X.In(Language.Parse("b*")), tracked: false);
        Assert.Equal(Status.Unsat, context.Check(onlyB, P).Status);
        Assert.Equal([rule, P], context.Core());
        Assert.Equal(Status.Sat, context.Check().Status);
        Assert.False(context.Model.Booleans["p"]);
    }

    [Fact]
    public void AnswersDoNotOutliveTheirAssertions()
    {
        Assert.Throws<InvalidOperationException>(() => context.Model);
        context.Check(P);
        Assert.Throws<InvalidOperationException>(() => context.Core());
        context.Assert(!P);
        Assert.Throws<InvalidOperationException>(() => context.Model);
        context.Check(P);
        context.Push();
        Assert.Throws<InvalidOperationException>(() => context.Core());
    }

    [Fact]
    public void OptionsAndCancellationHoldForEachCheck()
    {
        context.Assert(new Equation(Term.Text("ab") + X, X + Term.Text("ba")) & X.Length > 1);
        context.Options = new() { Shortest = true };
        Assert.Equal("aba", context.Check().Model!["X"].ToText());
        Assert.Throws<OperationCanceledException>(() => context.Check([], new CancellationToken(canceled: true)));
        context.Options = new() { Timeout = TimeSpan.FromTicks(-1) };
        Assert.Equal("timeout", context.Check().Reason);
    }

    [Fact]
    public void CoresAreValidAndMinimal()
    {
        var random = new Random(7);
        var words = RandomLanguages.Words("ab", 2);
        var models = words.SelectMany(x => words.Select(y => Model.Parse($"X={x}, Y={y}"))).ToList();
        Term[] variables = [X, Term.Variable("Y")];
        Array.ForEach(variables, variable => context.Assert(variable.In(Language.Parse("[ab]{0,2}")), tracked: false));
        int cores = 0;
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var given = Enumerable.Range(0, random.Next(2, 8)).Select(_ => random.Next(3) == 0 ? Atom() | Atom() : Atom()).ToList();
            context.Push();
            given[1..].ForEach(each => context.Assert(each));
            Assert.Equal(HasSolution(given) ? Status.Sat : Status.Unsat, context.Check(given[0]).Status);
            if (!HasSolution(given))
            {
                var core = context.Core();
                Assert.False(HasSolution(core));
                Assert.All(core, left => Assert.True(HasSolution(core.Except([left]))));
                cores++;
            }

            context.Pop();
        }

        Assert.InRange(cores, 50, int.MaxValue);

        bool HasSolution(IEnumerable<Constraint> constraints) => models.Exists(model => constraints.All(model.IsTrue));

        Term Side() => random.Next(4) switch
        {
            0 => Term.Text(words[random.Next(words.Count)]),
            1 => Side() + Side(),
            _ => variables[random.Next(2)],
        };

        Constraint Atom() => random.Next(6) switch
        {
            0 => !Atom(),
            1 => Side().Contains(words[random.Next(words.Count)]),
            2 => Side().Length < Side().Length,
            3 => Side().StartsWith(Side()),
            _ => Side().EqualTo(Side()),
        };
    }
}
