using System.Numerics;
using System.Text.Json;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>
/// Reads what <see cref="ModelJson"/> writes. A value's "length" and "text" must agree with its rule, so that what a
/// person reads is what gets checked. A value may also be given by its text alone.
/// </summary>
internal sealed class ModelJsonReader(JsonSource json)
{
    private readonly List<Word> rules = [];

    public static Model Read(string text)
    {
        using var json = new JsonSource(text);
        return new ModelJsonReader(json).ReadModel(json.Root);
    }

    private Model ReadModel(JsonElement root)
    {
        var members = json.Object(root);
        if (members.TryGetValue("version", out var version) && json.Integer(version) is var number && number != 1 && number != 2)
        {
            throw json.Error(version, "only versions 1 and 2 are supported");
        }

        if (members.TryGetValue("grammar", out var grammar))
        {
            foreach (var rule in json.Array(grammar))
            {
                rules.Add(ReadRule(rule));
            }
        }

        var model = members.TryGetValue("model", out var found) ? found : throw json.Error(root, "\"model\" is missing");
        var values = json.Object(model).Select(each => (each.Key, Value: ReadValue(each.Value))).ToList();
        var tables = members.TryGetValue("functions", out var functions) ? json.Array(functions).Select(ReadTable).ToList() : [];
        return Checked(functions, () => new Model(Values<Word>(), Values<BigInteger>(), Values<bool>()).WithFunctions(tables));

        IEnumerable<KeyValuePair<string, T>> Values<T>() =>
            values.Where(each => each.Value is T).Select(each => KeyValuePair.Create(each.Key, (T)each.Value));
    }

    private T Checked<T>(JsonElement place, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException)
        {
            throw json.Error(place, "a function needs parameters and one table, with one value of its sorts for the same arguments");
        }
    }

    private JsonElement Member(JsonElement owner, string name) =>
        json.Object(owner).TryGetValue(name, out var member) ? member : throw json.Error(owner, $"\"{name}\" is missing");

    private Sort ReadSort(JsonElement sort) => json.Text(sort) switch
    {
        "String" => Sort.Word,
        "Int" => Sort.Number,
        "Bool" => Sort.Truth,
        _ => throw json.Error(sort, "expected \"String\", \"Int\" or \"Bool\""),
    };

    private FunctionTable ReadTable(JsonElement table)
    {
        string name = json.Text(Member(table, "name"));
        Sort[] parameters = [.. json.Array(Member(table, "parameters")).Select(ReadSort)];
        var result = ReadSort(Member(table, "result"));
        var entries = json.Array(Member(table, "entries")).Select(ReadEntry).ToList();
        return Checked(table, () => new FunctionTable(Function(), entries));

        DeclaredFunction Function() => name switch
        {
            "div" => DeclaredFunction.QuotientByZero,
            "mod" => DeclaredFunction.RemainderByZero,
            _ => new(name, parameters, result),
        };
    }

    private (IReadOnlyList<object> Arguments, object Value) ReadEntry(JsonElement entry) =>
        ([.. json.Array(Member(entry, "arguments")).Select(ReadValue)], ReadValue(Member(entry, "value")));

    private object ReadValue(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.String)
        {
            return ReadText(value);
        }

        var parts = json.Object(value);
        if (parts.Count == 1 && parts.TryGetValue("bool", out var flag))
        {
            return flag.ValueKind is JsonValueKind.True or JsonValueKind.False ? flag.GetBoolean()
                : throw json.Error(flag, "expected true or false");
        }

        if (parts.ContainsKey("int") == (parts.ContainsKey("rule") || parts.ContainsKey("text")))
        {
            throw json.Error(value, "expected exactly one of a word (\"rule\" or \"text\") and an integer (\"int\")");
        }

        return parts.TryGetValue("int", out var integer) ? json.Integer(integer) : ReadWord(parts);
    }

    private Word ReadWord(OrderedDictionary<string, JsonElement> parts)
    {
        var word = parts.TryGetValue("rule", out var rule) ? ReadReference(rule) : ReadText(parts["text"]);
        if (parts.TryGetValue("length", out var length) && json.Integer(length) != word.Length)
        {
            throw json.Error(length, $"the value has length {word.Length.InDecimal()}");
        }

        return parts.TryGetValue("text", out var text) && ReadText(text) != word
            ? throw json.Error(text, "this text is not what the value's rule spells")
            : word;
    }

    private Word ReadRule(JsonElement rule)
    {
        var parts = json.Object(rule);
        if (parts.Count == 1 && parts.TryGetValue("char", out var character))
        {
            var letter = json.Integer(character);
            return letter.Sign >= 0 && letter <= Term.MaxLetter ? Word.Of((int)letter) : throw NoLetter(character);
        }

        if (parts.Count == 1 && parts.TryGetValue("concat", out var references))
        {
            return Word.Concat(json.Array(references).Select(ReadReference));
        }

        if (parts.Count == 2 && parts.TryGetValue("power", out var repeated)
            && parts.TryGetValue("exponent", out var exponent))
        {
            return json.Integer(exponent) is { Sign: >= 0 } count
                ? ReadReference(repeated).Power(count)
                : throw json.Error(exponent, "an exponent cannot be negative");
        }

        throw json.Error(rule, "expected exactly one of \"char\", \"concat\", and \"power\" with \"exponent\"");
    }

    private Word ReadReference(JsonElement element) =>
        json.Integer(element) is { Sign: >= 0 } number && number < rules.Count
            ? rules[(int)number]
            : throw json.Error(element, "no such rule: rules count from 0, and refer only to earlier rules");

    private Word ReadText(JsonElement element)
    {
        int[] letters = CodePoints.Of(json.Text(element));
        return letters.Any(letter => letter > Term.MaxLetter) ? throw NoLetter(element) : Word.FromLetters(letters);
    }

    private InputException NoLetter(JsonElement element) => json.Error(element, $"letters run from 0 to {Term.MaxLetter}");
}
