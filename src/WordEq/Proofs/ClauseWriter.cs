using System.Globalization;
using WordEq.Limits;
using WordEq.Smt;
using WordEq.Solving;

namespace WordEq.Proofs;

/// <summary>
/// Writes the lines that refute a formula, without the first and the last line of a proof. Each lemma is solved again for its proof,
/// so only one search is kept at a time.
/// </summary>
internal sealed class ClauseWriter(ClauseRefutation refutation, Pipeline pipeline, TextWriter output)
{
    /// <summary>The lowest version of the format that has these lines.</summary>
    public const int Version = 2;

    private readonly PlainCircuit circuit = refutation.Circuit;

    // The steps that were not needed leave no gaps.
    private readonly Dictionary<int, int> numbers =
        refutation.Steps.Index().ToDictionary(each => each.Item.Number, each => refutation.Circuit.Clauses.Count + each.Index + 1);

    /// <exception cref="LimitReachedException">A limit was reached, or a lemma has no proof.</exception>
    public void Write()
    {
        output.Write($"formula {circuit.VariableCount} {circuit.Clauses.Count}\n");
        var spentAfter = LastUses().ToLookup(each => each.Value, each => each.Key);
        foreach (var (number, literals, hints) in refutation.Steps)
        {
            pipeline.Budget.Spend(20 + literals.Length + (hints?.Length ?? 0));
            if (hints is null)
            {
                WriteLemma(number, literals);
                continue;
            }

            output.Write($"derive {NumberOf(number)} {List(literals.Select(NumberOf))} {List(hints.Select(NumberOf))}\n");
            if (literals is not [] && spentAfter.Contains(number))
            {
                output.Write($"delete {List(spentAfter[number].Select(NumberOf))}\n");
            }
        }
    }

    private static string List(IEnumerable<int> items) =>
        string.Join(' ', items.Append(0).Select(item => item.ToString(CultureInfo.InvariantCulture)));

    private static int NumberOf(Literal literal) => literal == Literal.Of(literal.Variable) ? literal.Variable + 1 : -literal.Variable - 1;

    private int NumberOf(int clause) => numbers.GetValueOrDefault(clause, clause + 1);

    /// <summary>For each lemma and derived clause, the last step that has it as a hint.</summary>
    private Dictionary<int, int> LastUses()
    {
        var lastUses = new Dictionary<int, int>();
        foreach (var step in refutation.Steps)
        {
            foreach (int hint in step.Hints?.Where(numbers.ContainsKey) ?? [])
            {
                lastUses[hint] = step.Number;
            }
        }

        return lastUses;
    }

    private void WriteLemma(int number, Literal[] lemma)
    {
        bool isOfAtoms = circuit.Meanings[!lemma[0]].IsBasic;
        output.Write($"{(isOfAtoms ? "lemma" : "evaluate")} {NumberOf(number)} {List(lemma.Select(NumberOf))}\n");
        if (isOfAtoms)
        {
            WriteProofOf(lemma);
        }
    }

    private void WriteProofOf(Literal[] lemma)
    {
        var opposite = new Problem(lemma.Select(literal => circuit.Meanings[!literal]));
        var prover = pipeline with { WantsProof = true, ComesFromConditions = opposite.HasConditions };
        var outcome = pipeline.Budget.Within(refutation.WorkPerLemma, () => prover.Solve(opposite));
        var disproof = outcome?.Proof ?? throw new LimitReachedException(outcome switch
        {
            null => "the proof of a lemma takes far more work than the verdict did",
            { Status: Status.Sat } => "internal error: a lemma is false",
            _ => outcome.Reason ?? "a lemma was refuted by a rule that leaves none",
        });
        ConjunctionWriter.Write(opposite, disproof, pipeline.Workspace, output);
    }
}
