using System.Runtime.CompilerServices;

namespace WordEq.Kernel;

internal enum RuleKind
{
    /// <summary>Splits a state into cases.</summary>
    Move,

    /// <summary>Simplifies or closes a state without a guess.</summary>
    Pruning,

    /// <summary>Works on a whole problem, before the search or in its place.</summary>
    Stage,
}

/// <summary>
/// A move, a pruning rule or a stage. Each is registered by one line here. Counting, the statistics, switching off and the
/// lists of the tests all follow from that line.
/// </summary>
internal sealed class Rule
{
    // This comes first, since each rule below adds itself.
    private static readonly List<Rule> Registered = [];

    public static readonly Rule Pop = Move();
    public static readonly Rule PairCompNCr = Move();
    public static readonly Rule CutPrefSuffImp = Move();
    public static readonly Rule WordToDioph = Move();
    public static readonly Rule BlockCompNCr = Move();
    public static readonly Rule FirstDifference = Move();
    public static readonly Rule LetterPower = Move();
    public static readonly Rule Overlap = Move();
    public static readonly Rule Prefix = Move();
    public static readonly Rule Period = Move();
    public static readonly Rule OpenPrefix = Move();
    public static readonly Rule OpenPeriod = Move();
    public static readonly Rule Commutation = Move();
    public static readonly Rule Defect = Move();
    public static readonly Rule FineAndWilf = Move();
    public static readonly Rule ForgetDifference = Move();
    public static readonly Rule Truncation = Move();
    public static readonly Rule IntegerSplit = Move();
    public static readonly Rule StateSplit = Move(key: "move.Traverse");
    public static readonly Rule Residue = Move();
    public static readonly Rule WriteOut = Move();
    public static readonly Rule LengthSplit = Move(key: "move.Draw");
    public static readonly Rule Differ = Move();
    public static readonly Rule LetterSplit = Move(key: "move.Spell");
    public static readonly Rule Settle = Move();
    public static readonly Rule Walk = Move();
    public static readonly Rule Guess = Move();

    public static readonly Rule OneVariable = Stage(keepsAllSolutions: true, key: "move.OneVariable");
    public static readonly Rule Grammar = Stage();
    public static readonly Rule Presolve = Stage();
    public static readonly Rule Substitution = Stage();
    public static readonly Rule Filling = Stage();
    public static readonly Rule Division = Stage();
    public static readonly Rule Derivatives = Stage();
    public static readonly Rule LengthsFirst = Stage();

    // Four of these stay on. The moves presuppose Cancellation, Elimination and Tallying, and only Release solves the constraints.
    public static readonly Rule Cancellation = Pruning(canBeSwitchedOff: false);
    public static readonly Rule Elimination = Pruning(canBeSwitchedOff: false);
    public static readonly Rule Release = Pruning(canBeSwitchedOff: false);
    public static readonly Rule Tallying = Pruning(canBeSwitchedOff: false);
    public static readonly Rule Counting = Pruning();
    public static readonly Rule CountSystem = Pruning();
    public static readonly Rule FactorCounting = Pruning();
    public static readonly Rule Embedding = Pruning();
    public static readonly Rule EqualLengths = Pruning();
    public static readonly Rule Duplicate = Pruning();
    public static readonly Rule Definition = Pruning();
    public static readonly Rule Absorption = Pruning(keepsAllSolutions: false);
    public static readonly Rule Matching = Pruning();
    public static readonly Rule Separation = Pruning();
    public static readonly Rule RegularBounds = Pruning();
    public static readonly Rule TallyBounds = Pruning();
    public static readonly Rule Repetition = Pruning();

    private Rule(string name, RuleKind kind, string key, bool canBeSwitchedOff, bool keepsAllSolutions)
    {
        (Name, Kind, Key) = (name, kind, key);
        (CanBeSwitchedOff, KeepsAllSolutions) = (canBeSwitchedOff, keepsAllSolutions);
        Number = Registered.Count;
        Registered.Add(this);
    }

    public static Rule[] All => field ??= [.. Registered];

    public string Name { get; }

    public RuleKind Kind { get; }

    public bool CanBeSwitchedOff { get; }

    /// <summary>If not, the rule keeps only satisfiability, and is off in a run that is after every solution.</summary>
    public bool KeepsAllSolutions { get; }

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Number { get; }

    /// <summary>Its name in the statistics, such as <c>pruning.Absorption</c>. A key that was released stays as it is.</summary>
    public string Key { get; }

    /// <summary>The rule with this name, this key, or the key's last part; null if there is none.</summary>
    public static Rule? Named(string name) =>
        Registered.Find(rule => rule.Name == name || rule.Key == name || rule.Key.Split('.')[1] == name);

    public override string ToString() => Name;

    private static Rule Move(string? key = null, [CallerMemberName] string name = "") =>
        new(name, RuleKind.Move, key ?? $"move.{name}", canBeSwitchedOff: false, keepsAllSolutions: true);

    private static Rule Pruning(bool canBeSwitchedOff = true, bool keepsAllSolutions = true, [CallerMemberName] string name = "") =>
        new(name, RuleKind.Pruning, $"pruning.{name}", canBeSwitchedOff, keepsAllSolutions);

    private static Rule Stage(bool keepsAllSolutions = false, string? key = null, [CallerMemberName] string name = "") =>
        new(name, RuleKind.Stage, key ?? $"stage.{name}", canBeSwitchedOff: true, keepsAllSolutions);
}
