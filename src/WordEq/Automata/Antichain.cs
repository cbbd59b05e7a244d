using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>
/// The states that a search for a word must follow. Of two that differ only in their complements, the one that excludes less has all
/// words of the other. This spares most sets of states that a complement would bring.
/// </summary>
internal sealed class Antichain(Budget budget)
{
    private readonly Dictionary<int[], List<(Residual State, Residual[] Excluded)>> widest = new(StateSets.Comparer);
    private readonly HashSet<Residual> overtaken = [];

    /// <summary>Whether a later state has all its words.</summary>
    public bool IsOvertaken(Residual state) => overtaken.Contains(state);

    /// <returns>False if an earlier state has all its words.</returns>
    public bool Add(Residual state)
    {
        var parts = state.Kind == ResidualKind.Intersection ? state.Parts : [state];
        if (!Array.Exists(parts, IsComplement))
        {
            return true;
        }

        int[] required = [.. parts.Where(part => !IsComplement(part)).Select(part => part.Id)];
        Residual[] excluded = [.. parts.Where(IsComplement).SelectMany(part => part.Parts[0].Alternatives)];
        var rivals = widest.GetValueOrDefault(required) ?? (widest[required] = []);
        budget.Spend(10 + excluded.Length + rivals.Count);
        if (rivals.Exists(rival => AreAmong(rival.Excluded, excluded)))
        {
            return false;
        }

        rivals.RemoveAll(rival => AreAmong(excluded, rival.Excluded) && overtaken.Add(rival.State));
        if (rivals.Count < Tuning.MaxRivalStates)
        {
            rivals.Add((state, excluded));
        }

        return true;
    }

    private static bool IsComplement(Residual part) => part.Kind == ResidualKind.Complement;

    /// <summary>Whether the second has all words of the first, since only a count at the start differs.</summary>
    private static bool IsWithin(Residual narrow, Residual wide) => narrow == wide || (narrow.Kind == wide.Kind && narrow.Kind switch
    {
        ResidualKind.Concat => narrow.Parts[1] == wide.Parts[1] && HasFewerCounts(narrow.Parts[0], wide.Parts[0]),
        _ => HasFewerCounts(narrow, wide),
    });

    private static bool HasFewerCounts(Residual narrow, Residual wide) =>
        (narrow.Kind, wide.Kind) is (ResidualKind.Loop, ResidualKind.Loop) && narrow.Parts[0] == wide.Parts[0]
        && wide.Counts.Least <= narrow.Counts.Least && (wide.Counts.Most is null || narrow.Counts.Most <= wide.Counts.Most);

    private bool AreAmong(Residual[] some, Residual[] others)
    {
        foreach (var one in some)
        {
            budget.Spend(1 + (others.Length / 4));
            if (!Array.Exists(others, other => IsWithin(one, other)))
            {
                return false;
            }
        }

        return true;
    }
}
