using System.Numerics;
using WordEq.Problems;

namespace WordEq.Checking;

// An exists is true if the model has a witness that meets its body. That it is false rests on the solver, as any unsat does. Otherwise
// it is open, and so is every node whose value might depend on it.
internal sealed partial class Evaluator
{
    private static readonly object Open = new();

    // The languages among the free variables of the body that is evaluated.
    private readonly Dictionary<string, (object Key, object Expression)> languages = [];

    /// <summary>A bool, a BigInteger, a Word or a RegularExpression.</summary>
    public object Value(FormulaNode root) => ValueOrOpen(root) is var value && value != Open ? value : throw NoValue(Operator.Exists);

    private static object WithOpenArguments(Operator applied, object[] arguments) => (applied, arguments) switch
    {
        (Operator.And, _) when arguments.Contains(false) => false,
        (Operator.Or, _) when arguments.Contains(true) => true,
        (Operator.Implies, _) when arguments.SkipLast(1).Contains(false) || arguments[^1] is true => true,
        (Operator.If, [bool condition, var then, var otherwise]) => condition ? then : otherwise,
        _ => Open,
    };

    private object KeyOf(Language language) => language.VariableName is { } name ? languages[name].Key : language.Key ?? Open;

    private object Exists(QuantifiedBody body, FormulaNode[] nodes, object[] arguments)
    {
        var point = new Point([.. nodes.Zip(arguments, (node, value) => node is Language language ? KeyOf(language) : value)]);
        if (!model.Witnesses.TryGetValue((body, point), out var witness))
        {
            return Open;
        }

        if (witness is null)
        {
            return false;
        }

        var named = body.Free.Zip(arguments).Concat(body.Bound.Zip(witness.Values));
        var inside = model.WithValues(Values<Word>(), Values<BigInteger>(), Values<bool>());
        var evaluator = new Evaluator(inside, budget) { Matcher = Matcher };
        foreach (var (index, expression) in arguments.Index().Where(each => each.Item is RegularExpression))
        {
            evaluator.languages[body.Free[index].Name] = (point.Values[index], expression);
        }

        return evaluator.ValueOrOpen(body.Formula) is true ? true : Open;

        IEnumerable<KeyValuePair<string, T>> Values<T>() =>
            named.Where(each => each.Second is T).Select(each => KeyValuePair.Create(each.First.Name, (T)each.Second));
    }
}
