using WordEq.Kernel;

namespace WordEq.Explaining;

/// <summary>Reads the inverse operators of a step as what was popped, the fresh letters, and the Diophantine system.</summary>
internal static class StepDetails
{
    public static ExplanationStep Of(Notation notation, State before, State? after, IEnumerable<InverseOperator> operators)
    {
        List<InverseOperator> all = [.. operators];
        return new()
        {
            Before = notation.Of(before),
            After = after is null ? "no solution" : notation.Of(after),
            EquationLength = after?.Size ?? 0,
            Popped =
            [
                .. Composed(all).Select(each => $"{notation.Name(each.Variable)} → {notation.Of(each.Word)}"),
                .. all.OfType<ChosenWord>().Select(each => $"{notation.Name(each.Variable)} → {each.Value}"),
                .. all.OfType<Assignment>().Select(each => $"{notation.Unknown(each.Parameter)} → {notation.Of(each.Value)}"),
                .. all.OfType<AcceptedWord>().Select(each =>
                    $"{notation.Name(each.Variable)} → a word of length {notation.Of(each.Length)}{notation.In(each.Automaton)}"),
            ],
            FreshLetters =
            [
                .. all.OfType<FreeLetter>().Select(each => $"{notation.Name(each.Letter)} = a letter of its own"
                    + (each.Automaton is { } words && notation.In(words) is [_, ..] language ? $", for a word{language}" : "")),
                .. all.OfType<LetterRule>().Select(each => $"{notation.Name(each.Letter)} = {notation.Of(each.Word)}"),
            ],
            System = [.. all.OfType<Family>().SelectMany(family => family.System).Select(notation.Of)],
        };
    }

    /// <summary>Pops from one variable that follow one another read better as one.</summary>
    public static List<Substitution> Composed(List<InverseOperator> operators)
    {
        var composed = new List<Substitution>();
        foreach (var step in operators.OfType<Substitution>())
        {
            if (composed is [.., var last] && last.Variable == step.Variable)
            {
                composed[^1] = last with { Word = [.. last.Word.SelectMany(symbol => symbol == step.Variable ? step.Word : [symbol])] };
            }
            else
            {
                composed.Add(step);
            }
        }

        return composed;
    }
}
