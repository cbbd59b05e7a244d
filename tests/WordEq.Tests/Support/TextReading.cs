namespace WordEq.Tests.Support;

/// <summary>How a text is read: its constraints in plain spelling, joined by semicolons, and the warnings.</summary>
internal sealed record TextReading(string Text, List<string> Warnings)
{
    public static TextReading Of(string input, string? variables = null, string? alphabet = null)
    {
        var warnings = new List<string>();
        var problem = ProblemReader.Parse(input, new() { Warning = warnings.Add, Variables = variables?.Split(','), Alphabet = alphabet });
        return new(Runs.Text(problem).TrimEnd().Replace("\n", "; ", StringComparison.Ordinal), warnings);
    }

    /// <summary>All that a user is told of a text: the warnings, then any error.</summary>
    public static string Messages(string input)
    {
        var messages = new List<string>();
        try
        {
            ProblemReader.Parse(input, new() { Warning = messages.Add });
        }
        catch (InputException error)
        {
            messages.Add(error.Describe());
        }

        return string.Join('\n', messages);
    }
}
