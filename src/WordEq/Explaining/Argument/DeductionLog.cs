using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>
/// The deductions of one case. Routine steps that follow one another become one. Of a long chain only the ends are kept, and only those
/// are put into words.
/// </summary>
internal sealed class DeductionLog(Phrasing say)
{
    private const string Dropping = "Leave out what is not needed.";

    private readonly List<(Func<string> Reason, State? Result)> lines = [];
    private Routine? routine;
    private int skipped;

    /// <summary>The first line is the assumption of the case.</summary>
    /// <param name="reason">What is done.</param>
    /// <param name="result">Null if there is nothing to show.</param>
    public void Add(Func<string> reason, State? result)
    {
        routine = null;
        lines.Add((reason, result));
        if (lines.Count > 2 * Tuning.DeductionsShownAtEachEnd)
        {
            lines.RemoveAt(Tuning.DeductionsShownAtEachEnd);
            skipped++;
        }
    }

    /// <summary>A change that only regroups powers, cancels, or drops what says nothing.</summary>
    public void AddRoutine(Change change)
    {
        // What is only dropped needs no line of its own, but the assumption stays as it was made.
        if (routine is null && (change.HasRewrites || change.Main is not null || lines.Count == 1))
        {
            var begun = new Routine(say);
            Add(begun.Sentence, change.After);
            routine = begun;
        }

        routine?.Add(change);
        lines[^1] = lines[^1] with { Result = change.After };
    }

    public List<ExplanationDeduction> Told()
    {
        var told = lines.ConvertAll(line => new ExplanationDeduction(line.Reason(), line.Result is { } state ? say.Of(state) : ""));
        if (skipped > 0)
        {
            told.Insert(Tuning.DeductionsShownAtEachEnd, new($"Steps of these kinds that are not shown: {skipped}.", ""));
        }

        // A step that leaves the constraints as they were may have told something new, so only the repeated result goes.
        var unrepeated = told.Select((line, index) =>
            index > 0 && line.ResultProse == told[index - 1].ResultProse ? new(line.ReasonProse, "") : line);
        return [.. unrepeated.Where(line => line is not { ReasonProse: Dropping, ResultProse: "" })];
    }

    private sealed class Routine(Phrasing say)
    {
        private readonly List<((int Index, int Of) Equation, End End, int[] Word)> cancelled = [];
        private bool regroups;
        private bool isUnlisted;

        public void Add(Change change)
        {
            regroups |= change.HasRewrites;
            if (change.Main is not ProofStep.Cancel(int index, var end, int length) || isUnlisted)
            {
                return;
            }

            var place = (index, change.Before.Equations.Length);
            int[] word = [.. change.Prepared(index).Left.Take(end, length).ToArray().SelectMany(WithoutFirstPower)];
            int earlier = cancelled.FindIndex(each => each.End == end);

            // What is cancelled from different equations is not listed.
            isUnlisted = cancelled.Exists(each => each.Equation != place);
            if (earlier >= 0)
            {
                cancelled[earlier] = (place, end, end.Join(cancelled[earlier].Word, word));
                isUnlisted |= cancelled[earlier].Word.Length > say.Notation.MaxSymbols;
            }
            else
            {
                cancelled.Add((place, end, word));
            }
        }

        public string Sentence()
        {
            if (cancelled is [])
            {
                return regroups ? "Regroup the powers." : Dropping;
            }

            var listed = cancelled.Select(each => $"{say.Of(each.Word)} at the {Phrasing.Start(each.End)}");
            string ends = isUnlisted ? "common ends" : Prose.List(listed);
            return regroups ? $"Regroup the powers, and cancel {ends}." : $"Cancel {ends}.";
        }

        private int[] WithoutFirstPower(int symbol) =>
            Symbol.IsBlock(symbol) && say.Table[symbol] is { Exponent: { IsConstant: true, Constant.IsOne: true } } block
                ? [.. block.Base]
                : [symbol];
    }
}
