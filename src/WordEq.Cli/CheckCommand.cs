using System.CommandLine;

namespace WordEq.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand(Terminal terminal)
        : base("check",
            "Verify a proof, or a model in JSON, against the problem.\nExample: wordeq check examples/odd-length.txt odd-length.proof")
    {
        var (argument, limits) = (new ProblemArgument(this, terminal), new LimitOptions(this));
        var evidence =
            new Argument<string?>("EVIDENCE") { Description = "The file, or - for standard input.", Arity = ArgumentArity.ZeroOrOne };
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        Add(evidence);
        Add(json);
        SetAction(parsed =>
        {
            // After -e the only file is the evidence, though it stands in the problem's place.
            string? given = parsed.GetValue(evidence);
            string path = given ?? argument.FileBesideText(parsed)
                ?? throw new UsageException("give the problem, and then the file with the proof or model");
            string fault = limits.Read(parsed).Enforce(stop =>
            {
                var problem = argument.Read(parsed, stop, ignoresFile: given is null);
                using var reader = new StreamReader(path == "-" ? Terminal.Input : ReadingOptions.OpenFile(path));
                return Evidence.Check(problem, reader, stop) ?? "";
            });
            terminal.Output.WriteLine(parsed.GetValue(json)
                ? $"{{\"version\": 1, \"valid\": {(fault == "" ? "true" : $"false, \"reason\": {BatchRow.Quote(fault)}")}}}"
                : fault == "" ? "valid" : $"invalid\n{fault}");
            return fault == "" ? ExitCode.Answer : ExitCode.Invalid;
        });
    }
}
