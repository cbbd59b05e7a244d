using System.CommandLine;

namespace WordEq.Cli;

/// <summary>The scripts are made from the commands themselves, so they cannot fall behind.</summary>
internal sealed class CompletionCommand : Command
{
    public CompletionCommand(Terminal terminal)
        : base("completion", "Print a script that completes commands and options.\nExample: wordeq completion bash")
    {
        var shell = new Argument<string>("SHELL") { Description = "bash, zsh or fish." };
        Add(shell);
        SetAction(parsed =>
        {
            var commands = parsed.RootCommandResult.Command.Subcommands;
            terminal.Output.WriteLine(parsed.GetValue(shell) switch
            {
                "bash" => Bash(commands),
                "zsh" => $"autoload -U +X bashcompinit && bashcompinit\n{Bash(commands)}",
                "fish" => string.Join('\n', commands.SelectMany(Fish)),
                _ => throw new UsageException("the shell must be bash, zsh or fish"),
            });
            return ExitCode.Answer;
        });
    }

    private static IEnumerable<string> OptionsOf(Command command) =>
        command.Options.Select(option => option.Name).Where(name => name.StartsWith("--", StringComparison.Ordinal)).Append("--help");

    private static string Bash(IList<Command> commands) => $$"""
        _wordeq() {
          local word=${COMP_WORDS[COMP_CWORD]} words=
          if ((COMP_CWORD == 1)); then
            words='{{string.Join(' ', commands.Select(command => command.Name))}} --help --version'
          elif [[ $word == -* ]]; then
            case ${COMP_WORDS[1]} in
        {{string.Join('\n', commands.Select(command => $"      {command.Name}) words='{string.Join(' ', OptionsOf(command))}' ;;"))}}
            esac
          fi
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _wordeq wordeq
        """;

    private static IEnumerable<string> Fish(Command command) => OptionsOf(command)
        .Select(name => $"complete -c wordeq -n '__fish_seen_subcommand_from {command.Name}' -l {name[2..]}")
        .Prepend($"complete -c wordeq -n __fish_use_subcommand -a {command.Name}");
}
