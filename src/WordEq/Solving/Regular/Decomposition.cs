using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>Says a large regular constraint with equations, lengths and smaller ones. Nothing negates its fresh variables.</summary>
internal sealed class Decomposition(Reformulation fresh, Predicate<Language> isSmall, Budget budget)
{
    private readonly LengthBounds bounds = new(budget);

    /// <summary>Whether some language has been taken apart.</summary>
    public bool HasChanged { get; private set; }

    public Constraint Of(Term word, Language language)
    {
        budget.Spend(100);
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack() || isSmall(language))
        {
            return word.In(language);
        }

        var apart = language.Operator == Operator.Complement ? Outside(word, language.Complement()) : Inside(word, language);
        HasChanged |= apart is not null;
        return apart ?? word.In(language);
    }

    private Constraint? Inside(Term word, Language language) => language.Operator switch
    {
        Operator.ToLanguage => new Equation(word, (Term)language.Arguments[0]),
        Operator.Union => Constraint.Any(language.Parts.Select(part => Of(word, part))),
        Operator.Intersection => Constraint.All(language.Parts.Select(part => Of(word, part))),
        Operator.Difference => Constraint.All(language.Parts.Select((part, index) => Of(word, index == 0 ? part : part.Complement()))),
        Operator.Optional => word.Length <= 0 | Of(word, language.Parts.First()),
        Operator.LanguageConcat => InTurn(word, Factors(language)),
        _ when language.Counts is ({ IsOne: true }, var most) && !(most < 2) =>
            InTurn(word, [language.Parts.First(), language.Parts.First().Repeat(0, most - 1)]),
        _ => null,
    };

    private Constraint? Outside(Term word, Language language) => language.Operator switch
    {
        Operator.ToLanguage => new Disequality(word, (Term)language.Arguments[0]),
        Operator.Union => Constraint.All(language.Parts.Select(part => Of(word, part.Complement()))),
        Operator.Intersection => Constraint.Any(language.Parts.Select(part => Of(word, part.Complement()))),
        Operator.Difference => Constraint.Any(language.Parts.Select((part, index) => Of(word, index == 0 ? part.Complement() : part))),
        Operator.LanguageConcat => NotInTurn(word, Factors(language)),
        _ when language.Counts is (var least, { } most) && OnlyLength(language.Parts.First()) is { IsZero: false } length =>
            word.Length < LinearSum.Of(least.Times(length)) | word.Length > LinearSum.Of(most.Times(length))
                | Of(word, language.Parts.First().Repeat(0).Complement()),
        _ => null,
    };

    private List<Language> Factors(Language concatenation) => [.. LanguageCompiler.Operands(concatenation, budget)];

    private BigInteger? OnlyLength(Language language) => bounds.Of(language) is var (least, most) && least == most ? least : null;

    private Constraint InTurn(Term word, List<Language> factors)
    {
        var pieces = factors.ConvertAll(each => each.Operator == Operator.ToLanguage ? (Term)each.Arguments[0] : NewWord());
        var restricted = pieces.Zip(factors).Where(each => each.Second.Operator is not (Operator.ToLanguage or Operator.AllWords));
        return Constraint.All([new Equation(word, Term.Concat(pieces)), .. restricted.Select(each => Of(each.First, each.Second))]);
    }

    /// <summary>A factor of one length at an end leaves only one place to cut the word.</summary>
    private Constraint? NotInTurn(Term word, List<Language> factors)
    {
        bool isFirst = OnlyLength(factors[0]) is not null;
        var (end, others) = isFirst ? (factors[0], factors[1..]) : (factors[^1], factors[..^1]);
        if (OnlyLength(end) is not { } length)
        {
            return null;
        }

        var (atEnd, rest) = (NewWord(), NewWord());
        return word.Length < LinearSum.Of(length) | Constraint.All(
            new Equation(word, isFirst ? atEnd + rest : rest + atEnd),
            new LinearConstraint(LinearSum.LengthOf(atEnd), Relation.Equal, LinearSum.Of(length)),
            Of(atEnd, end.Complement()) | Of(rest, Language.Concat(others).Complement()));
    }

    private Term NewWord() => Term.Variable(fresh.FreshName());
}
