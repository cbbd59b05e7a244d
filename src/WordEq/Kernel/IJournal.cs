using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>A part of a word is replaced by other symbols that follow the same period equally far.</summary>
/// <param name="Path">The positions of the blocks, one inside the other, in whose base this happens.</param>
/// <param name="Start">The position of the part.</param>
/// <param name="Count">Its number of symbols.</param>
/// <param name="Replacement">The new symbols.</param>
/// <param name="Period">The period.</param>
/// <param name="End">The end of the part at which the period starts.</param>
internal sealed record RunRewrite(int[] Path, int Start, int Count, int[] Replacement, int[] Period, End End = End.First)
{
    /// <summary>Replaces the outermost symbols of a side.</summary>
    public static RunRewrite At(ReadOnlySpan<int> side, End end, int count, int[] replacement, ReadOnlySpan<int> period) =>
        new([], end == End.First ? 0 : side.Length - count, count, replacement, [.. period], end);

    /// <summary>The path must be empty.</summary>
    public int[] ApplyTo(ReadOnlySpan<int> side) => [.. side[..Start], .. Replacement, .. side[(Start + Count)..]];
}

/// <summary>Is told why each step is sound, in the terms of docs/proofs.md. The search itself keeps no journal.</summary>
internal interface IJournal
{
    /// <summary>A step whose arguments are numbers, ends, polynomials, and words; a single symbol is given as a word.</summary>
    void Step(string rule, params object[] arguments);

    void Rewrite(int equation, int side, RunRewrite rewrite);

    /// <summary>The state has no solution, by the counts of one equation or, if that is null, of all and the constraints.</summary>
    void Refute(State state, int? equation);

    /// <summary>The same counts show that the variable is empty.</summary>
    void Empty(State state, int variable, int? equation);

    /// <summary>The same counts show that the value is zero.</summary>
    void Zero(State state, Polynomial value, int? equation);
}
