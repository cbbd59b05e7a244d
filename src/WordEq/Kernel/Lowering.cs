using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>What a long power of a constant becomes.</summary>
internal enum PowerForm
{
    Block,

    /// <summary>A block if its base is one letter, as phases need; otherwise auxiliary variables.</summary>
    LetterBlock,

    /// <summary>Letters, up to a limit. No other power or shared term gets a variable either.</summary>
    WrittenOut,
}

/// <summary>
/// Turns a problem into the first state, in size proportional to the problem's own. A long power of a constant becomes
/// a block; other long powers, and long terms that are shared, get auxiliary variables that an equation defines.
/// The problem's word variables come first. Integer variable i is parameter 2i less parameter 2i + 1; one that occurs in an
/// exponent is natural, and so is parameter 2i alone.
/// </summary>
internal sealed partial class Lowering
{
    /// <summary>The most symbols in one side: 400 MB, well past where the search can do anything.</summary>
    public const int MaxSymbols = 100_000_000;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly PowerForm form;
    private readonly Dictionary<int, int> letters = [];
    private readonly Dictionary<string, int> variables = [];
    private readonly Dictionary<Term, int[]> lowered = [];
    private readonly List<SymbolEquation> equations = [];
    private readonly HashSet<int> rigid = [];
    private readonly SymbolTable table;

    private Lowering(Problem problem, Budget budget, PowerForm form, IEnumerable<int> moreLetters)
    {
        (this.problem, this.budget, this.form) = (problem, budget, form);
        foreach (var constant in problem.Terms().OfType<ConstantTerm>())
        {
            foreach (int letter in constant.Letters)
            {
                letters.TryAdd(letter, letters.Count);
            }
        }

        foreach (int letter in moreLetters.Concat(Representatives()))
        {
            letters.TryAdd(letter, letters.Count);
        }

        table = new([.. letters.Keys]);
        foreach (string name in problem.WordVariables)
        {
            variables[name] = table.AddVariable(name);
        }

        if (problem.Alphabet is { } alphabet)
        {
            rigid = [.. letters.Keys.Except(alphabet).Select(letter => letters[letter])];
        }
    }

    /// <param name="problem">The problem.</param>
    /// <param name="budget">The limits.</param>
    /// <param name="form">What long powers become.</param>
    /// <param name="moreLetters">Characters to give symbols to, beside the problem's own.</param>
    public static State Lower(Problem problem, Budget budget, PowerForm form, params IEnumerable<int> moreLetters) =>
        new Lowering(problem, budget, form, moreLetters).Lower();

    /// <summary>A problem's linear constraints, and then a sum, over the unknowns of its first state.</summary>
    public static (PolynomialConstraint[] Constraints, Polynomial Sum) LowerArithmetic(Problem problem, LinearSum sum)
    {
        var lowering = new Lowering(problem, new(), PowerForm.Block, []);
        return ([.. problem.Constraints.OfType<LinearConstraint>().Select(lowering.Lower)], lowering.Lower(sum));
    }

    public static CaseTooLargeException TooLong() => new($"an equation would have more than {MaxSymbols} symbols");

    private int Limit => form == PowerForm.WrittenOut ? Tuning.MaxAllWrittenOut : MaxSymbols;

    private State Lower()
    {
        LowerPowersAndSharedTerms();
        bool contradictory = false;
        foreach (var equation in problem.Constraints.OfType<Equation>())
        {
            table.Written.Add(new(Flatten(equation.Left), Flatten(equation.Right)));
            contradictory |= !AddCutAtRigidLetters(table.Written[^1].Side(0), table.Written[^1].Side(1));
        }

        var conditions = problem.HasConditions ? LowerConditions() : Conditions.None;
        var constraints = problem.Constraints.OfType<LinearConstraint>().Select(Lower).ToList();
        constraints.AddRange(powerConstraints);
        if (contradictory)
        {
            constraints.Add(new(Polynomial.Of(1), Sign.Zero));
        }

        if (problem.Alphabet is { Count: 0 })
        {
            equations.Add(new(variables.Values.ToArray(), default));
        }

        bool[] nonEmpty = new bool[table.VariableCount];
        nonEmpty.AsSpan(0, variables.Count).Fill(problem.NonEmpty);
        var state = new State(table, [.. equations], nonEmpty)
        {
            Constraints = [.. constraints],
            Conditions = conditions,
            NextParameter = NextParameter,
        };
        table.InputSize = state.Size;
        return state;
    }

    private PolynomialConstraint Lower(LinearConstraint constraint)
    {
        var value = Lower(constraint.Difference);
        return constraint.Relation switch
        {
            Relation.Equal => new(value, Sign.Zero),
            Relation.NotEqual => new(value, Sign.NonZero),
            Relation.Less => new(-value - 1, Sign.NonNegative),
            Relation.AtMost => new(-value, Sign.NonNegative),
            Relation.Greater => new(value - 1, Sign.NonNegative),
            _ => new(value, Sign.NonNegative),
        };
    }

    private Polynomial Lower(LinearSum sum)
    {
        var value = Polynomial.Of(sum.Constant);
        foreach (var (name, coefficient) in sum.Lengths)
        {
            value = value.Plus(Polynomial.Unknown(variables[name]), coefficient);
        }

        foreach (var (name, coefficient) in sum.Integers)
        {
            int index = problem.IntegerVariables.IndexOf(name);
            var negativePart = problem.ExponentVariables.Contains(name) ? Polynomial.Zero : Polynomial.Unknown((2 * index) + 1);
            value = value.Plus(Polynomial.Unknown(2 * index) - negativePart, coefficient);
        }

        return value;
    }

    private void LowerPowersAndSharedTerms()
    {
        var uses = problem.TermUses();
        foreach (var term in problem.Terms())
        {
            if (term is PowerTerm power)
            {
                lowered[term] = Power(Flatten(power.Base), power.Exponent);
            }
            else if (term is UnknownPowerTerm unknown)
            {
                lowered[term] = UnknownPower(Flatten(unknown.Base), unknown.Exponent);
            }
            else if (term is ConcatTerm && uses[term] > 1)
            {
                lowered[term] = Shorten(Flatten(term));
            }
        }
    }

    private int[] Flatten(Term term)
    {
        var symbols = new List<int>();
        var pending = new Stack<Term>([term]);
        while (pending.TryPop(out var next))
        {
            int before = symbols.Count;
            if (lowered.TryGetValue(next, out int[]? known))
            {
                symbols.AddRange(known);
            }
            else if (next is ConcatTerm concat)
            {
                for (int i = concat.Parts.Length - 1; i >= 0; i--)
                {
                    pending.Push(concat.Parts[i]);
                }
            }
            else if (next is ConstantTerm constant)
            {
                foreach (int letter in constant.Letters)
                {
                    symbols.Add(letters[letter]);
                }
            }
            else
            {
                symbols.Add(variables[((VariableTerm)next).Name]);
            }

            budget.Spend(1 + symbols.Count - before);
            if (symbols.Count > Limit)
            {
                throw TooLong();
            }
        }

        return [.. symbols];
    }

    private int[] Power(int[] word, BigInteger exponent)
    {
        if (exponent.IsOne || word.Length == 0)
        {
            return word;
        }

        if (exponent * FullSize(word) <= Tuning.MaxInputWrittenOut || MustWriteOut(word))
        {
            return exponent * word.Length > Limit ? throw TooLong() : Powers.Repeat(word, (int)exponent);
        }

        if (!word.Any(symbol => Symbol.IsVariable(symbol) || IsTooDeep(symbol)) && (form == PowerForm.Block || word.Length == 1))
        {
            var (root, copies) = table.Root(word);

            // A proof must restate a power with an unknown exponent as the problem has it.
            return [copies.IsConstant ? table.Power(root, copies * exponent) : table.Power(word, Polynomial.Of(exponent))];
        }

        // Square and multiply, from the highest bit down.
        int[] once = Shorten(word), result = once;
        foreach (bool bit in LongArithmetic.BitsOf(exponent).Skip(1))
        {
            result = Define([.. result, .. result, .. bit ? once : []]);
        }

        return result;
    }

    private bool IsTooDeep(int symbol) =>
        Symbol.IsBlock(symbol) && table[symbol] is { Depth: >= Tuning.MaxInputBlockDepth } or { NestedSize: > Tuning.MaxInputWrittenOut };

    /// <summary>A block is one symbol, but each occurrence is read, and written in a proof, in full.</summary>
    private long FullSize(int[] word) =>
        word.Sum(symbol => Symbol.IsBlock(symbol) ? table[symbol].Base.Length + table[symbol].NestedSize : 1);

    private bool MustWriteOut(int[] word) => form == PowerForm.WrittenOut || (rigid.Count > 0 && word.Any(rigid.Contains));

    private int[] Shorten(int[] word) =>
        word.Length == 1 || FullSize(word) <= Tuning.MaxInputWrittenOut || MustWriteOut(word) ? word : Define(word);

    private int NewVariable() => table.AddVariable($"T{table.VariableCount - variables.Count + 1}'");

    private int[] Define(int[] word)
    {
        int[] variable = [NewVariable()];
        equations.Add(new(variable, word));
        budget.Spend(word.Length);
        return variable;
    }

    /// <summary>
    /// A letter outside the alphabet is rigid: no value has it. So both sides write the same rigid letters in the same
    /// order, and the pieces between them are equal. After this cut, the alphabet restricts nothing that the state has.
    /// </summary>
    private bool AddCutAtRigidLetters(ReadOnlyMemory<int> left, ReadOnlyMemory<int> right)
    {
        while (true)
        {
            int leftPlace = NextRigid(left.Span), rightPlace = NextRigid(right.Span);
            equations.Add(new(left[..leftPlace], right[..rightPlace]));
            if (leftPlace == left.Length || rightPlace == right.Length || left.Span[leftPlace] != right.Span[rightPlace])
            {
                return leftPlace == left.Length && rightPlace == right.Length;
            }

            (left, right) = (left[(leftPlace + 1)..], right[(rightPlace + 1)..]);
        }
    }

    private int NextRigid(ReadOnlySpan<int> side)
    {
        int place = rigid.Count == 0 ? side.Length : 0;
        while (place < side.Length && !rigid.Contains(side[place]))
        {
            place++;
        }

        return place;
    }
}
