using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads an SMT-LIB file that asks one question.</summary>
internal sealed class SmtLibParser(Budget budget)
{
    private readonly Declarations declarations = new(new(), budget);
    private readonly List<Expression> assertions = [];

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

    private Problem Parse(SExpressionReader reader)
    {
        bool asked = false;
        while (reader.Read() is { Head: not "exit" } command)
        {
            string name = command.Head ?? throw command.Error("expected a command");
            if (name is "assert" && command.Items is [_, var term])
            {
                assertions.Add(
                    !asked ? declarations.Elaborate(term, Sort.Bool) : throw command.Unsupported("an assertion after check-sat"));
            }
            else if (name is "assert")
            {
                throw command.Error("assert takes one term");
            }
            else if (!declarations.Execute(command)
                && name is not ("check-sat" or "set-logic" or "set-info" or "set-option" or "get-model" or "get-value" or "get-info" or "echo"))
            {
                throw command.Unsupported($"the command {name}");
            }

            asked |= name == "check-sat";
        }

        return Conjunction.Of(declarations.Constants, assertions, budget);
    }
}
