using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Solving;

// The problem that is left, and the way back from its models.
internal sealed partial class Propagation
{
    /// <param name="keepsVariables">A proof numbers the variables as the whole problem does, so it needs all of them.</param>
    public Remainder TakeRemainder(bool keepsVariables)
    {
        var (origins, constraints, shortPart) = (new Dictionary<Constraint, Deduction>(), new List<Constraint>(), new List<Constraint>());
        foreach (var entry in OpenEntries)
        {
            var (constraint, origin) = Finish(entry);
            foreach (var each in DefinitionsInLanguages(entry).Prepend(constraint).Where(each => origins.TryAdd(each, origin)))
            {
                constraints.Add(each);
                if (!HasLongWord(each))
                {
                    shortPart.Add(each);
                }
            }
        }

        var removed = values.Words.Keys.Concat(inlined.Select(definition => definition.Name));
        var words = keepsVariables ? problem.WordVariables : problem.WordVariables.Except(removed);
        var left = new Problem(constraints, words, problem.IntegerVariables, problem.BooleanVariables);
        return new(left.WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty), origins, shortPart);
    }

    /// <summary>Extends a model of the remainder to the problem.</summary>
    public Model Complete(Model found)
    {
        foreach (var (name, word) in found.Words.ExceptBy(values.Words.Keys.Concat(inlined.Select(each => each.Name)), each => each.Key))
        {
            values.Add(name, word);
        }

        foreach (var (name, value) in inlined)
        {
            values.Add(name, values.WordOf(value)!);
        }

        var words = problem.WordVariables.Select(name => KeyValuePair.Create(name, values.Words[name]));
        return found.WithValues(words, found.Integers, found.Booleans);
    }

    /// <summary>The constraint as the later stages get it.</summary>
    private (Constraint Constraint, Deduction Origin) Finish(Entry entry)
    {
        if (entry.Current is Equation or Disequality && SidesOf(entry.Current) is { WereTrimmed: true, Clash: false } sides)
        {
            return (entry.Current.WithWords([values.TermOf(sides.Left), values.TermOf(sides.Right)]), Deduce(DeductionKind.Trim, entry));
        }

        if (entry.Current is Membership membership && values.PiecesOf(membership.Term) is { } pieces
            && StandInsFor(pieces, membership.Language) is [_, ..] standIns)
        {
            standIns.ForEach(standIn => pieces[standIn.Piece] = new(standIn.Word));
            var deduction = new Deduction(clock++, DeductionKind.Shorten, entry.Source, PremisesOf(entry)) { StandIns = standIns };
            return (membership.WithWords([values.TermOf(pieces)]), deduction);
        }

        return (values.PutInto(entry.Current), Deduce(DeductionKind.Substitute, entry));
    }

    private List<(int Piece, Word Word)> StandInsFor(List<Piece> pieces, Language language)
    {
        var standIns = new List<(int, Word)>();
        try
        {
            foreach (var (index, piece) in pieces.Index().Where(each => IsLong(each.Item)))
            {
                if (language.Bounded(budget) is (var automaton, { IsZero: true }, null)
                    && StandIn.For(piece.Word!, automaton, isAtStart: index == 0, budget) is { } word)
                {
                    standIns.Add((index, word));
                }
            }
        }
        catch (CaseTooLargeException)
        {
            // The search will say that there is no automaton.
        }

        return standIns;
    }

    /// <summary>A variable in a language was not replaced, so it needs its definition.</summary>
    private IEnumerable<Constraint> DefinitionsInLanguages(Entry entry) => entry.Current.IsBasic ? [] : entry.Variables
        .Where(values.Words.ContainsKey)
        .Select(name => new Equation(Term.Variable(name), values.TermOf(values.Words[name])));
}
