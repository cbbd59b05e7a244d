using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Problems;
using WordEq.Pruning;

namespace WordEq.Solutions;

/// <summary>
/// Applies regular constraints and disequalities to forms. With the values of a form put in, they are a state without equations. That
/// is split until each automaton stands on a free word.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="conditions">Those of its regular constraints and disequalities that the forms may not meet yet.</param>
/// <param name="budget">The limits.</param>
internal sealed class ConditionFilter(Problem problem, IReadOnlyList<Constraint> conditions, Budget budget)
{
    private readonly Workspace workspace = new(budget) { KeepsAllSolutions = true };
    private readonly FormArithmetic arithmetic = new(budget);
    private readonly SortedSet<int> unmet = [];

    /// <summary>The disequalities that some form so far may fail. They must be stated beside the forms.</summary>
    public IEnumerable<Constraint> Beside => unmet.Select(index => conditions[index]);

    /// <summary>Forms with those values of this one that meet the conditions, and perhaps others that fail one beside them.</summary>
    public List<Form> Narrowed(Form form)
    {
        var first = StateOf(form);
        var start = Pattern.At(new(first), []) with { Values = form.Values };
        var (forms, pending) = (new List<Form>(), new Stack<Pattern>(Step(start, _ => { })));
        while (pending.TryPop(out var pattern))
        {
            var state = pattern.Node.State;
            if (ChangesOf(state) is { } changes)
            {
                changes.SelectMany(change => Step(pattern, change)).Reverse().ToList().ForEach(pending.Push);
            }
            else if (arithmetic.Simplified(FormAt(pattern)) is { } narrowed)
            {
                forms.AddRange(arithmetic.PlainParts(narrowed) ?? [narrowed]);
                unmet.UnionWith(state.Conditions.Differences.Select(each => each.Spare));
            }
        }

        return forms;
    }

    /// <summary>Words that commute are powers of one word, and so differ only if their lengths do.</summary>
    private static bool Commute(State state, Difference sides) =>
        SetAside.AreSame(state, [.. sides.Left, .. sides.Right], [.. sides.Right, .. sides.Left]);

    private State StateOf(Form form)
    {
        var (table, words) = (form.Table, form.Spell(problem.WithConstraints(conditions), budget));
        var universe = problem.Alphabet is { } alphabet ? Automaton.Over(alphabet, budget) : Automaton.All;
        var restrictions = form.Words.Select(word => new Restriction([word], form.LanguageOf(word).Intersect(universe, budget))).ToList();
        var differences = new List<Difference>();
        List<PolynomialConstraint> constraints = [.. form.Constraints];
        foreach (var (index, condition) in conditions.Index())
        {
            int[][] sides = [.. condition.Words.Select(term => table.Tidied(words[term]))];
            if (condition is not Membership membership)
            {
                // No move here uses the spare variables, so their number can tell the disequality.
                differences.Add(new(sides[0], sides[1], DifferenceKind.Words, Spare: index));
                continue;
            }

            var (automaton, shortest, longest) = membership.Language.Bounded(budget);
            restrictions.Add(new(sides[0], automaton));
            constraints.AddRange(shortest.IsZero ? [] : [new(table.Length(sides[0]) - Polynomial.Of(shortest), Sign.NonNegative)]);
            constraints.AddRange(longest is { } most ? [new(Polynomial.Of(most) - table.Length(sides[0]), Sign.NonNegative)] : []);
        }

        var blank = form.Blank();
        return blank with
        {
            NonEmpty = [.. blank.NonEmpty.Select((_, index) => form.NonEmpty.Contains(Symbol.Variable(index)))],
            Conditions = new([.. restrictions], [.. differences]),
            Constraints = [.. constraints],
            NextParameter = form.NextParameter,
        };
    }

    /// <returns>One change for each case of the next split; null if nothing more can be built in.</returns>
    private IEnumerable<Action<Draft>>? ChangesOf(State state)
    {
        var (restrictions, differences) = state.Conditions;
        if (Array.Find(restrictions, each => each.Word is not [int only] || !Symbol.IsVariable(only)) is { } compound)
        {
            bool isOpen = state.Table.IsOpen(compound.Word[0]);
            var move = isOpen ? PathSplit.Of(state, compound, budget) : StateSplit.Of(state, compound, budget);
            return Enumerable.Range(0, move.CaseCount).Select(Action<Draft> (index) => draft => move.Apply(draft, index));
        }

        return Array.Find(differences, each => Commute(state, each)) is { } commuting ? [draft => CompareLengths(draft, commuting)] : null;

        static void CompareLengths(Draft draft, Difference sides)
        {
            draft.Remove(sides);
            draft.Assume(draft.Table.Length(sides.Left) - draft.Table.Length(sides.Right), Sign.NonZero);
        }
    }

    /// <returns>The pattern after the change and the rules that need no guess; none if those close it.</returns>
    private Pattern[] Step(Pattern pattern, Action<Draft> change)
    {
        budget.Spend(Tuning.WorkPerPosition);
        var operators = new List<InverseOperator>();
        var draft = new Draft(pattern.Node.State, workspace, operators);
        change(draft);
        bool isClosed = !Simplifier.Run(draft) || RegularBounds.Refutes(draft.State, workspace);
        return isClosed ? [] : [pattern.Follow(new(new(draft.State), [.. operators]), budget)];
    }

    private Form FormAt(Pattern pattern)
    {
        var leaf = pattern.Node.State;
        var languages = leaf.Conditions.Restrictions.Select(each => new RestrictedVariable(each.Word[0], each.Automaton));
        var rest = new Edge(pattern.Node, [.. languages, .. GraphNode.FactsOf(leaf with { Conditions = Conditions.None })]);
        return Form.Of(pattern.Follow(rest, budget), budget);
    }
}
