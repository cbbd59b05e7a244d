using WordEq.Arithmetic;

namespace WordEq.Smt;

/// <summary>
/// Why some lengths have failed, said for all lengths at which the same pieces meet. It follows a letter from word to word, with its
/// position as a sum of lengths, and collects the atoms passed and the comparisons that keep it inside each piece. Those atoms and
/// comparisons cannot all hold.
/// </summary>
internal sealed class Alignment(Cells cells)
{
    public HashSet<Literal> Atoms { get; } = [];

    /// <summary>Sums that are natural at the present lengths.</summary>
    public List<Polynomial> Naturals { get; } = [];

    public void Assume(WordAtom atom) => Atoms.Add(atom.Literal);

    public void AssumeNatural(Polynomial value) => Naturals.Add(value);

    public void AssumeZero(Polynomial value) => Naturals.AddRange(value, -value);

    /// <summary>Why a position has a letter.</summary>
    /// <returns>The position, which lies inside the word, and the code point, as sums.</returns>
    public (Polynomial Position, Polynomial Letter) LetterAt(FlatWord word, int position)
    {
        var (index, offset) = Locate(word, position);
        var piece = word.Pieces![index];
        if (!piece.IsVariable)
        {
            return (StartOf(word, index) + offset, Polynomial.Of(piece.Letters[offset]));
        }

        var (((atom, at), side), path) = cells.SourceOf(cells.At(piece, offset));
        Assume(atom);
        var (source, letter) = atom.Code is { } code ? (Polynomial.Zero, code) : LetterAt(atom.Words[1 - side], at);
        return (Leave(Follow(Enter(atom.Words[side], source, at), path), word, position), letter);
    }

    /// <summary>Why two positions have the same slot. The first is taken as the number that it is, and must lie inside its word.</summary>
    /// <returns>The second position, as a sum.</returns>
    public Polynomial Match(FlatWord word, int position, FlatWord other, int otherPosition)
    {
        int cell = CellAt(word, position);
        if (cells.Slot(cell) >= 0)
        {
            var path = cells.Path(cell, CellAt(other, otherPosition));
            return Leave(Follow(Enter(word, Polynomial.Of(position), position), path), other, otherPosition);
        }

        var (first, second) = (LetterAt(word, position), LetterAt(other, otherPosition));
        AssumeZero(first.Position - position);
        AssumeZero(first.Letter - second.Letter);
        return second.Position;
    }

    private static Polynomial StartOf(FlatWord word, int piece) =>
        word.Pieces!.Take(piece).Aggregate(Polynomial.Zero, (sum, each) => sum + each.Length);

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
        var offset = position - StartOf(word, index);
        if (index > 0)
        {
            AssumeNatural(offset);
        }

        if (index + 1 < word.Pieces!.Length)
        {
            AssumeNatural(word.Pieces[index].Length - offset - 1);
        }

        return new(word.Pieces[index].Unknown, offset);
    }

    /// <summary>Takes a spot to the position of a word that has the same cell: up to a common host, and down from there.</summary>
    private Polynomial Leave(Spot spot, FlatWord word, int now)
    {
        int index = Locate(word, now).Index;
        var (up, down) = (cells.Placement.WindowsAround(spot.Variable), cells.Placement.WindowsAround(word.Pieces![index].Unknown));
        int common = Enumerable.Reverse(up).Zip(Enumerable.Reverse(down)).TakeWhile(pair => pair.First == pair.Second).Count();
        var offset = spot.Offset;
        foreach (var window in up.SkipLast(common))
        {
            Assume(window.Equation);
            offset += StartOf(window.Word, window.Piece);
        }

        foreach (var window in down.SkipLast(common).Reverse())
        {
            Assume(window.Equation);
            offset = EnterPiece(window.Word, window.Piece, offset).Offset;
        }

        return StartOf(word, index) + offset;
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
