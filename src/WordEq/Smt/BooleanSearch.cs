using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>A true literal that matters, and the atoms that it stands for.</summary>
/// <param name="Literal">The literal.</param>
/// <param name="Atoms">Its meaning.</param>
/// <param name="IsForced">Whether the clauses left no choice.</param>
internal sealed record Choice(Literal Literal, Constraint[] Atoms, bool IsForced);

/// <summary>
/// Proposes sets of atoms that would make a problem's formulas true, and learns from what became of them. Whoever asks for a
/// proposal decides it; this class knows nothing of words.
/// </summary>
internal sealed class BooleanSearch
{
    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Circuit circuit = new();
    private readonly Encoder encoder;
    private SatSolver sat;
    private int clausesGiven;

    /// <summary>The problem's formulas must be rewritten.</summary>
    public BooleanSearch(Problem problem, Budget budget)
    {
        (this.problem, this.budget, sat) = (problem, budget, new(budget));
        encoder = new(new(circuit, [.. problem.WordVariables, .. problem.IntegerVariables]), budget);
        circuit.Assert(circuit.Holds([.. problem.Constraints.Where(constraint => constraint.IsBasic), .. Restrictions(problem)]));
        foreach (var constraint in problem.Constraints)
        {
            if (constraint.IsBasic)
            {
                circuit.Know(constraint);
            }
            else
            {
                circuit.Assert(encoder.Encode(constraint));
            }
        }
    }

    /// <summary>The functions that have no exact reduction. Without any, a model of a proposal is one of the problem.</summary>
    public IEnumerable<string> OpaqueFunctions =>
        encoder.Opaque.Select(each => Signature.Of(each.Operator == Operator.In ? Operator.ToLanguage : each.Operator).Name).Distinct();

    /// <returns>Null if every proposal is refuted or set aside.</returns>
    public List<Choice>? Propose()
    {
        sat.Grow(circuit.VariableCount);
        for (; clausesGiven < circuit.Clauses.Count; clausesGiven++)
        {
            sat.Add(circuit.Clauses[clausesGiven]);
        }

        return sat.Solve() ? circuit.Relevant(sat).ConvertAll(each => new Choice(each, circuit.MeaningOf(each), sat.IsForced(each))) : null;
    }

    /// <summary>These choices have no solution together.</summary>
    public void Learn(IEnumerable<Choice> conflict) => circuit.Clauses.Add(NotAll(conflict));

    /// <summary>The proposal is not made again before a restart. Choices may then be forced for that reason alone.</summary>
    public void SetAside(List<Choice> proposal) => sat.Add(NotAll(proposal));

    /// <summary>Takes back what was set aside, and keeps what was learned.</summary>
    public void Restart() => (sat, clausesGiven) = (new(budget), 0);

    /// <summary>Learns the values of the opaque functions where this model needs them.</summary>
    public void Refine(Model spoiled) => encoder.Opaque.ForEach(new Refinement(encoder, circuit, spoiled, budget).Learn);

    /// <summary>Values for the problem's variables, from a model of the last proposal.</summary>
    public Model Complete(Model values)
    {
        var words = problem.WordVariables.Select(name => KeyValuePair.Create(name, values.Words.GetValueOrDefault(name, Word.Empty)));
        var integers = problem.IntegerVariables.Select(name => KeyValuePair.Create(name, values.Integers.GetValueOrDefault(name)));
        var booleans = problem.BooleanVariables.Select(name => KeyValuePair.Create(name, IsTrue(name)));
        return new(words, integers, booleans);

        bool IsTrue(string name) => encoder.Booleans.TryGetValue(name, out var literal) && sat.IsTrue(literal);
    }

    private static Literal[] NotAll(IEnumerable<Choice> choices) => [.. choices.Select(choice => !choice.Literal)];

    /// <summary>Non-emptiness and the alphabet, as atoms. They are for the user's variables, not for those that reductions add.</summary>
    private static IEnumerable<Constraint> Restrictions(Problem problem)
    {
        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            yield return new LinearConstraint(LinearSum.LengthOf(name), Relation.Greater, 0);
        }

        if (problem.Alphabet is { } alphabet)
        {
            var words = Language.Over(alphabet);
            foreach (string name in problem.WordVariables)
            {
                yield return new Membership(Term.Variable(name), words);
            }
        }
    }
}
