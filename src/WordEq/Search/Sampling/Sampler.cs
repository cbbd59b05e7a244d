using System.Runtime.CompilerServices;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// Looks for a solution of long equations in which no value begins or ends inside a run of constants. It makes random guesses from the
/// most promising sketch so far, and starts afresh after some hundred. It never refutes.
/// </summary>
internal sealed class Sampler : IStateSearch
{
    private readonly Workspace workspace;
    private readonly PriorityQueue<Sketch, long> sketches = new();
    private readonly Arena arena = new();
    private readonly Outline? outline;
    private readonly Sketch? first;

    // Twins share this count. Each start is seeded with its number, so together they make the guesses that one would.
    private readonly StrongBox<int> starts = new();
    private Random random = new(0);

    public Sampler(State root, Workspace workspace)
    {
        (Root, this.workspace) = (new(root), workspace);
        workspace.Budget.Spend(root.Size);
        outline = Takes(root) ? new(root) : null;
        first = outline?.Left.Length + outline?.Right.Length <= Tuning.MaxSizeOfSketch ? Sketch.Of(outline!, root.NonEmpty.Length) : null;
    }

    /// <summary>A twin of another, for a further thread.</summary>
    public Sampler(Sampler other, Workspace workspace) =>
        (Root, outline, first, starts, this.workspace) = (other.Root, other.outline, other.first, other.starts, workspace);

    public Node Root { get; }

    public Node? Solved { get; private set; }

    public bool IsExhausted => first is null or { IsSolved: true } || starts.Value > Tuning.MaxStartsOfSampling;

    public string Gap => Guess.Failure;

    public long Created { get; private set; }

    public void Step()
    {
        if (Created++ % Tuning.SketchesPerRestart == 0)
        {
            random = new(Interlocked.Increment(ref starts.Value));
            sketches.Clear();
            arena.Position = 0;
            Add(first!);
        }

        // Each try makes a sketch look worse, so that the others get theirs.
        sketches.TryPeek(out var parent, out long rank);
        sketches.DequeueEnqueue(parent!, rank + Tuning.RankPerTry);
        var child = Make(parent!, new Guesser(random).Next(parent!));
        while (child?.Definition() is { } definition)
        {
            child = Make(child, definition);
        }

        if (child is { IsSolved: true })
        {
            Solved = Root.Child(GuessOf(child), 0, workspace);
        }
        else if (child is not null)
        {
            Add(child);
        }
    }

    /// <summary>It knows nothing of lengths, and where a side has no variable, runs must be cut.</summary>
    private static bool Takes(State state) => state is { Constraints: [], Conditions.IsEmpty: true } && !state.NonEmpty.Contains(true)
        && Array.TrueForAll(state.Equations, equation =>
            equation.Left.GroundLength(End.First) < equation.Left.Length && equation.Right.GroundLength(End.First) < equation.Right.Length
            && Array.TrueForAll(equation.NonLetters, each => Symbol.IsVariable(each.Symbol) || state.Table.IsConstant(each.Symbol)));

    private void Add(Sketch sketch) => sketches.Enqueue(sketch, sketch.Rank + random.Next(Tuning.NoiseOfRank));

    private Sketch? Make(Sketch parent, Substitution guess)
    {
        var child = parent.With(guess, arena);
        workspace.Budget.Spend(Tuning.WorkPerSketch + ((parent.Size + (child?.Size ?? 0) + Root.State.NonEmpty.Length) / 16));
        return child;
    }

    private Guess GuessOf(Sketch solved)
    {
        var values = new Stack<Substitution>();
        for (var sketch = solved; sketch.Guess is var (variable, word); sketch = sketch.Parent!)
        {
            values.Push(new(variable, outline!.Expand(word)));
        }

        return new([.. values]);
    }
}
