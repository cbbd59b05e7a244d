using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>
/// The most general solution of equations for given lengths of their variables. Each position of each value is a cell;
/// the equations merge cells, and tie some to letters. Every way to fill the other classes is a solution.
/// </summary>
internal sealed class Positions
{
    /// <summary>The most letters in the values and in one side; each takes a few bytes.</summary>
    public const int MaxLetters = 20_000_000;

    // A cell's entry is its parent, itself for a free class, or the complement of the letter that its class has.
    private readonly int[] entries;
    private readonly Dictionary<string, (int Start, int Length)> places = [];

    private Positions(Problem problem, IReadOnlyList<int> lengths)
    {
        int start = 0;
        foreach (var (name, length) in problem.WordVariables.Zip(lengths))
        {
            places[name] = (start, length);
            start += length;
        }

        entries = [.. Enumerable.Range(0, start)];
    }

    /// <param name="problem">Its equations count; the sides must be equally long, and no longer than <see cref="MaxLetters"/>.</param>
    /// <param name="lengths">For each word variable.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>Null if two different letters meet.</returns>
    public static Positions? Unify(Problem problem, IReadOnlyList<int> lengths, Budget budget)
    {
        var positions = new Positions(problem, lengths);
        var cells = new Model(problem.WordVariables.Select(name => KeyValuePair.Create(
            name, new Word(Enumerable.Range(Term.MaxLetter + 1 + positions.places[name].Start, positions.places[name].Length).ToArray()))));
        var sides = cells.Spell(problem.Terms(), budget);
        foreach (var equation in problem.Constraints.OfType<Equation>())
        {
            foreach (var (left, right) in sides[equation.Left].Letters().Zip(sides[equation.Right].Letters()))
            {
                budget.Spend(4);
                int one = positions.Resolve(left), other = positions.Resolve(right);
                if (one != other && one < 0 && other < 0)
                {
                    return null;
                }

                if (one != other)
                {
                    positions.entries[Math.Max(one, other)] = Math.Min(one, other);
                }
            }
        }

        return positions;
    }

    /// <summary>For each position of a value: the number of its free class, or the complement of its letter.</summary>
    public int[] ClassesOf(string variable) => [.. Enumerable.Range(places[variable].Start, places[variable].Length).Select(Find)];

    private int Resolve(int letterOrCell) => letterOrCell <= Term.MaxLetter ? ~letterOrCell : Find(letterOrCell - Term.MaxLetter - 1);

    private int Find(int cell)
    {
        while (cell >= 0 && entries[cell] != cell)
        {
            int next = entries[cell] < 0 ? entries[cell] : entries[entries[cell]];
            (entries[cell], cell) = (next, next);
        }

        return cell;
    }
}
