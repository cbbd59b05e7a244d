using System.Globalization;
using System.Runtime.InteropServices;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

// The meaning of terms. Nesting takes no stack. A part that is beyond us has the value null, and the walk goes on, so
// that an error elsewhere in the term is still found.
internal sealed partial class Declarations
{
    private readonly Dictionary<string, Stack<FormulaNode?>> bound = [];

    // The nodes of numerals and of string literals, by their text.
    private readonly Dictionary<string, LinearSum> numbers = [];
    private readonly Dictionary<string, Term> literals = [];

    // The first thing in the current command that is beyond us.
    private InputException? obstacle;

    // How many stand around the current term.
    private int quantifiers;

    private Letters Letters => field ??= new(pool);

    public FormulaNode Elaborate(SExpression term, Sort? sort)
    {
        obstacle = null;
        return Walk(term, sort, []) ?? throw obstacle!;
    }

    private static void CheckBindings(List<SExpression> bindings, string expected)
    {
        var names = new HashSet<string>();
        foreach (var binding in bindings)
        {
            if (!names.Add(binding.Items is [var name, _] ? name.Symbol : throw binding.Error($"expected {expected}")))
            {
                throw name.Error($"'{name.Text}' is bound twice");
            }
        }
    }

    private static void PushAll(Stack<(SExpression, int)> pending, ReadOnlySpan<SExpression> terms)
    {
        for (int i = terms.Length - 1; i >= 0; i--)
        {
            pending.Push((terms[i], 0));
        }
    }

    private static FormulaNode?[] TakeLast(List<FormulaNode?> values, int count)
    {
        FormulaNode?[] taken = [.. CollectionsMarshal.AsSpan(values)[^count..]];
        values.RemoveRange(values.Count - count, count);
        return taken;
    }

    private static FormulaNode? OfSort(FormulaNode? value, Sort? sort, SExpression term) =>
        value is null || sort is null || value.Sort == sort ? value
            : throw term.Error($"expected a term of sort {Signature.NameOf(sort.Value)}, not {Signature.NameOf(value.Sort)}");

    private static bool IsParameter(string name) => name.StartsWith(ParameterMark, StringComparison.Ordinal);

    private static bool IsDigits(ReadOnlySpan<char> text) => text.Length > 0 && !text.ContainsAnyExceptInRange('0', '9');

    private static bool IsOtherConstant(string text) => text switch
    {
        ['#', 'x', _, ..] => text.Skip(2).All(char.IsAsciiHexDigit),
        ['#', 'b', _, ..] => !text.AsSpan(2).ContainsAnyExcept('0', '1'),
        _ => text.Split('.') is [var whole, var fraction] && IsDigits(whole.TrimStart('-')) && (fraction == "" || IsDigits(fraction)),
    };

    private static bool AreAllKnown(FormulaNode?[] values) => Array.TrueForAll(values, value => value is not null);

    private static Definition[] Fitting(Definition[] meanings, FormulaNode[] arguments, Sort? result)
    {
        var fitting = Array.FindAll(meanings, each => each.Takes(arguments.Select(argument => (Sort?)argument.Sort)));
        return fitting.Length > 1 && result is not null ? Array.FindAll(fitting, each => each.Result == result) : fitting;
    }

    private FormulaNode? Beyond(InputException? reason)
    {
        obstacle ??= reason;
        return null;
    }

    private FormulaNode? Walk(SExpression term, Sort? sort, Parameter[] parameters)
    {
        bound.Clear();
        quantifiers = 0;
        foreach (var parameter in parameters)
        {
            Bind(parameter.Name, parameter.Variable);
        }

        var values = new List<FormulaNode?>();
        var pending = new Stack<(SExpression Term, int Stage)>();
        pending.Push((term, 0));
        try
        {
            using var scope = ArithmeticScope.Of(BudgetForNumbers ?? Budget);
            while (pending.TryPop(out var top))
            {
                Budget.Spend(20);
                Step(top.Term, top.Stage, pending, values);
                if (top is ({ Head: "!" }, 1))
                {
                    AddLabels(top.Term, values[^1], parameters);
                }
            }
        }
        catch (LimitReachedException limit)
        {
            return Beyond(new(limit.Message, isUnsupported: true));
        }

        return Letters.Has(values[0]) ? Beyond(term.Unsupported("the sort Unicode")) : OfSort(values[0], sort, term);
    }

    private void Step(SExpression term, int stage, Stack<(SExpression, int)> pending, List<FormulaNode?> values)
    {
        string? head = term.Head;
        if (term.Kind != SExpressionKind.List || head == "_")
        {
            values.Add(Leaf(term));
        }
        else if (term.Items.Count < 2)
        {
            throw term.Error("expected a function and its arguments").InDoubt(Vocabulary.Function(head ?? "") is not null);
        }
        else if (head is "let" or "forall" or "exists" or "lambda")
        {
            StepBinder(term, stage, pending, values);
        }
        else if (head == "as" && IsQualifiedName(term, out var leaf))
        {
            values.Add(leaf);
        }
        else if (head == "match")
        {
            values.Add(Beyond(term.Unsupported("match")));
        }
        else if (stage == 0)
        {
            pending.Push((term, 1));
            PushAll(pending, head is "!" or "as" ? [term.Items[1]] : CollectionsMarshal.AsSpan(term.Items)[1..]);
        }
        else if (head == "as")
        {
            OfSort(values[^1], term.Items is [_, _, var sort] ? SortOf(sort) : throw term.Error("expected (as name sort)"), term);
        }
        else if (head != "!")
        {
            values.Add(Apply(term.Items[0], TakeLast(values, term.Items.Count - 1)));
        }
    }

    private void AddLabels(SExpression annotated, FormulaNode? value, Parameter[] parameters)
    {
        var items = annotated.Items;
        for (int i = 2; i < items.Count; i++)
        {
            var keyword = items[i].Kind == SExpressionKind.Keyword ? items[i] : throw items[i].Error("expected a keyword");
            var argument = i + 1 < items.Count && items[i + 1].Kind != SExpressionKind.Keyword ? items[++i] : null;
            if (keyword.Text != ":named")
            {
                continue;
            }

            bool mayBeOpen = parameters.Length > 0 || quantifiers > 0;
            if (mayBeOpen && value is not null && FormulaNode.VariablesOf([value]).Any(each => IsParameter(each.Name)))
            {
                throw keyword.Error("a named term cannot hold a parameter or a bound variable");
            }

            var name = argument ?? throw keyword.Error(":named takes a symbol");
            Add(NewKey(name, value?.Sort, [], mayOverload: false), Role.Label, value?.Sort, value);
        }
    }

    private void Bind(string name, FormulaNode? value)
    {
        bound.TryAdd(name, []);
        bound[name].Push(value);
    }

    /// <summary>First the bound terms, then the body with all names bound at once, then the names are unbound.</summary>
    private void StepBinder(SExpression binder, int stage, Stack<(SExpression, int)> pending, List<FormulaNode?> values)
    {
        bool isLet = binder.Head == "let";
        var bindings = binder.Items is [_, { Kind: SExpressionKind.List } list, _] ? list.Items
            : throw binder.Error($"expected ({binder.Head} ((name {(isLet ? "term" : "sort")}) ...) term)");
        if (stage == 2)
        {
            bindings.ForEach(binding => bound[binding.Items[0].Symbol].Pop());
            values[^1] = isLet ? values[^1] : Quantify(binder, bindings, values[^1]);
            return;
        }

        pending.Push((binder, stage + 1));
        if (stage == 0)
        {
            CheckBindings(bindings, isLet ? "a name and a term" : "a name and a sort");
            PushAll(pending, isLet ? [.. bindings.Select(binding => binding.Items[1])] : []);
            Beyond(binder.Head == "lambda" ? binder.Unsupported(binder.Head) : null);
            quantifiers += isLet ? 0 : 1;
            return;
        }

        foreach (var (binding, value) in bindings.Zip(isLet ? TakeLast(values, bindings.Count) : bindings.Select(BoundVariable)))
        {
            Bind(binding.Items[0].Symbol, value);
        }

        pending.Push((binder.Items[2], 0));
    }

    /// <summary>It differs from all variables that a <c>let</c> can carry in from outside.</summary>
    private string BoundName(SExpression binding) => $"{ParameterMark}{quantifiers}{ParameterMark}{binding.Items[0].Symbol}";

    private FormulaNode? BoundVariable(SExpression binding) =>
        SortOf(binding.Items[1]) is { } sort ? Variable(BoundName(binding), sort) : null;

    private FormulaNode? Quantify(SExpression binder, List<SExpression> bindings, FormulaNode? body)
    {
        var names = bindings.Select(BoundName).ToHashSet();
        quantifiers--;
        if (binder.Head == "lambda" || OfSort(body, Sort.Truth, binder.Items[2]) is null)
        {
            return null;
        }

        return QuantifiedBody.Bind(names, Signed(body!), pool, Budget) is { } exists ? Signed(exists)
            : Beyond(binder.Unsupported($"{binder.Head} that is nested so deeply, or is over regular expressions,"));

        Constraint Signed(FormulaNode formula) => (Constraint)(binder.Head == "forall" ? pool.Apply(Operator.Not, formula) : formula);
    }

    private FormulaNode? Leaf(SExpression term) => term switch
    {
        { Kind: SExpressionKind.Numeral } => Number(term.Text),
        { Kind: SExpressionKind.String } => literals.GetValueOrDefault(term.Text) ?? (literals[term.Text] = Literal(term)),
        { Kind: SExpressionKind.Symbol } when bound.GetValueOrDefault(term.Text) is { Count: > 0 } values => values.Peek(),
        { Kind: SExpressionKind.Symbol, Text: ['-', .. var digits] } when IsDigits(digits) && Find(term.Text) is []
            => Number(term.Text),
        { Kind: SExpressionKind.OtherNumber } or { Text: ['-', ..], HasBars: false } when IsOtherConstant(term.Text)
            => Beyond(term.Unsupported($"the constant {term.Text}")),
        { Kind: SExpressionKind.Symbol } => Apply(term, []),
        { Items: [_, { Text: "char" }, { Text: ['#', 'x', .. var digits] }] }
            when int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int letter) && (uint)letter <= Term.MaxLetter
            => pool.Share(Term.Constant(letter)),
        { Items: [_, { Text: "Char" }, var code] }
            when int.TryParse(code.Text, CultureInfo.InvariantCulture, out int letter) && (uint)letter <= Term.MaxLetter
            => Letters.Of(letter),
        { Items: [_, var name, _, ..] } when name.Text is "Char" || Vocabulary.IsForeign(name.Text, hasArguments: true)
            => Beyond(term.Unsupported($"the constant {term}")),
        _ => throw term.Error("expected a term").InDoubt(term.Head == "_"),
    };

    /// <summary>A name that its sort explains.</summary>
    private bool IsQualifiedName(SExpression term, out FormulaNode? value)
    {
        value = null;
        if (term is not { Items: [_, { Kind: SExpressionKind.Symbol } name, var sort] }
            || bound.GetValueOrDefault(name.Text) is { Count: > 0 })
        {
            return false;
        }

        value = SortOf(sort) is not { } known ? null : name.Text == "seq.empty" && known == Sort.Word ? pool.Share(Term.Constant([]))
            : Apply(term, []);
        return true;
    }

    private FormulaNode? Apply(SExpression function, FormulaNode?[] given)
    {
        if (function is not { Head: "as", Items: [_, var qualified, var sort] })
        {
            return Apply(function, given, result: null);
        }

        return SortOf(sort) is { } result ? OfSort(Apply(qualified, given, result), result, function) : null;
    }

    private FormulaNode? Apply(SExpression function, FormulaNode?[] given, Sort? result)
    {
        var indices = function is { Head: "_", Items: [_, _, _, ..] } ? function.Items[2..] : null;
        string name = (indices is null ? function : function.Items[1]).Symbol;
        var meanings = indices is null ? Find(name) : [];
        var signature = Vocabulary.Function(Vocabulary.Modern(name));
        if (meanings is [] && indices is null && AreAllKnown(given) && Letters.Apply(name, given!) is { } aboutLetters)
        {
            return aboutLetters;
        }

        if (Letters.AreAmong(given))
        {
            return Beyond(function.Unsupported($"{name} on the sort Unicode"));
        }

        if (meanings is [] && signature is null && !Abbreviations.Has(name))
        {
            return Vocabulary.IsForeign(name, given.Length > 0) ? Beyond(function.Unsupported(name))
                : throw function.Error($"unknown symbol '{name}'")
                    .InDoubt(given.Length > 0 || name.Contains('.') || refused.Contains(name));
        }

        given = indices is null ? given : [.. given, .. indices.Select(Leaf)];
        if (!AreAllKnown(given))
        {
            return null;
        }

        FormulaNode[] arguments = given!;
        bool leavesNoChoice = meanings is [] || (meanings is [{ Parameters: [] }] && arguments is []);
        return (leavesNoChoice ? meanings : Fitting(meanings, arguments, result)) switch
        {
            [{ Body: null } only] => Beyond(only.Obstacle),
            [var only] => Expand(only, arguments),
            [_, _, ..] => throw function.Error($"'{name}' has several sorts; choose one with (as {name} sort)").InDoubt(),
            _ when Array.Find(meanings, each => each.Body is null) is { } foreign => Beyond(foreign.Obstacle),
            _ when signature is not null => ApplyBuiltIn(function, signature, arguments),
            _ when meanings is [var first, ..] && !Abbreviations.Has(name) => throw function.Error(
                $"{name} takes ({string.Join(' ', first.Parameters.Select(each => Signature.NameOf(each.Variable!.Sort)))})"),
            _ => new Abbreviations(pool).Expand(name, arguments) ?? throw function.Error($"wrong arguments for {name}").InDoubt(),
        };
    }

    private LinearSum Number(string digits) =>
        numbers.GetValueOrDefault(digits) ?? (numbers[digits] = pool.Share(LinearSum.Of(DecimalDigits.ParseSigned(digits)!.Value)));

    private Term Literal(SExpression text) => Quoting.Unescape(text.Text) is var letters && letters.Any(letter => letter > Term.MaxLetter)
        ? throw text.Error("letters run up to U+2FFFF")
        : pool.Share(Term.Constant(letters));

    private FormulaNode ApplyBuiltIn(SExpression function, Signature signature, FormulaNode[] arguments)
    {
        arguments = (signature.Operator, arguments) switch
        {
            (Operator.IndexOf, [_, _]) => [.. arguments, Number("0")],

            // It stays a node of its own, since stored proofs count an equation about it apart from one about its argument.
            (Operator.Concat, [_]) => [.. arguments, Term.Empty],
            _ => arguments,
        };
        if (signature.Operator is Operator.Precedes or Operator.PrecedesOrEquals && arguments.Length > 2)
        {
            return ApplyToNeighbours(function, signature, arguments);
        }

        // The peers are lenient about the number of arguments.
        int surplus = arguments.Length - signature.Parameters.Length;
        return signature.FindFault(arguments) is { } fault
            ? throw function.Error(fault).InDoubt(signature.Repeats ? surplus < 0 : surplus > 0)
            : pool.Apply(signature.Operator, arguments);
    }

    private FormulaNode ApplyToNeighbours(SExpression function, Signature signature, FormulaNode[] arguments) =>
        pool.Apply(Operator.And, [.. arguments.Zip(arguments[1..], (left, right) => ApplyBuiltIn(function, signature, [left, right]))]);

    private FormulaNode Expand(Definition definition, FormulaNode[] arguments)
    {
        if (arguments is [])
        {
            return definition.Body!;
        }

        var values = definition.Parameters.Select(each => ParameterMark + each.Name).Zip(arguments).ToDictionary();
        return new VariableSubstitution(values, pool, Budget).ApplyTo(definition.Body!);
    }
}
