using System.CommandLine;
using System.CommandLine.Parsing;

namespace WordEq.Cli;

/// <summary>Finds the command or option that does not exist, and the one that was probably meant.</summary>
internal static class Misspellings
{
    // Word processors turn "--" into one of the longer dashes.
    private static readonly char[] Dashes = ['-', '–', '—', '−'];

    /// <summary>The message for the first of them, if there is any.</summary>
    public static string? In(ParseResult parsed, string[] arguments)
    {
        var root = parsed.RootCommandResult.Command;
        var command = parsed.CommandResult.Command;
        if (command == root)
        {
            return arguments is [var first, ..] ? UnknownCommand(root, first, arguments.Contains("-e")) : null;
        }

        var positional = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens);
        List<string> others = [.. positional.Select(token => token.Value), .. parsed.UnmatchedTokens];
        if (others.Find(LooksLikeOption) is { } option && !arguments.Contains("--"))
        {
            return UnknownOption(root, command, option.Split('=')[0]);
        }

        return arguments.Contains("-e") && others.Exists(each => each.Contains('=') && !Path.Exists(each))
            ? "-e takes one argument, so put the whole problem in quotes, as in -e 'aX = Xa, |X| = 2'"
            : null;
    }

    private static bool LooksLikeOption(string argument) =>
        argument.TrimStart(Dashes) is [var first, ..] name && name != argument && char.IsLetter(first) && !Path.Exists(argument);

    private static string? UnknownCommand(Command root, string word, bool hasText)
    {
        var names = root.Subcommands.Select(each => each.Name).Concat(root.Options.Select(each => each.Name));
        string? meant = word == "-e" ? null : Nearest(word, names);
        return word.StartsWith('-') ? hasText ? $"a command comes first, as in: wordeq {meant ?? "solve"} -e 'aX = Xa'" : null
            : $"unknown command '{word}'.{(meant is null ? "" : $" Did you mean {meant}?")}\nSee 'wordeq --help'.";
    }

    private static string UnknownOption(Command root, Command command, string option)
    {
        var owners = root.Subcommands.Where(each => each.Options.Any(known => known.Name == option)).Select(each => each.Name).ToList();
        string hint = owners.Contains(command.Name) ? " It comes after the command."
            : owners.Count > 0 ? $" It is an option of {string.Join(", ", owners)}."
            : Nearest(option, command.Options.Select(each => each.Name).Append("--help")) is { } meant ? $" Did you mean {meant}?"
            : "";
        return $"unknown option {option} for {command.Name}.{hint}\nSee 'wordeq {command.Name} --help'.";
    }

    /// <summary>The name that starts like the word or differs from it in a few letters, whatever the case and the dashes.</summary>
    private static string? Nearest(string word, IEnumerable<string> names)
    {
        string typed = word.TrimStart(Dashes).ToLowerInvariant();
        int tolerance = (typed.Length + 1) / 3;
        return names
            .Select(name => (Name: name, Bare: name.TrimStart('-')))
            .Select(each => (each.Name, Distance: Distance(typed, each.Bare), each.Bare))
            .Where(each => each.Distance <= tolerance || (typed.Length > 2 && each.Bare.StartsWith(typed, StringComparison.Ordinal)))
            .OrderBy(each => each.Distance)
            .Select(each => each.Name)
            .FirstOrDefault();
    }

    /// <summary>How many letters must be added, dropped, changed or swapped with a neighbour.</summary>
    private static int Distance(string one, string other)
    {
        int[,] distance = new int[one.Length + 1, other.Length + 1];
        for (int i = 0; i <= one.Length; i++)
        {
            for (int j = 0; j <= other.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    distance[i, j] = i + j;
                    continue;
                }

                int changed = distance[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
                bool isSwap = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
                int addedOrDropped = Math.Min(distance[i - 1, j], distance[i, j - 1]) + 1;
                distance[i, j] = Math.Min(Math.Min(changed, addedOrDropped), isSwap ? distance[i - 2, j - 2] + 1 : int.MaxValue);
            }
        }

        return distance[one.Length, other.Length];
    }
}
