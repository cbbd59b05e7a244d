using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>This side of the equation is one variable, the host. A piece of the other side lies inside it, so many letters in.</summary>
internal readonly record struct Window(WordAtom Equation, int HostSide, int Piece, int Offset)
{
    public int Host => Equation.Words[HostSide].Pieces![0].Unknown;

    public FlatWord Word => Equation.Words[1 - HostSide];
}

/// <summary>
/// Gives each variable a range of cells. One that an equation sets inside another gets no cells of its own, but a window on that
/// one's. So a thousand cuts of a word cost no more cells than the word has.
/// </summary>
internal sealed class Placement
{
    private readonly Dictionary<int, int> lengths = [];
    private readonly Dictionary<int, int> starts = [];
    private readonly Dictionary<int, Window> windows = [];

    // Leads from a variable towards its outermost host, by short cuts.
    private readonly Dictionary<int, int> outer = [];

    /// <exception cref="CaseTooLargeException">The words are too long, or are not written out.</exception>
    public Placement(List<WordAtom> atoms, Comparisons comparisons, Budget budget)
    {
        foreach (var word in atoms.SelectMany(atom => atom.Words))
        {
            budget.Spend(4 + (4 * (word.Pieces ?? throw TooLong()).Length));
            foreach (int unknown in word.Unknowns)
            {
                var length = comparisons.ValueOf(unknown).Floor;
                lengths[unknown] = length <= Tuning.MaxCells ? (int)length : throw TooLong();
            }
        }

        foreach (var equation in atoms.Where(atom => atom.Kind == AtomKind.Equation))
        {
            OpenWindows(equation, equation.Words[0].Pieces is [{ IsVariable: true }] ? 0 : 1);
        }

        foreach (int unknown in lengths.Keys)
        {
            Place(unknown);
        }
    }

    public int CellCount { get; private set; }

    public static CaseTooLargeException TooLong() => new("the words are too long to be filled");

    public bool Has(int unknown) => lengths.ContainsKey(unknown);

    public int LengthOf(Piece piece) => piece.IsVariable ? lengths[piece.Unknown] : piece.Letters.Length;

    public int StartOf(int unknown) => starts[unknown];

    /// <summary>The window of a variable, that of its host, and so on.</summary>
    public List<Window> WindowsAround(int unknown)
    {
        var found = new List<Window>();
        for (; windows.TryGetValue(unknown, out var window); unknown = window.Host)
        {
            found.Add(window);
        }

        return found;
    }

    private void OpenWindows(WordAtom equation, int hostSide)
    {
        if (equation.Words[hostSide].Pieces is not [{ IsVariable: true } host])
        {
            return;
        }

        var (pieces, offset, outermost) = (equation.Words[1 - hostSide].Pieces!, 0, Outermost(host.Unknown));
        for (int index = 0; index < pieces.Length; offset += LengthOf(pieces[index++]))
        {
            int unknown = pieces[index].Unknown;
            if (pieces[index].IsVariable && unknown != outermost && windows.TryAdd(unknown, new(equation, hostSide, index, offset)))
            {
                outer[unknown] = outermost;
            }
        }
    }

    private int Outermost(int unknown)
    {
        while (outer.TryGetValue(unknown, out int next))
        {
            unknown = outer[unknown] = outer.GetValueOrDefault(next, next);
        }

        return unknown;
    }

    private void Place(int unknown)
    {
        var inner = new Stack<int>();
        for (; !starts.ContainsKey(unknown) && windows.TryGetValue(unknown, out var window); unknown = window.Host)
        {
            inner.Push(unknown);
        }

        if (starts.TryAdd(unknown, CellCount) && (CellCount += lengths[unknown]) > Tuning.MaxCells)
        {
            throw TooLong();
        }

        while (inner.TryPop(out int next))
        {
            starts[next] = starts[windows[next].Host] + windows[next].Offset;
        }
    }
}
