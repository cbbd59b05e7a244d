using System.Numerics;
using WordEq.Automata;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>A bound on the length of a variable, from above or from below.</summary>
internal sealed record LengthLimit(string Variable, bool IsUpper, BigInteger Length);

/// <summary>No word meets all of this: see <see cref="CommonWord"/>. The first regular constraint names the word.</summary>
internal sealed record NoCommonWord(List<Membership> Memberships, List<Equation> Equations, List<LengthLimit> Limits) : Disproof;

/// <summary>
/// All that a conjunction says in a regular way about one word. The word and each term that equations make equal to it must be in
/// their languages and in their outlines, where a variable is any word that its own constraints allow.
/// </summary>
internal sealed class CommonWord
{
    private readonly Problem problem;
    private readonly LazyLanguages languages;
    private readonly List<Term> terms;
    private readonly List<Equation> equations = [];
    private readonly List<Membership> memberships;
    private readonly Dictionary<string, List<Membership>> ofVariables;

    public CommonWord(Term word, Problem problem, Shapes shapes, LazyLanguages languages)
    {
        (this.problem, this.languages, terms) = (problem, languages, [word]);
        HashSet<int> known = [shapes.Of(word)];
        var bySide = problem.Constraints.OfType<Equation>().SelectMany(each => each.Words, (equation, side) => (equation, side))
            .ToLookup(each => shapes.Of(each.side), each => each.equation);
        for (int i = 0; i < terms.Count; i++)
        {
            foreach (var equation in bySide[shapes.Of(terms[i])])
            {
                if (Array.Find(equation.Words, side => known.Add(shapes.Of(side))) is { } other)
                {
                    terms.Add(other);
                    equations.Add(equation);
                }
            }
        }

        var byWord = problem.Constraints.OfType<Membership>().ToLookup(each => shapes.Of(each.Term));
        memberships = [.. terms.SelectMany(term => byWord[shapes.Of(term)])];
        ofVariables = Term.PartsOf(terms).OfType<VariableTerm>().DistinctBy(each => each.Name)
            .ToDictionary(each => each.Name, each => byWord[shapes.Of(each)].ToList());
    }

    public Term Term => terms[0];

    /// <summary>The constraints that <see cref="Words"/> rests on, beside those behind the limits.</summary>
    public IEnumerable<Constraint> Sources => AllMemberships.Concat<Constraint>(equations);

    private IEnumerable<Membership> AllMemberships => memberships.Union(ofVariables.Values.SelectMany(own => own));

    private Derivatives Derivatives => languages.Derivatives;

    /// <summary>The bounds on its variables that say something.</summary>
    public List<LengthLimit> Limits(LengthIntervals intervals) =>
    [
        .. ofVariables.Keys.Where(name => intervals[name].Least > 0).Select(name => new LengthLimit(name, false, intervals[name].Least)),
        .. ofVariables.Keys.Where(name => intervals[name].Most is not null)
            .Select(name => new LengthLimit(name, true, BigInteger.Max(0, intervals[name].Most!.Value))),
    ];

    /// <summary>A language that has the value of the word in each solution.</summary>
    public Residual Words(List<LengthLimit> limits)
    {
        var letter = problem.Alphabet is { } alphabet ? Derivatives.Union(alphabet.Select(each => Derivatives.Range(each, each))) : null;
        var overAlphabet = Derivatives.Loop(letter ?? Derivatives.AnyLetter, 0, null);
        var limitsOf = limits.ToLookup(limit => limit.Variable);
        var own = ofVariables.ToDictionary(
            each => each.Key,
            each => Derivatives.Intersect([overAlphabet, .. each.Value.Select(LanguageOf), Within([.. limitsOf[each.Key]])]));
        var outlines = terms.Select(term => languages.Outline(term, name => own[name]));
        return Derivatives.Intersect([.. memberships.Select(LanguageOf), .. outlines]);
    }

    public NoCommonWord Disproof(List<LengthLimit> limits) => new([.. AllMemberships], equations, limits);

    private Residual LanguageOf(Membership membership) => languages.Of(membership.Language);

    private Residual Within(List<LengthLimit> limits) => Derivatives.Loop(
        Derivatives.AnyLetter, limits.Find(limit => !limit.IsUpper)?.Length ?? 0, limits.Find(limit => limit.IsUpper)?.Length);
}
