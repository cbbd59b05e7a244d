using System.CommandLine;

namespace WordEq.Bench;

/// <summary>Solves problems with and without some techniques, in this process, and tells what each adds.</summary>
internal sealed class Ablation(SolveOptions options, string[] switches)
{
    // Each loss costs a whole timeout, and so many show that a technique earns its place.
    private const int MaxLost = 3;

    private readonly Effect[] effects = Array.ConvertAll(switches, text => new Effect(text.Split(',')));
    private int decided;
    private int open;
    private double seconds;

    public static Command Command()
    {
        var paths = new Argument<FileInfo[]>("FILE") { Description = "Problems.", Arity = ArgumentArity.ZeroOrMore };
        var lines = new Option<FileInfo>("--lines") { Description = "A file with a further problem on each line." };
        var timeout = new Option<double>("--timeout") { Description = "Seconds for each run.", DefaultValueFactory = _ => 5 };
        var without = new Option<string[]>("--without") { Description = "A,B: switched off together. Repeat it.", Required = true };
        var command = new Command("ablate", "Tells how many answers and how much time each technique adds.")
        {
            paths.AcceptExistingOnly(), lines.AcceptExistingOnly(), timeout, without,
        };
        command.SetAction(parsed =>
        {
            string[] switches = parsed.GetValue(without)!;
            string? fault = parsed.GetValue(timeout) is not (> 0 and < int.MaxValue) ? "--timeout must be a positive number of seconds"
                : new SolveOptions { Without = [.. switches.SelectMany(text => text.Split(','))] }.GetWarnings()
                    .FirstOrDefault(warning => warning.StartsWith('\''));
            if (fault is not null)
            {
                Console.Error.WriteLine($"error: {fault}");
                return 2;
            }

            var ablation = new Ablation(new() { Timeout = TimeSpan.FromSeconds(parsed.GetValue(timeout)) }, switches);
            var inFiles = parsed.GetValue(paths)!.Select(file => (file.Name, (Func<Problem>)(() => ProblemReader.Load(file.FullName))));
            var inLines = (parsed.GetValue(lines) is { } list ? File.ReadLines(list.FullName) : [])
                .Select(line => (line, (Func<Problem>)(() => ProblemReader.Parse(line))));
            return ablation.Run(inFiles.Concat(inLines));
        });
        return command;
    }

    private int Run(IEnumerable<(string Name, Func<Problem> Read)> problems)
    {
        foreach (var (name, read) in problems)
        {
            try
            {
                Measure(name, read);
            }
            catch (InputException error)
            {
                Console.Error.WriteLine($"{name} is left out: {error.Message}");
            }
        }

        Console.WriteLine($"{decided} problems are decided in {seconds:F1} s, and {open} stay open.\n");
        Console.WriteLine("| Without | Used on | Lost | Time on the others |\n|---|---|---|---|");
        foreach (var effect in effects)
        {
            string lost = $"{string.Join(", ", effect.Lost)}{(effect.Lost.Count == MaxLost ? ", not tried further" : "")}";
            Console.WriteLine($"| {string.Join(", ", effect.Names)} | {effect.Uses} | {lost} | {effect.Seconds / seconds:+0%;-0%;0%} |");
        }

        return effects.Any(effect => effect.HasContradicted) ? 1 : 0;
    }

    // A problem keeps its automata, so each run reads it anew.
    private void Measure(string name, Func<Problem> read)
    {
        var whole = Solver.Solve(read(), options);
        if (whole.Status == Status.Unknown)
        {
            open++;
            return;
        }

        (decided, seconds) = (decided + 1, seconds + whole.Elapsed.TotalSeconds);
        var used = whole.Statistics.Keys.Select(key => key.Split('.')[1]).ToHashSet();
        foreach (var effect in effects.Where(each => each.Lost.Count < MaxLost && used.Overlaps(each.Names)))
        {
            effect.Add(name, whole, Solver.Solve(read(), options with { Without = effect.Names }));
        }
    }

    private sealed class Effect(string[] names)
    {
        public string[] Names => names;

        public int Uses { get; private set; }

        public double Seconds { get; private set; }

        public List<string> Lost { get; } = [];

        public bool HasContradicted { get; private set; }

        public void Add(string problem, SolveResult whole, SolveResult without)
        {
            Uses++;
            if (without.Status == Status.Unknown)
            {
                Lost.Add(problem);
                return;
            }

            Seconds += (without.Elapsed - whole.Elapsed).TotalSeconds;
            if (without.Status != whole.Status)
            {
                HasContradicted = true;
                Console.Error.WriteLine($"{problem}: {whole.Status}, but {without.Status} without {string.Join(", ", names)}");
            }
        }
    }
}
