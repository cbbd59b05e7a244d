using System.Text.Json;
using System.Text.RegularExpressions;
using WordEq.Explaining;
using WordEq.Kernel;
using WordEq.Search;
using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

/// <summary>A refutation reads as an argument, and what it says is so.</summary>
public sealed partial class ArgumentTests
{
    private static readonly string[] Evasions = ["No values meet", "Simplify.", "Count the lengths", "Nothing new"];

    [Theory]
    [InlineData("aX = Xb", "The sides have the letter a equally often, so |X|_a + 1 = |X|_a.")]
    [InlineData("abX = Xba, |X| = 4", "Then |X| = 4 becomes 2n1 = 3, but one side of that is even and the other odd.")]
    [InlineData("XXY = YXX, XY != YX", "This is where we were before the first split, but the solution has become shorter.")]
    [InlineData("X^2Y^2 = Z^2, XY != YX", "X Z ≠ Z X contradicts X Z = Z X.")]
    [InlineData("XX = YaY, |X|_a = 2", "but one side of that is even and the other odd.")]
    [InlineData("X in /(ab)*/, |X|_a = 2, |X|_b = 3", "No words with X in /(ab)*/ have |X|_a = 2 and |X|_b = 3.")]
    [InlineData("XabY = bbaa", "The left side has ab, but bbaa does not have it.")]
    [InlineData("XY = YX, X in /a+/, Y in /b+/", "No word has both the form X Y and the form Y X with X in /a+/ and Y in /b+/.")]
    [InlineData("@alphabet ab\nXc = cXc", "Of those letters the left side has c, but the right side cc.")]
    [InlineData("A = (ab)^1000000000000, B = A a A, B = P bb Q", "do not occur in it")]
    [InlineData("A = (ab)^1000000000, B = (ab)^999999999 aa, A = B", "differ at letter 2000000000: the left has")]
    [InlineData("X in /.*a.{60}/, X in /.*b.{60}/", "No value of X is in all of these languages.")]
    [InlineData("@nonempty; X in /a*/, |X|_a = 0", "have X ≠ ε and |X|_a = 0.")]
    [InlineData("@alphabet a; X in /a*b*/, |X|_b = 1", "No words with X in /a*/ have")]
    public void ItNamesTheReason(string problem, string reason) =>
        Assert.Contains(Explanation.Of(ProblemReader.Parse(problem)).Cases, each => each.Reason.Contains(reason, StringComparison.Ordinal));

    [Fact]
    public void AnIntegerIsToldFromAParameterOfItsName() => Assert.Contains(
        "for the problem's own n1", Explanation.Of(ProblemReader.Parse("@int `n1`; |X| = 2`n1`, |X| = 3")).Cases[0].Assumption);

    [Theory]
    [InlineData("aXbX = XbXb", "have the letter a equally often")]
    [InlineData("XY = Z, |X| > |Z|, X in /a*/", "are equally long")]
    [InlineData("abX = Xab, X != Y", "only after it had transformed them")]
    public void WithoutASearchThereIsStillAReason(string problem, string reason) =>
        Assert.Contains(reason, StageArguments.WithoutSearch(ProblemReader.Parse(problem), new()).Reason);

    [Fact]
    public void EveryLeafHasASpecificReason()
    {
        var (plain, conditions, periodic) = (new RandomProblems(7), new SmallConditionProblems(7), new PeriodicProblems(7));
        var (moves, strategies) = (new HashSet<string>(), Enum.GetValues<Strategy>());
        for (int i = 0; i < 900 * Runs.Scale; i++)
        {
            string text = (i % 6) switch
            {
                0 => plain.Small(1),
                1 => plain.BalancedEquation("abXYZ", 6),
                2 => plain.WithIntegers(hasConditions: i % 4 == 0),
                3 => i % 4 == 1 ? periodic.OfSquares() : periodic.NearMiss(),
                _ => conditions.Next(),
            };
            var problem = ProblemReader.Parse(text).WithAlphabet(i % 11 == 0 ? ['a', 'b'] : null).WithNonEmpty(i % 13 == 0);
            var workspace = new Workspace(new(), i % 7 == 0 ? [Rule.All[i / 7 % Rule.All.Length]] : []);
            var strategy = i % 6 == 3 ? Strategy.Auto : strategies[i % strategies.Length];
            var searchers = Searchers.For(problem, strategy, workspace);
            searchers = i % 6 == 3 ? Array.FindAll(searchers, each => each.Name == "powers") : searchers;
            var portfolio = new Portfolio(problem, searchers, workspace);
            if (portfolio.Continue(60_000) is { Status: Status.Unsat })
            {
                var cases = CaseTree.Of(problem, portfolio.Winner!, workspace);
                Check(text, cases);
                moves.UnionWith(cases.Select(each => each.Move).OfType<string>());
            }
        }

        Assert.Superset(new HashSet<string> { "Overlap", "Prefix", "Period", "Pop", "StateSplit", "OpenPeriod" }, moves);
    }

    /// <summary>The facts that a reason cites must hold in every solution, so they can never refute a problem that has one.</summary>
    [Fact]
    public void CountsRefuteNoProblemThatHasASolution()
    {
        var random = new SmallConditionProblems(8);
        var periodic = new PeriodicProblems(8);
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(i % 2 == 0 ? random.Next() : periodic.WithLengths());
            var portfolio = new Portfolio(problem, i % 3 == 0 ? Strategy.Recompress : Strategy.Auto, new(new()));
            if (portfolio.Continue(30_000) is { Status: Status.Sat } && portfolio.Winner is { Start: { } start } winner)
            {
                var say = new Phrasing(new(start.Table) { Automata = new(problem) });
                var states = winner.Search?.Solved!.Path().Select(node => node.State) ?? [];
                Assert.All(states.Take(6).Append(start), state => Assert.Null(CountArgument.Against(new(state), say)));
            }
        }
    }

    [Fact]
    public void CountsOfLettersAreExplained()
    {
        var (random, verdicts) = (new Random(9), new HashSet<Status>());
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var sample = CountProblem.Next(random, hasFormulas: false);
            var (problem, strategy) = (sample.Problem, i % 2 == 0 ? Strategy.Auto : Strategy.Guided);
            var portfolio = new Portfolio(Explanation.WithCountsNamed(problem), strategy, new(new()));
            if (portfolio.Continue(60_000) is { Status: not Status.Unknown } found)
            {
                var explanation = Explanation.Of(problem, new() { Strategy = strategy });
                Assert.Equal((sample.Text, found.Status), (sample.Text, explanation.Result.Status));
                Assert.True(explanation.Result.Model?.Satisfies(problem) ?? explanation.Cases.Count > 0, sample.Text);
                Check(sample.Text, explanation.Cases);
                verdicts.Add(found.Status);
            }
        }

        Assert.Equal(2, verdicts.Count);
    }

    [Fact]
    public void TheJsonHasTheTreeAsAFlatList()
    {
        var explanation = Explanation.Of(ProblemReader.Parse("XXY = YXX, XY != YX"));
        var json = JsonDocument.Parse(explanation.ToJson()).RootElement;
        var cases = json.GetProperty("cases").EnumerateArray().ToList();
        Assert.Equal(1, json.GetProperty("version").GetInt32());
        Assert.Equal(["", "1", "2", "3", "4", "5"], cases.Select(each => each.GetProperty("number").GetString()));
        Assert.Equal(("repeat", ""), (cases[5].GetProperty("ending").GetString(), cases[5].GetProperty("repeats").GetString()));
        Assert.DoesNotContain('\uFDD0', explanation.ToJson() + explanation + explanation.ToHtml());
    }

    [Fact]
    public void OfAWideSplitOnlyTheFirstCasesAreShown()
    {
        string letters = string.Concat(Enumerable.Repeat("abc", 200)) + "d";
        var cases = Explanation.Of(ProblemReader.Parse($"{letters}X = X{letters}, |X| = 1"), new() { Strategy = Strategy.Guided }).Cases;
        Assert.Equal(WordEq.Limits.Tuning.MaxCasesShown + 1, cases.Count);
        Assert.EndsWith("All fail; they are shown up to number 500.", cases[0].Reason);
    }

    [Theory]
    [InlineData("powers", "YXYbX = ZXaZbY", "Rename: write")]
    [InlineData("recompress", "baaZZ = ZZaba", "can be read as one")]
    [InlineData("ends", "XXaYZWZ = XXbZYW", "A new variable stands for the rest of each side.")]
    public void OtherSearchesAreToldToo(string search, string text, string sentence)
    {
        var (problem, workspace) = (ProblemReader.Parse(text), new Workspace(new()));
        var searchers = Array.FindAll(Searchers.For(problem, Strategy.Auto, workspace), each => each.Name == search);
        var portfolio = new Portfolio(problem, searchers, workspace);
        Assert.Equal(Status.Unsat, portfolio.Continue(3_000_000)?.Status);
        var cases = CaseTree.Of(problem, portfolio.Winner!, workspace);
        Check(text, cases);
        Assert.Contains(cases.SelectMany(each => each.Deductions), line => line.Reason.Contains(sentence, StringComparison.Ordinal));
    }

    private static void Check(string problem, IReadOnlyList<ExplanationCase> cases)
    {
        var byNumber = cases.ToDictionary(each => each.Number);
        foreach (var each in cases)
        {
            string where = $"{problem}, case {each.Number}: {each.Reason}";
            string[] sentences = [each.Assumption, .. each.Deductions.Select(line => line.Reason), each.Reason];
            Assert.All(sentences, said => Assert.True(said.EndsWith('.') && !Evasions.Any(said.Contains), $"{where} {said}"));
            bool hasCases = byNumber.ContainsKey($"{each.Number}.{each.CaseCount}".TrimStart('.'));
            Assert.True(each.Ending != CaseEnding.Split || hasCases || each.Reason.Contains("shown"), where);
            if (each.Repeats is { } repeated && byNumber.TryGetValue(repeated, out var earlier)
                && each.Reason.StartsWith("This is", StringComparison.Ordinal))
            {
                bool hasGap = earlier.Deductions.Any(line => line.Reason.Contains("not shown"));
                Assert.True(hasGap || Shown(earlier).Contains(Shown(each)[^1]), where);
            }

            if (Clash().Match(each.Reason) is { Success: true } clash)
            {
                string[] sides = (clash.Groups["in"].Success ? clash.Groups["in"].Value : Shown(each)[^1].Split(", ")[0]).Split(" = ");
                string[] letters = [clash.Groups["left"].Value, clash.Groups["right"].Value];
                Assert.NotEqual(letters[0], letters[1]);
                var outer = sides.Select(side => Symbols().Matches(side))
                    .Select(all => (clash.Groups["end"].Success ? all[^1] : all[0]).Value);
                Assert.True(outer.SequenceEqual(letters), where);
            }
        }
    }

    private static List<string> Shown(ExplanationCase each) =>
        [.. each.Deductions.Select(line => line.Result).Prepend(each.Equations).Where(state => state != "")];

    [GeneratedRegex(@"^(In (?<in>.*), t|T)he left side (starts|(?<end>ends)) with (?<left>\S+), but the right side with (?<right>\S+)\.$")]
    private static partial Regex Clash();

    // Letters and variables, but for those in exponents.
    [GeneratedRegex(@"⟨\d+⟩|[a-mo-zA-Z]")]
    private static partial Regex Symbols();
}
