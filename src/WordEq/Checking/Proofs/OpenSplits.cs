using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Splits at an end of an equation where the words that face each other may have variables, in blocks too.</summary>
internal static class OpenSplits
{
    /// <summary>X faces g, which does not have X. It is empty, a non-empty prefix of g, or g and a non-empty rest.</summary>
    public static IEnumerable<Case> Within(Case known, int equation, int side, bool last, int count)
    {
        var (variable, free) = Face(known, equation, side, last);
        Unless(count <= free.Length, "the variable does not face so many symbols that are without it");
        yield return known.Substitute(variable, []);
        foreach (var each in NonEmptyPrefixes(known, variable, [], free[..count], last))
        {
            yield return each;
        }

        yield return known.Substitute(variable, From(last, [.. free[..count], variable])).AndNonEmpty(variable);
    }

    /// <summary>X faces gX, where g is a non-empty power of the root. So X is a prefix of the root, repeated for ever.</summary>
    public static IEnumerable<Case> Periodic(Case known, int equation, int side, bool last, int[] root)
    {
        var (variable, free) = Face(known, equation, side, last);
        Unless(
            From(last, known.Equations[equation][1 - side]).Skip(free.Length).FirstOrDefault() == variable && free.Any(known.IsNonEmpty)
                && known.Symbols.Occurrences(root, variable) == 0 && known.Symbols.IsPowerOf(From(last, free), root, last),
            "the variable does not face a non-empty power of the period and then itself");
        var (counted, copies) = known.NewParameter();
        return NonEmptyPrefixes(counted, variable, [known.Symbols.Block(root, copies)], From(last, root), last)
            .Prepend(known.Substitute(variable, []));
    }

    /// <summary>
    /// The sides start with runs of U and of V. Unless UV = VU, the words UUU… and VVV… part where UV and VU do, so one of the
    /// runs weighs less than UV.
    /// </summary>
    public static Case[] Facing(Case known, int equation, bool last, (int[] Period, int Count) left, (int[] Period, int Count) right)
    {
        int[] both = [.. left.Period, .. right.Period];
        var grown = known with
        {
            Equations = known.Equations.Add([both, [.. right.Period, .. left.Period]]),
            Growths = known.Growths + 1,
        };
        return [EndsEarly(0, left.Period, left.Count), EndsEarly(1, right.Period, right.Count), grown];

        Case EndsEarly(int side, int[] period, int count)
        {
            int[] word = known.Equations[equation][side];
            Unless(count <= known.Symbols.Run(word, period, last).Passed, "a side does not follow its period so far");
            return known.And(Fact.Natural(known.Weigh(both) - known.Weigh(From(last, word).Take(count)) - 1));
        }
    }

    /// <summary>The variable at this end of a side, and what it faces up to the first symbol that has it, read from that end.</summary>
    private static (int Variable, int[] Free) Face(Case known, int equation, int side, bool last)
    {
        int variable = From(last, known.Equations[equation][side]).FirstOrDefault();
        Unless(IsVariable(variable), "there is no variable at this end");
        return (variable, [.. From(last, known.Equations[equation][1 - side]).TakeWhile(symbol => !known.Symbols.Holds(symbol, variable))]);
    }

    /// <summary>
    /// The cases in which the variable is <paramref name="before"/> and then a non-empty prefix of <paramref name="word"/>, both read
    /// from the end. They go by the symbol in which its last letter lies.
    /// </summary>
    private static IEnumerable<Case> NonEmptyPrefixes(Case known, int variable, int[] before, int[] word, bool last)
    {
        foreach (var (at, symbol) in word.Index())
        {
            int[] passed = [.. before, .. word[..at]];
            if (IsBlock(symbol))
            {
                var (next, copies) = known.NewParameter();
                int[] inner = known.Symbols.Base(symbol);
                next = next.And(Fact.Natural(known.Symbols.Exponent(symbol) - copies - 1));
                passed = [.. passed, known.Symbols.Block(inner, copies)];
                foreach (var each in NonEmptyPrefixes(next, variable, passed, From(last, inner), last))
                {
                    yield return each;
                }

                continue;
            }

            if (IsVariable(symbol))
            {
                // It is cut in two. The first part takes the name of the variable, and the rest keeps its own.
                yield return known.Substitute(variable, From(last, [.. passed, variable])).AndNonEmpty(variable)
                    .Substitute(symbol, From(last, [variable, symbol])).AndNonEmpty(symbol);
            }

            yield return (IsVariable(symbol) ? known.AndNonEmpty(symbol) : known).Substitute(variable, From(last, [.. passed, symbol]));
        }
    }
}
