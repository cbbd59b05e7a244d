using System.Numerics;
using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solving;

internal enum GrammarInput
{
    /// <summary>Before the <see cref="ExponentStage"/>, which may state the alphabet in constraints that a proof cannot name.</summary>
    AtomsWithExponents,

    /// <summary>Before the Boolean search. This leaves no proof.</summary>
    Formulas,

    /// <summary>Any other conjunction, and each proposal of the Boolean search.</summary>
    Atoms,
}

/// <summary>
/// Keeps long ground words away from the search. The <see cref="Propagation"/> decides what it can about them, as a grammar. Where
/// some are left, a few guesses come before the search, which can do little with them.
/// </summary>
/// <param name="input">What it takes at its place in the pipeline.</param>
/// <param name="shortWord">The length up to which a ground piece is no burden to the search.</param>
internal sealed class GrammarStage(GrammarInput input, int shortWord = Tuning.MaxInputWrittenOut) : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest)
    {
        bool isInput = input switch
        {
            GrammarInput.AtomsWithExponents => problem is { HasUnknownExponents: true, HasFormulas: false, HasCounts: false },
            GrammarInput.Formulas => problem is { HasFormulas: true, HasCounts: false } && !rest.WantsProof,
            _ => !rest.ComesFromGrammar,
        };
        return isInput && rest.Workspace.Allows(Rule.Grammar) && LongWords.AreIn(problem, rest.Budget);
    }

    public Outcome Solve(Problem problem, Pipeline rest) => input == GrammarInput.Formulas
        ? Solve(problem, rest, rounds: 0)
        : Solve(problem, rest with { ComesFromGrammar = true }, Tuning.RoundsOfGuesses);

    private static IEnumerable<Constraint> CoreOf(List<Deduction> deductions) =>
        deductions.SelectMany(each => new[] { each.Source, each.Definition?.Source }).OfType<Constraint>().Distinct();

    private static LinearConstraint AtLeast(string name, BigInteger length) =>
        new(LinearSum.LengthOf(name), Relation.AtLeast, LinearSum.Of(length));

    private static Outcome? Attempt(long work, Pipeline rest, Func<Outcome?> solve)
    {
        try
        {
            return rest.Budget.Within(work, () => solve()!);
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    private Outcome Solve(Problem problem, Pipeline rest, int rounds)
    {
        rest.Workspace.Count(Rule.Grammar);
        long start = rest.Budget.Work;
        var propagation = new Propagation(problem, shortWord, rest.Budget);
        if (propagation.Contradiction is { } contradiction)
        {
            var steps = Deduction.Behind([contradiction]);
            return Outcome.Unsat(CoreOf(steps)) with { Proof = rest.WantsProof ? new GrammarDisproof(steps) : null };
        }

        var remainder = propagation.TakeRemainder(keepsVariables: rest.WantsProof);
        long work = Tuning.WorkPerGroundGuess + (Tuning.GroundWorkPerGuess * (rest.Budget.Work - start));
        bool triesShortcuts = rounds > 0 && remainder.ShortPart.Count < remainder.Problem.Constraints.Length;
        var outcome = (triesShortcuts ? TryShortcuts(remainder, propagation.Guesses, rest, work, rounds) : null)
            ?? rest.Solve(remainder.Problem);
        if (outcome.Model is { } model)
        {
            return Outcome.Sat(propagation.Complete(model));
        }

        var core = CoreOf(Deduction.Behind((outcome.Core ?? remainder.Problem.Constraints).Select(each => remainder.Origins[each])));
        var proof = outcome.Proof is { } ofRemainder
            ? new GrammarDisproof(Deduction.Behind(remainder.Origins.Values), (remainder, ofRemainder))
            : null;
        return outcome.WithCore(core) with { Proof = proof };
    }

    /// <summary>
    /// Tries the likely values. Then solves the constraints without long words by themselves: if they have no solution the
    /// remainder has none. Otherwise the next guesses are their solution, and its lengths as places from which to look for factors.
    /// </summary>
    /// <returns>Null if none of that decides the remainder.</returns>
    private Outcome? TryShortcuts(Remainder remainder, List<Constraint> likely, Pipeline rest, long work, int rounds)
    {
        var (problem, _, shortPart) = remainder;
        if (Guess(likely) is { } found)
        {
            return found;
        }

        var relaxed = Attempt(work, rest, () => rest.Solve(problem.WithConstraints(shortPart)));
        if (relaxed?.Model is not { } model)
        {
            bool isRefuted = relaxed?.Status == Status.Unsat && (!rest.WantsProof || relaxed.Proof is not null);
            return isRefuted ? relaxed!.WithCore(relaxed.Core ?? shortPart) : null;
        }

        var names = new Problem(shortPart).WordVariables;
        var lengths = names.Select(name => (Name: name, model[name].Length)).Where(each => each.Length > 0);
        return Attempt(work, rest, () => ModelChecker.FindViolation(problem, model, rest.Budget) is null ? relaxed : null)
            ?? Guess([.. names.Select(name => new Equation(Term.Variable(name), Term.Of(model[name])))])
            ?? Guess([.. lengths.Select(each => AtLeast(each.Name, each.Length))]);

        Outcome? Guess(List<Constraint> guessed)
        {
            var outcome = guessed is [] ? null : Attempt(work, rest, () =>
                Solve(problem.WithConstraints([.. problem.Constraints, .. guessed]), rest with { WantsProof = false }, rounds - 1));
            return outcome?.Status == Status.Sat ? outcome : null;
        }
    }
}
