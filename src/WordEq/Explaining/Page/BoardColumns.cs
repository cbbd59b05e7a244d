using System.Numerics;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>A column of a board: one letter, a run of one letter, or a gap that stands for letters that are not drawn.</summary>
/// <param name="Start">The position of its first letter.</param>
/// <param name="Length">Its number of letters.</param>
/// <param name="Letter">Null for a gap.</param>
internal sealed record BoardColumn(BigInteger Start, BigInteger Length, int? Letter)
{
    public BigInteger End => Start + Length;
}

/// <summary>Divides a board into a few columns, however long its word is. No column crosses a border of a piece or of a pop.</summary>
internal static class BoardColumns
{
    public static List<BoardColumn> Of(Board board)
    {
        var drawn = board.Sides.Min(side => side.Aggregate(BigInteger.Zero, (sum, piece) => sum + piece.Length));
        var borders = board.Sides.SelectMany(Borders).Append(0).Where(border => border <= drawn).Distinct().Order().ToList();
        int atEachEnd = drawn <= Tuning.LettersAcrossBoard ? Tuning.LettersAcrossBoard
            : Math.Clamp(Tuning.LettersAcrossBoard / (2 * borders.Count), 2, Tuning.LettersAcrossBoard);
        return [.. borders.Zip(borders.Skip(1)).SelectMany(each => Between(board.Word, each.First, each.Second, atEachEnd))];
    }

    /// <summary>The fresh letter for the pair or block that starts at this column, and how many columns that takes.</summary>
    public static (int Letter, int Columns)? CompressedAt(Board board, List<BoardColumn> columns, int index)
    {
        if (columns[index] is not { Letter: { } letter } first)
        {
            return null;
        }

        if (first.Length.IsOne && columns.ElementAtOrDefault(index + 1) is { Letter: { } next, Length.IsOne: true }
            && board.Pairs.TryGetValue((letter, next), out int pair))
        {
            return (pair, 2);
        }

        int count = columns.Skip(index).TakeWhile(column => column.Letter == letter).Count();
        var end = columns[index + count - 1].End;
        bool isMaximal = (first.Start.IsZero || board.Word[first.Start - 1] != letter)
            && (end == board.Word.Length || board.Word[end] != letter);
        return isMaximal && board.Blocks.TryGetValue((letter, end - first.Start), out int block) ? (block, count) : null;
    }

    private static IEnumerable<BigInteger> Borders(List<BoardPiece> side)
    {
        var start = BigInteger.Zero;
        foreach (var piece in side)
        {
            yield return start + piece.PoppedFirst;
            start += piece.Length;
            yield return start - piece.PoppedLast;
            yield return start;
        }
    }

    private static IEnumerable<BoardColumn> Between(Word word, BigInteger start, BigInteger end, int atEachEnd)
    {
        var length = end - start;
        if (length <= (2 * atEachEnd) + 1)
        {
            return Letters(start, (int)length);
        }

        var gap = new BoardColumn(start + atEachEnd, length - (2 * atEachEnd), null);
        return word.Slice(start, length).Alphabet().Take(2).ToList() is [int only] ? [new(start, length, only)]
            : [.. Letters(start, atEachEnd), gap, .. Letters(end - atEachEnd, atEachEnd)];

        IEnumerable<BoardColumn> Letters(BigInteger first, int count) =>
            Enumerable.Range(0, count).Select(offset => new BoardColumn(first + offset, 1, word[first + offset]));
    }
}
