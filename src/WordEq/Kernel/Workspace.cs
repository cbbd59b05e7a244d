using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>What the rules of one run, on one thread, share: its budget, its switches and its counts.</summary>
internal sealed class Workspace(Budget budget, params Rule[] switchedOff)
{
    private readonly long[] uses = new long[(int)Rule.Repetition + 1];
    private readonly Dictionary<string, long> named = [];

    public Budget Budget => budget;

    /// <summary>The run is after every solution, so shortcuts that keep only satisfiability are off.</summary>
    public bool KeepsAllSolutions { get; init; }

    public int Threads { get; init; } = 1;

    public IReadOnlyCollection<string> SkippedSearchers { get; init; } = [];

    public PolynomialSolver Integers => field ??= new(budget);

    public bool Allows(Rule rule) =>
        (rule == Rule.Cancellation || !switchedOff.Contains(rule)) && !(KeepsAllSolutions && rule == Rule.Absorption);

    public void Count(Rule rule) => uses[(int)rule]++;

    public void Count(string name, long amount) => named[name] = named.GetValueOrDefault(name) + amount;

    public Dictionary<string, long> Statistics()
    {
        var statistics = new Dictionary<string, long>(named);
        for (int rule = 0; rule < uses.Length; rule++)
        {
            if (uses[rule] > 0)
            {
                statistics[$"{((Rule)rule < Rule.Cancellation ? "move" : "pruning")}.{(Rule)rule}"] = uses[rule];
            }
        }

        return statistics;
    }

    /// <summary>A workspace for another thread, with the same limits, that also stops when the token says so.</summary>
    public Workspace Fork(CancellationToken raceIsOver) => new(budget.Fork(raceIsOver), switchedOff) { SkippedSearchers = SkippedSearchers };

    /// <summary>Takes over the counts of a fork whose thread has ended.</summary>
    public void Join(Workspace fork)
    {
        budget.Join(fork.Budget);
        foreach (var (rule, count) in fork.uses.Index())
        {
            uses[rule] += count;
        }

        foreach (var (name, count) in fork.named)
        {
            Count(name, count);
        }
    }
}
