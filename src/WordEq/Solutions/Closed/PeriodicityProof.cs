using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>
/// Tries to show that in each solution of a state all letters and variables are powers of one word, by refuting the opposite. The
/// refutation may have cycles, which a tree may not. With two letters, or a single symbol, it shows that there is no solution.
/// </summary>
internal sealed class PeriodicityProof(State state, Budget budget)
{
    private readonly int[] letters = [.. state.Letters];
    private readonly int[] variables = [.. state.Variables];
    private Planner? planner;

    /// <summary>Null while it is not known.</summary>
    public bool? HasSucceeded { get; private set; }

    public long Work { get; private set; }

    private bool AdmitsPowers => letters.Length < 2 && letters.Length + variables.Length >= 2;

    public void Continue(long work)
    {
        long start = budget.Work;
        planner ??= Begin();
        while (HasSucceeded is null && budget.Work < start + work)
        {
            planner!.Step();
            HasSucceeded = planner.Solved is not null ? false : planner.IsExhausted ? planner.Gap is null : null;
        }

        Work += budget.Work - start;
    }

    /// <summary>A draft of the state with only what the proof has not ruled out.</summary>
    public Draft Conclusion(Workspace workspace, List<InverseOperator> operators)
    {
        var draft = new Draft(state, workspace, operators);
        if (!AdmitsPowers)
        {
            draft.Close();
            return draft;
        }

        Defect.MakePowers(draft, variables, letters);
        return draft;
    }

    private Planner? Begin()
    {
        var workspace = new Workspace(budget);
        var draft = new Draft(state, workspace);
        if (AdmitsPowers)
        {
            draft.Add(new Difference([.. letters, .. variables], [], DifferenceKind.Aperiodic, Spare: 0));
        }

        HasSucceeded = !Simplifier.Run(draft) ? true : draft.State.IsSolved ? false : null;
        return HasSucceeded is null ? new(draft.State, new ConditionSchedule(new PowerSchedule(), eager: false, budget), workspace) : null;
    }
}
