using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>
/// Two powers face each other: from one end, the left side follows UUU… for some way, and the right side VVV…. If both do for
/// |U| + |V| letters, then U and V commute (Fine and Wilf). So the left run is shorter than that, or the right one is, or UV = VU.
/// The last case gains an equation, which makes solutions larger.
/// </summary>
internal sealed class FineAndWilf : Move
{
    private readonly int equation;
    private readonly End end;
    private readonly int[][] periods;
    private readonly Polynomial[] shortfalls;

    private FineAndWilf(int equation, End end, int[][] periods, Polynomial[] shortfalls) =>
        (this.equation, this.end, this.periods, this.shortfalls) = (equation, end, periods, shortfalls);

    public override Rule Rule => Rule.FineAndWilf;

    public override int CaseCount => 3;

    /// <summary>A move for each two runs at this end of which neither is known to be too short.</summary>
    public static IEnumerable<Move> At(State state, int index, End end)
    {
        var (table, sides) = (state.Table, state.Equations[index]);
        var leftRuns = Runs(state, sides.Left, end);
        var rightRuns = leftRuns.Count == 0 ? [] : Runs(state, sides.Right, end);
        foreach (var (left, right) in leftRuns.SelectMany(left => rightRuns.Select(right => (left, right))))
        {
            var both = table.Length(left.Period) + table.Length(right.Period);
            Polynomial[] shortfalls = [both - left.Length - 1, both - right.Length - 1];
            bool hasVariables = both.Unknowns.Any(Symbol.IsVariable);
            if (hasVariables && !left.Period.SequenceEqual(right.Period)
                && !Array.Exists(shortfalls, each => state.Implies(new(each, Sign.NonNegative)) || state.AboveLeast(each).IsNatural))
            {
                yield return new FineAndWilf(index, end, [left.Period, right.Period], shortfalls);
            }
        }
    }

    public override ProofStep StepIn(State state) => new ProofStep.Facing(
        equation, end, periods[0], RunLength(state, 0), periods[1], RunLength(state, 1));

    public override void Apply(Draft draft, int index)
    {
        if (index < shortfalls.Length)
        {
            draft.Assume(shortfalls[index], Sign.NonNegative);
        }
        else
        {
            draft.AddEquation([.. periods[0], .. periods[1]], [.. periods[1], .. periods[0]]);
        }
    }

    private int RunLength(State state, int side) => state.Table.LeadingRun(state.Equations[equation][side], end, periods[side]).Length;

    /// <summary>The periods that the word plainly repeats at this end, and how far it follows each.</summary>
    private static List<(int[] Period, Polynomial Length)> Runs(State state, ReadOnlySpan<int> word, End end)
    {
        var table = state.Table;
        var runs = new List<(int[], Polynomial)>();
        int reached = 0;
        for (int length = Symbol.IsBlock(word.At(end)) ? 0 : 1; length < word.Length && length <= Tuning.LongestPeriod; length++)
        {
            var period = length == 0 ? table[word.At(end)].Base : word.Take(end, length);
            var run = table.LeadingRun(word, end, period);
            bool repeats = !run.Exponent.IsConstant || run.Exponent.Constant >= 2;
            if (repeats && run.Length > Math.Max(reached, length))
            {
                runs.Add(([.. period], table.Length(word.Take(end, run.Length))));
                reached = run.Length;
            }
        }

        return runs;
    }
}
