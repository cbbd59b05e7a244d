using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// What the reductions of functions are built from. A function's result is a fresh variable, with a definition in atoms that can
/// be met whatever the arguments are.
/// </summary>
internal sealed class Definitions(Circuit circuit, HashSet<string> takenNames)
{
    private int names;

    public Circuit Circuit => circuit;

    public static LinearConstraint Is(LinearSum left, Relation relation, LinearSum right) => new(left, relation, right);

    public static LinearSum Length(Term term) => LinearSum.LengthOf(term);

    public FormulaNode NewVariable(Sort sort) => NodeFactory.Variable(NewName(), sort);

    public Term NewWord() => Term.Variable(NewName());

    public LinearSum NewInteger() => LinearSum.Variable(NewName());

    /// <summary>Asserts that all atoms of one of the cases hold.</summary>
    public void OneOf(params Constraint[][] cases)
    {
        var possible = cases.Where(atoms => !Array.Exists(atoms, atom => atom is LinearConstraint { PlainTruth: false }));
        circuit.Assert(circuit.Or([.. possible.Select(atoms => circuit.Holds(atoms))]));
    }

    private string NewName()
    {
        string name;
        do
        {
            name = $"!{++names}";
        }
        while (takenNames.Contains(name));
        return name;
    }
}
