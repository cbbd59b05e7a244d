using System.Globalization;
using System.Text;

namespace WordEq.Formats;

/// <summary>
/// Writes the members "model" and "grammar". All values share the grammar, in which a rule refers only to earlier
/// ones. The output is ASCII, so no encoding can change it, and a lone surrogate is an escape like any other letter.
/// "text" is left out where JSON cannot spell the value: a high surrogate before a low one would be read as one letter.
/// </summary>
internal static class ModelJson
{
    // Past this length, readers are better served by the grammar.
    private const int MaxTextLetters = 10_000;

    public static void WriteMembers(Model model, TextWriter output)
    {
        var rules = new List<string>();
        var numberOf = NumberRules(model, rules);
        var values = new List<string>();
        foreach (var (name, word) in model.Words)
        {
            string text = word.Length <= MaxTextLetters && word.TextOrNull() is { } letters
                ? $", \"text\": {Quote(letters)}"
                : "";
            values.Add($"{Quote(name)}: {{\"rule\": {numberOf[word]}, \"length\": \"{word.Length}\"{text}}}");
        }

        foreach (var (name, value) in model.Integers)
        {
            values.Add($"{Quote(name)}: {{\"int\": \"{value.ToString(CultureInfo.InvariantCulture)}\"}}");
        }

        values.AddRange(model.Booleans.Select(each => $"{Quote(each.Key)}: {{\"bool\": {(each.Value ? "true" : "false")}}}"));
        output.Write($"\"model\": {{{string.Join(", ", values)}}}, \"grammar\": [{string.Join(", ", rules)}]");
    }

    private static Dictionary<Word, int> NumberRules(Model model, List<string> rules)
    {
        var numberOf = Word.RuleMap<int>();
        var numberOfText = new Dictionary<string, int>();
        int Number(string rule)
        {
            if (numberOfText.TryAdd(rule, rules.Count))
            {
                rules.Add(rule);
            }

            return numberOfText[rule];
        }

        int Concat(int[] parts) => parts is [int only] ? only : Number($"{{\"concat\": [{string.Join(", ", parts)}]}}");
        foreach (var rule in Word.BottomUp(model.Words.Values))
        {
            numberOf[rule] =
                rule.First is null ? Concat([.. rule.Letters().Select(letter => Number($"{{\"char\": {letter}}}"))])
                : rule.IsBlock ? Number($"{{\"power\": {numberOf[rule.First]}, \"exponent\": \"{rule.Exponent}\"}}")
                : Concat([numberOf[rule.First], numberOf[rule.Second!]]);
        }

        return numberOf;
    }

    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char unit in text)
        {
            _ = unit switch
            {
                '"' or '\\' => quoted.Append('\\').Append(unit),
                >= ' ' and <= '~' => quoted.Append(unit),
                _ => quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}"),
            };
        }

        return quoted.Append('"').ToString();
    }
}
