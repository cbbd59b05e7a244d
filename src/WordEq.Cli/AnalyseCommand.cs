using System.CommandLine;
using WordEq.Paper;

namespace WordEq.Cli;

/// <summary>What the paper says about one solution. Each part is printed as soon as it is known.</summary>
internal sealed class AnalyseCommand : Command
{
    private readonly TextWriter output;

    public AnalyseCommand(Terminal terminal)
        : base(
            "analyse",
            "Classify a solution, and show its exponent of periodicity and the solutions similar to it.\n"
                + "Example: wordeq analyse -e 'aXYXXX = XYaYY' --solution 'X=aa,Y=aaa'")
    {
        output = terminal.Output;
        Aliases.Add("analyze");
        var (argument, solution) = (new ProblemArgument(this, terminal), new SolutionOption(this));
        var (limits, strategy) = (new LimitOptions(this), new StrategyOption(this));
        SetAction(parsed =>
        {
            var limit = limits.Read(parsed);
            limit.Enforce(stop =>
            {
                var problem = argument.Read(parsed, stop);
                if (!problem.ExponentVariables.IsEmpty)
                {
                    throw new UsageException("analyse does not support unknown exponents");
                }

                var model = solution.Read(parsed, problem);
                if (model is null)
                {
                    var result = Solver.Solve(problem, limit.Apply(strategy.Read(parsed)), stop);
                    output.Write(result);
                    model = result.Model;
                }

                if (model is not null)
                {
                    Analyse(problem, model, stop);
                }

                return problem;
            });
            return ExitCode.Answer;
        });
    }

    private static string Kind(Problem problem, Model model, CancellationToken cancellation)
    {
        var (kind, unifier, morphism) = Classification.Of(problem, model, cancellation);
        string instance = $"an instance of the minimal unifier\n{unifier}"
            + $"where {string.Join(", ", morphism.Select(each => $"\"{Word.Of(each.Key)}\" stands for {each.Value}"))}";
        return kind switch
        {
            SolutionKind.Minimal => "minimal",
            SolutionKind.MinimalUnifier => "a minimal unifier",
            SolutionKind.Unifier => $"a unifier, and {instance}",
            _ => instance,
        };
    }

    private static string Exponents(Word word, CancellationToken cancellation)
    {
        var (atLeast, atMost) = Periodicity.Of(word, cancellation);
        return $"{atLeast}{(atMost > atLeast ? $" to {atMost}" : "")}; for single letters {Periodicity.OfLetters(word, cancellation)}";
    }

    private void Analyse(Problem problem, Model model, CancellationToken cancellation)
    {
        Part("Kind", () => Kind(problem, model, cancellation));
        Part("Exponent of periodicity", () => string.Join(
            '\n', problem.Constraints.OfType<Equation>().Select(equation => Exponents(model.Evaluate(equation.Left), cancellation))));
        if (OneVariable.Solve(problem, cancellation) is { } all)
        {
            Part("All values of the one variable that solve the equation", all.ToString);
        }

        var family = SimilarSolutions.Of(problem, model, cancellation);
        Part("Similar solutions", () => family.System.Unknowns.Count == 0 ? "only this one" : $"{family}where {family.System}");
        if (family.System.Unknowns.Count > 0)
        {
            Part("VerifyDiophantine", () => family.System.VerifyDiophantine(cancellation) ? "satisfiable" : "unsatisfiable");
            Part($"Minimal ({string.Join(", ", family.System.Unknowns)}), each at most {family.System.MinimalSolutionBound}", () =>
                string.Join('\n', family.System.MinimalSolutions(cancellation).Select(values => $"({string.Join(", ", values)})")));
        }
    }

    private void Part(string title, Func<string> body)
    {
        string text;
        try
        {
            text = body();
        }
        catch (InputException limit) when (limit.IsUnsupported)
        {
            text = $"unknown: {limit.Message}";
        }

        output.WriteLine($"{title}:\n  {text.Replace("\n", "\n  ", StringComparison.Ordinal)}");
        output.Flush();
    }
}
