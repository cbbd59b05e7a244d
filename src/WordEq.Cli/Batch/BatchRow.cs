using System.Text.Encodings.Web;

namespace WordEq.Cli;

/// <summary>What became of one problem: a result, or none and the error as <paramref name="Detail"/>.</summary>
internal sealed record BatchRow(string File, SolveResult? Result, double Seconds, string Detail)
{
    public const string Checked = "checked";
    public const string Invalid = "the answer does not check";

    public string Status => Result?.Status switch
    {
        null => "error",
        WordEq.Status.Sat => "sat",
        WordEq.Status.Unsat => "unsat",
        _ => "unknown",
    };

    // A file's name may hold a line break, or a command to the terminal.
    public string ToText()
    {
        var (whole, thousandths) = Math.DivRem((long)Math.Round(Seconds * 1000), 1000);
        return $"{Status}\t{whole}.{thousandths:D3}\t{new string(Array.ConvertAll(File.ToCharArray(), Printable))}";
    }

    public string ToJson() => $"{{\"file\": {Quote(File)}, "
        + (Result?.ToJson()[1..] ?? $"\"version\": 1, \"status\": \"error\", \"reason\": {Quote(Detail)}}}");

    public static string Quote(string text) => $"\"{JavaScriptEncoder.Default.Encode(text)}\"";

    private static char Printable(char unit) => char.IsControl(unit) ? '?' : unit;
}
