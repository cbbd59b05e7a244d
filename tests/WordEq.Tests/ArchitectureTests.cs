using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests;

/// <summary>Reads what each folder uses from the compiled code, so that no way of naming a type gets past it.</summary>
public sealed class ArchitectureTests
{
    private const BindingFlags Everything =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private static readonly List<string> Order = [.. Regex
        .Matches(File.ReadAllText(Path.Join(Wordeq.Repository, "docs", "architecture.md")), @"(?m)^\| `(\w+)` \|")
        .Select(match => match.Groups[1].Value)];

    private static readonly List<(string Folder, string Text)> Sources = [.. Order.SelectMany(folder => Directory
        .GetFiles(Path.Join(Wordeq.Repository, "src", "WordEq", folder), "*.cs", SearchOption.AllDirectories)
        .Select(file => (folder, File.ReadAllText(file))))];

    [Fact]
    public void TheDocumentedFoldersAreAllThereAre() => Assert.Equal(
        Directory.GetDirectories(Path.Join(Wordeq.Repository, "src", "WordEq")).Select(Path.GetFileName).Except(["bin", "obj"]).Order(),
        Order.Order());

    [Fact]
    public void EachFolderUsesOnlyThoseAboveIt() =>
        Assert.DoesNotContain(Uses(), use => Order.IndexOf(use.Used) > Order.IndexOf(use.User));

    [Fact]
    public void TheCheckerSharesNothingWithTheSolver()
    {
        var uses = Uses();
        string[] trusted = ["Automata", "Checking", "Formats", "Limits", "Problems", "Words"];
        Assert.Contains(uses, use => use is { User: "Pruning", Used: "Arithmetic" });
        Assert.DoesNotContain(uses, use => trusted.Contains(use.User) && !trusted.Contains(use.Used));
    }

    private static List<(string User, string Used, string Where)> Uses()
    {
        var folders = typeof(Problem).Assembly.GetTypes().ToDictionary(type => type, FoldersOf);
        return
        [
            .. from type in folders.Keys
               where folders[type].Length > 0
               from used in type.GetMethods(Everything).Concat<MethodBase>(type.GetConstructors(Everything)).SelectMany(TypesUsedBy)
                   .Distinct()
               where folders.GetValueOrDefault(used) is [_, ..]
               select (folders[type][^1], folders[used][0], $"{type.Name} uses {used.Name}"),
        ];
    }

    /// <summary>The folders that declare the type, in order; a partial type has several.</summary>
    private static string[] FoldersOf(Type type) => type.DeclaringType is { } outer ? FoldersOf(outer)
        : type.Namespace?.Split('.') switch
        {
            ["WordEq", var folder, ..] => [folder],
            ["WordEq"] => [.. Sources
                .Where(source => Regex.IsMatch(source.Text, $@"(?m)^public [\w ]*(class|record|enum|struct) {type.Name}\b"))
                .Select(source => source.Folder)],
            _ => [],
        };

    private static IEnumerable<Type> TypesUsedBy(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < code.Length;)
        {
            var operand = OpCodesByValue[code[at] == 0xFE ? (short)((code[at++] << 8) | code[at++]) : code[at++]].OperandType;
            if (operand is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType or OperandType.InlineTok)
            {
                var member = method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at), method.DeclaringType!.GetGenericArguments(),
                        method.IsGenericMethod ? method.GetGenericArguments() : null)!;
                yield return member as Type ?? member.DeclaringType!;
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}
