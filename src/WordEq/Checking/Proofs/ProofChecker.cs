using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// Verifies a refutation in one pass, with no search. It shares no code with the moves, the pruning or the integer solver.
/// docs/proofs.md gives each rule and why it is sound.
/// </summary>
internal sealed class ProofChecker(Problem problem, TextReader proof, Budget budget)
{
    private static readonly string[] SinceVersion2 = ["within", "periodic", "facing", "commute", "defect", "truncate", "rename"];

    private readonly Cycles cycles = new();
    private readonly Stack<(IEnumerator<Case> Cases, int Done, int Line)> splits = [];
    private int version;
    private int line;
    private string text = "";
    private Step? latest;

    /// <summary>Null if the proof shows that the problem has no solution; otherwise the step at fault, and why.</summary>
    public string? FindFault()
    {
        try
        {
            version = string.Join(' ', Next(new(new(1), [])).Rest()) switch
            {
                "wordeq proof 1" => 1,
                "wordeq proof 2" => 2,
                _ => throw new RejectedException("expected 'wordeq proof 1' or 'wordeq proof 2', or a model in JSON"),
            };
            var start = Open();
            for (var known = start; known is not null; known = NextCase())
            {
                Refute(known);
            }

            Next(start).OneOf("end");
            Unless(!latest!.HasMore && string.IsNullOrWhiteSpace(proof.ReadToEnd()), "there is more after the end");
            cycles.VerifyAll(budget, number => (line, text) = (number, "repeat"));
            return null;
        }
        catch (RejectedException rejected)
        {
            string rule = text.Trim().Split(' ')[0];
            bool looksLikeRule = rule.Length is > 0 and < 20 && rule.All(char.IsAsciiLetter);
            string place = looksLikeRule ? $"line {line} ({rule})" : $"line {line}";
            return $"{place}: {rejected.Message}";
        }
    }

    private Step Next(Case context)
    {
        Unless(latest?.HasMore != true, "the line has too many arguments");
        do
        {
            (line, text) = (line + 1, "");
            text = proof.ReadLine() ?? throw new RejectedException("the proof is cut off");
        }
        while (string.IsNullOrWhiteSpace(text));
        budget.Spend(100 + text.Length + context.Equations.Sum(equation => (equation[0].Length + equation[1].Length) / 8));
        return latest = new(text, context);
    }

    private Case Open()
    {
        for (var opening = new Opening(problem, version, budget); ;)
        {
            var step = Next(opening.Case);
            switch (step.OneOf("abbreviate", "equation", "skip", "start"))
            {
                case "abbreviate":
                    opening.Abbreviate(step.Word());
                    break;
                case "equation":
                    opening.Restate(step.Word(), step.Word());
                    break;
                case "skip":
                    opening.Skip();
                    break;
                default:
                    return opening.Start();
            }
        }
    }

    /// <summary>Follows the steps of a case until one closes it or splits it.</summary>
    private void Refute(Case known)
    {
        for (Case? next = known; next is not null;)
        {
            var step = Next(next);
            next = Apply(step.Token(), step, next);
        }
    }

    private Case? Apply(string rule, Step step, Case known)
    {
        Unless(version > 1 || !SinceVersion2.Contains(rule), "version 1 has no such step");
        switch (rule)
        {
            case "label":
                return cycles.Label(step, known);
            case "repeat":
                cycles.Repeat(step, known, line);
                return null;
            case "count":
                Certificates.Verify(known, Next);
                return null;
            case "empty":
                int variable = step.Variable();
                Certificates.Verify(known.AndNonEmpty(variable), Next);
                return known.Substitute(variable, []);
            case "zero":
                var value = step.Sum();
                Certificates.Verify(known.And(Fact.Natural(-1 - value)), Next);
                Certificates.Verify(known.And(Fact.Natural(value - 1)), Next);
                return known.And(Fact.Zero(value));
        }

        if (Splits.Apply(rule, step, known) is { } cases)
        {
            splits.Push((cases.GetEnumerator(), 0, line));
            return null;
        }

        return Contradictions.Apply(rule, step, known) ? null
            : Inferences.Apply(rule, step, known) ?? throw new RejectedException("expected a step; this case is not closed yet");
    }

    /// <summary>The next case that the checker has made, and that the proof must now take up.</summary>
    private Case? NextCase()
    {
        while (splits.TryPop(out var split))
        {
            if (split.Cases.MoveNext())
            {
                splits.Push(split with { Done = split.Done + 1 });
                Unless(string.Join(' ', Next(split.Cases.Current).Rest()) == $"case {split.Done + 1}",
                    $"case {split.Done + 1} of the split in line {split.Line} is missing");
                return split.Cases.Current;
            }
        }

        return null;
    }
}
