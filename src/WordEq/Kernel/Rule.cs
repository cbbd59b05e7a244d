namespace WordEq.Kernel;

/// <summary>The moves and pruning rules, by which work is counted and rules are switched off.</summary>
internal enum Rule
{
    Pop,
    PairCompNCr,
    CutPrefSuffImp,
    WordToDioph,
    BlockCompNCr,
    Overlap,
    Prefix,
    Period,
    IntegerSplit,
    StateSplit,
    Residue,
    LengthSplit,
    Differ,
    LetterSplit,
    OneVariable,
    Division,
    LengthsFirst,
    Cancellation,
    Counting,
    CountSystem,
    FactorCounting,
    Embedding,
    EqualLengths,
    Definition,
    Absorption,
    RegularBounds,
    Repetition,
}
