using System.Collections.Immutable;
using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Paper;

/// <summary>
/// A system of equations, and the moves that led to it from a problem. The moves have the paper's names. A move that
/// guesses returns its cases, lazily; if the derivation follows a solution, it returns the one case that the solution
/// picks. A derivation never changes, but those from one start must not be used by two threads at once.
/// </summary>
public sealed partial class Derivation
{
    private Derivation(Problem problem, State state, Workspace workspace) =>
        (Problem, State, Workspace, Notation) = (problem, state, workspace, new(state.Table));

    /// <summary>The letters of the equations, and of the solution that is followed. See <see cref="NameOf"/>.</summary>
    public IReadOnlyList<int> Letters => [.. State.Letters.Union(Guide?.Words(State).SelectMany(word => word.Alphabet()) ?? []).Order()];

    /// <summary>The number of symbols in the equations.</summary>
    public int Length => State.Size;

    /// <summary>No side has more than one symbol, and none is a block: the paper's main loop ends here.</summary>
    public bool IsTrivial =>
        State.Equations.All(equation => equation.Left.Length <= 1 && equation.Right.Length <= 1 && !equation.HasBlocks);

    /// <summary>What the left sides spell under the solution that is followed, over the current letters; else empty.</summary>
    public IReadOnlyList<Word> SolutionWords => Guide?.Words(State) ?? [];

    /// <summary>The length of those words together.</summary>
    public BigInteger SolutionLength => SolutionWords.Aggregate(BigInteger.Zero, (sum, word) => sum + word.Length);

    internal Problem Problem { get; }

    internal State State { get; private set; }

    internal Workspace Workspace { get; }

    internal Notation Notation { get; private set; }

    internal SolutionGuide? Guide { get; private set; }

    /// <summary>The derivation one guess or compression earlier.</summary>
    internal Derivation? Parent { get; private set; }

    /// <summary>The inverse operators of the step from the parent.</summary>
    internal List<InverseOperator> Operators { get; private set; } = [];

    /// <summary>Starts from a problem.</summary>
    /// <exception cref="InputException">It has more than equations and linear constraints. The paper has no guesses for those.</exception>
    public static Derivation Start(Problem problem, CancellationToken cancellation = default)
    {
        problem.RequirePlain("a derivation that follows no solution");
        var budget = new Budget(cancellation: cancellation);
        return new(problem, Lowering.Lower(problem, budget, PowerForm.LetterBlock), new(budget));
    }

    /// <summary>
    /// Starts from the problem's equations, and follows a solution. Variables that it leaves empty are removed first. The
    /// solution must meet the other constraints too, but the moves do not carry them.
    /// </summary>
    /// <exception cref="InputException">It is no solution; the message says where the sides differ.</exception>
    public static Derivation Start(Problem problem, Model solution, CancellationToken cancellation = default) =>
        Following(problem, solution, new Budget(cancellation: cancellation));

    /// <summary>The letter for a character of the problem or of the solution.</summary>
    public int LetterOf(int character) =>
        Enumerable.Range(0, State.Table.CharacterCount).Where(letter => State.Table.CodePoint(letter) == character).Cast<int?>()
            .FirstOrDefault()
            ?? throw new ArgumentOutOfRangeException(nameof(character), "The problem does not have this character.");

    /// <summary>A letter as it is written: a character, or ⟨1⟩, ⟨2⟩, … for the fresh ones.</summary>
    public string NameOf(int letter) => Notation.Name(Checked([letter])[0]);

    /// <summary>Cancels, counts and applies the other rules that need no guess. They are not part of the paper.</summary>
    /// <returns>Null if there is no solution. The result follows no solution.</returns>
    public Derivation? Simplify() => Step(draft => Simplifier.Run(draft), guide: null);

    /// <summary>
    /// Applies the inverse operators, to the solution that is followed or else to one that the rules of
    /// <see cref="Simplify"/> find, as they do for a trivial equation.
    /// </summary>
    /// <returns>A checked solution of the problem, or null if there is nothing to start from.</returns>
    public Model? Restore()
    {
        return Guide is not null ? Restore(Guide.Parameters.ToDictionary())
            : Simplify() is { State.IsSolved: true } solved ? solved.Restore([])
            : null;
    }

    /// <summary>The equations and the integer constraints.</summary>
    public override string ToString() => Notation.Of(State);

    internal Model Restore(Dictionary<int, Integer> parameters)
    {
        var model = ModelBuilder.Build(Problem, State, [.. OperatorsSince(null), new Family([], parameters)], new(), Guide?.Values);
        model = Guide is null ? model : new(model.Words, Integers);
        return ModelChecker.FindViolation(Problem, model, Workspace.Budget) is { } violation
            ? throw new InvalidOperationException($"Internal error: the restored model is wrong. {violation}")
            : model;
    }

    internal static Derivation Following(Problem problem, Model solution, Budget budget)
    {
        problem.RequireAtoms("the paper's calculus");
        ArgumentNullException.ThrowIfNull(solution);
        ModelChecker.Require(problem, solution, budget);
        var equations = new Problem(problem.Constraints.OfType<Equation>(), problem.WordVariables, []);
        var state = Lowering.Lower(
            equations, budget, PowerForm.LetterBlock, problem.WordVariables.SelectMany(name => solution[name].Alphabet()));
        var start = new Derivation(
            problem, state, new(budget))
        { Guide = SolutionGuide.Of(state, problem, solution), Integers = solution.Integers };
        return start.State.Variables.Aggregate(start, (derivation, variable) => derivation.GuessEmptiness(variable).Single());
    }

    /// <summary>The derivations after an earlier one, up to this one.</summary>
    internal IEnumerable<Derivation> Since(Derivation? earlier)
    {
        var path = new Stack<Derivation>();
        for (var derivation = this; derivation != earlier; derivation = derivation!.Parent)
        {
            path.Push(derivation!);
        }

        return path;
    }

    internal IEnumerable<InverseOperator> OperatorsSince(Derivation? earlier) => Since(earlier).SelectMany(each => each.Operators);

    private IReadOnlyDictionary<string, BigInteger> Integers { get; init; } = ImmutableDictionary<string, BigInteger>.Empty;

    private int[] Checked(IEnumerable<int> letters)
    {
        int[] all = [.. letters.Distinct()];
        return Array.TrueForAll(all, letter => letter >= 0 && letter < State.NextLetter) ? all
            : throw new ArgumentOutOfRangeException(nameof(letters), "Letters must come from Letters or LetterOf.");
    }

    private Derivation? Step(Action<Draft> change, SolutionGuide? guide)
    {
        var next = (Derivation)MemberwiseClone();
        (next.Parent, next.Operators, next.Guide) = (this, [], guide);
        var draft = new Draft(State, Workspace, next.Operators);
        change(draft);
        next.State = draft.State;
        return draft.IsClosed ? null : next;
    }

    private Derivation? Case(Move move, int index, SolutionGuide? guide = null) => Step(draft => move.Apply(draft, index), guide);

    private IEnumerable<Derivation> Cases(Move move) =>
        Enumerable.Range(0, move.CaseCount).Select(index => Case(move, index)).OfType<Derivation>();

    /// <summary>Makes the guesses for one item after another, depth first.</summary>
    private IEnumerable<Derivation> ForEach<T>(IEnumerable<T> items, Func<Derivation, T, IEnumerable<Derivation>> guess)
    {
        T[] all = [.. items];
        var open = new Stack<IEnumerator<Derivation>>([Enumerable.Repeat(this, 1).GetEnumerator()]);
        while (open.TryPeek(out var cases))
        {
            if (!cases.MoveNext())
            {
                open.Pop().Dispose();
            }
            else if (open.Count > all.Length)
            {
                yield return cases.Current;
            }
            else
            {
                open.Push(guess(cases.Current, all[open.Count - 1]).GetEnumerator());
            }
        }
    }
}
