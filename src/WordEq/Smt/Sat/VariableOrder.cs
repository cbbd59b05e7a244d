using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>The variables that wait for a decision, those of the latest conflicts first.</summary>
internal sealed class VariableOrder
{
    // Activities are scaled down long before they overflow.
    private const double MaxActivity = 1e100;

    private readonly List<double> activities = [];

    // A variable may stand here under an old activity too. The flag is for its present one.
    private readonly PriorityQueue<int, (double, int)> waiting = new();
    private readonly List<bool> isWaiting = [];
    private double bump = 1;

    public void AddVariable()
    {
        activities.Add(0);
        isWaiting.Add(false);
    }

    public bool WasInConflict(int variable) => activities[variable] > 0;

    public void Enqueue(int variable)
    {
        if (!isWaiting[variable])
        {
            isWaiting[variable] = true;
            waiting.Enqueue(variable, (-activities[variable], variable));
        }
    }

    public int? Dequeue()
    {
        if (!waiting.TryDequeue(out int variable, out _))
        {
            return null;
        }

        isWaiting[variable] = false;
        return variable;
    }

    /// <summary>The variable has a value, and is enqueued again when it loses that.</summary>
    public void Bump(int variable) => (activities[variable], isWaiting[variable]) = (activities[variable] + bump, false);

    public void EndConflict()
    {
        bump *= Tuning.ActivityGrowth;
        if (bump <= MaxActivity && waiting.Count <= Tuning.StaleEntriesPerVariable * activities.Count)
        {
            return;
        }

        int[] variables = [.. Enumerable.Range(0, activities.Count)];
        Array.ForEach(variables, variable => activities[variable] /= bump);
        bump = 1;
        waiting.Clear();
        waiting.EnqueueRange(variables.Where(each => isWaiting[each]).Select(each => (each, (-activities[each], each))));
    }
}
