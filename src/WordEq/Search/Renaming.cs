using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>A one-to-one renaming of variables, compressed letters and parameters, from an old state to a new one.</summary>
internal sealed class Renaming(SymbolTable table)
{
    private readonly Bijection symbols = new();
    private readonly Bijection parameters = new();

    /// <summary>
    /// Whether every solution of <paramref name="next"/> is, renamed, a solution of <paramref name="known"/>: the
    /// equations are the same, and the facts and constraints the same or stronger.
    /// </summary>
    public bool Covers(State known, State next)
    {
        symbols.Clear();
        parameters.Clear();
        if (known.Equations.Length != next.Equations.Length || known.Exclusions.Length + known.Distinctions.Length > 0)
        {
            return false;
        }

        for (int i = 0; i < known.Equations.Length; i++)
        {
            if (!Match(known.Equations[i].Left, next.Equations[i].Left) || !Match(known.Equations[i].Right, next.Equations[i].Right))
            {
                return false;
            }
        }

        if (known.Conditions.Tallies is not [] && !Array.TrueForAll(known.Conditions.Tallies, tally => Match(tally, next)))
        {
            return false;
        }

        foreach (var (old, renamed) in symbols.Pairs)
        {
            if (Symbol.IsVariable(old) && known.IsNonEmpty(old) && !next.IsNonEmpty(renamed))
            {
                return false;
            }

            if (known.Primitives.Contains(old) && !next.Primitives.Contains(renamed))
            {
                return false;
            }

            if (Symbol.IsLetter(old) && known.IsMeasured && !Match(known.Weigh([old]), next.Weigh([renamed])))
            {
                return false;
            }
        }

        if (!known.Conditions.IsEmpty && !(Covers(known.Conditions, next.Conditions) && LettersActAlike(known, next)))
        {
            return false;
        }

        return Array.TrueForAll(known.Constraints, constraint => HoldsRenamed(constraint, next));
    }

    /// <summary>The renaming that the last successful call found.</summary>
    public Renamed ToOperator() => new(new(symbols.Pairs), new(parameters.Pairs));

    /// <summary>Differences are paired one to one, so that no cycle leads through a move that uses one up.</summary>
    private bool Covers(Conditions known, Conditions next) =>
        Array.TrueForAll(known.Restrictions, old =>
            Array.Exists(next.Restrictions, each => IsImage(old.Word, each.Word) && old.Automaton.Equals(each.Automaton)))
        && known.Differences.Length <= next.Differences.Length
        && known.Differences.Zip(next.Differences).All(pair => IsImage(pair.First, pair.Second));

    /// <summary>Below a state with no fresh letters, rules may have taken its values to be characters.</summary>
    private bool LettersActAlike(State known, State next) => (known.IsCompressed || !next.IsCompressed)
        && symbols.Pairs.Where(pair => Symbol.IsLetter(pair.Key)).All(pair => Array.TrueForAll(known.Conditions.Restrictions, each =>
            Enumerable.Range(0, each.Automaton.StateCount)
                .All(from => known.Step(each.Automaton, from, pair.Key) == next.Step(each.Automaton, from, pair.Value))));

    /// <summary>Symbols are not all powers of one word if some of them are not, in whatever order they are listed.</summary>
    private bool IsImage(Difference known, Difference next) => known.Kind == next.Kind && (known.Kind == DifferenceKind.Aperiodic
        ? !next.Left.Cast<int?>().Except(known.Left.Select(ImageOf)).Any()
        : IsImage(known.Left, next.Left) && IsImage(known.Right, next.Right));

    private bool HoldsRenamed(PolynomialConstraint constraint, State next)
    {
        if (constraint.Value.Unknowns.Any(unknown => Rename(unknown) is null))
        {
            return false;
        }

        var renamed = constraint.Value.Substitute(unknown => Polynomial.Unknown(Rename(unknown)!.Value));
        return next.Implies(new(renamed, constraint.Sign));
    }

    private bool IsImage(int[] known, int[] next) =>
        known.Length == next.Length && known.Zip(next).All(pair => ImageOf(pair.First) == pair.Second);

    private int? ImageOf(int symbol) => (uint)symbol < table.CharacterCount ? symbol : symbols.ImageOf(symbol);

    private int? Rename(int unknown) => (Symbol.IsParameter(unknown) ? parameters : symbols).ImageOf(unknown);

    private bool Match(ReadOnlySpan<int> known, ReadOnlySpan<int> next)
    {
        if (known.Length != next.Length)
        {
            return false;
        }

        for (int i = 0; i < known.Length; i++)
        {
            int old = known[i], renamed = next[i];
            bool matches = (uint)old < table.CharacterCount ? old == renamed
                : Symbol.IsLetter(old) ? renamed >= table.CharacterCount && symbols.Add(old, renamed)
                : Symbol.IsVariable(old) ? Symbol.IsVariable(renamed) && symbols.Add(old, renamed)
                : Symbol.IsBlock(renamed) && Match(table[old].Base, table[renamed].Base)
                    && Match(table[old].Exponent, table[renamed].Exponent);
            if (!matches)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A variable that no equation has keeps its name.</summary>
    private bool Match(Tally known, State next)
    {
        int variable = symbols.ImageOf(known.Word[0]) ?? known.Word[0], letter = table[known.Counter].Base[0];
        return Array.Find(next.Conditions.Tallies, each => each.Word[0] == variable && table[each.Counter].Base[0] == letter) is { } image
            && Match([known.Word[0], known.Counter], [variable, image.Counter]);
    }

    /// <summary>Pairs the summands in order, which misses a few renamings and is never wrong.</summary>
    private bool Match(Polynomial known, Polynomial next)
    {
        if (known.Constant != next.Constant || known.Summands.Length != next.Summands.Length)
        {
            return false;
        }

        for (int i = 0; i < known.Summands.Length; i++)
        {
            int[] old = known.Summands[i].Monomial.Factors, renamed = next.Summands[i].Monomial.Factors;
            if (known.Summands[i].Coefficient != next.Summands[i].Coefficient || old.Length != renamed.Length
                || !old.Zip(renamed).All(pair => parameters.Add(pair.First, pair.Second)))
            {
                return false;
            }
        }

        return true;
    }

    private sealed class Bijection
    {
        private readonly HashSet<int> images = [];

        public Dictionary<int, int> Pairs { get; } = [];

        public int? ImageOf(int name) => Pairs.TryGetValue(name, out int image) ? image : null;

        public bool Add(int name, int image) =>
            Pairs.TryGetValue(name, out int known) ? known == image : images.Add(image) && Pairs.TryAdd(name, image);

        public void Clear()
        {
            Pairs.Clear();
            images.Clear();
        }
    }
}
