using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// A guess that is missing before pairs can be compressed: has the variable one of these letters at this end?
/// With no letters, the question is whether the variable is empty.
/// </summary>
internal sealed record Crossing(int Variable, End End, int[] Letters);

/// <summary>Finds where a pair could cross the border of a variable. Elsewhere nothing needs to be popped.</summary>
internal static class Crossings
{
    /// <summary>The open guesses, those nearest to an end of an equation first. Blocks must be non-empty.</summary>
    public static IEnumerable<Crossing> Find(State state, PairSet pairs)
    {
        var found = new List<(int Distance, Crossing Crossing)>();
        foreach (var equation in state.Equations)
        {
            FindIn(state, equation.Left, pairs, found);
            FindIn(state, equation.Right, pairs, found);
        }

        return found.OrderBy(each => each.Distance)
            .Select(each => each.Crossing)
            .GroupBy(crossing => (crossing.Variable, crossing.End))
            .Select(group => group.First() with { Letters = [.. group.SelectMany(each => each.Letters).Distinct()] });
    }

    private static void FindIn(State state, ReadOnlySpan<int> side, PairSet pairs, List<(int, Crossing)> found)
    {
        for (int i = side.NextNonLetter(0); i < side.Length; i = side.NextNonLetter(i + 1))
        {
            int variable = side[i], count = found.Count;
            if (!Symbol.IsVariable(variable))
            {
                continue;
            }

            int distance = Math.Min(i, side.Length - 1 - i);
            foreach (var end in Ends.Both)
            {
                int neighbour = end == End.First ? i - 1 : i + 1;
                if (neighbour >= 0 && neighbour < side.Length
                    && Open(state, pairs, variable, end, side[neighbour]).ToArray() is { Length: > 0 } letters)
                {
                    found.Add((distance, new(variable, end, letters)));
                }
            }

            if (found.Count == count && !state.IsNonEmpty(variable) && CrossesIfEmpty(state, side, i, pairs))
            {
                found.Add((distance, new(variable, End.First, [])));
            }
        }
    }

    /// <summary>Whether a pair could form around the variable at this position, with empty variables between.</summary>
    private static bool CrossesIfEmpty(State state, ReadOnlySpan<int> side, int position, PairSet pairs)
    {
        for (int after = position + 1; position > 0 && after < side.Length; after++)
        {
            if (Open(state, pairs, side[after], End.First, side[position - 1]).Any())
            {
                return true;
            }

            if (state.IsNonEmpty(side[after]))
            {
                break;
            }
        }

        return false;
    }

    /// <summary>The letters that the symbol may have at this end, and that may form a pair with its neighbour.</summary>
    private static IEnumerable<int> Open(State state, PairSet pairs, int symbol, End end, int neighbour)
    {
        var letters = Symbol.IsVariable(neighbour)
            ? pairs.Pairs.Where(pair => MayHave(state, neighbour, end.Opposite(), pair.At(end)))
                .Select(pair => pair.At(end.Opposite()))
            : pairs.Partners(state.Table.OuterLetter(neighbour, end.Opposite()), end);
        return letters.Where(letter => MayHave(state, symbol, end, letter));
    }

    private static bool MayHave(State state, int symbol, End end, int letter) =>
        Symbol.IsVariable(symbol) ? !state.Excludes(symbol, end, letter) : state.Table.OuterLetter(symbol, end) == letter;
}
