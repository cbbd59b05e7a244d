using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Pruning;
using static WordEq.Explaining.Phrasing;

namespace WordEq.Explaining;

/// <summary>Says why a case has no solution.</summary>
internal sealed class Contradictions(Phrasing say, Workspace workspace)
{
    /// <summary>For a rule that has found the contradiction itself; otherwise null.</summary>
    public string? FoundBy(Change change) => change.Main switch
    {
        ProofStep.Clash(int index, var end) => say.About(change.Before, index, Clash(change.Prepared(index), end)),
        ProofStep.Vanish(int index, int side, var end) when change.Prepared(index) is var sides && sides[1 - side].IsEmpty
            && HasLetter(sides[side]) => say.About(change.Before, index, Clash(sides, end)),
        ProofStep.Vanish(int index, int side, var end) when IsSureBlock(change.Prepared(index)[side].At(end)) =>
            say.About(change.Before, index, Unmatched(change.Before, change.Prepared(index), side, end)),
        ProofStep.Join(int index, int twin) when Array.Exists(change.After.Conditions.Restrictions, each => each.Automaton.IsEmpty) =>
            $"No word meets both {say.Of(change.Before.Conditions.Restrictions[index])} "
            + $"and {say.Of(change.Before.Conditions.Restrictions[twin])}.",
        ProofStep.Closing closing => Of(closing, change.Before),
        _ => null,
    };

    /// <summary>For a change that has led to a contradiction; otherwise null.</summary>
    public string? After(Change change, bool isClosed)
    {
        var (before, after) = (change.Before, change.After);
        foreach (var (variable, word) in change.Operators.OfType<Substitution>().Where(each => each.Word.Length > 0))
        {
            foreach (var (_, end, letter) in before.Exclusions.Where(each => each.Variable == variable))
            {
                if (after.IsNonEmpty(word.At(end)) && say.Table.OuterLetter(word.At(end), end) == letter)
                {
                    return $"But {say.Of(variable)} was assumed not to {Start(end)} with {say.Of(letter)}.";
                }
            }
        }

        if (Array.FindIndex(after.Distinctions, each => each.Value.IsZero) is >= 0 and int equal && equal < before.Distinctions.Length)
        {
            return $"But it was assumed that {say.Of(before.Distinctions[equal])}.";
        }

        if (Array.FindIndex(after.Constraints, each => each.Truth == false) is >= 0 and int index)
        {
            return False(after.Constraints[index], before.Constraints.ElementAtOrDefault(index));
        }

        if (Array.Find(after.Conditions.Differences, IsLone) is { } lone)
        {
            return Lone(lone);
        }

        return !isClosed ? null : Emptied(change) is { } emptied ? $"But {say.Of(emptied)} is known not to be empty." : Impossible(before);
    }

    /// <summary>For a state that the search refuted when its turn came. It kept no record of why, so that is found again.</summary>
    public string InTurn(State state)
    {
        if (RegularBounds.Refutes(state, workspace) && RegularBounds.Explain(state, workspace) is [ProofStep.Closing closing])
        {
            return Of(closing, state);
        }

        return state.Conditions.Tallies is [] ? Counted(new(state)) : CountArgument.Against(new(state), say) ?? ByFlows(state);
    }

    private static int? Emptied(Change change) => change.Main switch
    {
        ProofStep.Vanish(int index, int side, var end) => change.Prepared(index)[side].At(end),
        ProofStep.Empty empty => empty.Variable,
        ProofStep.Only only => change.VariableOf(only),
        _ => null,
    };

    private static bool HasLetter(ReadOnlySpan<int> side) => side.ContainsAnyInRange(0, int.MaxValue);

    private bool IsSureBlock(int symbol) => Symbol.IsBlock(symbol) && say.Table[symbol].HasCopy;

    private string Of(ProofStep.Closing step, State state) => step switch
    {
        ProofStep.Embed(int index, int side) => say.About(state, index, Embed(state.Equations[index], side)),
        ProofStep.Factor(int index, _, _) => say.About(state, index, Factor(state.Equations[index])),
        ProofStep.Count(var counts) => Counted(counts),
        ProofStep.Misfit(int index) => Misfit(state, state.Conditions.Restrictions[index]),
        ProofStep.Mismatch(int index) => Mismatch(state, state.Equations[index]),
        ProofStep.Same(int index) => Same(state, state.Conditions.Differences[index]),
        ProofStep.Lone(int index) => Lone(state.Conditions.Differences[index]),
        _ => Impossible(state),
    };

    private string Counted(Counts counts) => CountArgument.Against(counts, say) ?? Impossible(counts.State);

    /// <summary>The flows through automata have too many unknowns to list.</summary>
    private string ByFlows(State state)
    {
        int[] variables = [.. state.Variables.Union(state.Conditions.Tallies.Select(each => each.Word[0]))];
        bool isAlone = state is { Equations: [], Constraints: [] };
        var nonEmpty = variables.Where(state.IsNonEmpty).Select(variable => Prose.Formula($"{say.Notation.Name(variable)} ≠ ε"));
        return $"No words{Where(state, variables, null)} have {Prose.List(nonEmpty.Concat(state.Conditions.Tallies.Select(say.Of)))}"
            + $"{(isAlone ? "" : ", with lengths and counts that also fit the other constraints")}.";
    }

    private string Impossible(State state) => $"No values meet {say.Of(state)}.";

    private bool IsLone(Difference condition) =>
        condition.Kind == DifferenceKind.Aperiodic && Aperiodicity.AtomsOf(say.Table, condition.Left).Length < 2;

    private string False(PolynomialConstraint constraint, PolynomialConstraint? origin)
    {
        string why = CountArgument.WhyFalse(constraint.Value, constraint.Sign);
        return origin is null || origin.Equals(constraint) ? $"This needs {say.Of(constraint)}, {why}."
            : constraint.Value.IsConstant ? $"That contradicts {say.Of(origin)}."
            : $"Then {say.Of(origin)} becomes {say.Of(constraint)}, {why}.";
    }

    private string Clash(SymbolEquation equation, End end)
    {
        int side = equation.Left.IsEmpty ? 1 : 0;
        if (equation[1 - side].IsEmpty)
        {
            int letter = equation[side].ToArray().First(Symbol.IsLetter);
            return $"the {Side(1 - side)} side is empty, but the {Side(side)} side has the letter {say.Of(letter)}.";
        }

        var (left, right) = (say.Of(equation.Left.At(end)), say.Of(equation.Right.At(end)));
        return $"the left side {Starts(end)} with {left}, but the right side with {right}.";
    }

    /// <summary>A block that has at least one copy faces a side that cannot have its outermost letter.</summary>
    private string Unmatched(State state, SymbolEquation equation, int side, End end)
    {
        var facing = equation[1 - side];
        if (facing.IsEmpty)
        {
            return $"the {Side(1 - side)} side is empty, but {say.Of(equation[side].At(end))} is not.";
        }

        string own = $"the {Side(side)} side {Starts(end)} with {say.Of(say.Table.OuterLetter(equation[side].At(end), end))}";
        int other = state.IsNonEmpty(facing.At(end)) ? say.Table.OuterLetter(facing.At(end), end) : Symbol.None;
        return other != Symbol.None ? $"{own}, but the {Side(1 - side)} side with {say.Of(other)}."
            : Array.Exists(state.Exclusions, each => each.End == end)
                ? $"{own}. The {Side(1 - side)} side cannot, by its letters and by what was assumed of its variables."
                : $"{own}, but the {Side(1 - side)} side does not, whatever its exponents are.";
    }

    private string Embed(SymbolEquation equation, int side)
    {
        var (pattern, runs) = (equation[side].ToArray(), new List<string>());
        for (int start = 0, stop; start < pattern.Length; start = stop + 1)
        {
            stop = pattern.NextNonLetter(start);
            runs.AddRange(stop > start ? [say.Of(pattern.AsSpan(start..stop))] : []);
        }

        string fails = runs.Count == 1 ? "does not have it" : "does not have these in that order, without overlap";
        return $"the {Side(side)} side has {Prose.List(runs)}, but {say.Of(equation[1 - side])} {fails}.";
    }

    private string Factor(SymbolEquation equation)
    {
        var surplus = FactorCounting.Find(equation)!;
        return $"count the factor {say.Of(surplus.Factor)}. Both sides have the same variables, so it is inside them equally often. "
            + $"The {Side(surplus.Side)} side writes it {Prose.Times(surplus.Count)} more than the {Side(1 - surplus.Side)} side can have "
            + "it in its letters and across the borders of its variables.";
    }

    private string Misfit(State state, Restriction restriction)
    {
        var (word, language) = (say.Of(restriction.Word), say.Of(restriction.Automaton));
        return restriction.Automaton.IsEmpty ? $"The language that {word} must be in has no words."
            : restriction.Word.All(say.Table.IsConstant) ? $"{word} is not in {language}."
            : $"No word of the form {word}{Where(state, restriction.Word, restriction)} is in {language}.";
    }

    private string Mismatch(State state, SymbolEquation equation) =>
        $"No word has both the form {say.Of(equation.Left)} and the form {say.Of(equation.Right)}"
        + $"{Where(state, [.. equation.Left, .. equation.Right], null)}.";

    private string Where(State state, int[] symbols, Restriction? but)
    {
        var own = state.Conditions.Restrictions
            .Where(each => !ReferenceEquals(each, but) && each.Word is [int only] && symbols.Contains(only));
        return Prose.List(own.Select(say.Of)) is [_, ..] languages ? $" with {languages}" : "";
    }

    private string Same(State state, Difference difference)
    {
        var stated = Array.Find(state.Equations, each => Has(each.Left, each.Right) || Has(each.Right, each.Left));
        return stated is null ? $"{say.Of(difference)} fails, as both sides are the same word."
            : $"{say.Of(difference)} contradicts {say.Of(stated)}.";

        bool Has(ReadOnlySpan<int> left, ReadOnlySpan<int> right) =>
            left.SequenceEqual(difference.Left) && right.SequenceEqual(difference.Right);
    }

    private string Lone(Difference condition) => Aperiodicity.AtomsOf(say.Table, condition.Left) is [int only]
        ? $"The words that must not all be powers of one word are now all powers of {say.Of(only)}."
        : "The words that must not all be powers of one word are now all empty.";
}
