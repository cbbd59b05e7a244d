namespace WordEq.Smt;

/// <summary>A Boolean variable of the SAT solver, or its negation.</summary>
/// <param name="Index">Twice the variable's number, and one more for the negation: its place in a table of all literals.</param>
internal readonly record struct Literal(int Index)
{
    /// <summary>Variable 0 is set aside for the truth values.</summary>
    public static Literal True => Of(0);

    public static Literal False => !True;

    public int Variable => Index >> 1;

    public static Literal Of(int variable) => new(2 * variable);

    public static Literal operator !(Literal literal) => new(literal.Index ^ 1);
}
