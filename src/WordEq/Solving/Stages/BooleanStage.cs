using WordEq.Checking;
using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// Solves a problem with formulas. The Boolean search proposes atoms, the later stages decide them, and a small set that has no
/// solution is learned. A proposal that is too hard is set aside for the next round, which has more work for each.
/// </summary>
internal sealed class BooleanStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasFormulas;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var rounds = new Rounds(problem, rest with { ComesFromConditions = true });
        for (long work = Tuning.FirstWorkPerProposal; ; work *= Tuning.WorkGrowthPerRound)
        {
            if (rounds.Next(work) is { } outcome)
            {
                return outcome;
            }
        }
    }

    private sealed class Rounds(Problem problem, Pipeline rest)
    {
        private readonly BooleanSearch search = new(problem, rest.Budget);
        private int spoiledModels;

        /// <returns>Null if more work could change the answer.</returns>
        public Outcome? Next(long workPerProposal)
        {
            search.Restart();
            bool wasCutShort = false;
            var verdict = Outcome.Unsat();
            while (search.Propose() is { } proposal)
            {
                bool isLastChance = !wasCutShort && proposal.TrueForAll(choice => choice.IsForced);
                var outcome = Decide(proposal, isLastChance ? null : workPerProposal);
                if (outcome is null)
                {
                    wasCutShort = true;
                    search.SetAside(proposal);
                }
                else if (outcome.Status == Status.Sat || spoiledModels == Tuning.MaxSpoiledModels)
                {
                    return outcome;
                }
                else if (outcome.Status == Status.Unknown)
                {
                    verdict = outcome;
                    search.SetAside(proposal);
                }
            }

            return wasCutShort ? null : verdict;
        }

        /// <returns>Unsat if something was learned that rules the proposal's answer out; null if the work was not enough.</returns>
        private Outcome? Decide(List<Choice> proposal, long? work)
        {
            var atoms = new Problem(proposal.SelectMany(choice => choice.Atoms));
            long before = rest.Budget.Work;
            var outcome = work is { } limit ? rest.Budget.Within(limit, () => rest.Solve(atoms)) : rest.Solve(atoms);
            if (outcome?.Status == Status.Unsat)
            {
                search.Learn(Conflict(proposal, outcome.Core, rest.Budget.Work - before));
            }

            return outcome?.Model is { } values ? Evaluate(search.Complete(values)) : outcome;
        }

        /// <summary>Forced choices cost nothing in a clause, so they are kept without a trial.</summary>
        private List<Choice> Conflict(List<Choice> proposal, IEnumerable<Constraint>? core, long refutationWork)
        {
            var blamed = core?.ToHashSet();
            var used = proposal
                .Select(choice => blamed is null ? choice : choice with { Atoms = Array.FindAll(choice.Atoms, blamed.Contains) })
                .Where(choice => choice.Atoms.Length > 0)
                .ToLookup(choice => choice.IsForced);
            List<Choice> forced = [.. used[true]], free = [.. used[false]];
            var trials = new CoreSearch(new(), rest, (2 * refutationWork) + Tuning.SpareWorkPerConflictTrial);
            var needed = trials.Needed([.. forced.SelectMany(choice => choice.Atoms)], free.ConvertAll(choice => choice.Atoms));
            return [.. forced, .. needed.Select(index => free[index])];
        }

        private Outcome Evaluate(Model model)
        {
            if (!search.OpaqueFunctions.Any())
            {
                return Outcome.Sat(model);
            }

            if (ModelChecker.FindViolation(problem, model, rest.Budget) is null)
            {
                return Outcome.Sat(model, checkedFor: problem);
            }

            if (++spoiledModels > Tuning.MaxRefinements)
            {
                return Outcome.Unknown(string.Join(", ", search.OpaqueFunctions));
            }

            search.Refine(model);
            return Outcome.Unsat();
        }
    }
}
