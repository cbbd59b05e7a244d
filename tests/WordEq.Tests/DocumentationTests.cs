using System.Security;
using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests;

/// <summary>Runs the examples of the README and of docs/.</summary>
public partial class DocumentationTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Wordeq.Repository, "*.md").Concat(Directory.GetFiles(Path.Join(Wordeq.Repository, "docs"), "*.md")).Order();

    public static TheoryData<string, string> Commands()
    {
        var commands = new TheoryData<string, string>();
        foreach (string example in Blocks("console").SelectMany(block => $"\n{block}".Split("\n$ wordeq ").Skip(1)))
        {
            string[] parts = example.Split('\n', 2);
            commands.Add(parts[0], parts[^1].TrimEnd('\n'));
        }

        return commands;
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void ACommandPrintsWhatIsShown(string arguments, string output) =>
        Assert.Equal(output, Wordeq.Run([.. Argument().Matches(arguments).Select(each => each.Value.Trim('\''))]).Output.TrimEnd('\n'));

    [Fact]
    public void TheProgramsCompileAndRun()
    {
        using var scratch = new Scratch();
        var lines = Blocks("csharp").Select(block => block.Split('\n').ToLookup(line => Import().IsMatch(line))).ToList();
        scratch.Write("Program.cs", string.Join('\n', [
            .. lines.SelectMany(block => block[true]).Distinct(),
            .. lines.Select(block => $"{{\n{string.Join('\n', block[false])}\n}}"),
            "Console.WriteLine(\"all ran\");"]));
        string project = scratch.Write("Examples.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><UseAppHost>false</UseAppHost>
                <ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable><UseSharedCompilation>false</UseSharedCompilation>
              </PropertyGroup>
              <ItemGroup><Reference Include="{SecurityElement.Escape(typeof(Problem).Assembly.Location)}" /></ItemGroup>
            </Project>
            """);
        var outcome = Tool.Finish(Tool.Start("dotnet", "run", "--disable-build-servers", "--project", project));
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Errors);
        Assert.EndsWith("all ran\n", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void LinksLeadToFiles() => Assert.All(Pages, page => Assert.All(Link().Matches(File.ReadAllText(page)), link =>
        Assert.True(Path.Exists(Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value)), link.Value)));

    private static IEnumerable<string> Blocks(string language) => Pages.SelectMany(page =>
        File.ReadAllText(page).Split($"```{language}\n").Skip(1).Select(rest => rest[..rest.IndexOf("```", StringComparison.Ordinal)]));

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Argument();

    [GeneratedRegex(@"^using [\w.]+;$")]
    private static partial Regex Import();

    [GeneratedRegex(@"\]\(([\w./-]+)(#[\w-]+)?\)")]
    private static partial Regex Link();
}
