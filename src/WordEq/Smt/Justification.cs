using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Steers the SAT solver from the top of the formula down. Only the literals that make the roots hold are decided, and only they are
/// <see cref="Relevant"/>. A definition joins them once its variable is mentioned, so functions that do not matter cost nothing.
/// </summary>
internal sealed class Justification(Circuit circuit, Budget budget) : ITheory
{
    private readonly List<Literal> relevant = [];
    private readonly NumberSet isRelevant = new();
    private readonly List<int> unknowns = [];
    private readonly NumberSet isMentioned = new();
    private readonly List<Definition> definitions = [];
    private readonly List<Literal[]> lemmas = [];
    private readonly List<Mark> levels = [];
    private int justified;
    private int lemmasMet;

    public ReadOnlySpan<Literal> Relevant => CollectionsMarshal.AsSpan(relevant);

    /// <summary>The lengths and integers that the relevant literals and definitions speak of.</summary>
    public IReadOnlyList<int> Unknowns => unknowns;

    public IReadOnlyList<Definition> Definitions => definitions;

    private SatSolver Sat => circuit.Sat;

    /// <summary>Begins anew, before a search. The roots must be true in it.</summary>
    public void Start(IEnumerable<Literal> roots)
    {
        Sat.TakeBackDecisions();
        ReturnTo(default);
        foreach (var root in roots)
        {
            Add(root);
        }
    }

    /// <summary>Adds a valid clause. Once its other literals are false, one of its comparisons is made true, but not relevant.</summary>
    public void AddLemma(Literal[] clause)
    {
        Sat.Add(clause);
        lemmas.Add(clause);
    }

    public Literal[]? FindConflict() => circuit.Comparisons.FindConflict();

    public bool? Prefers(Literal literal) => circuit.Comparisons.HoldsNow(literal);

    public void OpenLevel()
    {
        levels.Add(new(relevant.Count, unknowns.Count, definitions.Count, justified, lemmasMet));
        circuit.Comparisons.OpenLevel();
    }

    public void Backtrack(int level)
    {
        ReturnTo(levels[level]);
        levels.RemoveRange(level, levels.Count - level);
        circuit.Comparisons.Backtrack(level);
    }

    public Literal? Choose()
    {
        for (; justified < relevant.Count; justified++)
        {
            if (Justify(relevant[justified]) is { } decision)
            {
                return decision;
            }
        }

        for (; lemmasMet < lemmas.Count; lemmasMet++)
        {
            if (DecisionFor(lemmas[lemmasMet]) is { } decision)
            {
                return decision;
            }
        }

        return null;
    }

    /// <summary>Makes relevant what the literal rests on.</summary>
    /// <returns>A decision that must come first, or null.</returns>
    private Literal? Justify(Literal literal)
    {
        budget.Spend(4);
        if (!Sat.IsTrue(literal))
        {
            return literal;
        }

        if (circuit.Comparisons.Of(literal) is { } comparison)
        {
            foreach (var summand in comparison.Sum.Summands)
            {
                Mention(summand.Monomial.First);
            }
        }

        if (circuit.MeaningOf(literal) is not { } meaning)
        {
            return null;
        }

        if (meaning.Choices is { } choices)
        {
            var chosen = BestOf(choices);
            if (!Sat.IsTrue(chosen))
            {
                return chosen;
            }

            Add(chosen);
        }

        AddAll(meaning.Needs);
        MentionAll(meaning.Atom?.Unknowns);
        Activate(meaning.Definition);
        return null;
    }

    /// <summary>A true literal that costs least, or else the first open one that suits the present lengths, or else the first.</summary>
    private Literal BestOf(Literal[] choices)
    {
        var (best, bestCost) = (Literal.False, int.MaxValue);
        budget.Spend(choices.Length);
        foreach (var choice in choices)
        {
            int cost = Sat.ValueOf(choice) switch
            {
                true => isRelevant.Contains(choice.Index) ? 0 : Sat.IsForced(choice) ? 1 : 2,
                null when bestCost > 3 => choices is [var wish, var other] && wish == !other || Suits(choice, Tuning.LookIntoGates) ? 3 : 4,
                _ => int.MaxValue,
            };
            (best, bestCost) = cost < bestCost ? (choice, cost) : (best, bestCost);
        }

        return best;
    }

    private bool Suits(Literal literal, int depth)
    {
        budget.Spend(2);
        if ((Sat.ValueOf(literal) ?? Prefers(literal)) is { } known)
        {
            return known;
        }

        return depth == 0 || circuit.MeaningOf(literal) is not { } meaning
            || (!HasOne(meaning.Needs, suits: false, depth - 1)
                && (meaning.Choices is null || HasOne(meaning.Choices, suits: true, depth - 1)));
    }

    private bool HasOne(Literal[] literals, bool suits, int depth)
    {
        foreach (var literal in literals)
        {
            if (Suits(literal, depth) == suits)
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>Null if the lemma is met, or is about an atom that has no value.</returns>
    private Literal? DecisionFor(Literal[] lemma)
    {
        Literal? best = null;
        budget.Spend(lemma.Length);
        foreach (var literal in lemma)
        {
            bool? value = Sat.ValueOf(literal);
            if (value == true || (value is null && circuit.Comparisons.Of(literal) is null))
            {
                return null;
            }

            best = value is null && (best is not { } earlier || Prefers(earlier) == false) ? literal : best;
        }

        return best;
    }

    private void AddAll(ReadOnlySpan<Literal> literals)
    {
        foreach (var literal in literals)
        {
            Add(literal);
        }
    }

    private void MentionAll(ReadOnlySpan<int> mentioned)
    {
        foreach (int unknown in mentioned)
        {
            Mention(unknown);
        }
    }

    private void Add(Literal literal)
    {
        if (isRelevant.Add(literal.Index))
        {
            relevant.Add(literal);
        }
    }

    private void Mention(int unknown)
    {
        if (isMentioned.Add(unknown))
        {
            unknowns.Add(unknown);
            if (circuit.DefinitionOf(unknown) is { } definition)
            {
                Add(definition.Literal);
            }
        }
    }

    private void Activate(Definition? definition)
    {
        if (definition is null)
        {
            return;
        }

        definitions.Add(definition);
        AddAll(CollectionsMarshal.AsSpan(definition.Demands));
        MentionAll(definition.Unknowns);
    }

    private void ReturnTo(Mark mark)
    {
        for (; relevant.Count > mark.Relevant; relevant.RemoveAt(relevant.Count - 1))
        {
            isRelevant.Remove(relevant[^1].Index);
        }

        for (; unknowns.Count > mark.Unknowns; unknowns.RemoveAt(unknowns.Count - 1))
        {
            isMentioned.Remove(unknowns[^1]);
        }

        definitions.RemoveRange(mark.Definitions, definitions.Count - mark.Definitions);
        (justified, lemmasMet) = (mark.Justified, mark.LemmasMet);
    }

    private readonly record struct Mark(int Relevant, int Unknowns, int Definitions, int Justified, int LemmasMet);
}
