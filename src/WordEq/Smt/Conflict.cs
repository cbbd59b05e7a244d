using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Shrinks a set of literals whose constraints have no solution, by halving (Junker's QuickXplain). A trial that takes much
/// longer than the refutation did counts as solvable, so the result is always a conflict, though not always a minimal one.
/// </summary>
internal sealed class Conflict(Circuit circuit, Func<Problem, SolveResult> solve, Budget budget, long refutationWork)
{
    private const long SpareWork = 100_000;

    private HashSet<Constraint>? core;

    /// <param name="literals">True literals that are in conflict.</param>
    /// <param name="isForced">Such literals cost nothing in a clause, so they are kept without a trial.</param>
    /// <param name="known">Those of their constraints that the refutation used, if that is known.</param>
    public List<int> Among(List<int> literals, Func<int, bool> isForced, IEnumerable<Constraint>? known)
    {
        core = known?.ToHashSet();
        var used = literals.Where(literal => ConstraintsOf(literal).Any()).ToLookup(isForced);
        List<int> kept = [.. used[true]];
        return [.. kept, .. Needed(kept, [.. used[false]], mayBeRefuted: true)];
    }

    private IEnumerable<Constraint> ConstraintsOf(int literal) => circuit.MeaningOf(literal).Where(each => core?.Contains(each) != false);

    /// <summary>The kept literals and the candidates are in conflict; so are the kept ones and the result.</summary>
    private List<int> Needed(List<int> kept, List<int> candidates, bool mayBeRefuted)
    {
        if (candidates.Count == 0 || (mayBeRefuted && IsRefuted(kept)))
        {
            return [];
        }

        if (candidates.Count == 1)
        {
            return candidates;
        }

        var (first, second) = (candidates[..(candidates.Count / 2)], candidates[(candidates.Count / 2)..]);
        var ofSecond = Needed([.. kept, .. first], second, mayBeRefuted: true);
        return [.. Needed([.. kept, .. ofSecond], first, ofSecond.Count > 0), .. ofSecond];
    }

    private bool IsRefuted(List<int> literals) =>
        budget.Within((2 * refutationWork) + SpareWork, () => solve(new(literals.SelectMany(ConstraintsOf))))?.Status == Status.Unsat;
}
