using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// The move for a state in which only tallies and restrictions speak of the letters of variables. It solves their flows, and splits
/// on each island of a solution, until it has words or knows the islands that refute the state.
/// </summary>
internal sealed class WalkSearch
{
    private readonly Draft draft;
    private readonly int[] variables;
    private readonly LetterFlow[] flows;
    private readonly List<(int Variable, int[] States)> islands = [];

    private WalkSearch(State state, Budget budget)
    {
        draft = new(state, new(budget));
        variables = [.. state.Conditions.Tallies.Select(each => each.Word[0]).Distinct()];
        flows = Array.ConvertAll(variables, variable => new LetterFlow(draft, variable));
    }

    public static IEnumerable<Move> Moves(State state, Budget budget)
    {
        var search = new WalkSearch(state, budget);
        return search.Explore(search.draft.State) ?? (search.islands.Count > Tuning.MaxIslands ? []
            : [new IslandSplit(search.variables, [.. search.islands])]);
    }

    /// <returns>Null if the constraints have no solution without islands.</returns>
    private IEnumerable<Move>? Explore(State branch)
    {
        var feasibility = Release.Solve(draft.Workspace, branch, branch.Constraints, out var values);
        if (feasibility != Feasibility.Feasible)
        {
            return feasibility == Feasibility.Infeasible ? null : IntegerSchedule.Moves(branch, draft.Workspace);
        }

        var words = new Dictionary<int, Word>();
        foreach (var flow in flows)
        {
            words[flow.Variable] = flow.Spell(values, out int[] island);
            if (island is [])
            {
                continue;
            }

            if (!islands.Exists(known => known.Variable == flow.Variable && known.States.SequenceEqual(island)))
            {
                islands.Add((flow.Variable, island));
            }

            return Explore(Assuming(flow.About(island, areEntered: true))) ?? Explore(Assuming(flow.About(island, areEntered: false)));
        }

        return [new WordChoice(words)];

        State Assuming(PolynomialConstraint more) => branch with { Constraints = [.. branch.Constraints, more] };
    }
}
