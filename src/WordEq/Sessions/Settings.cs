using System.Globalization;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Sessions;

/// <summary>The options of set-option. Most only switch on what is always on, and are just remembered.</summary>
internal sealed class Settings(SolveOptions defaults)
{
    public const string Priority = ":opt.priority";

    private const string ResourceLimit = ":rlimit";
    private const string KeepOptions = ":keep-options";
    private const string Timeout = ":timeout";
    private const string RegularChannel = ":regular-output-channel";

    private Dictionary<string, SExpression> values = [];

    // What a reset brings back.
    private (SolveOptions Options, Dictionary<string, SExpression> Values) kept = (defaults, []);

    public SolveOptions Options { get; private set; } = defaults;

    public string Channel => values.GetValueOrDefault(RegularChannel)?.Text ?? "stdout";

    public bool KeepsDeclarations => IsOn(":global-declarations");

    public bool IsOn(string key) => values.GetValueOrDefault(key)?.Text == "true";

    public void Reset() => (Options, values) = (kept.Options, new(kept.Values));

    /// <returns>Null for an unknown option.</returns>
    public string? Get(string key) => Canonical(key) is var name && name == Timeout ? $"{(long)(Options.Timeout?.TotalMilliseconds ?? 0)}"
        : values.GetValueOrDefault(name)?.ToString() ?? DefaultOf(name);

    /// <returns>False for an unknown option.</returns>
    public bool Set(string key, SExpression value)
    {
        string name = Canonical(key);
        if (DefaultOf(name) is not { } sample)
        {
            return false;
        }

        var (fits, expected) = sample switch
        {
            "true" or "false" => (value is { Kind: SExpressionKind.Symbol, Text: "true" or "false" }, "true or false"),
            "0" => (value.Kind == SExpressionKind.Numeral, "a numeral"),
            "lex" => (value is { Kind: SExpressionKind.Symbol, Text: "lex" or "box" or "pareto" }, "lex, box or pareto"),
            ['"', ..] => (value.Kind == SExpressionKind.String, "a string"),
            _ => (value.Kind == SExpressionKind.Symbol, "a symbol"),
        };
        if (!fits)
        {
            throw value.Error($"{key} takes {expected}");
        }

        if (name == Timeout)
        {
            // Zero means no limit, and so does z3's 4294967295.
            bool isLimit = int.TryParse(value.Text, CultureInfo.InvariantCulture, out int milliseconds) && milliseconds > 0;
            Options = Options with { Timeout = isLimit ? TimeSpan.FromMilliseconds(milliseconds) : null };
        }
        else if (name == ResourceLimit)
        {
            bool isLimit = long.TryParse(value.Text, CultureInfo.InvariantCulture, out long units)
                && units is > 0 and < long.MaxValue / Tuning.WorkPerResourceUnit;
            Options = Options with { MaxWork = isLimit ? units * Tuning.WorkPerResourceUnit : long.MaxValue };
        }
        else if (name == ":smtlib2-compliant" && value.Text == "true")
        {
            values[":print-success"] = value;
        }
        else if (name == RegularChannel && value.Text is not ("stdout" or "stderr"))
        {
            CheckWritable(value);
        }

        values[name] = value;
        if (name == KeepOptions && value.Text == "true")
        {
            kept = (Options, new(values));
        }

        return true;
    }

    private static string Canonical(string key) => key.Replace('_', '-') switch
    {
        ":tlimit-per" or ":smt.timeout" or ":solver.timeout" => Timeout,
        ":reproducible-resource-limit" or ":rlimit-per" => ResourceLimit,
        ":global-decls" => ":global-declarations",
        var name => name,
    };

    private static string? DefaultOf(string name) => name switch
    {
        ":print-success" or ":global-declarations" or ":dump-models" or ":produce-proofs" or ":proof" or ":smtlib2-compliant"
            or ":interactive-mode" or ":interactive" or ":strings-fmf" or ":nl-cov" or ":check-models" or ":check-unsat-cores"
            or ":model-validate" or ":model.compact" or ":pp.decimal" or ":pp.bv-literals" or ":smt.mbqi" or ":auto-config"
            or ":smt.auto-config" or ":smt.core.minimize" or ":minimal-unsat-cores" or ":model.inline-def"
            or ":dump-unsat-cores" or ":dump-proofs" or KeepOptions => "false",
        ":produce-models" or ":produce-assertions" or ":produce-assignments" or ":produce-unsat-cores" or ":produce-unsat-assumptions"
            or ":incremental" or ":strings-exp" or ":model" or ":model.completion" or ":unsat-core" => "true",
        Timeout or ":random-seed" or ":seed" or ":smt.random-seed" or ":sat.random-seed" or ":verbosity" or ":verbose"
            or ":pp.max-depth" or ":pp.min-alias-size" or ResourceLimit => "0",
        Priority => "lex",
        RegularChannel => "\"stdout\"",
        ":diagnostic-output-channel" => "\"stderr\"",
        ":smt.string-solver" => "auto",
        _ => null,
    };

    private static void CheckWritable(SExpression path)
    {
        try
        {
            File.AppendAllText(path.Text, "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw path.Error($"cannot write to '{path.Text}'");
        }
    }
}
