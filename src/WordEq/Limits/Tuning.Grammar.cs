namespace WordEq.Limits;

// Compressed words as input.
internal static partial class Tuning
{
    // Reading this many letters costs less than recompressing the smallest grammar.
    public const int ShortText = 1_000;

    // Recompression handles each symbol of a grammar at least this often.
    public const int LettersReadPerSymbol = 8;
}
