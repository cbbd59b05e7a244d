using System.Globalization;
using System.Numerics;
using WordEq.Formats;
using WordEq.Limits;
using WordEq.Solving;
using WordEq.Words;

namespace WordEq.Sessions;

/// <summary>The syntax of replies.</summary>
internal static class Replies
{
    public const string Unsupported = "unsupported";

    public static string Verdict(Status status) => status switch { Status.Sat => "sat", Status.Unsat => "unsat", _ => "unknown" };

    public static string List(IEnumerable<string> items) => $"({string.Join(' ', items)})";

    /// <summary>On one line whatever the message quotes, since many clients read a line for a reply.</summary>
    public static string Error(InputException error) =>
        $"(error {Quoting.Quote(CodePoints.Of((error.Line > 0 ? $"line {error.Line} column {error.Column}: " : "") + error.Message))})";

    public static string Symbol(string name) =>
        name is [not (>= '0' and <= '9'), ..] and not ("_" or "!" or "as" or "let" or "exists" or "forall" or "lambda" or "match" or "par")
            and not ("assert" or "echo" or "exit" or "pop" or "push" or "reset")
            and not ("BINARY" or "DECIMAL" or "HEXADECIMAL" or "NUMERAL" or "STRING")
            and not ['-', >= '0' and <= '9', ..]
        && name.Split('-') is not ["check" or "declare" or "define" or "get" or "set" or "reset", _, ..]
        && name.All(unit => char.IsAsciiLetterOrDigit(unit) || "~!@$%^&*_-+=<>.?/".Contains(unit)) ? name : $"|{name}|";

    public static string Reason(SolveResult? result) =>
        result?.Reason == "memory limit" ? "memout" : SExpression.Literal(result?.Reason ?? "");

    public static string Objectives(IEnumerable<Optimum> optima) =>
        $"(objectives\n{string.Concat(optima.Select(optimum => $" ({optimum.Objective.Name} {Range(optimum)})\n"))})";

    public static string Statistics(SolveResult? result) => List([
        string.Create(CultureInfo.InvariantCulture, $":time {result?.Elapsed.TotalSeconds ?? 0:0.000}"),
        .. result?.Statistics.Select(each => $"{Keyword(each.Key)} {each.Value}") ?? []]);

    private static string Range(Optimum optimum)
    {
        var (sign, infinity) = optimum.Objective.IsMaximised ? (-1, "oo") : (1, "(* (- 1) oo)");
        string found = Number(sign * optimum.Cost, optimum.Objective.Decimals);
        string limit = optimum.Least is { } least ? Number(sign * least, optimum.Objective.Decimals) : infinity;
        return optimum.IsReached || optimum.IsUnbounded ? limit
            : optimum.Objective.IsMaximised ? $"(interval {found} {limit})"
            : $"(interval {limit} {found})";
    }

    private static string Number(BigInteger digits, int decimals)
    {
        var unit = LongArithmetic.Power(10, decimals);
        var common = LongArithmetic.Gcd(digits, unit);
        string numerator = SmtLibTermWriter.Number(digits.Over(common));
        return common == unit ? numerator : $"(/ {numerator} {SmtLibTermWriter.Number(unit.Over(common))})";
    }

    private static string Keyword(string name) => $":{string.Concat(name.Select(unit => char.IsAsciiLetterOrDigit(unit) ? unit : '-'))}";
}
