using WordEq.Arithmetic;
using WordEq.Kernel;
using static WordEq.Explaining.Phrasing;

namespace WordEq.Explaining;

/// <summary>Says what a pruning rule has deduced, and from what.</summary>
internal sealed class DeductionSentences(Phrasing say)
{
    private const string ByCounts = "Count the lengths and the letters.";

    public string Of(Change change)
    {
        var (state, conditions) = (change.Before, change.Before.Conditions);
        return change.Main switch
        {
            ProofStep.Cut cut => say.About(state, cut.Equation, Cut(change.Prepared(cut.Equation), cut)),
            ProofStep.Define(int index, int side) =>
                $"Put {say.Of(state.Equations[index][1 - side])} for {say.Of(state.Equations[index][side])}.",
            ProofStep.Vanish(int index, int side, var end) => say.About(state, index, Vanish(change.Prepared(index), side, end)),
            ProofStep.Runs(int index, var end, int letter) => say.About(state, index,
                $"both sides {Start(end)} with a run of {say.Of(letter)} that cannot go on. So the runs are equally long."),
            ProofStep.Widen widen => say.About(state, widen.Equation, Widen(state.Equations[widen.Equation][widen.Side], widen)),
            ProofStep.Assign assign => Assign(change, assign),
            ProofStep.Empty(int variable, var counts) =>
                $"{CountArgument.ForZero(Polynomial.Unknown(variable), counts, say) ?? ByCounts} So {say.Of(variable)} is empty.",
            ProofStep.Zero(var value, var counts) => Zero(value, counts),
            ProofStep.Read(int index, _, _) when change.Steps[^1] is ProofStep.DiscardRestriction =>
                $"{say.Of(conditions.Restrictions[index])} holds anyway.",
            ProofStep.Read(int index, _, _) =>
                $"Take the known ends off the word and off the language of {say.Of(conditions.Restrictions[index])}.",
            ProofStep.Join(int index, int twin) =>
                $"{say.Of(conditions.Restrictions[index])} and {say.Of(conditions.Restrictions[twin])} restrict the same word. Join them.",
            ProofStep.Only(int index, var word) only =>
                $"{say.Of(conditions.Restrictions[index])} holds only if {say.Of(change.VariableOf(only))} is {say.Of(word)}.",
            ProofStep.NonEmpty(int index) =>
                $"By {say.Of(conditions.Restrictions[index])}, {say.Of(change.After.Conditions.Restrictions[index].Word)} is not empty.",
            ProofStep.LengthIn => string.Join(' ', change.Operators.OfType<AcceptedWord>().Where(each => state.Constrains(each.Variable))
                .Select(each => $"Only the length of {say.Of(each.Variable)} still matters. A word of {say.Of(each.Automaton)} has "
                    + $"a length of the form {say.Of(each.Length)}.")),
            ProofStep.Trim(int index, _, _) => $"Cancel the common ends of {say.Of(conditions.Differences[index])}.",
            ProofStep.Exclude(int index, _) =>
                $"{say.Of(conditions.Differences[index])} rules out one word, which is a regular constraint.",
            ProofStep.Distribute(int index) => $"In {say.Of(conditions.Tallies[index])}, add up the counts of the parts.",
            _ => "Simplify.",
        };
    }

    private string Zero(Polynomial value, Counts counts)
    {
        string zero = say.Of(new PolynomialConstraint(value, Sign.Zero)), premises = CountArgument.ForZero(value, counts, say) ?? ByCounts;
        return premises.EndsWith($"{zero}.", StringComparison.Ordinal) ? premises : $"{premises} So {zero}.".TrimStart();
    }

    private string Cut(SymbolEquation equation, ProofStep.Cut cut)
    {
        int[] left = [.. equation.Left[..cut.LeftLength]], right = [.. equation.Right[..cut.RightLength]];
        var end = say.Table.Length(left).Equals(say.Table.Length(right)) ? End.First : End.Last;
        if (end == End.Last)
        {
            (left, right) = ([.. equation.Left[cut.LeftLength..]], [.. equation.Right[cut.RightLength..]]);
        }

        return $"the sides {Start(end)} with {say.Of(left)} and {say.Of(right)}, which are equally long. "
            + "So these are equal, and so are the rests.";
    }

    private string Vanish(SymbolEquation equation, int side, End end)
    {
        int symbol = equation[side].At(end);
        if (equation[1 - side].IsEmpty)
        {
            return $"the {Side(1 - side)} side is empty, so {say.Of(symbol)} is empty too.";
        }

        return Symbol.IsVariable(symbol)
            ? $"the {Side(1 - side)} side {Starts(end)} with {say.Of(say.Table.OuterLetter(equation[1 - side].At(end), end))}, and "
                + $"{say.Of(symbol)} was assumed not to. So {say.Of(symbol)} is empty."
            : $"the {Side(1 - side)} side cannot {Start(end)} with {say.Of(say.Table.OuterLetter(symbol, end))}, "
                + $"so {say.Of(symbol)} is empty.";
    }

    private string Widen(ReadOnlySpan<int> side, ProofStep.Widen step)
    {
        var taken = side.Slice(step.End == End.First ? step.Position - step.Length : step.Position + 1, step.Length);
        return $"{say.Of(side[step.Position])} occurs only once, so let it take in the {say.Of(taken)} next to it.";
    }

    private string Assign(Change change, ProofStep.Assign step)
    {
        var (parameter, value) = step;
        var slack = change.Steps.OfType<ProofStep.Let>().FirstOrDefault();
        var source = Array.Find(change.Before.Constraints, each => slack is null ? Forces(each) : each.Value.Equals(slack.Value));
        string put = $"put {say.Of(value)} for {say.Unknown(parameter)}.";
        bool saysJustThat = source?.Sign == Sign.Zero && source.Value.Summands.Length == 1;
        return source is null || saysJustThat ? Prose.Capitalised(put) : $"Since {say.Of(source)}, {put}";

        bool Forces(PolynomialConstraint constraint) => constraint.Sign != Sign.NonZero && !constraint.Value.CoefficientOf(parameter).IsZero
            && (constraint.Equals(new(Polynomial.Unknown(parameter) - value, Sign.Zero)) || (value.IsZero && IsSumOfZeros(constraint)));

        static bool IsSumOfZeros(PolynomialConstraint constraint) => constraint.Value.Constant.IsZero
            && (constraint.Sign == Sign.Zero ? constraint.Value.NeverDecreases : constraint.Value.NeverIncreases);
    }
}
