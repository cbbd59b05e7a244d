using System.Globalization;

namespace WordEq.Cli;

/// <summary>Every Nth problem, from the Ith on. Dealing them out in turn spreads the hard ones, which often stand together.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Parse(string? text) =>
        text is null ? new(1, 1)
        : text.Split('/') is [var first, var second] && Number(first) is > 0 and int index && Number(second) is { } count && index <= count
            ? new(index, count)
        : throw new UsageException($"--shard takes I/N, where I runs from 1 to N, as in 3/8; not '{text}'");

    /// <param name="number">The place of a file, or the number of a line, from 1.</param>
    public bool Has(long number) => (number - 1) % Count == Index - 1;

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int read) ? read : null;
}
