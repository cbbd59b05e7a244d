using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Makes forms more general, so that they cover others. A step only adds values, and is taken only if all of them are solutions.
/// </summary>
/// <param name="hasOnlySolutions">Tells that of a form. False proves nothing.</param>
/// <param name="budget">The limits.</param>
internal sealed class Widening(Predicate<Form> hasOnlySolutions, Budget budget)
{
    private readonly FormArithmetic arithmetic = new(budget);

    public Form Widened(Form form)
    {
        form = Taking(form, form with { Constraints = [] });
        form = WithLowerParameters(WithFreeExponents(WithEmptyWords(form)));
        return Reduced(WithEmptyWords(Reduced(form)));
    }

    /// <summary>The form without the unknowns that add no value: w^(n + k) is w^n, and that by itself is any word.</summary>
    public Form Reduced(Form form)
    {
        while (Specialisations(form).FirstOrDefault(each => FormMatcher.Covers(each, form, budget)) is { } smaller)
        {
            form = smaller;
        }

        return form.Renumbered();
    }

    private IEnumerable<Form> Specialisations(Form form)
    {
        var withoutWord = form.Words.Except(form.NonEmpty).Reverse().Select(word => form.WithWord(word, []));
        var withoutParameter = form.Parameters.Reverse()
            .SelectMany(_ => Enumerable.Range(0, 2), (parameter, value) => form.WithParameter(parameter, Polynomial.Of(value)));
        return withoutWord.Concat(withoutParameter).Select(arithmetic.Simplified).OfType<Form>();
    }

    private Form Taking(Form form, Form wider) => hasOnlySolutions(wider) ? wider.Renumbered() : form;

    private Form WithEmptyWords(Form form)
    {
        foreach (int word in form.Words.Intersect(form.NonEmpty).Reverse().ToList())
        {
            var wider = form with { NonEmpty = form.NonEmpty.Remove(word) };
            form = hasOnlySolutions(wider) ? wider : form;
        }

        return form;
    }

    /// <summary>Counts parameters from zero that start higher: w^(n + 1) becomes w^n.</summary>
    private Form WithLowerParameters(Form form)
    {
        foreach (int parameter in form.Constraints.Length == 0 ? form.Parameters.ToList() : [])
        {
            var lower = Polynomial.Unknown(parameter) - 1;
            while (form.Blocks().All(block => block.Exponent.Substitute(parameter, lower).IsNatural)
                && form.WithParameter(parameter, lower) is var wider && wider.Parameters.Contains(parameter) && hasOnlySolutions(wider))
            {
                form = wider;
            }
        }

        return form;
    }

    /// <summary>Gives the powers a parameter each, or else one for each exponent that they have. Then it tries them singly.</summary>
    private Form WithFreeExponents(Form form)
    {
        form = Freed(form, (place, _) => place);
        form = Freed(form, (_, exponent) => exponent);
        int count = form.Values.Sum(value => value.Count(Symbol.IsBlock));
        foreach (int chosen in Enumerable.Range(0, count))
        {
            form = Freed(form, (place, _) => place == chosen ? place : null);
        }

        return form;
    }

    /// <param name="form">The form.</param>
    /// <param name="groupOf">For the number and the exponent of a power. Each group gets one fresh parameter; null is no group.</param>
    private Form Freed(Form form, Func<int, Polynomial, object?> groupOf)
    {
        var table = form.Table;
        foreach (int least in new[] { 0, 1 })
        {
            var fresh = new Dictionary<object, Polynomial>();
            int place = 0, first = form.NextParameter;
            var wider = form with { Values = Array.ConvertAll(form.Values, value => Array.ConvertAll(value, Free)), Constraints = [] };
            bool keepsValues = least == 0 || form.Blocks().All(block => block.HasCopy);
            if (keepsValues && hasOnlySolutions(wider))
            {
                return wider.Renumbered();
            }

            int Free(int symbol)
            {
                if (!Symbol.IsBlock(symbol) || groupOf(place++, table[symbol].Exponent) is not { } group)
                {
                    return symbol;
                }

                fresh.TryAdd(group, Polynomial.Unknown(first + fresh.Count) + least);
                return table.Power(table[symbol].Base, fresh[group]);
            }
        }

        return form;
    }
}
