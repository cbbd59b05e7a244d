using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>Keeps regular constraints that have no small automaton away from the search, as far as it can.</summary>
internal sealed class LargeLanguageStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        rest.Workspace.Allows(Rule.Derivatives) && problem.Constraints.Any(constraint => constraint is Membership);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var shapes = new Shapes(rest.Budget);
        bool needsNoAutomata = !rest.WantsProof && problem.Constraints.All(IsAboutOneWord);
        var sizing = needsNoAutomata ? rest with { WorkForSmallAutomaton = rest.WorkForSmallAutomaton / Tuning.OneInWithoutSearch } : rest;
        var groups = problem.Constraints.OfType<Membership>().GroupBy(each => shapes.Of(each.Term))
            .Select(group => LargeAmong([.. group], sizing)).Where(group => group is not []).ToList();
        if (groups is [])
        {
            return rest.Solve(problem);
        }

        rest.Workspace.Count(Rule.Derivatives);
        return groups.Exists(group => !group[0].Term.HasVariables)
            ? Evaluate([.. groups.SelectMany(group => group).Where(each => !each.Term.HasVariables)], problem, rest)
            : new LargeLanguages(problem, groups, rest).Solve();
    }

    /// <summary>Derivatives alone decide a conjunction of such constraints.</summary>
    private static bool IsAboutOneWord(Constraint constraint) =>
        constraint is Membership { Term: VariableTerm or { HasVariables: false, HasUnknownExponents: false } };

    /// <summary>Those of one word's constraints that are large; or all of them, if the others are large together.</summary>
    private static List<Membership> LargeAmong(List<Membership> group, Pipeline rest)
    {
        var bySize = group.ToLookup(each => rest.IsSmall(each.Language));
        if (bySize[true].Count() < 2)
        {
            return [.. bySize[false]];
        }

        var automata = bySize[true].Select(each => each.Language.Bounded(rest.Budget).Automaton).ToList();
        bool areSmall = automata.Aggregate(1.0, (states, each) => states * each.StateCount) <= Tuning.StatesOfSmallAutomaton
            || rest.Budget.Within(rest.WorkForSmallAutomaton, Product) is { StateCount: <= Tuning.StatesOfSmallAutomaton };
        return areSmall ? [.. bySize[false]] : group;

        Automaton Product() => automata.Aggregate((all, next) => all.Intersect(next, rest.Budget));
    }

    private Outcome Evaluate(List<Membership> ground, Problem problem, Pipeline rest)
    {
        if (ground.Find(each => !ConstantFolding.IsMember(Model.Empty.Spell(each.Term), each.Language, rest.Budget)) is { } broken)
        {
            return Outcome.Unsat([broken]) with { Proof = rest.WantsProof ? new NoCommonWord([broken], [], []) : null };
        }

        return Solve(problem.WithConstraints(problem.Constraints.Except(ground)), rest);
    }
}
