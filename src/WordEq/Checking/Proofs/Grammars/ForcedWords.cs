using WordEq.Limits;
using WordEq.Problems;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>The words that some variables have in every solution, and terms as they read with those words.</summary>
internal sealed class ForcedWords(Budget budget)
{
    // Shared terms can have exponentially many pieces.
    private const int MaxPieces = 10_000_000;

    private readonly Dictionary<string, Word> words = [];
    private readonly Dictionary<Term, Word> spelled = [];
    private readonly WordTerms terms = new();

    /// <returns>False if the variable has a word already.</returns>
    public bool TryAdd(string name, Word word) => words.TryAdd(name, word);

    /// <summary>The term from left to right. A piece is a non-empty <see cref="Word"/>, or else a variable or a power.</summary>
    public List<object> Pieces(Term root)
    {
        SpellGroundParts(root);
        var parts = new List<object>();
        for (var pending = new Stack<object>([root]); pending.TryPop(out object? next);)
        {
            budget.Spend(2);
            Unless(parts.Count + pending.Count < MaxPieces, "a side has too many pieces to check");
            if (next is Term term && spelled.TryGetValue(term, out var word))
            {
                parts.Add(word);
            }
            else if (Opened(next) is { } inner)
            {
                Array.ForEach([.. inner.Reverse()], pending.Push);
            }
            else
            {
                parts.Add(next is MiddleCopies middle ? middle.Power : next);
            }
        }

        return Joined(parts);
    }

    public Term Join(List<object> pieces) => Term.Concat(pieces.Select(piece => piece is Word word ? terms.Of(word) : (Term)piece));

    /// <summary>The atom with the words put in.</summary>
    public Constraint Fill(Constraint atom) => Substitute(
        atom,
        name => words.TryGetValue(name, out var word) ? terms.Of(word) : null,
        name => words.TryGetValue(name, out var word) ? LinearSum.Of(word.Length) : null);

    /// <summary>The atom with a term, which has no unknown exponent, put for a variable.</summary>
    public Constraint Inline(Constraint atom, string variable, Term value) =>
        Substitute(atom, name => name == variable ? value : null, name => name == variable ? LinearSum.LengthOf(value) : null);

    private static IEnumerable<object>? Opened(object part) => part switch
    {
        ConcatTerm concat => concat.Parts,
        PowerTerm { HasUnknownExponents: false } power when power.Exponent > 2 =>
            [power.Base, new MiddleCopies(power.Base.Power(power.Exponent - 2)), power.Base],
        PowerTerm { HasUnknownExponents: false } power => Enumerable.Repeat(power.Base, (int)power.Exponent),
        _ => null,
    };

    private static List<object> Joined(List<object> parts)
    {
        var pieces = new List<object>();
        for (int start = 0, stop; start < parts.Count; start = stop + 1)
        {
            stop = parts.FindIndex(start, part => part is Term) is var open and >= 0 ? open : parts.Count;
            if (Word.Concat(parts[start..stop].Cast<Word>()) is { Length.IsZero: false } word)
            {
                pieces.Add(word);
            }

            if (stop < parts.Count)
            {
                pieces.Add(parts[stop]);
            }
        }

        return pieces;
    }

    private void SpellGroundParts(Term root)
    {
        foreach (var term in PartsOf([root], spelled.ContainsKey))
        {
            var word = term switch
            {
                ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
                VariableTerm variable => words.GetValueOrDefault(variable.Name),
                PowerTerm power when spelled.TryGetValue(power.Base, out var once) => once.Power(power.Exponent),
                ConcatTerm concat when concat.Parts.All(spelled.ContainsKey) => Word.Concat(concat.Parts.Select(part => spelled[part])),
                _ => null,
            };
            if (word is not null)
            {
                budget.Spend(word.Length.GetBitLength() / 64);
                spelled[term] = word;
            }
        }
    }

    private Constraint Substitute(Constraint atom, Func<string, Term?> wordFor, Func<string, LinearSum?> lengthFor)
    {
        if (atom is LinearConstraint linear)
        {
            return new LinearConstraint(Changed(linear.Left), linear.Relation, Changed(linear.Right));
        }

        var changed = new Dictionary<Term, Term>();
        foreach (var term in PartsOf(atom.Words, term => !term.HasVariables))
        {
            changed[term] = term switch
            {
                VariableTerm variable => wordFor(variable.Name) ?? term,
                PowerTerm power => Result(power.Base).Power(power.Exponent),
                UnknownPowerTerm power => Result(power.Base).Power(power.Exponent),
                _ => Term.Concat(((ConcatTerm)term).Parts.Select(Result)),
            };
        }

        return atom.WithWords(Array.ConvertAll(atom.Words, Result));

        Term Result(Term term) => changed.GetValueOrDefault(term, term);

        LinearSum Changed(LinearSum sum) => sum.Lengths.Aggregate(sum, (total, each) =>
            lengthFor(each.Key) is { } length ? total + (each.Value * (length - LinearSum.LengthOf(each.Key))) : total);
    }

    /// <summary>Each part once and after its own parts, but for those that are passed over.</summary>
    private IEnumerable<Term> PartsOf(Term[] roots, Func<Term, bool> passesOver)
    {
        var met = new HashSet<Term>();
        var pending = new Stack<(Term Term, bool PartsDone)>(roots.Select(root => (root, false)));
        while (pending.TryPop(out var top))
        {
            budget.Spend(5);
            if (top.PartsDone)
            {
                yield return top.Term;
            }
            else if (!passesOver(top.Term) && met.Add(top.Term))
            {
                pending.Push((top.Term, true));
                foreach (var part in top.Term.Arguments.OfType<Term>())
                {
                    pending.Push((part, false));
                }
            }
        }
    }

    /// <summary>A power that is not opened.</summary>
    private sealed record MiddleCopies(Term Power);
}
