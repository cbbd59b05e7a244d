using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

/// <summary>
/// Reads one printed formula over the letters a, b and c, and lists its short values. Of the library it uses only the reader of
/// regular expressions.
/// </summary>
internal sealed partial class PrintedFormula
{
    private readonly List<string> values = [];
    private readonly List<string[]> comparisons = [];
    private readonly Dictionary<string, int> leastLengths = [];
    private readonly Dictionary<string, Language> languages = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<string, string> words = [];

    public PrintedFormula(string line)
    {
        string[] parts = line.Split(", for any ");
        foreach (string[] clause in parts.Skip(1).Select(quantifier => quantifier.Split(" in ")))
        {
            string[] names = clause[0].Replace(",", "", StringComparison.Ordinal).Split(' ');
            int least = names[0] == "non-empty" ? 1 : 0;
            var language = clause is [_, string expression] ? Language.Parse(expression[1..^1]) : Language.All;
            names[(least + 1)..].ToList().ForEach(name => (leastLengths[name], languages[name]) = (least, language));
        }

        foreach (string clause in parts[0].Split(", ").Where(clause => clause != "true"))
        {
            if (char.IsUpper(clause[0]))
            {
                values.Add(clause.Split(" = ")[1]);
            }
            else
            {
                comparisons.Add(Relation().Split(clause));
            }
        }
    }

    /// <summary>The values, of which none is longer than this. Some come more than once.</summary>
    public IEnumerable<string[]> Values(string letters, int longest)
    {
        string[] parameters =
            [.. comparisons.SelectMany(each => Name().Matches(each[0])).Select(each => each.Value).Except(leastLengths.Keys)];
        List<string> all = [""];
        for (int i = 0; all[i].Length < longest; i++)
        {
            all.AddRange([.. letters.Select(letter => all[i] + letter)]);
        }

        var ranges = languages.ToDictionary(
            each => each.Key,
            each => all.FindAll(word => word.Length >= leastLengths[each.Key] && RandomLanguages.Matches(each.Value, word)));
        return Choose(parameters, numbers, _ => Enumerable.Range(0, longest + 3), () => true)
            .Where(_ => comparisons.TrueForAll(each => (each[0] + each[2]).Contains('|') || Holds(each)))
            .SelectMany(_ => Choose([.. leastLengths.Keys], words, name => ranges[name], IsShort))
            .Where(_ => comparisons.TrueForAll(Holds))
            .Select(_ => values.Select(Spell).ToArray());

        bool IsShort() => values.TrueForAll(value => Spell(value).Length <= longest);
    }

    [GeneratedRegex(" ([=≠≤≥]) ")]
    private static partial Regex Relation();

    [GeneratedRegex(@"[a-z]\d*")]
    private static partial Regex Name();

    /// <summary>Yields once for each choice, which is then in the dictionary. The test sees partial choices too.</summary>
    private static IEnumerable<bool> Choose<T>(
        string[] names, Dictionary<string, T> chosen, Func<string, IEnumerable<T>> range, Func<bool> test)
    {
        if (!test())
        {
            yield break;
        }

        if (names is not [string name, .. var rest])
        {
            yield return true;
            yield break;
        }

        foreach (var value in range(name))
        {
            chosen[name] = value;
            foreach (bool each in Choose(rest, chosen, range, test))
            {
                yield return each;
            }
        }

        chosen.Remove(name);
    }

    private static string Take(string text, ref int at)
    {
        int start = at++;
        for (int depth = text[start] == '(' ? 1 : 0; depth > 0; at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
        }

        while (text[start] != '(' && at < text.Length && char.IsDigit(text[at]))
        {
            at++;
        }

        return text[start..at];
    }

    private bool Holds(string[] comparison) => (comparison[1], Sum(comparison[0]) - Sum(comparison[2])) switch
    {
        ("=", var difference) => difference == 0,
        ("≠", var difference) => difference != 0,
        ("≤", var difference) => difference <= 0,
        (_, var difference) => difference >= 0,
    };

    private int Sum(string text) => text.Trim('(', ')').Replace(" - ", " + -", StringComparison.Ordinal).Split(" + ").Sum(summand =>
    {
        string digits = string.Concat(summand.TrimStart('-').TakeWhile(char.IsDigit));
        int coefficient = (summand[0] == '-' ? -1 : 1) * (digits == "" ? 1 : int.Parse(digits, null));
        return Name().Matches(summand).Aggregate(
            coefficient, (product, name) => product * (words.GetValueOrDefault(name.Value)?.Length ?? numbers[name.Value]));
    });

    /// <summary>A word that is not chosen yet counts as empty.</summary>
    private string Spell(string text)
    {
        string spelled = "";
        for (int at = 0; at < text.Length;)
        {
            string token = Take(text, ref at);
            string word = token[0] == '(' ? Spell(token[1..^1]) : token is "a" or "b" or "c" ? token : words.GetValueOrDefault(token, "");
            int copies = 1;
            if (at < text.Length && text[at] == '^')
            {
                at++;
                copies = Sum(Take(text, ref at));
            }

            spelled += string.Concat(Enumerable.Repeat(word, copies));
        }

        return spelled;
    }
}
