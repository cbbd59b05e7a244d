using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;

namespace WordEq.Problems;

/// <summary>Chooses the class for an application, so that whatever can be a basic node is one.</summary>
internal static class NodeFactory
{
    public static FormulaNode Variable(string name, Sort sort) => sort switch
    {
        Sort.Truth => Constraint.Variable(name),
        Sort.Number => LinearSum.Variable(name),
        Sort.Word => Term.Variable(name),
        _ => new Language(Operator.Variable, [], name),
    };

    /// <summary>The node for a <see cref="Word"/>, a <see cref="BigInteger"/> or a <see cref="bool"/>.</summary>
    public static FormulaNode Constant(object value) =>
        value switch { Word word => Term.Of(word), BigInteger number => LinearSum.Of(number), _ => Constraint.Of((bool)value) };

    /// <summary>The arguments must fit the operator's signature. The node keeps the array.</summary>
    public static FormulaNode Apply(Operator applied, FormulaNode[] arguments)
    {
        var kept = ImmutableCollectionsMarshal.AsImmutableArray(arguments);
        return (Signature.Of(applied).Result ?? arguments[applied == Operator.Call ? 0 : ^1].Sort) switch
        {
            Sort.Truth => ConstraintOf(applied, kept),
            Sort.Number => (IntegerTerm?)LinearSumOf(applied, arguments) ?? new IntegerFunction(applied, kept),
            Sort.Word => TermOf(applied, kept),
            _ => LanguageOf(applied, kept),
        };
    }

    private static Constraint ConstraintOf(Operator applied, ImmutableArray<FormulaNode> arguments) => (applied, arguments) switch
    {
        (Operator.True or Operator.False, _) => Constraint.Of(applied == Operator.True),
        (Operator.And or Operator.Or, [Constraint only]) => only,
        (Operator.Equal, [Term { IsBasic: true } left, Term { IsBasic: true } right]) => new Equation(left, right),
        (Operator.Distinct, [Term { IsBasic: true } left, Term { IsBasic: true } right]) => new Disequality(left, right),
        (Operator.In, [Term { IsBasic: true } word, Language { IsBasic: true } language]) => new Membership(word, language),
        (_, [LinearSum left, LinearSum right]) when applied.ToRelation() is { } relation => new LinearConstraint(left, relation, right),
        _ => new Formula(applied, arguments),
    };

    private static LinearSum? LinearSumOf(Operator applied, FormulaNode[] arguments)
    {
        if (!Array.TrueForAll(arguments, argument => argument is { IsBasic: true, HasUnknownExponents: false }))
        {
            return null;
        }

        if (applied is not (Operator.Subtract or Operator.Add or Operator.Multiply))
        {
            return applied == Operator.Length ? LinearSum.LengthOf((Term)arguments[0]) : null;
        }

        if (applied == Operator.Multiply && arguments.Count(factor => factor.HasVariables) > 1)
        {
            return null;
        }

        var result = (LinearSum)arguments[0];
        foreach (var argument in arguments.AsSpan(1))
        {
            var next = (LinearSum)argument;
            result = applied switch
            {
                Operator.Add => result + next,
                Operator.Subtract => result - next,
                _ => result.IsConstant ? result.Constant * next : next.Constant * result,
            };
        }

        return applied == Operator.Subtract && arguments.Length == 1 ? BigInteger.MinusOne * result : result;
    }

    private static Term TermOf(Operator applied, ImmutableArray<FormulaNode> arguments) => (applied, arguments) switch
    {
        (Operator.Concat, [Term only]) => only,
        (Operator.Concat, []) => Term.Empty,
        (Operator.Concat, _) => new ConcatTerm(ImmutableArray.CreateRange(arguments, part => (Term)part)),
        (Operator.Power, [Term repeated, LinearSum exponent]) when exponent.IsNatural || !exponent.IsConstant => repeated.Power(exponent),
        (Operator.Power, _) => throw new ArgumentException(
            "An exponent must be a constant of zero or more, or a sum of integer variables.", nameof(arguments)),
        _ => new FunctionTerm(applied, arguments),
    };

    private static Language LanguageOf(Operator applied, ImmutableArray<FormulaNode> arguments) => (applied, arguments) switch
    {
        (Operator.Complement, [Language inner]) => inner.Complement(),
        (Operator.LanguageConcat or Operator.Union or Operator.Intersection, [Language only]) => only,
        _ => new(applied, arguments),
    };
}
