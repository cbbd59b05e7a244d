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
    Traverse,
    Residue,
    Draw,
    Differ,
    Spell,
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
