using System.Numerics;
using System.Text;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Paper;

/// <summary>The paper's kinds of solution. A free letter is one that the equations do not have.</summary>
public enum SolutionKind
{
    /// <summary>It has no free letter, and is no instance of a unifier.</summary>
    Minimal,

    /// <summary>It has no free letter, and is an instance of a unifier.</summary>
    Instance,

    /// <summary>It has a free letter, and is no instance of another unifier.</summary>
    MinimalUnifier,

    /// <summary>It has a free letter, and is an instance of another unifier.</summary>
    Unifier,
}

/// <summary>What kind a solution is of, as a solution of the problem's equations alone.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Unifier">The minimal unifier of which it is an instance; null if there is none.</param>
/// <param name="Morphism">What each free letter of that unifier stands for.</param>
public sealed record Classification(SolutionKind Kind, Model? Unifier, IReadOnlyDictionary<int, Word> Morphism)
{
    /// <summary>
    /// A unifier of which the solution is an instance can be refined to one with the same lengths. So the most general
    /// solution with those lengths decides, once free letters that only ever occur together are merged.
    /// </summary>
    /// <exception cref="InputException">It is no solution, or it has more than 20 million letters.</exception>
    public static Classification Of(Problem problem, Model solution, CancellationToken cancellation = default)
    {
        problem.RequireAtoms("the paper's calculus");
        var budget = new Budget(cancellation: cancellation);
        ModelChecker.Require(problem, solution, budget);
        if (problem.WordVariables.Select(name => solution[name])
            .Concat(problem.Constraints.OfType<Equation>().Select(each => solution.Evaluate(each.Left)))
            .Aggregate(BigInteger.Zero, (sum, word) => sum + word.Length) > Positions.MaxLetters)
        {
            throw new InputException($"a solution of more than {Positions.MaxLetters} letters cannot be classified", isUnsupported: true);
        }

        var positions = Positions.Unify(problem, [.. problem.WordVariables.Select(name => (int)solution[name].Length)], budget)!;
        var classes = problem.WordVariables.ToDictionary(name => name, positions.ClassesOf);
        var joined = AlwaysJoined(classes.Values);
        var constants = problem.WrittenLetters().ToHashSet();
        var used = problem.WordVariables.SelectMany(name => solution[name].Alphabet()).ToHashSet();
        var names = new Queue<int>(Enumerable.Range('α', Term.MaxLetter - 'α')
            .Where(letter => Rune.IsValid(letter) && Rune.IsLetter(new(letter)) && letter != 'ε' && !constants.Contains(letter)
                && !used.Contains(letter))
            .Take(classes.Values.Sum(each => each.Length)));
        var (letterOf, morphism) = (new Dictionary<int, int>(), new Dictionary<int, Word>());
        var unifier = new Model([.. classes.Select(each => KeyValuePair.Create(each.Key, Generalise(each.Value, solution[each.Key])))]);

        bool isRenaming = morphism.Values.All(image => image.Length.IsOne && !constants.Contains(image[0]))
            && morphism.Values.Distinct().Count() == morphism.Count;
        return isRenaming ? new(morphism.Count == 0 ? SolutionKind.Minimal : SolutionKind.MinimalUnifier, null, new Dictionary<int, Word>())
            : new(used.IsSubsetOf(constants) ? SolutionKind.Instance : SolutionKind.Unifier, unifier, morphism);

        Word Generalise(int[] cells, Word value)
        {
            var letters = new List<int>();
            for (int start = 0, length; start < cells.Length; start += length)
            {
                length = 1 + cells.Skip(start + 1).TakeWhile(joined.Contains).Count();
                if (cells[start] >= 0 && !letterOf.ContainsKey(cells[start]))
                {
                    letterOf[cells[start]] = names.TryDequeue(out int name) ? name
                        : throw new InputException("the unifier has more free letters than there are characters", isUnsupported: true);
                    morphism[name] = value.Slice(start, length);
                }

                letters.Add(cells[start] < 0 ? ~cells[start] : letterOf[cells[start]]);
            }

            return Word.Of([.. letters]);
        }
    }

    /// <summary>The free classes that always follow one and the same free class, which nothing else ever follows.</summary>
    private static HashSet<int> AlwaysJoined(IEnumerable<int[]> values)
    {
        const int Various = -1;
        Dictionary<int, int> before = [], after = [];
        foreach (int[] cells in values)
        {
            for (int i = 0; i < cells.Length; i++)
            {
                Note(before, cells[i], i > 0 ? cells[i - 1] : Various);
                Note(after, cells[i], i + 1 < cells.Length ? cells[i + 1] : Various);
            }
        }

        return [.. before.Where(each => each.Key >= 0 && each.Value >= 0 && after[each.Value] == each.Key).Select(each => each.Key)];

        static void Note(Dictionary<int, int> neighbours, int cell, int neighbour) =>
            neighbours[cell] = neighbours.GetValueOrDefault(cell, neighbour) == neighbour ? neighbour : Various;
    }
}
