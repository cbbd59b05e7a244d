using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>The numbers First + j + k·Period, for j from 0 to Width and any natural k.</summary>
internal readonly record struct LengthRun(int First, int Width, int Period)
{
    public static LengthRun Read(Step step) => new(step.Number(), step.Number(), step.Number());

    public bool Has(int length) => length >= First && (Period == 0 ? length - First : (length - First) % Period) <= Width;
}

/// <summary>
/// The lengths of an automaton's words. The set of states that n + 1 characters lead to depends only on the set for n, so these
/// sets end in a cycle.
/// </summary>
internal sealed class AcceptedLengths
{
    // The solver gives up at this many states in all sets together.
    private const int MaxStatesKept = 50_000_000;

    // The accepted lengths before the sets repeat. Those from the start of the cycle on come again with each turn of it.
    private readonly List<int> lengths = [];
    private readonly int cycleStart;
    private readonly int cycleLength;
    private readonly Budget budget;

    public AcceptedLengths(Acceptor acceptor, Budget budget)
    {
        this.budget = budget;
        var seen = new Dictionary<string, int>();
        int[] states = [0];
        for (long kept = 0; seen.TryAdd(string.Join(' ', states), seen.Count); kept += states.Length)
        {
            RejectedException.Unless(kept <= MaxStatesKept, "an automaton is too large to check");
            budget.Spend(20 + (4L * states.Length * acceptor.Cuts.Count));
            if (states.Any(acceptor.Accepts))
            {
                lengths.Add(seen.Count - 1);
            }

            var following = states.SelectMany(state => acceptor.Cuts.Select(character => acceptor.Step(state, character)));
            states = [.. following.Except([acceptor.Dead]).Order()];
        }

        cycleStart = seen[string.Join(' ', states)];
        cycleLength = seen.Count - cycleStart;
    }

    /// <summary>The length of all words; null if they differ in length, or if there are none.</summary>
    public int? Only => lengths is [int only] && only < cycleStart ? only : null;

    public bool AreWithin(List<LengthRun> runs) => lengths.TrueForAll(length =>
    {
        budget.Spend(runs.Count);
        return runs.Exists(run => run.Has(length) && (length < cycleStart || (run.Period > 0 && cycleLength % run.Period == 0)));
    });
}
