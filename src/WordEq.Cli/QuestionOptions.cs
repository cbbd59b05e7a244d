using System.CommandLine;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace WordEq.Cli;

/// <summary>What list and count are asked.</summary>
internal sealed record Question(Problem Problem, BigInteger? MaxLength, SolveOptions Options, Limits Limits);

/// <summary>The options that list and count share.</summary>
internal sealed class QuestionOptions
{
    // About a line of them.
    private const int MaxShownLetters = 26;

    private readonly Terminal terminal;
    private readonly ProblemArgument argument;
    private readonly LimitOptions limits;
    private readonly StrategyOption strategy;
    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };
    private readonly Option<string> maxLength = new("--max-length") { Description = "No value is longer than this.", HelpName = "N" };

    public QuestionOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        (argument, limits, strategy) = (new(command, terminal), new(command), new(command));
        command.Add(maxLength);
        command.Add(json);
    }

    public static BigInteger? NaturalNumber(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
            : BigInteger.TryParse(text, NumberStyles.None, null, out var number) ? number
            : throw new UsageException($"{option.Name} takes a whole number, not '{text}'");

    public bool AsksForJson(ParseResult parsed) => parsed.GetValue(json);

    public Question Read(ParseResult parsed)
    {
        var limit = limits.Read(parsed);
        var longest = NaturalNumber(parsed, maxLength);
        var problem = limit.Enforce(stop => argument.Read(parsed, stop));
        if (!problem.WordVariables.IsEmpty)
        {
            ReportAlphabet(AllSolutions.AlphabetOf(problem), isGiven: problem.Alphabet is not null);
        }

        return new(problem, longest, limit.Apply(strategy.Read(parsed)), limit);
    }

    private static string Show(int letter) =>
        Rune.IsValid(letter) && (Rune.IsLetterOrDigit(new(letter)) || letter is > ' ' and <= '~' and not (',' or '{' or '}'))
            ? char.ConvertFromUtf32(letter)
            : $"U+{letter:X4}";

    /// <summary>The answer depends on the alphabet, and solve takes all letters where these commands take the problem's own.</summary>
    private void ReportAlphabet(IReadOnlyList<int> letters, bool isGiven)
    {
        if (letters.Count == 0)
        {
            terminal.Report("warning: the problem has no letters, so every value is empty; give some with --alphabet");
        }
        else if (!isGiven)
        {
            string more = letters.Count > MaxShownLetters ? $" and {letters.Count - MaxShownLetters} more" : "";
            string shown = string.Join(", ", letters.Take(MaxShownLetters).Select(Show));
            terminal.Report($"# over the alphabet {{{shown}{more}}}, the letters of the problem; give another with --alphabet");
        }
    }
}
