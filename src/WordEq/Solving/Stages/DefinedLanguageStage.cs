using WordEq.Checking;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>A refutation of the problem in which the defined languages have been put for their variables.</summary>
internal sealed record WithDefinedLanguages(Problem Problem, Disproof Rest) : Disproof;

/// <summary>Puts its value for each variable of sort RegLan that an equality defines. A model has no values for those.</summary>
internal sealed class DefinedLanguageStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        problem.HasLanguageVariables && LanguageDefinitions.EqualitiesIn(problem.Constraints).Count > 0;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var substituted = new LanguageDefinitions(problem.Constraints, rest.Budget).PutInto(problem);
        var outcome = rest.Solve(substituted);
        if (outcome.Model is { } model)
        {
            return Outcome.Of(ModelChecker.VerdictWithDefinitions(problem, model, rest.Budget), problem);
        }

        // A constraint that has changed may rest on any definition.
        var blamed = outcome.Core?.ToHashSet();
        var core = problem.Constraints.Zip(substituted.Constraints)
            .Where(each => blamed?.Contains(each.Second) != false || LanguageDefinitions.EqualitiesIn([each.First]).Count > 0);
        return outcome.WithCore(core.Select(each => each.First)) with
        {
            Proof = outcome.Proof is { } proof ? new WithDefinedLanguages(substituted, proof) : null,
        };
    }
}
