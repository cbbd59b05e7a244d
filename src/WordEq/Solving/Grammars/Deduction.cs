namespace WordEq.Solving;

/// <summary>docs/compressed-words.md tells what each does. All but <see cref="Substitute"/> are steps of proofs.</summary>
internal enum DeductionKind
{
    Spell,
    Slice,
    Measure,
    Inline,
    Trim,
    Shorten,
    Evaluate,
    Absent,

    /// <summary>Only puts values into a constraint.</summary>
    Substitute,
}

/// <summary>One use of a constraint by the <see cref="Propagation"/>, and the earlier ones that it rests on.</summary>
/// <param name="number">Later deductions have greater numbers.</param>
/// <param name="kind">What was done.</param>
/// <param name="source">The problem's constraint.</param>
/// <param name="premises">The deductions that have changed the constraint, or told something about its variables.</param>
internal sealed class Deduction(int number, DeductionKind kind, Constraint source, Deduction[] premises)
{
    public DeductionKind Kind => kind;

    public Constraint Source => source;

    /// <summary>What was inlined: the problem's constraint, and the side of it that is the variable.</summary>
    public (Constraint Source, int Side)? Definition { get; init; }

    /// <summary>What was shortened: the numbers of the pieces, and their new words.</summary>
    public IReadOnlyList<(int Piece, Word Word)> StandIns { get; init; } = [];

    private int Number => number;

    private Deduction[] Premises => premises;

    /// <summary>The conclusions and all that they rest on, in the order in which they were made.</summary>
    public static List<Deduction> Behind(IEnumerable<Deduction> conclusions)
    {
        var needed = conclusions.ToHashSet();
        for (var pending = new Stack<Deduction>(needed); pending.TryPop(out var next);)
        {
            foreach (var premise in next.Premises.Where(needed.Add))
            {
                pending.Push(premise);
            }
        }

        return [.. needed.OrderBy(deduction => deduction.Number)];
    }
}

/// <summary>Deductions that end in a contradiction; or that leave a smaller problem, with its refutation.</summary>
internal sealed record GrammarDisproof(List<Deduction> Steps, (Remainder Remainder, Disproof Disproof)? Rest = null) : Disproof;
