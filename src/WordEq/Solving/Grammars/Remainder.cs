namespace WordEq.Solving;

/// <summary>What the <see cref="Propagation"/> leaves of a problem.</summary>
/// <param name="Problem">The constraints that are still open, with the values put in.</param>
/// <param name="Origins">For each of them, the deduction that made it.</param>
/// <param name="ShortPart">Those that have no long ground word.</param>
internal sealed record Remainder(Problem Problem, Dictionary<Constraint, Deduction> Origins, List<Constraint> ShortPart);
