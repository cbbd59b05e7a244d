using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Names the counts of letters by integer variables, so that the later stages get conjunctions of atoms. Boolean structure is left to
/// a <see cref="LemmaSearch"/>. Beside other string functions a count is one of them, and the Boolean search reduces it.
/// </summary>
internal sealed class CountStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem.HasCounts && problem.HasFormulas;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var named = new CountNaming(problem).Problem;
        if (named.HasFormulas)
        {
            var encoding = new PlainEncoding(problem, rest.Budget);
            return encoding.OpaqueFunctions.Count == 0 ? SolveByLemmas(problem, encoding, rest) : rest.Solve(problem);
        }

        var outcome = rest.Solve(named);
        var blamed = outcome.Core?.ToHashSet();
        var core = blamed is null ? null : problem.Constraints.Where((_, index) => blamed.Contains(named.Constraints[index]));
        return outcome.Model is { } model ? Outcome.Sat(ValuesFor(problem, model, _ => false)) : outcome.WithCore(core);
    }

    private static Outcome SolveByLemmas(Problem problem, PlainEncoding encoding, Pipeline rest)
    {
        var search = new LemmaSearch(encoding.Circuit, encoding.Roots(null), rest with { ComesFromConditions = true });
        var outcome = search.Run();
        return outcome.Model is not { } model ? outcome with { Proof = null }
            : Outcome.Sat(ValuesFor(problem, model, name => encoding.LiteralOf(name) is { } literal && search.Assignment!.IsTrue(literal)));
    }

    /// <summary>A variable that the model lacks does not matter.</summary>
    private static Model ValuesFor(Problem problem, Model model, Func<string, bool> truthOf) => model.WithValues(
        problem.WordVariables.ToDictionary(name => name, name => model.Words.GetValueOrDefault(name, Word.Empty)),
        problem.IntegerVariables.ToDictionary(name => name, model.Integers.GetValueOrDefault),
        problem.BooleanVariables.ToDictionary(name => name, truthOf));
}
