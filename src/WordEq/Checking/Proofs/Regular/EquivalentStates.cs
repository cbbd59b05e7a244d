using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>Finds the states of a table that accept the same words, by Hopcroft's refinement.</summary>
internal static class EquivalentStates
{
    /// <summary>For each state, the least one that accepts the same words.</summary>
    public static int[] Leaders(int[][] rows, bool[] accepting, Budget budget)
    {
        var arrivals = Array.ConvertAll(rows, _ => new List<(int Source, int Range)>());
        foreach (var (source, row) in rows.Index())
        {
            budget.Spend(row.Length);
            for (int range = 0; range < row.Length; range++)
            {
                arrivals[row[range]].Add((source, range));
            }
        }

        int[] classOf = new int[rows.Length];
        List<HashSet<int>> classes = [[.. Enumerable.Range(0, rows.Length)]];
        Separate(Enumerable.Range(0, rows.Length).Where(state => accepting[state]));
        for (int splitter = 1; splitter < classes.Count; splitter++)
        {
            var byRange = classes[splitter].SelectMany(state => arrivals[state]).ToLookup(each => each.Range, each => each.Source);
            foreach (var sources in byRange)
            {
                Separate(sources);
            }
        }

        var leaders = classes.ConvertAll(states => states.Min());
        return Array.ConvertAll(classOf, number => leaders[number]);

        // Splits each class that has some of the states, but not only those. The smaller part is the new class, and a later splitter.
        void Separate(IEnumerable<int> states)
        {
            foreach (var inside in states.ToLookup(state => classOf[state]))
            {
                budget.Spend(10 + (4 * inside.Count()));
                var (one, other) = (inside.ToHashSet(), classes[inside.Key]);
                if (one.Count == other.Count)
                {
                    continue;
                }

                other.ExceptWith(inside);
                (classes[inside.Key], var smaller) = one.Count > other.Count ? (one, other) : (other, one);
                foreach (int state in smaller)
                {
                    classOf[state] = classes.Count;
                }

                classes.Add(smaller);
            }
        }
    }
}
