using WordEq.Moves;

namespace WordEq.Search;

/// <summary>A node as the <see cref="Planner"/> sees it: with all its moves, of which one is enough.</summary>
internal sealed class Position(Node node, Position? parent)
{
    public const long Hopeless = long.MaxValue;

    public Node Node => node;

    /// <summary>The position whose move first led here.</summary>
    public Position? Parent => parent;

    /// <summary>How hard the state looks.</summary>
    public long Difficulty { get; set; } = Search.Difficulty.Of(node.State);

    /// <summary>What the way here has cost, in moves and in the breadth of their splits.</summary>
    public long Debt { get; set; }

    /// <summary>No plan for this position stays within a lower bound.</summary>
    public long Need { get; set; }

    /// <summary>The last pass that came here; zero if none has.</summary>
    public int Pass { get; set; }

    /// <summary>Null until a pass comes here.</summary>
    public List<Option>? Options { get; set; }

    /// <summary>The option that the current plan takes.</summary>
    public Option? Choice { get; set; }
}

/// <summary>A move at a position, and where its cases lead, as far as they are built. No move stands for a refuted position.</summary>
internal sealed class Option(Move? move)
{
    public Move? Move => move;

    /// <summary>The number of cases that are not yet built.</summary>
    public int Remaining { get; set; } = move?.CaseCount ?? 0;

    /// <summary>The cases that are not closed.</summary>
    public List<(int Case, Position Target)> Cases { get; } = [];

    /// <summary>A guess at the work that the cases will take.</summary>
    public long Effort { get; set; }

    public long Need
    {
        get
        {
            long need = 0;
            foreach (var (_, target) in Cases)
            {
                need = Math.Max(need, target.Need);
            }

            return need;
        }
    }
}
