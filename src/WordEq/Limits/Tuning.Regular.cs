namespace WordEq.Limits;

// Regular expressions that are read by their derivatives.
internal static partial class Tuning
{
    // A language is small if its automaton is built with this much work, and has at most so many states.
    public const long WorkForSmallAutomaton = 200_000;
    public const int StatesOfSmallAutomaton = 500;

    // Where no search needs the automata, they get this part of that work.
    public const int OneInWithoutSearch = 20;

    // Sorting by insertion gives way to the general method after so many moves for each state.
    public const int MovesPerSortedState = 16;

    // About a gigabyte. It ends a hopeless search that has no limits of its own.
    public const int MaxResiduals = 3_000_000;

    // Making or finding an expression takes about as long as handling this many symbols.
    public const int WorkPerResidual = 12;

    // A longer concatenation is not copied when something is put after it, since it may be shared.
    public const int MaxFactorsCopied = 64;

    // A search for a word compares each new state with at most so many, to see whether one has all its words.
    public const int MaxRivalStates = 16;

    // For a longer word it is worth trying to build an automaton, which reads faster than derivatives do.
    public const int LettersReadByDerivatives = 1000;

    // A filling reads a large expression with so much work for each cell, beside that for an automaton.
    public const long WorkPerLazyCell = 2000;

    // Each way to decide large regular constraints gets this much in the first round.
    public const long FirstWorkForLargeLanguages = 400_000;

    // So many lengths are tried for words with large regular constraints.
    public const int LengthsTriedForLargeLanguages = 16;

    // With more runs, the lengths of a large language are only bounded.
    public const int MaxRunsOfLengths = 32;

    // Bounds on lengths are passed through the constraints so many times. They could go on rising for ever.
    public const int RoundsOfLengthBounds = 4;
}
