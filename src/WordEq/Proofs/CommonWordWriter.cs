using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;
using static System.FormattableString;

namespace WordEq.Proofs;

/// <summary>Writes the lines which say that regular constraints have no common word. Each bound on a length has its own proof.</summary>
internal static class CommonWordWriter
{
    /// <exception cref="LimitReachedException">A limit was reached, or a bound has no proof.</exception>
    public static void Write(Problem problem, NoCommonWord disproof, Workspace workspace, TextWriter output)
    {
        foreach (var (name, isUpper, length) in disproof.Limits)
        {
            output.Write(Invariant($"{(isUpper ? "longest" : "shortest")} {problem.WordVariables.IndexOf(name)} {length.InDecimal()}\n"));
            var beyond = new LinearConstraint(LinearSum.LengthOf(name), isUpper ? Relation.Greater : Relation.Less, LinearSum.Of(length));
            var lengths = problem.Constraints.Select(LengthIntervals.AboutLengths).OfType<Constraint>();
            var opposite = new Problem([.. lengths, beyond], problem.WordVariables, problem.IntegerVariables)
                .WithNonEmpty(problem.NonEmpty);
            var outcome = new Pipeline(Strategy.Auto, workspace) { WantsProof = true }.Solve(opposite);
            var proof = outcome.Proof ?? throw new LimitReachedException(outcome.Reason ?? "a bound on a length has no proof");
            ConjunctionWriter.Write(opposite, proof, workspace, output);
        }

        if (disproof.Equations.Count > 0)
        {
            output.Write($"alike {Numbers(problem, disproof.Equations)}\n");
        }

        output.Write($"disjoint {Numbers(problem, disproof.Memberships)}\n");
    }

    /// <summary>A constraint that the problem lacks stands for its alphabet, which the checker applies by itself.</summary>
    private static string Numbers<T>(Problem problem, List<T> atoms)
        where T : Constraint
    {
        List<T> all = [.. problem.Constraints.OfType<T>()];
        return string.Join(' ', atoms.Select(atom => all.IndexOf(atom)).Where(number => number >= 0));
    }
}
