namespace WordEq.Limits;

/// <summary>
/// While it lasts, long arithmetic on this thread is under the limits of a budget, and of the scopes around it. An operator has no place
/// for a budget, and the numbers of any sum may be long. Open it inside the block that catches the limit.
/// </summary>
internal sealed class ArithmeticScope : IDisposable
{
    [ThreadStatic]
    private static ArithmeticScope? innermost;

    private readonly Budget budget;
    private readonly ArithmeticScope? outer = innermost;

    private ArithmeticScope(Budget budget) => (this.budget, innermost) = (budget, this);

    /// <returns>Null if the budget has the innermost scope already.</returns>
    public static ArithmeticScope? Of(Budget budget) => innermost?.budget == budget ? null : new(budget);

    /// <inheritdoc cref="Budget.Spend"/>
    public static void Spend(long work)
    {
        for (var scope = innermost; scope is not null; scope = scope.outer)
        {
            scope.budget.SpendOnArithmetic(work);
        }
    }

    public void Dispose() => innermost = outer;
}
