using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>Solves a problem with formulas, which must be rewritten, by a <see cref="ProposalLoop"/> of its own.</summary>
internal sealed class BooleanStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasFormulas;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var search = new BooleanSearch(rest.Budget);
        foreach (var constraint in problem.Constraints.Concat(Restrictions(problem)))
        {
            search.Assert(search.Encoder.EncodeRewritten(constraint));
        }

        return new ProposalLoop(search, [], problem, rest.ForConjunctions()).Run()!;
    }

    /// <summary>Non-emptiness and the alphabet, as atoms. They are for the user's variables, not for those that reductions add.</summary>
    private static IEnumerable<Constraint> Restrictions(Problem problem)
    {
        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            yield return new LinearConstraint(LinearSum.LengthOf(name), Relation.Greater, 0);
        }

        if (problem.Alphabet is { } alphabet)
        {
            var words = Language.Over(alphabet);
            foreach (string name in problem.WordVariables)
            {
                yield return new Membership(Term.Variable(name), words);
            }
        }
    }
}
