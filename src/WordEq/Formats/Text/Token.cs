using WordEq.Words;

namespace WordEq.Formats;

internal enum TokenKind
{
    Letters,
    Digits,
    Quoted,
    Variable,

    /// <summary>A power; the value is its digits, or else it has <see cref="Token.Inner"/> tokens.</summary>
    Exponent,

    /// <summary>One of ( ) | + - *, or a dot, which may be a product or a concatenation.</summary>
    Mark,
    Directive,
    Relation,

    /// <summary>"in" or "not in".</summary>
    Membership,

    /// <summary>What stands between two slashes, or a set such as {a, b}*, which has its <see cref="Token.Set"/>.</summary>
    Regex,

    /// <summary>"not", "and", "or", "=>" or "&lt;=>". The lexer finds the signs, and <see cref="FormulaMarker"/> the words.</summary>
    Connective,

    /// <summary>A Boolean variable. This kind and the next two come only from <see cref="FormulaMarker"/>.</summary>
    Boolean,

    /// <summary>The bracket before a formula.</summary>
    Open,

    /// <summary>The bracket after a formula.</summary>
    Close,

    /// <summary>A clause such as "for any non-empty words w, u". The value is its adjective, and the inner tokens are its names.</summary>
    Quantifier,

    /// <summary>The letter that is counted, after the bar of a length. The value is spelled as in quotes.</summary>
    CountedLetter,

    /// <summary>The end of a statement, which is a formula or a directive.</summary>
    Stop,
}

/// <summary>The value is in plain spelling, whatever typography the input has. The offsets are those of the source.</summary>
internal readonly record struct Token(TokenKind Kind, string Value, int Start, int End)
{
    /// <summary>Whether a line ends before it, inside brackets.</summary>
    public bool FollowsLineEnd { get; init; }

    /// <summary>The sum in an exponent that is no plain number, with a stop after it; or the names of a quantifier.</summary>
    public List<Token>? Inner { get; init; }

    /// <summary>The language, if it is written as a set.</summary>
    public Language? Set { get; init; }

    /// <summary>Whether it can be a part of a word or a sum, which are the sides of constraints.</summary>
    public bool IsInSide => IsSymbol || Kind is TokenKind.Exponent or TokenKind.Mark or TokenKind.CountedLetter;

    public bool StartsWord => IsSymbol || IsMark("(");

    public bool EndsWord => IsSymbol || Kind == TokenKind.Exponent || IsMark(")");

    public bool IsConstant => Kind is TokenKind.Letters or TokenKind.Digits or TokenKind.Quoted;

    private bool IsSymbol => IsConstant || Kind == TokenKind.Variable;

    public bool IsMark(string mark) => Kind == TokenKind.Mark && Value == mark;

    public bool IsConnective(string name) => Kind == TokenKind.Connective && Value == name;

    public int[] Letters() => Kind is TokenKind.Quoted or TokenKind.CountedLetter ? Quoting.Unescape(Value) : CodePoints.Of(Value);
}
