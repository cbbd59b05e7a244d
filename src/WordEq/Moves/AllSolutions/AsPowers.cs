using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>A variable whose language is a <see cref="ThinLanguage"/> becomes a word with parameters: a*b gives a^n b.</summary>
internal sealed class AsPowers(Restriction restriction, List<Piece[]> cases) : DescribingMove
{
    public override Rule Rule => Rule.LengthSplit;

    public override int CaseCount => cases.Count;

    /// <returns>Null unless the language has so few such cases, and the table has their letters.</returns>
    public static List<Piece[]>? CasesOf(SymbolTable table, Automaton automaton, int maxCases, Budget budget) =>
        automaton.UsedLetters().All(letter => table.CharacterOf(letter) >= 0) ? ThinLanguage.Cases(automaton, maxCases, budget) : null;

    public static int[] WordOf(SymbolTable table, Piece[] pieces, Func<Polynomial> newParameter)
    {
        var word = new List<int>();
        foreach (var (letters, isRepeated) in pieces)
        {
            int[] symbols = Array.ConvertAll(letters, table.CharacterOf);
            var (root, copies) = table.Root(symbols);
            word.AddRange(isRepeated ? [table.Power(root, copies * newParameter())] : symbols);
        }

        return table.Tidied([.. word]);
    }

    public override void Apply(Draft draft, int index)
    {
        draft.Remove(restriction);
        draft.Substitute(restriction.Word[0], WordOf(draft.Table, cases[index], draft.NewParameter));
    }
}
