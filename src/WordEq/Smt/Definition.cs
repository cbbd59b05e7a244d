namespace WordEq.Smt;

/// <summary>What a check of a candidate has come to.</summary>
internal enum Refinement
{
    /// <summary>The candidate gives the function its true value.</summary>
    Holds,

    /// <summary>It does not, and a new demand rules it out.</summary>
    Refined,

    /// <summary>It does not, and nothing more can be demanded.</summary>
    GaveUp,
}

/// <summary>The part of a function's meaning that is only spelled out where a candidate gets it wrong.</summary>
internal interface IRefiner
{
    /// <summary>The reason for <c>unknown</c>, should it give up.</summary>
    string Name { get; }

    /// <param name="candidate">Has values for the definition's variables.</param>
    /// <param name="definition">Receives the new demands.</param>
    Refinement Check(Candidate candidate, Definition definition);
}

/// <summary>
/// What ties the fresh variables of one application to its arguments. Its demands must be such that, whatever the arguments are,
/// the true values of those variables meet them. They are then asserted for good, and need justifying only where they are mentioned.
/// </summary>
internal sealed class Definition
{
    private readonly Circuit circuit;

    /// <param name="circuit">The circuit.</param>
    /// <param name="unknowns">Those that a refiner needs values for.</param>
    public Definition(Circuit circuit, int[] unknowns)
    {
        (this.circuit, Unknowns, Literal) = (circuit, unknowns, circuit.NewLiteral());
        circuit.Attach(Literal, this);
        circuit.Sat.Add(Literal);
    }

    /// <summary>It is always true. A literal that needs it makes the definition relevant.</summary>
    public Literal Literal { get; }

    public int[] Unknowns { get; }

    public List<Literal> Demands { get; } = [];

    public IRefiner? Refiner { get; set; }

    /// <summary>If given, equal arguments are seen to give equal results.</summary>
    public Application? Application { get; set; }

    public void Demand(Literal literal)
    {
        circuit.Sat.Add(literal);
        Demands.Add(literal);
    }
}
