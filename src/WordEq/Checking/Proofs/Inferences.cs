using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Steps with one outcome. Each solution before gives one, no larger, after.</summary>
internal static class Inferences
{
    /// <returns>Null if the rule is not one of these.</returns>
    public static Case? Apply(string rule, Step step, Case known) => rule switch
    {
        "drop" => known with { Equations = known.Equations.RemoveAt(step.Equation()) },
        "forget" => known.Unweighted(),
        "cancel" => Cancel(known, step.Equation(), step.End(), step.Number()),
        "cut" => Cut(known, step.Equation(), step.Number(), step.Number()),
        "define" => Define(known, step.Equation(), step.Side()),
        "vanish" => Vanish(known, step.Equation(), step.Side(), step.End()),
        "runs" => Runs(known, step.Equation(), step.End(), step.Letter()),
        "widen" => Widen(known, step.Equation(), step.Side(), step.Number(), step.End(), step.Number()),
        "truncate" => Truncate(known, step.Equation(), step.End(), step.Number(), step.Number()),
        "rename" => Renaming.Rename(step, known),
        "rewrite" => Rewrite(known, step.Equation(), step.Side(), step),
        "let" => Let(known, step.Parametric()),
        "assign" => Assign(known, step.Parametric(), step.Parametric()),
        _ => null,
    };

    /// <summary>Two sides without so many symbols that they share at an end.</summary>
    public static int[][] WithoutCommon(int[][] sides, bool last, int count)
    {
        var (left, right) = (sides[0], sides[1]);
        var (gone, kept) = last ? (^count.., ..^count) : (..count, count..);
        Unless(count <= Math.Min(left.Length, right.Length)
            && left.AsSpan(gone).SequenceEqual(right.AsSpan(gone)), "the sides do not share these symbols");
        return [left[kept], right[kept]];
    }

    /// <summary>The word with the change that the rest of the line gives. It spells the same.</summary>
    public static int[] Rewritten(Case known, int[] whole, Step step)
    {
        var (last, period, replacement) = (step.End(), step.Word(), step.Word());
        var (count, start, path) = (step.Number(), step.Number(), step.Rest(() => step.Number()));
        return Within(whole, 0);

        int[] Within(int[] word, int depth)
        {
            if (depth < path.Count)
            {
                int at = path[depth];
                Unless(at < word.Length && IsBlock(word[at]), "there is no block there");
                return [.. word[..at], known.Symbols.Block(
                    Within(known.Symbols.Base(word[at]), depth + 1), known.Symbols.Exponent(word[at])), .. word[(at + 1)..]];
            }

            Unless((long)start + count <= word.Length, "there are no such symbols");
            var (before, after) =
                (known.Symbols.Run(word[start..(start + count)], period, last), known.Symbols.Run(replacement, period, last));
            Unless(
                before.Passed == count && after.Passed == replacement.Length && before.Extra == after.Extra
                    && known.Knows(Fact.Zero(before.Copies - after.Copies)),
                "the old and the new symbols do not follow the period equally far");
            return [.. word[..start], .. replacement, .. word[(start + count)..]];
        }
    }

    public static Case Assign(Case known, Sum parameter, Sum value)
    {
        string name = parameter.Unknowns.FirstOrDefault() ?? "n";
        Unless((parameter - Sum.Unknown(name)).IsZero && known.Knows(Fact.Zero(parameter - value)),
            "the parameter is not known to have this value");
        return known.WithWords(
            word => word.Any(IsBlock) ? known.Symbols.Map(word, symbol => symbol, exponent => exponent.Substitute(name, value)) : word) with
        {
            Facts = known.Facts.ConvertAll(fact => fact.Substitute(name, value)).Add(Fact.Natural(value))
                .RemoveAll(fact => fact.FollowsFrom([])),
            Weights = known.Weights.SetItems(
                known.Weights.Select(each => KeyValuePair.Create(each.Key, each.Value.Substitute(name, value)))),
        };
    }

    private static Case Cancel(Case known, int equation, bool last, int count) => known with
    {
        Equations = known.Equations.SetItem(equation, WithoutCommon(known.Equations[equation], last, count)),
        IsShortened = known.IsShortened || known.Equations[equation][0][last ? ^count.. : ..count].Any(known.IsNonEmpty),
    };

    private static Case Cut(Case known, int equation, int leftCount, int rightCount)
    {
        var (left, right) = (known.Equations[equation][0], known.Equations[equation][1]);
        Unless(
            leftCount <= left.Length && rightCount <= right.Length
                && (known.Symbols.AreEquallyLong(left[..leftCount], right[..rightCount])
                    || known.Symbols.AreEquallyLong(left[leftCount..], right[rightCount..])),
            "the parts are not equally long");
        return known.WithEquations(equation, [[left[..leftCount], right[..rightCount]], [left[leftCount..], right[rightCount..]]]);
    }

    private static Case Define(Case known, int equation, int side) =>
        known.Equations[equation] is var sides && sides[side] is [int variable] && IsVariable(variable)
            && known.Symbols.Occurrences(sides[1 - side], variable) == 0
            ? known.Substitute(variable, sides[1 - side])
            : throw new RejectedException("this side is not a variable that the other side defines");

    private static Case Vanish(Case known, int equation, int side, bool last)
    {
        int[] own = From(last, known.Equations[equation][side]), facing = From(last, known.Equations[equation][1 - side]);
        Unless(own is [< 0, ..], "there is no variable or block at this end");
        if (IsVariable(own[0]))
        {
            Unless(
                facing.Length == 0 || (known.Symbols.IsSolid(facing[0]) && known.Symbols.Outer(facing[0], last) is { } faced
                    && !known.MayHave(own[0], last, faced)),
                "the variable need not be empty");
            return known.Substitute(own[0], []);
        }

        Unless(
            facing.Length == 0 ? known.Symbols.Base(own[0]).Any(known.IsNonEmpty)
                : known.Symbols.Outer(own[0], last) is { } letter && known.Stops(facing, last, letter),
            "the block need not be empty");
        return known.And(Fact.Zero(known.Symbols.Exponent(own[0])));
    }

    private static Case Runs(Case known, int equation, bool last, int letter)
    {
        return known.And(Fact.Zero(Run(known.Equations[equation][0]) - Run(known.Equations[equation][1])));

        Sum Run(int[] side)
        {
            var (passed, copies, _) = known.Symbols.Run(side, [letter], last);
            Unless(known.Stops(From(last, side).Skip(passed), last, letter), "a run may go on");
            return copies;
        }
    }

    /// <summary>
    /// A variable that occurs once takes in its neighbours. All that was known of it is dropped, but that it is non-empty.
    /// </summary>
    private static Case Widen(Case known, int equation, int side, int position, bool last, int count)
    {
        int[] word = known.Equations[equation][side];
        long start = last ? position + 1L : position - (long)count;
        Unless(position < word.Length && start >= 0 && start + count <= word.Length, "there are no such symbols");
        int variable = word[position];
        Unless(IsVariable(variable) && known.Occurrences(variable) == 1, "this is not a variable that occurs once");
        return known.WithSide(equation, side, [.. word[..(int)start], .. word[((int)start + count)..]]) with
        {
            Facts = known.Facts.RemoveAll(fact => fact.Value.Unknowns.Contains(Case.LengthOf(variable))),
            Exclusions = known.Exclusions.Except(known.Exclusions.Where(each => each.Variable == variable)),
            Primitives = known.Primitives.Remove(variable),
        };
    }

    /// <summary>Each side keeps some symbols at one end, and a fresh variable stands for its rest.</summary>
    private static Case Truncate(Case known, int equation, bool last, params int[] counts)
    {
        for (int side = 0; side < 2; side++)
        {
            int[] word = From(last, known.Equations[equation][side]);
            Unless(counts[side] <= word.Length, "there are no such symbols");
            (known, int rest) = known.NewVariable();
            known = known.WithSide(equation, side, From(last, [.. word[..counts[side]], rest]));
        }

        return known;
    }

    private static Case Rewrite(Case known, int equation, int side, Step step) =>
        known.WithSide(equation, side, Rewritten(known, known.Equations[equation][side], step));

    private static Case Let(Case known, Sum value)
    {
        Unless(known.Knows(Fact.Natural(value)), "the value may be negative");
        var (next, parameter) = known.NewParameter();
        return next.And(Fact.Zero(value - parameter));
    }
}
