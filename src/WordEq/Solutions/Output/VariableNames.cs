using WordEq.Kernel;

namespace WordEq.Solutions;

/// <summary>
/// The names that a description gives to variables. Those that the problem does not have are T1, T2, …, with no prime, since a rule
/// uses that for the next node.
/// </summary>
internal sealed class VariableNames(Problem problem, Wording wording)
{
    private const string Initials = "TSUVW";

    private readonly string initial = Enumerable.Range(1, int.MaxValue - 1)
        .SelectMany(length => Initials.Select(letter => new string(letter, length)))
        .First(start => !problem.WordVariables.Concat(problem.IntegerVariables).Any(name => IsNumbered(name, start)));

    public Wording Wording => wording;

    public bool IsSpare(int variable) => Symbol.Index(variable) >= problem.WordVariables.Length;

    public string Of(int variable) => wording.Name(IsSpare(variable)
        ? $"{initial}{Symbol.Index(variable) - problem.WordVariables.Length + 1}"
        : problem.WordVariables[Symbol.Index(variable)]);

    private static bool IsNumbered(string name, string start) =>
        name.StartsWith(start, StringComparison.Ordinal) && name.AsSpan(start.Length).TrimStart('_') is [>= '0' and <= '9', ..];
}
