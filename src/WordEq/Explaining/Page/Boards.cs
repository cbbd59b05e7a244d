using System.Numerics;
using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Paper;

namespace WordEq.Explaining;

/// <summary>Finds what there is to draw of a problem, or of a step that follows a solution.</summary>
internal static class Boards
{
    // A power with at most so many copies is drawn copy by copy.
    private const int MostCopiesDrawn = 4;

    /// <summary>An equation as it was written.</summary>
    public static Board Of(Equation equation, Model solution)
    {
        return new(solution.Spell(equation.Left), [Side(equation.Left), Side(equation.Right)], letter => ModelText.Constant([letter]));

        List<BoardPiece> Side(Term side) =>
            Joined(Parts(side).Select(part => new BoardPiece(LabelOf(part), solution.Spell(part).Length, part is VariableTerm)));
    }

    /// <summary>The equations of a derivation, with marks for what the next one has popped and compressed.</summary>
    public static IEnumerable<Board> Of(Derivation shown, Derivation next)
    {
        var (table, guide, notation) = (shown.State.Table, shown.Guide!, shown.Notation);
        var operators = next.OperatorsSince(shown).ToList();
        var pops = operators.OfType<Substitution>().ToLookup(each => each.Variable);
        var rules = operators.OfType<LetterRule>().ToLookup(rule => rule.Word.Length);
        return shown.State.Equations.Take(Tuning.MaxEquationsDrawn).Select(equation =>
            new Board(guide.Spell(table, equation.Left), [Side([.. equation.Left]), Side([.. equation.Right])], notation.Name)
            {
                Pairs = rules[2].ToDictionary(rule => (rule.Word[0], rule.Word[1]), rule => rule.Letter),
                Blocks = rules[1].Select(rule => (Block: table[rule.Word[0]], rule.Letter))
                    .Select(each => (Key: (each.Block.Base[0], next.Guide!.Evaluate(each.Block.Exponent)), each.Letter))
                    .DistinctBy(each => each.Key).ToDictionary(),
            });

        List<BoardPiece> Side(int[] side) => Joined(side.Select(symbol => Symbol.IsLetter(symbol) ? new BoardPiece("", 1)
            : Symbol.IsBlock(symbol) ? new(notation.Name(symbol), guide.Spell(table, [symbol]).Length)
            : pops[symbol].Aggregate(new BoardPiece(notation.Name(symbol), guide.Values[symbol].Length, IsVariable: true), Popped)));

        BoardPiece Popped(BoardPiece piece, Substitution pop) => Array.IndexOf(pop.Word, pop.Variable) is >= 0 and int place
            ? piece with
            {
                PoppedFirst = piece.PoppedFirst + Length(pop.Word[..place]),
                PoppedLast = piece.PoppedLast + Length(pop.Word[(place + 1)..]),
            }
            : piece with { PoppedFirst = piece.Length - piece.PoppedLast };

        BigInteger Length(int[] symbols) => next.Guide!.Spell(table, symbols).Length;
    }

    /// <summary>The variables, constants and long powers of a term, from the left. A term may have too many to list.</summary>
    public static IEnumerable<Term> Parts(Term term)
    {
        var pending = new Stack<Term>([term]);
        for (int listed = 0; listed < Tuning.MaxFormulaShown && pending.TryPop(out var next); listed++)
        {
            var inner = next switch
            {
                ConcatTerm concat => concat.Parts.Reverse(),
                PowerTerm power when power.Exponent <= MostCopiesDrawn => Enumerable.Repeat(power.Base, (int)power.Exponent),
                _ => null,
            };
            if (inner is null)
            {
                yield return next;
            }

            inner?.ToList().ForEach(pending.Push);
        }
    }

    /// <summary>A variable's name, or a long power as a formula; nothing for plain letters.</summary>
    public static string LabelOf(Term part) => part switch
    {
        VariableTerm variable => variable.Name,
        PowerTerm power =>
            Notation.Power(BaseOf(power), power.Base is VariableTerm or ConstantTerm { Letters.Length: 1 }, power.Exponent.InDecimal()),
        _ => "",
    };

    private static string BaseOf(PowerTerm power)
    {
        var parts = Parts(power.Base).Take(MostCopiesDrawn + 1).Select(part => part switch
        {
            VariableTerm variable => variable.Name,
            ConstantTerm { Letters.Length: <= Tuning.LettersAcrossBoard } constant => ModelText.Constant(constant.Letters),
            _ => "…",
        }).ToList();
        return string.Join(' ', parts.Count > MostCopiesDrawn ? [.. parts[..^1], "…"] : parts);
    }

    /// <summary>Neighbouring letters become one piece, and empty pieces go.</summary>
    private static List<BoardPiece> Joined(IEnumerable<BoardPiece> pieces)
    {
        var joined = new List<BoardPiece>();
        foreach (var piece in pieces.Where(piece => !piece.Length.IsZero).TakeWhile(_ => joined.Count < Tuning.MaxPiecesOnBoard))
        {
            if (piece is { Label: "", IsVariable: false } && joined is [.., { Label: "", IsVariable: false } last])
            {
                joined[^1] = last with { Length = last.Length + piece.Length };
            }
            else
            {
                joined.Add(piece);
            }
        }

        return joined;
    }
}
