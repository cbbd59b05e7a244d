using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using static WordEq.Arithmetic.Residues;

namespace WordEq.Search;

/// <summary>
/// Solves an equation with one variable, in near-linear time. Without its common ends it reads AX… = XB…, so X is a
/// prefix of AAA…, and its length says what it is. If the sides differ in their number of X, that length is fixed.
/// Otherwise the lengths at which B and another X follow in AAA… form a few arithmetic progressions. Along one of them
/// the difference of the sides' fingerprints is a polynomial in base^|X|, which is evaluated at all those points at
/// once. Fingerprints only rule values out; a value that is left is checked exactly.
/// </summary>
internal sealed class OneVariableEquation
{
    // Any generator will do. It is fixed, so that runs repeat.
    private const uint Base = Generator;

    // Fingerprints of up to eight times as many letters must fit one transform.
    private const int MaxSymbols = 1 << 24;

    private readonly SymbolTable table;
    private readonly Budget budget;
    private readonly Problem problem;
    private readonly int variable = Symbol.Variable(0);
    private readonly int[] constantFirst;
    private readonly int[] variableFirst;

    private OneVariableEquation(State state, Problem problem, Budget budget)
    {
        (table, this.problem, this.budget) = (state.Table, problem, budget);
        var draft = new Draft(state, new(budget));
        foreach (var end in Ends.Both)
        {
            draft.Cancel(0, end, end.CommonLength(draft.State.Equations[0].Left, draft.State.Equations[0].Right));
        }

        var equation = draft.State.Equations[0];
        int side = equation.Left.StartsWith(variable) ? 0 : 1;
        (variableFirst, constantFirst) = ([.. equation[side]], [.. equation[1 - side]]);
    }

    /// <summary>Every word is a solution.</summary>
    public bool IsTrivial => constantFirst.Length + variableFirst.Length == 0;

    /// <returns>Null unless the problem is a single equation with a single variable, short enough to write out.</returns>
    public static OneVariableEquation? From(Problem problem, Budget budget)
    {
        if (problem is not { WordVariables.Length: 1, IntegerVariables.IsEmpty: true, Constraints: [Equation] })
        {
            return null;
        }

        try
        {
            var state = Lowering.Lower(problem, budget, PowerForm.WrittenOut);
            return state is { Equations.Length: 1, Constraints: [], NonEmpty.Length: 1, Size: <= MaxSymbols }
                ? new(state, problem, budget)
                : null;
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    /// <summary>The checked solutions, shortest first: all if they are finitely many, and otherwise at least four.</summary>
    public IEnumerable<Model> Solutions() => Candidates()
        .Select(value => new Model([KeyValuePair.Create(problem.WordVariables[0], value)]))
        .Where(model => ModelChecker.FindViolation(problem, model, budget) is null);

    private IEnumerable<Word> Candidates()
    {
        if (IsTrivial)
        {
            return Enumerable.Range(0, 5).Select(length => ModelBuilder.Filler(problem).Power(length));
        }

        int[] period = constantFirst[..constantFirst.AsSpan().GroundLength(End.First)];
        int excess = variableFirst.Count(variable) - constantFirst.Count(variable);
        long shortfall = constantFirst.Length - variableFirst.Length + excess;
        var lengths = period.Length == 0 ? [0]
            : !variableFirst.StartsWith(variable) || (excess == 0 && shortfall != 0) ? []
            : excess == 0 ? BalancedCandidates(period)
            : shortfall % excess == 0 && shortfall / excess >= 0 ? [(int)(shortfall / excess)]
            : [];
        var once = new Word(Array.ConvertAll(period, table.CodePoint));
        return lengths.Select(
            length => length == 0 ? Word.Empty : once.Power(length / period.Length) + once.Slice(0, length % period.Length));
    }

    /// <summary>The fingerprint of the first i letters of a word, for each i.</summary>
    private static uint[] PrefixFingerprints(int[] period, int length, uint[] powers)
    {
        uint[] prefixes = new uint[length + 1];
        for (int i = 0, place = 0; i < length; i++, place = place + 1 == period.Length ? 0 : place + 1)
        {
            prefixes[i + 1] = Add(prefixes[i], Multiply((uint)period[place] + 1, powers[i]));
        }

        return prefixes;
    }

    private IEnumerable<int> BalancedCandidates(int[] period)
    {
        // A longer value outlasts every constant by several periods, and is a solution only if its whole family is.
        int longest = constantFirst.Length + (6 * period.Length);
        uint[] powers = new uint[longest + period.Length + 1];
        powers[0] = 1;
        for (int i = 1; i < powers.Length; i++)
        {
            powers[i] = Multiply(powers[i - 1], Base);
        }

        uint[] prefixes = PrefixFingerprints(period, longest + period.Length, powers);
        int[] next = variableFirst[1..Math.Min(Symbol.NextNonLetter(variableFirst, 1), period.Length + 1)];
        uint nextFingerprint = PrefixFingerprints(next, next.Length, powers)[^1];
        var candidates = new List<int>();
        for (int length = 0; length <= longest; length++)
        {
            budget.Spend(4);
            int again = Math.Min(length, period.Length - next.Length);
            uint expected = Add(nextFingerprint, Multiply(powers[next.Length], prefixes[again]));
            if (Subtract(prefixes[length + next.Length + again], prefixes[length]) == Multiply(powers[length], expected))
            {
                candidates.Add(length);
            }
        }

        var (constants, occurrences) = Difference(powers);
        for (int first = 0, count; first < candidates.Count; first += count)
        {
            // Along a progression, the fingerprint of X is offset + slope · base^|X|.
            int start = candidates[first], second = candidates[Math.Min(first + 1, candidates.Count - 1)], step = second - start;
            uint slope = Multiply(Subtract(prefixes[second], prefixes[start]), Inverse(Subtract(powers[second], powers[start])));
            uint offset = Subtract(prefixes[start], Multiply(slope, powers[start]));
            count = candidates.Skip(first)
                .TakeWhile((length, k) => length == start + (k * step) && prefixes[length] == Add(offset, Multiply(slope, powers[length])))
                .Count();
            uint[] polynomial = [.. constants.Select((constant, i) =>
                Add(Add(constant, Multiply(offset, occurrences[i])), i == 0 ? 0 : Multiply(slope, occurrences[i - 1])))];
            foreach (int k in Roots(polynomial, powers[start], powers[step], count, budget))
            {
                yield return start + (k * step);
            }
        }
    }

    /// <summary>The fingerprints differ by Σ t^i (Constants[i] + Occurrences[i] · fingerprint(X)), where t = base^|X|.</summary>
    private (uint[] Constants, uint[] Occurrences) Difference(uint[] powers)
    {
        uint[] constants = new uint[variableFirst.Count(variable) + 1], occurrences = new uint[constants.Length];
        foreach (var (side, sign) in new[] { (constantFirst, 1u), (variableFirst, Prime - 1) })
        {
            int passed = 0, letters = 0;
            foreach (int symbol in side)
            {
                uint weight = Multiply(sign, powers[letters]);
                if (symbol == variable)
                {
                    occurrences[passed] = Add(occurrences[passed++], weight);
                }
                else
                {
                    constants[passed] = Add(constants[passed], Multiply(weight, (uint)symbol + 1));
                    letters++;
                }
            }
        }

        return (constants, occurrences);
    }
}
