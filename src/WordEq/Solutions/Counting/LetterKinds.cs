using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solutions;

/// <summary>A small alphabet over which a problem has solutions of all the lengths that it has over all letters.</summary>
internal static class LetterKinds
{
    /// <summary>The problem does not tell the letters of a range apart. Each disequality needs at most one more of them.</summary>
    public static IEnumerable<int> Of(Problem problem, Budget budget)
    {
        int enough = problem.Constraints.OfType<Disequality>().Count() + 1;
        return problem.LettersOfEachRange(new CountNaming(problem).Problem.WrittenLetters(), enough, budget);
    }
}
