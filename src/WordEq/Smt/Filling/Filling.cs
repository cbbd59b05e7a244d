using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>What came of the present lengths: values, or reasons against them, or neither.</summary>
internal sealed record Filled(Candidate? Candidate, List<Alignment> Conflicts)
{
    public static Filled Nothing { get; } = new(null, []);
}

/// <summary>
/// Tries to meet the relevant atoms with words of exactly the lengths that the simplex has, which must be integers. That takes time
/// in proportion to those lengths, and decides most proposals of generated formulas without a search.
/// </summary>
internal sealed class Filling(Circuit circuit, Budget budget)
{
    private const int Filler = 'a';

    private readonly Dictionary<Language, (Readings Readings, BigInteger Least, BigInteger? Most)?> automata = [];
    private readonly Dictionary<Language, LazyLanguages> expressions = [];

    public Filled Try(List<WordAtom> atoms)
    {
        try
        {
            return Fill(atoms, new(new(atoms, circuit.Comparisons, budget), budget));
        }
        catch (CaseTooLargeException)
        {
            return Filled.Nothing;
        }
    }

    private Filled Fill(List<WordAtom> atoms, Cells cells)
    {
        var (conflicts, byKind) = (new Conflicts(cells, circuit.Comparisons, budget), atoms.ToLookup(atom => atom.Kind));
        List<Place> clashes = [.. byKind[AtomKind.Equation].Select(cells.Unify).OfType<Place>().Take(Tuning.LemmasPerFilling)];
        List<WordAtom> wrongCodes = [.. byKind[AtomKind.Code].Where(code => !cells.Pin(code, CodeOf(code))).Take(Tuning.LemmasPerFilling)];
        clashes.ForEach(conflicts.AddClash);
        wrongCodes.ForEach(code => conflicts.AddWrongCode(code, CodeOf(code)));

        var conditions = atoms.Where(atom => atom.Kind is not (AtomKind.Equation or AtomKind.Code) && !IsPlainlyMet(atom))
            .OrderBy(atom => atom.Kind != AtomKind.Membership)
            .Select(atom => (Atom: atom, Slots: Array.ConvertAll(atom.Words, word => cells.Slots(word.Pieces))))
            .ToList();
        foreach (var (atom, slots) in conditions.TakeWhile(_ => conflicts.Found.Count < Tuning.LemmasPerFilling))
        {
            Check(atom, slots, conflicts);
        }

        if (conflicts.Exist)
        {
            return new(null, conflicts.Found);
        }

        var lettering = new Lettering(budget);
        conditions.ForEach(each => Require(each.Atom, each.Slots, lettering));
        if ((lettering.Solve(wantsVariety: false) ?? lettering.Solve(wantsVariety: true)) is not { } letters)
        {
            return Filled.Nothing;
        }

        foreach (var (slot, letter) in letters)
        {
            cells.Fill(slot, letter);
        }

        return new(CandidateFrom(cells), []);
    }

    private int CodeOf(WordAtom atom) => (int)circuit.Comparisons.ValueOf(atom.Code!);

    private bool IsPlainlyMet(WordAtom atom) =>
        atom.Kind == AtomKind.Disequality && !circuit.Comparisons.ValueOf(atom.Words[0].Length! - atom.Words[1].Length!).IsZero;

    private void Check(WordAtom atom, int[][] slots, Conflicts conflicts)
    {
        if (atom.Kind == AtomKind.Avoidance)
        {
            conflicts.CheckAvoidance(atom, slots[0], slots[1]);
        }
        else if (atom.Kind != AtomKind.Membership)
        {
            conflicts.CheckDifferent(atom, slots);
        }
        else if (AutomatonOf(atom.Language!) is var (readings, least, most))
        {
            conflicts.CheckMembership(atom, slots[0], readings, (least, most));
        }
        else
        {
            long work = Tuning.WorkPerAutomatonOfFilling + (Tuning.WorkPerLazyCell * slots[0].Length);
            _ = budget.Within(work, CheckLazily) ?? throw Automaton.TooLarge();
        }

        Conflicts CheckLazily()
        {
            conflicts.CheckMembership(atom, slots[0], LazyReadingOf(atom.Language!, slots[0]));
            return conflicts;
        }
    }

    private void Require(WordAtom atom, int[][] slots, Lettering lettering)
    {
        if (atom.Kind == AtomKind.Membership && AutomatonOf(atom.Language!) is var (readings, _, _))
        {
            lettering.Accept(slots[0], readings);
        }
        else if (atom.Kind == AtomKind.Membership)
        {
            lettering.Accept(slots[0], LazyReadingOf(atom.Language!, slots[0]));
        }
        else if (atom.Kind == AtomKind.Avoidance)
        {
            lettering.Avoid(slots[0], slots[1]);
        }
        else
        {
            slots.GroupBy(word => word.Length).Where(group => group.Count() > 1).ToList().ForEach(lettering.Separate);
        }
    }

    private (Readings Readings, BigInteger Least, BigInteger? Most)? AutomatonOf(Language language)
    {
        if (!automata.TryGetValue(language, out var known))
        {
            var built = language.BoundedWithin(Tuning.WorkPerAutomatonOfFilling, budget);
            automata[language] = known = built is var (automaton, least, most) ? (new(automaton, budget), least, most) : null;
        }

        return known;
    }

    private LazyReading LazyReadingOf(Language language, int[] slots)
    {
        var lazy = expressions.GetValueOrDefault(language) ?? (expressions[language] = new(budget));
        return new(lazy.Derivatives, lazy.Of(language), slots);
    }

    /// <summary>The simplex moves only when it is checked again, so its values can be read as they are needed.</summary>
    private Candidate CandidateFrom(Cells cells)
    {
        var mentioned = circuit.Justification.Unknowns.ToHashSet();
        return new(WordOf, name => ValueOf(circuit.Unknowns.Find(name, isWord: false)));

        BigInteger ValueOf(int? unknown) =>
            unknown is { } number && mentioned.Contains(number) ? (BigInteger)circuit.Comparisons.ValueOf(number).Floor : 0;

        Word WordOf(string name)
        {
            int? unknown = circuit.Unknowns.Find(name, isWord: true);
            return unknown is { } number && cells.Placement.Has(number)
                ? Word.Of(Array.ConvertAll(cells.Slots([new(number, [])]), slot => slot < 0 ? ~slot : Filler))
                : Word.Of(Filler).Power(ValueOf(unknown));
        }
    }
}
