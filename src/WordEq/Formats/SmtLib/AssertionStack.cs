using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>The declarations, assertions and objectives that stand, and the commands that change them.</summary>
internal sealed class AssertionStack(Budget budget)
{
    private readonly List<Assertion> assertions = [];
    private readonly List<Goal> goals = [];

    // One entry for each push, however many levels that made. It has the state before the push.
    private readonly Stack<(long Depth, int Assertions, int Goals, int Names)> pushes = [];

    // The declarations that were beyond us, by their messages.
    private readonly Dictionary<string, InputException> foreign = [];

    // The oldest assertion that got an error although other solvers may read it, and the depth at which it would stand.
    private (long Depth, InputException Reason)? refusal;

    public Declarations Declarations { get; } = new(budget);

    public IReadOnlyList<Assertion> Assertions => assertions;

    public Objective[] Objectives => goals is [] ? [] : Goal.ObjectivesOf(goals);

    public long Depth { get; private set; }

    /// <summary>Carries out a command that declares or defines.</summary>
    /// <returns>False for any other command.</returns>
    public bool Declare(SExpression command)
    {
        try
        {
            return Declarations.Execute(command);
        }
        catch (InputException error) when (error.IsUnsupported)
        {
            // It is remembered, and only an assertion that uses it is in doubt.
            foreign[error.Message] = error;
            return true;
        }
    }

    /// <summary>Carries out a command that changes the question.</summary>
    /// <returns>False for any other command.</returns>
    public bool Change(SExpression command, bool keepsDeclarations)
    {
        try
        {
            return CarryOut(command, keepsDeclarations);
        }
        catch (InputException error) when (error.IsInDoubt)
        {
            NoteRefusal(error);
            throw;
        }
    }

    /// <summary>Keeps an assertion that got this error from being dropped in silence: until it is popped, no answer is sat.</summary>
    public void NoteRefusal(InputException error) => refusal ??= (Depth, new($"an assertion was refused: {error.Message}"));

    public void Block(SExpression command, Constraint models) => assertions.Add(new(command, !models, null) { IsBlocking = true });

    /// <returns>Null if the command is no query.</returns>
    public Assertion[]? AssumptionsOf(SExpression command)
    {
        var terms = (command.Head, command.Items) switch
        {
            ("check-sat", [_, .. var rest]) => rest,
            ("check-sat-assuming", [_, var list]) => list.List,

            // A tactic only tells z3 how to search.
            ("check-sat-using", [_, _, ..]) => [],
            ("check-sat-assuming" or "check-sat-using", _) => throw command.Error($"wrong arguments for {command.Head}"),
            _ => null,
        };
        return terms?.ConvertAll(each => Read(each) with { IsAssumed = true }).ToArray();
    }

    /// <summary>The first part of the question that is beyond us, if there is one.</summary>
    public InputException? FindObstacle(Assertion[] assumptions) => Declarations.Doubt is { } doubt
        ? foreign.GetValueOrDefault(doubt) ?? new(doubt, isUnsupported: true)
        : refusal?.Reason ?? With(assumptions).Find(each => each.Obstacle is not null)?.Obstacle
            ?? goals.Find(each => each.Obstacle is not null)?.Obstacle;

    /// <summary>The assertions and then the assumptions, without those that are beyond us.</summary>
    public Problem AsProblem(Assertion[] assumptions)
    {
        var (conjuncts, constraints) = (new Conjuncts(), new List<Constraint>());
        foreach (var assertion in With(assumptions))
        {
            constraints.AddRange(assertion.Formula is { } formula ? conjuncts.Of(formula) : []);
        }

        return new(constraints, Declarations.NamesOf(Sort.Word), Declarations.NamesOf(Sort.Number), Declarations.NamesOf(Sort.Truth));
    }

    private static int Levels(SExpression command) => command.Items switch
    {
        [_] => 1,
        [_, { Kind: SExpressionKind.Numeral } count] =>
            int.TryParse(count.Text, out int levels) ? levels : throw count.Error("too many levels"),
        _ => throw command.Error($"{command.Head} takes a number of levels"),
    };

    private List<Assertion> With(Assertion[] assumptions) => assumptions is [] ? assertions : [.. assertions, .. assumptions];

    private bool CarryOut(SExpression command, bool keepsDeclarations)
    {
        switch (command.Head)
        {
            case "assert":
                assertions.Add(Read(command.Items is [_, var term] ? term : throw command.Error("assert takes one term")));
                break;
            case "minimize" or "maximize" or "assert-soft":
                goals.Add(Goal.Read(command, Declarations));
                break;
            case "push":
                Push(Levels(command));
                break;
            case "pop":
                int levels = Levels(command);
                Pop(levels <= Depth ? levels : throw command.Error($"cannot pop {levels} level(s) of {Depth}"), keepsDeclarations);
                break;
            case "reset-assertions" when command.Items is [_]:
                Clear(keepsDeclarations);
                break;
            default:
                return false;
        }

        return true;
    }

    private Assertion Read(SExpression term)
    {
        try
        {
            return new(term, (Constraint)Declarations.Elaborate(term, Sort.Truth), null);
        }
        catch (InputException error) when (error.IsUnsupported)
        {
            return new(term, null, error);
        }
    }

    private void Push(int levels)
    {
        if (levels > 0)
        {
            pushes.Push((Depth, assertions.Count, goals.Count, Declarations.Count));
            Depth += levels;
        }
    }

    private void Pop(long levels, bool keepsDeclarations)
    {
        for (long target = Depth - levels; Depth > target;)
        {
            // Some of the levels of a push may stay, and are then empty.
            var before = pushes.Peek().Depth < target ? pushes.Peek() : pushes.Pop();
            Depth = Math.Max(before.Depth, target);
            refusal = refusal?.Depth > Depth ? null : refusal;
            assertions.RemoveRange(before.Assertions, assertions.Count - before.Assertions);
            goals.RemoveRange(before.Goals, goals.Count - before.Goals);
            Declarations.Truncate(keepsDeclarations ? Declarations.Count : before.Names);
        }
    }

    private void Clear(bool keepsDeclarations)
    {
        Pop(Depth, keepsDeclarations);
        assertions.Clear();
        goals.Clear();
        refusal = null;
        if (!keepsDeclarations)
        {
            Declarations.Retire();
        }
    }
}
