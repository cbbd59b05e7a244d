using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Proposes sets of atoms that would make some formulas true and whose lengths fit, and learns from what became of them. All that it
/// learns holds whatever is asserted, so it can serve many checks. An exception leaves it unfit for further use.
/// </summary>
internal sealed class BooleanSearch
{
    private readonly Definitions definitions;
    private readonly Filling filling;
    private readonly Congruence congruence;
    private readonly List<Literal> asserted = [];

    // What is set aside depends on this assumption.
    private Literal round;

    // The further assumptions of the latest proposal.
    private List<Literal> wishes = [];

    public BooleanSearch(Budget budget)
    {
        definitions = new(budget);
        (Encoder, filling, congruence) = (new(definitions), new(Circuit, budget), new(definitions));
        round = Circuit.NewLiteral();
    }

    public Encoder Encoder { get; }

    /// <summary>The number of Boolean variables, as a measure of its size.</summary>
    public int Size => Circuit.Sat.VariableCount;

    /// <summary>After <see cref="Propose"/> has failed: whether that may be due to what was set aside.</summary>
    public bool MissesSetAside => Circuit.Sat.Failed.Contains(round);

    /// <summary>After it has failed otherwise: assumptions that cannot all hold.</summary>
    public IReadOnlyList<Literal> Failed => Circuit.Sat.Failed;

    private Circuit Circuit => definitions.Circuit;

    /// <summary>Adds a root for good.</summary>
    public void Assert(Literal root)
    {
        Circuit.Sat.Add(root);
        asserted.Add(root);
    }

    /// <param name="assumptions">Further roots.</param>
    /// <param name="scope">Takes the place of the round, for those who set proposals aside on their own account.</param>
    /// <returns>Null if every proposal is refuted or set aside.</returns>
    public Proposal? Propose(Literal[] assumptions, Literal? scope = null)
    {
        for (wishes = [.. Encoder.Wishes]; ; wishes.Remove(wishes.Find(Failed.Contains)))
        {
            Circuit.Justification.Start(asserted.Concat(assumptions));
            if (Circuit.Sat.Solve([.. assumptions, scope ?? round, .. wishes]))
            {
                return new(Circuit);
            }

            if (!wishes.Exists(Failed.Contains))
            {
                return null;
            }
        }
    }

    /// <summary>Tries the lengths that come with the latest proposal.</summary>
    /// <returns>Values that meet its atoms, or else whether something was learned that rules those lengths out.</returns>
    public (Candidate? Candidate, bool HasLearned) Fill(Proposal proposal, long work)
    {
        var comparisons = Circuit.Comparisons;
        if (Circuit.Justification.Unknowns.FirstOrDefault(each => !comparisons.ValueOf(each).IsInteger, -1) is >= 0 and int fraction)
        {
            var isBelow = Circuit.AtLeastZero(-Polynomial.Unknown(fraction) + comparisons.ValueOf(fraction).Floor);
            Circuit.Justification.AddLemma([isBelow, !isBelow]);
            return (null, true);
        }

        var (candidate, conflicts) = definitions.Budget.Within(work, () => filling.Try(proposal.WordAtoms)) ?? Filled.Nothing;
        foreach (var conflict in conflicts)
        {
            var literals = Circuit.Sat.Distinct([.. conflict.Atoms, .. conflict.Naturals.ConvertAll(Circuit.AtLeastZero)], Literal.True);
            Circuit.Justification.AddLemma(Array.ConvertAll(literals, literal => !literal));
        }

        return (candidate, conflicts.Count > 0);
    }

    /// <returns>Whether any applications of the latest proposal have come to have equal arguments.</returns>
    public bool LinkEqualApplications(Proposal proposal) => congruence.LinkAlong(proposal.WordAtoms, proposal.Definitions);

    /// <returns>Whether the equations of the latest proposal show an occurrence that it overlooks.</returns>
    public bool LinkOccurrences(Proposal proposal) => definitions.Occurrences.LinkAlong(proposal);

    /// <summary>Has each refiner of a proposal check values that meet its atoms.</summary>
    /// <returns>If one gave up and none has refined, also its name.</returns>
    public (Refinement Verdict, string? Obstacle) Refine(Proposal proposal, Candidate candidate)
    {
        candidate.Proposal = proposal;
        var verdicts = proposal.Definitions.Where(each => each.Refiner is not null)
            .ToLookup(VerdictOf, each => each.Refiner!.Name);
        if (verdicts.Contains(Refinement.Refined))
        {
            // Cuts and occurrences are exact, so a candidate cannot have them wrong.
            var refined = proposal.Definitions.Where(each => each.Application?.Function is not Type);
            congruence.Link(refined, each => [each is Term word ? candidate.ValueOf(word) : candidate.ValueOf((LinearSum)each)]);
        }

        return verdicts.Contains(Refinement.Refined) ? (Refinement.Refined, null)
            : verdicts.Contains(Refinement.GaveUp) ? (Refinement.GaveUp, string.Join(", ", verdicts[Refinement.GaveUp].Distinct()))
            : (Refinement.Holds, null);

        // A refiner has not given up on demands that are newer than the proposal.
        Refinement VerdictOf(Definition definition) => definition.Refiner!.Check(candidate, definition) is var verdict
            && verdict == Refinement.GaveUp && !definition.Demands.TrueForAll(proposal.Has) ? Refinement.Refined : verdict;
    }

    /// <summary>These choices have no solution together.</summary>
    public void Learn(IEnumerable<Choice> conflict) =>
        Circuit.Sat.Add([.. conflict.SelectMany(choice => choice.Literals).Select(literal => !literal)]);

    /// <summary>The proposal is not made again in this round.</summary>
    public void SetAside(Proposal proposal, Literal? scope = null) =>
        Circuit.Sat.Add([!(scope ?? round), .. proposal.Decided.Concat(wishes).Select(literal => !literal)]);

    /// <summary>Takes back what was set aside, and keeps what was learned.</summary>
    public void StartRound()
    {
        Circuit.Sat.Add(!round);
        round = Circuit.NewLiteral();
    }

    /// <summary>Values for the variables of a problem. One that the proposal does not need is empty, zero or false.</summary>
    public Model Complete(Proposal proposal, Candidate values, Problem frame)
    {
        var model = values.ModelOf(frame.WordVariables, frame.IntegerVariables)
            .WithBooleans(frame.BooleanVariables.Select(name => KeyValuePair.Create(name, IsTrue(name))));
        bool hasCalls = Array.Exists(proposal.Definitions, each => each.Refiner is Calls);
        return hasCalls ? model.WithFunctions(Calls.Tables(proposal.Definitions, values)) : model;

        bool IsTrue(string name) => Encoder.BooleanNamed(name) is { } literal && proposal.Has(literal);
    }
}
