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

    // Nor can the key of a further meaning of a name.
    private const char OverloadMark = '|';

    private readonly NodePool pool = new();
    private readonly OrderedDictionary<string, Definition> symbols = [];
    private readonly Dictionary<string, Definition[]> retired = [];

    // Names whose declaration other solvers may have accepted.
    private readonly HashSet<string> refused = [];

    // Whether any name has ever had a second meaning.
    private bool hasOverloads;

    private enum Role
    {
        Defined,
        Declared,
        Label,
        Endless,
    }

    public Budget Budget { get; set; } = budget;

    /// <summary>Other limits for the arithmetic that reading a term takes.</summary>
    public Budget? BudgetForNumbers { get; set; }

    public int Count => symbols.Count;

    /// <summary>The declared constants, which are the variables of the formulas.</summary>
    public IEnumerable<(string Name, Sort Sort)> Constants =>
        symbols.Where(each => each.Value.IsConstant).Select(each => (each.Key, each.Value.Body!.Sort));

    public IEnumerable<DeclaredFunction> Functions => symbols.Values
        .Where(each => each is { Role: Role.Declared, Body.Operator: Operator.Call })
        .Select(each => (DeclaredFunction)each.Body!.Arguments[0]);

    /// <summary>The formulas that :named has given a name.</summary>
    public IEnumerable<(string Name, FormulaNode Formula)> Labels =>
        symbols.Where(each => each.Value is { Role: Role.Label, Body.Sort: Sort.Truth }).Select(each => (each.Key, each.Value.Body!));

    /// <summary>Why no model can be trusted: a recursion without an end may be a contradiction by itself.</summary>
    public string? Doubt => symbols.Values.FirstOrDefault(each => each.Role == Role.Endless)?.Obstacle!.Message;

    /// <summary>Those of the <see cref="Constants"/> of one sort.</summary>
    public List<string> NamesOf(Sort sort)
    {
        var names = new List<string>();
        foreach (var (name, definition) in symbols)
        {
            if (definition.IsConstant && definition.Result == sort)
            {
                names.Add(name);
            }
        }

        return names;
    }

    /// <summary>Forgets all but the first so many names.</summary>
    public void Truncate(int count)
    {
        while (symbols.Count > count)
        {
            symbols.RemoveAt(symbols.Count - 1);
        }
    }

    /// <summary>Frees all names. One returns if it is used and not declared anew: clients of z3 count on that.</summary>
    public void Retire()
    {
        foreach (string name in symbols.Where(each => each.Value.Role != Role.Label).Select(each => Spelling(each.Key)).Distinct())
        {
            retired[name] = Meanings(name);
        }

        symbols.Clear();
    }

    /// <summary>The name as it was written. The variable of a name's second meaning has a number after it.</summary>
    public static string Spelling(string key) => key.LastIndexOf(OverloadMark) is > 0 and int mark ? key[..mark] : key;

    /// <summary>Carries out a command that declares or defines.</summary>
    /// <returns>False for any other command.</returns>
    public bool Execute(SExpression command)
    {
        try
        {
            return CarryOut(command);
        }
        catch (InputException error) when (error.IsInDoubt)
        {
            refused.Add(command.Items[1].Text);
            throw;
        }
    }

    private bool CarryOut(SExpression command)
    {
        obstacle = null;
        switch (command.Head, command.Items)
        {
            case ("declare-const", [_, var name, var sort]):
                Declare(name, [], sort);
                break;
            case ("declare-fun", [_, var name, var parameters, var sort]):
                Declare(name, parameters.List, sort);
                break;
            case ("define-const", [_, var name, var sort, var body]):
                Define(name, [], sort, body);
                break;
            case ("define-fun", [_, var name, var parameters, var sort, var body]):
                Define(name, parameters.List, sort, body);
                break;
            case ("define-sort", [_, var name, var parameters, var sort]):
                DefineSort(name, parameters.List, sort);
                break;
            case ("declare-sort", [_, _] or [_, _, { Kind: SExpressionKind.Numeral }]):
                obstacle = command.Unsupported("declare-sort");
                AddSort(command.Items[1], null);
                break;
            case ("define-fun-rec", [_, var name, { Kind: SExpressionKind.List } parameters, var sort, var body]):
                if (SymbolsIn(body).Contains(name.Symbol))
                {
                    DefineRecursively(command, [(name, parameters, body)]);
                }
                else
                {
                    Define(name, parameters.List, sort, body);
                }

                break;
            case ("define-funs-rec", [_, var functions, var bodies]) when functions.List.Count == bodies.List.Count:
                DefineRecursively(command, [.. functions.List.Zip(bodies.List, (head, body) => (NameOf(head), ParametersOf(head), body))]);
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

    private static SExpression ParametersOf(SExpression head) => head.Items is [_, var parameters, ..] ? parameters : head;

    private static string KeyOf(string name, int meaning) => meaning == 0 ? name : $"{name}{OverloadMark}{meaning + 1}";

    private static Sort? SortOf(Parameter parameter) => parameter.Variable?.Sort;

    private static IEnumerable<string> SymbolsIn(SExpression term) =>
        PartsOf(term).Where(part => part.Kind == SExpressionKind.Symbol).Select(part => part.Text);

    private static bool CallsItselfUnchanged((SExpression Name, SExpression Parameters, SExpression Body) function)
    {
        string[] call = [function.Name.Text, .. function.Parameters.Items.Select(parameter => NameOf(parameter).Text)];
        return call is [var constant]
            ? SymbolsIn(function.Body).Contains(constant)
            : PartsOf(function.Body).Any(part => part.Items.Select(item => item.Text).SequenceEqual(call));
    }

    private static IEnumerable<SExpression> PartsOf(SExpression term)
    {
        for (var pending = new Stack<SExpression>([term]); pending.TryPop(out var part);)
        {
            part.Items.ForEach(pending.Push);
            yield return part;
        }
    }

    private FormulaNode Variable(string name, Sort sort) => pool.Share(NodeFactory.Variable(name, sort));

    private void Declare(SExpression name, List<SExpression> sorts, SExpression sort)
    {
        Parameter[] parameters = sorts is [] ? [] : [.. sorts.Select((each, index) => ParameterOf($"{index}", SortOf(each)))];
        var result = SortOf(sort);
        string key = NewKey(name, result, parameters);
        if (sorts is not [] && parameters.Select(SortOf).Append(result).Contains(Sort.Language))
        {
            Beyond(name.Unsupported("a declared function on regular expressions"));
        }

        var body = obstacle is not null ? null : sorts is [] ? Variable(key, result!.Value) : Call(name.Symbol, parameters, result!.Value);
        Add(key, Role.Declared, result, body, parameters);
    }

    private FormulaNode Call(string name, Parameter[] parameters, Sort result)
    {
        FormulaNode[] variables = [.. parameters.Select(each => each.Variable!)];
        var function = new DeclaredFunction(name, variables.Select(each => each.Sort), result);
        return pool.Apply(Operator.Call, [pool.Share(function), .. variables]);
    }

    private void Define(SExpression name, List<SExpression> parameters, SExpression sort, SExpression body)
    {
        CheckBindings(parameters, "a name and a sort");
        Parameter[] variables = [.. parameters.Select(each => ParameterOf(each.Items[0].Symbol, SortOf(each.Items[1])))];
        var result = SortOf(sort);
        var value = Walk(body, result, variables);
        Add(NewKey(name, result, variables), Role.Defined, result, obstacle is null ? value : null, variables);
    }

    /// <summary>As z3 does, this takes it on trust that a recursion ends, unless it has no base case or changes no argument.</summary>
    private void DefineRecursively(SExpression command, List<(SExpression Name, SExpression Parameters, SExpression Body)> functions)
    {
        var names = functions.ConvertAll(function => function.Name);
        var used = functions.SelectMany(function => SymbolsIn(function.Body)).ToHashSet();
        bool hasNoBaseCase = used.Overlaps(names.Select(name => name.Symbol)) && !used.Overlaps(["ite", "if", "match", "and", "or", "=>"]);
        bool isEndless = hasNoBaseCase || functions.Exists(CallsItselfUnchanged);
        obstacle = command.Unsupported(command.Head!);
        names.ForEach(name => Add(NewKey(name, null, [], mayOverload: false), isEndless ? Role.Endless : Role.Defined, null, null));
        obstacle = isEndless ? obstacle : null;
    }

    private Parameter ParameterOf(string name, Sort? sort) => new(name, sort is { } known ? Variable(ParameterMark + name, known) : null);

    /// <summary>A name may be given again for other sorts, and a constant may have the name of a function of the theories.</summary>
    /// <returns>The key for this meaning.</returns>
    private string NewKey(SExpression name, Sort? result, Parameter[] parameters, bool mayOverload = true)
    {
        var earlier = Meanings(name.Symbol);

        // The case functions are not in the standard, so a script may have its own. The key of a second "" would be a parameter's.
        bool isTaken = Vocabulary.Function(name.Symbol) is { Operator: not (Operator.ToLower or Operator.ToUpper) } builtIn
            && (builtIn.Parameters is [] || parameters is not []);
        mayOverload &= name.Symbol != "";
        hasOverloads |= earlier is not [];
        return isTaken || Array.Exists(earlier, each => !mayOverload || (each.Result == result && each.Takes(parameters.Select(SortOf))))
            ? throw name.Error($"'{name.Text}' is already declared")
            : KeyOf(name.Symbol, earlier.Length);
    }

    private void Add(string key, Role role, Sort? result, FormulaNode? body, params Parameter[] parameters) =>
        symbols[key] = new(role, body, parameters, body is null ? obstacle : null) { Result = result };

    private Definition[] Meanings(string name)
    {
        Definition[] meanings = [];
        while ((meanings is [] || hasOverloads) && symbols.TryGetValue(KeyOf(name, meanings.Length), out var meaning))
        {
            meanings = [.. meanings, meaning];
        }

        return meanings;
    }

    private Definition[] Find(string name)
    {
        if (retired.TryGetValue(name, out var meanings) && !symbols.ContainsKey(name) && Array.TrueForAll(meanings, CanReturn))
        {
            foreach (var (index, meaning) in meanings.Index())
            {
                symbols[KeyOf(name, index)] = meaning;
            }
        }

        return Meanings(name);
    }

    /// <summary>A definition brings back the constants that it speaks of, which must not have been declared otherwise since.</summary>
    private bool CanReturn(Definition retiree) => retiree is not { Role: Role.Defined, Body: { } body }
        || FormulaNode.VariablesOf([body]).Where(each => !IsParameter(each.Name)).All(each => IsDeclared(each.Name, each.Sort));

    private bool IsDeclared(string key, Sort sort) =>
        Find(Spelling(key)) is not [] && symbols.GetValueOrDefault(key) is { Role: Role.Declared, Parameters: [] } found
        && found.Result == sort;

    /// <summary>Has a body, or else the obstacle that puts it beyond us. A sort with parameters has a template instead.</summary>
    private sealed record Definition(Role Role, FormulaNode? Body, Parameter[] Parameters, InputException? Obstacle)
    {
        public Sort? Result { get; init; }

        public SExpression? Template { get; init; }

        public bool IsConstant => this is { Role: Role.Declared, Body: not null, Parameters: [] };

        public bool Takes(IEnumerable<Sort?> sorts) => Parameters.Select(SortOf).SequenceEqual(sorts);
    }

    /// <summary>A parameter has no variable if its sort is beyond us.</summary>
    private sealed record Parameter(string Name, FormulaNode? Variable);
}
