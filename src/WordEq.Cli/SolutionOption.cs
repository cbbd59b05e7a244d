using System.CommandLine;

namespace WordEq.Cli;

/// <summary>A solution that the user gives.</summary>
internal sealed class SolutionOption
{
    private readonly Option<string> values = new("--solution") { Description = "Use this solution.", HelpName = "X=baba,Y=abac" };

    public SolutionOption(Command command) => command.Add(values);

    public Model? Read(ParseResult parsed, Problem problem)
    {
        var model = parsed.GetValue(values) is { } text ? Model.Parse(text, values.Name) : null;
        return model?.Words.Keys.Except(problem.WordVariables).FirstOrDefault() is { } stranger
            ? throw new UsageException($"--solution gives a value for {stranger}, which is not a word variable of the problem")
            : model;
    }
}
