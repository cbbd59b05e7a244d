namespace WordEq.Formats;

/// <summary>
/// Reads a text with unknown exponents, "for any" clauses or cases, in which lines matter as they do in a description of all solutions.
/// A line that starts with "or" is an alternative to the whole line before it, and a clause names words for its line.
/// </summary>
/// <param name="source">The text.</param>
/// <param name="variables">Its variables.</param>
/// <param name="names">Its small names, collected already.</param>
/// <param name="read">Gives the constraints of one statement.</param>
internal sealed class LineReader(
    SourceText source, TextVariables variables, SmallNames names, Func<List<Token>, IEnumerable<Constraint>> read)
{
    private readonly List<Constraint> constraints = [];
    private readonly List<List<Constraint>> alternatives = [];

    /// <summary>Whether a line "X = …" is followed by one "or X = …", with the same X.</summary>
    public static bool HasCases(string text)
    {
        const string Or = "\nor ";
        for (int end = text.IndexOf(Or, StringComparison.Ordinal); end >= 0; end = text.IndexOf(Or, end + 1, StringComparison.Ordinal))
        {
            var line = text.AsSpan(0, end)[(text.AsSpan(0, end).LastIndexOf('\n') + 1)..];
            int name = line.IndexOf(' ');
            if (name > 0 && line[name..].StartsWith(" = ") && text.AsSpan(end + Or.Length).StartsWith(line[..(name + 3)]))
            {
                return true;
            }
        }

        return false;
    }

    public List<Constraint> Read(IEnumerable<List<Token>> statements)
    {
        var line = new List<List<Token>>();
        foreach (var statement in statements)
        {
            line.AddRange(statement.Count > 1 ? [statement] : []);
            int stop = statement[^1].Start;
            if (stop >= source.Text.Length || source.Text[stop] == '\n')
            {
                ReadLine(line);
                line = [];
            }
        }

        ReadLine(line);
        EndAlternatives();

        // A power makes its names natural. One that no power has, or that has cancelled out, needs a constraint.
        var inPowers = FormulaNode.BottomUp(constraints).OfType<UnknownPowerTerm>().SelectMany(power => power.Exponent.Integers.Keys);
        List<string> others = [.. names.Numbers.Except(inPowers)];
        constraints.AddRange(others.Select(name => new LinearConstraint(LinearSum.Variable(name), Relation.AtLeast, 0)));
        return constraints;
    }

    private void ReadLine(List<List<Token>> line)
    {
        if (line is [])
        {
            return;
        }

        int start = line[0][0].Start;
        if (!SkipWords(line[0], "or "))
        {
            EndAlternatives();
            SkipNote(line[0]);
        }
        else if (alternatives is [] or [[]])
        {
            throw source.Error(start, "expected a line of constraints before this 'or'");
        }

        var clauses = line.Select(statement => statement[0]).Where(token => token.Kind == TokenKind.Quantifier).ToList();
        var words = clauses.SelectMany(clause => clause.Inner!).Select(name => name.Value).ToHashSet();
        alternatives.Add([.. line.SelectMany(statement => statement[0] switch
        {
            { Kind: TokenKind.Quantifier } clause => Declare(clause, statement[1..]),
            { Kind: TokenKind.Directive } directive when alternatives.Count > 0 =>
                throw source.Error(directive.Start, "a directive holds for the whole problem, so it cannot be part of an alternative"),
            _ => read(names.Resolve(statement, words)),
        })]);
    }

    /// <summary>The notes under a description are constraints too.</summary>
    private void SkipNote(List<Token> statement)
    {
        var first = statement[0];
        if (SkipWords(statement, "words are over the letters "))
        {
            statement.Insert(0, first with { Kind = TokenKind.Directive, Value = "alphabet" });
        }
        else
        {
            SkipWords(statement, "subject to ");
        }
    }

    /// <summary>Removes these words from the start of a statement, unless they are a whole side, as in or = X.</summary>
    private bool SkipWords(List<Token> statement, string words)
    {
        int start = statement[0].Start, count = statement.FindIndex(token => token.Start >= start + words.Length);
        if (!source.Text.AsSpan(start).StartsWith(words) || count < 0
            || statement[count].Kind is TokenKind.Relation or TokenKind.Membership or TokenKind.Stop)
        {
            return false;
        }

        statement.RemoveRange(0, count);
        return true;
    }

    /// <param name="clause">The clause.</param>
    /// <param name="rest">The rest of its statement: perhaps "in" and a language, and then the stop.</param>
    private List<Constraint> Declare(Token clause, List<Token> rest)
    {
        var named = clause.Inner!.ConvertAll(names.VariableFor);
        var words = named.ConvertAll(variables.Word);
        List<Constraint> facts = clause.Value == QuantifierClause.NonEmpty ? words.ConvertAll<Constraint>(word => word.Length >= 1) : [];
        return rest.Count > 1 ? [.. facts, .. named.SelectMany(name => read([name, .. rest]))] : facts;
    }

    private void EndAlternatives()
    {
        constraints.AddRange(alternatives switch
        {
            [] => [],
            [var only] => only,
            _ => [Constraint.Any(alternatives.Select(Constraint.All))],
        });
        alternatives.Clear();
        names.EndAlternatives();
    }
}
