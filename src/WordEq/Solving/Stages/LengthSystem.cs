using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>What a conjunction of atoms says about lengths and integers.</summary>
internal sealed class LengthSystem(Problem problem, Budget budget)
{
    private readonly IntegerSolver solver = new(budget);
    private readonly Dictionary<string, int> unknowns = [];
    private readonly List<Constraint> sources = [];

    /// <returns>Constraints whose lengths alone are contradictory, or null.</returns>
    public List<Constraint>? FindContradiction()
    {
        Load();
        bool isContradictory = solver.Check(Tuning.LengthBranches) == Feasibility.Infeasible;
        return isContradictory ? [.. solver.Explain().Core(sources.Count).Select(row => sources[row])] : null;
    }

    /// <summary>
    /// Takes lengths that are far apart, so that constants meet only where they must, and fills the positions that the equations
    /// leave free with a letter that the problem does not have.
    /// </summary>
    /// <returns>A checked solution, or null.</returns>
    public Model? Guess(int seed)
    {
        Load();
        var random = new Random(seed);
        int written = problem.Terms().OfType<ConstantTerm>().Sum(each => each.Letters.Length);
        int spread = Math.Min(written + 8, Tuning.MaxFirstSpread) << (seed - 1);
        foreach (string name in problem.WordVariables)
        {
            solver.Push();
            Add(LinearSum.LengthOf(name) - random.Next(1, spread), isEquality: false);
            if (solver.Check(Tuning.LengthBranches) != Feasibility.Feasible)
            {
                solver.Pop();
            }
        }

        if (solver.Check(Tuning.LengthBranches) != Feasibility.Feasible)
        {
            return null;
        }

        var numbers = unknowns.ToDictionary(each => each.Key, each => (BigInteger)solver.Value(each.Value));
        if (problem.Size().With(numbers).Constant > Tuning.MaxGuessedLetters
            || Positions.Unify(problem, [.. problem.WordVariables.Select(name => (int)numbers[name])], budget) is not { } positions)
        {
            return null;
        }

        var letters = problem.Alphabet ?? Automata.PlainLetters.In(0, Term.MaxLetter);
        int filler = letters.Except(problem.WrittenLetters()).FirstOrDefault(letters.FirstOrDefault());
        var model = new Model(
            problem.WordVariables.Select(name =>
                KeyValuePair.Create(name, Word.Of(Array.ConvertAll(positions.ClassesOf(name), cell => cell < 0 ? ~cell : filler)))),
            problem.IntegerVariables.Select(name => KeyValuePair.Create(name, numbers[name])));
        try
        {
            return ModelChecker.FindViolation(problem, model, budget) is null ? model : null;
        }
        catch (CaseTooLargeException)
        {
            // A guess that cannot be checked is a failed guess; the search may still decide.
            return null;
        }
    }

    private void Load()
    {
        solver.Reset();
        sources.Clear();
        foreach (var (index, name) in problem.WordVariables.Concat(problem.IntegerVariables).Index())
        {
            unknowns[name] = solver.NewUnknown(natural: index < problem.WordVariables.Length);
        }

        foreach (var constraint in problem.Constraints)
        {
            var sum = constraint switch
            {
                Equation equation => LinearSum.LengthOf(equation.Left) - LinearSum.LengthOf(equation.Right),
                LinearConstraint { Relation: not Relation.NotEqual } linear => linear.Excess,
                _ => null,
            };
            if (sum is not null)
            {
                Add(sum, constraint is Equation or LinearConstraint { Relation: Relation.Equal });
                sources.Add(constraint);
            }
        }

        // These rows come last, since they belong to no constraint.
        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            Add(LinearSum.LengthOf(name) - 1, isEquality: false);
        }
    }

    private void Add(LinearSum sum, bool isEquality) => solver.Add(
        [.. sum.Lengths.Concat(sum.Integers).Select(each => new LinearTerm(unknowns[each.Key], each.Value))], sum.Constant, isEquality);
}
