using System.Collections.Immutable;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>A variable, by the unknown for its length, or else some letters.</summary>
internal readonly record struct Piece(int Unknown, ImmutableArray<int> Letters)
{
    public const int NoUnknown = -1;

    public bool IsVariable => Unknown != NoUnknown;

    public Polynomial Length => IsVariable ? Polynomial.Unknown(Unknown) : Polynomial.Of(Letters.Length);

    public bool Equals(Piece other) => Unknown == other.Unknown && Letters.AsSpan().SequenceEqual(other.Letters.AsSpan());

    public override int GetHashCode() => IsVariable ? Unknown : Letters.Aggregate(0, HashCode.Combine);
}

/// <summary>A basic term. Terms with the same pieces are one object, however they were bracketed.</summary>
/// <param name="term">The first of those terms.</param>
/// <param name="pieces">Null if there are too many, or if an exponent is unknown.</param>
/// <param name="length">Null if an exponent is unknown.</param>
/// <param name="unknowns">Those of its variables.</param>
internal sealed class FlatWord(Term term, Piece[]? pieces, Polynomial? length, int[] unknowns)
{
    public Term Term => term;

    public Piece[]? Pieces => pieces;

    public Polynomial? Length => length;

    public int[] Unknowns => unknowns;

    /// <summary>Its letters, if it is a constant that is written out.</summary>
    public ImmutableArray<int>? Letters => pieces switch { [] => [], [{ IsVariable: false } only] => only.Letters, _ => null };
}

/// <summary>Makes each <see cref="FlatWord"/> once.</summary>
internal sealed class FlatWords(Unknowns unknowns, Budget budget)
{
    private readonly Dictionary<Term, FlatWord> byTerm = [];
    private readonly Dictionary<Piece[], FlatWord> byPieces = new(EqualityComparer<Piece[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other), pieces => pieces.Aggregate(0, HashCode.Combine)));

    public FlatWord this[Term term] => byTerm.TryGetValue(term, out var known) ? known : byTerm[term] = Make(term);

    private FlatWord Make(Term term)
    {
        if (Flatten(term) is not { } pieces)
        {
            var variables = FormulaNode.VariablesOf([term]).Distinct().Select(each => unknowns.Of(each.Name, each.Sort == Sort.Word));
            return new(term, null, term.HasUnknownExponents ? null : unknowns.Lower(LinearSum.LengthOf(term)), [.. variables]);
        }

        if (!byPieces.TryGetValue(pieces, out var word))
        {
            var length = pieces.Aggregate(Polynomial.Zero, (sum, piece) => sum + piece.Length);
            byPieces[pieces] = word = new(term, pieces, length, [.. length.Unknowns]);
        }

        return word;
    }

    private Piece[]? Flatten(Term term)
    {
        var (pieces, letters, pending) = (new List<Piece>(), new List<int>(), new Stack<Term>([term]));
        for (int steps = 0; pending.TryPop(out var next); steps++)
        {
            budget.Spend(4);
            if (steps + pending.Count > Tuning.MaxPiecesOfFlatWord || letters.Count > Tuning.MaxCells)
            {
                return null;
            }

            switch (next)
            {
                case VariableTerm variable:
                    EndLetters();
                    pieces.Add(new(unknowns.Of(variable.Name, isWord: true), []));
                    break;
                case ConstantTerm constant:
                    letters.AddRange(constant.Letters.AsSpan());
                    break;
                case ConcatTerm concat:
                    concat.Parts.Reverse().ToList().ForEach(pending.Push);
                    break;
                case PowerTerm power when power.Exponent <= Tuning.MaxPiecesOfFlatWord:
                    Enumerable.Repeat(power.Base, (int)power.Exponent).ToList().ForEach(pending.Push);
                    break;
                default:
                    return null;
            }
        }

        EndLetters();
        return [.. pieces];

        void EndLetters()
        {
            if (letters.Count > 0)
            {
                budget.Spend(letters.Count);
                pieces.Add(new(Piece.NoUnknown, [.. letters]));
                letters.Clear();
            }
        }
    }
}
