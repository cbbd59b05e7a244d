using System.Net;

namespace WordEq.Tests.Support;

/// <summary>Opens a page from a temporary file. A test that uses it must be a <c>SkippableFact</c>.</summary>
internal static class Chromium
{
    /// <summary>Runs the body of a function once the page's own script has run, and gives what it returns.</summary>
    public static string Evaluate(string page, string script)
    {
        Skip.IfNot(Tool.IsInstalled("chromium"), "Chromium is not installed.");
        using var scratch = new Scratch();
        string probe = $$"""
            <script>
            const probe = () => { {{script}} };
            try { document.title = probe(); } catch (error) { document.title = error; }
            </script>
            </body>
            """;
        string path = scratch.Write("page.html", page.Replace("</body>", probe, StringComparison.Ordinal));
        string shown = Tool.Finish(Tool.Start("chromium", [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={scratch.PathOf("profile")}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--window-size=500,800", "--dump-dom", new Uri(path).AbsoluteUri])).Output;
        return WebUtility.HtmlDecode(shown.Split("<title>")[1].Split("</title>")[0]);
    }
}
