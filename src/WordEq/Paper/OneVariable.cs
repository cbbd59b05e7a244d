using WordEq.Formats;
using WordEq.Limits;
using WordEq.Search;

namespace WordEq.Paper;

/// <summary>
/// All solutions of one equation with one variable. Unless every word is one, there are at most three, or they are the
/// words w^n·p for one w and p. Whether variables must be non-empty is left to the caller.
/// </summary>
/// <param name="IsEveryWord">The sides are the same.</param>
/// <param name="Solutions">The solutions, shortest first; if they are infinitely many, only the shortest.</param>
/// <param name="Period">If there are infinitely many, the word that may be put before that one any number of times.</param>
public sealed record OneVariable(bool IsEveryWord, IReadOnlyList<Word> Solutions, Word? Period)
{
    /// <summary>Solves the problem in near-linear time.</summary>
    /// <returns>Null unless it is one equation with one variable, and at most 2^24 symbols when written out.</returns>
    public static OneVariable? Solve(Problem problem, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (OneVariableEquation.From(problem.WithNonEmpty(false), new Budget(cancellation: cancellation)) is not { } equation)
        {
            return null;
        }

        List<Word> first = [.. equation.Solutions().Take(4).Select(model => model[problem.WordVariables[0]])];
        return equation.IsTrivial ? new(true, [Word.Empty], null)
            : first.Count < 4 ? new(false, first, null)
            : new(false, [first[0]], first[1].Slice(0, first[1].Length - first[0].Length));
    }

    /// <summary>The solutions as one would write them.</summary>
    public override string ToString() => IsEveryWord ? "every word"
        : Period is not null ? $"({Text(Period)})^n{(Solutions[0].Length.IsZero ? "" : $" {Text(Solutions[0])}")}, n ≥ 0"
        : Solutions.Count == 0 ? "none"
        : string.Join(", ", Solutions.Select(Text));

    private static string Text(Word word) => ModelText.Constant([.. word.Letters()]);
}
