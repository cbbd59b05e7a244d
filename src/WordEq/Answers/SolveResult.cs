using System.Collections.ObjectModel;
using System.Globalization;
using WordEq.Formats;

namespace WordEq;

/// <summary>Whether a problem has a solution.</summary>
public enum Status
{
    /// <summary>The solver could not tell; <see cref="SolveResult.Reason"/> says why.</summary>
    Unknown,

    /// <summary>It has one.</summary>
    Sat,

    /// <summary>It has none.</summary>
    Unsat,
}

/// <summary>The answer of <see cref="Solver.Solve"/>.</summary>
public sealed record SolveResult
{
    internal SolveResult(Status status, Model? model = null, string? reason = null) =>
        (Status, Model, Reason) = (status, model, reason);

    /// <summary>The verdict.</summary>
    public Status Status { get; }

    /// <summary>With <see cref="Status.Sat"/>, a solution, which has been checked against the problem.</summary>
    public Model? Model { get; }

    /// <summary>Why the verdict is unknown, or why the solution is not known to be the shortest.</summary>
    public string? Reason { get; internal init; }

    /// <summary>If the shortest solution was asked for: whether this one is proved to be so.</summary>
    public bool? IsShortest { get; internal init; }

    /// <summary>The time taken.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Counts by move, by pruning rule and by strategy. They are for reading; their names may change.</summary>
    public IReadOnlyDictionary<string, long> Statistics { get; internal init; } = ReadOnlyDictionary<string, long>.Empty;

    private string Verdict => Status switch { Status.Sat => "sat", Status.Unsat => "unsat", _ => "unknown" };

    /// <summary>A result for a run that was given up before the solver was asked.</summary>
    public static SolveResult Unknown(string reason, TimeSpan elapsed = default) =>
        new(Status.Unknown, reason: reason) { Elapsed = elapsed };

    /// <summary>The verdict on a line, and then the model or the reason.</summary>
    public override string ToString() => $"{Verdict}\n{Model}" + IsShortest switch
    {
        true => "# proved shortest\n",
        false => $"# not proved shortest: {Reason}\n",
        null => Reason is null ? "" : $"{Reason}\n",
    };

    /// <summary>The result as one JSON object, which docs/formats.md describes.</summary>
    public string ToJson()
    {
        using var json = new StringWriter(CultureInfo.InvariantCulture);
        json.Write($"{{\"version\": {Model?.JsonVersion ?? 1}, ");
        json.Write("\"status\": \"{0}\", \"seconds\": {1:0.0#####}", Verdict, Elapsed.TotalSeconds);
        json.Write(Reason is null ? "" : $", \"reason\": {ModelJson.Quote(Reason)}");
        json.Write(IsShortest is { } proved ? $", \"shortest\": {(proved ? "true" : "false")}" : "");
        if (Model is not null)
        {
            json.Write(", ");
            ModelJson.WriteMembers(Model, json);
        }

        return $"{json}}}";
    }
}
