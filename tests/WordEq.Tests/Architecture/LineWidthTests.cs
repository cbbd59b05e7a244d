using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Architecture;

/// <summary>The formatter does not hold the width that .editorconfig sets, so this does.</summary>
public sealed class LineWidthTests
{
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    [InlineData("bench")]
    public void NoLineIsTooWide(string folder)
    {
        string settings = File.ReadAllText(Path.Join(Wordeq.Repository, ".editorconfig"));
        int width = int.Parse(Regex.Match(settings, @"max_line_length = (\d+)").Groups[1].Value, provider: null);
        var files = Directory.GetFiles(Path.Join(Wordeq.Repository, folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Wordeq.Repository, file).Split(Path.DirectorySeparatorChar).Contains("obj"))
            .ToList();
        var tooWide = files.SelectMany(file =>
            File.ReadLines(file).Index().Where(line => line.Item.Length > width).Select(line => $"{file}:{line.Index + 1}"));
        Assert.NotEmpty(files);
        Assert.True(!tooWide.Any(), string.Join('\n', tooWide));
    }
}
