using System.Globalization;
using System.Numerics;
using System.Text;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Writes the members "model", "grammar" and "functions". All values share the grammar, in which a rule refers only to earlier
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
        string[] values =
        [
            .. model.Words.Select(each => $"{Quote(each.Key)}: {Value(each.Value, numberOf)}"),
            .. model.Integers.Select(each => $"{Quote(each.Key)}: {Value(each.Value, numberOf)}"),
            .. model.Booleans.Select(each => $"{Quote(each.Key)}: {Value(each.Value, numberOf)}"),
        ];
        output.Write($"\"model\": {{{string.Join(", ", values)}}}, \"grammar\": {List(rules)}");
        output.Write(model.Functions is [] ? "" : $", \"functions\": {List(model.Functions.Select(table => Table(table, numberOf)))}");
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Value(object value, Dictionary<Word, int> numberOf)
    {
        if (value is not Word word)
        {
            return value is BigInteger number ? $"{{\"int\": \"{number.InDecimal()}\"}}"
                : $"{{\"bool\": {(value is true ? "true" : "false")}}}";
        }

        string text = word.Length <= MaxTextLetters && word.TextOrNull() is { } letters ? $", \"text\": {Quote(letters)}" : "";
        return $"{{\"rule\": {numberOf[word]}, \"length\": \"{word.Length.InDecimal()}\"{text}}}";
    }

    private static string Table(FunctionTable table, Dictionary<Word, int> numberOf)
    {
        var function = table.Function;
        string parameters = List(function.Parameters.Select(sort => Quote(Signature.NameOf(sort))));
        return $"{{\"name\": {Quote(function.Name)}, \"parameters\": {parameters}, \"result\": {Quote(Signature.NameOf(function.Sort))}, "
            + $"\"entries\": {List(table.Entries.Select(entry => Entry(entry.Arguments, entry.Value)))}}}";

        string Entry(IReadOnlyList<object> arguments, object value) =>
            $"{{\"arguments\": {List(arguments.Select(each => Value(each, numberOf)))}, \"value\": {Value(value, numberOf)}}}";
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
        foreach (var rule in Word.BottomUp(model.AllWords()))
        {
            numberOf[rule] =
                rule.First is null ? Concat([.. rule.Letters().Select(letter => Number($"{{\"char\": {letter}}}"))])
                : rule.IsBlock ? Number($"{{\"power\": {numberOf[rule.First]}, \"exponent\": \"{rule.Exponent.InDecimal()}\"}}")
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
