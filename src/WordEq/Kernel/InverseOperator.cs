using WordEq.Arithmetic;
using WordEq.Automata;

namespace WordEq.Kernel;

/// <summary>Carries the solutions of a state back to the state before a step.</summary>
internal abstract record InverseOperator;

/// <summary>The variable's earlier value is this word, read with the later values.</summary>
internal sealed record Substitution(int Variable, int[] Word) : InverseOperator;

/// <summary>The fresh letter spells this pair or block.</summary>
internal sealed record LetterRule(int Letter, int[] Word) : InverseOperator;

/// <summary>The fresh letter stands for any word of this positive length; if that is null, of any such length.</summary>
/// <param name="Letter">The letter.</param>
/// <param name="Length">The length.</param>
/// <param name="Automaton">Must accept that word, unless it is null.</param>
internal sealed record FreeLetter(int Letter, Polynomial? Length, Automaton? Automaton = null) : InverseOperator;

/// <summary>The parameter has this value. A parameter is never used again once it has one.</summary>
internal sealed record Assignment(int Parameter, Polynomial Value) : InverseOperator;

/// <summary>The variable has left the equations. Its value is any word but the empty one.</summary>
internal sealed record NonEmptyVariable(int Variable) : InverseOperator;

/// <summary>The variable's value is some word of this length that the automaton accepts.</summary>
internal sealed record AcceptedWord(int Variable, Automaton Automaton, Polynomial Length) : InverseOperator;

/// <summary>The state is an earlier one under other names. Each maps a name in that earlier state to the name here.</summary>
internal sealed record Renamed(Dictionary<int, int> Symbols, Dictionary<int, int> Parameters) : InverseOperator;

/// <summary>
/// A family of operators, one for each solution of a Diophantine system that the later states do not mention.
/// </summary>
/// <param name="System">Over parameters, and lengths of variables that are free but for it.</param>
/// <param name="Example">One of its solutions.</param>
internal sealed record Family(PolynomialConstraint[] System, Dictionary<int, Integer> Example) : InverseOperator;
