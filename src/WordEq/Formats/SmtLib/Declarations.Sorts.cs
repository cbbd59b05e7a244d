namespace WordEq.Formats;

// Sorts, and the datatypes that are only remembered.
internal sealed partial class Declarations
{
    // Sorts are resolved on the stack.
    private const int MaxSortDepth = 100;

    /// <summary>Letters have no sort of their own here, but a sequence of them is a string.</summary>
    private sealed record ResolvedSort(Sort? Sort, InputException? Obstacle = null, bool IsLetter = false);

    /// <returns>Null for a sort that is beyond us.</returns>
    private Sort? SortOf(SExpression sort)
    {
        var resolved = Resolve(sort, [], depth: 0);
        Beyond(resolved.Obstacle);
        return resolved.Sort;
    }

    private ResolvedSort Resolve(SExpression sort, Dictionary<string, ResolvedSort> parameters, int depth)
    {
        string name = (sort is { Head: "_", Items: [_, var indexed, ..] } ? indexed : NameOf(sort)).Symbol;
        if (depth > MaxSortDepth)
        {
            return new(null, sort.Unsupported("a sort that is nested so deeply"));
        }

        if (parameters.TryGetValue(name, out var given))
        {
            return given;
        }

        if (Find(SortMark + name) is [var alias, ..])
        {
            if (alias.Template is null)
            {
                return new(null, alias.Obstacle);
            }

            var arguments = sort.Items.Skip(1).Select(Inner).ToList();
            return arguments.Count == alias.Parameters.Length
                ? Resolve(alias.Template, alias.Parameters.Select(each => each.Name).Zip(arguments).ToDictionary(), depth + 1)
                : throw sort.Error($"the sort {name} takes {alias.Parameters.Length} argument(s)");
        }

        return (name, sort.Items) switch
        {
            ("Bool", []) => new(Sort.Truth),
            ("Int", []) => new(Sort.Number),
            ("String", []) => new(Sort.Word),
            ("RegLan", []) => new(Sort.Language),
            ("Seq", [_, var element]) when Inner(element).IsLetter => new(Sort.Word),
            ("RegEx", [_, var words]) when Inner(words).Sort == Sort.Word => new(Sort.Language),
            _ when Vocabulary.IsForeignSort(name) => new(null, sort.Unsupported($"the sort {name}"), IsLetter: name == "Unicode"),
            _ => throw sort.Error($"unknown sort '{name}'").InDoubt(),
        };

        ResolvedSort Inner(SExpression argument) => Resolve(argument, parameters, depth + 1);
    }

    private void DefineSort(SExpression name, List<SExpression> parameters, SExpression template)
    {
        var unknown = parameters.DistinctBy(each => each.Symbol).ToDictionary(each => each.Symbol, _ => new ResolvedSort(null));
        if (unknown.Count < parameters.Count)
        {
            throw name.Error($"'{name.Text}' has a parameter twice");
        }

        // An error is reported here, and not at each use.
        Resolve(template, unknown, depth: 0);
        AddSort(name, template, [.. parameters.Select(each => new Parameter(each.Symbol, null))]);
    }

    private void AddSort(SExpression name, SExpression? template, params Parameter[] parameters)
    {
        if (name.Symbol is "Bool" or "Int" or "String" or "RegLan"
            || !symbols.TryAdd(SortMark + name.Symbol, new(Role.Defined, null, parameters, obstacle) { Template = template }))
        {
            throw name.Error($"the sort '{name.Text}' is already declared");
        }
    }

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
}
