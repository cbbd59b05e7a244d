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
        if (problem.HasUnknownExponents || (problem.NonEmpty && !Array.TrueForAll(form.Values, form.IsNonEmpty)))
        {
            return false;
        }

        var blank = form.Blank();
        return Sides(form).All(sides =>
            Unfold.WithoutCommonEnds(blank, form.Table.Tidied(sides.Left), form.Table.Tidied(sides.Right)) is ([], []));
    }

    /// <summary>
    /// The solutions in which all values are powers of one word: any word if the equations have no letter, or else their only
    /// letter. For those it is enough that the lengths agree.
    /// </summary>
    /// <returns>Null if there are plainly none, or the problem has several letters or unknown exponents.</returns>
    public Form? Periodic(SymbolTable table)
    {
        int[] letters = problem.WrittenLetters();
        bool fitsAlphabet = problem.Alphabet is not { } alphabet || (alphabet.Count > 0 && letters.All(alphabet.Contains));
        if (letters.Length > 1 || !fitsAlphabet || problem.HasUnknownExponents)
        {
            return null;
        }

        int word = Symbol.Variable(0), root = letters is [int letter] ? table.CharacterOf(letter) : word;
        var exponents = problem.WordVariables.Select((_, index) => Polynomial.Unknown(index) + (problem.NonEmpty ? 1 : 0));
        int[][] values = [.. exponents.Select(int[] (exponent) => [table.Power([root], exponent)])];
        var powers = new Form(table, values, problem.NonEmpty ? [word] : [], []);
        var balances = Sides(powers).Select(sides => table.Length(sides.Left) - table.Length(sides.Right));
        var constraints = balances.Select(balance => new PolynomialConstraint(balance.Substitute(word, Polynomial.Of(1)), Sign.Zero));
        return new FormArithmetic(budget).Simplified(powers.Assuming(constraints));
    }

    /// <summary>What the sides of each equation become.</summary>
    private List<(int[] Left, int[] Right)> Sides(Form form)
    {
        var words = form.Spell(problem, budget);
        return [.. problem.Constraints.OfType<Equation>().Select(equation => (words[equation.Left], words[equation.Right]))];
    }
}
