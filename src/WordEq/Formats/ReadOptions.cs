namespace WordEq;

/// <summary>How a problem is read.</summary>
public sealed record ReadOptions
{
    /// <summary>The name that errors and warnings give the input.</summary>
    public string? SourceName { get; init; }

    /// <summary>In the text format: exactly these names are variables. If null, capitals are.</summary>
    public IReadOnlyList<string>? Variables { get; init; }

    /// <summary>The letters that values may use, in place of those that the input gives: <c>ab</c>, <c>a,b</c> or <c>{a, b}</c>.</summary>
    public string? Alphabet { get; init; }

    /// <summary>Is told of input that is valid but probably not what was meant.</summary>
    public Action<string>? Warning { get; init; }
}

/// <summary>The formats in which problems are read and written.</summary>
public enum ProblemFormat
{
    /// <summary>As people write on paper: <c>aXca = abYa</c>.</summary>
    Text,

    /// <summary>The <c>.eq</c> format of the solver Woorpje.</summary>
    Eq,

    /// <summary>SMT-LIB 2.6.</summary>
    SmtLib,
}
