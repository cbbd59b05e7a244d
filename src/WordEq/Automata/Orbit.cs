using System.Numerics;

namespace WordEq.Automata;

/// <summary>The states that copies of one word lead through. They repeat, so a power need not be expanded.</summary>
internal sealed class Orbit
{
    private readonly List<int> states = [];
    private readonly Dictionary<int, int> places = [];

    public Orbit(int start) => Add(start);

    public int Last => states[^1];

    /// <summary>After how many copies the cycle starts; null until it has closed.</summary>
    public int? Tail { get; private set; }

    public int Period => states.Count - Tail!.Value;

    /// <summary>Records where the next copy leads.</summary>
    public void Add(int state)
    {
        if (places.TryAdd(state, states.Count))
        {
            states.Add(state);
        }
        else
        {
            Tail = places[state];
        }
    }

    public bool Covers(BigInteger copies) => Tail is not null || copies < states.Count;

    public int After(BigInteger copies) =>
        states[copies < states.Count ? (int)copies : Tail!.Value + (int)((copies - Tail.Value) % Period)];
}
