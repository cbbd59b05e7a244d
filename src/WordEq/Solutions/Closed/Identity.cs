using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Puts the values of a form into a problem's equations.</summary>
internal sealed class Identity(Problem problem, Budget budget)
{
    /// <summary>Whether the values solve the equations whatever the words and the parameters are. False proves nothing.</summary>
    public bool Holds(Form form)
    {
        if (problem.NonEmpty && !Array.TrueForAll(form.Values, form.IsNonEmpty))
        {
            return false;
        }

        var blank = form.Blank();
        return Sides(form).All(sides =>
            Unfold.WithoutCommonEnds(blank, form.Table.Tidied(sides.Left), form.Table.Tidied(sides.Right)) is ([], []));
    }

    /// <summary>What the sides of each equation become.</summary>
    public List<(int[] Left, int[] Right)> Sides(Form form)
    {
        var values = problem.WordVariables.Zip(form.Values).ToDictionary();
        var words = new Dictionary<Term, int[]>();
        foreach (var term in problem.Terms())
        {
            budget.Spend(term is ConcatTerm joined ? Tuning.WorkPerFormSymbol * joined.Parts.Sum(part => (long)words[part].Length) : 1);
            words[term] = term switch
            {
                VariableTerm variable => values[variable.Name],
                ConstantTerm constant => [.. constant.Letters.Select(form.Table.CharacterOf)],
                PowerTerm power => words[power.Base] is [_, ..] word ? [form.Table.Power(word, Polynomial.Of(power.Exponent))] : [],
                _ => [.. ((ConcatTerm)term).Parts.SelectMany(part => words[part])],
            };
        }

        return [.. problem.Constraints.OfType<Equation>().Select(equation => (words[equation.Left], words[equation.Right]))];
    }
}
