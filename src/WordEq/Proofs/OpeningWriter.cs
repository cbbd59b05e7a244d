using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Proofs;

/// <summary>Writes the lines that lead from a problem to the first state of a search, which may have had only a part of it.</summary>
internal sealed class OpeningWriter(Problem problem, State start, ProofText text, Budget budget)
{
    private readonly Queue<Equation> unstated = new(problem.Constraints.OfType<Equation>());
    private readonly Dictionary<Constraint, int> memberships = Numbers<Membership>(problem);
    private readonly Dictionary<Constraint, int> disequalities = Numbers<Disequality>(problem);
    private readonly Dictionary<Constraint, int> counts = Numbers<NamedCount>(problem);

    // What the state has for the atoms that are not yet stated.
    private readonly Queue<SymbolEquation> equations = new(start.Table.Written);
    private readonly Queue<Restriction> restrictions = new(start.Conditions.Restrictions);
    private readonly Queue<Difference> differences = new(start.Conditions.Differences);
    private readonly Queue<Tally> tallies = new(start.Conditions.Tallies);

    /// <param name="part">The problem that the search was given. Its atoms are stated in their order, which numbers the exponents.</param>
    public void Write(Problem part)
    {
        if (problem.Alphabet is not null && part.Alphabet is null)
        {
            text.Line("uncut");
        }

        int spare = differences.Count * Difference.SpareCount;
        foreach (var definition in start.Equations.Take(start.Table.VariableCount - spare - problem.WordVariables.Length))
        {
            text.Line("abbreviate", definition.Right.ToArray());
        }

        foreach (var atom in part.Constraints)
        {
            State(atom);
        }

        while (restrictions.Count > 0)
        {
            StateAlphabet();
        }

        if (spare > 0)
        {
            text.Line("spare", spare);
        }

        text.Line("start");
    }

    private static Dictionary<Constraint, int> Numbers<T>(Problem problem) => problem.Constraints.Where(atom => atom is T).Index()
        .DistinctBy(each => each.Item)
        .ToDictionary(each => each.Item, each => each.Index);

    private void State(Constraint atom)
    {
        switch (atom)
        {
            case Equation equation:
                StateEquation(equation);
                break;
            case Disequality:
                var difference = differences.Dequeue();
                text.Line("distinct", disequalities[atom], difference.Left, difference.Right);
                break;
            case NamedCount:
                text.Line("tally", counts[atom], tallies.Dequeue().Word);
                break;
            case Membership membership when memberships.TryGetValue(atom, out int number):
                bool isCounted = membership.Language.Bounded(budget) is not (_, { IsZero: true }, null);
                text.Line(isCounted ? "copies" : "member", number, restrictions.Dequeue().Word);
                break;
            case Membership:
                // The part has it in place of the problem's alphabet.
                StateAlphabet();
                break;
        }
    }

    private void StateEquation(Equation equation)
    {
        while (unstated.Dequeue() != equation)
        {
            text.Line("skip");
        }

        var written = equations.Dequeue();
        text.Line("equation", written.Left.ToArray(), written.Right.ToArray());
    }

    private void StateAlphabet() => text.Line("alphabet", Symbol.Index(restrictions.Dequeue().Word[0]));
}
