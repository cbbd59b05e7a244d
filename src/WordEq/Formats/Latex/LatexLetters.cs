using System.Text;

namespace WordEq.Formats;

/// <summary>
/// Spells code points in ASCII LaTeX that needs only amsmath and amssymb. Letters of words are in typewriter type, which tells them from
/// variables and numbers. One that the standard fonts lack, or that looks like another, is shown by its number.
/// </summary>
internal static class LatexLetters
{
    private const string GreekLetters = "αβγδζηθικλμνξπρστυφχψωΓΔΘΛΞΠΦΨΩ";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau",
        "upsilon", "varphi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Phi", "Psi", "Omega",
    ];

    private static readonly (string Command, string Accented, string Plain)[] Accents =
    [
        (@"\`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
        (@"\'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"),
        (@"\^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
        (@"\""", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
        (@"\~", "ãñõÃÑÕ", "anoANO"),
        (@"\v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
        (@"\c", "çÇ", "cC"),
    ];

    /// <summary>The letters of a word, for math mode.</summary>
    public static string Word(IEnumerable<int> letters) => InFont(letters, @"\mathtt", @"\texttt");

    /// <summary>The characters of a name, for math mode.</summary>
    public static string Italic(IEnumerable<int> letters) => InFont(letters, @"\mathit", @"\textit");

    /// <summary>For math mode; null if it is no Greek letter with a sign of its own. ε and Σ are taken.</summary>
    public static string? Greek(int letter) => IndexIn(GreekLetters, letter) is >= 0 and int index ? $@"\{GreekNames[index]} " : null;

    /// <summary>For text mode; null if it is no Latin letter with a common accent.</summary>
    public static string? Accented(int letter) => Accents.Where(accent => IndexIn(accent.Accented, letter) >= 0)
        .Select(accent => $"{accent.Command}{{{accent.Plain[IndexIn(accent.Accented, letter)]}}}").FirstOrDefault();

    /// <summary>For either mode. The typewriter font has all of ASCII in its usual places, and a visible space.</summary>
    public static string Ascii(int letter) => $@"\texttt{{\symbol{{{letter}}}}}";

    /// <summary>For math mode.</summary>
    public static string ByNumber(int letter) => $@"\langle\mathrm{{U{{+}}{letter:X4}}}\rangle ";

    private static int IndexIn(string letters, int letter) => letter <= char.MaxValue ? letters.IndexOf((char)letter) : -1;

    private static string InFont(IEnumerable<int> letters, string mathFont, string textFont)
    {
        var latex = new StringBuilder();
        bool isInRun = false;
        foreach (int letter in letters)
        {
            bool isPlain = letter <= '~' && char.IsAsciiLetterOrDigit((char)letter);
            latex.Append(isPlain == isInRun ? "" : isPlain ? $"{mathFont}{{" : "}");
            latex.Append(isPlain ? $"{(char)letter}" : Special(letter, textFont));
            isInRun = isPlain;
        }

        return latex.Append(isInRun ? "}" : "").ToString();
    }

    private static string Special(int letter, string textFont) =>
        letter is >= ' ' and <= '~' ? Ascii(letter)
        : Accented(letter) is { } accented ? $"{textFont}{{{accented}}}"
        : Greek(letter) ?? ByNumber(letter);
}
