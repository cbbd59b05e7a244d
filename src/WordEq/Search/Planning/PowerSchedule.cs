using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Offers the moves that make powers of unknown words, and those that get past such powers.</summary>
internal sealed class PowerSchedule : ISchedule
{
    public IEnumerable<Move> Moves(State state)
    {
        // These have one case and a simpler state, so nothing else is worth a look.
        var equations = Enumerable.Range(0, state.Equations.Length);
        if (((Move?)Defect.In(state) ?? equations.Select(index => Commutation.Of(state, index)).FirstOrDefault(each => each is not null))
            is { } forced)
        {
            return [forced];
        }

        // An equation with very few variables is nearly solved, and its solutions simplify the others.
        int[] widths = Array.ConvertAll(state.Equations, sides => state.Table.VariablesOf(sides).Count());
        int narrowest = widths.Min();
        var chosen = equations.Where(index => narrowest > Tuning.FewVariables || widths[index] == narrowest);
        return chosen
            .SelectMany(index => MovesAt(state, index, End.First).Concat(MovesAt(state, index, End.Last)))
            .Concat(ParameterSplits.ForCounting(state));
    }

    private static List<Move> MovesAt(State state, int index, End end)
    {
        var equation = state.Equations[index];
        if (equation.Left.IsEmpty || equation.Right.IsEmpty)
        {
            return [OnEmptiness(state, equation[equation.Left.IsEmpty ? 1 : 0].At(end), end)];
        }

        var moves = new List<Move>();
        UnfoldedSide[] sides = [new UnfoldedSide(state, index, 0, end).Exposed(), new UnfoldedSide(state, index, 1, end).Exposed()];
        var (left, right) = (sides[0].At(0), sides[1].At(0));
        for (int side = 0; side < 2 && left != right; side++)
        {
            moves.AddRange(Symbol.IsVariable(sides[side].At(0)) ? MovesFor(state, index, side, end, sides[side]) : []);
        }

        if (EndComparison.Compare(state, equation, end) is EndMatch.Undecided(var value))
        {
            moves.Add(ParameterSplits.On(state, value));
        }
        else if (Symbol.IsVariable(left) && Symbol.IsVariable(right) && left != right)
        {
            moves.Add(new Overlap(index, left, right, end) { Preparation = [.. sides[0].Rewrites, .. sides[1].Rewrites] });
        }

        moves.AddRange(FineAndWilf.At(state, index, end));
        moves.ForEach(move => move.Place = end);
        return moves;
    }

    /// <summary>The moves for the variable that has been brought to the end of a side.</summary>
    private static IEnumerable<Move> MovesFor(State state, int index, int side, End end, UnfoldedSide own)
    {
        var (table, variable) = (state.Table, own.At(0));
        var facing = new UnfoldedSide(state, index, 1 - side, end);
        int free = facing.Reach(variable);
        if (free == 0)
        {
            yield break;
        }

        ProofStep.Rewrite[] preparation = [.. own.Rewrites, .. facing.Rewrites];
        if (free < facing.Length && facing.At(free) != variable)
        {
            yield return ParameterSplits.OnCopies(table[facing.At(free)]);
        }
        else if (free < facing.Length && state.IsNonEmpty(facing.Take(free)))
        {
            yield return new OpenPeriod(table, index, side, end, table.Root(facing.Take(free)).Root) { Preparation = preparation };
        }
        else if (free < facing.Length)
        {
            yield return OnEmptiness(state, facing.At(0), end);
        }

        int first = facing.At(0);
        if (Symbol.IsVariable(first))
        {
            yield break;
        }

        int length = 1;
        while (Symbol.IsLetter(first) && length < free && Symbol.IsLetter(facing.At(length)))
        {
            length++;
        }

        yield return state.IsNonEmpty(first)
            ? new OpenPrefix(table, index, side, end, facing.Take(length)) { Preparation = preparation }
            : OnEmptiness(state, first, end);
    }

    /// <summary>For a symbol that may be empty: a split after which it is nearer to being plainly empty, or plainly not.</summary>
    private static Move OnEmptiness(State state, int symbol, End end)
    {
        while (Symbol.IsBlock(symbol) && state.Table[symbol].HasCopy)
        {
            symbol = state.Table[symbol].Base.At(end);
        }

        return Symbol.IsVariable(symbol) ? new Pop(symbol, end, []) : ParameterSplits.OnCopies(state.Table[symbol]);
    }
}
