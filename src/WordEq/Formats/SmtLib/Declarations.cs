using System.Globalization;
using System.Numerics;
using WordEq.Limits;

namespace WordEq.Formats.SmtLib;

/// <summary>The declared and defined symbols, and the meaning that they give to terms. Nesting takes no stack.</summary>
internal sealed class Declarations(ExpressionFactory factory, Budget budget)
{
    private readonly OrderedDictionary<string, Definition> symbols = [];
    private readonly Dictionary<string, Stack<Expression>> bound = [];

    public IEnumerable<Expression> Constants => symbols.Values.Where(each => each.IsDeclared).Select(each => each.Body);

    /// <summary>Carries out declare-const, declare-fun, define-const or define-fun.</summary>
    /// <returns>False for any other command.</returns>
    public bool Execute(SExpression command)
    {
        switch (command.Head, command.Items)
        {
            case ("declare-const", [_, var name, var sort]):
                Add(name, new([], ExpressionFactory.Variable(name.Symbol, SortOf(sort), name), IsDeclared: true));
                return true;
            case ("declare-fun", [_, var name, var parameters, var sort]):
                Add(name, parameters.List.Count > 0 ? throw parameters.Unsupported("a declared function with arguments")
                    : new([], ExpressionFactory.Variable(name.Symbol, SortOf(sort), name), IsDeclared: true));
                return true;
            case ("define-const", [_, var name, var sort, var body]):
                Add(name, new([], Elaborate(body, SortOf(sort))));
                return true;
            case ("define-fun", [_, var name, var parameters, var sort, var body]):
                Expression[] variables = [.. parameters.List.Select(each => each.List is [var parameter, var parameterSort]
                    ? ExpressionFactory.Variable(parameter.Symbol, SortOf(parameterSort), parameter)
                    : throw each.Error("expected a name and a sort"))];
                Add(name, new(variables, Elaborate(body, SortOf(sort), variables)));
                return true;
            case ("declare-const" or "declare-fun" or "define-const" or "define-fun", _):
                throw command.Error($"{command.Head} has the wrong number of arguments");
            default:
                return false;
        }
    }

    public Expression Elaborate(SExpression term, Sort? sort, params Expression[] parameters)
    {
        bound.Clear();
        Array.ForEach(parameters, parameter => Bind(parameter.Name, parameter));
        var values = new List<Expression>();
        var pending = new Stack<(SExpression Term, int Stage)>([(term, 0)]);
        while (pending.TryPop(out var top))
        {
            budget.Spend(20);
            var (next, stage) = top;
            if (next.Kind != SExpressionKind.List || next.Head == "_")
            {
                values.Add(Leaf(next));
            }
            else if (next.Head == "let")
            {
                StepLet(next, stage, pending, values);
            }
            else if (next.Head is "forall" or "exists" or "match" or "lambda")
            {
                throw next.Unsupported(next.Head);
            }
            else if (next.Items.Count < 2)
            {
                throw next.Error("expected a function and its arguments");
            }
            else if (next.Head is "!" or "as")
            {
                pending.Push((next.Items[1], 0));
            }
            else if (stage == 0)
            {
                pending.Push((next, 1));
                PushAll(pending, next.Items.Skip(1));
            }
            else
            {
                values.Add(Apply(next.Items[0], TakeLast(values, next.Items.Count - 1)));
            }
        }

        return sort is null || values[0].Sort == sort ? values[0]
            : throw term.Error($"expected a term of sort {sort}, not {values[0].Sort}");
    }

    private static Sort SortOf(SExpression sort) => (sort.Text, sort.Items) switch
    {
        ("Bool", _) => Sort.Bool,
        ("Int", _) => Sort.Int,
        ("String", _) => Sort.String,
        ("RegLan", _) or (_, [{ Text: "RegEx" }, { Text: "String" }]) => Sort.RegLan,
        _ => throw sort.Unsupported($"the sort {(sort.Items is [_, ..] ? sort.Items.Find(item => item.Text != "_")?.Text : sort.Text)}"),
    };

    private static void PushAll(Stack<(SExpression, int)> pending, IEnumerable<SExpression> terms)
    {
        foreach (var term in terms.Reverse())
        {
            pending.Push((term, 0));
        }
    }

    private static Expression[] TakeLast(List<Expression> values, int count)
    {
        Expression[] taken = [.. values[^count..]];
        values.RemoveRange(values.Count - count, count);
        return taken;
    }

    private void Add(SExpression name, Definition definition)
    {
        if (Signatures.Of(name.Symbol) is not null || !symbols.TryAdd(name.Symbol, definition))
        {
            throw name.Error($"'{name.Text}' is already declared");
        }
    }

    private void Bind(string name, Expression value)
    {
        bound.TryAdd(name, []);
        bound[name].Push(value);
    }

    /// <summary>First the bound terms, then the body with all names bound at once, then the names are unbound.</summary>
    private void StepLet(SExpression let, int stage, Stack<(SExpression, int)> pending, List<Expression> values)
    {
        var bindings = let.Items is [_, { Kind: SExpressionKind.List } list, _] && list.Items.TrueForAll(each => each.Items.Count == 2)
            ? list.Items
            : throw let.Error("expected (let ((name term) …) term)");
        if (stage == 2)
        {
            bindings.ForEach(binding => bound[binding.Items[0].Symbol].Pop());
            return;
        }

        pending.Push((let, stage + 1));
        if (stage == 0)
        {
            PushAll(pending, bindings.Select(binding => binding.Items[1]));
            return;
        }

        foreach (var (binding, value) in bindings.Zip(TakeLast(values, bindings.Count)))
        {
            Bind(binding.Items[0].Symbol, value);
        }

        pending.Push((let.Items[2], 0));
    }

    private Expression Leaf(SExpression term) => term switch
    {
        { Kind: SExpressionKind.Numeral } => factory.Number(BigInteger.Parse(term.Text, CultureInfo.InvariantCulture), term),
        { Kind: SExpressionKind.String } => Quoting.Unescape(term.Text) is var letters && letters.Any(letter => letter > Term.MaxLetter)
            ? throw term.Error("letters run up to U+2FFFF")
            : factory.Text(letters, term),
        { Kind: SExpressionKind.Symbol } => bound.GetValueOrDefault(term.Text) is { Count: > 0 } values ? values.Peek()
            : term.Text is ['-', _, ..] && !symbols.ContainsKey(term.Text) && !term.Text.AsSpan(1).ContainsAnyExceptInRange('0', '9')
                ? factory.Number(BigInteger.Parse(term.Text, CultureInfo.InvariantCulture), term)
            : Apply(term, []),
        { Items: [_, { Text: "char" }, { Text: ['#', 'x', .. var digits] }] }
            when int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int letter) && (uint)letter <= Term.MaxLetter
            => factory.Text([letter], term),
        { Kind: SExpressionKind.OtherNumber } => throw term.Unsupported($"the constant {term.Text}"),
        _ => throw term.Error("expected a term"),
    };

    private Expression Apply(SExpression function, Expression[] arguments)
    {
        if (function is { Head: "_", Items: [_, var indexed, .. var indices] })
        {
            return factory.Apply(indexed.Symbol, function, [.. arguments, .. indices.Select(Leaf)]);
        }

        if (!symbols.TryGetValue(function.Symbol, out var definition))
        {
            string name = Signatures.Modern(function.Symbol);
            return factory.Apply(
                name, function, name == "str.indexof" && arguments.Length == 2 ? [.. arguments, factory.Number(0, function)] : arguments);
        }

        if (!definition.Parameters.Select(each => each.Sort).SequenceEqual(arguments.Select(each => each.Sort)))
        {
            throw function.Error($"{function.Text} takes ({string.Join(' ', definition.Parameters.Select(each => each.Sort))})");
        }

        var replaced = definition.Parameters.Zip(arguments).ToDictionary();
        foreach (var part in arguments.Length == 0 ? [] : definition.Body.BottomUp(replaced.ContainsKey))
        {
            budget.Spend(20);
            replaced[part] = part.Arguments.Length == 0 ? part
                : factory.Apply(part.Operator, part.Source, Array.ConvertAll(part.Arguments, each => replaced[each]));
        }

        return replaced.GetValueOrDefault(definition.Body, definition.Body);
    }

    private sealed record Definition(Expression[] Parameters, Expression Body, bool IsDeclared = false);
}
