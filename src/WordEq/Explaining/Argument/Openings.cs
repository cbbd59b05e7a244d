using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Explaining;

/// <summary>The first words of a refutation: how the first state stands for the problem.</summary>
internal static class Openings
{
    public const string Suppose = "Suppose that there is a solution.";

    public static string Of(Problem problem, State start, Phrasing say)
    {
        List<string> sentences = [Suppose];
        if (problem.NonEmpty)
        {
            sentences.Add("No variable of the problem is empty.");
        }

        if (problem.Alphabet is not null && !start.Conditions.IsEmpty)
        {
            sentences.Add("That each value is over the alphabet is a regular constraint, which is shown only where it is used.");
        }

        if (start.Variables.Where(each => Symbol.Index(each) >= problem.WordVariables.Length).ToList() is [_, ..] names)
        {
            sentences.Add($"Long parts get names: {say.List(names)}.");
        }

        if (start.Table.Written.Exists(each => Foreign(problem, start.Table, [.. each.Left]).Count > 0))
        {
            sentences.Add("No value has a letter outside the alphabet, so the equations are cut at those letters.");
        }

        // The integers that name counts come after the problem's own.
        var integers = problem.IntegerVariables.Select((name, index) =>
            Naming(name, $"{say.Notation.Unknown(2 * index)} - {say.Notation.Unknown((2 * index) + 1)}"));
        sentences.AddRange(problem.IntegerVariables.IsEmpty ? [] : [$"Write {Prose.List(integers)}."]);
        return string.Join(' ', sentences);
    }

    /// <summary>A count is natural, so the second of the two parameters of its integer is zero from the start.</summary>
    public static IEnumerable<int> IdleParameters(State start) =>
        start.Conditions.Tallies.Select(tally => start.Table[tally.Counter].Exponent.Unknowns.Single() + 1);

    /// <summary>The first state without its idle parameters.</summary>
    public static State Shown(State start) => IdleParameters(start).Aggregate(start, (state, idle) => state with
    {
        Constraints = [.. state.Constraints.Select(each => each.Substitute(idle, Polynomial.Zero)).Where(each => each.Truth != true)],
    });

    /// <summary>The whole refutation, if the sides of an equation differ in their letters outside the alphabet; otherwise null.</summary>
    public static ExplanationCase? OutsideAlphabet(Problem problem, Phrasing say)
    {
        foreach (var equation in say.Table.Written)
        {
            var (left, right) = (Foreign(problem, say.Table, [.. equation.Left]), Foreign(problem, say.Table, [.. equation.Right]));
            if (!left.SequenceEqual(right))
            {
                return new()
                {
                    Opening = new(Suppose, say.Of(equation)),
                    ReasonProse = "No value has a letter outside the alphabet. "
                        + $"Of those letters the left side has {Listed(left)}, but the right side {Listed(right)}.",
                };
            }
        }

        return null;

        string Listed(List<int> letters) => letters is [] ? "none" : say.Of([.. letters]);
    }

    /// <summary>The problem may have a name that a parameter has too.</summary>
    private static string Naming(string integer, string value) => integer is ['n', >= '0' and <= '9', ..]
        ? $"{Prose.Formula(value)} for the problem's own {Prose.Formula(integer)}"
        : Prose.Formula($"{integer} = {value}");

    private static List<int> Foreign(Problem problem, SymbolTable table, int[] side) => problem.Alphabet is { } alphabet
        ? [.. side.Where(symbol => Symbol.IsLetter(symbol) && !alphabet.Contains(table.CodePoint(symbol)))]
        : [];
}
