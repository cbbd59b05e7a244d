using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// The positions that a <see cref="Planner"/> has met, and their options. A case leads to an earlier position if it is the same up
/// to renaming, and solutions got strictly smaller on the way to both. So every cycle shortens a solution.
/// </summary>
/// <param name="schedule">The moves.</param>
/// <param name="table">The symbols.</param>
/// <param name="workspace">The run.</param>
internal sealed class Board(ISchedule schedule, SymbolTable table, Workspace workspace)
{
    private readonly Renaming renaming = new(table);
    private readonly CountSystem counts = new(workspace);
    private readonly Dictionary<long, List<Position>> byShape = [];

    public long Created { get; private set; }

    /// <summary>The options of a state that is not solved, the narrowest first.</summary>
    public List<Option> OptionsAt(Node node)
    {
        var state = node.State;
        workspace.Budget.Spend(Tuning.WorkPerPosition + (Tuning.WorkPerPositionSymbol * state.Size));
        node.IsRefuted = counts.Refutes(state) || RegularBounds.Refutes(state, workspace);
        if (node.IsRefuted)
        {
            return [new(null)];
        }

        var moves = state.HasWords ? schedule.Moves(state) : IntegerSchedule.Moves(state, workspace);
        return [.. moves.Where(move => move.Gap is null).OrderBy(move => move.CaseCount).Select(move => new Option(move))];
    }

    /// <summary>Builds one more case of an option.</summary>
    public void Build(Position position, Option option)
    {
        int index = option.Remaining - 1;
        if (TargetOf(position, option.Move!, index) is { } target)
        {
            option.Cases.Add((index, target));

            // A position that the plan has already taken up costs nothing more.
            option.Effort += target.Pass > 0 ? 0 : target.Difficulty * target.Difficulty;
        }

        if (--option.Remaining == 0)
        {
            Finish(position, option);
        }
    }

    public Position Add(Node node, Position? parent)
    {
        var known = KnownLike(node);
        if (known?.Find(each => IsSame(each.Node, node)) is { } same && workspace.Allows(Rule.Repetition))
        {
            workspace.Count(Rule.Repetition);
            return same;
        }

        Created++;
        var position = new Position(node, parent);
        position.Need = position.Difficulty + (parent?.Debt ?? 0);

        // A new constraint makes a state look harder, but often it cannot be met.
        if (node.State.Constraints.Length > node.Parent?.State.Constraints.Length && counts.Refutes(node.State))
        {
            node.IsRefuted = true;
            (position.Options, position.Need, position.Difficulty) = ([new(null)], 0, 0);
        }

        if (known?.Count < Tuning.MaxPositionsOfOneShape)
        {
            known.Add(position);
        }

        return position;
    }

    /// <summary>The breadth of the split is known now, and the positions that it has made pay for it. The hardest goes first.</summary>
    private static void Finish(Position position, Option option)
    {
        long price = Tuning.DebtPerMove + (long)(Tuning.DebtPerDoubling * Math.Log2(Math.Max(1, option.Cases.Count)));
        foreach (var (_, target) in option.Cases.DistinctBy(each => each.Target))
        {
            if (target.Node.Move == option.Move && target.Options is null && target.Need != Position.Hopeless)
            {
                target.Debt = position.Debt + price;
                target.Need += price;
            }
        }

        option.Cases.Sort((one, other) => (other.Target.Difficulty, one.Case).CompareTo((one.Target.Difficulty, other.Case)));
    }

    /// <returns>Null if the case is closed.</returns>
    private Position? TargetOf(Position position, Move move, int index)
    {
        try
        {
            return position.Node.Child(move, index, workspace) is { } child ? Add(child, position) : null;
        }
        catch (CaseTooLargeException)
        {
            return new(position.Node, position) { Need = Position.Hopeless };
        }
    }

    /// <returns>Null for a node that must stay apart, since no solution has become smaller on the way to it.</returns>
    private List<Position>? KnownLike(Node node)
    {
        if (node is { IsShortened: false, Parent: not null })
        {
            return null;
        }

        long shape = StateShape.Of(node.State, workspace.Budget);
        byShape.TryAdd(shape, []);
        workspace.Budget.Spend(byShape[shape].Count * node.State.Size);
        return byShape[shape];
    }

    private bool IsSame(Node known, Node node) =>
        known.Growths == node.Growths && renaming.Covers(known.State, node.State) && renaming.Covers(node.State, known.State);
}
