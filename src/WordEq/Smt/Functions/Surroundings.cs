using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Smt;

/// <summary>
/// The regular languages to which the atoms of a proposal keep a word, if what stands around it has the candidate's values. They only
/// suggest lemmas, so nothing rests on them.
/// </summary>
internal sealed class Surroundings(Definitions definitions, Candidate candidate)
{
    private readonly HashSet<WordAtom> followed = [];

    private Budget Budget => definitions.Budget;

    public List<Automaton> Of(Term word) => [.. Of(definitions.Words[word], Tuning.EquationsToFollow).Take(Tuning.LanguagesPerWord)];

    private IEnumerable<Automaton> Of(FlatWord word, int depth)
    {
        Budget.Spend(4L * candidate.Atoms.Count);
        if (word.Pieces is not [{ IsVariable: true }] && Try(() => Shape(word)) is { IsAll: false } shape)
        {
            yield return shape;
        }

        foreach (var atom in candidate.Atoms.Where(each => each.Kind is not (AtomKind.AllDifferent or AtomKind.Code)))
        {
            foreach (var (side, around) in atom.Words.Index())
            {
                int at = word.Pieces is null or [] ? -1 : around.Pieces.AsSpan().IndexOf(word.Pieces);
                if (at < 0 || !followed.Add(atom))
                {
                    continue;
                }

                var languages = atom.Kind != AtomKind.Equation ? [Try(() => Demanded(atom, side))]
                    : depth > 0 ? Of(atom.Words[1 - side], depth - 1) : Enumerable.Empty<Automaton?>();
                foreach (var language in languages.OfType<Automaton>())
                {
                    if (Try(() => Between(language, around.Pieces![..at], around.Pieces[(at + word.Pieces!.Length)..])) is { } inner)
                    {
                        yield return inner;
                    }
                }
            }
        }
    }

    private Automaton? Try(Func<Automaton?> build) => definitions.Expressions.Try(build);

    private Automaton? Demanded(WordAtom atom, int side) => (atom.Kind, atom.Words[^(side + 1)].Letters) switch
    {
        (AtomKind.Membership, _) => atom.Language!.Compile(Budget),
        (AtomKind.Disequality, { } letters) => Automaton.OfWord([.. letters], Budget).Complement(),
        (AtomKind.Avoidance, { } letters) when side == 0 => Automaton.Containing([.. letters], Budget).Complement(),
        (AtomKind.Avoidance, { } letters) => Automaton.FactorsOf([.. letters], Budget).Complement(),
        _ => null,
    };

    /// <summary>Its letters, and for each variable what is demanded of that alone.</summary>
    private Automaton? Shape(FlatWord word) => word.Pieces is not { } pieces ? null : Language.Concat(pieces.Select(piece =>
        piece.IsVariable
            ? Language.Intersect(candidate.Atoms.Where(atom => atom is { Kind: AtomKind.Membership, Words: [{ Pieces: [var only] }] }
                && only.Equals(piece)).Select(atom => atom.Language!))
            : Language.Constant(piece.Letters.AsSpan()))).Compile(Budget);

    private Automaton Between(Automaton language, Piece[] before, Piece[] after)
    {
        if (before is [] && after is [])
        {
            return language;
        }

        var (rest, end) = (language.From(Spell(before).Aggregate(0, language.Step), Budget), Spell(after));
        Budget.Spend((long)rest.StateCount * end.Length);
        return rest.Until(state => rest.Accepts(end.Aggregate(state, rest.Step)), Budget);
    }

    private int[] Spell(Piece[] pieces) => candidate.ValueOf(definitions.TermOf(pieces)).WrittenOut(Budget);
}
