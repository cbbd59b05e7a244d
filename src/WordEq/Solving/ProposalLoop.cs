using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// One check of a <see cref="BooleanSearch"/>. Each proposal is first filled at the lengths that it comes with, which gives a model or
/// a lemma. If that fails, or goes on for long, the later stages decide it for all lengths. One that is too hard for them is set aside
/// for the next round, which has more work for each.
/// </summary>
/// <param name="search">The search.</param>
/// <param name="assumptions">The roots that it has for this check only.</param>
/// <param name="frame">Has the user's variables.</param>
/// <param name="rest">The stages for conjunctions.</param>
internal sealed class ProposalLoop(BooleanSearch search, Literal[] assumptions, Problem frame, Pipeline rest)
{
    private readonly ShortModels shortModels = new(search, assumptions, frame, rest.Budget);
    private long workPerProposal = Tuning.FirstWorkPerProposal;
    private long searchIsDueAt = rest.Budget.Work + Tuning.FirstWorkForFillings;
    private long sharedUntil = rest.Budget.Work + Tuning.WorkBeforeShortModels;
    private bool wasCutShort;
    private string? obstacle;
    private int givenUp;

    private Budget Budget => rest.Budget;

    /// <returns>Null if the work has reached the mark. A model is not yet checked.</returns>
    public Outcome? Run(long untilWork = long.MaxValue)
    {
        search.StartRound();
        while (Budget.Work < untilWork)
        {
            var outcome = search.Propose(assumptions) is { } proposal ? Try(proposal) : EndRound();
            if ((outcome ??= TryShortModels()) is not null)
            {
                return outcome;
            }
        }

        return null;
    }

    /// <summary>They get a part of the work that has been done since their last turn.</summary>
    private Outcome? TryShortModels()
    {
        long before = Budget.Work;
        if (before < sharedUntil || !rest.Workspace.Allows(Rule.Filling))
        {
            return null;
        }

        var model = shortModels.Find(before + ((before - sharedUntil + Tuning.WorkBeforeShortModels) / Tuning.OneInForShortModels));
        sharedUntil = Budget.Work + Math.Max(Tuning.WorkBeforeShortModels, Budget.Work - before);
        searchIsDueAt += Budget.Work - before;
        return model is null ? null : Outcome.Sat(model);
    }

    private Outcome? EndRound()
    {
        if (!search.MissesSetAside || !wasCutShort)
        {
            return search.MissesSetAside ? Outcome.Unknown(obstacle) : Outcome.Unsat();
        }

        search.StartRound();
        (wasCutShort, workPerProposal) = (false, workPerProposal * Tuning.WorkGrowthPerRound);
        return null;
    }

    private Outcome? Try(Proposal proposal)
    {
        if (!rest.Workspace.Allows(Rule.Filling))
        {
            return Search(proposal);
        }

        rest.Workspace.Count(Rule.Filling);
        var (candidate, hasLearned) = search.Fill(proposal, Math.Max(workPerProposal, Tuning.WorkPerFilling));
        if (candidate is not null)
        {
            var (verdict, name) = search.Refine(proposal, candidate);
            if (verdict != Refinement.Refined)
            {
                return Conclude(proposal, candidate, name);
            }

            hasLearned = true;
        }

        return hasLearned && Budget.Work < searchIsDueAt ? null : Search(proposal);
    }

    private Outcome? Search(Proposal proposal)
    {
        if (search.LinkEqualApplications(proposal) || search.LinkOccurrences(proposal))
        {
            return null;
        }

        var choices = proposal.Choices().FindAll(choice => choice.Atom is not null);
        long before = Budget.Work;
        var outcome = Budget.Within(workPerProposal, () => rest.Solve(new(choices.Select(choice => choice.Atom!))));
        if (outcome?.Status == Status.Unsat)
        {
            search.Learn(Conflict(choices, outcome.Core, Budget.Work - before));
        }

        searchIsDueAt = Budget.Work + ((Budget.Work - before) / (outcome is null ? Tuning.OneInForFillings : 1));
        if (outcome?.Model is { } model)
        {
            var candidate = Candidate.Of(model);
            var (verdict, name) = search.Refine(proposal, candidate);
            return verdict == Refinement.Refined ? null : Conclude(proposal, candidate, name);
        }

        if (outcome?.Status != Status.Unsat)
        {
            wasCutShort |= outcome is null;
            obstacle = outcome?.Reason ?? obstacle;
            search.SetAside(proposal);
        }

        return null;
    }

    /// <summary>Ends with values that the refiners have accepted. If one has given up, other proposals get a chance.</summary>
    private Outcome? Conclude(Proposal proposal, Candidate candidate, string? gaveUp)
    {
        if (gaveUp is null)
        {
            return Outcome.Sat(search.Complete(proposal, candidate, frame));
        }

        obstacle = gaveUp;
        search.SetAside(proposal);
        return ++givenUp == Tuning.MaxSpoiledModels ? Outcome.Unknown(gaveUp) : null;
    }

    /// <summary>Forced choices cost nothing in a clause, so they are kept without a trial.</summary>
    private List<Choice> Conflict(List<Choice> choices, IEnumerable<Constraint>? core, long refutationWork)
    {
        var blamed = core?.ToHashSet();
        var used = choices.Where(choice => blamed?.Contains(choice.Atom!) != false).ToLookup(choice => choice.IsForced);
        List<Choice> forced = [.. used[true]], free = [.. used[false]];
        var trials = new CoreSearch(new(), rest, (2 * refutationWork) + Tuning.SpareWorkPerConflictTrial);
        var needed = trials.Needed(forced.ConvertAll(choice => choice.Atom!), free.ConvertAll(Constraint[] (choice) => [choice.Atom!]));
        return [.. forced, .. needed.Select(index => free[index])];
    }
}
