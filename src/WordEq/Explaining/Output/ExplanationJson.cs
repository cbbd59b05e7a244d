using WordEq.Formats;
using WordEq.Limits;
using static WordEq.Formats.ModelJson;

namespace WordEq.Explaining;

/// <summary>Writes an explanation as JSON. The cases are a flat list, since readers of JSON limit its depth.</summary>
internal static class ExplanationJson
{
    public static string Of(Explanation explanation) =>
        $"{explanation.Result.ToJson()[..^1]},\n \"introduction\": {Quote(explanation.Introduction)},\n"
        + $" \"conclusion\": {Quote(explanation.Conclusion)},\n \"answer\": {Quote(explanation.Result.ToString())},\n"
        + $" \"blame\": {List(explanation.Blame.Select(TextFormatWriter.Write))},\n"
        + $" \"cases\": [{string.Join(',', explanation.Cases.Select(each => $"\n  {Of(each)}"))}],\n"
        + $" \"steps\": [\n  {string.Join(",\n  ", explanation.Steps.Select(Of))}]}}\n";

    private static string Of(ExplanationStep step) =>
        $"{{\"phase\": {step.Phase}, \"move\": {Quote(step.Move)}, \"title\": {Quote(step.Title)}, \"purpose\": {Quote(step.Purpose)}, "
        + $"\"before\": {Quote(step.Before)}, \"after\": {Quote(step.After)}, \"popped\": {List(step.Popped)}, "
        + $"\"freshLetters\": {List(step.FreshLetters)}, \"system\": {List(step.System)}, \"solution\": {List(step.Solution)}, "
        + $"\"equationLength\": {step.EquationLength}, "
        + $"\"solutionLength\": {(step.SolutionLength?.InDecimal() is { } length ? $"\"{length}\"" : "null")}}}";

    private static string Of(ExplanationCase each)
    {
        var deductions = each.Deductions.Select(line => $"{{\"reason\": {Quote(line.Reason)}, \"result\": {Quote(line.Result)}}}");
        string ending = each.Ending switch { CaseEnding.Split => "split", CaseEnding.Repeat => "repeat", _ => "contradiction" };
        return $"{{\"number\": {Quote(each.Number)}, \"depth\": {each.Depth}, \"assumption\": {Quote(each.Assumption)}, "
            + $"\"equations\": {Quote(each.Equations)}, \"deductions\": [{string.Join(", ", deductions)}], \"ending\": \"{ending}\", "
            + $"\"reason\": {Quote(each.Reason)}, \"move\": {OrNull(each.Move)}, \"caseCount\": {each.CaseCount}, "
            + $"\"repeats\": {OrNull(each.Repeats)}}}";
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items.Select(Quote))}]";

    private static string OrNull(string? text) => text is null ? "null" : Quote(text);
}
