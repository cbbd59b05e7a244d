namespace WordEq.Limits;

// Compressed words as input.
internal static partial class Tuning
{
    // Reading this many letters costs less than recompressing the smallest grammar.
    public const int ShortText = 1_000;

    // Recompression handles each symbol of a grammar at least this often.
    public const int LettersReadPerSymbol = 8;

    // The search is quick on ground words up to this length, and its proofs need no later version.
    public const int ShortGroundWord = 1_000;

    // Ground words that are at most this many times as long as the problem's text are not compressed to speak of.
    public const int LeastCompression = 4;

    // The search pays for its whole state at each definition, so this many take it seconds, however short their words are.
    public const int ManyDefinitions = 5_000;

    // A side with more pieces comes from shared terms with variables, which the search keeps shared.
    public const int MaxPieces = 100_000;

    // A definition with variables is put in if it has at most this many nodes. So a chain of them takes linear time.
    public const int MaxInlinedNodes = 100;

    // Each pass removes the definitions that the one before has brought next to a long word.
    public const int CombiningPasses = 8;

    // Each round of guesses fixes some variables, and leaves the next to what follows from them.
    public const int RoundsOfGuesses = 4;

    // About a tenth of a second for a guess, beside a multiple of what the ground words have cost so far.
    public const long WorkPerGroundGuess = 5_000_000;

    // A guess brings more words to compare and to search for, but of the same size.
    public const int GroundWorkPerGuess = 8;

    // The states of all effects that are tried for a stand-in: 4 MB.
    public const int MaxStatesOfEffects = 1_000_000;
}
