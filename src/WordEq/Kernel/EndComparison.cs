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

    /// <summary>It depends on whether this is negative.</summary>
    public sealed record Undecided(Polynomial Value) : EndMatch;
}

/// <summary>Compares the outermost symbols of two sides, looking into blocks without writing them out.</summary>
internal static class EndComparison
{
    /// <summary>The heads must differ and be letters or blocks; a side may be empty.</summary>
    public static EndMatch Compare(State state, SymbolEquation equation, End end)
    {
        var table = state.Table;
        for ((int, RunRewrite)[] unfolded = []; ;)
        {
            int left = Head(equation.Left, end), right = Head(equation.Right, end);
            if (left == right)
            {
                return new EndMatch.Aligned { Rewrites = unfolded };
            }

            int deeper = DepthOf(table, left) >= DepthOf(table, right) ? 0 : 1;
            if (DepthOf(table, deeper == 0 ? left : right) == 0)
            {
                return new EndMatch.Clash { Rewrites = unfolded };
            }

            if ((CompareRuns(state, equation, deeper, end) ?? CompareRuns(state, equation, 1 - deeper, end)
                ?? Vanish(state, equation, deeper, end) ?? Vanish(state, equation, 1 - deeper, end)) is { } match)
            {
                return unfolded.Length == 0 ? match : match with { Rewrites = [.. unfolded, .. match.Rewrites] };
            }

            var block = table[equation[deeper].At(end)];
            if (!block.IsNonEmpty)
            {
                return new EndMatch.Undecided(Polynomial.Unknown(block.Exponent.Summands[0].Monomial.First) - 1);
            }

            var rewrite =
                RunRewrite.At(equation[deeper], end, 1, end.Join(block.Base, Power(table, block.Base, block.Exponent - 1)), block.Base);
            (equation, unfolded) = (equation.With(deeper, rewrite.ApplyTo(equation[deeper])), [.. unfolded, (deeper, rewrite)]);
        }
    }

    private static int Head(ReadOnlySpan<int> side, End end) => side.IsEmpty ? Symbol.None : side.At(end);

    private static int DepthOf(SymbolTable table, int head) =>
        head != Symbol.None && Symbol.IsBlock(head) ? table[head].Depth : 0;

    private static int[] Power(SymbolTable table, ReadOnlySpan<int> word, Polynomial exponent) =>
        exponent.IsZero ? [] : [table.Power(word, exponent)];

    /// <summary>The given side starts with w^e, and the other with w^f.</summary>
    private static EndMatch? CompareRuns(State state, SymbolEquation equation, int side, End end)
    {
        var table = state.Table;
        if (DepthOf(table, Head(equation[side], end)) == 0)
        {
            return null;
        }

        var block = table[equation[side].At(end)];
        var run = table.LeadingRun(equation[1 - side], end, block.Base);
        var (own, facing) = (block.Exponent, run.Exponent);
        if (facing.IsZero)
        {
            return null;
        }

        var slack = Polynomial.Unknown(state.NextParameter);
        var common = Polynomial.CommonPart(own, facing);
        return !common.IsZero ? Align(common, own - common, facing - common)
            : state.Implies(new(own - facing, Sign.Zero))
                ? Align(own, Polynomial.Zero, Polynomial.Zero)
            : block.Base is [>= 0 and int letter] && Stops(state, equation[side].Skip(end, 1), end, letter)
                && Stops(state, equation[1 - side].Skip(end, run.Length), end, letter)
                ? new EndMatch.EqualRuns(letter, own - facing)
            : state.Implies(new(own - facing, Sign.NonNegative))
                ? Align(facing, slack, Polynomial.Zero, own - facing)
            : state.Implies(new(facing - own - 1, Sign.NonNegative))
                ? Align(own, Polynomial.Zero, slack + 1, facing - own - 1)
            : state.Implies(new(facing - own, Sign.NonNegative))
                ? Align(own, Polynomial.Zero, slack, facing - own)
            : new EndMatch.Undecided(own - facing);

        EndMatch Align(Polynomial shared, Polynomial ownRest, Polynomial facingRest, Polynomial? slackValue = null)
        {
            int[] head = Power(table, block.Base, shared);
            int[] ownHead = end.Join(head, Power(table, block.Base, ownRest));
            int[] facingHead = end.Join(
                end.Join(head, Power(table, block.Base, facingRest)), block.Base.Take(end, run.Extra));
            return new EndMatch.Aligned(slackValue)
            {
                Rewrites =
                [
                    (side, RunRewrite.At(equation[side], end, 1, ownHead, block.Base)),
                    (1 - side, RunRewrite.At(equation[1 - side], end, run.Length, facingHead, block.Base)),
                ],
            };
        }
    }

    /// <summary>A block that may be empty is empty, if the other side cannot start as it does.</summary>
    private static EndMatch? Vanish(State state, SymbolEquation equation, int side, End end)
    {
        int head = Head(equation[side], end);
        if (DepthOf(state.Table, head) == 0)
        {
            return null;
        }

        var exponent = state.Table[head].Exponent;
        if (state.Implies(new(exponent, Sign.Zero)))
        {
            return new EndMatch.Aligned { Rewrites = [(side, RunRewrite.At(equation[side], end, 1, [], state.Table[head].Base))] };
        }

        int letter = state.Table.OuterLetter(head, end);
        return equation[1 - side].IsEmpty || (letter != Symbol.None && Stops(state, equation[1 - side], end, letter))
            ? new EndMatch.Vanishes(side, exponent)
            : null;
    }

    /// <summary>Whether the word plainly does not have the letter at this end.</summary>
    private static bool Stops(State state, ReadOnlySpan<int> word, End end, int letter)
    {
        for (int distance = 0; distance < word.Length; distance++)
        {
            int symbol = word.At(end, distance);
            bool differs = Symbol.IsVariable(symbol)
                ? state.Excludes(symbol, end, letter)
                : state.Table.OuterLetter(symbol, end) is var outer && outer != Symbol.None && outer != letter;
            if (!differs || state.IsNonEmpty(symbol))
            {
                return differs;
            }
        }

        return true;
    }
}
