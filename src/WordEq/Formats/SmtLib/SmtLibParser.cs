using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Reads an SMT-LIB file that asks one question.</summary>
internal sealed class SmtLibParser(Budget budget)
{
    private readonly Declarations declarations = new(budget);
    private readonly List<Constraint> assertions = [];

    /// <summary>Whether the text, comments aside, starts with a command. No text problem does, for want of hyphens.</summary>
    public static bool Recognises(string text)
    {
        var rest = text.AsSpan().TrimStart();
        while (rest.StartsWith(';') && rest.IndexOf('\n') is >= 0 and int lineEnd)
        {
            rest = rest[lineEnd..].TrimStart();
        }

        var command = rest.StartsWith('(') ? rest[1..].TrimStart() : [];
        command = command[..(command.IndexOfAny(" \t\n()\u00A0") is >= 0 and int stop ? stop : command.Length)];
        return command is "assert" or "push" or "echo" or "exit" or "reset"
            || (command.IndexOf('-') is > 0 and int hyphen && command[..hyphen] is "set" or "declare" or "define" or "check" or "get");
    }

    public static Problem Parse(SourceText source, Budget budget)
    {
        try
        {
            return new SmtLibParser(budget).Parse(new SExpressionReader(new StringReader(source.Text), budget));
        }
        catch (InputException error)
        {
            throw source.Locate(error);
        }
    }

    private static bool ChangesNothing(string command) =>
        command is "check-sat" or "set-logic" or "set-info" or "set-option" or "get-model" or "get-value" or "get-info" or "echo"
            or "get-proof";

    private Problem Parse(SExpressionReader reader)
    {
        bool asked = false;
        while (reader.Read() is { Head: not "exit" } command)
        {
            string name = command.Head ?? throw command.Error("expected a command");
            if (name is "assert" && command.Items is [_, var term])
            {
                var formula = asked ? throw command.Unsupported("an assertion after check-sat") : declarations.Elaborate(term, Sort.Truth);
                assertions.Add((Constraint)formula);
            }
            else if (name is "assert")
            {
                throw command.Error("assert takes one term");
            }
            else if (!declarations.Execute(command) && !ChangesNothing(name))
            {
                throw command.Unsupported($"the command {name}");
            }

            asked |= name == "check-sat";
        }

        var names = declarations.Constants.ToLookup(each => each.Sort, each => each.Name);
        return new(assertions.SelectMany(new Conjuncts().Of), names[Sort.Word], names[Sort.Number], names[Sort.Truth]);
    }
}
