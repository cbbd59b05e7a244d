using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace WordEq.Tests.Architecture;

/// <summary>The methods of an assembly, where each was written, and what each uses. No way of naming a type gets past this.</summary>
internal sealed class CompiledCode
{
    private const BindingFlags Everything =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private readonly Assembly assembly;
    private readonly Dictionary<int, string> files = [];

    public CompiledCode(Assembly assembly)
    {
        this.assembly = assembly;
        Methods = [.. assembly.GetTypes().SelectMany(MethodsOf)];
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(Path.ChangeExtension(assembly.Location, "pdb")));
        var reader = symbols.GetMetadataReader();
        foreach (var method in Methods)
        {
            var points = reader.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken)).GetSequencePoints();
            foreach (var point in points.Take(1))
            {
                files[method.MetadataToken] = reader.GetString(reader.GetDocument(point.Document).Name).Replace('\\', '/');
            }
        }
    }

    public List<MethodBase> Methods { get; }

    public static IEnumerable<MethodBase> MethodsOf(Type type) =>
        type.GetMethods(Everything).Concat<MethodBase>(type.GetConstructors(Everything));

    /// <summary>The methods, fields and types that a method's code names.</summary>
    public static IEnumerable<MemberInfo> UsedBy(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < code.Length;)
        {
            var operand = OpCodesByValue[code[at] == 0xFE ? (short)((code[at++] << 8) | code[at++]) : code[at++]].OperandType;
            if (operand is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType or OperandType.InlineTok)
            {
                var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
                yield return method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at), method.DeclaringType!.GetGenericArguments(), methodArguments)!;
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

    public bool Owns(MemberInfo member) => member.Module.Assembly == assembly;

    /// <summary>The declaration, without the generic arguments of a use.</summary>
    public MethodBase Declared(MethodBase method) => assembly.ManifestModule.ResolveMethod(method.MetadataToken)!;

    /// <summary>The file of a method; null if the compiler wrote it, or it has no body.</summary>
    public string? FileOf(MethodBase method) => Owns(method) ? files.GetValueOrDefault(method.MetadataToken) : null;
}
