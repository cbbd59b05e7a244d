using WordEq.Formats;
using WordEq.Problems;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public sealed class AutomatonTextTests
{
    [Fact]
    public void AnExpressionHasTheWordsOfItsAutomaton()
    {
        var random = new Random(1);
        for (int i = 0; i < 1000 * Runs.Scale; i++)
        {
            var language = RandomLanguages.Next(random, 4);
            var automaton = language.Compile(new());
            string? expression = new AutomatonText(new()).ExpressionOf(automaton);
            Assert.True(expression is null ? automaton.StateCount > 10 : Language.Parse(expression).Compile(new()).Equals(automaton),
                $"{language} became {expression}");
        }
    }

    [Theory]
    [InlineData("aa*", "a+")]
    [InlineData("(a|b|c)*", "[a-c]*")]
    [InlineData("()|ab(ab)*", "(ab)*")]
    [InlineData(".*a......", ".*a......")]
    [InlineData("~(abc)", "~(abc)")]
    [InlineData("[^/]\\.", "[^\\/]\\.")]
    public void ExpressionsAreShort(string expression, string expected) =>
        Assert.Equal($"/{expected}/", new AutomatonText(new()).Of(Language.Parse(expression).Compile(new())));

    [Fact]
    public void TheProblemsOwnSpellingIsKept()
    {
        var problem = ProblemReader.Parse("X in /[ab]*&(a|b){2}/");
        Assert.Equal("/[ab]*&(a|b){2}/", new AutomatonText(problem).Of(Language.Parse("[ab][ab]").Compile(new())));
    }

    [Fact]
    public void AHugeExpressionGivesWayToASizeOrATable()
    {
        var automaton = Language.Parse("((b*a){7}b*)*&((a*b){5}a*)*&.*a.{3}").Compile(new());
        var text = new AutomatonText(new());
        Assert.Equal($"⟨a language with {automaton.StateCount} states⟩", text.Of(automaton, 400));
        Assert.StartsWith("⟨the automaton 0: a→2 b→3; 2:", text.Of(automaton));
    }
}
