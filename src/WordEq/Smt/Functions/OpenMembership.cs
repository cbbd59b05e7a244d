using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// <c>str.in_re</c> for a regular expression with variables. A repetition and a negated concatenation are only approximated: the
/// literal can take its true value in every solution, but may take the other too.
/// </summary>
internal sealed class OpenMembership(Encoder encoder, Definitions definitions, Budget budget)
{
    private Circuit Circuit => definitions.Circuit;

    public Literal Reduce(Term word, Language pattern)
    {
        budget.Spend(RuntimeHelpers.TryEnsureSufficientExecutionStack() ? 50 : throw new CaseTooLargeException("str.to_re of a variable"));
        if (pattern.IsBasic)
        {
            return Circuit.Atom(new Membership(word, pattern));
        }

        var members = pattern.Parts.Select(part => Reduce(word, part));
        return pattern.Operator switch
        {
            Operator.ToLanguage => Spells(word, encoder.WordFor(pattern.Arguments[0])),
            Operator.Union => Circuit.Or([.. members]),
            Operator.Intersection => Circuit.And([.. members]),
            Operator.Difference => Circuit.And([.. members.Select((member, index) => index == 0 ? member : !member)]),
            Operator.Complement => !members.First(),
            Operator.Optional => Circuit.Or(members.First(), Spells(word, Term.Empty)),
            Operator.If => Circuit.If(encoder.LiteralFor(pattern.Arguments[0]), members.First(), Reduce(word, pattern.Parts.Last())),
            Operator.LanguageConcat => Concatenation(word, [.. pattern.Parts]),
            Operator.Plus => Circuit.Or(members.First(), Circuit.NewLiteral()),
            Operator.Star => Circuit.Or(Spells(word, Term.Empty), members.First(), Circuit.NewLiteral()),
            _ => Circuit.NewLiteral(),
        };
    }

    private Literal Spells(Term word, Term value) => Circuit.Atom(new Equation(word, value));

    private Literal Concatenation(Term word, Language[] factors)
    {
        var pieces = Array.ConvertAll(factors, _ => definitions.NewWord());
        var literal = Circuit.Holds(new Equation(word, Term.Concat(pieces)));
        Circuit.Imply(literal, [.. pieces.Zip(factors, Reduce)]);
        return literal;
    }
}
