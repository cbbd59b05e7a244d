using WordEq.Kernel;
using WordEq.Solving;

namespace WordEq.Proofs;

/// <summary>Writes the lines that refute a conjunction of atoms, without the first and the last line of a proof.</summary>
internal static class ConjunctionWriter
{
    /// <summary>The lowest version of the format that has these lines.</summary>
    public static int VersionOf(Disproof disproof) => disproof switch
    {
        ExhaustedSearch { IsUncut: false } search => CaseWriter.VersionOf(search.Searcher),
        GrammarDisproof { Rest: var (_, ofRemainder) } grammar when !GrammarWriter.HasSteps(grammar) => VersionOf(ofRemainder),
        _ => 2,
    };

    public static void Write(Problem problem, Disproof disproof, Workspace workspace, TextWriter output)
    {
        if (disproof is NoCommonWord noWord)
        {
            CommonWordWriter.Write(problem, noWord, workspace, output);
            return;
        }

        if (disproof is not GrammarDisproof grammar)
        {
            var (core, searcher) = (ExhaustedSearch)disproof;
            CaseWriter.Write(problem, core, searcher, workspace, output);
            return;
        }

        bool hasSteps = GrammarWriter.HasSteps(grammar);
        if (hasSteps)
        {
            GrammarWriter.Write(problem, grammar, output);
        }

        if (grammar.Rest is var (remainder, ofRemainder))
        {
            Write(hasSteps ? remainder.Problem : problem, ofRemainder, workspace, output);
        }
    }
}
