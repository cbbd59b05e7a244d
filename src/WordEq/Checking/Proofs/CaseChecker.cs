using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>Verifies the refutation of a conjunction of atoms by cases: an opening, and then steps until every case is closed.</summary>
internal sealed class CaseChecker(Problem problem, ProofLines lines, Budget budget)
{
    // A case has conditions only after such a line of the opening, so the steps on conditions need not be listed.
    private static readonly string[] SinceVersion2 =
    [
        "uncut", "member", "copies", "distinct", "tally", "alphabet", "spare",
        "within", "periodic", "facing", "commute", "defect", "truncate", "rename", "residue", "keep", "mismatch",
    ];

    private readonly Cycles cycles = new();
    private readonly Stack<(IEnumerator<Case> Cases, int Done, int Line)> splits = [];

    /// <exception cref="RejectedException">The next lines do not refute the problem.</exception>
    public void Verify()
    {
        try
        {
            for (var known = Open(); known is not null; known = NextCase())
            {
                Refute(known);
            }
        }
        catch (CaseTooLargeException limit)
        {
            throw new RejectedException($"too large to check: {limit.Message}");
        }

        cycles.VerifyAll(budget, lines);
    }

    private Case Open()
    {
        for (var opening = new Opening(problem, lines.Version, budget); ;)
        {
            var step = lines.Next(opening.Case);
            switch (InThisVersion(step.Token()))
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
                case "uncut":
                    opening.StopCutting();
                    break;
                case "member":
                    opening.Member(step.Number(), step.Word());
                    break;
                case "copies":
                    opening.Copies(step.Number(), step.Word());
                    break;
                case "distinct":
                    opening.Distinct(step.Number(), step.Word(), step.Word());
                    break;
                case "tally":
                    opening.Tally(step.Number(), step.Word());
                    break;
                case "alphabet":
                    opening.WithinAlphabet(step.Number(problem.WordVariables.Length));
                    break;
                case "spare":
                    opening.SpareVariables = step.Number(Symbols.MaxSymbols);
                    break;
                case "start":
                    return opening.Start();
                default:
                    throw new RejectedException("expected a line of the opening, such as equation or start");
            }
        }
    }

    /// <summary>Follows the steps of a case until one closes it or splits it.</summary>
    private void Refute(Case known)
    {
        for (Case? next = known; next is not null;)
        {
            var step = lines.Next(next);
            next = Apply(InThisVersion(step.Token()), step, next);
        }
    }

    private string InThisVersion(string rule) =>
        lines.Version > 1 || !SinceVersion2.Contains(rule) ? rule : throw new RejectedException("version 1 has no such step");

    private Case? Apply(string rule, Step step, Case known)
    {
        if (!known.AwaitingEffects.IsEmpty)
        {
            Unless(rule == "effect", "expected the effect of a fresh letter");
            return new EffectSteps(known, budget).Name(step.Characters());
        }

        switch (rule)
        {
            case "label":
                return cycles.Label(step, known);
            case "repeat":
                cycles.Repeat(step, known, lines.Number);
                return null;
            case "count":
                Certificates.Verify(known, lines.Next);
                return null;
            case "empty":
                int variable = step.Variable();
                Certificates.Verify(known.AndNonEmpty(variable), lines.Next);
                return known.Substitute(variable, []);
            case "zero":
                var value = step.Sum();
                Certificates.Verify(known.And(Fact.Natural(-1 - value)), lines.Next);
                Certificates.Verify(known.And(Fact.Natural(value - 1)), lines.Next);
                return known.And(Fact.Zero(value));
        }

        var conditions = new ConditionSteps(step, known, budget);
        if ((Splits.Apply(rule, step, known, budget) ?? conditions.Split(rule)) is { } cases)
        {
            splits.Push((cases.GetEnumerator(), 0, lines.Number));
            return null;
        }

        return Contradictions.Apply(rule, step, known, conditions) ? null
            : Inferences.Apply(rule, step, known) ?? conditions.Infer(rule)
                ?? throw new RejectedException("expected a step; this case is not closed yet");
    }

    /// <summary>The next case that the checker has made, and that the proof must now take up.</summary>
    private Case? NextCase()
    {
        while (splits.TryPop(out var split))
        {
            if (split.Cases.MoveNext())
            {
                splits.Push(split with { Done = split.Done + 1 });
                Unless(string.Join(' ', lines.Next(split.Cases.Current).Rest()) == $"case {split.Done + 1}",
                    $"case {split.Done + 1} of the split in line {split.Line} is missing");
                return split.Cases.Current;
            }
        }

        return null;
    }
}
