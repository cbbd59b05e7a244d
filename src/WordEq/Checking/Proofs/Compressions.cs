using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>
/// Pairs or maximal blocks become fresh letters, numbered as they first occur. If none crosses the border of a variable,
/// doing the same inside the values gives a solution again.
/// </summary>
internal static class Compressions
{
    public static Case Pairs(Case known, List<int[]> pairs)
    {
        Unless(pairs.TrueForAll(pair => pair.Length == 2) && !pairs.Select(pair => pair[0]).Intersect(pairs.Select(pair => pair[1])).Any(),
            "the pairs may overlap");
        Unless(!known.Written.Any(IsBlock), "there is a block");
        RequireNoCrossing(known, pairs);
        var chosen = pairs.Select(pair => (pair[0], pair[1])).ToHashSet();
        return Compress(
            known, (side, at) => at + 1 < side.Length && chosen.Contains((side[at], side[at + 1])) ? (2, side[at..(at + 2)]) : (1, null));
    }

    public static Case Blocks(Case known, int letter)
    {
        var symbols = known.Symbols;
        Unless(known.Written.Where(IsBlock).All(block => symbols.IsSolid(block) && symbols.Base(block) is [>= 0]),
            "a block may be empty, or is not of one letter");
        RequireNoCrossing(known, [[letter, letter]]);
        var lengths = new Dictionary<string, Sum>();
        var next = Compress(known, (side, at) =>
        {
            int[] run = [.. side.Skip(at).TakeWhile(symbol => !IsVariable(symbol) && symbols.Outer(symbol, last: false) == letter)];
            if (run.Length == 0)
            {
                return (1, null);
            }

            var length = symbols.Measure(run, _ => 1);
            lengths[$"{length}"] = length;
            return (run.Length, (length - 1).IsZero ? [letter] : [symbols.Block([letter], length)]);
        });
        Unless(
            lengths.Values.All(one => lengths.Values.All(other => one == other || known.Knows(new("nonzero", one - other)))),
            "two blocks may be equally long");
        return next;
    }

    /// <summary>
    /// Two symbols can touch if all between them may be empty. Unless both are written side by side, they must not form a pair.
    /// </summary>
    private static void RequireNoCrossing(Case known, List<int[]> pairs)
    {
        foreach (int[] side in known.Equations.SelectMany(equation => equation))
        {
            // The pairs whose first letter may come just before the place.
            var begun = new HashSet<int[]>();
            foreach (int at in Enumerable.Range(0, side.Length).Skip(1).Where(at => IsVariable(side[at - 1]) || IsVariable(side[at])))
            {
                if (known.IsNonEmpty(side[at - 1]))
                {
                    begun.Clear();
                }

                begun.UnionWith(pairs.Where(pair => known.MayHave(side[at - 1], last: true, pair[0])));
                Unless(
                    !begun.Any(pair => known.MayHave(side[at], last: false, pair[1])),
                    "a pair or block may cross the border of a variable");
            }
        }
    }

    /// <param name="known">The case.</param>
    /// <param name="partAt">For a place: how many symbols go together there, and what they spell if they are replaced.</param>
    private static Case Compress(Case known, Func<int[], int, (int Count, int[]? Spelling)> partAt)
    {
        Unless(known.MayHaveFreshLetters, Case.NoFreshLetters);
        var fresh = new OrderedDictionary<string, (int Letter, int[] Spelling)>();
        var next = known.WithSides(side =>
        {
            var result = new List<int>();
            for (int at = 0, count; at < side.Length; at += count)
            {
                (count, int[]? spelling) = partAt(side, at);
                if (spelling is null or [>= 0])
                {
                    result.Add(spelling?[0] ?? side[at]);
                    continue;
                }

                fresh.TryAdd(string.Join(' ', spelling), (known.NextLetter + fresh.Count, spelling));
                result.Add(fresh[string.Join(' ', spelling)].Letter);
            }

            return [.. result];
        });
        return next with
        {
            NextLetter = known.NextLetter + fresh.Count,
            Weights = known.Weights.AddRange(fresh.Values.Select(each => KeyValuePair.Create(each.Letter, known.Weigh(each.Spelling)))),
            AwaitingEffects = known.HasConditions ? [.. fresh.Values] : [],
            Exclusions = [],
            Primitives = [],
            IsShortened = known.IsShortened || fresh.Values.Any(each => (known.Symbols.Measure(each.Spelling, _ => 1) - 2).IsNatural),
        };
    }
}
