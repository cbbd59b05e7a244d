using System.Globalization;
using WordEq.Formats;

namespace WordEq.Sessions;

/// <summary>Carries out one command at a time.</summary>
internal sealed class Interpreter(SolveOptions defaults)
{
    private readonly Settings settings = new(defaults);
    private AssertionStack stack = new(new());
    private SolverContext context = new();

    // What set-info has said of the answer.
    private string status = "unknown";

    // The last check, for as long as the assertions stay as they were.
    private Query? query;

    public string Channel => settings.Channel;

    private string? Success => settings.IsOn(":print-success") ? "success" : null;

    /// <returns>The next command, or null at the end.</returns>
    public SExpression? Read(SExpressionReader reader)
    {
        try
        {
            return reader.Read();
        }
        catch (InputException error) when (error.IsInDoubt)
        {
            stack.NoteRefusal(error);
            throw;
        }
    }

    /// <returns>The reply, or null for silence.</returns>
    /// <exception cref="InputException">The command is ill-formed, and nothing has changed.</exception>
    public string? Execute(SExpression command, CancellationToken cancellation)
    {
        var declarations = stack.Declarations;
        int names = declarations.Count;

        // The time limit is for queries only, and for the long numbers of a term, which a short text can ask for.
        declarations.Budget = new(memoryBytes: (long?)defaults.MemoryMiB << 20, cancellation: cancellation);
        declarations.BudgetForNumbers = settings.Options.StartBudget(cancellation);
        try
        {
            return stack.Declare(command) || Change(command) ? Success
                : stack.AssumptionsOf(command) is { } assumptions ? Check(command, assumptions, cancellation)
                : Answer(command, cancellation);
        }
        catch (Exception error) when (error is InputException or OperationCanceledException)
        {
            declarations.Truncate(names);
            throw;
        }
    }

    private bool Change(SExpression command)
    {
        if (command.Head is "block-model" or "block-model-values")
        {
            stack.Block(command, Blocking.ModelsOf(command, WithModel(command, []), stack.Declarations));
        }
        else if (!stack.Change(command, settings.KeepsDeclarations))
        {
            return false;
        }
        else if (command.Head == "reset-assertions")
        {
            context.Clear();
        }

        query = null;
        return true;
    }

    private string? Answer(SExpression command, CancellationToken cancellation) => (command.Head, command.Items) switch
    {
        ("set-logic", [_, { Kind: SExpressionKind.Symbol }]) or ("exit", [_]) => Success,
        ("set-info", [_, { Text: ":status" }, { Text: "sat" or "unsat" or "unknown" } value]) => Expect(value.Text),
        ("set-info", [_, { Kind: SExpressionKind.Keyword }, ..] and { Count: <= 3 }) => Success,
        ("set-option", [_, { Kind: SExpressionKind.Keyword } key, var value]) =>
            settings.Set(key.Text, value) ? Success : Replies.Unsupported,
        ("get-option", [_, { Kind: SExpressionKind.Keyword } key]) => settings.Get(key.Text) ?? Replies.Unsupported,
        ("get-info", [_, { Kind: SExpressionKind.Keyword } key]) => Info(key),
        ("echo", [_, { Kind: SExpressionKind.String } text]) => text.ToString(),
        ("reset", [_]) => Reset(),
        ("get-assertions", [_]) => Replies.List(stack.Assertions.Where(each => !each.IsBlocking).Select(each => each.Written.ToString())),
        ("get-model", [_, .. var index]) => Values(command, index, cancellation).Model(),
        ("get-value", [_, { Items: [_, ..] terms }, .. var index]) => Pairs(terms, Values(command, index, cancellation)),
        ("eval", [_, _] or [_, _, { Text: ":completion" }, _]) => ValueOf(command.Items[1], Values(command, [], cancellation)),
        ("get-objectives", [_]) => Objectives(command),
        ("get-assignment", [_]) => Values(command, [], cancellation).Assignment(stack.Declarations),
        ("get-unsat-core", [_]) => NamesInCore(command, cancellation),
        ("get-unsat-assumptions", [_]) =>
            Replies.List(Core(command, cancellation).Where(each => each.IsAssumed).Select(each => each.Written.ToString())),
        ("get-proof", [_]) => Proof(command, cancellation),
        var (name, _) when SmtLibParser.IsDialogue(name) || name is "reset" or "reset-assertions" or "exit" =>
            throw command.Error($"wrong arguments for {name}"),
        _ => throw command.Error(command.Head is null ? "expected an SMT-LIB command" : $"unknown command '{command.Head}'"),
    };

    private string? Expect(string verdict)
    {
        status = verdict;
        return Success;
    }

    private string? Reset()
    {
        // A client that has asked for replies is waiting for this one.
        string? reply = Success;
        settings.Reset();
        (stack, context, query, status) = (new(new()), new(), null, "unknown");
        return reply;
    }

    private string Check(SExpression command, Assertion[] assumptions, CancellationToken cancellation)
    {
        // A check that is cancelled leaves no answer, not even the one before.
        (var previous, context.Options, query) = (query, settings.Options, null);
        query = new(stack, assumptions, context, settings.Get(Settings.Priority)!, previous, cancellation);
        List<string> replies = [Replies.Verdict(query.Result.Status)];
        Dump(Status.Sat, ":dump-models", () => Values(command, [], cancellation).Model());
        Dump(Status.Unsat, ":dump-proofs", () => Proof(command, cancellation));
        Dump(Status.Unsat, ":dump-unsat-cores", () => NamesInCore(command, cancellation));
        return string.Join('\n', replies);

        void Dump(Status after, string option, Func<string> reply)
        {
            try
            {
                if (query.Result.Status == after && settings.IsOn(option))
                {
                    replies.Add(reply());
                }
            }
            catch (InputException error)
            {
                replies.Add(Replies.Error(error));
            }
        }
    }

    private Query Refuted(SExpression command) => query is { Result.Status: Status.Unsat, EndsFront: false } ? query
        : throw command.Error($"{command.Head} needs the answer unsat for the current assertions");

    /// <summary>The last query, with the model of the objective that z3's <c>:model_index</c> names.</summary>
    private Query WithModel(SExpression command, List<SExpression> index)
    {
        int objective = index switch
        {
            [] => 0,
            [{ Text: ":model_index" }, { Kind: SExpressionKind.Numeral } numeral] =>
                int.TryParse(numeral.Text, out int number) && number < Math.Max(1, stack.Objectives.Length) ? number
                    : throw numeral.Error("there is no such objective"),
            _ => throw command.Error($"wrong arguments for {command.Head}"),
        };
        var last = query is { HasModel: true } ? query
            : throw command.Error($"{command.Head} needs the answer sat for the current assertions");
        last.ChooseModel(objective);
        return last;
    }

    private Valuation Values(SExpression command, List<SExpression> index, CancellationToken cancellation) =>
        new(WithModel(command, index), settings.Options.StartBudget(cancellation), command);

    private string Pairs(List<SExpression> terms, Valuation values) =>
        Replies.List(terms.Select(term => $"({term} {ValueOf(term, values)})"));

    /// <summary>As for z3, the name of a function is a term too. Its value is its definition in the model, as a lambda.</summary>
    private string ValueOf(SExpression term, Valuation values)
    {
        if (term.Kind == SExpressionKind.Symbol && stack.Declarations.Functions.Any(function => function.Name == term.Text)
            && new SExpressionReader(new StringReader(values.Model()), new()).Read()!.Items
                .FindAll(definition => definition.Items[1].Text == term.Text) is [{ Items: [_, _, var parameters, _, var body] }])
        {
            return $"(lambda {parameters} {body})";
        }

        return values.Of([term], stack.Declarations)[$"(({term} ".Length..^"))".Length];
    }

    private string Objectives(SExpression command) => Replies.Objectives(stack.Objectives is [] ? [] : WithModel(command, []).Optima);

    private IEnumerable<Assertion> Core(SExpression command, CancellationToken cancellation)
    {
        context.Options = settings.Options;
        return Refuted(command).Core(cancellation);
    }

    private string NamesInCore(SExpression command, CancellationToken cancellation) =>
        Replies.List(Core(command, cancellation).SelectMany(each => each.Names).Select(Replies.Symbol));

    private string Proof(SExpression command, CancellationToken cancellation)
    {
        var problem = Refuted(command).AsScript();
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
        ":status" => $"(:status {(query is null ? status : Replies.Verdict(query.Result.Status))})",
        ":reason-unknown" => $"(:reason-unknown {Replies.Reason(query?.Result)})",
        ":all-statistics" => Replies.Statistics(query?.Result),
        _ => Replies.Unsupported,
    };
}
