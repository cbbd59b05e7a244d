using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Why some lengths have failed, said for all lengths at which the same pieces meet. It follows a letter from word to word, with its
/// position as a sum of lengths, and collects the atoms passed and the comparisons that keep it inside each piece. Those atoms and
/// comparisons cannot all hold.
/// </summary>
internal sealed class Alignment(Cells cells, Comparisons comparisons)
{
    private static readonly Polynomial One = Polynomial.Of(1);

    // For each piece that was entered on the present way: how many letters it has from there on.
    private readonly List<Polynomial> rooms = [];

    public List<Literal> Atoms { get; } = [];

    /// <summary>Sums that are natural at the present lengths.</summary>
    public List<Polynomial> Naturals { get; } = [];

    public void Assume(WordAtom atom) => Atoms.Add(atom.Literal);

    public void AssumeNatural(Polynomial value) => Naturals.Add(value);

    public void AssumeZero(Polynomial value) => Naturals.AddRange(value, -value);

    /// <summary>Why a position has a letter.</summary>
    /// <returns>The position, which lies inside the word, and the code point, as sums.</returns>
    public (Polynomial Position, Polynomial Letter) LetterAt(FlatWord word, int position)
    {
        var found = Trace(word, position);
        AssumeRoomFor(One);
        return found;
    }

    /// <summary>
    /// Why the part occurs in the word at this position. The part is taken in stretches whose letters all go the same way, and each
    /// stretch is as long as its narrowest piece allows. So the reason does not depend on how long the part is now.
    /// </summary>
    /// <returns>False if it takes too many stretches.</returns>
    public bool ExplainOccurrence(FlatWord part, FlatWord word, int position)
    {
        Polynomial? start = null;
        var done = Polynomial.Zero;
        for (int stretches = 0; ValueOf(done) < ValueOf(part.Length!); stretches++)
        {
            if (stretches == Tuning.MaxLettersInLemma)
            {
                return false;
            }

            var (shift, length) = Stretch(part, done, word, position + ValueOf(done));
            AssumeZero(shift - (start ??= shift));
            done += length;
        }

        AssumeNatural(done - part.Length!);
        return true;
    }

    /// <summary>Why the letters of the part from a position on are those of the word, as far as they lie inside the part.</summary>
    /// <returns>How much later they stand in the word, and for how many letters that goes on.</returns>
    private (Polynomial Shift, Polynomial Length) Stretch(FlatWord part, Polynomial from, FlatWord word, int position)
    {
        int now = ValueOf(from);
        if (cells.Path(CellAt(part, now), CellAt(word, position)) is not { } path)
        {
            var (first, second) = (LetterAt(part, now), LetterAt(word, position));
            AssumeZero(first.Position - from);
            AssumeZero(first.Letter - second.Letter);
            return (second.Position - from, One);
        }

        var target = Leave(Follow(Enter(part, from, now), path), word, position);
        var length = rooms.Aggregate(part.Length! - from, (least, room) => ValueOf(room) < ValueOf(least) ? room : least);
        AssumeRoomFor(length);
        return (target - from, length);
    }

    private (Polynomial Position, Polynomial Letter) Trace(FlatWord word, int position)
    {
        var (index, offset) = Locate(word, position);
        var piece = word.Pieces![index];
        if (!piece.IsVariable)
        {
            return (word.StartOf(index) + offset, Polynomial.Of(piece.Letters[offset]));
        }

        var (((atom, at), side), path) = cells.SourceOf(cells.At(piece, offset));
        Assume(atom);
        var (source, letter) = atom.Code is { } code ? (Polynomial.Zero, code) : Trace(atom.Words[1 - side], at);
        return (Leave(Follow(Enter(atom.Words[side], source, at), path), word, position), letter);
    }

    /// <summary>Ends a way: so many letters fit into each of its pieces.</summary>
    private void AssumeRoomFor(Polynomial length)
    {
        foreach (var room in rooms)
        {
            AssumeNatural(room - length);
        }

        rooms.Clear();
    }

    private int ValueOf(Polynomial length) => (int)comparisons.ValueOf(length);

    private int CellAt(FlatWord word, int position)
    {
        var (index, offset) = Locate(word, position);
        return cells.At(word.Pieces![index], offset);
    }

    private Spot Follow(Spot spot, List<Tie> path)
    {
        foreach (var ((equation, at), side) in path)
        {
            Assume(equation);
            spot = Enter(equation.Words[1 - side], Leave(spot, equation.Words[side], at), at);
        }

        return spot;
    }

    /// <summary>Takes a position inside a word into the variable that has it at the present lengths.</summary>
    private Spot Enter(FlatWord word, Polynomial position, int now) => EnterPiece(word, Locate(word, now).Index, position);

    private Spot EnterPiece(FlatWord word, int index, Polynomial position)
    {
        var offset = position - word.StartOf(index);
        if (index > 0)
        {
            AssumeNatural(offset);
        }

        if (index + 1 < word.Pieces!.Length)
        {
            rooms.Add(word.Pieces[index].Length - offset);
        }

        return new(word.Pieces[index].Unknown, offset);
    }

    /// <summary>Takes a spot to the position of a word that has the same cell: up to a common host, and down from there.</summary>
    private Polynomial Leave(Spot spot, FlatWord word, int now)
    {
        int index = Locate(word, now).Index;
        var (up, down) = (cells.Placement.WindowsAround(spot.Variable), cells.Placement.WindowsAround(word.Pieces![index].Unknown));
        int common = 0;
        while (common < Math.Min(up.Count, down.Count) && up[^(common + 1)] == down[^(common + 1)])
        {
            common++;
        }

        var offset = spot.Offset;
        for (int at = 0; at < up.Count - common; at++)
        {
            Assume(up[at].Equation);
            offset += up[at].Word.StartOf(up[at].Piece);
        }

        for (int at = down.Count - common - 1; at >= 0; at--)
        {
            Assume(down[at].Equation);
            offset = EnterPiece(down[at].Word, down[at].Piece, offset).Offset;
        }

        return word.StartOf(index) + offset;
    }

    private (int Index, int Offset) Locate(FlatWord word, int position)
    {
        int index = 0;
        for (; position >= cells.Placement.LengthOf(word.Pieces![index]); index++)
        {
            position -= cells.Placement.LengthOf(word.Pieces[index]);
        }

        return (index, position);
    }

    /// <summary>An offset that lies inside a variable.</summary>
    private readonly record struct Spot(int Variable, Polynomial Offset);
}
