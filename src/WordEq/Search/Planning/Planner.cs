using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// Looks for a plan: one move for each of some positions, such that every case is closed or leads to another of them. Since every
/// cycle shortens a solution, a plan for the root is a refutation. Unlike <see cref="BestFirstSearch"/> it takes a move back if its
/// cases grow past a bound, and tries another; when the root has no move left, the bound rises.
/// </summary>
/// <remarks>
/// A pass walks the current plan depth first, and takes a position that it has already entered as won. That may turn out to be
/// wrong, so only a pass in which no position is given up has found a plan.
/// </remarks>
internal sealed class Planner : IStateSearch
{
    private readonly Workspace workspace;
    private readonly Board board;
    private readonly Position root;

    // The positions that the pass is in, each with the number of its next case.
    private readonly Stack<(Position Position, int Next)> path = [];
    private long bound;
    private int pass;
    private bool hasGivenUp = true;

    public Planner(State first, ISchedule schedule, Workspace workspace)
    {
        (this.workspace, board) = (workspace, new(schedule, first.Table, workspace));
        root = board.Add(new(first), null);
        root.Need = first.Size > Tuning.MaxSizeOfPlans ? Position.Hopeless : root.Need;
        bound = root.Need;
    }

    public Node Root => root.Node;

    public Node? Solved { get; private set; }

    public bool IsExhausted { get; private set; }

    public string? Gap { get; private set; }

    public long Created => board.Created;

    public void Step()
    {
        workspace.Budget.Spend(10);
        if (!path.TryPeek(out var top))
        {
            EndPass();
            return;
        }

        var (position, next) = top;
        if (position.Node.State.IsSolved)
        {
            MarkSolvable(position);
        }

        if (position.Choice is null || position.Choice.Need > bound)
        {
            if (!TryChoose(position, out var best))
            {
                return;
            }

            (position.Choice, next) = (best, 0);
        }

        // Only now, since a limit may have struck while cases were built.
        path.Pop();
        if (position.Choice is { } choice)
        {
            EnterNextCase(position, choice, next);
            return;
        }

        position.Need = position.Options!.Select(option => option.Need).DefaultIfEmpty(Position.Hopeless).Min();
        hasGivenUp = true;
    }

    private void EnterNextCase(Position position, Option choice, int from)
    {
        int next = choice.Cases.FindIndex(from, each => each.Target.Pass != pass);
        if (next >= 0)
        {
            path.Push((position, next + 1));
            Enter(choice.Cases[next].Target);
        }
    }

    private void Enter(Position position)
    {
        position.Pass = pass;
        path.Push((position, 0));
    }

    private void EndPass()
    {
        if (!hasGivenUp)
        {
            RecordPlan();
            IsExhausted = true;
        }
        else if (root.Need == Position.Hopeless)
        {
            (IsExhausted, Gap) = (true, "no plan for a refutation was found");
        }
        else
        {
            bound = root.Need > bound ? Math.Max(root.Need, bound + (bound * Tuning.PercentOfRaise / 100)) : bound;
            (pass, hasGivenUp) = (pass + 1, false);
            Enter(root);
        }
    }

    /// <summary>The option of least effort within the bound. Cases are built only while they can still change that.</summary>
    /// <returns>False if the step's work is spent. The next step goes on with the cases that are built.</returns>
    private bool TryChoose(Position position, out Option? chosen)
    {
        long deadline = workspace.Budget.Work + Tuning.MaxWorkPerExpansion;
        Option? best = chosen = null;
        foreach (var option in position.Options ??= board.OptionsAt(position.Node))
        {
            while (option.Remaining > 0 && IsBetter(option))
            {
                board.Build(position, option);
                if (workspace.Budget.Work > deadline)
                {
                    return false;
                }
            }

            best = IsBetter(option) ? option : best;
            if (best?.Effort <= position.Difficulty * position.Difficulty)
            {
                break;
            }
        }

        chosen = best;
        return true;

        bool IsBetter(Option option) => option.Need <= bound && (best is null || option.Effort < best.Effort);
    }

    /// <summary>No plan exists for any position from which this one came, back to the last move that admitted more solutions.</summary>
    private void MarkSolvable(Position solved)
    {
        Solved = solved.Node.IsWeakened ? null : solved.Node;
        for (var position = solved; position is not null; position = position.Node.Move?.IsWeakening == true ? null : position.Parent)
        {
            (position.Need, position.Options, position.Choice) = (Position.Hopeless, [], null);
        }
    }

    /// <summary>Gives the nodes of the plan their expansions. They make a tree, in which a node stands where it is met first.</summary>
    private void RecordPlan()
    {
        HashSet<Position> placed = [root];
        for (var pending = new Queue<Position>(placed); pending.TryDequeue(out var position);)
        {
            if (position.Choice is not { Move: { } move } choice)
            {
                continue;
            }

            workspace.Count(move.Rule);
            var expansion = position.Node.Expansion = new(position.Node, move) { Remaining = 0 };
            foreach (var (index, target) in choice.Cases)
            {
                if (!placed.Add(target))
                {
                    expansion.Covers.Add((index, target.Node));
                    continue;
                }

                pending.Enqueue(target);
                if (target.Node.Move == move && target.Node.Case == index)
                {
                    expansion.Children.Add(target.Node);
                }
                else
                {
                    expansion.Adopted.Add((index, target.Node));
                }
            }
        }
    }
}
