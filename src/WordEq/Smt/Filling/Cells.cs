using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>The atom, an equation or a code, speaks of this position of its words.</summary>
internal readonly record struct Place(WordAtom Atom, int Position);

/// <summary>The place ties a cell on this side of its atom to another cell, or to a letter.</summary>
internal readonly record struct Tie(Place Place, int Side);

/// <summary>
/// With the lengths fixed, each position of each variable is a cell. Equations merge cells, and pin some to letters. A slot is what a
/// position comes to: the leading cell of a free class, or the complement of a letter. Each merge and pin remembers its place.
/// </summary>
internal sealed class Cells(Placement placement, Budget budget)
{
    // A cell's entry is its parent, itself if it leads a free class, or the complement of the letter of its class.
    private readonly int[] entries = Partition.Identity(placement.CellCount);
    private readonly List<(int Left, int Right, Place Place)> merges = [];
    private readonly Dictionary<int, Tie> pins = [];

    public Placement Placement => placement;

    /// <summary>For each cell its first merge, and for each end of a merge the next one of that cell; counted from one.</summary>
    private (int[] First, int[] Next)? Incidence { get; set; }

    /// <summary>The cell at an offset in a piece, or the complement of a written letter.</summary>
    public int At(Piece piece, int offset) => piece.IsVariable ? placement.StartOf(piece.Unknown) + offset : ~piece.Letters[offset];

    public int[] Slots(ReadOnlySpan<Piece> pieces)
    {
        var slots = new List<int>();
        foreach (var piece in pieces)
        {
            var (start, length) = (piece.IsVariable ? placement.StartOf(piece.Unknown) : 0, placement.LengthOf(piece));
            budget.Spend(slots.Count + length <= Tuning.MaxCells ? 4 + length : throw Placement.TooLong());
            for (int i = 0; i < length; i++)
            {
                slots.Add(piece.IsVariable ? Slot(start + i) : ~piece.Letters[i]);
            }
        }

        return [.. slots];
    }

    public int Slot(int cell)
    {
        while (cell >= 0 && entries[cell] != cell)
        {
            int next = entries[cell] < 0 ? entries[cell] : entries[entries[cell]];
            (entries[cell], cell) = (next, next);
        }

        return cell;
    }

    /// <summary>Makes the sides of an equation the same, as far as it can.</summary>
    /// <returns>The first place at which different letters meet, or null.</returns>
    public Place? Unify(WordAtom equation)
    {
        var (left, right) = (equation.Words[0].Pieces!, equation.Words[1].Pieces!);
        var (one, other, at) = ((Piece: 0, Offset: 0), (Piece: 0, Offset: 0), 0);
        while (one.Piece < left.Length && other.Piece < right.Length)
        {
            int leftRest = placement.LengthOf(left[one.Piece]) - one.Offset;
            int rightRest = placement.LengthOf(right[other.Piece]) - other.Offset;
            int shared = Math.Min(leftRest, rightRest);
            bool areSameCells = shared == 0
                || (At(left[one.Piece], one.Offset) is >= 0 and int first && first == At(right[other.Piece], other.Offset));
            budget.Spend(at > Tuning.MaxCells ? throw Placement.TooLong() : areSameCells ? 4 : 4 * shared);
            for (int i = 0; i < shared && !areSameCells; i++)
            {
                if (!Merge(At(left[one.Piece], one.Offset + i), At(right[other.Piece], other.Offset + i), new(equation, at + i)))
                {
                    return new(equation, at + i);
                }
            }

            at += shared;
            one = shared == leftRest ? (one.Piece + 1, 0) : (one.Piece, one.Offset + shared);
            other = shared == rightRest ? (other.Piece + 1, 0) : (other.Piece, other.Offset + shared);
        }

        return null;
    }

    /// <summary>Gives the one letter of a code atom's word this value.</summary>
    /// <returns>False if it has another.</returns>
    public bool Pin(WordAtom code, int letter)
    {
        int cell = At(Array.Find(code.Words[0].Pieces!, piece => placement.LengthOf(piece) > 0), 0), slot = Slot(cell);
        if (slot >= 0)
        {
            (entries[slot], pins[cell]) = (~letter, new(new(code, 0), 0));
        }

        return slot >= 0 || slot == ~letter;
    }

    /// <summary>Chooses the letter of a free class. This comes after all explanations.</summary>
    public void Fill(int slot, int letter) => entries[slot] = ~letter;

    /// <summary>The nearest pin of a cell that has a letter, and the merges that lead from there to the cell.</summary>
    public (Tie Pin, List<Tie> Path) SourceOf(int cell)
    {
        var (source, path) = Search(cell, pins.ContainsKey)!.Value;
        return (pins[source], path);
    }

    /// <summary>The merges that lead from one cell to another. Null if there are none, or if one is a written letter.</summary>
    public List<Tie>? Path(int from, int to) => from < 0 || to < 0 ? null : Search(to, cell => cell == from)?.Path;

    /// <returns>False if they have different letters.</returns>
    private bool Merge(int left, int right, Place place)
    {
        var (one, other) = (Slot(left), Slot(right));
        if (one == other || (one < 0 && other < 0))
        {
            return one == other;
        }

        entries[Math.Max(one, other)] = Math.Min(one, other);
        if (left >= 0 && right >= 0)
        {
            merges.Add((left, right, place));
        }
        else
        {
            pins[Math.Max(left, right)] = new(place, left >= 0 ? 0 : 1);
        }

        return true;
    }

    private (int Found, List<Tie> Path)? Search(int start, Func<int, bool> isGoal)
    {
        var (first, next) = Incidence ??= Index();
        var (towardsStart, pending) = (new Dictionary<int, int> { [start] = -1 }, new Queue<int>());
        int found = start;
        for (; !isGoal(found); found = pending.Dequeue())
        {
            for (int end = first[found] - 1; end >= 0; end = next[end] - 1)
            {
                budget.Spend(6);
                if (towardsStart.TryAdd(CellAt(end ^ 1), end ^ 1))
                {
                    pending.Enqueue(CellAt(end ^ 1));
                }
            }

            if (pending.Count == 0)
            {
                return null;
            }
        }

        var path = new List<Tie>();
        for (int end = towardsStart[found]; end >= 0; end = towardsStart[CellAt(end ^ 1)])
        {
            path.Add(new(merges[end / 2].Place, end % 2));
        }

        return (found, path);
    }

    /// <summary>The ends of merge k are 2k, on the left side, and 2k + 1.</summary>
    private int CellAt(int end) => end % 2 == 0 ? merges[end / 2].Left : merges[end / 2].Right;

    private (int[] First, int[] Next) Index()
    {
        budget.Spend(merges.Count);
        var (first, next) = (new int[entries.Length], new int[2 * merges.Count]);
        for (int end = 0; end < next.Length; end++)
        {
            (next[end], first[CellAt(end)]) = (first[CellAt(end)], end + 1);
        }

        return (first, next);
    }
}
