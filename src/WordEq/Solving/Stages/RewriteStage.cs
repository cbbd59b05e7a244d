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
        var sources = new OrderedDictionary<Constraint, Constraint>();
        foreach (var constraint in problem.Constraints)
        {
            var rewritten = constraint.IsBasic ? constraint : (Constraint)rewriter.Rewrite(constraint);
            if (rewritten == Constraint.False)
            {
                return Outcome.Unsat([constraint]);
            }

            foreach (var conjunct in rewritten == Constraint.True ? [] : conjuncts.Of(rewritten))
            {
                sources.TryAdd(conjunct, constraint);
            }
        }

        var outcome = rest.Solve(problem.WithConstraints(sources.Keys));
        return outcome.WithCore(outcome.Core?.Select(conjunct => sources[conjunct]).Distinct());
    }
}
