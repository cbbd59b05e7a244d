using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Tests.Support;

namespace WordEq.Tests.Checking;

/// <summary>The checker's automata, against a matcher that follows the definitions.</summary>
public sealed class AcceptorTests
{
    private static readonly List<string> Words = RandomLanguages.Words("abc", 4);

    private readonly Budget budget = new();

    [Fact]
    public void EachOperationIsExact()
    {
        var random = new Random(1);
        for (int i = 0; i < 50 * Runs.Scale; i++)
        {
            var (one, other, affix) = (RandomLanguages.Next(random, 3), RandomLanguages.Next(random, 3), Words[random.Next(Words.Count)]);
            var acceptor = AcceptorOf(one);
            var (both, opposite) = (acceptor.Intersect(AcceptorOf(other), budget), acceptor.Complement());
            var after = acceptor.From(Run(acceptor, 0, affix), budget);
            var before = acceptor.Until(state => acceptor.Accepts(Run(acceptor, state, affix)), budget);
            foreach (string word in Words)
            {
                bool isMember = RandomLanguages.Matches(one, word);
                Assert.Equal((isMember, !isMember), (Accepts(acceptor, word), Accepts(opposite, word)));
                Assert.Equal(isMember && RandomLanguages.Matches(other, word), Accepts(both, word));
                Assert.Equal(Accepts(acceptor, affix + word), Accepts(after, word));
                Assert.Equal(Accepts(acceptor, word + affix), Accepts(before, word));
            }
        }
    }

    /// <summary>The order of the cases of a split on states rests on this. Both are minimal, and they share no code.</summary>
    [Fact]
    public void TheStatesAreThoseOfTheSolversAutomaton()
    {
        var random = new Random(2);
        for (int i = 0; i < 1000 * Runs.Scale; i++)
        {
            var language = RandomLanguages.Next(random, 5);
            var (acceptor, automaton) = (AcceptorOf(language), language.Compile(budget));
            Assert.Equal((automaton.StateCount, automaton.Dead), (acceptor.States.Count(), acceptor.Dead));
            Assert.Equal(automaton.Cuts.ToArray(), acceptor.Cuts);
            foreach (int state in acceptor.States)
            {
                Assert.Equal(automaton.Accepts(state), acceptor.Accepts(state));
                Assert.Equal(automaton.Row(state).ToArray(), acceptor.Cuts.Select(character => acceptor.Step(state, character)));
            }
        }
    }

    [Fact]
    public void RunsAreAcceptedOnlyIfTheyHaveEveryLength()
    {
        var random = new Random(3);
        int accepted = 0;
        for (int i = 0; i < 2000 * Runs.Scale; i++)
        {
            var acceptor = AcceptorOf(RandomLanguages.Next(random, 3));
            List<LengthRun> runs = [.. Enumerable.Range(0, 2).Select(_ => new LengthRun(random.Next(4), random.Next(3), random.Next(5)))];
            if (!new AcceptedLengths(acceptor, budget).AreWithin(runs))
            {
                continue;
            }

            accepted++;
            int[] states = [0];
            for (int length = 0; length < 40; length++)
            {
                Assert.True(!states.Any(acceptor.Accepts) || runs.Exists(run => Members(run).Contains(length)));
                states = [.. states.SelectMany(state => "abc".Select(letter => acceptor.Step(state, letter))).Distinct()];
            }
        }

        Assert.InRange(accepted, 200, int.MaxValue);

        static IEnumerable<int> Members(LengthRun run) =>
            Enumerable.Range(0, 40).SelectMany(turns => Enumerable.Range(run.First + (turns * run.Period), run.Width + 1));
    }

    [Fact]
    public void ConcatenationsMeetIfTheirIntersectionHasAWord()
    {
        var (random, reading) = (new Random(4), new Reading(new(new(2), []), budget));
        for (int i = 0; i < 500 * Runs.Scale; i++)
        {
            var (one, other) = (Row(), Row());
            bool isEmpty = Language.Intersect(Language.Concat(one), Language.Concat(other)).Compile(budget).IsEmpty;
            Assert.Equal(!isEmpty, reading.Meet([.. one.Select(AcceptorOf)], [.. other.Select(AcceptorOf)]));
        }

        Language[] Row() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => RandomLanguages.Next(random, 2))];
    }

    private static int Run(Acceptor acceptor, int from, string word) =>
        word.Aggregate(from, (state, letter) => acceptor.Step(state, letter));

    private static bool Accepts(Acceptor acceptor, string word) => acceptor.Accepts(Run(acceptor, 0, word));

    private Acceptor AcceptorOf(Language language)
    {
        var evaluator = new Evaluator(Model.Empty, budget);
        return Acceptor.Of(evaluator.ExpressionOf(language), evaluator.Matcher, budget);
    }
}
