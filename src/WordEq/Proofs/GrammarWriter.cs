using WordEq.Solving;

namespace WordEq.Proofs;

/// <summary>Writes the steps about compressed words, which docs/compressed-words.md describes.</summary>
internal static class GrammarWriter
{
    /// <summary>If not, the constraints that were left are the problem's own, and their refutation stands by itself.</summary>
    public static bool HasSteps(GrammarDisproof disproof) => disproof.Steps.Exists(IsWritten);

    public static void Write(Problem problem, GrammarDisproof disproof, TextWriter output)
    {
        var numbers = problem.Constraints.Index().DistinctBy(each => each.Item).ToDictionary(each => each.Item, each => each.Index);
        foreach (var step in disproof.Steps.Where(IsWritten))
        {
            output.Write($"{step.Kind.ToString().ToLowerInvariant()} {numbers[step.Source]}");
            if (step.Definition is var (definition, side))
            {
                output.Write($" {numbers[definition]} {side}");
            }

            foreach (var (piece, word) in step.StandIns)
            {
                output.Write($" {piece} [ {string.Concat(word.Letters().Select(letter => $"{letter} "))}]");
            }

            output.Write('\n');
        }

        if (disproof.Rest is var (remainder, _))
        {
            var sources = remainder.Problem.Constraints.Select(constraint => remainder.Origins[constraint].Source);
            output.Write($"remain{string.Concat(sources.Select(source => $" {numbers[source]}"))}\n");
        }
    }

    private static bool IsWritten(Deduction step) => step.Kind != DeductionKind.Substitute;
}
