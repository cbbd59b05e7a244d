using System.Runtime.InteropServices;
using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>
/// The equations of a state as one, in which each run of constants between variables is a single letter. A solution of it gives one
/// of the state, with the runs put back. The converse fails, since values may also begin and end inside runs.
/// </summary>
internal sealed class Outline
{
    /// <summary>The letter that stands between two equations. No value may have it.</summary>
    public const int Separator = 0;

    private readonly List<int[]> runs = [[]];
    private readonly Dictionary<string, int> letters = [];

    /// <param name="state">Its blocks must be constant.</param>
    public Outline(State state) => (Left, Right) = (Joined(state, 0), Joined(state, 1));

    public int[] Left { get; }

    public int[] Right { get; }

    /// <summary>The word over the symbols of the state.</summary>
    public int[] Expand(int[] word) => [.. word.SelectMany(symbol => Symbol.IsLetter(symbol) ? runs[symbol] : [symbol])];

    private int[] Joined(State state, int side)
    {
        var joined = new List<int>();
        foreach (var equation in state.Equations)
        {
            for (var rest = equation[side]; !rest.IsEmpty;)
            {
                int length = rest.GroundLength(End.First);
                joined.Add(length == 0 ? rest[0] : LetterFor(rest[..length]));
                rest = rest[Math.Max(length, 1)..];
            }

            joined.Add(Separator);
        }

        return [.. joined];
    }

    private int LetterFor(ReadOnlySpan<int> run)
    {
        string key = new(MemoryMarshal.Cast<int, char>(run));
        if (letters.TryAdd(key, runs.Count))
        {
            runs.Add([.. run]);
        }

        return letters[key];
    }
}
