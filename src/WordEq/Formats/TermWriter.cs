using System.Numerics;
using System.Text;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>What the writers share: writing a node of any depth, and a sum.</summary>
internal static class TermWriter
{
    // Sharing lets a small problem spell a huge text.
    private const int MaxLength = 200_000_000;

    /// <param name="node">The node.</param>
    /// <param name="text">Receives it.</param>
    /// <param name="pieces">What a node is written as, in order: strings, and nodes to write in turn.</param>
    public static void Write<T>(T node, StringBuilder text, Func<T, IEnumerable<object>> pieces)
        where T : FormulaNode
    {
        var pending = new Stack<IEnumerator<object>>([pieces(node).GetEnumerator()]);
        for (long steps = 0; pending.TryPeek(out var top); steps++)
        {
            if (!top.MoveNext())
            {
                pending.Pop().Dispose();
            }
            else if (top.Current is T part)
            {
                pending.Push(pieces(part).GetEnumerator());
            }
            else
            {
                text.Append((string)top.Current);
            }

            CheckLength(Math.Max(text.Length, steps));
        }
    }

    /// <summary>Refuses a problem that is too long once its shared terms and its powers are written out.</summary>
    public static void CheckLength(Problem problem)
    {
        var lengths = new Dictionary<Term, BigInteger>();
        foreach (var term in problem.Terms())
        {
            lengths[term] = term switch
            {
                ConstantTerm constant => constant.Letters.Length + 1,
                PowerTerm power => lengths[power.Base].Times(power.Exponent),
                ConcatTerm concat => concat.Parts.Aggregate(BigInteger.Zero, (sum, part) => sum + lengths[part]),
                _ => 1,
            };
            CheckLength(lengths[term]);
        }
    }

    /// <summary>The summands with their coefficients; the constant comes last, with no text, and is left out if it may be.</summary>
    public static IEnumerable<(BigInteger Coefficient, string Text)> Summands(
        LinearSum sum, Func<string, string> length, Func<string, string> integer) =>
        sum.Lengths.Select(each => (each.Value, length(each.Key)))
            .Concat(sum.Integers.Select(each => (each.Value, integer(each.Key))))
            .Concat(sum.IsConstant || !sum.Constant.IsZero ? [(sum.Constant, "")] : []);

    public static void CheckLength(BigInteger characters)
    {
        if (characters > MaxLength)
        {
            throw new InputException($"in this format the problem would have more than {MaxLength} characters", isUnsupported: true);
        }
    }
}
