using System.Globalization;
using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// Verifies a refutation of Boolean structure: lemmas, and clauses that follow by unit propagation, down to the empty clause.
/// docs/formula-proofs.md gives the steps and why they are sound.
/// </summary>
internal sealed class FormulaChecker
{
    /// <summary>The first word of such a refutation.</summary>
    public const string Opening = "formula";

    private readonly ProofLines lines;
    private readonly Budget budget;
    private readonly Gates gates;
    private readonly Dictionary<int, int[]> clauses;
    private int latest;

    private FormulaChecker(Gates gates, ProofLines lines, Budget budget)
    {
        (this.gates, this.lines, this.budget, latest) = (gates, lines, budget, gates.Clauses.Count);
        clauses = gates.Clauses.Index().ToDictionary(each => each.Index + 1, each => each.Item);
    }

    /// <exception cref="RejectedException">The next lines do not refute the problem.</exception>
    public static void Verify(Problem problem, ProofLines lines, Budget budget)
    {
        var step = lines.Next();
        step.OneOf(Opening);
        Unless(lines.Version > 1, "version 1 has no such step");
        var gates = Translation.Of(problem, budget);
        Unless(
            step.Number() == gates.Variables && step.Number() == gates.Clauses.Count,
            $"the problem has {gates.Variables} truth variables and {gates.Clauses.Count} clauses");
        new FormulaChecker(gates, lines, budget).FollowSteps();
    }

    /// <summary>Reads numbers up to a 0.</summary>
    private static int[] List(Step step)
    {
        var numbers = new List<int>();
        for (string token; (token = step.Token()) != "0";)
        {
            bool isNumber = int.TryParse(token, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number);
            numbers.Add(isNumber && number != 0 ? number : throw new RejectedException($"{Quote(token)} is no literal and no clause"));
        }

        return [.. numbers];
    }

    private void FollowSteps()
    {
        for (bool isRefuted = false; !isRefuted;)
        {
            var step = lines.Next();
            string rule = step.OneOf("lemma", "evaluate", "derive", "delete");
            if (rule == "delete")
            {
                Array.ForEach(List(step), Delete);
                continue;
            }

            int number = step.Number();
            Unless(number > latest, $"a new clause needs a number above {latest}");
            int[] clause = List(step);
            Unless(clause.All(literal => -gates.Variables <= literal && literal <= gates.Variables), "there is no such truth variable");
            if (rule == "lemma")
            {
                VerifyLemma(clause);
            }
            else if (rule == "evaluate")
            {
                VerifyValue(clause);
            }
            else
            {
                VerifyDerivation(clause, List(step));
            }

            (clauses[number], latest, isRefuted) = (clause, number, clause is []);
        }
    }

    private int[] Clause(int number) => clauses.GetValueOrDefault(number) ?? throw new RejectedException($"there is no clause {number}");

    private void Delete(int number) => Unless(clauses.Remove(number), $"there is no clause {number}");

    private void VerifyLemma(int[] clause)
    {
        var opposite = new Problem(clause.Select(literal =>
            gates.MeaningOf(-literal) is { IsBasic: true } atom ? atom : throw new RejectedException($"{literal} stands for no atom")));
        budget.Spend(opposite.WrittenSize);
        ConjunctionChecker.Verify(opposite, lines, budget);
    }

    private void VerifyValue(int[] clause)
    {
        if (clause is not [int literal] || gates.MeaningOf(literal) is not { HasVariables: false } claim)
        {
            throw new RejectedException("expected one literal, for a comparison without variables");
        }

        try
        {
            Unless(new Evaluator(Model.Empty, budget).IsTrue(claim), "the literal is false");
        }
        catch (CaseTooLargeException limit)
        {
            throw new RejectedException($"the step is too large to check: {limit.Message}");
        }
    }

    /// <summary>With the clause false, each hint but the last makes one more literal true, and the last is false.</summary>
    private void VerifyDerivation(int[] clause, int[] hints)
    {
        Unless(hints.Length > 0, "there are no hints");
        var falsified = clause.ToHashSet();
        foreach (var (index, hint) in hints.Index())
        {
            budget.Spend(10 + Clause(hint).Length);
            int[] open = [.. Clause(hint).Where(literal => !falsified.Contains(literal)).Distinct()];
            if (index == hints.Length - 1)
            {
                Unless(open is [], $"clause {hint} is the last hint, and is not false");
            }
            else if (open is not [int unit] || !falsified.Add(-unit))
            {
                throw new RejectedException($"clause {hint} does not make exactly one more literal true");
            }
        }
    }
}
