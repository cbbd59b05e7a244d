using WordEq.Kernel;
using WordEq.Moves;
using static WordEq.Explaining.Phrasing;

namespace WordEq.Explaining;

/// <summary>Says what one case of a move assumes, from what it has done to the state.</summary>
internal sealed class Assumptions(Phrasing say)
{
    /// <summary>The variable that the case takes to be empty, though it is known not to be; or null. That leaves no operator.</summary>
    public static int? WronglyEmptied(ProofStep? step, int index, State before, Draft guess, List<InverseOperator> operators) =>
        !guess.IsClosed || operators.Count > 0 ? null : step switch
        {
            ProofStep.Overlap(int equation, var end) => before.Equations[equation][index].At(end),
            ProofStep.Prefix(int equation, int side, var end) => before.Equations[equation][side].At(end),
            ProofStep.Within(int equation, int side, var end, _) => before.Equations[equation][side].At(end),
            ProofStep.Periodic(int equation, int side, var end, _) => before.Equations[equation][side].At(end),
            ProofStep.Pop pop => pop.Variable,
            ProofStep.Block block => block.Variable,
            ProofStep.Spell spell => spell.Variable,
            _ => null,
        };

    /// <returns>A sentence; empty if the case assumes nothing.</returns>
    public string Of(Move move, ProofStep? step, State before, State after, List<InverseOperator> operators)
    {
        var substitutions = StepDetails.Composed(operators).FindAll(each => each.Word is not [int same] || same != each.Variable);
        var nonEmpty = Enumerable.Range(0, before.NonEmpty.Length).Select(Symbol.Variable)
            .Where(each => after.IsNonEmpty(each) && !before.IsNonEmpty(each) && !substitutions.Exists(made => made.Variable == each));
        string[] parts =
        [
            .. nonEmpty.Select(variable => $"{say.Of(variable)} is not empty"),
            .. substitutions.Select(each => Of(each, after)),
            .. operators.Select(Of).OfType<string>(),
            .. NewEquations(step, before, after).Select(say.Of),
            .. move is FirstDifference or Differ or StateSplit ? NewConditions(before.Conditions, after.Conditions) : [],
            .. after.Exclusions.Except(before.Exclusions).GroupBy(each => (each.Variable, each.End)).Select(group =>
                $"{say.Of(group.Key.Variable)} does not {Start(group.Key.End)} with "
                + string.Join(" or ", group.Select(each => say.Of(each.Letter)))),
            .. after.Constraints.Skip(before.Constraints.Length).Where(each => each.Truth != true).Select(say.Of),
            .. after.Distinctions.Skip(before.Distinctions.Length).Select(say.Of),
        ];
        var parameters = Enumerable.Range(before.NextParameter, after.NextParameter - before.NextParameter).Select(say.Unknown).ToList();
        string some = parameters is [] ? "" : $", for some {Prose.List(parameters)}";
        return parts is [] ? "" : $"{Prose.Capitalised(Prose.List(parts))}{some}.{Restated(before, after)}";
    }

    private static IEnumerable<SymbolEquation> NewEquations(ProofStep? step, State before, State after) => step is ProofStep.Commute commute
        ? after.Equations.Skip(commute.Equation).Take(after.Equations.Length - before.Equations.Length + 1)
        : after.Equations.Skip(before.Equations.Length);

    /// <summary>What becomes of the constraints on lengths and exponents. One that becomes false is the end of the case.</summary>
    private string Restated(State before, State after)
    {
        var changed = before.Constraints.Zip(after.Constraints).Where(each => !each.First.Equals(each.Second) && each.Second.Truth is null);
        string list = Prose.List(changed.Select(each => $"{say.Of(each.First)} becomes {say.Of(each.Second)}"));
        return list == "" ? "" : $" So {list}.";
    }

    private IEnumerable<string> NewConditions(Conditions before, Conditions after) =>
        [.. after.Differences.Except(before.Differences).Select(say.Of), .. after.Restrictions.Except(before.Restrictions).Select(say.Of)];

    private string Of(Substitution substitution, State after)
    {
        var (variable, word) = substitution;
        var (name, value) = (say.Notation.Name(variable), say.Notation.Of(word));
        if (!word.Contains(variable))
        {
            return word is [] ? $"{say.Of(variable)} is empty" : Prose.Formula($"{name} = {value}");
        }

        var end = word[^1] == variable ? End.First : End.Last;
        string longer = after.IsNonEmpty(variable) ? " and is longer" : "";
        string arrow = Prose.Formula($"{name} → {value}");
        return $"{say.Of(variable)} {Starts(end)} with {say.Of(word.Take(end, word.Length - 1))}{longer} ({arrow})";
    }

    private string? Of(InverseOperator step) => step switch
    {
        Assignment(int parameter, var value) => Prose.Formula($"{say.Notation.Unknown(parameter)} = {say.Notation.Of(value)}"),
        LetterRule(int letter, var word) => $"{say.Of(letter)} stands for {say.Of(word)}",
        FreeLetter { Automaton: { } words } free => $"{say.Of(free.Letter)} is a letter not written so far, for a word in {say.Of(words)}",
        FreeLetter free => $"{say.Of(free.Letter)} is a letter not written so far",
        AcceptedWord accepted => Prose.Formula($"{say.Notation.Unknown(accepted.Variable)} = {say.Notation.Of(accepted.Length)}"),
        _ => null,
    };
}
