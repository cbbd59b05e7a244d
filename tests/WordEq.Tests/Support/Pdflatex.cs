namespace WordEq.Tests.Support;

/// <summary>Compiles LaTeX in a temporary folder. A test that uses it must be a <c>SkippableFact</c>.</summary>
internal static class Pdflatex
{
    /// <summary>Asserts that the fragments compile with amsmath and amssymb, lack no character, and stay within a narrow column.</summary>
    public static void AssertCompiles(params IEnumerable<string> fragments)
    {
        Skip.IfNot(Tool.IsInstalled("pdflatex"), "pdflatex is not installed.");
        using var scratch = new Scratch();
        string body = string.Join("\n\n", fragments);
        Assert.True(System.Text.Ascii.IsValid(body), "The LaTeX is not in ASCII.");
        scratch.Write("paper.tex", $$"""
            \documentclass[twocolumn]{article}
            \usepackage{amsmath,amssymb}
            \begin{document}
            {{body}}
            \end{document}
            """);
        var outcome = Tool.Finish(
            Tool.StartIn(scratch.Folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"));
        Assert.True(outcome.ExitCode == 0, outcome.Output);
        string log = File.ReadAllText(scratch.PathOf("paper.log"));
        Assert.False(log.Contains(@"Overfull \hbox") || log.Contains("Missing character"), log);
    }
}
