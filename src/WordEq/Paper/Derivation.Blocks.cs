using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Paper;

public sealed partial class Derivation
{
    /// <summary>
    /// Each variable gives up the longest block at each end. The lengths stay unknowns: x_X at the start of X, and y_X at
    /// its end. A variable that is then empty is removed.
    /// </summary>
    public IEnumerable<Derivation> CutPrefSuffImp() =>
        ForEach(State.Variables, (derivation, variable) => derivation.GuessBlock(variable, End.First)
        .SelectMany(cut => cut.GuessBlock(variable, End.Last))
        .SelectMany(cut => cut.GuessEmptiness(variable)));

    /// <summary>As <see cref="CutPrefSuffImp"/>, with each length guessed as a number.</summary>
    /// <param name="longest">Longer blocks are not guessed, unless the solution that is followed has them.</param>
    public IEnumerable<Derivation> CutPrefSuff(int longest) => CutPrefSuffImp().SelectMany(cut => cut.ForEach(
        Enumerable.Range(State.NextParameter, cut.State.NextParameter - State.NextParameter),
        (derivation, parameter) =>
            (cut.Guide is { } guide ? [guide.Parameters[parameter]] : Enumerable.Range(0, longest).Select(value => (Integer)value))
            .Select(value => derivation.Step(draft => draft.Assign(parameter, Polynomial.Of(value)), derivation.Guide)!)));

    /// <summary>
    /// Partitions the maximal blocks of each letter into those of equal length. The equalities join the constraints, and
    /// equal blocks are written alike.
    /// </summary>
    public IEnumerable<Derivation> WordtoDioph() =>
        Tidied().ForEach(State.Letters, (derivation, letter) => derivation.GuessEqualities(letter));

    /// <summary>Replaces the written maximal blocks of a letter by fresh letters, one for each length but 1.</summary>
    /// <exception cref="InvalidOperationException">
    /// In the solution that is followed a block of it crosses, or <see cref="WordtoDioph"/> has not found its equal blocks.
    /// </exception>
    public Derivation BlockCompNCr(int letter) => CompressBlocks(Checked([letter]));

    /// <summary><see cref="CutPrefSuff"/>, and then <see cref="BlockCompNCr"/> for every letter.</summary>
    /// <inheritdoc cref="CutPrefSuff" path="/param"/>
    public IEnumerable<Derivation> BlockComp(int longest) => CutPrefSuff(longest).Select(cut => cut.CompressBlocks(cut.Letters));

    /// <summary>
    /// <see cref="CutPrefSuffImp"/>, <see cref="WordtoDioph"/>, and <see cref="BlockCompNCr"/> for every letter. Cases
    /// whose Diophantine system has no solution are left out.
    /// </summary>
    public IEnumerable<Derivation> BlockCompImp() =>
        CutPrefSuffImp().SelectMany(cut => cut.WordtoDioph()).Select(each => each.CompressBlocks(each.Letters).ReleaseSystem())
            .OfType<Derivation>();

    internal Derivation CompressBlocks(IReadOnlyList<int> letters)
    {
        var compressed = this;
        var crossing = Guide?.CrossingPairs(State);
        foreach (int letter in letters)
        {
            var lengths = MaximalBlocks.Lengths(State, letter);
            if (Guide is not null
                && (crossing!.Contains(new(letter, letter)) || lengths.DistinctBy(Guide.Evaluate).Count() < lengths.Count))
            {
                throw new InvalidOperationException(
                    "Blocks can be compressed only where they do not cross, and once the equal ones are known.");
            }

            compressed = lengths.Count == 0 ? compressed : compressed.Case(new BlockCompNCr(letter), 0)!;
        }

        return compressed.CompressGuide(
            this, (state, rules) => Guide!.CompressBlocks(state, letters.ToHashSet().Contains, rules, Workspace.Budget));
    }

    /// <summary>Verifies the Diophantine system, and hands it to the inverse operator.</summary>
    internal Derivation? ReleaseSystem() =>
        Step(Guide is null ? Release.Apply : draft => draft.Release(new(State.Constraints, Guide.Parameters.ToDictionary())), Guide);

    private Derivation Tidied() => Step(
        draft =>
        {
            for (int side = 0; side < 2 * State.Equations.Length; side++)
            {
                while (State.Table.Tidy(draft.State.Equations[side / 2][side % 2]) is { } tidy)
                {
                    draft.Rewrite(side / 2, side % 2, tidy);
                }
            }
        },
        Guide)!;

    private IEnumerable<Derivation> GuessBlock(int variable, End end)
    {
        if (!Has(variable) || Guide?.Values[variable].Length.IsZero == true)
        {
            return [this];
        }

        int parameter = State.NextParameter;
        var cases = Guide is null ? AllBlocks(variable, end) : [FollowBlock(Guide, variable, end)];
        return cases.Select(cut =>
        {
            if (cut.State.NextParameter > parameter)
            {
                string name = $"{(end == End.First ? 'x' : 'y')}_{State.Table.NameOf(variable)}";
                cut.Notation = Notation with { PositiveNames = new Dictionary<int, string>(Notation.PositiveNames) { [parameter] = name } };
            }

            return cut;
        });
    }

    /// <summary>For each letter in turn: the variable has a block of it there, or it has not. Last, it has a letter of its own.</summary>
    private IEnumerable<Derivation> AllBlocks(int variable, End end)
    {
        var rest = this;
        foreach (int letter in State.Letters)
        {
            var move = new CutPrefSuffImp(variable, end, letter);
            foreach (var cut in Enumerable.Range(0, 3).Select(index => rest.Case(move, index)).OfType<Derivation>())
            {
                yield return cut;
            }

            rest = rest.Case(move, 3)!;
        }

        yield return rest;
    }

    private Derivation FollowBlock(SolutionGuide guide, int variable, End end)
    {
        var length = guide.OuterBlock(variable, end);
        var rest = guide.Without(variable, end, length) with { Parameters = guide.Parameters.Add(State.NextParameter, length - 1) };
        return Case(new CutPrefSuffImp(variable, end, guide.OuterLetter(variable, end)), rest.Values[variable].Length.IsZero ? 1 : 2,
            rest)!;
    }

    private IEnumerable<Derivation> GuessEqualities(int letter)
    {
        var lengths = MaximalBlocks.Lengths(State, letter);
        if (Guide is null)
        {
            return WordToDioph.Open(State, letter, lengths).FirstOrDefault() is { } move
                ? Cases(move).SelectMany(decided => decided.GuessEqualities(letter))
                : [this];
        }

        var derivation = this;
        foreach (var equal in lengths.OrderBy(length => !length.IsConstant).GroupBy(Guide.Evaluate))
        {
            foreach (var length in equal.Skip(1))
            {
                derivation = derivation.Case(new WordToDioph(letter, length, [equal.First()]), 0, Guide)!;
            }
        }

        return [derivation];
    }
}
