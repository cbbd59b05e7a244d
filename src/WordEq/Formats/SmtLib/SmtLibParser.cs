using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads an SMT-LIB file that asks one question.</summary>
internal sealed class SmtLibParser(Budget budget)
{
    private AssertionStack stack = new(budget);
    private bool keepsDeclarations;

    // Those of the query, once it has come.
    private Assertion[]? assumptions;

    // The question, once a command after the query is about to change the stack.
    private Problem? asked;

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
        return command is "assert" or "push" or "echo" or "exit" or "reset" or "reset-assertions"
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

    /// <summary>Whether it is a command that only a session has a use for.</summary>
    public static bool IsDialogue(string? command) =>
        command is "set-logic" or "set-info" or "set-option" or "get-option" or "get-info" or "echo" or "get-assertions" or "get-model"
            or "get-value" or "eval" or "get-assignment" or "get-objectives" or "get-unsat-core" or "get-unsat-assumptions" or "get-proof";

    private Problem Parse(SExpressionReader reader)
    {
        while (reader.Read() is { Head: not "exit" } command)
        {
            Execute(command);
        }

        return asked ?? Question();
    }

    private void Execute(SExpression command)
    {
        string name = command.Head ?? throw command.Error("expected a command");
        if (command.Items is [{ Text: "set-option" }, { Text: ":global-declarations" or ":global-decls" or ":global_decls" }, var value])
        {
            keepsDeclarations = value.Text == "true";
        }

        if (IsDialogue(name) || stack.Declare(command))
        {
            return;
        }

        if (stack.AssumptionsOf(command) is { } assumed)
        {
            // To repeat a plain query asks nothing new.
            assumptions = assumptions is null || (assumptions is [] && assumed is [] && asked is null) ? assumed
                : throw command.Unsupported("outside a session (wordeq FILE), a second query");
            return;
        }

        if (assumptions is not null && name == "assert")
        {
            throw command.Unsupported("outside a session (wordeq FILE), an assertion after check-sat");
        }

        asked ??= assumptions is null ? null : Question();
        if (name == "reset")
        {
            (stack, keepsDeclarations) = (new(budget), false);
        }
        else if (!stack.Change(command, keepsDeclarations) && !(asked is not null && name is "block-model" or "block-model-values"))
        {
            throw command.Unsupported($"the command {name}");
        }
    }

    private Problem Question() => stack.FindObstacle(assumptions ?? []) is { } obstacle ? throw obstacle
        : stack.AsProblem(assumptions ?? []).WithObjectives(stack.Objectives);
}
