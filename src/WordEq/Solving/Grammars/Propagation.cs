using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Finds the variables that the constraints force to be ground words, keeps those as a grammar, and decides what is asked about
/// them. It makes no guess: the problem has a solution just if the <see cref="Remainder"/> has one. A constraint is looked at again
/// whenever more is known about one of its variables. docs/compressed-words.md gives the rules.
/// </summary>
internal sealed partial class Propagation
{
    private readonly Problem problem;
    private readonly int shortWord;
    private readonly Budget budget;
    private readonly GroundValues values;
    private readonly KnownLengths lengths;
    private readonly HashSet<int>? alphabet;
    private readonly HashSet<Word> rulesInAlphabet = Word.RuleSet();
    private readonly List<Entry> entries = [];
    private readonly Dictionary<string, List<Entry>> watchers = [];

    // Small constraints go first, so that a large one waits for the definitions of its variables.
    private readonly PriorityQueue<Entry, (int Size, int Turn)> waiting = new();

    // For each variable, the latest deduction that told something about it. It rests on the earlier ones.
    private readonly Dictionary<string, Deduction> reasons = [];
    private int clock;

    /// <param name="problem">The problem. Its formulas have been rewritten.</param>
    /// <param name="shortWord">The length up to which a ground word can be left to the search.</param>
    /// <param name="budget">The limits.</param>
    public Propagation(Problem problem, int shortWord, Budget budget)
    {
        (this.problem, this.shortWord, this.budget) = (problem, shortWord, budget);
        (values, lengths, alphabet) = (new(budget), new(problem.NonEmpty), problem.Alphabet?.ToHashSet());
        foreach (var constraint in problem.Constraints.Distinct())
        {
            Wake(Add(constraint, constraint, history: null));
        }

        Propagate();
        CombineConstraints();
        PlaceAllFactors();
        GuessAvoidedParts();
    }

    /// <summary>The deduction that shows that there is no solution, if one was found.</summary>
    public Deduction? Contradiction { get; private set; }

    private Rewriter Rewriter => field ??= new(budget);

    private Entry Add(Constraint source, Constraint current, Deduction? history)
    {
        var entry = new Entry(source) { History = history };
        entries.Add(entry);
        Restate(entry, current);
        return entry;
    }

    private void Restate(Entry entry, Constraint current)
    {
        (entry.Current, entry.Size) = (current, 0);
        foreach (var node in values.OpenNodes(current))
        {
            entry.Size++;
            var names = node is LinearSum sum ? sum.Variables : node.VariableName is { } name ? [name] : [];
            foreach (string added in names.Where(entry.Variables.Add))
            {
                watchers.TryAdd(added, []);
                watchers[added].Add(entry);
            }
        }
    }

    private void Wake(Entry entry)
    {
        if (entry is { IsOpen: true, IsWaiting: false })
        {
            entry.IsWaiting = true;
            waiting.Enqueue(entry, (entry.Current.IsBasic ? entry.Size : int.MaxValue, clock++));
        }
    }

    private void Propagate()
    {
        while (Contradiction is null && waiting.TryDequeue(out var entry, out _))
        {
            budget.Spend(50);
            entry.IsWaiting = false;
            if (entry.IsOpen)
            {
                Examine(entry);
            }
        }
    }

    private Deduction[] PremisesOf(Entry entry) =>
        [.. entry.Variables.Select(reasons.GetValueOrDefault).Append(entry.History).OfType<Deduction>()];

    private Deduction Deduce(DeductionKind kind, Entry entry) => new(clock++, kind, entry.Source, PremisesOf(entry));

    private void Refute(DeductionKind kind, Entry entry) => Contradiction = Deduce(kind, entry);

    /// <summary>Records that more is known about these variables, and wakes their constraints.</summary>
    private void Announce(DeductionKind kind, Entry entry, List<string> names)
    {
        var deduction = names is [] ? null : Deduce(kind, entry);
        foreach (string name in names)
        {
            reasons[name] = deduction!;
            budget.Spend(watchers[name].Count);
            watchers[name].ForEach(Wake);
        }
    }

    /// <summary>Gives variables their words. If one has several, the constraint compares them when it is looked at again.</summary>
    private void Assign(DeductionKind kind, Entry entry, List<(string Name, Word Word)> words)
    {
        foreach (var (name, word) in words.Where(each => !values.Words.ContainsKey(each.Name)))
        {
            if (!lengths.Fix(name, word.Length) || HasForeignLetter(word, rulesInAlphabet))
            {
                Refute(kind, entry);
                return;
            }

            values.Add(name, word);
        }

        Announce(kind, entry, words.ConvertAll(each => each.Name));
    }

    private bool HasForeignLetter(Word word, HashSet<Word>? skippedRules = null) =>
        alphabet is not null && Word.BottomUp([word], skippedRules).Any(rule =>
        {
            budget.Spend(5 + rule.Literal.Length);
            return !rule.Literal.ToArray().All(alphabet.Contains);
        });

    private bool IsLong(Piece piece) => piece.Word?.Length > shortWord;

    private bool HasLongWord(Constraint atom) => atom.Words.Any(term => values.PiecesOf(term)?.Exists(IsLong) != false);

    /// <summary>A constraint of the problem, or a conjunct of one, as it stands now.</summary>
    private sealed class Entry(Constraint source)
    {
        public Constraint Source { get; } = source;

        /// <summary>An atom keeps the variables that have got a word, so that it stays small.</summary>
        public Constraint Current { get; set; } = source;

        /// <summary>The latest deduction that has changed it, or joined another constraint to it.</summary>
        public Deduction? History { get; set; }

        /// <summary>All that it has, or has had.</summary>
        public HashSet<string> Variables { get; } = [];

        /// <summary>The number of its nodes that have a variable.</summary>
        public int Size { get; set; }

        /// <summary>If not, it will hold whatever values the remainder gets.</summary>
        public bool IsOpen { get; set; } = true;

        public bool IsWaiting { get; set; }
    }
}
