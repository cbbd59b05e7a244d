using System.Numerics;
using WordEq.Problems;

namespace WordEq;

/// <summary>
/// The values of a function in a model. Arguments and values are of type <see cref="Word"/>, <see cref="BigInteger"/> or
/// <see cref="bool"/>. Where the table has no entry, the value is the empty word, zero or false. The tables named <c>div</c> and
/// <c>mod</c> are about division by zero; without an entry, the remainder is the dividend.
/// </summary>
public sealed class FunctionTable
{
    private readonly OrderedDictionary<Point, object> values = [];

    /// <summary>A table with these entries.</summary>
    /// <exception cref="ArgumentException">An entry does not have the function's sorts, or has the arguments of another.</exception>
    public FunctionTable(DeclaredFunction function, IEnumerable<(IReadOnlyList<object> Arguments, object Value)> entries)
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(entries);
        Function = function;
        foreach (var (arguments, value) in entries)
        {
            if (SortOf(value) != function.Sort || !values.TryAdd(PointOf(arguments), value))
            {
                throw new ArgumentException($"{function.Name} must have one value of its sort for the same arguments.", nameof(entries));
            }
        }
    }

    /// <summary>The function.</summary>
    public DeclaredFunction Function { get; }

    /// <summary>The entries, in the order in which they were given.</summary>
    public IEnumerable<(IReadOnlyList<object> Arguments, object Value)> Entries =>
        values.Select(each => ((IReadOnlyList<object>)each.Key.Values.AsReadOnly(), each.Value));

    /// <summary>The value for these arguments.</summary>
    /// <exception cref="ArgumentException">They do not have the function's sorts.</exception>
    public object ValueAt(params IReadOnlyList<object> arguments) =>
        values.GetValueOrDefault(PointOf(arguments)) ?? ValueWithoutEntry(Function, arguments);

    internal static object ValueWithoutEntry(DeclaredFunction function, IReadOnlyList<object> arguments) =>
        function == DeclaredFunction.RemainderByZero ? arguments[0]
            : function.Sort switch { Sort.Word => Word.Empty, Sort.Number => BigInteger.Zero, _ => false };

    internal static Sort? SortOf(object value) =>
        value switch { Word => Sort.Word, BigInteger => Sort.Number, bool => Sort.Truth, _ => null };

    /// <summary>One table for each function. Of two entries for the same arguments the first counts.</summary>
    internal static List<FunctionTable> Collect(
        IEnumerable<(DeclaredFunction Function, IReadOnlyList<object> Arguments, object Value)> all) =>
    [
        .. all.GroupBy(each => each.Function.Identity).Select(entries => new FunctionTable(
            entries.First().Function,
            entries.DistinctBy(each => new Point([.. each.Arguments])).Select(each => (each.Arguments, each.Value)))),
    ];

    private Point PointOf(IReadOnlyList<object> arguments) =>
        arguments.Select(SortOf).SequenceEqual(Function.Parameters.Select(sort => (Sort?)sort)) ? new([.. arguments])
            : throw new ArgumentException($"{Function.Name} takes ({string.Join(", ", Function.Parameters)}).", nameof(arguments));
}
