using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>
/// Turns U ≠ V into equations and a regular constraint. For some character a, U = PaS and V = PT, where T does not start with a; or
/// else V = UT with T non-empty. The cases are disjoint. What is said of T is about its expansion, so no compression can blur it.
/// </summary>
/// <param name="difference">The disequality.</param>
/// <param name="characters">The letters to try for a.</param>
internal sealed class FirstDifference(Difference difference, int[] characters) : Move
{
    public override Rule Rule => Rule.FirstDifference;

    public override int CaseCount => characters.Length + 1;

    /// <summary>Whether U is the right side.</summary>
    public bool IsSwapped { get; init; }

    /// <summary>
    /// The written characters, and one of each kind of the others. Two unwritten characters with one effect can be swapped
    /// throughout a solution. The table has enough of each range for all disequalities.
    /// </summary>
    public static int[] Representatives(State state, Budget budget)
    {
        var written = state.Letters.Concat(state.Conditions.Words.SelectMany(state.Table.LettersOf)).ToHashSet();
        written.UnionWith(state.Exclusions.Select(each => each.Letter));
        var (effects, kinds) = (state.EffectsFor(budget), new HashSet<int[]>(StateSets.Comparer));
        var all = Enumerable.Range(0, state.Table.CharacterCount);
        return [.. all.Where(letter => written.Contains(letter) || kinds.Add(effects.Of(state.EffectOf(letter))))];
    }

    public override ProofStep StepIn(State state) =>
        new ProofStep.Part(state.Conditions.IndexOf(difference), [Spare(0), Spare(1), Spare(2)], characters);

    public override void Apply(Draft draft, int index)
    {
        var (common, leftRest, rightRest) = (Spare(0), Spare(1), Spare(2));
        var (left, right) = IsSwapped ? (difference.Right, difference.Left) : (difference.Left, difference.Right);
        draft.Remove(difference);
        if (index == characters.Length)
        {
            draft.AddEquation(right, [.. left, rightRest]);
            draft.AssumeNonEmpty(rightRest);
            return;
        }

        var budget = draft.Workspace.Budget;
        var startsAlike = Automaton.OfWord(draft.State.EffectOf(characters[index]), budget).Then(Automaton.All, budget);
        draft.AddEquation(left, [common, characters[index], leftRest]);
        draft.AddEquation(right, [common, rightRest]);
        draft.Add(new Restriction([rightRest], startsAlike.Complement()));
    }

    private int Spare(int number) => Symbol.Variable(difference.Spare + number);
}
