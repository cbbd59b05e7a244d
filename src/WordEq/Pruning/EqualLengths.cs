using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>If uv = u'v' and u is as long as u' whatever the values are, then u = u' and v = v'.</summary>
internal static class EqualLengths
{
    public static bool Apply(Draft draft, int index) => draft.Table.HasOpen(draft.State.Equations[index])
        ? UnfoldedCut.Apply(draft, index)
        : ApplyAt(draft, index, End.First) || ApplyAt(draft, index, End.Last);

    private static bool ApplyAt(Draft draft, int index, End end)
    {
        var equation = draft.State.Equations[index];
        var left = new Cursor(draft.Table, equation.Left, end);
        var right = new Cursor(draft.Table, equation.Right, end);
        while (true)
        {
            long letters = Math.Max(left.Letters, right.Letters);
            if (left.Fingerprint == right.Fingerprint && letters <= Math.Min(left.Letters + left.Run, right.Letters + right.Run))
            {
                int leftCount = left.Passed + (int)(letters - left.Letters);
                int rightCount = right.Passed + (int)(letters - right.Letters);
                if (leftCount + rightCount > 0 && leftCount + rightCount < equation.Size
                    && draft.Table.Length(equation.Left.Take(end, leftCount))
                        .Equals(draft.Table.Length(equation.Right.Take(end, rightCount))))
                {
                    draft.Cut(
                        index,
                        end == End.First ? leftCount : equation.Left.Length - leftCount,
                        end == End.First ? rightCount : equation.Right.Length - rightCount);
                    return true;
                }
            }

            if (!(left.Unknowns <= right.Unknowns ? left.Advance() : right.Advance()))
            {
                return false;
            }
        }
    }

    /// <summary>Walks over a side, one variable or block at a time. It only proposes places; they are then verified.</summary>
    private ref struct Cursor
    {
        private readonly SymbolTable table;
        private readonly ReadOnlySpan<int> side;
        private readonly End end;

        public Cursor(SymbolTable table, ReadOnlySpan<int> side, End end)
        {
            this.side = side;
            (this.table, this.end) = (table, end);
            MeasureRun();
        }

        /// <summary>The number of symbols passed.</summary>
        public int Passed { get; private set; }

        /// <summary>The constant part of their length.</summary>
        public long Letters { get; private set; }

        /// <summary>The sum of the coefficients in their length.</summary>
        public long Unknowns { get; private set; }

        /// <summary>A hash of their length without its constant part.</summary>
        public long Fingerprint { get; private set; }

        /// <summary>The number of letters that follow.</summary>
        public int Run { get; private set; }

        public bool Advance()
        {
            if (Passed + Run == side.Length)
            {
                return false;
            }

            int symbol = side.At(end, Passed + Run);
            (Passed, Letters) = (Passed + Run + 1, Letters + Run);
            if (Symbol.IsBlock(symbol) && table[symbol].Length is { IsConstant: false } length
                && length.Constant < int.MaxValue)
            {
                Letters += (long)length.Constant;
                foreach (var (monomial, coefficient) in length.Summands)
                {
                    Add(monomial.GetHashCode(), coefficient < int.MaxValue ? (long)coefficient : 1);
                }
            }
            else
            {
                Add(symbol, 1);
            }

            MeasureRun();
            return true;
        }

        private void Add(int unknown, long coefficient)
        {
            long mixed = (unknown + 0x632BE5ABL) * 0x2545F4914F6CDD1DL;
            Fingerprint += coefficient * (mixed ^ (mixed >>> 29));
            Unknowns += coefficient;
        }

        private void MeasureRun()
        {
            var rest = side.Skip(end, Passed);
            Run = end == End.First ? rest.NextNonLetter(0)
                : rest is [.., < 0] ? 0
                : rest.Length - 1 - rest.LastIndexOfAnyInRange(int.MinValue, -1);
        }
    }
}
