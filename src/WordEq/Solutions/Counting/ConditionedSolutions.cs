using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Lists and counts under regular constraints and disequalities. That is quickest from a closed graph with one path for each solution.
/// Any other may still show that there are infinitely many, and <see cref="SolutionsByLength"/> does the rest.
/// </summary>
internal sealed class ConditionedSolutions(Problem problem, BigInteger? maxLength, Strategy strategy, Budget budget)
{
    private readonly GraphBuilder builder = new(problem.WithAlphabet(AllSolutions.AlphabetOf(problem)), strategy, budget);
    private readonly SolutionsByLength byLength = new(problem, maxLength, strategy, budget);

    public IEnumerable<Model> List()
    {
        var graph = GraphAfter(Tuning.WorkForConditionedGraph);
        return IsBest(graph) ? graph.ListByPaths(maxLength, budget) : byLength.List();
    }

    /// <returns>Null for infinitely many.</returns>
    public BigInteger? Count()
    {
        if (maxLength is not null)
        {
            return FiniteCount();
        }

        // Why the solver could not tell whether the solutions are finitely many.
        LimitReachedException? failure = null;
        for (long work = Tuning.WorkForConditionedGraph; failure is null || work <= Tuning.MaxWorkForConditionedGraph; work *= 2)
        {
            var graph = GraphAfter(work);
            if (IsBest(graph))
            {
                return graph.CountByPaths(null, budget);
            }

            // What an open graph counts is only a part of the solutions.
            if (Attempt(work, () => graph.CountByPaths(null, budget), out _) is { Item1: var count } && (count is null || graph.IsComplete))
            {
                return count;
            }

            if (failure is null && Attempt(work, byLength.IsInfinite, out failure) is { Item1: var isInfinite })
            {
                return isInfinite ? null : FiniteCount();
            }
        }

        throw failure;
    }

    private bool IsBest(SolutionGraph graph) => graph.HasPathsFor(maxLength) && !graph.IsAmbiguous;

    private SolutionGraph GraphAfter(long work)
    {
        builder.Continue(budget.Work + work);
        return builder.Graph();
    }

    /// <summary>
    /// Under large automata many paths have the same lengths; under a disequality the solver's way tests each solution. So both add up
    /// their parts with equal shares of the work, and the first to end has the number. One that meets a limit of its own drops out.
    /// </summary>
    private BigInteger FiniteCount()
    {
        var bySolver = new Tally(byLength.Parts()) { Work = Tuning.HeadStartOfGraph };
        List<Tally> tallies = [new(PartsFromGraph()), bySolver];
        LimitReachedException? failure = null;
        while (tallies.Count > 0)
        {
            var (tally, before) = (tallies.MinBy(each => each.Work)!, budget.Work);
            try
            {
                if (!tally.Parts.MoveNext())
                {
                    return tally.Sum;
                }

                (tally.Sum, tally.Work) = (tally.Sum + tally.Parts.Current, tally.Work + 1 + budget.Work - before);
            }
            catch (LimitReachedException limit)
            {
                budget.Spend(Tuning.WorkBetweenChecks);
                tallies.Remove(tally);
                failure = tally == bySolver ? limit : failure;
            }
        }

        throw failure!;
    }

    private IEnumerable<BigInteger> PartsFromGraph()
    {
        for (long work = 0; !builder.IsFinished && work < Tuning.MaxWorkForConditionedGraph; work += Tuning.WorkPerTurn)
        {
            builder.Continue(budget.Work + Tuning.WorkPerTurn);
            yield return 0;
        }

        var graph = builder.Graph();
        foreach (var part in IsBest(graph) ? graph.PartsOfCount(maxLength, budget) : throw new LimitReachedException("work limit"))
        {
            yield return part!.Value;
        }
    }

    /// <returns>Null if the work was not enough, or the method has met a limit of its own. A limit of the run is thrown.</returns>
    private Tuple<T>? Attempt<T>(long work, Func<T> method, out LimitReachedException? limit)
    {
        limit = null;
        try
        {
            return budget.Within(work, () => Tuple.Create(method()));
        }
        catch (LimitReachedException reached)
        {
            budget.Spend(Tuning.WorkBetweenChecks);
            limit = reached;
            return null;
        }
    }

    private sealed class Tally(IEnumerable<BigInteger> parts)
    {
        public IEnumerator<BigInteger> Parts { get; } = parts.GetEnumerator();

        public BigInteger Sum { get; set; }

        public long Work { get; set; }
    }
}
