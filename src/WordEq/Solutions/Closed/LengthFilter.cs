using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Pruning;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>Applies a problem's constraints on lengths and counts to forms that solve its other constraints.</summary>
/// <param name="problem">Those constraints, with the counts named.</param>
/// <param name="alwaysSolves">Whether the values of a form solve the others, whatever its unknowns are. False proves nothing.</param>
/// <param name="budget">The limits.</param>
internal sealed class LengthFilter(Problem problem, Predicate<Form> alwaysSolves, Budget budget)
{
    private readonly PolynomialConstraint[] constraints =
        Lowering.LowerArithmetic(problem, LinearSum.LengthOf(Term.Concat([]))).Constraints;
    private readonly FormArithmetic arithmetic = new(budget);

    /// <summary>Whether each form so far has only values that meet the constraints. If not, these must be stated beside them.</summary>
    public bool IsExact { get; private set; } = true;

    /// <summary>Forms with those values of this one that meet the constraints, and perhaps others of its values.</summary>
    public List<Form> Narrowed(Form form)
    {
        int firstInteger = form.NextParameter;
        var lengths = constraints.Select(each => new PolynomialConstraint(each.Value.Substitute(ValueOf), each.Sign));
        var counts = new FormCounts(problem, form, firstInteger);
        if (arithmetic.Simplified(form.Assuming(lengths.Concat(counts.Facts))) is not { } exact || IsRefuted(exact))
        {
            return [];
        }

        if (counts.ReachFreeWords)
        {
            IsExact = false;
            return [form];
        }

        if (arithmetic.PlainParts(exact) is { } parts)
        {
            return parts;
        }

        IsExact = false;
        return [alwaysSolves(exact) ? exact with { Constraints = Array.FindAll(exact.Constraints, exact.IsPlain) } : form];

        Polynomial ValueOf(int unknown) => Symbol.IsParameter(unknown)
            ? Polynomial.Unknown(firstInteger + unknown)
            : form.Table.Length(form.Values[Symbol.Index(unknown)]);
    }

    /// <summary>Products and ≠ need splits, which the linear relaxation does not make.</summary>
    private bool IsRefuted(Form form)
    {
        var state = form.Blank() with
        {
            Constraints = [.. form.Facts, .. new FormLanguages(budget).LengthFacts(form, form.NextParameter)],
            NextParameter = form.NextParameter + form.Languages.Count,
        };
        return budget.Within(Tuning.WorkToRefuteForm, () => Tuple.Create(Refutes(new(state, new(budget)))))?.Item1 == true;
    }

    private static bool Refutes(Draft draft)
    {
        if (!Simplifier.Run(draft) || draft.State.IsSolved)
        {
            return draft.IsClosed;
        }

        var planner = new Planner(draft.State, new PowerSchedule(), draft.Workspace);
        while (planner.Solved is null && !planner.IsExhausted)
        {
            planner.Step();
        }

        return planner is { Solved: null, Gap: null };
    }
}
