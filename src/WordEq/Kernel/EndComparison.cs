using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>What follows where letters or blocks face each other at an end of an equation, once blocks are unfolded.</summary>
internal abstract record EndMatch
{
    /// <summary>The rewrites that the match presupposes, each of one side.</summary>
    public (int Side, RunRewrite Rewrite)[] Rewrites { get; init; } = [];

    /// <summary>The sides differ in a letter.</summary>
    public sealed record Clash : EndMatch;

    /// <summary>The block at this side's end must be empty.</summary>
    public sealed record Vanishes(int Side, Polynomial Exponent) : EndMatch;

    /// <summary>Both sides have a run of this letter that cannot go on, so the difference of the runs is zero.</summary>
    public sealed record EqualRuns(int Letter, Polynomial Difference) : EndMatch;

    /// <summary>After the rewrites the sides share a block, or have lost an empty one.</summary>
    /// <param name="Slack">If not null, the rewrites use the state's next parameter, which has this natural value.</param>
    public sealed record Aligned(Polynomial? Slack = null) : EndMatch;

    /// <summary>After the rewrites this side has a variable at the end, and the other side is empty.</summary>
    public sealed record EmptyVariable(int Side) : EndMatch;

    /// <summary>After the rewrites a variable faces another one, or a letter.</summary>
    public sealed record Variable : EndMatch;

    /// <summary>It depends on whether this is negative.</summary>
    public sealed record Undecided(Polynomial Value) : EndMatch;
}

/// <summary>Compares the outermost symbols of two sides, looking into blocks without writing them out.</summary>
internal static class EndComparison
{
    /// <summary>The outermost symbols must differ; a side may be empty.</summary>
    public static EndMatch Compare(State state, SymbolEquation equation, End end)
    {
        var table = state.Table;

        // The rewrites that have taken a copy of its base out of a block, so far.
        (int Side, RunRewrite Rewrite)[] unfolded = [];
        while (true)
        {
            int left = Outermost(equation.Left, end);
            int right = Outermost(equation.Right, end);
            if (left == right)
            {
                return new EndMatch.Aligned { Rewrites = unfolded };
            }

            int leftDepth = BlockOf(table, left)?.Depth ?? 0;
            int rightDepth = BlockOf(table, right)?.Depth ?? 0;
            if (leftDepth == 0 && rightDepth == 0)
            {
                return WithoutBlocks(left, right) with { Rewrites = unfolded };
            }

            int deeper = leftDepth >= rightDepth ? 0 : 1;
            if (CompareWithoutUnfolding(state, equation, deeper, end) is { } match)
            {
                return unfolded.Length == 0 ? match : match with { Rewrites = [.. unfolded, .. match.Rewrites] };
            }

            if (Unfold.OneSymbol(table, equation[deeper], end) is not { } rewrite)
            {
                // Only a block with at least one copy can be unfolded. So it matters whether a parameter is zero.
                var parameter = Polynomial.Unknown(table[equation[deeper].At(end)].Exponent.Summands[0].Monomial.First);
                return new EndMatch.Undecided(parameter - 1);
            }

            equation = equation.With(deeper, rewrite.ApplyTo(equation[deeper]));
            unfolded = [.. unfolded, (deeper, rewrite)];
        }
    }

    private static int Outermost(ReadOnlySpan<int> side, End end) => side.IsEmpty ? Symbol.None : side.At(end);

    private static Block? BlockOf(SymbolTable table, int symbol) => symbol != Symbol.None && Symbol.IsBlock(symbol) ? table[symbol] : null;

    private static int[] Power(SymbolTable table, ReadOnlySpan<int> word, Polynomial exponent) =>
        exponent.IsZero ? [] : [table.Power(word, exponent)];

    private static EndMatch WithoutBlocks(int left, int right)
    {
        bool hasVariable = (left != Symbol.None && Symbol.IsVariable(left)) || (right != Symbol.None && Symbol.IsVariable(right));
        if (!hasVariable)
        {
            return new EndMatch.Clash();
        }

        return left == Symbol.None || right == Symbol.None
            ? new EndMatch.EmptyVariable(left == Symbol.None ? 1 : 0)
            : new EndMatch.Variable();
    }

    private static EndMatch? CompareWithoutUnfolding(State state, SymbolEquation equation, int deeper, End end) =>
        CompareRuns(state, equation, deeper, end)
        ?? CompareRuns(state, equation, 1 - deeper, end)
        ?? Vanish(state, equation, deeper, end)
        ?? Vanish(state, equation, 1 - deeper, end);

    /// <summary>Compares e and f, where the given side starts with a block w^e, and the other with a run w^f.</summary>
    /// <returns>Null if the sides do not start like that.</returns>
    private static EndMatch? CompareRuns(State state, SymbolEquation equation, int side, End end)
    {
        var table = state.Table;
        if (BlockOf(table, Outermost(equation[side], end)) is not { } block)
        {
            return null;
        }

        var run = table.LeadingRun(equation[1 - side], end, block.Base);
        var own = block.Exponent;
        var facing = run.Exponent;
        if (facing.IsZero)
        {
            return null;
        }

        var common = Polynomial.CommonPart(own, facing);
        if (!common.IsZero)
        {
            return Align(shared: common, ownRest: own - common, facingRest: facing - common);
        }

        var excess = own - facing;
        if (state.Implies(new(excess, Sign.Zero)))
        {
            return Align(shared: own, ownRest: Polynomial.Zero, facingRest: Polynomial.Zero);
        }

        if (block.Base is [int letter] && Symbol.IsLetter(letter) && BothRunsStop(letter))
        {
            return new EndMatch.EqualRuns(letter, excess);
        }

        // If one run is known to be at least as long, a fresh parameter names what is left of it.
        var slack = Polynomial.Unknown(state.NextParameter);
        if (state.Implies(new(excess, Sign.NonNegative)))
        {
            return Align(shared: facing, ownRest: slack, facingRest: Polynomial.Zero, slackValue: excess);
        }

        var shortfall = facing - own;
        if (state.Implies(new(shortfall - 1, Sign.NonNegative)))
        {
            return Align(shared: own, ownRest: Polynomial.Zero, facingRest: slack + 1, slackValue: shortfall - 1);
        }

        if (state.Implies(new(shortfall, Sign.NonNegative)))
        {
            return Align(shared: own, ownRest: Polynomial.Zero, facingRest: slack, slackValue: shortfall);
        }

        return new EndMatch.Undecided(excess);

        bool BothRunsStop(int repeated) =>
            Stops(state, equation[side].Skip(end, 1), end, repeated)
            && Stops(state, equation[1 - side].Skip(end, run.Length), end, repeated);

        // Writes each run as w^shared and then its rest, so that the shared block can be cancelled.
        EndMatch Align(Polynomial shared, Polynomial ownRest, Polynomial facingRest, Polynomial? slackValue = null)
        {
            int[] sharedBlock = Power(table, block.Base, shared);
            int[] ownRun = end.Join(sharedBlock, Power(table, block.Base, ownRest));
            int[] facingCopies = end.Join(sharedBlock, Power(table, block.Base, facingRest));
            int[] facingRun = end.Join(facingCopies, block.Base.Take(end, run.Extra));
            var ownRewrite = RunRewrite.At(equation[side], end, 1, ownRun, block.Base);
            var facingRewrite = RunRewrite.At(equation[1 - side], end, run.Length, facingRun, block.Base);
            return new EndMatch.Aligned(slackValue) { Rewrites = [(side, ownRewrite), (1 - side, facingRewrite)] };
        }
    }

    /// <summary>The outermost block of a side is empty if the constraints say so, or the other side cannot start as it does.</summary>
    /// <returns>Null if there is no such block.</returns>
    private static EndMatch? Vanish(State state, SymbolEquation equation, int side, End end)
    {
        int outermost = Outermost(equation[side], end);
        if (BlockOf(state.Table, outermost) is not { } block)
        {
            return null;
        }

        if (state.Implies(new(block.Exponent, Sign.Zero)))
        {
            var removal = RunRewrite.At(equation[side], end, 1, [], block.Base);
            return new EndMatch.Aligned { Rewrites = [(side, removal)] };
        }

        var facing = equation[1 - side];
        int letter = state.Table.OuterLetter(outermost, end);
        if ((facing.IsEmpty && state.IsNonEmpty(block.Base)) || (letter != Symbol.None && Stops(state, facing, end, letter)))
        {
            return new EndMatch.Vanishes(side, block.Exponent);
        }

        return null;
    }

    /// <summary>Whether the word plainly does not have the letter at this end.</summary>
    private static bool Stops(State state, ReadOnlySpan<int> word, End end, int letter)
    {
        for (int distance = 0; distance < word.Length; distance++)
        {
            int symbol = word.At(end, distance);
            if (MayHave(state, symbol, end, letter))
            {
                return false;
            }

            // Only if the symbol may be empty can the next one be at the end.
            if (state.IsNonEmpty(symbol))
            {
                break;
            }
        }

        return true;
    }

    private static bool MayHave(State state, int symbol, End end, int letter)
    {
        if (Symbol.IsVariable(symbol))
        {
            return !state.Excludes(symbol, end, letter);
        }

        int outer = state.Table.OuterLetter(symbol, end);
        return outer == Symbol.None || outer == letter;
    }
}
