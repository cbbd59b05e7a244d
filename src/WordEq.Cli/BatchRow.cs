using System.Text.Encodings.Web;

namespace WordEq.Cli;

/// <summary>What became of one file: a result, or none and the error as <paramref name="Detail"/>.</summary>
internal sealed record BatchRow(string File, SolveResult? Result, double Seconds, string Detail)
{
    public const string Checked = "checked";
    public const string Invalid = "the answer does not check";

    public string Status => Result?.Status.ToString().ToLowerInvariant() ?? "error";

    // A file's name may hold a line break, or a command to the terminal.
    public string ToText() =>
        $"{Status}\t{Seconds:0.000}\t{string.Concat(File.Select(unit => char.IsControl(unit) ? '?' : unit))}";

    public string ToJson() => $"{{\"file\": {Quote(File)}, "
        + (Result?.ToJson()[1..] ?? $"\"version\": 1, \"status\": \"error\", \"reason\": {Quote(Detail)}}}");

    public static string Quote(string text) => $"\"{JavaScriptEncoder.Default.Encode(text)}\"";
}
