using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>A side of an equation as it is after some of its blocks have been unfolded, read from one end.</summary>
internal sealed class UnfoldedSide(State state, int equation, int side, End end)
{
    private int[] symbols = [.. state.Equations[equation][side]];

    public int Length => symbols.Length;

    /// <summary>What has been done to it.</summary>
    public List<ProofStep.Rewrite> Rewrites { get; } = [];

    public int At(int distance) => symbols.AsSpan().At(end, distance);

    public int[] Take(int count) => [.. symbols.AsSpan().Take(end, count)];

    /// <summary>Unfolds until the outermost symbol is no block, or one that may be empty.</summary>
    public UnfoldedSide Exposed()
    {
        while (Symbol.IsBlock(At(0)) && TryUnfold(0))
        {
        }

        return this;
    }

    /// <summary>Unfolds up to the first occurrence of the variable, or to a block that has it and may be empty.</summary>
    /// <returns>The distance of that symbol; the length if there is none.</returns>
    public int Reach(int variable)
    {
        int distance = 0;
        while (distance < symbols.Length && At(distance) != variable)
        {
            if (!state.Table.Holds(At(distance), variable))
            {
                distance++;
            }
            else if (!TryUnfold(distance))
            {
                break;
            }
        }

        return distance;
    }

    private bool TryUnfold(int distance)
    {
        if (Unfold.OneSymbol(state.Table, symbols, end, distance) is not { } rewrite)
        {
            return false;
        }

        Rewrites.Add(new(equation, side, rewrite));
        symbols = rewrite.ApplyTo(symbols);
        return true;
    }
}
