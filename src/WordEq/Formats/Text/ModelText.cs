using System.Numerics;
using System.Text;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>
/// Writes a model in the text format, a line for each variable. A short value is spelled out. A long one follows its
/// grammar, and a wide part with several uses gets a name and a line of its own, so the output is linear in the
/// grammar. Lines end with a line feed on every system.
/// </summary>
internal sealed class ModelText
{
    // Up to half a line, letters are easier to read than powers, and a repeated part easier than a name.
    private const int ShortWidth = 40;

    // About what a name and its space take, or the brackets and caret of a power.
    private const int MarkWidth = 4;

    private readonly Dictionary<Word, string> nameOf = Word.RuleMap<string>();
    private readonly List<Word> namedRules = [];
    private readonly List<int> unwrittenLetters = [];
    private readonly TextWriter output;
    private readonly bool showsLengths;
    private bool needsSpace;

    private ModelText(TextWriter output, bool showsLengths) => (this.output, this.showsLengths) = (output, showsLengths);

    public static void Write(Model model, TextWriter output, bool showsLengths = true)
    {
        var text = new ModelText(output, showsLengths);
        text.NameSharedRules(model);
        foreach (var (name, word) in model.Words)
        {
            text.WriteLine(name, word, isDefinition: false);
        }

        foreach (var (name, value) in model.Integers)
        {
            output.Write($"{Printable(name)} = {value.InDecimal()}\n");
        }

        foreach (var (name, value) in model.Booleans)
        {
            output.Write($"{Printable(name)} = {(value ? "true" : "false")}\n");
        }

        foreach (var table in model.Functions)
        {
            text.WriteTable(table);
        }

        foreach (var rule in text.namedRules)
        {
            text.WriteLine(text.nameOf[rule], rule, isDefinition: true);
        }
    }

    /// <summary>Letters as one constant: bare if all are from a to z, otherwise in quotes.</summary>
    public static string Constant(IReadOnlyList<int> letters) =>
        letters.Count == 0 ? "ε"
        : letters.All(letter => letter is >= 'a' and <= 'z') ? string.Concat(letters.Select(letter => (char)letter))
        : $"\"{string.Concat(letters.Select(letter => letter == '"' ? "\"\"" : Escape(letter)))}\"";

    private static string Escape(int letter) =>
        letter is >= ' ' and <= '~' and not '\\' || (Rune.IsValid(letter) && Rune.IsLetterOrDigit(new Rune(letter)))
            ? char.ConvertFromUtf32(letter)
            : $"\\u{{{letter:x}}}";

    // An SMT-LIB name may hold a line break.
    private static string Printable(string name) =>
        name.Any(char.IsControl) ? string.Concat(CodePoints.Of(name).Select(Escape)) : name;

    private void NameSharedRules(Model model)
    {
        var longValues = model.AllWords().Where(word => word.Length > ShortWidth).ToList();
        var rules = Word.BottomUp(longValues).ToList();
        var shared = Word.SharedRules(longValues, rules);
        var widthOf = Word.RuleMap<long>();
        int number = 0;
        foreach (var rule in rules)
        {
            // A decimal digit holds a little over three bits.
            long width = rule.First is null ? rule.Literal.Length
                : rule.Second is null ? widthOf[rule.First] + MarkWidth + (rule.Exponent.GetBitLength() / 3)
                : widthOf[rule.First] + widthOf[rule.Second];
            widthOf[rule] = width;
            if (width > ShortWidth && shared.Contains(rule))
            {
                do
                {
                    nameOf[rule] = $"R{++number}";
                }
                while (model.Words.ContainsKey(nameOf[rule]) || model.Integers.ContainsKey(nameOf[rule]));
                namedRules.Add(rule);
                widthOf[rule] = MarkWidth;
            }
        }
    }

    private void WriteTable(FunctionTable table)
    {
        string name = Printable(table.Function.Name);
        foreach (var (arguments, value) in table.Entries)
        {
            foreach (var (index, argument) in arguments.Index())
            {
                WriteValue(index == 0 ? $"{name}(" : ", ", argument);
            }

            WriteValue(") = ", value);
            output.Write('\n');
        }

        if (!table.Function.IsDivision)
        {
            string anyArguments = string.Join(", ", table.Function.Parameters.Select(_ => "_"));
            WriteValue($"{name}({anyArguments}) = ", FunctionTable.ValueWithoutEntry(table.Function, []));
            output.Write('\n');
        }
    }

    private void WriteValue(string before, object value)
    {
        output.Write(before);
        needsSpace = false;
        if (value is Word word && word.Length > ShortWidth)
        {
            WriteParts(word, defined: null);
            return;
        }

        output.Write(value switch
        {
            Word brief => Constant([.. brief.Letters()]),
            BigInteger number => number.InDecimal(),
            _ => value is true ? "true" : "false",
        });
    }

    private void WriteLine(string name, Word word, bool isDefinition)
    {
        output.Write($"{Printable(name)} = ");
        if (word.Length <= ShortWidth)
        {
            output.Write($"{Constant([.. word.Letters()])}\n");
            return;
        }

        needsSpace = false;
        WriteParts(word, defined: isDefinition ? word : null);
        output.Write(showsLengths ? $"  # length {word.Length.InDecimal()}\n" : "\n");
    }

    private void WriteParts(Word word, Word? defined)
    {
        var pending = new Stack<(Word Rule, bool Closes)>([(word, false)]);
        while (pending.TryPop(out var top))
        {
            var rule = top.Rule;
            if (top.Closes)
            {
                WriteLetters();
                output.Write($"{(NeedsBrackets(rule) ? ")" : "")}^{rule.Exponent.InDecimal()}");
            }
            else if (!ReferenceEquals(rule, defined) && nameOf.TryGetValue(rule, out string? name))
            {
                WriteLetters();
                WriteToken(name);
            }
            else if (rule.IsLiteral)
            {
                unwrittenLetters.AddRange(rule.Literal.Span);
            }
            else if (rule.Second is { } second)
            {
                pending.Push((second, false));
                pending.Push((rule.First!, false));
            }
            else
            {
                WriteLetters();
                if (NeedsBrackets(rule))
                {
                    WriteToken("(");
                    needsSpace = false;
                }

                pending.Push((rule, true));
                pending.Push((rule.First!, false));
            }
        }

        WriteLetters();
    }

    private bool NeedsBrackets(Word block) => block.First!.Length > BigInteger.One && !nameOf.ContainsKey(block.First);

    private void WriteLetters()
    {
        if (unwrittenLetters.Count > 0)
        {
            WriteToken(Constant(unwrittenLetters));
            unwrittenLetters.Clear();
        }
    }

    private void WriteToken(string token)
    {
        output.Write(needsSpace ? " " : "");
        output.Write(token);
        needsSpace = true;
    }
}
