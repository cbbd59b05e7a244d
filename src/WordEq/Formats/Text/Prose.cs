namespace WordEq.Formats;

/// <summary>English words that people write between formulas. As letters they get a warning, so the writer puts them in quotes.</summary>
internal static class Prose
{
    public static readonly string[] Words =
    [
        "where", "with", "such", "that", "for", "all", "some", "any", "every", "each", "exists", "there", "if", "then", "else", "iff",
        "implies", "let", "is", "are", "in", "over", "but", "when", "while", "given", "subject", "assume", "suppose", "hence", "thus",
        "holds", "solve", "find", "xor", "equals", "mod", "nonempty", "prefix", "suffix", "times", "eq", "neq", "cdot", "quad",
    ];
}
