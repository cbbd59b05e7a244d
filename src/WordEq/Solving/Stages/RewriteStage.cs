using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>Simplifies the formulas, and takes conjunctions apart. The variables stay, so models need no mapping.</summary>
internal sealed class RewriteStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasFormulas;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        if (problem.Constraints.Any(constraint => constraint.HasQuantifiers))
        {
            return new Quantifiers(problem, part => Solve(part, rest), rest.Budget).Solve();
        }

        var rewriter = new Rewriter(rest.Budget);
        var conjuncts = new Conjuncts();
        var (parts, sources) = (new List<Constraint>(), new List<Constraint>());
        foreach (var constraint in problem.Constraints)
        {
            var rewritten = constraint.IsBasic ? constraint : (Constraint)rewriter.Rewrite(constraint);
            if (rewritten == Constraint.False)
            {
                return Outcome.Unsat([constraint]);
            }

            foreach (var conjunct in rewritten == Constraint.True ? [] : conjuncts.Of(rewritten))
            {
                parts.Add(conjunct);
                sources.Add(constraint);
            }
        }

        // A problem may hold a constraint in another form, so the core is mapped back by position.
        var simpler = problem.WithRewritten(parts);
        var outcome = rest.Solve(simpler);
        var core = outcome.Core?.ToHashSet();
        var needed = core is null ? null : sources.Where((_, index) => core.Contains(simpler.Constraints[index]));
        return outcome.WithCore(needed?.Distinct());
    }
}
