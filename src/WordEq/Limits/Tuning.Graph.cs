namespace WordEq.Limits;

// All solutions under regular constraints and disequalities.
internal static partial class Tuning
{
    // Up to this many letters of a problem's ranges get a symbol, so that a graph can have a case for each. \w has 63.
    public const int MaxLettersOfGraph = 128;

    // A language is written as powers, in place of a variable of the equations, if that takes at most this many cases.
    public const int MaxPowerCases = 12;

    // For a free word each case is a line of the description, and one line with the language reads better than many.
    public const int MaxPowerCasesIfFree = 3;

    // Larger automata are not searched for such powers. The search recurses along their paths.
    public const int MaxStatesForPowers = 500;

    // A search that may set a disequality aside at the start waits this long for one that builds it in.
    public const long DelayOfLooseGraph = 1_000_000;

    // The first try at a graph for list and count. Most close within it, and the solver can take over from the others.
    public const long WorkForConditionedGraph = 1_000_000;

    // For a count the graph gets no longer turn than this, unless the solver is still at work too. It keeps every state.
    public const long MaxWorkForConditionedGraph = 30_000_000;

    // One step of the solver's count can be long, so the graph has this much work first.
    public const long HeadStartOfGraph = 3_000_000;

    // So many lengths of one size are sorted before they are listed. More would hold back the first line.
    public const int MaxLengthsSorted = 2_000;

    // Rules that build a disequality in are preferred to formulas with it beside them, unless they have more lines than this.
    public const int MaxLinesOfExactRules = 150;

    // A power with a larger exponent is outlined as any number of copies, which needs no large automaton.
    public const int MaxCopiesOutlined = 64;

    // The work for each way to turn an automaton into a regular expression: at first, and after many failures.
    public const long WorkToSpellAutomaton = 2_000_000;
    public const long LeastWorkToSpellAutomaton = 50_000;

    // State elimination can make expressions exponentially long. Past this length a table is no harder to read.
    public const int MaxExpressionLength = 2_000;
}
