using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>A part of a side: a non-empty ground word, or else an open term, which is a variable or a power that is not ground.</summary>
internal readonly record struct Piece(Word? Word, Term? Open = null)
{
    /// <summary>Null unless the piece is a variable.</summary>
    public string? Variable => Open?.VariableName;

    public bool IsPower => Open is not (null or VariableTerm);
}

/// <summary>The two sides of an equation or a disequality, without the ground ends that they have in common.</summary>
internal sealed class Sides
{
    private static readonly Index[] Ends = [0, ^1];

    /// <summary>The lists are kept, and shortened.</summary>
    public Sides(List<Piece> left, List<Piece> right, Budget budget)
    {
        (Left, Right) = (left, right);
        Clash = !Ends.All(end => Cancel(end, budget));
    }

    public List<Piece> Left { get; }

    public List<Piece> Right { get; }

    /// <summary>The sides differ at an end, whatever the variables are.</summary>
    public bool Clash { get; }

    public bool WereTrimmed { get; private set; }

    /// <summary>Each side with the other one, the left side first.</summary>
    public (List<Piece> Side, List<Piece> Other)[] BothWays => [(Left, Right), (Right, Left)];

    /// <summary>The word of a side that has no open piece.</summary>
    public static Word? WordOf(List<Piece> side) => side switch { [] => Word.Empty, [var only] => only.Word, _ => null };

    /// <returns>False if the ends differ.</returns>
    private bool Cancel(Index end, Budget budget)
    {
        if (Left.Count == 0 || Right.Count == 0 || Left[end].Word is not { } left || Right[end].Word is not { } right)
        {
            return true;
        }

        var common = left.Length < right.Length ? left.Length : right.Length;
        WereTrimmed = true;
        return Take(Left, left).Equals(Take(Right, right), budget);

        Word Take(List<Piece> side, Word word)
        {
            var rest = word.Length - common;
            if (rest.IsZero)
            {
                side.RemoveAt(end.GetOffset(side.Count));
                return word;
            }

            side[end] = new(word.Slice(end.IsFromEnd ? 0 : common, rest));
            return word.Slice(end.IsFromEnd ? rest : 0, common);
        }
    }
}
