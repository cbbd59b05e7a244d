using System.Text;

namespace WordEq.Formats;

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

    /// <summary>Whether a symbol was written between bars.</summary>
    public bool HasBars { get; init; }

    public List<SExpression> Items { get; init; } = NoItems;

    /// <summary>The symbol that a list starts with.</summary>
    public string? Head => Items is [{ Kind: SExpressionKind.Symbol } head, ..] ? head.Text : null;

    private static List<SExpression> NoItems { get; } = [];

    public string Symbol => kind == SExpressionKind.Symbol ? text : throw Error("expected a symbol");

    public List<SExpression> List => kind == SExpressionKind.List ? Items : throw Error("expected '('");

    public InputException Error(string message) => new(message, line, column);

    public InputException Unsupported(string what) => new($"{what} is not supported", line, column, isUnsupported: true);

    /// <summary>The expression as it was written, but for blanks and comments.</summary>
    public override string ToString()
    {
        var written = new StringBuilder();
        var pending = new Stack<(SExpression Part, int Next)>([(this, 0)]);
        while (pending.TryPop(out var top))
        {
            var (part, next) = top;
            if (part.Kind != SExpressionKind.List)
            {
                written.Append(part.Kind == SExpressionKind.String ? Literal(part.Text) : part.HasBars ? $"|{part.Text}|" : part.Text);
            }
            else if (next == part.Items.Count)
            {
                written.Append(next == 0 ? "()" : ")");
            }
            else
            {
                written.Append(next == 0 ? '(' : ' ');
                pending.Push((part, next + 1));
                pending.Push((part.Items[next], 0));
            }
        }

        return written.ToString();
    }

    /// <summary>A string token with this text, in which only quotes are special.</summary>
    public static string Literal(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
