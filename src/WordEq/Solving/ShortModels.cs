using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// Looks for a model with short words, by fillings alone. Lemmas can lead a search to ever longer words in one case, while another
/// has a small model. A variable's bound only grows when it is part of a refutation. This never refutes anything itself.
/// </summary>
internal sealed class ShortModels(BooleanSearch search, Literal[] assumptions, Problem frame, Budget budget)
{
    private readonly Dictionary<string, int> longest = [];
    private Literal? scope;
    private bool isOver;

    public Model? Find(long untilWork)
    {
        var definitions = search.Encoder.Definitions;
        while (!isOver && budget.Work < untilWork)
        {
            scope ??= definitions.Circuit.NewLiteral();
            budget.Spend(20L * frame.WordVariables.Length);
            var bounds = frame.WordVariables.ToDictionary(
                name => name, name => definitions.Is(LinearSum.LengthOf(name), Relation.AtMost, longest.GetValueOrDefault(name)));
            if (search.Propose([.. assumptions, .. bounds.Values], scope) is not { } proposal)
            {
                var failed = search.Failed.ToHashSet();
                Loosen([.. bounds.Keys.Where(name => failed.Contains(bounds[name]) || failed.Contains(scope.Value))]);
            }
            else if (Try(proposal) is { } model)
            {
                return model;
            }
        }

        return null;
    }

    private void Loosen(List<string> names)
    {
        names.ForEach(name => longest[name] = 1 + (longest.GetValueOrDefault(name) * 3 / 2));
        isOver = names is [] || names.Exists(name => longest[name] > Tuning.LongestShortWord);
        search.Encoder.Definitions.Circuit.Sat.Add(!scope!.Value);
        scope = null;
    }

    private Model? Try(Proposal proposal)
    {
        var (candidate, hasLearned) = search.Fill(proposal, Tuning.FirstWorkPerProposal);
        var verdict = candidate is not null ? search.Refine(proposal, candidate).Verdict
            : hasLearned ? Refinement.Refined : Refinement.GaveUp;
        if (verdict == Refinement.GaveUp)
        {
            search.SetAside(proposal, scope);
        }

        return verdict == Refinement.Holds ? search.Complete(proposal, candidate!, frame) : null;
    }
}
