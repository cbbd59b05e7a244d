using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Pruning;
using WordEq.Solving;

namespace WordEq.Explaining;

/// <summary>Which constraints make a problem unsatisfiable, and why, in words.</summary>
internal static class Blame
{
    /// <returns>Some of the constraints that have no solution, and whether each of them is known to be needed.</returns>
    public static (Problem Core, bool IsMinimal) Minimise(Problem problem, Pipeline pipeline)
    {
        var search = new CoreSearch(problem, pipeline, Tuning.SpareWorkPerBlameTrial + (4 * pipeline.Budget.Work));
        var needed = search.Needed([], [.. problem.Constraints.Select(Constraint[] (constraint) => [constraint])]);
        return (problem.WithConstraints(needed.Select(index => problem.Constraints[index])), search.IsMinimal);
    }

    /// <summary>A reason that needs no case split, if there is one of the kinds that people use.</summary>
    public static string? Reason(Problem core, Workspace workspace)
    {
        var state = Lowering.Lower(core, workspace.Budget, PowerForm.Block);
        var notation = new Notation(state.Table);
        return state.Constraints.Any(constraint => constraint.Truth == false) && core.Constraints.All(constraint => constraint is Equation)
            ? "No value has a letter outside the alphabet, and the sides differ in those letters."
            : state.Equations.Select(equation => ReasonIn(state, equation, notation)).FirstOrDefault(reason => reason is not null)
                ?? (new CountSystem(workspace).Refutes(state) ? "No lengths and letter counts for the variables fit all of the constraints."
                    : ReasonInConditions(core));
    }

    /// <summary>The core has no solution, so if all of it is about the languages of one word, that is why.</summary>
    public static string? ReasonInConditions(Problem core) => core.Constraints switch
    {
        [Disequality] => "The sides are the same word, whatever the variables are.",
        [Membership] => "The word is not in the language, whatever the variables are.",
        [Membership { Term: VariableTerm variable }, ..] all
            when all.All(each => each is Membership { Term: VariableTerm other } && other.Name == variable.Name) =>
            $"No value of {variable.Name} is in all of these languages.",
        _ => null,
    };

    private static string Side(bool isLeft) => isLeft ? "left" : "right";

    private static string? ReasonIn(State state, SymbolEquation equation, Notation notation)
    {
        foreach (var end in Ends.Both)
        {
            int common = end.CommonLength(equation.Left, equation.Right);
            if (common < Math.Min(equation.Left.Length, equation.Right.Length) && equation.Left.At(end, common) is >= 0 and int left
                && equation.Right.At(end, common) is >= 0 and int right)
            {
                string opening = common > 0 ? "Past what they share, the" : "The";
                string verb = end == End.First ? "starts" : "ends";
                return $"{opening} left side {verb} with {notation.Name(left)} and the right side with {notation.Name(right)}.";
            }
        }

        int[] excess = [.. equation.NonLetters.Where(each => Symbol.IsVariable(each.Symbol)).Select(each => each.Excess)];
        foreach (var (letter, balance) in LetterBalance.ByLetter(state, equation))
        {
            if (excess.All(each => each * balance.Constant.Sign >= 0))
            {
                string bound = excess.Any(each => each != 0) ? "at least " : "";
                return $"The letter {notation.Name(letter)} occurs {bound}{Prose.Times(Arithmetic.Integer.Abs(balance.Constant))} "
                    + $"more on the {Side(balance.Constant.Sign > 0)}, whatever the variables are.";
            }
        }

        return FactorCounting.Find(equation) is not { } surplus ? null
            : $"The factor {notation.Of(surplus.Factor)} occurs {(FactorCounting.IsExact(equation, surplus) ? "" : "at least ")}"
                + $"{Prose.Times(surplus.Count)} more on the {Side(surplus.Side == 0)}, whatever the variables are.";
    }
}
