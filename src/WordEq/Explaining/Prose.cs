using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>
/// Sentences with formulas in them. A formula stands between two marks, so that a page and a paper can set it as mathematics. Plain text
/// drops the marks.
/// </summary>
internal static class Prose
{
    // A noncharacter, which Unicode keeps for such uses.
    private const string Mark = "\uFDD0";

    private const string NotPowers = " are not all powers of one word";

    // The English that the notation of states and steps has in it.
    private static readonly string[] Phrases =
    [
        NotPowers, "no solution", " a word of length ", " a letter of its own", ", for a word ", " (here ", " (mod ",
        " does not start with ", " does not end with ", ": the sides part at letter ", ": the left side is a proper prefix of the other",
        ": the right side is a proper prefix of the other",
    ];

    public static string Formula(string text) => $"{Mark}{text.Replace(Mark, "\uFFFD", StringComparison.Ordinal)}{Mark}";

    /// <summary>A formula that may have some words of English in it.</summary>
    public static string Mixed(string text)
    {
        string[] phrases = text.Contains(NotPowers, StringComparison.Ordinal) ? [.. Phrases, " and "] : Phrases;
        return phrases.Aggregate(Formula(text), (marked, phrase) => marked.Replace(phrase, Formula(phrase), StringComparison.Ordinal));
    }

    public static string Plain(string prose) => prose.Replace(Mark, "", StringComparison.Ordinal);

    /// <summary>Translates the words and the formulas, each in its own way.</summary>
    public static string Render(string prose, Func<string, string> words, Func<string, string> formula) =>
        string.Concat(prose.Split(Mark).Select((part, index) => part == "" ? "" : index % 2 == 0 ? words(part) : formula(part)));

    /// <summary>The formula, or its start if it is too long to set.</summary>
    public static string Shortened(string formula)
    {
        if (formula.Length <= Tuning.MaxFormulaShown)
        {
            return formula;
        }

        int kept = Tuning.MaxFormulaShown - (char.IsLowSurrogate(formula[Tuning.MaxFormulaShown]) ? 1 : 0);
        return $"{formula[..kept]} …";
    }

    public static string Capitalised(string prose) => prose == "" ? "" : char.ToUpperInvariant(prose[0]) + prose[1..];

    /// <summary>"a", "a and b", or "a, b and c". A long list ends in the number of the others.</summary>
    public static string List(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        if (all.Count > Tuning.MaxListedInSentence + 1)
        {
            all = [.. all.Take(Tuning.MaxListedInSentence), $"{all.Count - Tuning.MaxListedInSentence} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    public static string Times(object count) => $"{count}" switch { "1" => "once", "2" => "twice", var many => $"{many} times" };
}
