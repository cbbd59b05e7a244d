using System.Collections.Concurrent;
using System.Diagnostics;
using WordEq.Tests.Support;

namespace WordEq.Tests.Smt;

/// <summary>Another solver, kept running between queries. One that crashes or overruns its limit is started afresh.</summary>
internal sealed class Peer(string program, int milliseconds, params string[] arguments) : IDisposable
{
    private const string EndOfReply = "end-of-reply";

    // A peer does not always keep to its own limit.
    private readonly TimeSpan patience = TimeSpan.FromMilliseconds(milliseconds + 1000);

    private Process? process;
    private BlockingCollection<string> lines = [];

    /// <summary>z3 and cvc5. Each has its slips, so a verdict needs both; the test is skipped if one is missing.</summary>
    public static Peer[] BothOrSkip(int milliseconds = 50)
    {
        Peer[] peers =
        [
            new("cvc5", milliseconds, "--lang=smt2", "--incremental", "--strings-exp", $"--tlimit-per={milliseconds}"),
            new("z3", milliseconds, "-in", $"-t:{milliseconds}"),
        ];
        string[] missing = [.. peers.Select(peer => peer.Name).Where(name => !Tool.IsInstalled(name))];
        Skip.If(missing.Length > 0, $"Not installed: {string.Join(", ", missing)}.");
        return peers;
    }

    public string Name => program;

    public Status Check(string formula, string declared = "") => Send($"(pop 1)(push 1){declared}(assert {formula})(check-sat)") switch
    {
        "sat" => Status.Sat,
        "unsat" => Status.Unsat,
        _ => Status.Unknown,
    };

    /// <summary>The last model, which has the shape of the bindings of a let; null if it is not given.</summary>
    public string? Values() => Send("(get-value (x y z i j p q))") is ['(', '(', ..] reply ? reply : null;

    public void Dispose()
    {
        process?.Kill();
        process?.Dispose();
        process = null;
    }

    private string? Send(string commands)
    {
        try
        {
            (process ?? Start()).StandardInput.WriteLine($"{commands}(echo \"{EndOfReply}\")");
            for (string reply = ""; lines.TryTake(out string? line, patience); reply += line)
            {
                if (line.Contains(EndOfReply, StringComparison.Ordinal))
                {
                    return reply;
                }
            }
        }
        catch (IOException)
        {
            // It has ended by itself, which is as good as no reply.
        }

        Dispose();
        return null;
    }

    private Process Start()
    {
        process = Tool.Start(program, arguments);
        var (output, received) = (process.StandardOutput, lines = []);
        new Thread(() =>
        {
            while (output.ReadLine() is { } line)
            {
                received.Add(line);
            }

            received.CompleteAdding();
        })
        { IsBackground = true }.Start();
        process.StandardInput.WriteLine($"(set-option :produce-models true)(set-logic ALL){RandomFormulas.Declarations}(push 1)");
        return process;
    }
}
