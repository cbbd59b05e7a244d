using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Chooses few forms that have all the values of some given ones.</summary>
internal sealed class Merging(Budget budget)
{
    private readonly FormArithmetic arithmetic = new(budget);
    private readonly Dictionary<(Form General, Form Special), bool> covers = [];
    private readonly Dictionary<Form, List<List<Form>>> splits = [];

    /// <param name="cases">The forms whose values must be kept.</param>
    /// <param name="widen">Gives a form that may stand for a case.</param>
    /// <param name="offered">A further form that may be used.</param>
    public List<Form> Merged(List<Form> cases, Func<Form, Form> widen, Form? offered = null)
    {
        // Each form that is chosen, with the case that it was made from.
        var chosen = new Dictionary<Form, Form?>();
        if (offered is not null)
        {
            chosen[offered] = null;
        }

        foreach (var each in cases.OrderByDescending(Freedom).Where(each => !IsCovered(each, chosen.Keys)))
        {
            var wider = widen(each);
            (chosen[wider], covers[(wider, each)]) = (each, true);
        }

        var kept = chosen.Keys.ToList();
        foreach (var form in chosen.Keys.OrderBy(Freedom))
        {
            kept.Remove(form);
            var uncovered = cases.FindAll(each => !IsCovered(each, kept));
            if (uncovered.Count > 0)
            {
                kept.Add(chosen[form] is null ? Simplest(form, widen(uncovered.MaxBy(Freedom)!), uncovered, kept) : form);
            }
        }

        return [.. kept.OrderBy(form => chosen.GetValueOrDefault(form) is { } origin ? cases.IndexOf(origin) : -1)];
    }

    /// <summary>A test of whether the cases together have all the values of a form. It builds on the forms that have passed.</summary>
    public Predicate<Form> UnionOf(List<Form> cases)
    {
        List<Form> known = [.. cases];
        return form =>
        {
            form = form.Renumbered();
            if (!IsCovered(form, known))
            {
                return false;
            }

            known.Insert(0, form);
            return true;
        };
    }

    private static int Freedom(Form form) => (2 * form.Words.Count()) + form.Parameters.Count();

    private Form Simplest(Form offered, Form other, List<Form> cases, List<Form> kept) =>
        other.Size < offered.Size && cases.TrueForAll(each => IsCovered(each, [other, .. kept])) ? other : offered;

    /// <summary>Whether one of the forms covers the case, or one covers each half of it.</summary>
    private bool IsCovered(Form special, IReadOnlyCollection<Form> forms)
    {
        return forms.Count > 0 && (IsCoveredByOne(special) || SplitsOf(special).Exists(halves => halves.TrueForAll(IsCoveredByOne)));

        bool IsCoveredByOne(Form part) => forms.Any(general => Covers(general, part));
    }

    private bool Covers(Form general, Form special)
    {
        budget.Spend(10);
        if (!covers.TryGetValue((general, special), out bool isCovered))
        {
            covers[(general, special)] = isCovered = FormMatcher.Covers(general, special, budget);
        }

        return isCovered;
    }

    /// <summary>For each unknown that may be zero or empty: the form where it is, and where it is not.</summary>
    private List<List<Form>> SplitsOf(Form form)
    {
        if (!splits.TryGetValue(form, out var found))
        {
            splits[form] = found = [.. form.Optional.Select(unknown => arithmetic.Halves(form, unknown))];
        }

        return found;
    }
}
