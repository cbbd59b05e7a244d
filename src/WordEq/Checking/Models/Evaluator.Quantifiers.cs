using System.Numerics;
using WordEq.Problems;

namespace WordEq.Checking;

// An exists is true if the model has a witness that meets its body. That it is false rests on the solver, as any unsat does. Otherwise
// it is open, and so is every node whose value might depend on it.
internal sealed partial class Evaluator
{
    private static readonly object Open = new();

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

    private object Exists(QuantifiedBody body, Point arguments)
    {
        if (!model.Witnesses.TryGetValue((body, arguments), out var witness))
        {
            return Open;
        }

        if (witness is null)
        {
            return false;
        }

        var named = body.Free.Zip(arguments.Values).Concat(body.Bound.Zip(witness.Values));
        var inside = model.WithValues(Values<Word>(), Values<BigInteger>(), Values<bool>());
        return new Evaluator(inside, budget).ValueOrOpen(body.Formula) is true ? true : Open;

        IEnumerable<KeyValuePair<string, T>> Values<T>() =>
            named.Where(each => each.Second is T).Select(each => KeyValuePair.Create(each.First.Name, (T)each.Second));
    }
}
