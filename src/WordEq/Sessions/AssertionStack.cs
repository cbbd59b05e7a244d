using WordEq.Formats;

namespace WordEq.Sessions;

/// <summary>An assertion or an assumption. It has a formula, or else the obstacle that puts it beyond us.</summary>
internal sealed record Assertion(SExpression Written, Constraint? Formula, string? Obstacle)
{
    public bool IsAssumed { get; init; }

    /// <summary>What an unsat core calls it.</summary>
    public IEnumerable<string> Names
    {
        get
        {
            for (var term = Written; !IsAssumed && term.Head == "!"; term = term.Items[1])
            {
                if (term.Items.FindIndex(item => item is { Kind: SExpressionKind.Keyword, Text: ":named" }) is > 0 and int at)
                {
                    yield return term.Items[at + 1].Text;
                }
            }
        }
    }
}

/// <summary>The assertions as they were written, and the declarations, kept level with a <see cref="SolverContext"/>.</summary>
internal sealed class AssertionStack
{
    private readonly List<Assertion> assertions = [];

    // One entry for each push, however many levels that made, and one level of the context for each entry. It has
    // the state before the push.
    private readonly Stack<(long Depth, int Assertions, int Names)> pushes = [];

    // The oldest assertion that got an error although other solvers may read it, and the depth at which it would stand.
    private (long Depth, string Reason)? refusal;

    public Declarations Declarations { get; } = new(new());

    public SolverContext Context { get; } = new();

    public IReadOnlyList<Assertion> Assertions => assertions;

    public long Depth { get; private set; }

    /// <summary>Why a model of the assertions may not be one of the script.</summary>
    public string? Doubt => Declarations.Doubt ?? refusal?.Reason;

    public Assertion Read(SExpression term)
    {
        try
        {
            return new(term, (Constraint)Declarations.Elaborate(term, Sort.Truth), null);
        }
        catch (InputException error) when (error.IsUnsupported)
        {
            return new(term, null, error.Message);
        }
    }

    public void Assert(SExpression term)
    {
        var assertion = ReadOrNoteRefusal(term);
        assertions.Add(assertion);
        if (assertion.Formula is { } formula)
        {
            Context.Assert(formula, tracked: assertion.Names.Any());
        }
    }

    public void Push(int levels)
    {
        if (levels > 0)
        {
            pushes.Push((Depth, assertions.Count, Declarations.Count));
            Context.Push();
            Depth += levels;
        }
    }

    public void Pop(long levels, bool keepsDeclarations)
    {
        for (long target = Depth - levels; Depth > target;)
        {
            var before = pushes.Pop();
            Context.Pop();
            if (before.Depth < target)
            {
                // Some of the levels of this push stay, and are empty.
                pushes.Push(before);
                Context.Push();
            }

            Depth = Math.Max(before.Depth, target);
            refusal = refusal?.Depth > Depth ? null : refusal;
            assertions.RemoveRange(before.Assertions, assertions.Count - before.Assertions);
            Declarations.Truncate(keepsDeclarations ? Declarations.Count : before.Names);
        }
    }

    public void Clear(bool keepsDeclarations)
    {
        Pop(Depth, keepsDeclarations);
        assertions.Clear();
        Context.Clear();
        refusal = null;
        if (!keepsDeclarations)
        {
            Declarations.Retire();
        }
    }

    private Assertion ReadOrNoteRefusal(SExpression term)
    {
        try
        {
            return Read(term);
        }
        catch (InputException error) when (error.IsInDoubt)
        {
            refusal ??= (Depth, $"an assertion was refused: {error.Message}");
            throw;
        }
    }
}
