using WordEq.Kernel;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>A state in a <see cref="PowerTree"/>, with the splits that have been tried on it.</summary>
/// <param name="state">The simplified state.</param>
/// <param name="parent">The branch of which it is a case.</param>
/// <param name="operators">The inverse operators back to that.</param>
internal sealed class Branch(State state, Branch? parent, List<InverseOperator> operators)
{
    public const double Hopeless = double.PositiveInfinity;

    public State State => state;

    public Branch? Parent => parent;

    public List<InverseOperator> Operators => operators;

    /// <summary>A guess at the work that the state takes, before any is done.</summary>
    public double Weight { get; } = state.HasWords ? Math.Pow(1 + Difficulty.Of(state), 2) : 0;

    /// <summary>A guess at the work that is left. Zero once some split has only finished cases.</summary>
    public double Cost { get; set; }

    /// <summary>The cases of each move that are not closed; null until the moves are made.</summary>
    public List<List<Branch>>? Splits { get; set; }

    public PeriodicityProof? Proof { get; set; }

    /// <summary>What the next turn of the proof costs. It rises with each, so that the splits get theirs.</summary>
    public double CostOfProof { get; set; }

    public List<Branch>? BestSplit => Splits?.MinBy(cases => cases.Sum(each => each.Cost));
}
