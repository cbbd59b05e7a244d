namespace WordEq.Cli;

/// <summary>How z3 and cvc5 spell their flags, and which of these ask for what is always so, or only tune them.</summary>
internal static class PeerFlags
{
    // The first words of cvc5's flags that tune a part of it. It has hundreds, and each version has others.
    private const string Families = " ackermann approx arith arrays bitblast bitwise bool bv bvand cbqi cegis cegqi check conjecture cut "
        + "decision deep dio dt e eager early ee enum ext ff finite fmf foreign fp full ho iand inst ite jh learned macros mbqi minimal "
        + "minisat miniscope miplib model multi nl pre prenex produce proof quant random re relevance relevant repeat replay restart sat "
        + "sep seq sets simp simplex simplification solve sort static stats strict strings sygus symmetry tc term theoryof trigger type uf "
        + "unate unconstrained unsat use user var wf ";

    /// <summary>z3 takes two hyphens for one.</summary>
    public static string Canonical(string flag) =>
        flag is "--in" or "--smt2" or "--nw" or "--v" or "--st" or "--file" or "--t" or "--T" or "--model" ? flag[1..] : flag;

    /// <summary>cvc5 takes <c>-im</c> for <c>-i -m</c>, and <c>-s1</c> for <c>-s=1</c>.</summary>
    /// <returns>Null if it is no such bundle.</returns>
    public static string[]? Unbundle(string argument) => argument switch
    {
        ['-', 'i' or 'm' or 'q' or 'v', _, ..] when !argument.AsSpan(1).ContainsAnyExcept("imqv") =>
            [.. argument.Skip(1).Select(letter => $"-{letter}")],
        ['-', 's', >= '0' and <= '9', ..] or ['-', 'L', 's', ..] => [$"{argument[..2]}={argument[2..]}"],
        _ => null,
    };

    public static bool TakesUnusedValue(string flag) =>
        flag is "-s" or "--seed" or "--random-seed" or "--sat-random-seed" or "--verbosity" or "--force-logic" or "--dag-thresh"
            or "--simplification" or "--decision";

    public static bool ChangesNothing(string flag) => flag switch
    {
        "-in" or "-smt2" or "-nw" or "-v" or "-i" or "-q" or "-m" or "--incremental" or "--quiet" or "--verbose" or "--interactive"
            or "--interactive-prompt" or "--stdin-input-per-line" => true,
        ['-', '-', 'n', 'o', '-', .. var negated] => ChangesNothing($"--{negated}"),
        ['-', '-', .. var name] => Families.Contains($" {name.Split('-')[0]} ", StringComparison.Ordinal),

        // The key=value parameters of z3.
        _ => !flag.StartsWith('-'),
    };
}
