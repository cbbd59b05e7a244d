using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>A word, once or any number of times.</summary>
internal sealed record Piece(int[] Letters, bool IsRepeated);

/// <summary>
/// Writes a language as a few products such as a* b (cd)*. That works if no state of its automaton lies on two cycles. A word is
/// then a path that repeats no state, with some turns of each cycle where the path enters it, and is that in just one way.
/// </summary>
internal sealed class ThinLanguage
{
    private readonly Automaton automaton;
    private readonly int maxCases;
    private readonly Budget budget;
    private readonly List<(int State, int Letter)> path = [];
    private readonly List<(int State, int Letter)[]> acceptedPaths = [];

    // For each state on a cycle, the letter that stays on it.
    private readonly Dictionary<int, int> onward = [];

    private ThinLanguage(Automaton automaton, int maxCases, Budget budget) =>
        (this.automaton, this.maxCases, this.budget) = (automaton, maxCases, budget);

    /// <returns>Null if the language has no such form, or needs more cases.</returns>
    public static List<Piece[]>? Cases(Automaton automaton, int maxCases, Budget budget)
    {
        var thin = new ThinLanguage(automaton, maxCases, budget);
        return automaton.StateCount <= Tuning.MaxStatesForPowers && thin.Walk(0) ? thin.acceptedPaths.ConvertAll(thin.Pieces) : null;
    }

    /// <summary>Follows all paths on which no state is repeated. False as soon as the language has no such form.</summary>
    private bool Walk(int state)
    {
        budget.Spend(10 + path.Count + automaton.Cuts.Length);
        if (path.FindIndex(step => step.State == state) is >= 0 and int start)
        {
            return path[start..].TrueForAll(step => onward.TryAdd(step.State, step.Letter) || onward[step.State] == step.Letter);
        }

        if (automaton.Accepts(state))
        {
            acceptedPaths.Add([.. path, (state, -1)]);
        }

        foreach (var (first, last, target) in automaton.LiveSteps(state))
        {
            for (int letter = first; letter <= last; letter++)
            {
                path.Add((state, letter));
                if (acceptedPaths.Count > maxCases || !Walk(target))
                {
                    return false;
                }

                path.RemoveAt(path.Count - 1);
            }
        }

        return acceptedPaths.Count <= maxCases;
    }

    private Piece[] Pieces((int State, int Letter)[] steps)
    {
        var pieces = new List<Piece>();
        bool staysOnCycle = false;
        foreach (var (state, letter) in steps)
        {
            if (!staysOnCycle && onward.ContainsKey(state))
            {
                pieces.Add(new(Turn(state), IsRepeated: true));
            }

            staysOnCycle = onward.TryGetValue(state, out int next) && next == letter;
            if (letter >= 0)
            {
                pieces.Add(new([letter], IsRepeated: false));
            }
        }

        return [.. pieces];
    }

    private int[] Turn(int entry)
    {
        List<int> letters = [];
        for (int state = entry; letters.Count == 0 || state != entry; state = automaton.Step(state, onward[state]))
        {
            letters.Add(onward[state]);
        }

        return [.. letters];
    }
}
