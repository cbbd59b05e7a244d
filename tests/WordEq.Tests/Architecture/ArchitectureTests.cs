using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Architecture;

/// <summary>Holds the order of the folders that docs/architecture.md lists. "Lower" folders come earlier there.</summary>
public sealed class ArchitectureTests
{
    private static readonly string Library = Path.Join(Wordeq.Repository, "src", "WordEq");
    private static readonly CompiledCode Code = new(typeof(Problem).Assembly);

    private static readonly List<string> Order = [.. Regex
        .Matches(File.ReadAllText(Path.Join(Wordeq.Repository, "docs", "architecture.md")), @"(?m)^\| `(\w+)` \|")
        .Select(match => match.Groups[1].Value)];

    // A partial type belongs to the lowest folder that has a part of it.
    private static readonly ILookup<string, string> FoldersOfTypes = Order
        .SelectMany(folder => Directory.GetFiles(Path.Join(Library, folder), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"(?m)^\w[\w ]* (?:class|record|enum|struct) (\w+)"))
            .Select(match => (Type: match.Groups[1].Value, Folder: folder)))
        .ToLookup(each => each.Type, each => each.Folder);

    // The overrides of each virtual method, and the implementations of each method of an interface.
    private static readonly ILookup<MethodBase, MethodInfo> Implementations = typeof(Problem).Assembly.GetTypes()
        .Where(type => !type.IsInterface)
        .SelectMany(type => type.GetInterfaces().Select(type.GetInterfaceMap))
        .SelectMany(map => map.InterfaceMethods.Zip(map.TargetMethods))
        .Concat(Code.Methods.OfType<MethodInfo>().Where(each => each.IsVirtual).Select(each => (each.GetBaseDefinition(), each)))
        .ToLookup(pair => (MethodBase)pair.Item1, pair => pair.Item2);

    [Fact]
    public void TheDocumentedFoldersAreAllThereAre() =>
        Assert.Equal(Directory.GetDirectories(Library).Select(Path.GetFileName).Except(["bin", "obj"]).Order(), Order.Order());

    [Fact]
    public void NoFolderUsesAHigherOne() => AssertNone(
        from method in Code.Methods
        where Rank(method) >= 0
        from used in CompiledCode.UsedBy(method)
        where Rank(used) > Rank(method)
        select $"{Name(method)} uses {Name(used)}");

    /// <summary>
    /// A function of numbers and words is data, as a comparer is. One that takes or gives a problem, a formula, a state or a
    /// result would let the lower folder drive the higher one.
    /// </summary>
    [Fact]
    public void NoFolderHandsACallbackToALowerOne() => AssertNone(
        from method in Code.Methods
        from callee in CompiledCode.UsedBy(method).OfType<MethodBase>()
        where Rank(callee) >= 0 && Rank(callee) < Rank(method)
        where Code.Declared(callee).GetParameters().Any(parameter => IsCallback(parameter.ParameterType))
        select $"{Name(method)} hands a callback to {Name(callee)}");

    [Theory]
    [InlineData(typeof(Func<Problem, SolveResult>), true)]
    [InlineData(typeof(Action<IEnumerable<Constraint>>), true)]
    [InlineData(typeof((int, Predicate<Kernel.State>)?), true)]
    [InlineData(typeof(Func<int, Word>), false)]
    [InlineData(typeof(List<Problem>), false)]
    public void CallbacksAreToldFromData(Type type, bool isCallback) => Assert.Equal(isCallback, IsCallback(type));

    [Fact]
    public void NoFolderReachesAHigherOneThroughAVirtualCall() => AssertNone(
        from method in Code.Methods
        where Rank(method) >= 0
        from callee in CompiledCode.UsedBy(method).OfType<MethodInfo>().Where(Code.Owns)
        from implementation in Implementations[Code.Declared(callee)]
        where !implementation.IsDefined(typeof(CompilerGeneratedAttribute))
        where CompiledCode.UsedBy(implementation).Any(used => Rank(used) > Rank(method))
        select $"{Name(method)} calls back {Name(implementation)}");

    [Fact]
    public void TheCheckerReachesNoReasoningOfTheSolver()
    {
        var reached = Reached(Code.Methods.Where(method => Code.FileOf(method)?.Contains("/Checking/") == true));
        string[] trusted = ["Limits", "Words", "Problems", "Formats", "Answers", "Checking"];
        string[] solversOwn = ["/Rewriting/", "/LanguageCompiler.cs", "/Recognition.cs", "/Positions.cs"];
        Assert.Contains(reached, method => method.DeclaringType!.Name == "DirectComparison");
        AssertNone(
            from method in reached
            let file = Code.FileOf(method)
            where file is not null && (!trusted.Contains(Order[Rank(method)]) || solversOwn.Any(file.Contains))
            select Name(method));
    }

    /// <summary>The solver has its models checked and shown, and asks where one needs a function. It reasons by itself.</summary>
    [Fact]
    public void TheSolverUsesTheCheckerOnlyToCheck() => AssertNone(
        from method in Code.Methods
        where Rank(method) > Order.IndexOf("Checking") && Outermost(method.DeclaringType!).Name is not ("Refinement" or "Valuation")
        from used in CompiledCode.UsedBy(method)
        where used.DeclaringType is { Namespace: "WordEq.Checking", Name: not "ModelChecker" }
        select $"{Name(method)} uses {Name(used)}");

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));

    private static string Name(MemberInfo member) => $"{member.DeclaringType?.Name}.{member.Name}";

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    /// <summary>The place of a member's folder in the order; -1 if it is not the library's.</summary>
    private static int Rank(MemberInfo member)
    {
        if (member is MethodBase method && Code.FileOf(method) is { } file)
        {
            return Order.IndexOf(file[(file.LastIndexOf("src/WordEq/", StringComparison.Ordinal) + "src/WordEq/".Length)..].Split('/')[0]);
        }

        var type = Outermost(member as Type ?? member.DeclaringType!);
        return !Code.Owns(type) ? -1 : type.Namespace?.Split('.') switch
        {
            ["WordEq", var folder] => Order.IndexOf(folder),
            ["WordEq"] => Order.IndexOf(FoldersOfTypes[type.Name].FirstOrDefault("")),
            _ => -1,
        };
    }

    private static IEnumerable<Type> PartsOf(Type type) => type.HasElementType
        ? PartsOf(type.GetElementType()!)
        : type.GenericTypeArguments.SelectMany(PartsOf).Append(type);

    private static bool IsCallback(Type type) => PartsOf(type)
        .Where(part => part.IsSubclassOf(typeof(Delegate)))
        .Select(function => function.GetMethod("Invoke")!)
        .SelectMany(invoke => invoke.GetParameters().Select(parameter => parameter.ParameterType).Append(invoke.ReturnType))
        .SelectMany(PartsOf)
        .Any(part => !part.IsGenericParameter && Rank(part) >= Order.IndexOf("Problems"));

    /// <summary>All that the methods can call, with the overrides of virtual methods and the bodies of iterators.</summary>
    private static HashSet<MethodBase> Reached(IEnumerable<MethodBase> start)
    {
        var reached = start.ToHashSet();
        for (var pending = new Stack<MethodBase>(reached); pending.TryPop(out var method);)
        {
            var called = CompiledCode.UsedBy(method).OfType<MethodBase>().Where(Code.Owns).Select(Code.Declared);
            var iterator = method.GetCustomAttribute<IteratorStateMachineAttribute>()?.StateMachineType;
            foreach (var next in called.Concat(Implementations[method]).Concat(iterator is null ? [] : CompiledCode.MethodsOf(iterator)))
            {
                if (reached.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        return reached;
    }
}
