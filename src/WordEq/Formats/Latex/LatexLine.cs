using System.Text;

namespace WordEq.Formats;

/// <summary>
/// Collects a formula for math mode. TeX ends a line only at a relation or an operator, so this allows it to in a long word too.
/// </summary>
internal sealed class LatexLine
{
    /// <summary>So many symbols fit into a narrow column, with room for a prefix.</summary>
    public const int PieceLength = 16;

    // A superscript cannot be broken, so a longer one is written on the line, after an arrow.
    private const int LongestSuperscript = 40;

    private readonly StringBuilder latex = new();
    private int sinceBreak;
    private int lastStart;
    private bool isRaised;

    /// <summary>About how many symbols wide it is.</summary>
    public int Width { get; private set; }

    public void Add(string piece, int width = 1)
    {
        if (sinceBreak > 0 && sinceBreak + width > PieceLength && piece is not (")" or @"\}" or ","))
        {
            latex.Append(@"\allowbreak ");
            sinceBreak = 0;
        }

        lastStart = latex.Length;
        latex.Append(piece);
        (sinceBreak, Width, isRaised) = (sinceBreak + width, Width + width, piece.EndsWith('\''));
    }

    /// <summary>A relation or an operator, after which TeX may end the line.</summary>
    public void AddOperator(string sign)
    {
        latex.Append(latex.Length > 0 && latex[^1] != ' ' ? " " : "").Append(sign.TrimEnd()).Append(' ');
        (sinceBreak, Width, isRaised, lastStart) = (0, Width + 2, false, latex.Length);
    }

    public void AddLetters(IEnumerable<int> letters) => AddInPieces(letters, LatexLetters.Word);

    public void AddItalic(IEnumerable<int> letters) => AddInPieces(letters, LatexLetters.Italic);

    public void AddNumber(string digits)
    {
        foreach (char[] piece in digits.Chunk(PieceLength))
        {
            Add(new(piece), piece.Length);
        }
    }

    /// <summary>Raises the last piece to a power.</summary>
    public void AddExponent(LatexLine exponent)
    {
        if (exponent.Width > LongestSuperscript)
        {
            AddOperator(@"\uparrow");
            Add($"({exponent})", exponent.Width);
        }
        else
        {
            AddSuperscript(exponent.ToString().Replace(@"\allowbreak ", "", StringComparison.Ordinal), exponent.Width);
        }
    }

    public void AddSuperscript(string superscript, int width = 1) => Raise($"^{{{superscript}}}", width);

    public void AddPrime() => Raise("'", 1);

    public override string ToString() => latex.ToString().Trim();

    private void AddInPieces(IEnumerable<int> letters, Func<List<int>, string> spell)
    {
        var run = new List<int>();
        int width = 0;
        foreach (int letter in letters)
        {
            // A letter that is shown by its number is as wide as several.
            int own = letter is >= ' ' and <= '~' ? 1 : PieceLength / 2;
            if (width + own > PieceLength)
            {
                Add(spell(run), width);
                (run, width) = ([], 0);
            }

            run.Add(letter);
            width += own;
        }

        Add(run is [] ? @"\varepsilon " : spell(run), Math.Max(width, 1));
    }

    private void Raise(string script, int width)
    {
        if (isRaised)
        {
            latex.Insert(lastStart, '{').Append('}');
        }

        latex.Append(script);
        (sinceBreak, Width, isRaised) = (sinceBreak + width, Width + width, true);
    }
}
