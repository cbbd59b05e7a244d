using WordEq.Automata;

namespace WordEq.Smt;

/// <summary>The ways in which an expression with no small automaton can read some slots. It only looks as far as it is asked.</summary>
internal sealed class LazyReading(Derivatives derivatives, Residual start, int[] slots)
{
    private readonly Dictionary<(int State, int At), bool> isLive = [];

    public Derivatives Derivatives => derivatives;

    public Residual Start => start;

    public bool CanAccept => IsLive(start, 0);

    /// <summary>The same expression on other slots.</summary>
    public LazyReading Of(int[] others) => new(derivatives, start, others);

    /// <summary>Whether the slots from this one on can be accepted from the state, if each free one may be any letter.</summary>
    public bool IsLive(Residual state, int at)
    {
        var path = new Stack<(Residual State, IEnumerator<Residual> Untried)>();
        state = derivatives.AtLength(state, slots.Length - at);
        bool? verdict = Known(state, at);
        for (var next = state; verdict != true;)
        {
            if (verdict is null)
            {
                path.Push((next, Following(next, slots[at + path.Count]).GetEnumerator()));
            }

            while (path.TryPeek(out var top) && !top.Untried.MoveNext())
            {
                isLive[(path.Pop().State.Id, at + path.Count)] = false;
            }

            if (path.Count == 0)
            {
                return false;
            }

            next = derivatives.AtLength(path.Peek().Untried.Current, slots.Length - at - path.Count);
            verdict = Known(next, at + path.Count);
        }

        while (path.TryPop(out var passed))
        {
            isLive[(passed.State.Id, at + path.Count)] = true;
        }

        return true;
    }

    private bool? Known(Residual state, int at)
    {
        int left = slots.Length - at;
        if (left == 0 || state.IsAll || state == derivatives.None)
        {
            return state.IsAll || (left == 0 && state.HasEmptyWord);
        }

        return isLive.TryGetValue((state.Id, at), out bool known) ? known : null;
    }

    private IEnumerable<Residual> Following(Residual state, int slot) => slot < 0 ? derivatives.Successors(state, ~slot)
        : derivatives.FirstLetters(state).SelectMany(letter => derivatives.Successors(state, letter));
}
