namespace WordEq.Formats;

/// <summary>
/// Blanks that part two constraints if they stand between such, and are spaces elsewhere. LaTeX's <c>\quad</c> and <c>\\</c> become these.
/// </summary>
internal static class Gap
{
    /// <summary>An em space.</summary>
    public const string Wide = "\u2003";

    /// <summary>A line separator.</summary>
    public const string Break = "\u2028";

    /// <summary>Zero for any other character. Of several gaps, the strongest parts the constraints.</summary>
    public static int Strength(char unit) => unit switch
    {
        '\u2001' or '\u2003' => 1,
        '\u2028' or '\u2029' or '\u0085' or '\v' or '\f' => 2,
        _ => 0,
    };
}
