using WordEq.Limits;

namespace WordEq.Smt;

// What conflicts teach, and how learned clauses are forgotten.
internal sealed partial class SatSolver
{
    // The glue of a clause is the number of levels among its literals when it was learned. The lower, the more useful.
    private readonly List<(Literal[] Clause, int Glue)> deletable = [];
    private readonly HashSet<int> seen = [];
    private int clausesBeforeDeletion = Tuning.ClausesBeforeDeletion;

    /// <summary>Goes back to where the clause that the conflict teaches has one literal left, and makes that true.</summary>
    private void Learn(Literal[] conflict)
    {
        Backtrack(conflict.Select(literal => VariableOf(literal).Level).DefaultIfEmpty().Max());
        if (Level == 0)
        {
            isRefuted = true;
            return;
        }

        var learned = Resolve(conflict);
        Learned?.Add([.. learned]);
        int glue = learned.Select(literal => VariableOf(literal).Level).Distinct().Count();
        if (glue > 2)
        {
            deletable.Add((learned, glue));
        }

        Backtrack(learned.Length > 1 ? VariableOf(learned[1]).Level : 0);
        Watch(learned);
        Assign(learned[0], learned);
        order.EndConflict();
    }

    /// <summary>Resolves with reasons until one literal of the last level is left. It comes first, and the others by level.</summary>
    private Literal[] Resolve(Literal[] clause)
    {
        var earlier = new List<Literal>();
        seen.Clear();
        for (int ofLastLevel = 0, at = trail.Count; ; clause = VariableOf(trail[at]).Reason!)
        {
            budget.Spend(4 * clause.Length);
            foreach (var literal in clause)
            {
                if (VariableOf(literal).Level == 0 || !seen.Add(literal.Variable))
                {
                    continue;
                }

                order.Bump(literal.Variable);
                if (VariableOf(literal).Level == Level)
                {
                    ofLastLevel++;
                }
                else
                {
                    earlier.Add(literal);
                }
            }

            at = trail.FindLastIndex(at - 1, literal => seen.Contains(literal.Variable));
            if (--ofLastLevel == 0)
            {
                return [!trail[at], .. earlier.Where(literal => !IsRedundant(literal)).OrderByDescending(each => VariableOf(each).Level)];
            }
        }
    }

    /// <summary>Whether the other literals of the clause that is being learned imply this one's value.</summary>
    private bool IsRedundant(Literal literal) => VariableOf(literal).Reason is { } reason
        && Array.TrueForAll(reason, each => VariableOf(each).Level == 0 || seen.Contains(each.Variable));

    /// <summary>Collects the assumptions that have made this one false.</summary>
    private void Blame(Literal assumption)
    {
        Failed.Add(assumption);
        seen.Clear();
        seen.Add(assumption.Variable);
        for (int at = trail.Count - 1; Level > 0 && at >= levelStarts[0]; at--)
        {
            if (!seen.Contains(trail[at].Variable))
            {
                continue;
            }

            if (VariableOf(trail[at]).Reason is { } reason)
            {
                seen.UnionWith(reason.Select(literal => literal.Variable));
            }
            else
            {
                Failed.Add(trail[at]);
            }
        }
    }

    /// <summary>Drops the worse half of the learned clauses. With no decision made, none is needed as a reason.</summary>
    private void DeleteClausesIfDue()
    {
        if (deletable.Count < clausesBeforeDeletion)
        {
            return;
        }

        var worse = deletable.OrderByDescending(each => each.Glue).Take(deletable.Count / 2).Select(each => each.Clause).ToHashSet();
        deletable.RemoveAll(each => worse.Contains(each.Clause));
        foreach (int index in worse.SelectMany(clause => clause.Take(2)).Select(literal => literal.Index).Distinct())
        {
            budget.Spend(watches[index]!.Count);
            watches[index]!.RemoveAll(worse.Contains);
        }

        clausesBeforeDeletion += Tuning.ClausesBeforeDeletion / 4;
    }
}
