using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Finds intersections that a search for a word can skip, since another has all their words: it has the same conjuncts beside its
/// complements, and excludes no more. If any state has a word, one that is not skipped has a word that is no longer.
/// </summary>
internal sealed class WidestStates(Budget budget)
{
    // Each new state is compared with at most so many.
    private const int MaxCompared = 16;

    private readonly Dictionary<string, List<(RegularExpression State, List<RegularExpression> Excluded)>> byRequired = [];
    private readonly HashSet<RegularExpression> skipped = [];

    public bool CanSkip(RegularExpression state) => skipped.Contains(state);

    /// <param name="state">A state that is new.</param>
    /// <param name="required">Its conjuncts that are no complements.</param>
    /// <param name="excluded">The alternatives within its complements.</param>
    public void Add(RegularExpression state, IEnumerable<RegularExpression> required, List<RegularExpression> excluded)
    {
        string key = string.Join(' ', required.Select(each => each.Id).Order());
        var others = byRequired.GetValueOrDefault(key) ?? (byRequired[key] = []);
        budget.Spend(20 + key.Length + (others.Count * (long)excluded.Count));
        if (others.Exists(other => Covers(excluded, other.Excluded)))
        {
            skipped.Add(state);
            return;
        }

        others.RemoveAll(other => Covers(other.Excluded, excluded) && skipped.Add(other.State));
        if (others.Count < MaxCompared)
        {
            others.Add((state, excluded));
        }
    }

    private static bool Covers(List<RegularExpression> wide, List<RegularExpression> narrow) =>
        narrow.TrueForAll(one => wide.Exists(other => Covers(other, one)));

    private static bool Covers(RegularExpression wide, RegularExpression narrow)
    {
        while ((wide.Kind, narrow.Kind) is (ShapeKind.Concat, ShapeKind.Concat) && wide != narrow && wide.Parts[1] == narrow.Parts[1])
        {
            (wide, narrow) = (wide.Parts[0], narrow.Parts[0]);
        }

        return wide == narrow || ((wide.Kind, narrow.Kind) is (ShapeKind.Repeat, ShapeKind.Repeat)
            && wide.Parts[0] == narrow.Parts[0] && wide.Parts[1] == narrow.Parts[1]
            && wide.Least <= narrow.Least && (wide.Most is null || narrow.Most <= wide.Most));
    }
}
