using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>What the rules of one run, on one thread, share: its budget, its switches and its counts.</summary>
internal sealed class Workspace(Budget budget, params Rule[] switchedOff)
{
    private readonly long[] uses = new long[Rule.All.Length];
    private readonly bool[] isSwitchedOff = Switches(switchedOff);
    private readonly Dictionary<string, long> named = [];

    public Budget Budget => budget;

    /// <summary>The run is after every solution, so shortcuts that keep only satisfiability are off.</summary>
    public bool KeepsAllSolutions { get; init; }

    public int Threads { get; init; } = 1;

    /// <summary>The names of the searches to do without.</summary>
    public IReadOnlyCollection<string> SkippedSearchers { get; init; } = [];

    public PolynomialSolver Integers => field ??= new(budget);

    public bool Allows(Rule rule) => !isSwitchedOff[rule.Number] && (rule.KeepsAllSolutions || !KeepsAllSolutions);

    public void Count(Rule rule) => uses[rule.Number]++;

    public void Count(string name, long amount) => named[name] = named.GetValueOrDefault(name) + amount;

    public Dictionary<string, long> Statistics()
    {
        var statistics = new Dictionary<string, long>(named.Count + uses.Length - uses.AsSpan().Count(0));
        foreach (var (name, count) in named)
        {
            statistics[name] = count;
        }

        foreach (var rule in Rule.All)
        {
            if (uses[rule.Number] > 0)
            {
                statistics[rule.Key] = uses[rule.Number];
            }
        }

        return statistics;
    }

    /// <summary>A workspace for another thread, with the same limits, that also stops when the token says so.</summary>
    public Workspace Fork(CancellationToken raceIsOver) =>
        new(budget.Fork(raceIsOver), [.. Rule.All.Where(rule => !Allows(rule))]) { SkippedSearchers = SkippedSearchers };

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

    private static bool[] Switches(Rule[] switchedOff)
    {
        bool[] switches = new bool[Rule.All.Length];
        foreach (var rule in switchedOff)
        {
            switches[rule.Number] = rule.CanBeSwitchedOff;
        }

        return switches;
    }
}
