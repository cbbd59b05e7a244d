namespace WordEq.Formats.SmtLib;

internal enum SExpressionKind
{
    List,
    Symbol,
    Keyword,
    Numeral,

    /// <summary>A decimal, hexadecimal or binary constant.</summary>
    OtherNumber,
    String,
}

/// <summary>The text of a symbol has no bars, and that of a string has its doubled quotes undone.</summary>
internal sealed class SExpression(SExpressionKind kind, string text, int line, int column)
{
    public SExpressionKind Kind => kind;

    public string Text => text;

    public List<SExpression> Items { get; } = kind == SExpressionKind.List ? [] : NoItems;

    /// <summary>The symbol that a list starts with.</summary>
    public string? Head => Items is [{ Kind: SExpressionKind.Symbol } head, ..] ? head.Text : null;

    private static List<SExpression> NoItems { get; } = [];

    public string Symbol => kind == SExpressionKind.Symbol ? text : throw Error("expected a symbol");

    public List<SExpression> List => kind == SExpressionKind.List ? Items : throw Error("expected '('");

    public InputException Error(string message) => new(message, line, column);

    public InputException Unsupported(string what) => new($"{what} is not supported", line, column, isUnsupported: true);
}
