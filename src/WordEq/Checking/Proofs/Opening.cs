using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// The first case of a proof. The proof restates the problem's equations and conditions, perhaps with blocks and abbreviations,
/// and they must be the same words over letters and variables. Everything else is taken from the problem itself.
/// </summary>
internal sealed partial class Opening(Problem problem, int version, Budget budget)
{
    private readonly Queue<Equation> unstated = new(problem.Constraints.OfType<Equation>());
    private readonly Spelling spelling = new(problem, budget);

    // Equations are cut at the letters that are not in it.
    private HashSet<int>? alphabet = problem.Alphabet?.ToHashSet();

    public Case Case { get; private set; } = new(new(version), [])
    {
        Variables = problem.WordVariables.Length,
        Parameters = (2 * problem.IntegerVariables.Length) + problem.UnknownPowers.Length,
    };

    /// <summary>How many variables the first case has beyond the problem's and the abbreviations.</summary>
    public int SpareVariables { get; set; }

    public void Abbreviate(int[] word)
    {
        Unless(!Case.Symbols.Letters(word).Any(IsRigid), "an abbreviation has a letter outside the alphabet");
        spelling.Abbreviate(word, Case.Symbols);
        Case = Case with { Equations = Case.Equations.Add([[Symbols.Variable(Case.Variables)], word]), Variables = Case.Variables + 1 };
    }

    /// <summary>No value has a letter outside the alphabet, so both sides are cut at those letters, which must agree.</summary>
    public void Restate(int[] left, int[] right)
    {
        Unless(
            unstated.TryDequeue(out var equation)
                && spelling.IsSame(left, Case.Symbols, equation.Left) && spelling.IsSame(right, Case.Symbols, equation.Right),
            "this is not the problem's next equation");
        Unless(!Case.Symbols.Letters(left.Concat(right).Where(Symbols.IsBlock)).Any(IsRigid), "a block has a letter outside the alphabet");
        Case = left.Where(IsRigid).SequenceEqual(right.Where(IsRigid))
            ? Case with { Equations = Case.Equations.AddRange(Pieces(left).Zip(Pieces(right), (one, other) => new[] { one, other })) }
            : Case.And(Fact.Natural(-1));
    }

    public void Skip() => Unless(unstated.TryDequeue(out _), "the problem has no further equation");

    /// <summary>The further lines take values to have any letters. That only admits more solutions.</summary>
    public void StopCutting() => alphabet = null;

    public Case Start()
    {
        // A parameter that is made later must be free to take any value.
        var parameters = Enumerable.Range(0, spelling.Parameters).Select(number => $"n{number}");
        var written = Case.Words.SelectMany(Case.Symbols.Parameters);
        Unless(!written.Except(parameters).Any(), "an exponent has a parameter that the problem does not have");
        int[] variables = [.. Enumerable.Range(0, problem.WordVariables.Length).Select(Symbols.Variable)];
        var numbers = problem.WordVariables.Index().ToDictionary(each => each.Item, each => each.Index);
        return Case with
        {
            Equations = alphabet is { Count: 0 } ? Case.Equations.Add([variables, []]) : Case.Equations,
            Facts = Case.Facts.AddRange(spelling.Definitions).AddRange(
                problem.Constraints.OfType<LinearConstraint>().Select(each => (each.Relation, Value(each.Left) - Value(each.Right)) switch
            {
                (Relation.Equal, var difference) => Fact.Zero(difference),
                (Relation.NotEqual, var difference) => new("nonzero", difference),
                (Relation.Less, var difference) => Fact.Natural(-1 - difference),
                (Relation.AtMost, var difference) => Fact.Natural(0 - difference),
                (Relation.Greater, var difference) => Fact.Natural(difference - 1),
                (_, var difference) => Fact.Natural(difference),
            })),
            NonEmpty = problem.NonEmpty ? [.. variables] : [],
            Variables = Case.Variables + SpareVariables,
            Parameters = spelling.Parameters,
        };

        Sum Value(LinearSum sum) => sum.Lengths.Select(each => each.Value * Sum.Unknown(Case.LengthOf(Symbols.Variable(numbers[each.Key]))))
            .Concat(sum.Integers.Select(each => each.Value * spelling.Integer(each.Key)))
            .Aggregate((Sum)sum.Constant, (total, summand) => total + summand);
    }

    private bool IsRigid(int symbol) => symbol >= 0 && alphabet?.Contains(symbol) == false;

    private IEnumerable<int[]> Pieces(int[] side)
    {
        int[] cuts = [-1, .. Enumerable.Range(0, side.Length).Where(i => IsRigid(side[i])), side.Length];
        return cuts.Zip(cuts.Skip(1), (before, after) => side[(before + 1)..after]);
    }
}
