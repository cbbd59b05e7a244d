namespace WordEq.Formats;

/// <summary>Passes on the warnings that a text may be meant otherwise than it is read, each only once, and one for a place.</summary>
internal sealed class Doubts(Action<string>? report)
{
    // Finding the line of a warning takes a pass over the text, and nobody reads more.
    private const int MaxWarnings = 10;

    // Characters that a warning quotes of a side, which can have millions.
    private const int MaxExcerpt = 40;

    private readonly List<(string Message, SourceText Source, int Start, int End)> given = [];

    /// <summary>If not, nothing needs to be looked for.</summary>
    public bool AreHeard => report is not null && given.Count < MaxWarnings;

    /// <summary>How many have been given.</summary>
    public int Count => given.Count;

    /// <summary>The text from one token to another, cut short at the front.</summary>
    public static string Excerpt(SourceText source, Token first, Token last)
    {
        int start = Math.Max(first.Start, last.End - MaxExcerpt);
        start -= char.IsLowSurrogate(source.Text[start]) ? 1 : 0;
        string[] parts = source.Text[start..last.End].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return (start > first.Start ? "…" : "") + string.Join(' ', parts);
    }

    /// <param name="source">The text.</param>
    /// <param name="offset">The place.</param>
    /// <param name="message">The warning.</param>
    /// <param name="end">It accounts for the text up to here, which then gets no other.</param>
    public void Warn(SourceText source, int offset, string message, int end = 0)
    {
        bool isAccountedFor = given.Exists(each => each.Source == source && each.Start <= offset && offset < each.End);
        if (AreHeard && !isAccountedFor && !given.Exists(each => each.Message == message))
        {
            given.Add((message, source, offset, Math.Max(end, offset + 1)));
            report!(source.Warning(offset, message));
        }
    }
}
