using WordEq.Automata;

namespace WordEq.Kernel;

/// <summary>The symbols spell a word that the automaton accepts. It is settled once no pruning rule applies to it.</summary>
internal sealed record Restriction(int[] Word, Automaton Automaton, bool IsSettled = false);

internal enum DifferenceKind
{
    /// <summary>The sides differ, and each has one letter.</summary>
    Letters,

    /// <summary>The right side is shorter than the left one, and no factor of it.</summary>
    ShorterFactor,

    /// <summary>The sides differ.</summary>
    Words,

    /// <summary>The right side is no factor of the left one.</summary>
    Factor,

    /// <summary>The symbols of the left side are not all powers of one word. The right side is empty.</summary>
    Aperiodic,
}

/// <summary>A disequality or an avoided factor. The variables from number Spare on are its own, to name where the sides part.</summary>
internal sealed record Difference(int[] Left, int[] Right, DifferenceKind Kind, int Spare, bool IsSettled = false)
{
    public const int SpareCount = 5;

    public bool IsAboutFactors => Kind is DifferenceKind.Factor or DifferenceKind.ShorterFactor;

    /// <summary>A move turns a kind into an earlier one, which must weigh less. No move works on an aperiodic one.</summary>
    public int Size => Left.Length + Right.Length + (Kind == DifferenceKind.Aperiodic ? 0 : 12 * (int)Kind);
}

/// <summary>
/// The word has a letter so many times. The counter is a block of that letter with the number as its exponent, so whatever gives a
/// value to a parameter reaches it. A settled tally is the only one for its variable and its letter.
/// </summary>
internal sealed record Tally(int[] Word, int Counter, bool IsSettled = false);

/// <summary>What a state asks of its words beside the equations. Its letters are characters, never compressed ones. Immutable.</summary>
internal sealed record Conditions(Restriction[] Restrictions, Difference[] Differences)
{
    public static Conditions None { get; } = new([], []);

    public Tally[] Tallies { get; init; } = [];

    public bool IsEmpty => Restrictions.Length + Differences.Length + Tallies.Length == 0;

    public bool IsSettled =>
        Array.TrueForAll(Restrictions, each => each.IsSettled) && Array.TrueForAll(Differences, each => each.IsSettled);

    /// <summary>Weighted so that each move on conditions makes it smaller, and the search goes on from there.</summary>
    public int Size => IsEmpty ? 0
        : Restrictions.Sum(each => Math.Max(1, (4 * each.Word.Length) - 3))
        + Differences.Sum(each => each.Size) + Tallies.Length;

    public IEnumerable<int[]> Words => Restrictions.Select(each => each.Word)
        .Concat(Differences.SelectMany(each => new[] { each.Left, each.Right }))
        .Concat(Tallies.SelectMany(each => new[] { each.Word, [each.Counter] }));

    public int IndexOf(Restriction restriction) => Array.FindIndex(Restrictions, each => ReferenceEquals(each, restriction));

    public int IndexOf(Difference difference) => Array.FindIndex(Differences, each => ReferenceEquals(each, difference));

    /// <summary>The automaton for a variable by itself.</summary>
    public Automaton AutomatonOf(int variable) =>
        Array.Find(Restrictions, each => each.Word is [int only] && only == variable)?.Automaton ?? Automaton.All;

    /// <summary>The conditions with their words changed; the function gives null for one that stays.</summary>
    public Conditions Map(Func<int[], int[]?> change) => new(
        Array.ConvertAll(Restrictions, each => change(each.Word) is { } word ? new(word, each.Automaton) : each),
        Array.ConvertAll(Differences, each => (change(each.Left), change(each.Right)) is var (left, right) && (left ?? right) is not null
            ? new(left ?? each.Left, right ?? each.Right, each.Kind, each.Spare)
            : each))
    {
        Tallies = Tallies is [] ? [] : Array.ConvertAll(Tallies, each => new Tally(
            change(each.Word) ?? each.Word, change([each.Counter])?[0] ?? each.Counter, each.IsSettled && change(each.Word) is null)),
    };
}
