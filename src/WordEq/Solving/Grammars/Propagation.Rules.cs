using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Solving;

// What one constraint tells, given what is known of its variables.
internal sealed partial class Propagation
{
    private void Examine(Entry entry)
    {
        switch (entry.Current)
        {
            case { IsBasic: false }:
                ExamineFormula(entry);
                break;
            case Equation:
                ExamineEquation(entry);
                break;
            case LinearConstraint linear:
                Measure(entry, linear);
                entry.IsOpen = !linear.Difference.Variables.All(values.Words.ContainsKey);
                break;
            default:
                Settle(entry, TruthOf(entry.Current));
                break;
        }
    }

    /// <summary>A true atom with unknown exponents stays, since it also says that they are natural.</summary>
    private void Settle(Entry entry, bool? holds)
    {
        entry.IsOpen = holds != true || entry.Current.HasUnknownExponents;
        if (holds == false)
        {
            Refute(DeductionKind.Evaluate, entry);
        }
    }

    private Sides? SidesOf(Constraint atom) =>
        values.PiecesOf(atom.Words[0]) is { } left && values.PiecesOf(atom.Words[1]) is { } right ? new(left, right, budget) : null;

    private bool? TruthOf(Constraint condition) => condition switch
    {
        Disequality => !AreEqual(SidesOf(condition)),
        Membership membership => IsMember(values.WordOf(membership.Term), membership.Language),
        _ => !Occurs(values.WordOf(condition.Words[1]), values.PiecesOf(condition.Words[0])),
    };

    private static bool? AreEqual(Sides? sides) => sides switch
    {
        { Clash: true } => false,
        { Left: [], Right: [] } => true,
        { Left: [], Right: [{ Word: not null }] } or { Left: [{ Word: not null }], Right: [] } => false,
        _ => null,
    };

    private bool? IsMember(Word? word, Language language)
    {
        try
        {
            return word is null ? null : ConstantFolding.IsMember(word, language, budget);
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    private bool? Occurs(Word? part, List<Piece>? whole) =>
        part is null || whole is null ? null
        : part.Length.IsZero || whole.Exists(piece => piece.Word?.Contains(part, budget) == true) ? true
        : Sides.WordOf(whole) is null ? null
        : false;

    private void ExamineEquation(Entry entry)
    {
        if (SidesOf(entry.Current) is not { } sides)
        {
            return;
        }

        if (AreEqual(sides) is { } holds)
        {
            Settle(entry, holds);
            return;
        }

        foreach (var (side, other) in sides.BothWays)
        {
            if (side is [{ Variable: { } name }] && Sides.WordOf(other) is { } word)
            {
                entry.IsOpen = false;
                Assign(DeductionKind.Spell, entry, [(name, word)]);
                return;
            }
        }

        if (sides.BothWays.SelectMany(each => SlicesAtEnds(each.Side, each.Other)).ToList() is [_, ..] slices)
        {
            Assign(DeductionKind.Slice, entry, slices);
        }
        else if (!entry.Current.HasUnknownExponents)
        {
            Measure(entry, new(LengthOf(sides.Left), Relation.Equal, LengthOf(sides.Right)));
        }
    }

    private static LinearSum LengthOf(List<Piece> side) =>
        side.Aggregate(LinearSum.Of(0), (sum, piece) => sum + (piece.Word is { } word ? LinearSum.Of(word.Length) : LengthOf(piece.Open!)));

    private static LinearSum LengthOf(Term open) => open.VariableName is { } name ? LinearSum.LengthOf(name) : LinearSum.LengthOf(open);

    /// <summary>The variables whose places are known, and lie within a ground word at an end of the other side.</summary>
    private IEnumerable<(string Name, Word Word)> SlicesAtEnds(List<Piece> side, List<Piece> other)
    {
        foreach (var end in other is [] ? [] : new[] { 0, ^1 })
        {
            var covered = BigInteger.Zero;
            foreach (var piece in end.IsFromEnd ? Enumerable.Reverse(side) : side)
            {
                if (other[end].Word is not { } whole || KnownLength(piece) is not { } length || covered + length > whole.Length)
                {
                    break;
                }

                if (piece.Variable is { } name)
                {
                    budget.Spend(100);
                    yield return (name, whole.Slice(end.IsFromEnd ? whole.Length - covered - length : covered, length));
                }

                covered += length;
            }
        }
    }

    private BigInteger? KnownLength(Piece piece) =>
        piece.Variable is { } name && lengths.Numbers.TryGetValue(name, out var length) ? length : piece.Word?.Length;

    private void Measure(Entry entry, LinearConstraint constraint)
    {
        budget.Spend(100 + (20 * entry.Variables.Count));
        if (lengths.Learn(constraint) is not { } changed)
        {
            Refute(DeductionKind.Measure, entry);
            return;
        }

        foreach (string name in changed.Where(constraint.Excess.Lengths.ContainsKey).Where(name => lengths.Least(name).IsZero))
        {
            values.Add(name, Word.Empty);
        }

        Announce(DeductionKind.Measure, entry, changed);
    }

    /// <summary>The formula gives way to the conjuncts that the rewriter makes of it, once the values are in.</summary>
    private void ExamineFormula(Entry entry)
    {
        // An exponent would lose its sign. The constraints that fix an integer stay, so it keeps its value where it is not put in.
        var integers = entry.Variables.Where(name => lengths.Numbers.ContainsKey(name) && !problem.ExponentVariables.Contains(name));
        var filled = values.PutInto(entry.Current, integers.ToDictionary(name => name, name => lengths.Numbers[name]));
        if (filled == entry.Current && entry.History is not null)
        {
            return;
        }

        entry.IsOpen = false;
        var deduction = Deduce(DeductionKind.Substitute, entry);
        foreach (var conjunct in new Conjuncts().Of((Constraint)Rewriter.Rewrite(filled)))
        {
            Wake(Add(entry.Source, conjunct, deduction));
        }
    }
}
