using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// Asks the integer solver before the search. If the lengths alone are contradictory, it names the constraints to blame. If
/// the search does not end soon, it takes lengths that are far apart, so that constants meet only where they must, and fills
/// the positions that the equations leave free with a letter that the problem does not have.
/// </summary>
internal sealed class LengthsFirst(Problem problem, Budget budget)
{
    private const int BranchLimit = 200;
    private const long WorkBeforeGuess = 100_000;
    private const long WorkPerGuess = 5_000_000;
    private const int Guesses = 6;
    private const int MaxGuessedLetters = 1_000_000;

    private readonly IntegerSolver solver = new(budget);
    private readonly Dictionary<string, int> unknowns = [];
    private readonly List<Constraint> sources = [];

    public SolveResult Solve(Func<Problem, SolveResult> search)
    {
        Load();
        if (solver.Check(BranchLimit) == Feasibility.Infeasible)
        {
            return new(Status.Unsat) { Core = [.. solver.Explain().Core(sources.Count).Select(row => sources[row])] };
        }

        return budget.Within(WorkBeforeGuess, () => search(problem))
            ?? Enumerable.Range(1, Guesses).Select(seed => budget.Within(WorkPerGuess, () => Guess(seed)!))
            .FirstOrDefault(found => found is not null)
            ?? search(problem);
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
    }

    private void Add(LinearSum sum, bool isEquality) => solver.Add(
        [.. sum.Lengths.Concat(sum.Integers).Select(each => new LinearTerm(unknowns[each.Key], each.Value))], sum.Constant, isEquality);

    private SolveResult? Guess(int seed)
    {
        Load();
        var random = new Random(seed);
        int spread = Math.Min(problem.Terms().OfType<ConstantTerm>().Sum(each => each.Letters.Length) + 8, 1000) << (seed - 1);
        foreach (string name in problem.WordVariables)
        {
            solver.Push();
            Add(LinearSum.LengthOf(name) - random.Next(1, spread), isEquality: false);
            if (solver.Check(BranchLimit) != Feasibility.Feasible)
            {
                solver.Pop();
            }
        }

        if (solver.Check(BranchLimit) != Feasibility.Feasible)
        {
            return null;
        }

        var numbers = unknowns.ToDictionary(each => each.Key, each => (BigInteger)solver.Value(each.Value));
        if (problem.Size().With(numbers).Constant > MaxGuessedLetters
            || Positions.Unify(problem, [.. problem.WordVariables.Select(name => (int)numbers[name])], budget) is not { } positions)
        {
            return null;
        }

        int filler = Automata.PlainLetters.In(0, Term.MaxLetter).Except(problem.WrittenLetters()).FirstOrDefault();
        var model = new Model(
            problem.WordVariables.Select(name =>
                KeyValuePair.Create(name, Word.Of(Array.ConvertAll(positions.ClassesOf(name), cell => cell < 0 ? ~cell : filler)))),
            problem.IntegerVariables.Select(name => KeyValuePair.Create(name, numbers[name])));
        try
        {
            return ModelChecker.FindViolation(problem, model, budget) is null ? new(Status.Sat, model) : null;
        }
        catch (CaseTooLargeException)
        {
            // A guess that cannot be checked is a failed guess; the search may still decide.
            return null;
        }
    }
}
