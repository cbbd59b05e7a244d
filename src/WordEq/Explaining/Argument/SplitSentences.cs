using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Moves;
using static WordEq.Explaining.Phrasing;

namespace WordEq.Explaining;

/// <summary>Says what a move looks at, and why its cases cover every solution.</summary>
internal sealed class SplitSentences(Phrasing say)
{
    private const string Alike = "Of letters that nothing here tells apart, one stands for all.";

    /// <param name="move">The move.</param>
    /// <param name="step">Its step of a proof, if it has one.</param>
    /// <param name="state">The state, with the move's preparation made.</param>
    public string Of(Move move, ProofStep? step, State state) => step switch
    {
        ProofStep.Overlap(int index, var end) => say.About(state, index, Overlap(state.Equations[index], end)),
        ProofStep.Prefix(int index, int side, var end) => say.About(state, index, Prefix(state.Equations[index], side, end)),
        ProofStep.Within(int index, int side, var end, int length) =>
            say.About(state, index, Within(state.Equations[index], side, end, length)),
        ProofStep.Period(int index, int side, var end, var root) =>
            say.About(state, index, Period(state.Equations[index][side].At(end), end, root, "some copies of", "a proper")),
        ProofStep.Periodic(int index, int side, var end, var root) =>
            say.About(state, index, Period(state.Equations[index][side].At(end), end, root, "empty, or some copies of", "a non-empty")),
        ProofStep.Facing facing => say.About(state, facing.Equation, Facing(state.Equations[facing.Equation], facing)),
        ProofStep.Commute(int index, _, var one, var other) =>
            $"By {say.Of(state.Equations[index])}, the non-empty words {say.Of(one)} and {say.Of(other)} commute. "
            + "So they are powers of one primitive word.",
        ProofStep.Defect defect => Defect(state, defect),
        ProofStep.Pop pop => $"Either {say.Of(pop.Variable)} is empty, or it {Starts(pop.End)} with some letter.",
        ProofStep.Block(int variable, var end, int letter) =>
            $"Look at the longest block of the letter {say.Of(letter)} at the {Start(end)} of {say.Of(variable)}.",
        ProofStep.Equal(int letter, var length, _) =>
            $"Compare the block of {say.Of(letter)} that has length {say.Of(length)} with the other blocks of that letter.",
        ProofStep.Pairs => "No border of a variable splits these pairs, so each can be read as one fresh letter.",
        ProofStep.Blocks(int letter) =>
            $"No border of a variable splits a block of {say.Of(letter)}, so each length of block can be read as one letter.",
        ProofStep.Sign(var value) => $"Either {AtLeastZero(-value - 1)} or {AtLeastZero(value)}.",
        ProofStep.NonZero(var value) =>
            $"Since {say.Of(new PolynomialConstraint(value, Sign.NonZero))}, either {AtLeastZero(-value - 1)} or {AtLeastZero(value - 1)}.",
        ProofStep.Residue(int parameter, 1) => $"Either {say.Unknown(parameter)} is zero, or it is positive.",
        ProofStep.Residue(int parameter, int modulus) =>
            $"What the regular constraints make of a power depends on the remainder of {say.Unknown(parameter)} by {modulus}.",
        ProofStep.States(int index) => States(state.Conditions.Restrictions[index]),
        ProofStep.Lengths(int index, _) =>
            $"Only {say.Of(state.Conditions.Restrictions[index])} speaks of the letters of that variable, so only its length matters.",
        ProofStep.Power(int index, int letter) =>
            $"{say.Of(state.Conditions.Restrictions[index])} allows only powers of {say.Of(letter)}.",
        ProofStep.Spell(int variable, _) => $"Either {say.Of(variable)} starts with some letter, or it is empty. {Alike}",
        ProofStep.Part part =>
            $"Since {say.Of(state.Conditions.Differences[part.Difference])}, one side has a first letter that the other lacks there, "
            + $"or it is a proper prefix of the other. {Alike}",
        ProofStep.Differ differ =>
            $"Since {say.Of(state.Conditions.Differences[differ.Difference])}, one side is longer, or they are equally long and have "
            + "different letters after a common prefix.",
        ProofStep.Truncate truncate => say.About(state, truncate.Equation,
            $"only the {Start(truncate.End)} will be needed. A new variable stands for the rest of each side."),
        _ when move is ForgetDifference =>
            "The sides of the disequality are equally long. If they were made of powers of one word, they would be equal.",
        _ => Sentences.For(move.Rule),
    };

    private string AtLeastZero(Polynomial value) => say.Of(new PolynomialConstraint(value, Sign.NonNegative));

    private string Overlap(SymbolEquation equation, End end) =>
        $"the sides {Start(end)} with {say.Of(equation.Left.At(end))} and {say.Of(equation.Right.At(end))}, "
        + $"so one of these is a {Phrasing.Prefix(end)} of the other.";

    private string Prefix(SymbolEquation equation, int side, End end)
    {
        var ground = equation[1 - side].Take(end, equation[1 - side].GroundLength(end));
        var (variable, facing) = (say.Of(equation[side].At(end)), say.Of(ground));
        string shorter = ground is [>= 0] ? "empty" : $"a proper {Phrasing.Prefix(end)} of {facing}";
        return $"one side {Starts(end)} with {variable} and the other with {facing}. "
            + $"So {variable} is {shorter}, or it {Starts(end)} with {facing}.";
    }

    private string Within(SymbolEquation equation, int side, End end, int length)
    {
        var (variable, facing) = (say.Of(equation[side].At(end)), say.Of(equation[1 - side].Take(end, length)));
        return $"one side {Starts(end)} with {variable} and the other with {facing}. "
            + $"So {variable} is a {Phrasing.Prefix(end)} of {facing}, or it {Starts(end)} with {facing} and is longer.";
    }

    private string Period(int variable, End end, int[] root, string copies, string part)
    {
        var (name, period) = (say.Of(variable), say.Of(root));
        string other = end == End.First ? $"a power of {period} and then {name}" : $"{name} and then a power of {period}";
        string so = root is [>= 0] ? $"is a power of {period}"
            : $"repeats {period} from its {Start(end)}: it is {copies} {period} with {part} {Phrasing.Prefix(end)} of {period} "
                + $"{(end == End.First ? "after" : "before")} them";
        return $"one side {Starts(end)} with {name}, and the other with {other}. So {name} {so}.";
    }

    private string Facing(SymbolEquation equation, ProofStep.Facing step)
    {
        var (left, right) = (say.Of(step.Left), say.Of(step.Right));
        return $"the left side {Starts(step.End)} with {say.Of(equation.Left.Take(step.End, step.LeftLength))}, which repeats {left}, "
            + $"and the right side with {say.Of(equation.Right.Take(step.End, step.RightLength))}, which repeats {right}. "
            + $"By the theorem of Fine and Wilf, one of these two runs is shorter than {say.Of([.. step.Left, .. step.Right])}, "
            + $"or {left} and {right} commute.";
    }

    private string Defect(State state, ProofStep.Defect step)
    {
        string equations = Prose.List(step.Equations.Select(index => say.Of(state.Equations[index])));
        return step.Variables.Length == 2
            ? $"{equations} is a non-trivial equation in just {say.List(step.Variables)}. "
                + "By the defect theorem they are powers of one primitive word."
            : $"The variables with which the sides of {equations} {Start(step.End)} link all of {say.List(step.Variables)}, and none of "
                + "these is empty. By the graph lemma they are powers of one primitive word.";
    }

    private string States(Restriction restriction) =>
        $"Consider {say.Of(restriction)}. What may follow {say.Of(restriction.Word[0])} depends on the state to which it leads the "
        + "automaton of that language.";
}
