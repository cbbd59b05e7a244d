using WordEq.Tests.Support;
using Xunit.Abstractions;

namespace WordEq.Tests.Smt;

/// <summary>Random formulas against guessed values, and against the peers z3 and cvc5.</summary>
public sealed class DifferentialTests(ITestOutputHelper output) : IDisposable
{
    private const int Sample = 250;
    private const int Guesses = 40;
    private const int Work = 300_000;

    // A long run also measures what is left open. A formula then gets about a second, and so do the peers if that is not enough.
    private const int WorkInLongRun = 30_000_000;

    private readonly SortedDictionary<string, int> tally = new(StringComparer.Ordinal);
    private Peer[] peers = [];
    private Peer[] patientPeers = [];

    /// <summary>Says what is wrong with the answer to a formula; null if nothing is found.</summary>
    private delegate string? Judge(string formula, SolveResult result, RandomFormulas random);

    [Fact]
    public void NoAnswerIsRefutedByGuesses() => JudgeRandomFormulas(FaultByGuesses);

    [SkippableFact]
    public void NoAnswerIsRefutedByPeers()
    {
        peers = Peer.BothOrSkip();
        patientPeers = Runs.Scale > 1 ? Peer.BothOrSkip(milliseconds: 1000) : [];
        JudgeRandomFormulas(FaultByPeers);

        // Peers that never answer would object to nothing.
        Assert.InRange(tally.GetValueOrDefault("models confirmed"), tally[$"{Status.Sat}"] / 2, int.MaxValue);
        Assert.InRange(tally.GetValueOrDefault("refutations confirmed"), tally[$"{Status.Unsat}"] / 2, int.MaxValue);
    }

    public void Dispose() => Array.ForEach([.. peers, .. patientPeers], peer => peer.Dispose());

    private static Problem Read(string formula) => ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {formula})");

    /// <summary>Some atoms, each with the sign that it has for one guess.</summary>
    private static string Planted(RandomFormulas random)
    {
        var guess = random.Guess();
        var atoms = Enumerable.Range(0, 4).Select(_ => random.NextAtom());
        return $"(and {string.Join(' ', atoms.Select(atom => guess.Satisfies(Read(atom)) ? atom : $"(not {atom})"))})";
    }

    private static string Bindings(Model model) => "(" + string.Concat([
        .. model.Words.Select(each => $"({each.Key} \"{string.Concat(each.Value.Letters().Select(letter => $"\\u{{{letter:x}}}"))}\")"),
        .. model.Integers.Select(each => each.Value < 0 ? $"({each.Key} (- {-each.Value}))" : $"({each.Key} {each.Value})"),
        .. model.Booleans.Select(each => $"({each.Key} {(each.Value ? "true" : "false")})")]) + ")";

    private static string? FaultByGuesses(string formula, SolveResult result, RandomFormulas random)
    {
        if (result.Status == Status.Unknown && result.Reason!.Contains("internal error", StringComparison.Ordinal))
        {
            return result.Reason;
        }

        if (result.Status != Status.Unsat)
        {
            return null;
        }

        var problem = Read(formula);
        var solution = Enumerable.Range(0, Guesses).Select(_ => random.Guess()).FirstOrDefault(guess => guess.Satisfies(problem));
        return solution is null ? null : $"unsat, but {Bindings(solution)} solves it";
    }

    private string? FaultByPeers(string formula, SolveResult result, RandomFormulas random) => result.Status switch
    {
        // Such a model may be the only kind, but cannot be written down for a peer. The solver has checked it.
        Status.Sat when result.Model!.Words.Values.Any(word => word.Length > 10_000_000) => null,
        Status.Sat => FaultInModel($"(let {Bindings(result.Model!)} {formula})"),
        Status.Unsat => FaultInRefutation(formula, random),
        _ => FaultInUnknown(formula, result),
    };

    private string? FaultInUnknown(string formula, SolveResult result)
    {
        if (patientPeers.Select(peer => peer.Check(formula)).FirstOrDefault(each => each != Status.Unknown, Status.Unknown) is var verdict
            and not Status.Unknown)
        {
            Count("open, but decided by a peer");
            Log($"{verdict} for a peer, here {result.Reason}: {formula}");
        }

        return result.Reason!.Contains("internal error", StringComparison.Ordinal) ? result.Reason : null;
    }

    private void JudgeRandomFormulas(Judge judge)
    {
        int count = Sample * Runs.Scale;
        var faults = new List<string>();
        for (int seed = 0; seed < count; seed++)
        {
            var random = new RandomFormulas(seed);
            bool isPlanted = seed % 4 == 3;
            string formula = isPlanted ? Planted(random) : random.Next();
            string? fault = null;
            var crash = Record.Exception(() => fault = FindFault(formula, isPlanted, random, judge));
            if (crash is not null || fault is not null)
            {
                Count("faults");
                faults.Add($"seed {seed}: {crash?.ToString() ?? fault}\n{formula}");
                Log(faults[^1]);
            }

            if ((seed + 1) % (4 * Sample) == 0 || seed + 1 == count)
            {
                Log($"{seed + 1} formulas: {string.Join(", ", tally.Select(each => $"{each.Value} {each.Key}"))}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(tally.GetValueOrDefault($"{Status.Unknown}"), 0, count / 5);
    }

    private string? FindFault(string formula, bool isPlanted, RandomFormulas random, Judge judge)
    {
        var result = Runs.Within(patientPeers is [] ? Work : WorkInLongRun).Run(Read(formula));
        Count($"{result.Status}");
        return isPlanted && result.Status == Status.Unsat ? "unsat, but a solution was planted" : judge(formula, result, random);
    }

    /// <summary>Each peer has its slips, so one that accepts the model is enough.</summary>
    private string? FaultInModel(string pinned)
    {
        var objectors = new List<string>();
        foreach (var peer in peers)
        {
            var verdict = peer.Check(pinned);
            if (verdict == Status.Sat)
            {
                Count(objectors.Count == 0 ? "models confirmed" : "models confirmed by one peer against the other");
                return null;
            }

            objectors.AddRange(verdict == Status.Unsat ? [peer.Name] : []);
        }

        if (objectors.Count > 1)
        {
            return $"both peers reject the model in {pinned}";
        }

        Count(objectors.Count == 0 ? "models not judged" : "models rejected by the only peer that answers");
        objectors.ForEach(name => Log($"{name} alone rejects {pinned}"));
        return null;
    }

    private string? FaultInRefutation(string formula, RandomFormulas random)
    {
        foreach (var peer in peers)
        {
            var verdict = peer.Check(formula);
            if (verdict == Status.Unsat)
            {
                Count("refutations confirmed");
                return null;
            }

            if (verdict == Status.Sat && peer.Values() is { } values)
            {
                string pinned = $"(let {values} {formula})";
                if (random.Guess().Satisfies(Read(pinned)) || peers.Count(each => each.Check(pinned) == Status.Sat) > 1)
                {
                    return $"unsat, but {peer.Name} finds {values}";
                }

                Count($"false models from {peer.Name}");
                Log($"false model from {peer.Name}: {pinned}");
            }
        }

        Count("refutations not confirmed");
        return null;
    }

    private void Count(string outcome) => tally[outcome] = tally.GetValueOrDefault(outcome) + 1;

    /// <summary>The test runner shows output only at the end, so a long run can be followed in the file WORDEQ_TEST_LOG names.</summary>
    private void Log(string line)
    {
        output.WriteLine(line);
        if (Environment.GetEnvironmentVariable("WORDEQ_TEST_LOG") is { } path)
        {
            File.AppendAllLines(path, [line]);
        }
    }
}
