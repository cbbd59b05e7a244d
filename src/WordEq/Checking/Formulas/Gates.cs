using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Checking;

/// <summary>
/// Truth variables and the clauses that tie them together (Tseitin's encoding). Both are numbered from 1 as they arise, which is part
/// of the format. A literal is the number of a variable, negative for its negation.
/// </summary>
internal sealed class Gates(Shapes shapes, Budget budget)
{
    public const int True = 1;

    private readonly Dictionary<int, int> literalsByShape = [];
    private readonly Dictionary<int, Constraint> meanings = [];

    public int Variables { get; private set; } = True;

    public List<int[]> Clauses { get; } = [[True]];

    /// <summary>What the literal says: an atom, or a comparison of two languages. Null if it stands for neither.</summary>
    public Constraint? MeaningOf(int literal) => meanings.GetValueOrDefault(literal);

    public int NewVariable() => ++Variables;

    public void Assert(int literal) => Clauses.Add([literal]);

    /// <summary>An atom shares its variable with those that are written like it, or like its negation.</summary>
    public int Atom(Constraint atom)
    {
        if (literalsByShape.TryGetValue(shapes.Of(atom), out int known))
        {
            return known;
        }

        int variable = NewVariable();
        (meanings[variable], meanings[-variable]) = (atom, atom.Negation());
        literalsByShape[shapes.Of(atom)] = variable;
        literalsByShape[shapes.Of(meanings[-variable])] = -variable;
        return variable;
    }

    public int And(params IEnumerable<int> literals)
    {
        int[] inputs = [.. literals];
        budget.Spend(20 * inputs.Length);
        if (inputs is [int only])
        {
            return only;
        }

        int gate = NewVariable();
        Clauses.AddRange(inputs.Select(input => new[] { -gate, input }));
        Clauses.Add([gate, .. inputs.Select(input => -input)]);
        return gate;
    }

    public int Or(params IEnumerable<int> literals) => -And(literals.Select(literal => -literal));

    public int If(int condition, int then, int otherwise) => And(Or(-condition, then), Or(condition, otherwise));

    public int Same(int one, int other) => If(one, other, -other);
}
