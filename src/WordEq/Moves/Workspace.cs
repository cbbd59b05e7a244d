using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>What the rules of one run share: its budget, its switches and its counts.</summary>
internal sealed class Workspace(Budget budget, params Rule[] switchedOff)
{
    private readonly long[] uses = new long[(int)Rule.Repetition + 1];

    public Budget Budget => budget;

    /// <summary>The run is after every solution, so shortcuts that keep only satisfiability are off.</summary>
    public bool KeepsAllSolutions { get; init; }

    /// <summary>Takes the place of the rule that looks at one equation, so that tests can see a faulty rule caught.</summary>
    public (Rule Rule, Func<Draft, int, bool> Apply)? Substitute { get; init; }

    public PolynomialSolver Integers => field ??= new(budget);

    public IEnumerable<(Rule Rule, long Uses)> Uses => uses.Select((count, rule) => ((Rule)rule, count));

    public bool Allows(Rule rule) => Array.IndexOf(switchedOff, rule) < 0 && !(KeepsAllSolutions && rule == Rule.Absorption);

    public void Count(Rule rule) => uses[(int)rule]++;
}
