using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// <c>str.in_re</c> for a regular expression with variables. A repetition and a negated concatenation are only approximated: the
/// literal can take its true value in every solution, but may take the other too.
/// </summary>
internal sealed class OpenMembership(Encoder encoder)
{
    private Definitions Definitions => encoder.Definitions;

    private Circuit Circuit => Definitions.Circuit;

    public Literal Reduce(Term word, Language pattern)
    {
        bool hasStack = RuntimeHelpers.TryEnsureSufficientExecutionStack();
        Definitions.Budget.Spend(hasStack ? 50 : throw new CaseTooLargeException("str.to_re of a variable"));
        if (pattern.IsBasic)
        {
            return Definitions.Atoms.In(word, pattern);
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

    private Literal Spells(Term word, Term value) => Definitions.Equal(word, value);

    private Literal Concatenation(Term word, Language[] factors)
    {
        var pieces = Array.ConvertAll(factors, _ => Definitions.NewWord());
        var literal = Circuit.NewLiteral();
        Circuit.Imply(literal, [Spells(word, Term.Concat(pieces)), .. pieces.Zip(factors, Reduce)]);
        return literal;
    }
}
