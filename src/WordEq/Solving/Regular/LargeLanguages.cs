using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Decides a conjunction in which some words have regular constraints with no small automaton. Several attempts share the work, in
/// rounds that grow. One that ends without a verdict is not made again.
/// </summary>
internal sealed class LargeLanguages
{
    private readonly Problem problem;
    private readonly Pipeline rest;
    private readonly List<Membership> large;
    private readonly LazyLanguages languages;
    private readonly LengthIntervals intervals;
    private readonly List<CommonWord> words;
    private string? obstacle;

    /// <param name="problem">A conjunction of atoms.</param>
    /// <param name="groups">The large constraints, by their word.</param>
    /// <param name="rest">The stages that build all automata.</param>
    public LargeLanguages(Problem problem, List<List<Membership>> groups, Pipeline rest)
    {
        (this.problem, this.rest, large) = (problem, rest, [.. groups.SelectMany(group => group)]);
        (languages, intervals) = (new(Budget), new(problem, Budget));
        var shapes = new Shapes(Budget);
        words = groups.ConvertAll(group => new CommonWord(group[0].Term, problem, shapes, languages));
    }

    private Budget Budget => rest.Budget;

    private Derivatives Derivatives => languages.Derivatives;

    public Outcome Solve()
    {
        // The search for words goes on where it was, since its steps are remembered. So it has more turns.
        List<Func<Outcome?>> attempts = [WithFoundWords, TakenApart, WithFoundWords, ByLengths, () => rest.Solve(problem)];
        Outcome? unproved = null;
        long mostWork = long.MaxValue / 2;
        for (long work = Tuning.FirstWorkForLargeLanguages; attempts.Count > 0 && work <= mostWork; work *= Tuning.WorkGrowthPerRound)
        {
            foreach (var attempt in attempts.ToList().Where(attempts.Contains))
            {
                bool isLast = attempts.Count == 1;
                if (WithinOrProved(isLast ? mostWork : work, attempt, unproved) is not { } outcome)
                {
                    attempts.RemoveAll(_ => isLast);
                    continue;
                }

                if (outcome.Status == Status.Sat || (outcome.Status == Status.Unsat && (!rest.WantsProof || outcome.Proof is not null)))
                {
                    return outcome;
                }

                if (outcome.Status == Status.Unsat && unproved is null)
                {
                    (unproved, mostWork) = (outcome, (Tuning.ProofWorkPerVerdictWork * work) + Tuning.WorkForProvablePart);
                    attempts.RemoveAll(each => each == TakenApart || each == ByLengths);
                }

                obstacle = outcome.Reason ?? obstacle;
                attempts.RemoveAll(attempt.Equals);
            }
        }

        return unproved is null ? Outcome.Unknown(obstacle)
            : unproved with { Reason = obstacle ?? "a regular expression needs too large an automaton" };
    }

    /// <returns>Null if the work was not enough. A limit of the run does not undo a verdict that only lacks its proof.</returns>
    private Outcome? WithinOrProved(long work, Func<Outcome?> attempt, Outcome? unproved)
    {
        try
        {
            return Budget.Within(work, () => attempt() ?? Outcome.Unknown(null));
        }
        catch (LimitReachedException limit) when (limit is CaseTooLargeException || unproved is not null)
        {
            return Outcome.Unknown(limit.Message);
        }
    }

    /// <summary>Refutes a word by itself, or else tries the first value that is found for each.</summary>
    private Outcome? WithFoundWords()
    {
        var values = new List<Constraint>();
        foreach (var word in words)
        {
            // The limits could make the search long, and the core large.
            if (Derivatives.FindWord(word.Words([])) is not { } letters)
            {
                return Refuted(word.Sources, word.Disproof([]));
            }

            var limits = word.Limits(intervals);
            if ((limits is [] ? letters : Derivatives.FindWord(word.Words(limits))) is not { } fitting)
            {
                var aboutLengths = problem.Constraints.Where(each => each is Equation or LinearConstraint);
                return Refuted(word.Sources.Union(aboutLengths), word.Disproof(limits));
            }

            values.Add(new Equation(word.Term, Term.Constant(fitting)));
        }

        return WithValues(values);
    }

    private bool Holds(Membership membership, Model model) =>
        languages.Has(languages.Of(membership.Language), model.Spell(membership.Term));

    private Outcome Refuted(IEnumerable<Constraint> core, NoCommonWord disproof) =>
        Outcome.Unsat(core) with { Proof = rest.WantsProof ? disproof : null };

    /// <returns>Null if other values might do.</returns>
    private Outcome? WithValues(IEnumerable<Constraint> values) => new Reformulation(problem, large).Solve(values, rest) switch
    {
        { Status: Status.Sat } found => found,
        { Status: Status.Unsat, Core: not null } refuted => CoreProof.AddTo(refuted, problem, rest),
        _ => null,
    };

    private Outcome? TakenApart()
    {
        var reformulation = new Reformulation(problem, large);
        var decomposition = new Decomposition(reformulation, rest.IsSmall, Budget);
        var parts = large.ConvertAll(each => decomposition.Of(each.Term, each.Language));
        return decomposition.HasChanged ? reformulation.Solve(parts, rest) : null;
    }

    /// <summary>Solves with only the lengths of the large languages, and looks for words of the lengths that it gets.</summary>
    private Outcome? ByLengths()
    {
        var reformulation = new Reformulation(problem, large);
        var measured = words.FindAll(word => !word.Term.HasUnknownExponents);
        var demands = measured.ConvertAll(word => PossibleLengths(word, reformulation));
        bool isImplied = true;
        for (int i = 0; i < Tuning.LengthsTriedForLargeLanguages; i++)
        {
            var outcome = reformulation.Solve(demands, rest);
            if (outcome.Model is not { } model)
            {
                return !isImplied ? null : outcome.Core is null ? outcome : CoreProof.AddTo(outcome, problem, rest);
            }

            if (large.TrueForAll(each => Holds(each, model)))
            {
                return outcome;
            }

            var found = words.ConvertAll(word => (word.Term, model.Spell(word.Term).Length, Letters: OfLength(word, model)));
            var lacking = found.FindAll(each => each.Letters is null);
            var values = found.Select(each => new Equation(each.Term, Term.Constant(each.Letters)));
            if (lacking is [] && WithValues(values) is { } met)
            {
                return met;
            }

            // Where other words of these lengths might do, this only steers the search.
            isImplied &= lacking is not [];
            var others = (lacking is [] ? found : lacking)
                .Select(each => each.Term.Length < LinearSum.Of(each.Length) | each.Term.Length > LinearSum.Of(each.Length));
            demands.Add(lacking is [] ? Constraint.Any(others) : Constraint.All(others));
        }

        return null;
    }

    private int[]? OfLength(CommonWord word, Model model)
    {
        var length = model.Spell(word.Term).Length;
        return Derivatives.FindWord(
            Derivatives.Intersect(word.Words(word.Limits(intervals)), Derivatives.Loop(Derivatives.AnyLetter, length, length)));
    }

    /// <summary>Exactly the lengths of its words if those are soon found, and otherwise bounds.</summary>
    private Constraint PossibleLengths(CommonWord word, Reformulation fresh)
    {
        var (language, length) = (word.Words([]), LinearSum.LengthOf(word.Term));
        long work = Math.Min(Budget.MaxWork - Budget.Work, long.MaxValue / 2) / (2 * words.Count);
        if (Budget.Within(work, () => Derivatives.LengthsOf(language)) is not { Length: <= Tuning.MaxRunsOfLengths } runs)
        {
            return length >= language.Shortest & (language.Longest < Residual.Far ? length <= language.Longest : Constraint.True);
        }

        var turns = LinearSum.Variable(fresh.FreshName());
        return turns >= 0 & Constraint.Any(runs.Select(run => InFirstTurn(length - ((BigInteger)run.Period * turns), run)));

        static Constraint InFirstTurn(LinearSum length, Progression run) => length >= run.First & length <= run.First + run.Width;
    }
}
