namespace WordEq.Limits;

/// <summary>
/// Every tuning constant of the solver, with its reason. A change here can make a run quicker, slower or unknown, but never wrong.
/// Work is counted as <see cref="Budget"/> does: some tens of millions of units are a second. What a format or a documented limit
/// fixes stands with its code, and the checker keeps its own constants.
/// </summary>
internal static partial class Tuning
{
    // ---- How often limits are looked at ----

    // A few tenths of a millisecond: prompt, while reading the clock stays out of the profile.
    public const long WorkBetweenChecks = 20_000;

    // ---- The integer solver ----

    // Products of sums can have millions. Adding longer polynomials counts as long arithmetic, so that the limits cover it.
    public const int ManySummands = 256;

    // With more columns than this, fill-in costs more than extra pivots do, so pivots are chosen to avoid it.
    public const int SparseColumns = 64;

    // Pivots without progress, per column, before Bland's rule takes over: it is slow but cannot cycle.
    public const int StallsPerColumn = 2;

    // Reduction costs about the fourth power of the size of a tier, and is needed for speed only.
    public const int LargestReducedTier = 48;

    // Weights are rounded to one part in this many; a rough shape is enough.
    public const int WeightPrecision = 4;

    // Most systems are decided by a dive of a few nodes per parameter, which costs less than fitting the basis.
    public const int QuickNodes = 8;

    // A dive fixes one parameter at each node, and may have to step back once.
    public const int QuickNodesPerParameter = 2;

    // Far more than the systems of real problems take; past it the answer is "undecided".
    public const int Branches = 20_000;

    // Fixing factors is a guess, so it gets little effort.
    public const int BranchesPerGuess = 200;

    // Below this, evaluating point by point is quicker than three transforms.
    public const int FewPoints = 48;

    // Well above what any rule allows itself, as the same system may be set up in another order.
    public const int BranchesPerCertificate = 200_000;

    // ---- Automata ----

    // 200 MB of transitions; an expression such as .*a.{30} would need a billion states.
    public const int MaxTransitions = 50_000_000;

    // The sets of states after each length are kept until they repeat; this many states take 200 MB.
    public const int MaxStatesKeptForLengths = 50_000_000;

    // The effects of all words on some automata, as states and letters stored. A guessed letter has a case for each effect.
    public const int MaxSizeOfEffects = 20_000_000;

    // Cutting blocks off can go on for ever. Once that has made this many parameters, disequalities become equations.
    public const int ParametersOfEarlyCuts = 6;

    // Past this many copies, counting them is better left to the integers than to states.
    public const int ManyCopies = 64;

    // ---- Compressed words ----

    // About a tenth of a millisecond, near the cost of recompressing a small grammar.
    public const long StepsOfDirectComparison = 4_000;

    // Recompression costs more than this for each part that the words were put together from.
    public const long StepsPerPart = 40;

    // Literals are compared by vector instructions, many thousand letters in the time that recompression needs for ten.
    public const int LettersPerStep = 4_096;

    // Past this length a word is only searched for by an automaton; the letters take 200 MB.
    public const int MaxWrittenOut = 50_000_000;

    // Copying this many letters costs about as much as one more rule.
    public const int MaxMergedLetters = 16;

    // ---- States, and the first one ----

    // Up to this size a power or a shared term is written out.
    public const int MaxInputWrittenOut = 256;

    // Past this, working on the compressed form is the better choice.
    public const int MaxAllWrittenOut = 1 << 24;

    // Blocks are handled by recursion on their depth.
    public const int MaxInputBlockDepth = 6;

    // Letters are cheaper to handle than a block, up to about this many.
    public const int MaxBlockWrittenOut = 64;

    // The moves on conditions take a word symbol by symbol, and would not get through a longer one.
    public const int MaxOpenBlockWrittenOut = 4096;

    // Up to this many distinct symbols, a scan finds one faster than a dictionary does.
    public const int MaxScannedSymbols = 48;

    // ---- The pruning rules ----

    // Pruning needs no verdict on hard systems.
    public const int BranchesPerCount = 8;

    // About what counting letters costs, for each letter, equation and variable.
    public const int WorkPerCountedCell = 20;

    // Up to this estimate letters are counted in every state.
    public const int WorkOfCheapCounts = 4_000;

    // Past this many unknowns for "letter c in variable X", each letter is counted by itself.
    public const int MaxJointUnknowns = 60;

    // The automaton of a side can be exponential, and is only an aid.
    public const long WorkPerOutline = 20_000;

    // The cost grows with the square of the size, and long constants differ in their single letters anyway.
    public const int MaxSizeForFactorCounts = 64;

    // Longer factors can cross a border in so many ways that their counts seldom tell anything.
    public const int LongestCountedFactor = 4;

    // Chains of definitions double the state at each step. They stop at this multiple of the input, plus the allowance,
    // and compression takes over.
    public const int MaxGrowthByDefinitions = 8;

    // A state of this size is cheap, however small the input was.
    public const int AllowanceForDefinitions = 4096;

    // Far more steps than any simplification takes, unless equal powers are written too differently to be matched.
    public const int SpareSteps = 20_000;

    // A large input honestly needs more steps: some for each of its symbols.
    public const int StepsPerSymbol = 100;

    // The automaton that excludes a word has a state for each letter.
    public const int MaxExcludedWord = 100_000;

    // The automaton of all factors of a word takes quadratic time.
    public const int MaxWordForAllFactors = 300;

    // ---- The search for one conjunction ----

    // How many of the offered moves are tried out. Each costs as much as making it, and the likeliest come first.
    public const int MaxLookahead = 4;

    // How many cases of such a wide move stayed alive is remembered, since descendants offer it again and again.
    public const int ManyCases = 16;

    // After this many turns in a row at one end, a move there counts as leaving one more live case.
    public const int TurnsPerPenalty = 4;

    // A move with more cases than this work allows is finished on later turns.
    public const long MaxWorkPerExpansion = 400_000;

    // Long enough that most problems end in the first searcher's first turn.
    public const long WorkPerTurn = 200_000;

    // For short equations that is far less, and those that do not end in it soon need another search.
    public const int WorkPerTurnAndSymbol = 1_500;

    // Lengths are polynomials of this degree, and their linear relaxation says less and less.
    public const int MaxBlockDepth = 4;

    // A state counts as grown at twice the input, plus this much so that tiny inputs have room to move.
    public const int AllowanceBeforePhases = 16;

    // States that differ in their constraints alone can be endless in number; only so many are kept of one shape.
    public const int MaxConstrainedVariants = 8;

    // Each state is compared with this many of its shape. Further ones are only found by a state with the same automata.
    public const int MaxRestrictedVariants = 256;

    // Starting threads takes longer than most problems do, so one thread has this much work to itself first.
    public const long WorkBeforeThreads = 200_000;

    // A thread that finds no state to take yields, which costs about this much.
    public const int WorkPerWait = 50;

    // Where every split leaves one case, a search can follow a chain of states that double in size. Past this growth it does.
    public const int GrowthOfBloatedState = 128;

    // Such a search is charged this many times its work, so that it leaves its share to the others but still goes on.
    public const int ChargeForBloat = 16;

    // ---- Powers of unknown words ----

    // On a small problem that the guided moves do not end soon, the planner is the likeliest to.
    public const int ShareOfPowers = 12;

    // Past about this many symbols a plan is seldom found, and the planner gets one share.
    public const int MaxSizeForPowers = 64;

    // Past this many it does not try: it builds every case of several moves in one step, which would hold up the others.
    public const int MaxSizeOfPlans = 4_096;

    // Searches that seldom decide wait for this much work for each share, by which time most problems have ended.
    public const long DelayOfLongShots = 200_000;

    // With more an end is nearly as hard as the whole equation. If so many reach through a side, one less is kept.
    public const int VariablesAtAnEnd = 3;

    // It refutes a long equation several times sooner than the others, or else soon finds a solution of the end, and stops.
    public const int ShareOfAnEnd = 4;

    // Small raises spend most of their time failing again. Larger ones wander off among large states.
    public const int PercentOfRaise = 60;

    // Ends chains of moves whose states hardly grow, such as peeling one copy after another.
    public const int DebtPerMove = 1;

    // For each doubling of the live cases. It limits the size of a plan within a bound, and so favours narrow moves.
    public const int DebtPerDoubling = 5;

    // With one free variable less, a state of this relative size is about as hard.
    public const int PercentWithLessFreedom = 40;

    // Conditions grow under substitution without making a state much harder.
    public const int ConditionSymbolsPerSymbol = 4;

    // Positions that differ only in facts and constraints are compared one by one.
    public const int MaxPositionsOfOneShape = 32;

    // What listing the moves of a position costs, measured against the work of the other searches.
    public const int WorkPerPosition = 2_000;

    // And for each of its symbols.
    public const int WorkPerPositionSymbol = 100;

    // An equation over so few variables can be solved in closed form.
    public const int FewVariables = 2;

    // Each split is tried out, and the first few are the likeliest.
    public const int MaxSplitsForCounting = 3;

    // A parameter is compared with a larger constant at once, not by counting up to it.
    public const int MaxCountedUp = 8;

    // Looking for a written period takes time for each length, and long ones hardly occur twice.
    public const int LongestPeriod = 16;

    // ---- Boolean structure and string functions ----

    // Each conflict counts this much more than the one before, so decisions follow the latest conflicts.
    public const double ActivityGrowth = 1.05;

    // A new comparison meets only so many earlier ones, which keeps the clauses linear in number.
    public const int MaxRelatedComparisons = 32;

    // A longer constant is left to equations, which need no state for each letter.
    public const int MaxInAutomaton = 64;

    // A few hundredths of a second for a proposal, before the others get their turn.
    public const long FirstWorkPerProposal = 1_000_000;

    // The work of the earlier rounds is then a small part of the whole.
    public const int WorkGrowthPerRound = 4;

    // A trial for a smaller conflict gets this much, beside twice what the refutation took.
    public const long SpareWorkPerConflictTrial = 100_000;

    // After so many models that an opaque function spoils, its values are no longer learned one by one.
    public const int MaxRefinements = 16;

    // After so many, other proposals are unlikely to do better, and the answer is unknown.
    public const int MaxSpoiledModels = 64;

    // ---- The other stages, and cores ----

    // Some tenths of a second, beside a few times the work that the verdict took.
    public const long WorkForProvablePart = 20_000_000;

    // Putting definitions in can make new ones, above all of empty words, but soon stops doing so.
    public const int PresolveRounds = 3;

    // Most problems end in the search within this much work.
    public const long WorkBeforeGuesses = 100_000;

    // About a tenth of a second.
    public const long WorkPerGuess = 5_000_000;

    // Each spreads the lengths twice as far as the one before.
    public const int LengthGuesses = 6;

    // Lengths are only an aid here, so a hard system is left to the search.
    public const int LengthBranches = 200;

    // The first guess spreads lengths over about as many letters as the problem has, up to this many. Each later one doubles that.
    public const int MaxFirstSpread = 1000;

    // A guess writes its values out.
    public const int MaxGuessedLetters = 1_000_000;

    // Up to this many constraints, one search is quicker.
    public const int SmallSystem = 12;

    // A few constraints at a time are quick to solve, and seldom fix values that the others cannot meet.
    public const int GroupSize = 4;

    // A part of a system can be much harder than the whole; it is then given up for a larger one.
    public const long WorkPerConstraint = 300_000;

    // About a tenth of a second. A constraint that cannot be ruled out of a core with this much work stays in it.
    public const long WorkPerCoreTrial = 5_000_000;

    // About a second for a trial, beside a few times the work that the refutation took.
    public const long SpareWorkPerBlameTrial = 30_000_000;

    // ---- Describing, listing and counting all solutions ----

    // Some tenths of a second to close the graph, which then spares all search.
    public const long WorkBeforeListing = 30_000_000;

    // With short values, going on from open nodes is quick too.
    public const long WorkPerLetter = 100_000;

    // Under a tenth of a second, since it is asked for a property, and for every graph in JSON.
    public const long WorkToTellFiniteness = 3_000_000;

    // Finding the cycles takes quadratic time, and larger graphs hardly ever fold.
    public const int MaxNodesToFold = 500;

    // Formulas that take more to compose are too long to read.
    public const long WorkToFold = 5_000_000;

    // A graph that did not close is shown from its root down to this many nodes; the rest would only take time to record.
    public const int MaxNodesIfOpen = 1_000;

    // Trying this many values of an unknown is quicker than asking the solver for its exact bounds.
    public const int ShortRange = 8;

    // A product splits without end; this many parts cover a few ≠, and the small values of a factor.
    public const int MaxPartsTried = 64;

    // How often the solver is asked for a solution of twice the size. Sizes that grow 4,096-fold hardly ever stop.
    public const int MaxDoublings = 12;

    // Where many exponents go with the same words, up to this many candidates are tested one by one. That takes some seconds.
    public const int MaxCandidatesTested = 20_000;

    // A short value is quicker to fill as an array; a longer one stays compressed.
    public const int MaxTemplateWrittenOut = 4096;

    // Enough for the systems that a person would solve by hand.
    public const long WorkToSolveSystem = 100_000;

    // About half a second to look for formulas, where the graph has only rules.
    public const long WorkForClosedForm = 15_000_000;

    // Where the graph has formulas, fewer are only a nicety.
    public const long WorkForShorterClosedForm = 3_000_000;

    // While the graph is open a closed form is the only answer in sight. A tree that takes more is too large to read.
    public const long WorkForClosedFormIfOpen = 300_000_000;

    // Most closed forms are found early. After that a graph that is slow to close should lose little time to them.
    public const int LateShareOfGraph = 8;

    // A move costs this much of the weight of its state, so that an endless descent is left for another move.
    public const int PercentOfWeightPerMove = 25;

    // Enough to count letters and make a move or two, which is all that most dead branches take.
    public const long FirstWorkOfProof = 10_000;

    // The proof that all solutions are periodic gets at least one part in so many of a tree's work.
    public const int OneInForProofAtRoot = 3;

    // Each step on a form substitutes, tidies and allocates.
    public const int WorkPerFormSymbol = 20;

    // Some hundred guesses. A match that is missed only leaves one more line.
    public const long WorkToMatchForms = 300_000;

    // Exponents of forms that cover each other differ by small numbers.
    public const int LargestPartTried = 3;

    // The parts multiply with each summand of an exponent.
    public const int MaxPartsOfExponent = 64;

    // Each value for each of three or four parameters.
    public const int MaxChoicesForHidden = 256;

    // Each split may double the cases.
    public const int MaxSplitsOfForm = 2;

    // Under a second. Cases that take longer to merge are left as they are.
    public const long WorkToMergeForms = 20_000_000;

    // Merging before and after the length constraints, and the checks.
    public const long WorkToFinishForms = 3 * WorkToMergeForms;

    // A few dozen splits on the constraints of one case.
    public const long WorkToRefuteForm = 300_000;

    // Enough to hit a small solution of one or two equalities.
    public const int GuessesPerSample = 100;

    // With all words given, finding the integers is nearly always quick.
    public const long WorkPerSample = 200_000;

    // A wrong form fails at almost any point, but perhaps only where a word is empty or a parameter is zero.
    public const int SamplesOfForm = 6;

    // The paper's search can take exponential time. This is a second or two of it.
    public const long WorkToVerifySystem = 50_000_000;

    // The minimal solutions can be exponentially many, and each is compared with all before it.
    public const long WorkForMinimalSolutions = 3_000_000;
}
