namespace WordEq;

/// <summary>
/// Takes the place of LINQ's Select in the library, since its namespace is nearer. On the result of another query, LINQ's makes a
/// generic virtual call. In native code the first such call starts the type loader, which is a tenth of an easy run.
/// </summary>
internal static class Projection
{
    public static IEnumerable<TResult> Select<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)
    {
        foreach (var item in source)
        {
            yield return selector(item);
        }
    }
}
