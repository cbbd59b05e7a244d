namespace WordEq.Limits;

// The string functions that are spelled out as candidates need them.
internal static partial class Tuning
{
    // For the automata of one lemma about images and preimages. Without the lemma, the function is unfolded.
    public const long WorkPerImage = 2_000_000;

    // An automaton whose expression has more nodes, when written out, gives no lemma.
    public const int MaxNodesOfExpression = 50_000;

    // Each such lemma brings new languages, so they could go on for ever.
    public const int MaxImageLemmas = 48;

    // How many equations to follow from a word to the regular constraints that bear on it, and how many of those to take.
    public const int EquationsToFollow = 4;
    public const int LanguagesPerWord = 16;

    // For so many wrong candidates, an application gets only the lemmas that keep its proposals simple.
    public const int RoundsBeforeUnfolding = 3;

    // So often an application wishes to keep the arguments of a candidate, with their true result.
    public const int WishesPerApplication = 3;

    // An occurrence is looked for in so many of the words that hold its whole or its part.
    public const int EmbeddingsPerWord = 32;

    // After so much work of a Boolean search, and at most that often, the search for short models gets this part of it.
    public const long WorkBeforeShortModels = 300_000;
    public const int OneInForShortModels = 2;

    // That search ends when a word has to be longer.
    public const int LongestShortWord = 10_000;

    // A numeral of more pieces is not related to the values of its parts.
    public const int MaxPiecesOfNumeral = 8;

    // Arithmetic on longer numbers would keep a time limit waiting. Leading zeros do not count.
    public const int MaxDigitsOfNumeral = 100_000;

    // So many digits are taken off a numeral for one candidate.
    public const int DigitsPerRefinement = 32;
}
