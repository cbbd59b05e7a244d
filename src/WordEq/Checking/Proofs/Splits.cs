using WordEq.Limits;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Steps with cases, which the checker makes for itself. Each solution before gives one, no larger, of some case.</summary>
internal static class Splits
{
    // Constants of proof format 1, not for tuning: stored proofs depend on them. In a word of n symbols, a run of one letter
    // is a single case of a prefix if it has at least 8 + ⌊n/1024⌋ letters. A shorter run has a case for each letter.
    private const int Format1ShortestFoldedRun = 8;
    private const int Format1SymbolsPerLongerRun = 1024;

    /// <returns>Null if the rule is not one of these.</returns>
    public static IEnumerable<Case>? Apply(string rule, Step step, Case known, Budget budget) => rule switch
    {
        "sign" => step.Sum() is var value ? [known.And(Fact.Natural(-1 - value)), known.And(Fact.Natural(value))] : null,
        "nonzero" => step.Sum() is var value && known.Knows(new("nonzero", value))
            ? [known.And(Fact.Natural(-1 - value)), known.And(Fact.Natural(value - 1))]
            : throw new RejectedException("the sum may be zero"),
        "residue" => Residue(known, step.Parametric(), step.Number()),
        "overlap" => Overlap(known, step.Equation(), step.End()),
        "prefix" => Prefix(known, step.Equation(), step.Side(), step.End(), null),
        "period" => Prefix(known, step.Equation(), step.Side(), step.End(), step.Word()),
        "within" => OpenSplits.Within(known, step.Equation(), step.Side(), step.End(), step.Number()),
        "periodic" => OpenSplits.Periodic(known, step.Equation(), step.Side(), step.End(), step.Word()),
        "facing" => OpenSplits.Facing(known, step.Equation(), step.End(), (step.Word(), step.Number()), (step.Word(), step.Number())),
        "commute" => [Roots.Commute(known, step.Equation(), step.Number(), step.Word(), step.Word())],
        "defect" => [Roots.Defect(known, step.End(), step.Word(), step.Rest(step.Equation))],
        "pop" => Pop(known, step, budget),
        "block" => PopBlock(known, step.Variable(), step.End(), step.Letter()),
        "equal" => Equal(known, step.Letter(), step.Parametric(), step.Rest(step.Parametric)),
        "pairs" => [Compressions.Pairs(known, step.Rest(step.Letters))],
        "blocks" => [Compressions.Blocks(known, step.Letter())],
        _ => null,
    };

    /// <summary>The parameter leaves each remainder in turn. With the modulus one it is zero, or it is positive.</summary>
    private static IEnumerable<Case> Residue(Case known, Sum parameter, int modulus)
    {
        Unless(modulus > 0, "the modulus is zero");
        var (next, quotient) = known.NewParameter();
        return modulus == 1 ? [Given(known, 0), Given(next, quotient + 1)]
            : Enumerable.Range(0, modulus).Select(remainder => Given(next, (modulus * quotient) + remainder));

        Case Given(Case before, Sum value) => Inferences.Assign(before.And(Fact.Zero(parameter - value)), parameter, value);
    }

    private static Case[] Overlap(Case known, int equation, bool last)
    {
        int[] heads = [.. known.Equations[equation].SelectMany(side => From(last, side).Take(1))];
        Unless(heads is [int a, int b] && IsVariable(a) && IsVariable(b) && a != b, "two different variables do not face each other there");
        var (one, other) = (heads[0], heads[1]);
        var both = known.AndNonEmpty(one).AndNonEmpty(other);
        return
        [
            known.Substitute(one, []),
            known.AndNonEmpty(one).Substitute(other, []),
            both.Substitute(one, [other]),
            both.Substitute(one, From(last, [other, one])).AndNonEmpty(one),
            both.Substitute(other, From(last, [one, other])).AndNonEmpty(other),
        ];
    }

    private static IEnumerable<Case> Prefix(Case known, int equation, int side, bool last, int[]? period)
    {
        int[] own = From(last, known.Equations[equation][side]), facing = From(last, known.Equations[equation][1 - side]);
        int[] ground = [.. facing.TakeWhile(symbol => !known.Symbols.HasVariables(symbol))];
        Unless(own is [int head, ..] && IsVariable(head), "there is no variable at this end");
        int variable = own[0];
        if (period is null)
        {
            return ProperPrefixes(known, Folded(known, ground), last)
                .Select(each => each.Next.Substitute(variable, From(last, each.Prefix)))
                .Concat(Enumerable.Repeat(known, 1).Select(same => same.Substitute(variable, From(last, [.. ground, variable]))));
        }

        Unless(
            facing.Skip(ground.Length).FirstOrDefault() == variable && ground.Any(known.Symbols.IsSolid)
                && !period.Any(known.Symbols.HasVariables) && known.Symbols.IsPowerOf(From(last, ground), period, last),
            "the variable does not face a non-empty power of the period and then itself");
        var (counted, copies) = known.NewParameter();
        int power = known.Symbols.Block(period, copies);
        return ProperPrefixes(counted, Folded(known, From(last, period)), last)
            .Select(each => each.Next.Substitute(variable, From(last, [power, .. each.Prefix])));
    }

    /// <summary>A proper prefix stops before a letter. In a block w^e it has passed k &lt; e copies of w.</summary>
    private static IEnumerable<(Case Next, int[] Prefix)> ProperPrefixes(Case known, int[] fromEnd, bool last)
    {
        for (int i = 0; i < fromEnd.Length; i++)
        {
            if (fromEnd[i] >= 0)
            {
                yield return (known, fromEnd[..i]);
                continue;
            }

            var (next, copies) = known.NewParameter();
            int[] word = known.Symbols.Base(fromEnd[i]);
            foreach (var inner in ProperPrefixes(
                next.And(Fact.Natural(known.Symbols.Exponent(fromEnd[i]) - copies - 1)), From(last, word), last))
            {
                yield return (inner.Next, [.. fromEnd[..i], known.Symbols.Block(word, copies), .. inner.Prefix]);
            }
        }
    }

    private static int[] Folded(Case known, int[] word)
    {
        int shortestRun = Format1ShortestFoldedRun + (word.Length / Format1SymbolsPerLongerRun);
        var folded = new List<int>();
        for (int start = 0, length; start < word.Length; start += length)
        {
            length = word[start] < 0 ? 1 : word.Skip(start).TakeWhile(symbol => symbol == word[start]).Count();
            folded.AddRange(length >= shortestRun ? [known.Symbols.Block([word[start]], length)] : word[start..(start + length)]);
        }

        return [.. folded];
    }

    private static IEnumerable<Case> Pop(Case known, Step step, Budget budget)
    {
        var (variable, last, letters, rest) = (step.Variable(), step.End(), step.Letters(), step.OneOf("only", "any", "weighed"));
        var listed = letters.Select(letter => From(last, [letter, variable])).Prepend([]).Select(word => known.Substitute(variable, word));
        if (rest == "only")
        {
            return listed.Append(Without(known, variable, last, letters));
        }

        Unless(!known.Symbols.Letters(known.Written).Except(letters).Any(), "the letters of the equations are not all listed");
        var (weighed, weight) = known.NewParameter();
        var fresh = rest == "any"
            ? known.Unweighted() with { HasTrueWeights = false }
            : weighed with { Weights = known.Weights.SetItem(known.NextLetter, weight + 1) };
        fresh = fresh with { NextLetter = known.NextLetter + 1 };
        var guesses = known.HasConditions ? new EffectSteps(fresh, budget).Guess(step.Rest(step.Characters), rest == "weighed") : [fresh];
        return listed.Concat(guesses.Select(each => each.Substitute(variable, From(last, [known.NextLetter, variable]))));
    }

    private static Case[] PopBlock(Case known, int variable, bool last, int letter)
    {
        var (next, length) = known.NewParameter();
        int block = known.Symbols.Block([letter], length + 1);
        return
        [
            known.Substitute(variable, []),
            next.Substitute(variable, [block]),
            Without(next.Substitute(variable, From(last, [block, variable])), variable, last, [letter]),
            Without(known, variable, last, [letter]),
        ];
    }

    private static Case Without(Case known, int variable, bool last, int[] letters) =>
        known.AndNonEmpty(variable) with { Exclusions = known.Exclusions.Union(letters.Select(letter => (variable, last, letter))) };

    private static IEnumerable<Case> Equal(Case known, int letter, Sum length, List<Sum> others)
    {
        foreach (var other in others)
        {
            int before = known.Symbols.Block([letter], length), after = known.Symbols.Block([letter], other);
            yield return known.And(Fact.Zero(length - other))
                .WithSides(side => Array.ConvertAll(side, symbol => symbol == before ? after : symbol));
            known = known.And(new("nonzero", length - other));
        }

        yield return known;
    }
}
