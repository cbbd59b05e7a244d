using System.Text;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Writes Woorpje's .eq format. Variables are renamed where their names are not single characters. The format always
/// has an alphabet; a problem without one gets its own letters, which changes no verdict.
/// </summary>
internal static class EqWriter
{
    public static string Write(Problem problem)
    {
        if (problem.HasFormulas)
        {
            problem = problem.WithConstraints(problem.Constraints.SelectMany(new Conjuncts().Of));
        }

        int[] written = problem.WrittenLetters();
        var terminals = problem.Alphabet ?? [.. written.DefaultIfEmpty('a')];
        if ((UnfitConstraint(problem) ?? UnfitVariables(problem) ?? UnfitLetters(written, terminals)) is { } obstacle)
        {
            throw new InputException($"the .eq format cannot hold {obstacle}", isUnsupported: true);
        }

        TermWriter.CheckLength(problem);
        var names = ChooseNames(problem, terminals);
        var text = new StringBuilder($"Variables {{{string.Concat(problem.WordVariables.Select(name => names[name]))}}}\n");
        text.Append("Terminals {").AppendJoin("", terminals.Select(char.ConvertFromUtf32)).Append("}\n");
        var positive = problem.WordVariables.Select(name => new LinearConstraint(LinearSum.LengthOf(name), Relation.AtLeast, 1));
        foreach (var constraint in problem.Constraints.Concat(problem.NonEmpty ? positive : []))
        {
            if (constraint is Equation equation)
            {
                TermWriter.Write(equation.Left, text.Append("Equation: "), Pieces);
                TermWriter.Write(equation.Right, text.Append(" = "), Pieces);
                text.Append('\n');
            }
            else if (constraint is LinearConstraint linear)
            {
                text.Append("LinConstraint: [" + linear.Relation.Spelling() + " " + Sum(linear.Left) + "," + Sum(linear.Right) + "]\n");
            }
        }

        text.Append("SatGlucose(100)\n");
        foreach (string name in problem.WordVariables.Where(name => names[name] != name))
        {
            text.Append(names[name]).Append(" stands for ").Append(name).Append('\n');
        }

        return text.ToString();

        IEnumerable<object> Pieces(Term term) => term switch
        {
            ConstantTerm constant => [string.Concat(constant.Letters.Select(char.ConvertFromUtf32))],
            VariableTerm variable => [names[variable.Name]],
            PowerTerm power => Enumerable.Repeat(power.Base, (int)power.Exponent),
            _ => ((ConcatTerm)term).Parts,
        };

        string Sum(LinearSum sum) => string.Concat(TermWriter.Summands(sum, name => $"|{names[name]}|", name => name)
            .Select(summand => $"{(summand.Coefficient < 0 ? "" : "+")}{summand.Coefficient.InDecimal()}{summand.Text}"));
    }

    private static string? UnfitConstraint(Problem problem) =>
        problem.Constraints.FirstOrDefault(constraint => constraint is not (Equation or LinearConstraint)) switch
        {
            null => null,
            Membership => "regular constraints",
            Disequality => "disequalities",
            var formula => Obstacles.Name(FormulaNode.BottomUp([formula]).FirstOrDefault(node => !node.IsBasic) ?? formula),
        };

    private static string? UnfitVariables(Problem problem)
    {
        if (!problem.IntegerVariables.IsEmpty)
        {
            return "integer variables";
        }

        return problem.BooleanVariables.IsEmpty ? null : "Boolean variables";
    }

    private static string? UnfitLetters(int[] written, IReadOnlyList<int> terminals)
    {
        if (written.Except(terminals).Any())
        {
            return "letters outside the alphabet";
        }

        bool allFit = terminals.All(letter => Rune.IsValid(letter) && letter is not ('=' or '}') && IsVisible(new(letter)));
        return allFit ? null : "spaces, '=', '}' or unprintable letters";
    }

    private static bool IsVisible(Rune rune) =>
        Rune.IsLetterOrDigit(rune) || Rune.IsPunctuation(rune) || Rune.IsSymbol(rune);

    private static Dictionary<string, string> ChooseNames(Problem problem, IReadOnlyList<int> terminals)
    {
        var names = problem.WordVariables.Where(name => name is [char only] && char.IsLetter(only) && !terminals.Contains(only))
            .ToDictionary(name => name);
        var taken = terminals.Concat(names.Keys.Select(name => (int)name[0])).ToHashSet();
        int next = 'A';
        foreach (string name in problem.WordVariables.Where(name => !names.ContainsKey(name)))
        {
            while (!Rune.IsValid(next) || !Rune.IsLetter(new(next)) || !taken.Add(next))
            {
                next = next < Term.MaxLetter ? next + 1
                    : throw new InputException("too many variables for the .eq format", isUnsupported: true);
            }

            names[name] = char.ConvertFromUtf32(next);
        }

        return names;
    }
}
