using System.Collections.Immutable;
using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>A variable, by the unknown for its length, or else some letters.</summary>
internal readonly record struct Piece(int Unknown, ImmutableArray<int> Letters)
{
    public const int NoUnknown = -1;

    public bool IsVariable => Unknown != NoUnknown;

    public Polynomial Length => IsVariable ? Polynomial.Unknown(Unknown) : Polynomial.Of(Letters.Length);

    public static Polynomial LengthOf(ReadOnlySpan<Piece> pieces)
    {
        var length = Polynomial.Zero;
        foreach (var piece in pieces)
        {
            length = length.IsZero ? piece.Length : length + piece.Length;
        }

        return length;
    }

    public bool Equals(Piece other) => Unknown == other.Unknown && Letters.AsSpan().SequenceEqual(other.Letters.AsSpan());

    public override int GetHashCode() => IsVariable ? Unknown : Hashes.Of(Letters.AsSpan());
}

/// <summary>A basic term. Terms with the same pieces are one object, however they were bracketed.</summary>
/// <param name="term">The first of those terms.</param>
/// <param name="pieces">Null if there are too many, or if an exponent is unknown.</param>
/// <param name="length">Null if an exponent is unknown.</param>
/// <param name="unknowns">Those of its variables.</param>
internal sealed class FlatWord(Term term, Piece[]? pieces, Polynomial? length, int[] unknowns)
{
    private Polynomial?[]? starts;

    public Term Term => term;

    public Piece[]? Pieces => pieces;

    public Polynomial? Length => length;

    public int[] Unknowns => unknowns;

    /// <summary>Its letters, if it is a constant that is written out.</summary>
    public ImmutableArray<int>? Letters => pieces switch { [] => [], [{ IsVariable: false } only] => only.Letters, _ => null };

    /// <summary>The position at which a piece starts.</summary>
    public Polynomial StartOf(int piece) =>
        (starts ??= new Polynomial?[pieces!.Length])[piece] ??= Piece.LengthOf(pieces.AsSpan(0, piece));
}

/// <summary>Makes each <see cref="FlatWord"/> once.</summary>
internal sealed class FlatWords(Unknowns unknowns, Budget budget)
{
    private readonly NodeMap<FlatWord> byTerm = new();
    private readonly Dictionary<Piece[], FlatWord> byPieces = new(new SamePieces());

    // Only for flattening.
    private readonly List<Piece> pieces = [];
    private readonly List<int> letters = [];
    private readonly Stack<Term> pending = new();

    public FlatWord this[Term term] => byTerm.TryGetValue(term, out var known) ? known : byTerm[term] = Make(term);

    private FlatWord Make(Term term)
    {
        if (Flatten(term) is not { } flat)
        {
            var variables = FormulaNode.VariablesOf([term]).Distinct().Select(each => unknowns.Of(each.Name, each.Sort == Sort.Word));
            return new(term, null, term.HasUnknownExponents ? null : unknowns.Lower(LinearSum.LengthOf(term)), [.. variables]);
        }

        if (!byPieces.TryGetValue(flat, out var word))
        {
            var length = Piece.LengthOf(flat);
            byPieces[flat] = word = new(term, flat, length, Unknowns.In(length));
        }

        return word;
    }

    private Piece[]? Flatten(Term term)
    {
        pieces.Clear();
        letters.Clear();
        pending.Clear();
        pending.Push(term);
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
                    concat.PushParts(pending);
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

    private sealed class SamePieces : IEqualityComparer<Piece[]>
    {
        public bool Equals(Piece[]? x, Piece[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Piece[] obj)
        {
            int hash = 0;
            foreach (var piece in obj)
            {
                hash = Hashes.Mix(hash, piece.GetHashCode());
            }

            return hash;
        }
    }
}
