using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>
/// Regular expressions as automata whose states are made when they are needed. The derivative by a letter has the words that may
/// follow that letter. Read whole it is a deterministic step (Brzozowski); its alternatives are nondeterministic ones (Antimirov).
/// For one thread. Where it must give up, it throws <see cref="CaseTooLargeException"/>.
/// </summary>
internal sealed partial class Derivatives
{
    private readonly Budget budget;
    private readonly Dictionary<long, Residual> derived = [];
    private readonly Dictionary<long, Residual[]> alternatives = [];
    private readonly Dictionary<int[], int[]> classes = new(StateSets.Comparer);

    public Derivatives(Budget budget)
    {
        this.budget = budget;
        None = Intern(new(ResidualKind.Union, [], []));
        EmptyWord = Intern(new(ResidualKind.EmptyWord, [], []));
        AnyLetter = Range(0, Automaton.MaxLetter);
        All = Loop(AnyLetter, 0, null);
    }

    public Residual None { get; }

    public Residual EmptyWord { get; }

    public Residual AnyLetter { get; }

    public Residual All { get; }

    /// <summary>The first letter of each range that no expression so far tells apart.</summary>
    public int[] Cuts => CutsOf(letterSets);

    public Residual this[int id] => byId[id];

    /// <summary>The deterministic step. It never multiplies out an intersection.</summary>
    public Residual Step(Residual state, int letter)
    {
        budget.Spend(2);
        if (!derived.TryGetValue(KeyOf(state, letter), out var next))
        {
            EnsureStack();
            derived[KeyOf(state, letter)] = next = Union(state.Kind == ResidualKind.Intersection
                ? [Intersect(Array.ConvertAll(state.Parts, part => Step(part, letter)))]
                : Derive(state, letter, (part, first) => Step(part, first).Alternatives));
        }

        return next;
    }

    /// <summary>The nondeterministic step: states whose union is the derivative. Only a complement is determinised.</summary>
    public Residual[] Successors(Residual state, int letter)
    {
        budget.Spend(2);
        if (!alternatives.TryGetValue(KeyOf(state, letter), out var next))
        {
            EnsureStack();
            var found = state.Kind == ResidualKind.Intersection ? Product(state, letter) : Derive(state, letter, Successors);

            // Joined counts would make a state for each interval, where there is now one for each count.
            found.RemoveAll(each => each == None);
            DropNarrower(found);
            alternatives[KeyOf(state, letter)] = next = found.Contains(All) ? [All] : found.Count > 1 ? [.. found.Distinct()] : [.. found];
        }

        return next;
    }

    /// <summary>One letter of each class that the state tells apart at its first letter, plainest first.</summary>
    public int[] FirstLetters(Residual state)
    {
        int[] tests = TestsOf(state);
        budget.Spend(tests.Length);
        if (!classes.TryGetValue(tests, out int[]? letters))
        {
            int[] candidates = PlainLetters.OfRanges(CutsOf(tests.Select(id => byId[id])));
            budget.Spend((long)candidates.Length * (30 + tests.Length));
            classes[tests] = letters =
                [.. candidates.DistinctBy(letter => Array.FindAll(tests, id => byId[id].Has(letter)), StateSets.Comparer)];
        }

        return letters;
    }

    /// <summary>The minimal automaton, from all deterministic steps.</summary>
    public Automaton Determinised(Residual start) => Automaton.Explore(Cuts, start, Step, state => state.HasEmptyWord, budget);

    private static long KeyOf(Residual state, int letter) => (state.Id * (Automaton.MaxLetter + 2L)) + letter;

    private static int[] CutsOf(IEnumerable<Residual> sets) =>
        StateSets.Sorted([0, .. sets.SelectMany(set => set.Edges).Where(edge => edge <= Automaton.MaxLetter)]);

    private static void EnsureStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CaseTooLargeException("a regular expression is nested too deeply");
        }
    }

    /// <summary>Alternatives of the derivative of anything but an intersection, from those of its parts.</summary>
    private List<Residual> Derive(Residual state, int letter, Func<Residual, int, Residual[]> ofPart)
    {
        var found = new List<Residual>();
        for (; state.Kind == ResidualKind.Concat; state = state.Parts[1])
        {
            AddEach(state.Parts[0], state.Parts[1]);
            if (!state.Parts[0].HasEmptyWord)
            {
                return found;
            }
        }

        switch (state.Kind)
        {
            case ResidualKind.Letters when state.Has(letter):
                found.Add(EmptyWord);
                break;
            case ResidualKind.Union:
                Array.ForEach(state.Parts, part => AddEach(part, EmptyWord));
                break;
            case ResidualKind.Intersection:
                AddEach(state, EmptyWord);
                break;
            case ResidualKind.Complement:
                found.Add(Complement(Step(state.Parts[0], letter)));
                break;
            case ResidualKind.Loop when ofPart(state.Parts[0], letter) is not []:
                var (least, most) = state.Counts;
                AddEach(state.Parts[0], Loop(state.Parts[0], least.IsZero ? 0 : least - 1, most - 1));
                break;
        }

        return found;

        void AddEach(Residual head, Residual tail)
        {
            foreach (var rest in ofPart(head, letter))
            {
                budget.Spend(2);
                found.Add(Then(rest, tail));
            }
        }
    }

    private List<Residual> Product(Residual intersection, int letter)
    {
        var choices = Array.ConvertAll(intersection.Parts, part => Successors(part, letter));
        if (Array.Exists(choices, choice => choice is []))
        {
            return [];
        }

        List<Residual> found = [Intersect(choices.Where(choice => choice.Length == 1).Select(choice => choice[0]))];
        foreach (var choice in choices.Where(choice => choice.Length > 1))
        {
            found = [.. found.SelectMany(_ => choice, (some, next) => Intersect(some, next)).Where(each => each != None).Distinct()];
        }

        return found;
    }

    private int[] TestsOf(Residual state)
    {
        if (state.Tests is null)
        {
            EnsureStack();
            List<int> tests = IsLetters(state) ? [state.Id] : [];
            foreach (var part in state is { Kind: ResidualKind.Concat, Parts: [{ HasEmptyWord: false } head, _] } ? [head] : state.Parts)
            {
                tests.AddRange(TestsOf(part));
            }

            budget.Spend(4 + tests.Count);
            state.Tests = StateSets.Sorted(tests);
        }

        return state.Tests;
    }
}
