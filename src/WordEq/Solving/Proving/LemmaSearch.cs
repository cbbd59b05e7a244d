using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// Collects lemmas, which are clauses over atoms, until they contradict a circuit. A SAT solver proposes atoms, the later stages
/// decide them, and a small set that has no solution becomes a lemma. A hard proposal waits for a round with more work.
/// </summary>
/// <param name="circuit">The formula.</param>
/// <param name="roots">The literals that a proposal must make true.</param>
/// <param name="rest">Decides the proposals, without proofs.</param>
internal sealed class LemmaSearch(PlainCircuit circuit, List<Literal> roots, Pipeline rest)
{
    private readonly List<Literal[]> lemmas = [.. ContraryBounds(circuit, rest.Budget)];
    private readonly HashSet<Literal> evaluated = [];
    private long workPerProposal = Tuning.FirstWorkPerProposal;

    /// <summary>After sat: the solver whose assignment gave the proposal.</summary>
    public SatSolver? Assignment { get; private set; }

    /// <returns>Unsat with a <see cref="ClauseRefutation"/>, or else the outcome of a proposal that could not be refuted.</returns>
    public Outcome Run()
    {
        while (true)
        {
            if (Round() is { } outcome)
            {
                return outcome;
            }
        }
    }

    private static IEnumerable<Literal[]> ContraryBounds(PlainCircuit circuit, Budget budget)
    {
        var bounds = new Bounds();
        foreach (var (literal, meaning) in circuit.Meanings)
        {
            budget.Spend(Tuning.MaxRelatedComparisons);
            var contraries = meaning is LinearConstraint linear ? bounds.Add(literal, linear) : [];
            foreach (var other in contraries.Where(other => other != !literal))
            {
                yield return [!literal, !other];
            }
        }
    }

    private static Literal[] NotAll(IEnumerable<Literal> literals) => [.. literals.Select(literal => !literal)];

    /// <returns>Null if another round could do better.</returns>
    private Outcome? Round()
    {
        var sat = Assignment = NewSolver();
        int lemmasBefore = lemmas.Count;
        bool wasCutShort = false;
        Outcome? undecided = null;
        while (sat.Solve())
        {
            // A lemma keeps the earlier atoms rather than the later ones, and forced atoms make it no weaker.
            List<Literal> proposal = [.. circuit.Relevant(roots, sat).OrderBy(literal => !sat.IsForced(literal))];
            bool isLastChance = !wasCutShort && proposal.TrueForAll(sat.IsForced);
            var outcome = CompareLanguages(proposal)
                ?? Decide(proposal.FindAll(IsAtom), sat.IsForced, isLastChance ? null : workPerProposal);
            if (outcome?.Status == Status.Sat)
            {
                return outcome;
            }

            wasCutShort |= outcome is null;
            undecided ??= outcome?.Status == Status.Unknown ? outcome : null;
            sat.Add(outcome?.Status == Status.Unsat ? lemmas[^1] : NotAll(proposal));
        }

        if (!wasCutShort && undecided is null)
        {
            var steps = UnitPropagation.Refute(circuit, lemmas, sat.Learned!, rest.Budget);
            return Outcome.Unsat() with { Proof = new ClauseRefutation(circuit, steps) };
        }

        workPerProposal *= wasCutShort ? Tuning.WorkGrowthPerRound : 1;

        // What was set aside is no lemma, and the solver may have learned from it. But the new lemmas may do without it.
        return wasCutShort || lemmas.Count > lemmasBefore ? null : undecided;
    }

    private SatSolver NewSolver()
    {
        var sat = new SatSolver(rest.Budget) { Learned = [] };
        sat.Grow(circuit.VariableCount);
        foreach (var clause in circuit.Clauses.Concat(lemmas))
        {
            rest.Budget.Spend(10 + clause.Length);
            sat.Add(clause);
        }

        return sat;
    }

    private bool IsAtom(Literal literal) => circuit.Meanings[literal].IsBasic;

    /// <summary>A comparison of languages has no variables, so it is decided alone, and once.</summary>
    /// <returns>Null if those of the proposal hold. Otherwise unsat, and a lemma has been added.</returns>
    private Outcome? CompareLanguages(List<Literal> proposal)
    {
        foreach (var literal in proposal.Where(literal => !IsAtom(literal) && evaluated.Add(literal)))
        {
            var outcome = rest.Solve(new(circuit.Meanings[literal]));
            if (outcome.Status != Status.Sat)
            {
                lemmas.Add(outcome.Status == Status.Unsat ? [!literal] : throw new LimitReachedException(outcome.Reason!));
                return outcome;
            }
        }

        return null;
    }

    /// <returns>Null if the work was not enough. With unsat, a lemma has been added.</returns>
    private Outcome? Decide(List<Literal> proposal, Predicate<Literal> isForced, long? work)
    {
        var atoms = new Problem(proposal.Select(literal => circuit.Meanings[literal]));
        long before = rest.Budget.Work;
        var outcome = work is { } limit ? rest.Budget.Within(limit, () => rest.Decide(atoms)) : rest.Decide(atoms);
        if (outcome?.Status == Status.Unsat)
        {
            var blamed = outcome.Core?.ToHashSet();
            var suspects = proposal.FindAll(literal => blamed?.Contains(circuit.Meanings[literal]) != false);
            var (forced, free) = (suspects.FindAll(isForced), suspects.FindAll(literal => !isForced(literal)));

            // Leaving out a forced atom makes the lemma no stronger, only its proof shorter. That is worth few trials.
            (forced, free) = forced.Count > Tuning.MaxForcedAtomsTried ? (forced, free) : ([], suspects);
            var trials = new CoreSearch(new(), rest, (2 * (rest.Budget.Work - before)) + Tuning.SpareWorkPerConflictTrial);
            var needed = trials.Needed(
                forced.ConvertAll(literal => circuit.Meanings[literal]), free.ConvertAll(Constraint[] (each) => [circuit.Meanings[each]]));
            lemmas.Add(NotAll(needed.Select(index => free[index]).Concat(forced).OrderBy(literal => literal.Index)));
        }

        return outcome;
    }
}
