using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Solves a large system a few constraints at a time, since every step of a search costs as much as its whole state.
/// Parts that share no variable are solved apart. Within a part, a small core is solved, and its values are extended to
/// the other constraints, group by group. A group that does not fit joins the core, which at least doubles. So if the core
/// has no solution then the problem has none, and at worst the core becomes the whole part.
/// </summary>
internal sealed class Division(Problem problem, Pipeline rest)
{
    private readonly Pipeline withoutProof = rest with { WantsProof = false };
    private readonly Dictionary<string, Word> words = [];
    private readonly Dictionary<string, BigInteger> integers = [];

    public Outcome Solve()
    {
        // The smallest parts go first: a quick refutation spares the rest.
        Outcome? undecided = null;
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
        var ofUnused = undecided
            ?? withoutProof.Solve(new Problem([], unused, []).WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty));
        if (ofUnused.Model is null)
        {
            return ofUnused;
        }

        Keep(ofUnused.Model);
        return Outcome.Sat(new(
            problem.WordVariables.Select(name => KeyValuePair.Create(name, words[name])),
            problem.IntegerVariables.Select(name => KeyValuePair.Create(name, integers.GetValueOrDefault(name)))));
    }

    /// <summary>The atom with values put for some variables. The numbers are lengths and integers.</summary>
    private static Constraint WithValues(Constraint atom, Dictionary<string, Term> values, Dictionary<string, BigInteger> numbers)
    {
        if (atom is LinearConstraint linear)
        {
            return new LinearConstraint(linear.Left.With(numbers), linear.Relation, linear.Right.With(numbers));
        }

        var changed = new Dictionary<Term, Term>();
        foreach (var part in Term.PartsOf(atom.Words))
        {
            changed[part] = part switch
            {
                VariableTerm variable => values.GetValueOrDefault(variable.Name, variable),
                ConcatTerm concat => Term.Concat(concat.Parts.Select(each => changed[each])),
                PowerTerm power => changed[power.Base].Power(power.Exponent),
                _ => part,
            };
        }

        return atom.WithWords(Array.ConvertAll(atom.Words, word => changed[word]));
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
                UnknownPowerTerm power => Join([someVariable[power.Base], .. power.Exponent.Variables]),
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

    private Outcome SolvePart(List<Constraint> part)
    {
        // A core would not know which of its integers are exponents elsewhere, and so natural.
        bool staysWhole = part.Count <= Tuning.SmallSystem || part.Exists(constraint => constraint.HasUnknownExponents);
        for (var core = part.Take(staysWhole ? part.Count : Tuning.GroupSize).ToList(); ;)
        {
            var result = core.Count == part.Count ? SolveInFull(problem.WithOnly(core)) : Attempt(core);
            List<Constraint> others = [.. part.Except(core)];
            if (result.Status == Status.Unsat || others.Count == 0)
            {
                Keep(result.Model);
                return result.WithCore(core);
            }

            var misfit = result.Model is null ? [] : FirstMisfit(result.Model, others);
            if (misfit is null)
            {
                return result;
            }

            core = [.. core.Union(misfit).Union(others.Take(core.Count))];
        }
    }

    /// <summary>Even a small problem with conditions comes here. If nothing was divided off, its proof needs no second search.</summary>
    private Outcome SolveInFull(Problem part)
    {
        bool isAll = part.HasConditions && part.Constraints.SequenceEqual(problem.Constraints)
            && part.WordVariables.SequenceEqual(problem.WordVariables) && part.IntegerVariables.SequenceEqual(problem.IntegerVariables);
        return (isAll ? rest : withoutProof).Solve(part);
    }

    /// <summary>Extends the values to the constraints, and keeps them if that works for all.</summary>
    private Constraint[]? FirstMisfit(Model start, List<Constraint> constraints)
    {
        var found = new List<Model> { start };
        var terms = start.Words.ToDictionary(each => each.Key, each => Term.Of(each.Value));
        var numbers = start.Words.Select(each => KeyValuePair.Create(each.Key, each.Value.Length)).Concat(start.Integers).ToDictionary();
        foreach (var group in constraints.Chunk(Tuning.GroupSize))
        {
            if (Attempt([.. group.Select(constraint => WithValues(constraint, terms, numbers))]).Model is not { } model)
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

    private Outcome Attempt(List<Constraint> constraints) =>
        rest.Budget.Within(Tuning.WorkPerConstraint * constraints.Count, () => withoutProof.Solve(problem.WithOnly(constraints)))
            ?? Outcome.Unknown("work limit");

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
