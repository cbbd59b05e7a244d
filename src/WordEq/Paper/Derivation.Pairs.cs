using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Words;

namespace WordEq.Paper;

public sealed partial class Derivation
{
    /// <summary>
    /// Each variable gives up its first letter if that is in <paramref name="right"/>, and its last if that is in
    /// <paramref name="left"/>. A variable that is then empty is removed.
    /// </summary>
    public IEnumerable<Derivation> Pop(IEnumerable<int> left, IEnumerable<int> right)
    {
        int[] last = Checked(left), first = Checked(right);
        return ForEach(State.Variables, (derivation, variable) => derivation.GuessPop(variable, End.First, first)
            .SelectMany(popped => popped.GuessPop(variable, End.Last, last))
            .SelectMany(popped => popped.GuessEmptiness(variable)));
    }

    /// <summary>Replaces each written pair of these two different letters by a fresh letter.</summary>
    /// <exception cref="InvalidOperationException">The pair crosses in the solution that is followed, or there are blocks.</exception>
    public Derivation PairCompNCr(int first, int second) => Checked([first, second]).Length == 2
        ? Compress(new([new(first, second)]))
        : throw new ArgumentException("The letters of a pair must differ.", nameof(second));

    /// <summary>Pops, and then compresses all pairs of a letter in <paramref name="left"/> and one in <paramref name="right"/>.</summary>
    public IEnumerable<Derivation> PairComp(IEnumerable<int> left, IEnumerable<int> right)
    {
        int[] first = Checked(left), last = Checked(right);
        return first.Intersect(last).Any() ? throw new ArgumentException("The sets of letters must be disjoint.", nameof(right))
            : Pop(first, last).Select(popped => popped.CompressAcross([.. first], [.. last]));
    }

    internal Derivation CompressAcross(HashSet<int> left, HashSet<int> right) =>
        Compress(new(Pairs().Where(pair => left.Contains(pair.First) && right.Contains(pair.Last))));

    /// <summary>The pairs of different letters in the solution that is followed, or else the written ones.</summary>
    internal IEnumerable<LetterPair> Pairs() => Guide is null ? Moves.PairComp.WrittenPairs(State).Keys
        : WordCompression.PairCounts(SolutionWords, Workspace.Budget).Keys.Select(pair => new LetterPair(pair.First, pair.Last));

    internal Derivation Compress(PairSet pairs)
    {
        if (State.Equations.Any(equation => equation.HasBlocks) || Guide?.CrossingPairs(State).Overlaps(pairs.Pairs) == true)
        {
            throw new InvalidOperationException("Pairs can be compressed only after the blocks, and only where they do not cross.");
        }

        return Case(new PairCompNCr(pairs), 0)!.CompressGuide(
            this, (state, rules) => Guide!.CompressPairs(state, pairs, rules, Workspace.Budget));
    }

    /// <summary>Does to the solution what has been done to the equations since an earlier derivation.</summary>
    private Derivation CompressGuide(Derivation earlier, Func<State, List<LetterRule>, SolutionGuide> compress)
    {
        if (earlier.Guide is null)
        {
            return this;
        }

        List<LetterRule> rules = [.. OperatorsSince(earlier).OfType<LetterRule>()];
        int written = rules.Count;
        var guide = compress(State, rules);
        return Step(draft => draft.Compress(State.Equations, rules[written..]), guide)!;
    }

    private bool Has(int variable) => State.Equations.Any(equation => equation.Has(variable));

    private IEnumerable<Derivation> GuessEmptiness(int variable) => State.IsNonEmpty(variable) ? [this] : GuessPop(variable, End.First, []);

    private IEnumerable<Derivation> GuessPop(int variable, End end, int[] letters)
    {
        if (Guide is null || !Has(variable))
        {
            return Has(variable) ? Cases(new Pop(variable, end, letters)) : [this];
        }

        int letter = Guide.OuterLetter(variable, end);
        return letters.Contains(letter) ? [Case(new Pop(variable, end, [letter]), 1, Guide.Without(variable, end, 1))!]
            : [Case(new Pop(variable, end, []), letter == Symbol.None ? 0 : 1, Guide)!];
    }
}
