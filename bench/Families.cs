using System.CommandLine;

namespace WordEq.Bench;

/// <summary>Generates the suites that need no corpus.</summary>
internal sealed class Families(DirectoryInfo folder)
{
    private readonly Random random = new(1);

    public static Command Command()
    {
        var target = new Argument<DirectoryInfo>("FOLDER");
        var command = new Command("generate", "Writes generated suites into the folder.") { target };
        command.SetAction(parsed => new Families(parsed.GetValue(target)!).WriteAll());
        return command;
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(1, count).Select(line));

    private void WriteAll()
    {
        List<string> sides = [""];
        for (int i = 0; sides[i].Length < 4; i++)
        {
            sides.AddRange([.. "abXY".Select(symbol => sides[i] + symbol)]);
        }

        foreach (var (index, equation) in sides[1..].SelectMany(left => sides[1..].Select(right => $"{left} = {right}")).Index())
        {
            Write("short", $"{index}", equation);
        }

        for (int index = 0; index < 2000; index++)
        {
            Write("random", $"{index}", $"{Word("abXYZ", random.Next(1, 6))} = {Word("abXYZ", random.Next(1, 6))}");
        }

        foreach (int size in new[] { 100_000, 1_000_000 })
        {
            WriteOneVariable(size);
            WriteScaling(size);
        }

        for (int index = 0; index < 1000; index++)
        {
            Write("constrained", $"{index}", Constrained());
        }

        foreach (int rules in new[] { 100, 1000 })
        {
            WriteGrammars(rules);
        }

        FormulaFamilies.Wide(random).ToList().ForEach(each => Write("wide", each.Name, each.Script, "smt2"));
        FormulaFamilies.Rounds(random).ToList().ForEach(each => Write("rounds", each.Name, each.Script, "smt2"));
    }

    private string Constrained()
    {
        string left = Word("abXXYYZ", random.Next(1, 5)), right = Word("abXXYYZ", random.Next(1, 5));
        string variables = string.Concat((left + right).Where(char.IsUpper).Distinct()), symbols = $"{variables}{variables}ab";
        var (one, other) = (Word(symbols, random.Next(1, 3)), Word(symbols, random.Next(1, 3)));
        if (variables.Length > 1 && random.Next(4) == 0)
        {
            (one, other) = (variables[..2], $"{variables[1]}{variables[0]}");
        }

        return variables is "" || one == other
            ? Constrained()
            : $"{left} = {right}\n{Word(variables, 1)} in /{Expression(random.Next(1, 4))}/\n{one} != {other}";
    }

    private string Expression(int depth) => (depth == 0 ? random.Next(3) : random.Next(3, 10)) switch
    {
        < 3 and int kind => kind == 0 ? Word("ab.", 1) : Word("ab", kind),
        3 or 4 => Expression(depth - 1) + Expression(random.Next(depth)),
        5 => $"({Expression(depth - 1)}|{Expression(random.Next(depth))})",
        6 or 7 => $"({Expression(depth - 1)})*",
        8 => $"({Expression(depth - 1)})+",
        _ => $".*{Expression(depth - 1)}.*",
    };

    private void WriteGrammars(int rules)
    {
        string fibonacci = $"F0 = a\nF1 = ab\n{Lines(rules - 1, i => $"F{i + 1} = F{i} F{i - 1}")}\nF{rules}";
        string thueMorse = $"A0 = a\nB0 = b\n{Lines(rules, i => $"A{i} = A{i - 1} B{i - 1}\nB{i} = B{i - 1} A{i - 1}")}\nA{rules}";
        Write("grammars", $"fibonacci-suffix-{rules}", $"{fibonacci} = P ba");
        Write("grammars", $"fibonacci-factor-{rules}", $"{fibonacci} = P bb Q");
        Write("grammars", $"thue-morse-suffix-{rules}", $"{thueMorse} = P ba");
        Write("grammars", $"thue-morse-factor-{rules}", $"{thueMorse} = P bbb Q");
    }

    private void WriteOneVariable(int size)
    {
        string value = Word("ab", size / 8), rest = Word("ab", size / 8), pattern = Word("aabbX", size / 4);
        string run = new('a', size / 8), agreeing = Repeat("aXb", size / 8), shifted = Repeat("Xab", size / 8);
        Write("one-variable", $"conjugates-{size}", $"{Repeat(value + rest, 2)}X = X{Repeat(rest + value, 2)}");
        Write("one-variable", $"planted-{size}",
            $"X{pattern}abaabba = abaabba{pattern.Replace("X", "abaabba", StringComparison.Ordinal)}X");
        Write("one-variable", $"many-candidates-{size}", $"{agreeing}XXb{run} = {shifted}{run}XbX");
        Write("one-variable", $"late-clash-{size}", $"{agreeing}XXb{run}b = {shifted}{run}XbbX");
    }

    private void WriteScaling(int size)
    {
        string first = Word("abc", size / 8), second = Word("abc", size / 8), third = Word("abc", size / 8);
        Write("scaling", $"constants-pattern-{size}", $"X{second}YX{second} = {first}{second}{third}{first}{second}");
        Write("scaling", $"constants-both-sides-{size}", $"X{second}Y{first}X = {first}{second}Z{third}Y{first}");
        Write("scaling", $"equations-apart-{size / 100}", Lines(size / 100, i => $"X{i} ab Y{i} = Y{i} ba X{i}"));
        Write("scaling", $"equations-chain-{size / 100}", Lines(size / 100, i => $"X{i} {(i % 2 == 0 ? "ab = ba" : "ba = ab")} X{i + 1}"));
        Write("scaling", $"equations-shared-{size / 100}",
            Lines(size / 100, i => Word("abc", 12) is var word ? $"X {word} Y{i} = cab {word} Z {word}" : ""));
    }

    private string Word(string symbols, int length) => new(random.GetItems<char>(symbols, length));

    private void Write(string suite, string name, string text, string extension = "txt") =>
        File.WriteAllText(Path.Join(folder.CreateSubdirectory(suite).FullName, $"{name}.{extension}"), text + "\n");
}
