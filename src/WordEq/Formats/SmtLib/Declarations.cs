using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// The declared and defined symbols and sorts. One that is beyond us is refused but remembered, so that its uses are
/// unsupported too, and not errors.
/// </summary>
internal sealed partial class Declarations(Budget budget)
{
    // Sorts have names of their own, and no symbol holds a bar.
    private const string SortMark = "|";

    // For the same reason a parameter of a defined function cannot be taken for a constant.
    private const string ParameterMark = "|";

    private readonly NodePool pool = new();
    private readonly OrderedDictionary<string, Definition> symbols = [];
    private readonly Dictionary<string, Definition> retired = [];

    private enum Role
    {
        Defined,
        Declared,
        Label,
        Recursive,
    }

    public Budget Budget { get; set; } = budget;

    public int Count => symbols.Count;

    /// <summary>The declared constants, which are the variables of the formulas.</summary>
    public IEnumerable<(string Name, Sort Sort)> Constants =>
        symbols.Where(each => each.Value is { Role: Role.Declared, Body: not null }).Select(each => (each.Key, each.Value.Body!.Sort));

    /// <summary>The formulas that :named has given a name.</summary>
    public IEnumerable<(string Name, FormulaNode Formula)> Labels =>
        symbols.Where(each => each.Value is { Role: Role.Label, Body.Sort: Sort.Truth }).Select(each => (each.Key, each.Value.Body!));

    /// <summary>Why no model can be trusted: a recursive definition may be a contradiction by itself.</summary>
    public string? Doubt => symbols.Values.FirstOrDefault(each => each.Role == Role.Recursive)?.Obstacle!.Message;

    /// <summary>Forgets all but the first so many names.</summary>
    public void Truncate(int count)
    {
        while (symbols.Count > count)
        {
            symbols.RemoveAt(symbols.Count - 1);
        }
    }

    /// <summary>Frees all names. A constant returns if it is used and not declared anew: clients of z3 count on that.</summary>
    public void Retire()
    {
        foreach (var (name, definition) in symbols.Where(each => each.Value.Role == Role.Declared))
        {
            retired[name] = definition;
        }

        symbols.Clear();
    }

    /// <summary>Carries out a command that declares or defines.</summary>
    /// <returns>False for any other command.</returns>
    public bool Execute(SExpression command)
    {
        obstacle = null;
        switch (command.Head, command.Items)
        {
            case ("declare-const", [_, var name, var sort]):
                Declare(name, SortOf(sort));
                break;
            case ("declare-fun", [_, var name, var parameters, var sort]):
                obstacle = parameters.List.Count > 0 ? parameters.Unsupported("a declared function with arguments") : null;
                parameters.List.ForEach(each => SortOf(each));
                Declare(name, SortOf(sort));
                break;
            case ("define-const", [_, var name, var sort, var body]):
                Define(name, [], sort, body);
                break;
            case ("define-fun", [_, var name, var parameters, var sort, var body]):
                Define(name, parameters.List, sort, body);
                break;
            case ("define-sort", [_, var name, var parameters, var sort]):
                obstacle = parameters.List.Count > 0 ? parameters.Unsupported("a sort with parameters") : null;
                AddSort(name, obstacle is null ? SortOf(sort) : null);
                break;
            case ("declare-sort", [_, _] or [_, _, { Kind: SExpressionKind.Numeral }]):
                obstacle = command.Unsupported("declare-sort");
                AddSort(command.Items[1], null);
                break;
            case ("define-fun-rec", [_, var name, { Kind: SExpressionKind.List }, _, _]):
                obstacle = command.Unsupported("define-fun-rec");
                Add(name, Role.Recursive, null);
                break;
            case ("define-funs-rec", [_, var functions, var bodies]) when functions.List.Count == bodies.List.Count:
                obstacle = command.Unsupported("define-funs-rec");
                functions.List.ForEach(function => Add(NameOf(function), Role.Recursive, null));
                break;
            case ("declare-datatype", [_, var name, var constructors]):
                obstacle = command.Unsupported("a datatype");
                AddDatatype(name, constructors);
                break;
            case ("declare-datatypes", [_, var names, var types]):
                obstacle = command.Unsupported("a datatype");
                AddDatatypes(names.List, types.List);
                break;
            case ("declare-const" or "declare-fun" or "define-const" or "define-fun" or "define-sort" or "declare-sort"
                or "define-fun-rec" or "define-funs-rec" or "declare-datatype" or "declare-datatypes", _):
                throw command.Error($"{command.Head} has the wrong number of arguments");
            default:
                return false;
        }

        return obstacle is null ? true : throw obstacle;
    }

    private static SExpression NameOf(SExpression entry) => entry.Items is [var name, ..] ? name : entry;

    private FormulaNode Variable(string name, Sort sort) => pool.Share(NodeFactory.Variable(name, sort));

    private void Declare(SExpression name, Sort? sort) =>
        Add(name, Role.Declared, obstacle is null ? Variable(name.Symbol, sort!.Value) : null);

    private void Define(SExpression name, List<SExpression> parameters, SExpression sort, SExpression body)
    {
        CheckBindings(parameters, "a name and a sort");
        Parameter[] variables = [.. parameters.Select(each => ParameterOf(each.Items[0].Symbol, SortOf(each.Items[1])))];
        var value = Walk(body, SortOf(sort), variables);
        Add(name, Role.Defined, obstacle is null ? value : null, variables);
    }

    private Parameter ParameterOf(string name, Sort? sort) => new(name, sort is { } known ? Variable(ParameterMark + name, known) : null);

    private void AddDatatypes(List<SExpression> names, List<SExpression> types)
    {
        if (names.Count == types.Count && names.TrueForAll(name => name.Kind == SExpressionKind.List))
        {
            foreach (var (name, constructors) in names.Zip(types))
            {
                AddDatatype(NameOf(name), constructors);
            }

            return;
        }

        // Before SMT-LIB 2.6, the name of a type stood in front of its constructors.
        foreach (var type in types)
        {
            AddSort(NameOf(type), null);
            AddConstructors(type.List.Skip(1));
        }
    }

    private void AddDatatype(SExpression name, SExpression constructors)
    {
        AddSort(name, null);
        AddConstructors(constructors is { Head: "par", Items: [_, _, var inner] } ? inner.List : constructors.List);
    }

    /// <summary>Datatypes may share the names of their functions.</summary>
    private void AddConstructors(IEnumerable<SExpression> constructors)
    {
        foreach (var constructor in constructors)
        {
            string name = NameOf(constructor).Symbol;
            foreach (string function in constructor.Items.Skip(1).Select(each => NameOf(each).Symbol).Append(name).Append($"is-{name}"))
            {
                symbols.TryAdd(function, new(Role.Defined, null, [], obstacle));
            }
        }
    }

    /// <returns>Null for a sort that is beyond us.</returns>
    private Sort? SortOf(SExpression sort)
    {
        string name = (sort is { Head: "_", Items: [_, var indexed, ..] } ? indexed : NameOf(sort)).Symbol;
        if (symbols.TryGetValue(SortMark + name, out var alias))
        {
            obstacle ??= alias.Obstacle;
            return alias.Body?.Sort;
        }

        if (sort is { Text: "Bool" or "Int" or "String" or "RegLan" } or { Items: [{ Text: "RegEx" }, { Text: "String" }] })
        {
            return name switch { "Bool" => Sort.Truth, "Int" => Sort.Number, "String" => Sort.Word, _ => Sort.Language };
        }

        Beyond(Vocabulary.IsForeignSort(name) ? sort.Unsupported($"the sort {name}") : throw sort.Error($"unknown sort '{name}'"));
        return null;
    }

    private void AddSort(SExpression name, Sort? meaning)
    {
        var sample = meaning is { } sort ? Variable(name.Symbol, sort) : null;
        if (name.Symbol is "Bool" or "Int" or "String" or "RegLan"
            || !symbols.TryAdd(SortMark + name.Symbol, new(Role.Defined, sample, [], obstacle)))
        {
            throw name.Error($"the sort '{name.Text}' is already declared");
        }
    }

    private void Add(SExpression name, Role role, FormulaNode? body, params Parameter[] parameters)
    {
        var definition = new Definition(role, body, parameters, body is null ? obstacle : null);
        if (Vocabulary.Function(name.Symbol) is not null || !symbols.TryAdd(name.Symbol, definition))
        {
            throw name.Error($"'{name.Text}' is already declared");
        }
    }

    private Definition? Find(string name) =>
        symbols.TryGetValue(name, out var definition) ? definition
        : retired.TryGetValue(name, out definition) ? symbols[name] = definition
        : null;

    /// <summary>Has a body, or else the obstacle that puts it beyond us.</summary>
    private sealed record Definition(Role Role, FormulaNode? Body, Parameter[] Parameters, InputException? Obstacle);

    /// <summary>A parameter has no variable if its sort is beyond us.</summary>
    private sealed record Parameter(string Name, FormulaNode? Variable);
}
