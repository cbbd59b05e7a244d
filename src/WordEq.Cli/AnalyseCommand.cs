using System.CommandLine;
using System.Numerics;
using WordEq.Paper;

namespace WordEq.Cli;

/// <summary>What the paper says about one solution. Each part is printed as soon as it is known.</summary>
internal sealed class AnalyseCommand : Command
{
    private const string AboutConditions =
        "The paper's statements below are about the equations alone. A unifier or a similar solution need not\n"
        + "meet these constraints, so a solution that is not minimal may still be the shortest that does.";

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
                RequireAtoms(problem);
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

    /// <summary>The library would refuse too, but only once a solution has been printed.</summary>
    private static void RequireAtoms(Problem problem)
    {
        if (!problem.ExponentVariables.IsEmpty)
        {
            throw new UsageException("analyse does not support unknown exponents");
        }

        bool hasOnlyAtoms = problem.Constraints.All(each => each is Equation or LinearConstraint || IsCondition(each));
        if (!hasOnlyAtoms || !problem.BooleanVariables.IsEmpty)
        {
            throw new UsageException("analyse does not support formulas: 'or' and other Boolean structure, or string functions");
        }
    }

    private static bool IsCondition(Constraint constraint) => constraint is Disequality or Membership || HasCount(constraint);

    private static bool HasCount(FormulaNode node) => node.Operator == Operator.Count || node.Arguments.OfType<IntegerTerm>().Any(HasCount);

    /// <summary>The text format may declare the variables on a line before the constraint.</summary>
    private static string Text(Constraint constraint) => ProblemWriter.Write(new(constraint), ProblemFormat.Text).Split('\n')[^2];

    /// <summary>A remark on the first condition that other values fail; empty if they fail none.</summary>
    private static string Failure(Problem problem, Model values, string opening)
    {
        var failed = problem.Constraints.Where(IsCondition).FirstOrDefault(condition => !values.Satisfies(new(condition)));
        return failed is null ? "" : $"{opening} {Text(failed)}";
    }

    private static string Parting(Disequality sides, Model model)
    {
        var (left, right) = (model.Evaluate(sides.Left), model.Evaluate(sides.Right));
        var common = left.CommonPrefixLength(right);
        string place = common == left.Length ? "the left side is a proper prefix of the right one"
            : common == right.Length ? "the right side is a proper prefix of the left one"
            : $"the sides part at letter {common + 1}";
        return $"{Text(sides)}: {place}";
    }

    private static string Kind(Problem problem, Model model, CancellationToken cancellation)
    {
        var (kind, unifier, morphism) = Classification.Of(problem, model, cancellation);
        string instance = $"an instance of the minimal unifier\n{unifier}"
            + $"where {string.Join(", ", morphism.Select(each => $"\"{Word.Of(each.Key)}\" stands for {each.Value}"))}"
            + (unifier is null ? "" : Failure(problem, unifier, "\nThat unifier solves only the equations: it fails"));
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
        bool hasConditions = problem.Constraints.Any(IsCondition);
        var equations = problem.Constraints.OfType<Equation>().ToList();
        if (hasConditions)
        {
            string title = problem.Constraints.Any(HasCount) ? "Conditions" : "Regular constraints and disequalities";
            Part(title, () => string.Join(
                '\n', [.. problem.Constraints.OfType<Disequality>().Select(sides => Parting(sides, model)), AboutConditions]));
        }

        Part("Kind", () => Kind(problem, model, cancellation));
        var words = hasConditions && equations is [] ? model.Words.Values : equations.Select(equation => model.Evaluate(equation.Left));
        Part("Exponent of periodicity", () => string.Join('\n', words.Select(word => Exponents(word, cancellation))));
        if (hasConditions && equations is [])
        {
            return;
        }

        var alone = hasConditions ? new Problem(equations, problem.WordVariables, []).WithAlphabet(problem.Alphabet) : problem;
        if (OneVariable.Solve(alone, cancellation) is { } all)
        {
            Part("All values of the one variable that solve the equation", all.ToString);
        }

        var family = SimilarSolutions.Of(problem, model, cancellation);
        Part("Similar solutions", () => family.System.Unknowns.Count == 0 ? "only this one" : $"{family}where {family.System}");
        if (family.System.Unknowns.Count > 0)
        {
            Part("VerifyDiophantine", () => family.System.VerifyDiophantine(cancellation) ? "satisfiable" : "unsatisfiable");
            Part($"Minimal ({string.Join(", ", family.System.Unknowns)}), each at most {family.System.MinimalSolutionBound}", () =>
                string.Join('\n', family.System.MinimalSolutions(cancellation).Select(Member)));
        }

        string Member(IReadOnlyList<BigInteger> lengths) =>
            $"({string.Join(", ", lengths)}){(hasConditions ? Failure(problem, family.Instantiate(lengths), ", which fails") : "")}";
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
