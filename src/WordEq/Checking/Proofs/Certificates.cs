using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>
/// Verifies that the counts of a case have no solution in natural numbers. The unknown c#X is how often the letter c is in
/// X, total#X is how many letters X has, and |X| is their weight.
/// </summary>
internal static class Certificates
{
    /// <summary>Reads lines until each branch has its Farkas sum.</summary>
    public static void Verify(Case known, Func<Case, Step> nextStep)
    {
        for (var open = new Stack<Case>([known]); open.TryPop(out var branch);)
        {
            var step = nextStep(branch);
            if (step.OneOf("branch", "farkas") == "branch")
            {
                var form = step.Sum(allowsCounts: true);
                open.Push(branch.And(Fact.Natural(form)));
                open.Push(branch.And(Fact.Natural(-1 - form)));
                continue;
            }

            var total = Sum.Total(step.Rest(() => Multiple(step, branch)));
            Unless(Fact.Natural(total).IsFalse, "the premises do not add up to a contradiction");
        }
    }

    /// <summary>A multiple of a premise; it is at least zero.</summary>
    private static Sum Multiple(Step step, Case known)
    {
        var multiplier = step.Parametric();
        var premise = step.OneOf("given", "balance", "positive", "parts") switch
        {
            "given" => step.Fact(allowsCounts: true) is var fact && known.Knows(fact) ? fact
                : throw new RejectedException("a given premise is not known"),
            "balance" => Balance(known, known.Equations[step.Equation()], step.Token(), step),
            "positive" => Positive(known, step.Symbol(step.Token()), step.OneOf("length", "total")),
            _ => Parts(step.Symbol(step.Token()), step.Letters()),
        };
        Unless(premise.Kind == "zero" || (premise.Kind == "natural" && multiplier.IsNatural), "an inequality has a negative multiplier");
        return multiplier * premise.Value;
    }

    private static Sum Count(string measure, int variable) =>
        Sum.Unknown(measure == "length" ? Case.LengthOf(variable) : $"{measure}#{Name(variable)}");

    private static Fact Balance(Case known, int[][] sides, string measure, Step step)
    {
        int? letter = measure is "length" or "total" ? null : step.Symbol(measure);
        Unless(!(letter < 0), "expected a letter");
        return Fact.Zero(Measure(sides[0]) - Measure(sides[1]));

        Sum Measure(int[] side) => measure == "length" ? known.Weigh(side) : known.Symbols.Measure(side, symbol =>
            symbol < 0 ? Count(letter is null ? measure : Name(letter.Value), symbol) : (letter ?? symbol) == symbol ? 1 : 0);
    }

    private static Fact Positive(Case known, int variable, string measure) =>
        known.NonEmpty.Contains(variable) ? Fact.Natural(Count(measure, variable) - 1)
            : throw new RejectedException("the variable may be empty");

    private static Fact Parts(int variable, int[] letters) => IsVariable(variable)
        ? Fact.Natural(Count("length", variable) - Sum.Total(letters.Distinct().Select(letter => Count(Name(letter), variable))))
        : throw new RejectedException("expected a variable");
}
