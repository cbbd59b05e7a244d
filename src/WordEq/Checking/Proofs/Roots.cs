using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Steps that find words to be powers of one primitive word, and name that root.</summary>
internal static class Roots
{
    /// <summary>The equation is AB = BA, for non-empty powers A of U and B of V. Then all four have one primitive root.</summary>
    public static Case Commute(Case known, int equation, int cut, int[] one, int[] other)
    {
        var (left, right) = (known.Equations[equation][0], known.Equations[equation][1]);
        Unless(cut <= left.Length && right.SequenceEqual([.. left[cut..], .. left[..cut]]), "the sides are not two words in both orders");
        Unless(IsNonEmptyPower(left[..cut], one) && IsNonEmptyPower(left[cut..], other), "a part is not a non-empty power of its word");
        List<int[]> words = [one, other];
        (known, int root) = TakeRoot(known, words);
        var powers = new List<int[][]>();
        foreach (int[] word in words)
        {
            (known, var copies) = known.NewParameter();
            powers.Add([word, [known.Symbols.Block([root], copies + 1)]]);
        }

        return known.WithEquations(equation, powers);

        bool IsNonEmptyPower(int[] part, int[] word) => part.Any(known.IsNonEmpty) && known.Symbols.IsPowerOf(part, word, last: false);
    }

    /// <summary>Equations over these variables alone leave them a free hull of one word, by the defect theorem.</summary>
    public static Case Defect(Case known, bool last, int[] variables, List<int> numbers)
    {
        var equations = numbers.ConvertAll(number => known.Equations[number]);
        int[] written = [.. equations.SelectMany(sides => sides[0].Concat(sides[1]))];
        Unless(variables.All(IsVariable) && variables.Distinct().Count() == variables.Length, "expected different variables");
        Unless(
            !known.Symbols.Letters(written).Any() && !known.Symbols.Variables(written).Except(variables).Any(),
            "an equation has a letter, or a variable that is not listed");
        Unless(
            (variables.Length == 2 && equations.Exists(sides => variables.Any(variable => IsInExcess(known.Symbols, sides, variable))))
                || (known.NonEmpty.IsSupersetOf(variables) && AreLinked(known.Symbols, variables, equations, last)),
            "the variables need not be powers of one word");
        List<int[]> words = [.. variables.Select(variable => new[] { variable })];
        (known, int root) = TakeRoot(known, words);
        foreach (int variable in words.Select(word => word[0]))
        {
            (known, var copies) = known.NewParameter();
            known = known.Substitute(variable, [known.Symbols.Block([root], copies + (known.IsNonEmpty(variable) ? 1 : 0))]);
        }

        return known;
    }

    /// <summary>Takes the first word that is a primitive variable off the list. If there is none, the root is a fresh variable.</summary>
    private static (Case Next, int Root) TakeRoot(Case known, List<int[]> words)
    {
        if (words.Find(word => word is [int only] && known.Primitives.Contains(only)) is { } primitive)
        {
            words.Remove(primitive);
            return (known, primitive[0]);
        }

        var (next, root) = known.NewVariable();
        return (next.AndNonEmpty(root) with { Primitives = next.Primitives.Add(root) }, root);
    }

    /// <summary>Whether one side has the variable more often, whatever the parameters are. Then the equation is never trivial.</summary>
    private static bool IsInExcess(Symbols symbols, int[][] sides, int variable)
    {
        return Fact.Zero(Copies(sides[0]) - Copies(sides[1])).IsFalse;

        Sum Copies(int[] side) => symbols.Measure(side, symbol => symbol == variable ? 1 : 0);
    }

    /// <summary>Whether linking the two variables that each equation has at that end links them all.</summary>
    private static bool AreLinked(Symbols symbols, int[] variables, List<int[][]> equations, bool last)
    {
        var groups = variables.ToDictionary(variable => variable);
        foreach (int[][] sides in equations)
        {
            if (Outermost(symbols, sides[0], last) is { } left && Outermost(symbols, sides[1], last) is { } right)
            {
                var (joined, kept) = (groups[left], groups[right]);
                groups = groups.ToDictionary(each => each.Key, each => each.Value == joined ? kept : each.Value);
            }
        }

        return groups.Values.Distinct().Count() == 1;
    }

    /// <summary>The variable at that end of a word without letters, whatever the parameters are; null if there is no such.</summary>
    private static int? Outermost(Symbols symbols, int[] word, bool last)
    {
        var candidates = new HashSet<int?>();
        foreach (int symbol in From(last, word))
        {
            candidates.Add(IsBlock(symbol) ? Outermost(symbols, symbols.Base(symbol), last) : symbol);
            if (!IsBlock(symbol) || symbols.HasCopy(symbol))
            {
                return candidates.Count == 1 ? candidates.Single() : null;
            }
        }

        return null;
    }
}
