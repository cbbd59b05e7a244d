namespace WordEq.Moves;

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
    OneVariable,
    Division,
    Cancellation,
    Counting,
    CountSystem,
    FactorCounting,
    Embedding,
    EqualLengths,
    Definition,
    Absorption,
    Repetition,
}
