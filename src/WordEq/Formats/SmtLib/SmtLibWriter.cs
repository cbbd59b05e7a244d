using System.Text;
using WordEq.Problems;
using static WordEq.Formats.SmtLibTermWriter;

namespace WordEq.Formats;

/// <summary>Writes a problem as an SMT-LIB 2.6 script with one question.</summary>
internal sealed class SmtLibWriter(Problem problem)
{
    private readonly StringBuilder text = new();

    public static string Write(Problem problem) => new SmtLibWriter(problem).Write();

    private static bool NeedsWiderLogic(FormulaNode node) => node.Operator switch
    {
        Operator.Call or Operator.Exists => true,
        Operator.Multiply => node.Arguments.Count(factor => factor is not LinearSum { IsConstant: true }) > 1,
        Operator.Divide or Operator.Modulo =>
            node.Arguments.Skip(1).Any(divisor => divisor is not LinearSum { IsConstant: true, Constant.IsZero: false }),
        _ => false,
    };

    private string Write()
    {
        FormulaNode[] roots = [.. problem.Constraints, .. problem.Objectives.Select(objective => objective.Term)];
        Line($"(set-logic {(FormulaNode.BottomUp(roots).Any(NeedsWiderLogic) ? "ALL" : "QF_SLIA")})");
        List<(string Name, Sort Sort)> variables =
        [
            .. problem.WordVariables.Select(name => (name, Sort.Word)),
            .. problem.IntegerVariables.Select(name => (name, Sort.Number)),
            .. problem.BooleanVariables.Select(name => (name, Sort.Truth)),
            .. FormulaNode.VariablesOf(roots).Where(variable => variable.Sort == Sort.Language).Distinct(),
        ];
        variables.ForEach(variable => Declare(variable.Name, [], variable.Sort));
        foreach (var function in DeclaredFunction.AllIn(roots))
        {
            Declare(function.Name, function.Parameters, function.Sort);
        }

        var terms = new SmtLibTermWriter(roots, variables.Select(variable => variable.Name));
        terms.Definitions.ForEach(each => Line($"(define-fun {each.Name} () {Signature.NameOf(each.Sort)} {each.Body})"));
        foreach (var constraint in problem.Constraints)
        {
            Line($"(assert {terms.Write(constraint)})");
        }

        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            Line($"(assert (>= (str.len {Symbol(name)}) 1))");
        }

        if (problem.Alphabet is { } alphabet)
        {
            Restrict(alphabet);
        }

        foreach (var objective in problem.Objectives)
        {
            Line($"({(objective.IsMaximised ? "maximize" : "minimize")} {terms.Write(objective.Term)})");
        }

        return text.Append("(check-sat)\n").ToString();
    }

    private void Declare(string name, IEnumerable<Sort> parameters, Sort sort)
    {
        if (name.Contains('|') || name.Contains('\\') || Vocabulary.Function(name) is { Operator: not Operator.Divisible })
        {
            throw new InputException($"SMT-LIB cannot have a variable named {name}", isUnsupported: true);
        }

        Line($"(declare-fun {Symbol(name)} ({string.Join(' ', parameters.Select(Signature.NameOf))}) {Signature.NameOf(sort)})");
    }

    private void Restrict(IReadOnlyList<int> alphabet)
    {
        // An alphabet that has all the written letters, and one at least, changes no verdict on equations.
        if (alphabet.Count > 0 && problem.IsPlain && !problem.WrittenLetters().Except(alphabet).Any())
        {
            Line($"; Values were restricted to the letters {Quoting.Quote(alphabet)}, which does not affect satisfiability.");
            return;
        }

        string letters = string.Concat(alphabet.Select(letter => $" (str.to_re {Quoting.Quote([letter])})"));
        foreach (string name in problem.WordVariables.Select(Symbol))
        {
            Line(alphabet.Count == 0 ? $"(assert (= {name} \"\"))" : $"(assert (str.in_re {name} (re.* (re.union re.none{letters}))))");
        }
    }

    private void Line(string line) => text.Append(line).Append('\n');
}
