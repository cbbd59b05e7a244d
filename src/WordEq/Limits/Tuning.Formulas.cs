namespace WordEq.Limits;

// The Boolean search, its simplex, and filling.
internal static partial class Tuning
{
    // The rewriter compares the letters and parts of terms up to this many. Longer ones are left to the search.
    public const int MaxPartsRewritten = 64;

    // Among so few operands, looking through a list finds a repeated one sooner than a set does.
    public const int FewOperands = 8;

    // Each round rewrites all formulas again, and later rounds seldom find much.
    public const int MaxSubstitutionRounds = 3;

    // A longer constant would be copied into each atom that has its variable.
    public const int MaxSubstitutedWord = 1000;

    // The unit of the Luby sequence.
    public const int ConflictsPerRestart = 100;

    // Then half of the learned clauses go. The number grows by a quarter of this each time.
    public const int ClausesBeforeDeletion = 4000;

    // The queue of variables is built anew once old activities have made it this much too long.
    public const int StaleEntriesPerVariable = 8;

    // Choosing sparse columns is quicker, but may cycle.
    public const int PivotsBeforeBlandsRule = 2000;

    // How deep to look into a choice to see whether the present lengths suit it.
    public const int LookIntoGates = 2;

    // A term with more pieces is probably a grammar, and is left to the search.
    public const int MaxPiecesOfFlatWord = 20_000;

    // The letters of all variables, or of one word, in a filling. Each takes a few dozen bytes.
    public const int MaxCells = 4_000_000;

    // Enough for that many cells.
    public const long WorkPerFilling = 30_000_000;

    // A larger automaton is left to the search.
    public const long WorkPerAutomatonOfFilling = 500_000;

    // A filling goes on after a conflict until it has this many, since the next one starts from nothing.
    public const int LemmasPerFilling = 32;

    // A lemma about more letters fits too few other lengths to be worth its clause.
    public const int MaxLettersInLemma = 32;

    // Past this many steps back, and one for each class, choosing letters is left to the search.
    public const int RetreatsOfLettering = 200;

    // Fillings have this much work before the search first sees a proposal.
    public const long FirstWorkForFillings = 100_000;

    // After a search that was cut short, fillings get this part of its work.
    public const int OneInForFillings = 2;

    // A context tries to keep its model with this much work, before it searches.
    public const long WorkToExtendModel = 100_000;

    // Its lasting search gets this much, and the next for each of its Boolean variables. Then the whole pipeline starts afresh.
    public const long WorkBeforeFreshStart = 10_000_000;
    public const long WorkBeforeFreshStartPerLiteral = 5000;

    // That search is made anew when it has so many Boolean variables, and so many for each of those that the assertions brought.
    public const int SpareSizeOfSearch = 3000;
    public const int StaleSizePerLiveSize = 4;

    // A value that a candidate has many times is told to differ from so many of the others.
    public const int NeighboursToldApart = 8;

    // With more arguments, distinct is not written out as pairs.
    public const int MaxPairwiseDistinct = 4;
}
