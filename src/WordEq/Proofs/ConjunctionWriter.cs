using WordEq.Kernel;
using WordEq.Solving;

namespace WordEq.Proofs;

/// <summary>Writes the lines that refute a conjunction of atoms, without the first and the last line of a proof.</summary>
internal static class ConjunctionWriter
{
    /// <summary>The lowest version of the format that has these lines.</summary>
    public static int VersionOf(Disproof disproof) =>
        disproof is ExhaustedSearch { IsUncut: false } search ? CaseWriter.VersionOf(search.Searcher) : 2;

    public static void Write(Problem problem, Disproof disproof, Workspace workspace, TextWriter output)
    {
        var (core, searcher) = (ExhaustedSearch)disproof;
        CaseWriter.Write(problem, core, searcher, workspace, output);
    }
}
