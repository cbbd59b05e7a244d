namespace WordEq.Limits;

// Explanations. They are for people, so most bounds are on what anybody would read.
internal static partial class Tuning
{
    // About a second. Only the search has steps to tell, so it goes first; after this much the stages get their turn.
    public const long WorkBeforeStagesExplain = 30_000_000;

    // Refutations can have millions of cases.
    public const int MaxCasesShown = 500;

    // Of a longer chain of deductions in one case, so many are shown at each end.
    public const int DeductionsShownAtEachEnd = 15;

    // For finding the few counts that cannot agree. Past it, the reason only says that they do not.
    public const long WorkToExplainCounts = 5_000_000;

    // A sentence lists no more facts or names than this.
    public const int MaxListedInSentence = 10;

    // So many letters fit across a page. A longer solution is drawn with gaps.
    public const int LettersAcrossBoard = 32;

    // A side with more variables and constants than this is drawn only so far.
    public const int MaxPiecesOnBoard = 40;

    // The equations that are drawn for one step, and the constraints that are named in a heading.
    public const int MaxEquationsDrawn = 6;

    // A formula in a page or a paper is cut short after so many characters. TeX holds a whole paragraph in a fixed memory.
    public const int MaxFormulaShown = 4000;
}
