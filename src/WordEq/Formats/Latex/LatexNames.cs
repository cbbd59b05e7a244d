using WordEq.Words;

namespace WordEq.Formats;

/// <summary>Spells the names of variables for math mode, so that different names look different.</summary>
/// <param name="declared">The names of the problem.</param>
internal sealed class LatexNames(IEnumerable<string> declared)
{
    private readonly HashSet<string> names = [.. declared];

    /// <summary>The longest first.</summary>
    public string[] Declared => field ??= [.. names.Where(name => name != "").OrderByDescending(name => name.Length)];

    /// <summary>X1 and X_1 have a subscript, unless both are there. A longer name is in italics.</summary>
    /// <param name="name">The name.</param>
    /// <param name="isPrimed">Whether a prime will follow. It must not seem to be a part of some name.</param>
    /// <param name="line">Receives it.</param>
    public void Add(string name, bool isPrimed, LatexLine line)
    {
        if (isPrimed && (name.EndsWith('\'') || names.Contains($"{name}'")))
        {
            line.Add("(");
            Add(name, isPrimed: false, line);
            line.Add(")");
        }
        else if (AsOneSymbol(name) is { } symbol)
        {
            line.Add(symbol, name.Length);
        }
        else
        {
            line.AddItalic(CodePoints.Of(name));
        }
    }

    /// <returns>Null unless it is one letter, perhaps with an index and primes.</returns>
    public string? AsOneSymbol(string name)
    {
        string stem = name.TrimEnd('\'');
        string? initial = stem == "" ? null : char.IsAsciiLetter(stem[0]) ? stem[..1] : LatexLetters.Greek(stem[0]);
        return name == "" ? @"\square "
            : initial is null || name.Length > LatexLine.PieceLength || Subscript(stem[1..], name) is not { } subscript ? null
            : $"{initial}{subscript}{name[stem.Length..]}";
    }

    private string? Subscript(string index, string name) => index switch
    {
        "" => "",
        ['_', _, ..] when index[1..].All(char.IsAsciiLetterOrDigit) => $"_{{{index[1..]}}}",
        _ when index.All(char.IsAsciiDigit) && !names.Contains(name.Insert(1, "_")) => $"_{{{index}}}",
        _ => null,
    };
}
