namespace WordEq.Bench;

/// <summary>A solver, as a command that takes the problem's file last.</summary>
internal sealed record Contestant(string Name, string[] Command)
{
    public bool IsInstalled => Command[0].Contains('/') ? File.Exists(Command[0])
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':').Any(folder => File.Exists(Path.Join(folder, Command[0])));

    /// <summary>Others get SMT-LIB only, in copies with today's operator names, as some refuse the older ones.</summary>
    public bool IsWordEq => Path.GetFileName(Command[0]) is "wordeq" or "WordEq.Cli";

    /// <summary>For a script with many queries.</summary>
    public IEnumerable<string> SessionCommand => IsWordEq ? Command.Take(1) : Command;

    public static Contestant Parse(string text)
    {
        string[] parts = text.Split('=', 2);
        return new(parts[0], parts[^1].Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    public static List<Contestant> Defaults() =>
    [
        Parse("wordeq=out/wordeq solve"),
        .. new[] { Parse("z3=z3 -smt2"), Parse("cvc5=cvc5 --lang smt2 --strings-exp") }.Where(peer => peer.IsInstalled),
    ];
}
