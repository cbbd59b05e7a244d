using System.Globalization;
using WordEq.Formats;

namespace WordEq.Sessions;

/// <summary>Carries out one command at a time.</summary>
internal sealed class Interpreter(SolveOptions defaults)
{
    private Settings settings = new(defaults);
    private AssertionStack stack = new();

    // The last check, for as long as the assertions stay as they were.
    private Query? query;

    public string Channel => settings.Channel;

    private string? Success => settings.IsOn(":print-success") ? "success" : null;

    /// <returns>The reply, or null for silence.</returns>
    /// <exception cref="InputException">The command is ill-formed, and nothing has changed.</exception>
    public string? Execute(SExpression command, CancellationToken cancellation)
    {
        var declarations = stack.Declarations;
        int names = declarations.Count;

        // The time limit is for queries only.
        declarations.Budget = new(memoryBytes: (long?)defaults.MemoryMiB << 20, cancellation: cancellation);
        try
        {
            return Declare(command) || Change(command) ? Success : Answer(command, cancellation);
        }
        catch (Exception error) when (error is InputException or OperationCanceledException)
        {
            declarations.Truncate(names);
            throw;
        }
    }

    private static int Levels(SExpression command) => command.Items switch
    {
        [_] => 1,
        [_, { Kind: SExpressionKind.Numeral } count] =>
            int.TryParse(count.Text, out int levels) ? levels : throw count.Error("too many levels"),
        _ => throw command.Error($"{command.Head} takes a number of levels"),
    };

    private bool Declare(SExpression command)
    {
        try
        {
            return stack.Declarations.Execute(command);
        }
        catch (InputException error) when (error.IsUnsupported)
        {
            // It is remembered, and only an assertion that uses it is in doubt.
            return true;
        }
    }

    private bool Change(SExpression command)
    {
        switch (command.Head, command.Items)
        {
            case ("assert", [_, var term]):
                stack.Assert(term);
                break;
            case ("push", _):
                stack.Push(Levels(command));
                break;
            case ("pop", _):
                stack.Pop(
                    Levels(command) is var levels && levels <= stack.Depth ? levels
                        : throw command.Error($"cannot pop {levels} level(s) of {stack.Depth}"),
                    settings.KeepsDeclarations);
                break;
            case ("reset-assertions", [_]):
                stack.Clear(settings.KeepsDeclarations);
                break;
            default:
                return false;
        }

        query = null;
        return true;
    }

    private string? Answer(SExpression command, CancellationToken cancellation) => (command.Head, command.Items) switch
    {
        ("set-logic", [_, { Kind: SExpressionKind.Symbol }]) or ("exit", [_]) => Success,
        ("set-info", [_, { Kind: SExpressionKind.Keyword }, ..] and { Count: <= 3 }) => Success,
        ("set-option", [_, { Kind: SExpressionKind.Keyword } key, var value]) =>
            settings.Set(key.Text, value) ? Success : Replies.Unsupported,
        ("get-option", [_, { Kind: SExpressionKind.Keyword } key]) => settings.Get(key.Text) ?? Replies.Unsupported,
        ("get-info", [_, { Kind: SExpressionKind.Keyword } key]) => Info(key),
        ("echo", [_, { Kind: SExpressionKind.String } text]) => text.ToString(),
        ("reset", [_]) => Reset(),
        ("check-sat", [_]) => Check(command, [], cancellation),
        ("check-sat-assuming", [_, var assumptions]) => Check(command, assumptions.List, cancellation),
        ("get-assertions", [_]) => Replies.List(stack.Assertions.Select(each => each.Written.ToString())),
        ("get-model", [_]) => Values(command, cancellation).Model(),
        ("get-value", [_, { Items: [_, ..] terms }]) => Values(command, cancellation).Of(terms, stack.Declarations),
        ("get-assignment", [_]) => Values(command, cancellation).Assignment(stack.Declarations),
        ("get-unsat-core", [_]) => Replies.List(Core(command, cancellation).SelectMany(each => each.Names).Select(Replies.Symbol)),
        ("get-unsat-assumptions", [_]) =>
            Replies.List(Core(command, cancellation).Where(each => each.IsAssumed).Select(each => each.Written.ToString())),
        ("get-proof", [_]) => Proof(command, cancellation),
        ("set-logic" or "set-info" or "set-option" or "get-option" or "get-info" or "echo" or "reset" or "reset-assertions" or "exit"
            or "assert" or "check-sat" or "check-sat-assuming" or "get-assertions" or "get-model" or "get-value" or "get-assignment"
            or "get-unsat-core" or "get-unsat-assumptions" or "get-proof", _) =>
            throw command.Error($"wrong arguments for {command.Head}"),
        _ => throw command.Error(command.Head is null ? "expected an SMT-LIB command" : $"unknown command '{command.Head}'"),
    };

    private string? Reset()
    {
        // A client that has asked for replies is waiting for this one.
        string? reply = Success;
        (settings, stack, query) = (new(defaults), new(), null);
        return reply;
    }

    private string Check(SExpression command, List<SExpression> assumptions, CancellationToken cancellation)
    {
        Assertion[] assumed = [.. assumptions.Select(each => stack.Read(each) with { IsAssumed = true })];

        // A check that is cancelled leaves no answer, not even the one before.
        (stack.Context.Options, query) = (settings.Options, null);
        query = new(stack, assumed, cancellation);
        try
        {
            return query.Result.Status == Status.Sat && settings.IsOn(":dump-models") ? $"sat\n{Values(command, cancellation).Model()}"
                : Replies.Verdict(query.Result.Status);
        }
        catch (InputException error)
        {
            return $"sat\n{Replies.Error(error)}";
        }
    }

    private Query Last(Status status, SExpression command) => query?.Result.Status == status ? query
        : throw command.Error($"{command.Head} needs the answer {Replies.Verdict(status)} for the current assertions");

    private Valuation Values(SExpression command, CancellationToken cancellation) =>
        new(Last(Status.Sat, command), settings.Options.StartBudget(cancellation), command);

    private IEnumerable<Assertion> Core(SExpression command, CancellationToken cancellation)
    {
        stack.Context.Options = settings.Options;
        return Last(Status.Unsat, command).Core(cancellation);
    }

    private string Proof(SExpression command, CancellationToken cancellation)
    {
        var problem = Last(Status.Unsat, command).AsScript();
        try
        {
            using var proof = new StringWriter(CultureInfo.InvariantCulture);
            var result = Prover.Solve(problem, proof, settings.Options, cancellation);
            return result is { Status: Status.Unsat, Reason: null } ? ProofReply.Wrap(proof.ToString())
                : throw command.Error(result.Status == Status.Unsat ? result.Reason! : $"no proof was written: {result.Reason}");
        }
        catch (OutOfMemoryException)
        {
            throw command.Error("no proof was written: memory limit");
        }
    }

    private string Info(SExpression key) => key.Text switch
    {
        ":name" => "(:name \"wordeq\")",
        ":version" => $"(:version \"{typeof(Interpreter).Assembly.GetName().Version!.ToString(3)}\")",
        ":authors" => "(:authors \"The wordeq authors\")",
        ":error-behavior" => "(:error-behavior continued-execution)",
        ":assertion-stack-levels" => $"(:assertion-stack-levels {stack.Depth})",
        ":reason-unknown" => $"(:reason-unknown {Replies.Reason(query?.Result)})",
        ":all-statistics" => Replies.Statistics(query?.Result),
        _ => Replies.Unsupported,
    };
}
