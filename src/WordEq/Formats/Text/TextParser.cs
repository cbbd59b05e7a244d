using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>Reads the text format, a statement at a time; docs/text-format.md describes it.</summary>
internal sealed class TextParser
{
    private readonly SourceText source;
    private readonly ReadOptions options;
    private readonly TextLexer lexer;
    private readonly TokenCursor tokens;
    private readonly TextVariables variables;
    private readonly SmallNames names;
    private readonly OperatorWarnings warnings;
    private readonly Doubts doubts;
    private readonly ShapeWarnings shapes;
    private readonly LetterWarnings letters;
    private readonly FormulaMarker marker;
    private readonly WordReader words;
    private readonly AtomReader atoms;
    private readonly FormulaReader formulas;
    private readonly List<Constraint> constraints = [];
    private int[]? alphabet;
    private bool nonEmpty;
    private bool isEmpty = true;

    public TextParser(SourceText written, ReadOptions options, Budget budget)
    {
        this.options = options;
        doubts = new(options.Warning);
        source = PastedText.ToPlain(written, options, doubts);
        lexer = new(source, options, doubts);
        tokens = new(source);
        variables = new(source);
        warnings = new(source, options.Warning);
        marker = new(source, variables, warnings);
        names = new(source, variables, options.Warning);
        shapes = new(source, names, doubts);
        letters = new(source, names, doubts);
        words = new(tokens, variables, names, new(source, variables, names, budget), budget) { Warnings = letters };
        atoms = new(source, tokens, variables, names, words, budget);
        formulas = new(tokens, variables, atoms, budget);
    }

    private bool HasOperators { get; init; } = true;

    /// <summary>For text that never holds a formula, such as a value or the problem of a stored graph: "not" is always letters.</summary>
    public static Problem ParseWithoutOperators(string text, ReadOptions options) =>
        new TextParser(new(text, options.SourceName), options, new()) { HasOperators = false }.Parse();

    public Problem Parse()
    {
        var statements = HasOperators ? new StatementSplitter(source, doubts).Split(Statements()) : Statements();
        if (HasOperators && SmallNames.MayBeIn(source.Text))
        {
            List<List<Token>> all = [.. statements];
            names.Collect(all);
            statements = all;
        }

        if (names.Exist || (HasOperators && LineReader.HasCases(source.Text)))
        {
            constraints.AddRange(new LineReader(source, variables, names, ReadStatement).Read(statements));
        }
        else
        {
            constraints.AddRange(statements.SelectMany(ReadStatement));
        }

        if (isEmpty)
        {
            throw source.Error(0, "there is no constraint; write one such as aX = Xa");
        }

        CheckForSlips();
        var wordNames = variables.Names(Sort.Word).OrderBy(names.IsQuantified);
        var problem = new Problem(constraints, wordNames, variables.Names(Sort.Number), variables.Names(Sort.Truth));
        return problem.WithAlphabet(alphabet).WithNonEmpty(nonEmpty);
    }

    private IEnumerable<List<Token>> Statements()
    {
        while (!lexer.AtEnd)
        {
            yield return lexer.ReadStatement();
        }
    }

    private IEnumerable<Constraint> ReadStatement(List<Token> statement)
    {
        if (statement.Count == 1)
        {
            return [];
        }

        isEmpty = false;
        if (statement[0].Kind == TokenKind.Directive)
        {
            tokens.Start(statement);
            ReadDirective();
            return [];
        }

        var marked = HasOperators ? marker.Mark(statement) : statement;
        shapes.Check(marked);
        marked.FindAll(token => token.Kind == TokenKind.Regex).ForEach(CheckLanguage);
        letters.NoteCertain(marked.Where(token => token.Kind == TokenKind.CountedLetter).SelectMany(token => token.Letters()));
        tokens.Start(marked);
        var formula = HasOperators ? formulas.Read() : atoms.Read();
        if (tokens.Next.Kind != TokenKind.Stop)
        {
            throw tokens.Error($"unexpected {source.NameOfCharacter(tokens.Next.Start)}; to use it as a letter, put it in quotes");
        }

        return formula.IsBasic ? [formula] : new Conjuncts().Of(formula);
    }

    private void CheckLanguage(Token language)
    {
        RegexWarnings.Check(source, language, doubts);
        letters.NoteCertain(CodePoints.Of(source.Text.AsSpan(language.Start..language.End)));
    }

    private void ReadDirective()
    {
        var directive = tokens.Take();
        switch (directive.Value)
        {
            case "nonempty":
                nonEmpty = true;
                break;
            case "alphabet":
                alphabet = tokens.Next.IsConstant ? ReadAlphabet() : throw tokens.Error("expected the letters, in quotes");
                break;
            case "vars":
                Declare(Sort.Word);
                break;
            case "int":
                Declare(Sort.Number);
                break;
            case "bool":
                Declare(Sort.Truth);
                break;
            default:
                throw source.Error(directive.Start, "expected @alphabet, @bool, @int, @nonempty or @vars");
        }

        if (tokens.Next.Kind != TokenKind.Stop)
        {
            throw tokens.Error($"unexpected '{source.Text[tokens.Next.Start..tokens.Next.End]}'; a directive stands by itself");
        }
    }

    private int[] ReadAlphabet()
    {
        int[] given = tokens.Next.Letters();
        if (given.Any(letter => letter > Term.MaxLetter))
        {
            throw tokens.Error("letters run up to U+2FFFF");
        }

        // The writer sorts the letters, and what it wrote is meant.
        if (AlphabetList.LooksLikeASet(tokens.Next.Value) && !given.SequenceEqual(given.Order()))
        {
            doubts.Warn(source, tokens.Next.Start, "each character in these quotes is a letter; list letters as \"ab\" or {a, b}");
        }

        tokens.Take();
        return given;
    }

    private void Declare(Sort sort)
    {
        while (tokens.Next.Kind == TokenKind.Variable || names.IsNumber(tokens.Next))
        {
            variables.Declare(tokens.Take(), sort);
        }
    }

    private void CheckForSlips()
    {
        if (lexer.NumberedName is { } name && words.DigitLetter is { } digit)
        {
            var (capital, index) = (name.Value[0], name.Value[1..]);
            string advice = name.Kind == TokenKind.Variable
                ? $"write '{capital}_{index}' for one variable, or '{capital} {index}' for a variable and letters; a power takes '^'"
                : $"put the digits that are letters in quotes, as in '{capital} \"{index}\"'";
            throw source.Error(
                name.Start, $"'{name.Value}' is ambiguous, because the digit {digit.Value[0]} is also a letter here; {advice}");
        }

        var wordNames = variables.Names(Sort.Word);
        int[] listed = options.Alphabet is null ? alphabet ?? [] : CodePoints.Of(options.Alphabet);
        letters.NoteCertain(listed);
        if (options.Variables is null && wordNames.FirstOrDefault(each => each is [var only] && listed.Contains(only)) is { } both)
        {
            Warn($"{both} is read as a variable, though the alphabet has such a letter; for the letter write \"{both}\" in quotes, "
                + "or name the variables with --vars");
        }

        letters.Check(options.Variables, wordNames.Any());
        if (wordNames.FirstOrDefault(each => each is [_, '_', ..] && variables.Has(each.Remove(1, 1), Sort.Word)) is { } indexed)
        {
            Warn($"{indexed} and {indexed.Remove(1, 1)} are different variables");
        }

        warnings.CheckNegations(IsLetter);
    }

    private bool IsLetter(char letter) => alphabet?.Contains(letter) == true || words.Constants.Any(each => each.Text.Contains(letter));

    private void Warn(string message) => options.Warning?.Invoke(source.Warning(0, message));
}
