using System.CommandLine;
using System.Diagnostics;

namespace WordEq.Bench;

/// <summary>Solves all equations of one size in this process, and writes those that stay open.</summary>
internal sealed class Census(SolveOptions options, bool checksProofs)
{
    private int sat;
    private int unsat;
    private int open;
    private int faults;
    private (double Seconds, string Equation) slowest = (0, "");

    public static Command Command()
    {
        var size = new Argument<int>("N") { Description = "The number of symbols on both sides together." };
        var timeout = new Option<double>("--timeout") { Description = "Seconds for each equation.", DefaultValueFactory = _ => 5 };
        var proofs = new Option<bool>("--proofs") { Description = "Write a proof of each unsat, and check it." };
        var list = new Option<bool>("--list") { Description = "Write every equation, and solve none." };
        var command = new Command("census", "Solves every equation of N symbols over a, b, X, Y, Z, and writes the open ones.")
        {
            size, timeout, proofs, list,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(size) < 2 || parsed.GetValue(timeout) is not (> 0 and < int.MaxValue))
            {
                Console.Error.WriteLine("error: N must be at least 2, and --timeout a positive number of seconds");
                return 2;
            }

            var equations = CensusEquations.OfSize(parsed.GetValue(size));
            var options = new SolveOptions { Timeout = TimeSpan.FromSeconds(parsed.GetValue(timeout)) };
            return parsed.GetValue(list) ? List(equations) : new Census(options, parsed.GetValue(proofs)).Run(equations);
        });
        return command;
    }

    private static int List(IEnumerable<string> equations)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput());
        foreach (string equation in equations)
        {
            output.WriteLine(equation);
        }

        return 0;
    }

    private int Run(IEnumerable<string> equations)
    {
        var clock = Stopwatch.StartNew();
        foreach (string equation in equations)
        {
            Solve(equation);
        }

        Console.Error.WriteLine($"{sat + unsat + open} equations: {sat} sat, {unsat} unsat, {open} open, {faults} faults");
        Console.Error.WriteLine($"{clock.Elapsed.TotalSeconds:F1} s in all; slowest decided: {slowest.Equation}, {slowest.Seconds:F3} s");
        return faults > 0 ? 1 : 0;
    }

    private void Solve(string equation)
    {
        var problem = ProblemReader.Parse(equation);
        using var proof = new StringWriter();
        var clock = Stopwatch.StartNew();
        var result = checksProofs ? Prover.Solve(problem, proof, options) : Solver.Solve(problem, options);
        if (result.Status == Status.Unknown)
        {
            open++;
            Console.WriteLine(equation);
        }
        else
        {
            (result.Status == Status.Sat ? ref sat : ref unsat)++;
            slowest = clock.Elapsed.TotalSeconds > slowest.Seconds ? (clock.Elapsed.TotalSeconds, equation) : slowest;
        }

        if (FaultOf(problem, result, proof) is { } fault)
        {
            faults++;
            Console.Error.WriteLine($"{equation}: {fault}");
        }
    }

    /// <summary>The solver has checked a model itself, and reports a wrong one as an internal error.</summary>
    private string? FaultOf(Problem problem, SolveResult result, StringWriter proof)
    {
        if (result.Status == Status.Unsat && checksProofs)
        {
            return result.Reason ?? Evidence.Check(problem, new StringReader(proof.ToString()));
        }

        return result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true ? result.Reason : null;
    }
}
