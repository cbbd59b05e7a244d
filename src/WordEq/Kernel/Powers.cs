using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>The outermost <paramref name="Length"/> symbols of a word spell w^Exponent and then a part of w.</summary>
/// <param name="Length">The number of symbols.</param>
/// <param name="Exponent">The number of whole copies of w.</param>
/// <param name="Extra">The number of symbols in the part of w.</param>
internal readonly record struct PeriodicRun(int Length, Polynomial Exponent, int Extra);

/// <summary>
/// Rewrites words by the identities w^e w^f = w^(e+f), (w^e)^f = w^(ef) and u(vu)^e = (uv)^e u, which hold whatever the
/// parameters are.
/// </summary>
internal static class Powers
{
    private const int MaxOnStack = 4096;

    /// <summary>The longest start of <paramref name="word"/>, from an end, that plainly follows ww….</summary>
    public static PeriodicRun LeadingRun(this SymbolTable table, ReadOnlySpan<int> word, End end, ReadOnlySpan<int> period)
    {
        var exponent = Polynomial.Zero;
        int length = 0, copies = 0, extra = 0;
        for (; length < word.Length; length++)
        {
            int symbol = word.At(end, length);
            if (symbol == period.At(end, extra))
            {
                if (++extra == period.Length)
                {
                    (extra, copies) = (0, copies + 1);
                }
            }
            else if (Symbol.IsBlock(symbol) && table[symbol].Base.Length == period.Length
                && IsRotated(table[symbol].Base, period, end, extra))
            {
                exponent += table[symbol].Exponent;
            }
            else
            {
                break;
            }
        }

        return new(length, exponent + copies, extra);
    }

    /// <summary>The shortest word of which this one is plainly a power, and the exponent.</summary>
    public static (int[] Root, Polynomial Exponent) Root(this SymbolTable table, ReadOnlySpan<int> word)
    {
        if (word.Length == 1 && Symbol.IsBlock(word[0]))
        {
            var (root, exponent) = table.Root(table[word[0]].Base);
            return (root, exponent * table[word[0]].Exponent);
        }

        int period = 1;
        while (word.Length % period != 0 || !word[period..].SequenceEqual(word[..^period]))
        {
            period++;
        }

        return ([.. word[..period]], Polynomial.Of(word.Length / period));
    }

    /// <summary>
    /// The word with each block over its root, grown as far as it goes and moved to the left as far as it goes, and
    /// short constant blocks written out. Equal words mostly become equal arrays.
    /// </summary>
    /// <returns>Null if nothing changes.</returns>
    public static int[]? Tidy(this SymbolTable table, ReadOnlySpan<int> word, List<RunRewrite>? rewrites = null)
    {
        if (!table.HasBlocks || table.IsTidy(word))
        {
            return null;
        }

        int length = word.Length;
        for (int i = word.NextNonLetter(0); i < word.Length; i = word.NextNonLetter(i + 1))
        {
            length += Symbol.IsBlock(word[i]) ? table.TidyBlock(word[i]).Length - 1 : 0;
        }

        var scratch = length <= MaxOnStack ? stackalloc int[length] : new int[length];
        int written = 0;
        foreach (int symbol in word)
        {
            if (!Symbol.IsBlock(symbol))
            {
                scratch[written++] = symbol;
                continue;
            }

            int[] form = table.TidyBlock(symbol);
            form = rewrites is null || (form is [int same] && same == symbol) ? form : table.Reduce(table[symbol], rewrites, written);
            form.CopyTo(scratch[written..]);
            written += form.Length;
        }

        return table.GrowBlocks(scratch, rewrites);
    }

    /// <summary>The word once <see cref="Tidy"/> changes nothing more.</summary>
    public static int[] Tidied(this SymbolTable table, int[] word) => table.Tidied(word, null);

    /// <inheritdoc cref="Tidied(SymbolTable, int[])"/>
    public static int[] Tidied(this SymbolTable table, int[] word, List<RunRewrite>? rewrites)
    {
        while (table.Tidy(word, rewrites) is { } tidy)
        {
            word = tidy;
        }

        return word;
    }

    /// <summary>The word with each run of one letter, from the given length up, as a block.</summary>
    public static int[] FoldRuns(this SymbolTable table, ReadOnlySpan<int> word, int shortestRun)
    {
        if (word.Length < shortestRun)
        {
            return [.. word];
        }

        var folded = new List<int>(word.Length);
        while (!word.IsEmpty)
        {
            int length = !Symbol.IsLetter(word[0]) ? 1 : word.IndexOfAnyExcept(word[0]) is >= 0 and int next ? next : word.Length;
            folded.AddRange(length >= shortestRun ? [table.Power(word[..1], Polynomial.Of(length))] : word[..length]);
            word = word[length..];
        }

        return [.. folded];
    }

    /// <summary>The word, written this many times.</summary>
    public static int[] Repeat(int[] word, int copies)
    {
        int[] repeated = new int[word.Length * copies];
        for (int start = 0; start < repeated.Length; start += word.Length)
        {
            word.CopyTo(repeated.AsSpan(start));
        }

        return repeated;
    }

    private static int[] Rotate(ReadOnlySpan<int> word, End end, int count) =>
        end.Join(word.Skip(end, count), word.Take(end, count));

    private static bool IsRotated(ReadOnlySpan<int> word, ReadOnlySpan<int> period, End end, int count) =>
        word.Skip(end.Opposite(), count).SequenceEqual(period.Skip(end, count))
        && word.Take(end.Opposite(), count).SequenceEqual(period.Take(end, count));

    private static bool IsTidy(this SymbolTable table, ReadOnlySpan<int> word)
    {
        for (int i = word.NextNonLetter(0); i < word.Length; i = word.NextNonLetter(i + 1))
        {
            if (Symbol.IsBlock(word[i]) && !(table.TidyBlock(word[i]) is [int same] && same == word[i]
                && table.LeadingRun(word[..i], End.Last, table[same].Base).Length == 0
                && table.LeadingRun(word[(i + 1)..], End.First, table[same].Base).Exponent.IsZero))
            {
                return false;
            }
        }

        return true;
    }

    private static int[] TidyBlock(this SymbolTable table, int symbol) => table[symbol].TidyForm ??= table.Reduce(table[symbol]);

    private static int[] Reduce(this SymbolTable table, Block block, List<RunRewrite>? rewrites = null, int position = 0)
    {
        List<RunRewrite>? inner = rewrites is null ? null : [];
        ReadOnlySpan<int> tidyBase = table.Tidy(block.Base, inner) ?? block.Base;
        if (tidyBase.IsEmpty)
        {
            // Once its base is emptied, the block follows any period for no distance.
            rewrites?.AddRange(Within(position, inner!));
            rewrites?.Add(new([], position, 1, [], [.. block.Base[..1]]));
            return [];
        }

        var (root, copies) = table.Root(tidyBase);
        var exponent = copies * block.Exponent;
        int[] reduced = exponent.IsConstant && (exponent.Constant <= 1 || exponent.Constant * root.Length <= Tuning.MaxBlockWrittenOut)
            ? Repeat(root, (int)exponent.Constant)
            : [table.Power(root, exponent)];
        rewrites?.AddRange([.. Within(position, inner!), new([], position, 1, reduced, root)]);
        return reduced;
    }

    private static IEnumerable<RunRewrite> Within(int position, List<RunRewrite> inner) =>
        inner.Select(each => each with { Path = [position, .. each.Path] });

    private static int[] GrowBlocks(this SymbolTable table, Span<int> word, List<RunRewrite>? rewrites)
    {
        // A grown block and its remainder never take more room than the symbols they replace, so this works in place.
        int written = 0;
        for (int read = 0; read < word.Length;)
        {
            int next = ((ReadOnlySpan<int>)word).NextNonLetter(read);
            if (next == word.Length || !Symbol.IsBlock(word[next]))
            {
                next = Math.Min(next + 1, word.Length);
                word[read..next].CopyTo(word[written..]);
                (written, read) = (written + next - read, next);
                continue;
            }

            word[read..next].CopyTo(word[written..]);
            written += next - read;
            var block = table[word[next]];
            var before = table.LeadingRun(word[..written], End.Last, block.Base);
            var after = table.LeadingRun(word[(next + 1)..], End.First, block.Base);
            if (before.Length == 0 && after.Exponent.IsZero)
            {
                word[written++] = word[next];
                read = next + 1;
                continue;
            }

            read = next + 1 + after.Length;
            int[] period = Rotate(block.Base, End.Last, before.Extra);
            var (copies, extra) = Math.DivRem(before.Extra + after.Extra, period.Length);
            written -= before.Length;
            word[written++] = table.Power(period, block.Exponent + before.Exponent + after.Exponent + copies);
            period.AsSpan(0, extra).CopyTo(word[written..]);
            written += extra;
            rewrites?.Add(
                new([], written - extra - 1, before.Length + 1 + after.Length, [.. word[(written - extra - 1)..written]], period));
        }

        return [.. word[..written]];
    }
}
