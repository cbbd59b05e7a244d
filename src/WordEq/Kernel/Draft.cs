using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>
/// A state that is being changed. Moves and pruning rules are built from the steps here, so each step records its
/// inverse operator in one place. No step makes a solution larger.
/// </summary>
/// <param name="state">The state to start from.</param>
/// <param name="workspace">The run.</param>
/// <param name="operators">Receives the inverse operators; null while searching, which replays what it needs.</param>
internal sealed partial class Draft(State state, Workspace workspace, List<InverseOperator>? operators = null)
{
    public State State => state;

    public SymbolTable Table => state.Table;

    public Workspace Workspace => workspace;

    /// <summary>
    /// Receives the steps of a proof; null while searching. It is set after a move is applied, since a checker makes the
    /// cases of a move for itself.
    /// </summary>
    public List<ProofStep>? Journal { get; set; }

    /// <summary>The state was found to have no solution.</summary>
    public bool IsClosed { get; private set; }

    /// <summary>Every solution has become strictly smaller.</summary>
    public bool IsShortened { get; private set; }

    /// <summary>A step has made solutions larger, so no cycle may lead through this draft.</summary>
    public bool IsLengthened { get; private set; }

    public void Close() => IsClosed = true;

    public Polynomial NewParameter()
    {
        state = state with { NextParameter = state.NextParameter + 1 };
        return Polynomial.Unknown(state.NextParameter - 1);
    }

    /// <summary>A fresh parameter, equal to a value that the constraints plainly keep from being negative.</summary>
    public Polynomial NameSlack(Polynomial value)
    {
        Journal?.Add(new ProofStep.Let(value));
        var slack = NewParameter();
        Assume(value - slack, Sign.Zero);
        return slack;
    }

    /// <summary>A fresh variable, which may be empty.</summary>
    public int NewVariable()
    {
        state = state with { NonEmpty = [.. state.NonEmpty, false] };
        return Symbol.Variable(state.NonEmpty.Length - 1);
    }

    /// <summary>A fresh variable for the primitive root of some words.</summary>
    public int NewRoot()
    {
        int root = Symbol.Variable(state.NonEmpty.Length);
        state = state with { NonEmpty = [.. state.NonEmpty, true], Primitives = [.. state.Primitives, root] };
        return root;
    }

    /// <summary>
    /// Replaces a variable by a word. The word may hold the variable itself, which then stands for the rest of its
    /// value, and may be empty. If the variable is non-empty, a word that may be empty must have no variables.
    /// </summary>
    public void Substitute(int variable, int[] word)
    {
        if (state.IsNonEmpty(variable) && !state.IsNonEmpty(word))
        {
            if (word.Length == 0)
            {
                Close();
                return;
            }

            Assume(Table.Length(word) - 1, Sign.NonNegative);
        }

        foreach (var (excluded, end, letter) in state.Exclusions)
        {
            IsClosed |= excluded == variable && word.Length > 0 && state.IsNonEmpty(word.At(end))
                && Table.OuterLetter(word.At(end), end) == letter;
        }

        operators?.Add(new Substitution(variable, word));
        var equations = state.Equations.AsSpan().ToArray();
        foreach (ref var equation in equations.AsSpan())
        {
            if (Table.Mentions(equation, variable))
            {
                equation = new(Table.Substitute(equation.Side(0), variable, word), Table.Substitute(equation.Side(1), variable, word));
            }
        }

        var length = state.Constrains(variable) ? state.Weigh(word) : null;
        state = state with
        {
            Equations = length is null ? equations : WithBlocksUnsettled(equations),
            Conditions = state.Conditions.IsEmpty ? state.Conditions : ConditionsWith(variable, word),
            NonEmpty = WithNonEmpty(variable, false),
            Primitives = PrimitivesBut(variable),
            Constraints = length is null ? state.Constraints : Substituted(state.Constraints, variable, length),
            Exclusions = state.Exclusions.Length == 0 ? [] : ExclusionsAfter(variable, word),
        };
        workspace.Budget.Spend(state.Equations.Length + (state.Size / 8));
    }

    /// <summary>Gives a parameter a value, which must be natural unless the parameter is in constraints only.</summary>
    public void Assign(int parameter, Polynomial value)
    {
        operators?.Add(new Assignment(parameter, value));
        Journal?.Add(new ProofStep.Assign(parameter, value));
        if (!value.IsNatural)
        {
            Assume(value, Sign.NonNegative);
        }

        var equations = state.Equations.AsSpan().ToArray();
        foreach (ref var equation in equations.AsSpan())
        {
            int[]? left = Table.SetParameter(equation.Left, parameter, value);
            int[]? right = Table.SetParameter(equation.Right, parameter, value);
            equation = (left ?? right) is null ? equation : new(left ?? equation.Side(0), right ?? equation.Side(1));
        }

        state = state with
        {
            Equations = state.Constrains(parameter) ? WithBlocksUnsettled(equations) : equations,
            Constraints = Substituted(state.Constraints, parameter, value),
            Conditions = state.Conditions.IsEmpty ? state.Conditions
                : state.Conditions.Map(each => Table.SetParameter(each, parameter, value)),
            Distinctions = Substituted(state.Distinctions, parameter, value),
            Weights = state.Weights?.ToDictionary(entry => entry.Key, entry => entry.Value.Substitute(parameter, value)),
        };
        IsClosed |= Array.Exists(state.Distinctions, distinction => distinction.Value.IsZero);
        workspace.Budget.Spend(100 + (state.Size / 4));
    }

    public void AssumeNonEmpty(int variable)
    {
        if (!state.IsNonEmpty(variable))
        {
            state = state with { NonEmpty = WithNonEmpty(variable, true), Equations = WithUnsettled(variable) };
        }
    }

    public void Exclude(int variable, End end, IEnumerable<int> letters)
    {
        state = state with
        {
            Exclusions = [.. state.Exclusions, .. letters.Select(letter => new Exclusion(variable, end, letter))],
            Equations = WithUnsettled(variable),
        };
    }

    public void Assume(Polynomial value, Sign sign) =>
        state = state with { Constraints = [.. state.Constraints, new(value, sign)], Equations = WithBlocksUnsettled(state.Equations) };

    public void Distinguish(Polynomial one, Polynomial other) =>
        state = state with { Distinctions = [.. state.Distinctions, new(one - other, Sign.NonZero)] };

    /// <summary>
    /// Lets a variable take in the symbols next to it at an end; it must occur only there, and in no constraint.
    /// Each solution survives, with a longer value for the variable. The way back is <paramref name="inverse"/>.
    /// </summary>
    public void Widen(int index, int side, int position, End end, int count, Substitution inverse)
    {
        var symbols = state.Equations[index][side];
        int variable = symbols[position], start = end == End.First ? position - count : position + 1;
        operators?.Add(inverse);
        Journal?.Add(new ProofStep.Widen(index, side, position, end, count));
        Rewrite(index, side, [.. symbols[..start], .. symbols[(start + count)..]]);
        state = state with
        {
            Exclusions = Array.FindAll(state.Exclusions, exclusion => exclusion.Variable != variable),
            Primitives = PrimitivesBut(variable),
        };
    }

    /// <summary>Removes a constraint that the others imply.</summary>
    public void DropConstraint(int index) =>
        state = state with { Constraints = [.. state.Constraints[..index], .. state.Constraints[(index + 1)..]] };

    /// <summary>Hands constraints that nothing else in the state depends on to an inverse operator.</summary>
    public void Release(Family family)
    {
        operators?.Add(family);
        state = state with { Constraints = [.. state.Constraints.Except(family.System)] };
    }

    /// <summary>Stops tracking the lengths of compressed letters, once no constraint can depend on them.</summary>
    public void DropWeights()
    {
        Journal?.Add(new ProofStep.Forget());
        state = state with { Weights = null };
    }

    /// <summary>Puts in place of a side other symbols that spell the same word.</summary>
    public void Rewrite(int index, int side, int[] symbols)
    {
        SetEquations(index, state.Equations[index].With(side, symbols));
        workspace.Budget.Spend(symbols.Length / 8);
    }

    public void Rewrite(int index, int side, RunRewrite rewrite)
    {
        Journal?.Add(new ProofStep.Rewrite(index, side, rewrite));
        Rewrite(index, side, rewrite.ApplyTo(state.Equations[index][side]));
    }

    /// <summary>Removes symbols that both sides have at this end.</summary>
    public void Cancel(int index, End end, int count)
    {
        var equation = state.Equations[index];
        Journal?.Add(new ProofStep.Cancel(index, end, count));
        IsShortened |= state.IsNonEmpty(equation.Left.Take(end, count));
        SetEquations(index, new SymbolEquation(equation.Side(0).Skip(end, count), equation.Side(1).Skip(end, count)));
    }

    /// <summary>Cuts an equation in two, at places where the sides have spelled equally many letters.</summary>
    public void Cut(int index, int leftCount, int rightCount)
    {
        Journal?.Add(new ProofStep.Cut(index, leftCount, rightCount));
        var (left, right) = (state.Equations[index].Side(0), state.Equations[index].Side(1));
        SetEquations(index, new(left[..leftCount], right[..rightCount]), new(left[leftCount..], right[rightCount..]));
    }

    /// <summary>The one step that makes solutions larger.</summary>
    public void AddEquation(int[] left, int[] right)
    {
        state = state with { Equations = [.. state.Equations, new(left, right)] };
        IsLengthened = true;
    }

    /// <summary>Puts in place of an equation others that follow from it, and whose left sides together are no longer.</summary>
    public void Replace(int index, params ReadOnlySpan<SymbolEquation> replacement) => SetEquations(index, replacement);

    /// <summary>Removes an equation that says nothing, or nothing new.</summary>
    public void DropEquation(int index)
    {
        Journal?.Add(new ProofStep.Drop(index));
        SetEquations(index);
    }

    private static PolynomialConstraint[] Substituted(PolynomialConstraint[] constraints, int unknown, Polynomial value)
    {
        var changed = constraints.AsSpan().ToArray();
        foreach (ref var constraint in changed.AsSpan())
        {
            constraint = constraint.Substitute(unknown, value);
        }

        return changed;
    }

    private static SymbolEquation[] WithBlocksUnsettled(SymbolEquation[] equations) =>
        Unsettled(equations, 0, static (equation, _) => equation.HasBlocks);

    /// <summary>The same array, unless one of the affected equations was settled.</summary>
    private static SymbolEquation[] Unsettled<T>(SymbolEquation[] equations, T cause, Func<SymbolEquation, T, bool> isAffected)
    {
        SymbolEquation[]? changed = null;
        for (int index = 0; index < equations.Length; index++)
        {
            if (equations[index].IsSettled && isAffected(equations[index], cause))
            {
                changed ??= [.. equations];
                changed[index] = equations[index].Unsettled();
            }
        }

        return changed ?? equations;
    }

    private SymbolEquation[] WithUnsettled(int variable) =>
        Unsettled(state.Equations, (Table, variable), static (equation, cause) => cause.Table.Mentions(equation, cause.variable));

    /// <summary>A variable that changes its meaning is no longer known to be primitive.</summary>
    private int[] PrimitivesBut(int variable) =>
        Array.IndexOf(state.Primitives, variable) is >= 0 and int place
            ? [.. state.Primitives[..place], .. state.Primitives[(place + 1)..]]
            : state.Primitives;

    private Conditions ConditionsWith(int variable, int[] word) =>
        state.Conditions.Map(each => Table.Mentions(each, variable) ? Table.Substitute(each, variable, word).ToArray() : null);

    private Exclusion[] ExclusionsAfter(int variable, int[] word) => Array.FindAll(
        state.Exclusions, exclusion => exclusion.Variable != variable || (word.Length > 0 && word.At(exclusion.End) == variable));

    private bool[] WithNonEmpty(int variable, bool nonEmpty)
    {
        if (state.IsNonEmpty(variable) == nonEmpty)
        {
            return state.NonEmpty;
        }

        bool[] changed = [.. state.NonEmpty];
        changed[Symbol.Index(variable)] = nonEmpty;
        return changed;
    }

    private void SetEquations(int index, params ReadOnlySpan<SymbolEquation> replacement) => state = state with
    {
        Equations = [.. state.Equations.AsSpan(0, index), .. replacement, .. state.Equations.AsSpan(index + 1)],
    };
}
