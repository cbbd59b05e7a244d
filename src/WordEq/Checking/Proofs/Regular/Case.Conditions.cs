using System.Collections.Immutable;

namespace WordEq.Checking;

/// <summary>The symbols spell a word that the automaton accepts.</summary>
internal sealed record Restriction(int[] Word, Acceptor Acceptor);

/// <summary>Two words differ. An aperiodic one has a single word, of letters and variables that are not all powers of one word.</summary>
internal sealed record Difference(int[][] Words)
{
    public bool IsAperiodic => Words.Length == 1;

    /// <summary>Symbols are powers of one word if the letters and variables in them are. So the condition passes to those.</summary>
    public static Difference Aperiodic(int[] word, Symbols symbols) => new([[.. symbols.Letters(word).Union(symbols.Variables(word))]]);
}

/// <summary>The word has a character so many times. The counter is one block, of that character and with that exponent.</summary>
internal sealed record Tally(int[] Word, int[] Counter);

// No step gives a condition to a case that has none. Until a case with conditions has fresh letters, its solutions are over characters.
// From then on it has only restrictions, each fresh letter has an expansion, and a restriction speaks of the expansion of its word.
internal sealed partial record Case
{
    public const string NoFreshLetters = "a case with a disequality or a tally has no fresh letters";

    public ImmutableList<Restriction> Restrictions { get; init; } = [];

    public ImmutableList<Difference> Differences { get; init; } = [];

    public ImmutableList<Tally> Tallies { get; init; } = [];

    /// <summary>For fresh letters: characters that the automata of the restrictions read as they read the expansion.</summary>
    public ImmutableDictionary<int, int[]> Effects { get; init; } = [];

    /// <summary>The letters of the last step, a compression, with what they spell. The next steps must name their effects.</summary>
    public ImmutableList<(int Letter, int[] Spelling)> AwaitingEffects { get; init; } = [];

    /// <summary>Whether the weight of each letter is the length of its expansion.</summary>
    public bool HasTrueWeights { get; init; } = true;

    public bool HasFreshLetters => NextLetter > Symbols.FirstFresh;

    public bool MayHaveFreshLetters => Differences.IsEmpty && Tallies.IsEmpty;

    /// <summary>Whether each value is a word of characters.</summary>
    public bool IsOverCharacters => HasConditions && !HasFreshLetters;

    public bool HasConditions => !Restrictions.IsEmpty || !Differences.IsEmpty || !Tallies.IsEmpty;

    /// <summary>The sides of the equations, and the words of the conditions.</summary>
    public IEnumerable<int[]> Words => Equations.SelectMany(sides => sides)
        .Concat(Restrictions.Select(each => each.Word))
        .Concat(Differences.SelectMany(each => each.Words))
        .Concat(Tallies.SelectMany(each => new[] { each.Word, each.Counter }));

    public Case WithRestriction(int index, Restriction next) => this with { Restrictions = Restrictions.SetItem(index, next) };

    public Case WithDifference(int index, Difference next) => this with { Differences = Differences.SetItem(index, next) };

    public Case WithoutRestriction(int index) => this with { Restrictions = Restrictions.RemoveAt(index) };

    public Case WithoutDifference(int index) => this with { Differences = Differences.RemoveAt(index) };

    /// <summary>Changes the sides of the equations, and the words of the conditions.</summary>
    public Case WithWords(Func<int[], int[]> change) => !HasConditions ? WithSides(change) : WithSides(change) with
    {
        Restrictions = Restrictions.ConvertAll(each => each with { Word = change(each.Word) }),
        Differences = Differences.ConvertAll(each =>
            each.IsAperiodic ? Difference.Aperiodic(change(each.Words[0]), Symbols) : new([change(each.Words[0]), change(each.Words[1])])),
        Tallies = Tallies.ConvertAll(each => new Tally(change(each.Word), change(each.Counter))),
    };

    /// <summary>Whether nothing speaks of the variable, so that it may be given any value.</summary>
    public bool IsUnused(int variable) =>
        Occurrences(variable) == 0 && !NonEmpty.Contains(variable) && !Primitives.Contains(variable)
        && !Exclusions.Any(each => each.Variable == variable) && !Facts.Exists(fact => fact.Value.Unknowns.Contains(LengthOf(variable)));
}
