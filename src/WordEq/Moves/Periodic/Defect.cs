using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Variables that equations without letters force to be powers of one word, by the defect theorem. There is one case, in which
/// they are powers of their primitive root: the first of them that is primitive, or else a fresh variable. That is so for:
/// <list type="bullet">
/// <item>the two variables of an equation that has no others, if one of them is on one side more often than on the other;</item>
/// <item>non-empty variables, if linking the two that each equation has at one end links them all (the graph lemma).</item>
/// </list>
/// </summary>
internal sealed class Defect : Move
{
    private readonly int[] equations;
    private readonly End end;
    private readonly int[] variables;

    private Defect(int[] equations, End end, int[] variables) => (this.equations, this.end, this.variables) = (equations, end, variables);

    public override Rule Rule => Rule.Defect;

    public override int CaseCount => 1;

    /// <returns>Null if no such variables are found.</returns>
    public static Defect? In(State state)
    {
        var table = state.Table;
        List<(int Index, int[] Variables)> candidates = [];
        foreach (var (index, sides) in state.Equations.Index())
        {
            if (HasNoLetters(table, sides.Left) && HasNoLetters(table, sides.Right))
            {
                candidates.Add((index, [.. table.VariablesOf(sides).OrderBy(Symbol.Index)]));
            }
        }

        foreach (var (index, variables) in candidates.Where(each => each.Variables.Length == 2))
        {
            if (Array.Exists(variables, variable => IsInExcess(table, state.Equations[index], variable)))
            {
                return new([index], End.First, variables);
            }
        }

        return Linked(state, candidates, End.First) ?? Linked(state, candidates, End.Last);
    }

    public override ProofStep StepIn(State state) => new ProofStep.Defect(end, variables, equations);

    public override void Apply(Draft draft, int index) => MakePowers(draft, variables, []);

    /// <summary>Makes the variables powers of the letter, if one is given, and else of their primitive root.</summary>
    public static void MakePowers(Draft draft, int[] variables, int[] letter)
    {
        int[] known = [.. letter, .. variables.Intersect(draft.State.Primitives)];
        int root = known.Length > 0 ? known[0] : draft.NewRoot();
        foreach (int variable in variables.Where(each => each != root))
        {
            var exponent = draft.NewParameter() + (draft.State.IsNonEmpty(variable) ? 1 : 0);
            draft.Substitute(variable, [draft.Table.Power([root], exponent)]);
        }
    }

    private static bool HasNoLetters(SymbolTable table, ReadOnlySpan<int> word)
    {
        foreach (int symbol in word)
        {
            if (Symbol.IsLetter(symbol) || (Symbol.IsBlock(symbol) && table[symbol].Counts.Count > 0))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsInExcess(SymbolTable table, SymbolEquation sides, int variable)
    {
        var excess = table.Excess(sides, variable);
        return (excess - 1).IsNatural || (-excess - 1).IsNatural;
    }

    /// <summary>Tries the variables of each equation, with all the equations that have no others.</summary>
    private static Defect? Linked(State state, List<(int Index, int[] Variables)> candidates, End end)
    {
        foreach (var (_, variables) in candidates.OrderBy(each => each.Variables.Length))
        {
            if (variables.Length < 2 || variables.Length > candidates.Count + 1 || !Array.TrueForAll(variables, state.IsNonEmpty))
            {
                continue;
            }

            var groups = variables.ToDictionary(variable => variable);
            var used = new List<int>();
            foreach (var (index, _) in candidates.Where(each => each.Variables.All(groups.ContainsKey)))
            {
                var sides = state.Equations[index];
                int left = Outermost(state.Table, sides.Left, end), right = Outermost(state.Table, sides.Right, end);
                if (left != Symbol.None && right != Symbol.None && groups[left] is var joined && joined != groups[right])
                {
                    groups = groups.ToDictionary(each => each.Key, each => each.Value == joined ? groups[right] : each.Value);
                    used.Add(index);
                }
            }

            if (used.Count == variables.Length - 1)
            {
                return new([.. used], end, variables);
            }
        }

        return null;
    }

    /// <summary>The variable at this end of a word without letters, whatever the parameters are; if any.</summary>
    private static int Outermost(SymbolTable table, ReadOnlySpan<int> word, End end)
    {
        if (word.IsEmpty || !Symbol.IsBlock(word.At(end)))
        {
            return word.IsEmpty ? Symbol.None : word.At(end);
        }

        var block = table[word.At(end)];
        int inner = Outermost(table, block.Base, end);
        return block.HasCopy || inner == Outermost(table, word.Skip(end, 1), end) ? inner : Symbol.None;
    }
}
