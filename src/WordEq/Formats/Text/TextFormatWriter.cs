using System.Text;

namespace WordEq.Formats;

/// <summary>Writes the text format: the directives, then a line for each constraint.</summary>
internal static class TextFormatWriter
{
    public static string Write(Problem problem)
    {
        var formulas = TextLowering.Lower(problem.Constraints);
        FormulaWriter.CheckLength(formulas);
        var text = new StringBuilder();
        if (!problem.IntegerVariables.IsEmpty)
        {
            text.Append(Declaration("@int", problem.IntegerVariables));
        }

        if (!problem.BooleanVariables.IsEmpty)
        {
            text.Append(Declaration("@bool", problem.BooleanVariables));
        }

        text.Append(problem.Alphabet is null ? "" : $"@alphabet {Quoting.Quote(problem.Alphabet)}\n");
        text.Append(problem.NonEmpty ? "@nonempty\n" : "");
        foreach (var formula in formulas)
        {
            FormulaWriter.Write(formula, text);
            text.Append('\n');
        }

        // A text that starts with (exit)^2 would be taken for SMT-LIB.
        string body = text.ToString();
        bool declaresWords = formulas is [] || SmtLibParser.Recognises(body) || !ShowsItsWords(problem, formulas);
        return declaresWords ? Declaration("@vars", problem.WordVariables) + body : body;
    }

    public static string Write(Constraint constraint)
    {
        var text = new StringBuilder();
        FormulaWriter.Write(TextLowering.Lower([constraint])[0], text);
        return text.ToString();
    }

    private static string Declaration(string directive, IEnumerable<string> names) =>
        string.Join(' ', [directive, .. names.Select(AtomWriter.Name)]) + "\n";

    /// <summary>Whether the constraints alone give all word variables, in their order.</summary>
    private static bool ShowsItsWords(Problem problem, Constraint[] formulas)
    {
        // Stored texts declare the words wherever a problem built from the atoms has another order. They stay as they are.
        if (!problem.HasFormulas && !problem.WordVariables.SequenceEqual(new Problem(problem.Constraints).WordVariables))
        {
            return false;
        }

        var written = FormulaNode.VariablesOf(formulas).Where(each => each.Sort == Sort.Word).Select(each => each.Name);
        return problem.WordVariables.SequenceEqual(written.Distinct());
    }
}
