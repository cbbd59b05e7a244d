using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>The value of the variable does not have this letter at this end.</summary>
internal readonly record struct Exclusion(int Variable, End End, int Letter);

/// <summary>
/// A system of equations, facts about its variables, and integer constraints. Immutable.
/// A solution gives each variable a word and each parameter a natural number. The words may use any letters, those
/// that occur nowhere in the state too. Its size is the number of letters that the left sides spell.
/// </summary>
internal sealed record State(SymbolTable Table, SymbolEquation[] Equations, bool[] NonEmpty)
{
    public PolynomialConstraint[] Constraints { get; init; } = [];

    public Conditions Conditions { get; init; } = Conditions.None;

    /// <summary>Variables whose value is primitive: no power of a shorter word. A move has made each the root of other words.</summary>
    public int[] Primitives { get; init; } = [];

    /// <summary>First and last letters that the guesses for the coming compression have ruled out.</summary>
    public Exclusion[] Exclusions { get; init; } = [];

    /// <summary>Differences of block lengths that the guesses for the coming compression take to be non-zero.</summary>
    public PolynomialConstraint[] Distinctions { get; init; } = [];

    /// <summary>
    /// How many characters each compressed letter stands for. Kept only while a constraint speaks of the length of a
    /// variable in the equations; otherwise every letter may as well have length one.
    /// </summary>
    public IReadOnlyDictionary<int, Polynomial>? Weights { get; init; }

    /// <summary>
    /// For each fresh letter that is written, a short word of characters that every automaton of the restrictions reads as it reads
    /// the letter's expansion. Kept only while there are restrictions.
    /// </summary>
    public IReadOnlyDictionary<int, int[]>? Effects { get; init; }

    /// <summary>What is left of the current phase of recompression; null between phases.</summary>
    public Phase? Phase { get; init; }

    public int NextLetter { get; init; } = Table.CharacterCount;

    public int NextParameter { get; init; }

    /// <summary>Whether values may hold fresh letters. A restriction then tells what they expand to, but not their letters.</summary>
    public bool IsCompressed => NextLetter > Table.CharacterCount;

    public bool HasOpenBlocks =>
        Table.HasOpenBlocks && (Array.Exists(Equations, Table.HasOpen) || Conditions.Words.Any(word => Table.HasOpen(word)));

    public bool IsSolved => !HasWords && Constraints.Length == 0;

    /// <summary>Whether more is left than integer constraints.</summary>
    public bool HasWords => Equations.Length > 0 || !Conditions.IsEmpty;

    public int Size
    {
        get
        {
            int size = Conditions.Size;
            foreach (var equation in Equations)
            {
                size += equation.Size;
            }

            return size;
        }
    }

    /// <summary>Whether a constraint speaks of the length of a variable whose value may hold fresh letters.</summary>
    public bool IsMeasured => Constraints.Length > 0 && Array.Exists(Constraints, constraint => Array.Exists(
        constraint.Value.Unknowns,
        unknown => !Symbol.IsParameter(unknown)
            && (Equations.Any(equation => Table.Mentions(equation, unknown)) || (IsCompressed && ConditionsOn(unknown) > 0))));

    /// <summary>The variables in the equations, in the problem's order.</summary>
    public IEnumerable<int> Variables =>
        VariableOccurrences().Index().Where(each => each.Item > 0).Select(each => Symbol.Variable(each.Index));

    /// <summary>The letters written in the equations, blocks included, as they first occur.</summary>
    public IEnumerable<int> Letters =>
        Table.LettersOf(Equations.SelectMany(equation => (int[])[.. equation.Left, .. equation.Right]).Distinct()).Distinct();

    /// <summary>The parameters in the equations, the conditions and the weights.</summary>
    public HashSet<int> WordParameters()
    {
        var parameters = new HashSet<int>(Weights?.Values.SelectMany(weight => weight.Unknowns) ?? []);
        foreach (var equation in Equations)
        {
            foreach (var each in equation.NonLetters)
            {
                if (Symbol.IsBlock(each.Symbol))
                {
                    parameters.UnionWith(Table[each.Symbol].Parameters);
                }
            }
        }

        if (!Conditions.IsEmpty)
        {
            parameters.UnionWith(
                Conditions.Words.SelectMany(word => word).Where(Symbol.IsBlock).SelectMany(block => Table[block].Parameters));
        }

        return parameters;
    }

    /// <summary>How often each variable occurs in the equations, by its number. Inside a block it counts twice.</summary>
    public int[] VariableOccurrences()
    {
        int[] occurrences = new int[NonEmpty.Length];
        foreach (var equation in Equations)
        {
            foreach (var each in equation.NonLetters)
            {
                if (Symbol.IsVariable(each.Symbol))
                {
                    occurrences[Symbol.Index(each.Symbol)] += each.Total;
                    continue;
                }

                foreach (int variable in Table[each.Symbol].Variables)
                {
                    occurrences[Symbol.Index(variable)] += 2 * each.Total;
                }
            }
        }

        return occurrences;
    }

    /// <summary>How many of the conditions' words have the variable.</summary>
    public int ConditionsOn(int variable) => Conditions.IsEmpty ? 0 : Conditions.Words.Count(word => Table.Mentions(word, variable));

    /// <summary>Code points that the restrictions cannot tell from the letter.</summary>
    public int[] EffectOf(int letter) => letter < Table.CharacterCount ? [Table.CodePoint(letter)] : Effects![letter];

    public Effects EffectsFor(Budget budget) => new(Conditions.Restrictions.Select(each => each.Automaton), budget);

    /// <summary>Where a letter leads the automaton of a restriction.</summary>
    public int Step(Automaton automaton, int from, int letter) =>
        letter < Table.CharacterCount ? automaton.Step(from, Table.CodePoint(letter)) : Effects![letter].Aggregate(from, automaton.Step);

    public bool IsNonEmpty(int symbol)
    {
        if (!Symbol.IsBlock(symbol))
        {
            return Symbol.IsLetter(symbol) || NonEmpty[Symbol.Index(symbol)];
        }

        var block = Table[symbol];
        return block.IsNonEmpty || (block.HasCopy && IsNonEmpty(block.Base));
    }

    public bool IsNonEmpty(ReadOnlySpan<int> word)
    {
        foreach (int symbol in word)
        {
            if (IsNonEmpty(symbol))
            {
                return true;
            }
        }

        return false;
    }

    public bool Excludes(int variable, End end, int letter) =>
        Exclusions.AsSpan().Contains(new Exclusion(variable, end, letter));

    public bool Constrains(int unknown)
    {
        foreach (var constraint in Constraints)
        {
            if (constraint.Value.Mentions(unknown))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the constraint plainly holds, by itself or by one of the state's.</summary>
    public bool Implies(PolynomialConstraint constraint) =>
        constraint.Truth ?? Array.Exists(Constraints, known => known.Implies(constraint));

    /// <summary>The value with each non-empty variable standing for what its length is beyond one. Signs then tell more.</summary>
    public Polynomial AboveLeast(Polynomial value)
    {
        int[] unknowns = value.Unknowns;
        for (int i = 0; i < unknowns.Length; i++)
        {
            int variable = unknowns[i];
            if (Symbol.IsVariable(variable) && IsNonEmpty(variable) && Array.IndexOf(unknowns, variable) == i)
            {
                value = value.Substitute(variable, Polynomial.Unknown(variable) + 1);
            }
        }

        return value;
    }

    /// <summary>Those products of parameters and a length that have a non-empty variable. Each is at least its other factors.</summary>
    public List<(int Variable, Polynomial Factor)> LeastProducts(IEnumerable<Monomial> monomials) =>
    [
        .. monomials.Where(each => !each.IsLinear && Symbol.IsVariable(each.First) && IsNonEmpty(each.First))
            .Select(each => (each.First, each.Factors[1..].Select(Polynomial.Unknown).Aggregate((one, other) => one * other))),
    ];

    /// <summary>The length of a word as the constraints measure it: in characters.</summary>
    public Polynomial Weigh(ReadOnlySpan<int> word)
    {
        if (Weights is null)
        {
            return Table.Length(word);
        }

        var weight = Polynomial.Zero;
        foreach (int symbol in word)
        {
            weight += Symbol.IsBlock(symbol) ? Table[symbol].Exponent * Weigh(Table[symbol].Base)
                : Weights.GetValueOrDefault(symbol) ?? Table.Length([symbol]);
        }

        return weight;
    }
}
