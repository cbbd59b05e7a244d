using System.Numerics;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// Solves a large system a few constraints at a time, since every step of a search costs as much as its whole state.
/// Parts that share no variable are solved apart. Within a part, a small core is solved, and its values are extended to
/// the other constraints, group by group. A group that does not fit joins the core, which at least doubles. So if the core
/// has no solution then the problem has none, and at worst the core becomes the whole part.
/// </summary>
internal sealed class Division(Problem problem, Func<Problem, SolveResult> solve, Budget budget)
{
    /// <summary>Up to this many constraints, one search is quicker.</summary>
    public const int SmallSystem = 12;

    private const int GroupSize = 4;

    // A part of a system can be much harder than the whole; it is then given up for a larger one.
    private const long WorkPerConstraint = 300_000;

    private readonly Dictionary<string, Word> words = [];
    private readonly Dictionary<string, BigInteger> integers = [];

    public SolveResult Solve()
    {
        // The smallest parts go first: a quick refutation spares the rest.
        SolveResult? undecided = null;
        foreach (var part in Parts().OrderBy(part => part.Count))
        {
            var result = SolvePart(part);
            if (result.Status == Status.Unsat)
            {
                return result;
            }

            undecided ??= result.Status == Status.Unknown ? result : null;
        }

        var unused = problem.WordVariables.Where(name => !words.ContainsKey(name)).ToList();
        var rest = undecided ?? solve(new Problem([], unused, []).WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty));
        if (rest.Model is null)
        {
            return rest;
        }

        Keep(rest.Model);
        return Solver.Checked(
            problem,
            new(
                problem.WordVariables.Select(name => KeyValuePair.Create(name, words[name])),
                problem.IntegerVariables.Select(name => KeyValuePair.Create(name, integers.GetValueOrDefault(name)))),
            budget);
    }

    private IEnumerable<List<Constraint>> Parts()
    {
        var parents = new Dictionary<string, string>();
        var someVariable = new Dictionary<Term, string?>();
        foreach (var term in problem.Terms())
        {
            someVariable[term] = term switch
            {
                VariableTerm variable => variable.Name,
                PowerTerm power => someVariable[power.Base],
                ConcatTerm concat => Join(concat.Parts.Select(part => someVariable[part])),
                _ => null,
            };
        }

        var owners = problem.Constraints.Select(constraint => Join(constraint is LinearConstraint linear
            ? [.. linear.Left.Variables, .. linear.Right.Variables]
            : constraint.Words.Select(term => someVariable[term]))).ToList();
        return problem.Constraints.Zip(owners).GroupBy(each => each.Second is null ? null : Find(each.Second), each => each.First)
            .Select(part => part.ToList());

        string? Join(IEnumerable<string?> names)
        {
            string? first = null;
            foreach (string name in names.OfType<string>())
            {
                parents[Find(name)] = first ??= Find(name);
            }

            return first;
        }

        string Find(string name)
        {
            while (parents.GetValueOrDefault(name, name) is var parent && parent != name)
            {
                name = parents[name] = parents.GetValueOrDefault(parent, parent);
            }

            return name;
        }
    }

    private SolveResult SolvePart(List<Constraint> part)
    {
        for (var core = part.Take(part.Count <= SmallSystem ? part.Count : GroupSize).ToList(); ;)
        {
            var result = core.Count == part.Count ? solve(problem.WithOnly(core)) : Attempt(core);
            List<Constraint> others = [.. part.Except(core)];
            if (result.Status == Status.Unsat || others.Count == 0)
            {
                Keep(result.Model);
                return result with { Core = core };
            }

            var misfit = result.Model is null ? [] : FirstMisfit(result.Model, others);
            if (misfit is null)
            {
                return result;
            }

            core = [.. core.Union(misfit).Union(others.Take(core.Count))];
        }
    }

    /// <summary>Extends the values to the constraints, and keeps them if that works for all.</summary>
    private Constraint[]? FirstMisfit(Model start, List<Constraint> constraints)
    {
        var found = new List<Model> { start };
        var terms = start.Words.ToDictionary(each => each.Key, each => Term.Of(each.Value));
        var numbers = start.Words.Select(each => KeyValuePair.Create(each.Key, each.Value.Length)).Concat(start.Integers).ToDictionary();
        foreach (var group in constraints.Chunk(GroupSize))
        {
            if (Attempt([.. group.Select(constraint => constraint.With(terms, numbers))]).Model is not { } model)
            {
                return group;
            }

            found.Add(model);
            foreach (var (name, word) in model.Words)
            {
                (terms[name], numbers[name]) = (Term.Of(word), word.Length);
            }

            foreach (var (name, number) in model.Integers)
            {
                numbers[name] = number;
            }
        }

        found.ForEach(Keep);
        return null;
    }

    private SolveResult Attempt(List<Constraint> constraints) =>
        budget.Within(WorkPerConstraint * constraints.Count, () => solve(problem.WithOnly(constraints))) ?? new(Status.Unknown);

    private void Keep(Model? model)
    {
        foreach (var (name, word) in model?.Words.AsEnumerable() ?? [])
        {
            words[name] = word;
        }

        foreach (var (name, number) in model?.Integers.AsEnumerable() ?? [])
        {
            integers[name] = number;
        }
    }
}
