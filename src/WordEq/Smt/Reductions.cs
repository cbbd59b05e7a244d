using System.Numerics;
using static WordEq.Relation;

namespace WordEq.Smt;

/// <summary>
/// Functions and predicates in terms of equations, lengths, regular constraints and avoided factors. A function's result is a
/// fresh variable, with a definition that can be met whatever the arguments are.
/// </summary>
internal sealed class Reductions(Circuit circuit, HashSet<string> takenNames)
{
    // A longer constant is left to equations, which need no state for each letter.
    private const int MaxInAutomaton = 64;

    private int names;

    public Term NewWord() => Term.Variable(NewName());

    public LinearSum NewInteger() => LinearSum.Variable(NewName());

    public int Same(Term left, Term right) => circuit.Atom(new Equation(left, right), new Disequality(left, right));

    public int Same(LinearSum left, LinearSum right) => circuit.Atom(Is(left, Equal, right), Is(left, NotEqual, right));

    public int Member(Term word, Language language) =>
        circuit.Atom(new Membership(word, language), new Membership(word, language.Complement()));

    public int Contains(Term whole, Term part) => circuit.Atom(
        Short(part) is { } word ? new Membership(whole, Language.Concat(Language.All, word, Language.All))
            : new Equation(whole, Term.Concat(NewWord(), part, NewWord())),
        new Avoidance(whole, part));

    /// <summary>A prefix or a suffix. It fails if the part is longer, or differs from the whole's end of its length.</summary>
    public int Affix(Term part, Term whole, bool isPrefix)
    {
        var (end, rest) = (NewWord(), NewWord());
        var holds = new Equation(whole, isPrefix ? part + rest : rest + part);
        if (Short(part) is { } word)
        {
            return circuit.Atom(
                holds, new Membership(whole, Language.Concat(isPrefix ? [word, Language.All] : [Language.All, word]).Complement()));
        }

        int literal = circuit.Holds(holds);
        circuit.Imply(literal ^ 1, circuit.Or(
            circuit.Holds(Is(Length(part), Greater, Length(whole))),
            circuit.Holds(new Equation(whole, isPrefix ? end + rest : rest + end), Is(Length(end), Equal, Length(part)),
                new Disequality(end, part))));
        return literal;
    }

    public Term If(int condition, Term then, Term otherwise)
    {
        var result = NewWord();
        circuit.Assert(circuit.If(condition, circuit.Holds(new Equation(result, then)), circuit.Holds(new Equation(result, otherwise))));
        return result;
    }

    public LinearSum If(int condition, LinearSum then, LinearSum otherwise)
    {
        var result = NewInteger();
        circuit.Assert(circuit.If(condition, circuit.Holds(Is(result, Equal, then)), circuit.Holds(Is(result, Equal, otherwise))));
        return result;
    }

    public LinearSum Absolute(LinearSum value) => If(circuit.Atom(Is(value, AtLeast, 0), Is(value, Less, 0)), value, 0 - value);

    public (LinearSum Quotient, LinearSum Remainder) Divide(LinearSum dividend, BigInteger divisor)
    {
        var quotient = NewInteger();
        var remainder = dividend - (divisor * quotient);
        OneOf([Is(remainder, AtLeast, 0), Is(remainder, Less, LinearSum.Of(BigInteger.Abs(divisor)))]);
        return (quotient, remainder);
    }

    public Term Substring(Term whole, LinearSum start, LinearSum length)
    {
        var (before, result, after) = (NewWord(), NewWord(), NewWord());
        var (placed, empty) = (Is(Length(before), Equal, start), new Equation(result, Term.Empty));
        OneOf(
            [placed, new Equation(whole, Term.Concat(before, result, after)), Is(Length(result), Equal, length), Is(length, Greater, 0)],
            [placed, new Equation(whole, before + result), Is(Length(result), Less, length), Is(Length(result), Greater, 0)],
            [empty, Is(start, AtLeast, Length(whole))],
            [empty, Is(start, Less, 0)],
            [empty, Is(length, AtMost, 0)]);
        return result;
    }

    public LinearSum IndexOf(Term whole, Term part, LinearSum start)
    {
        var (result, skipped, before, after) = (NewInteger(), NewWord(), NewWord(), NewWord());
        var (placed, missing) = (Is(Length(skipped), Equal, start), Is(result, Equal, -1));
        OneOf(
            [placed, new Equation(whole, Term.Concat(skipped, before, part, after)), Is(result, Equal, start + Length(before)),
                .. First(before, part)],
            [placed, new Equation(whole, skipped + after), new Avoidance(after, part), missing],
            [new Equation(part, Term.Empty), Is(start, AtLeast, 0), Is(start, AtMost, Length(whole)), Is(result, Equal, start)],
            [missing, Is(start, Less, 0)],
            [missing, Is(start, Greater, Length(whole))]);
        return result;
    }

    public Term Replace(Term whole, Term part, Term other)
    {
        var (result, before, after) = (NewWord(), NewWord(), NewWord());
        OneOf(
            [new Equation(whole, Term.Concat(before, part, after)), new Equation(result, Term.Concat(before, other, after)),
                .. First(before, part)],
            [new Avoidance(whole, part), new Equation(result, whole)],
            [new Equation(part, Term.Empty), new Equation(result, other + whole)]);
        return result;
    }

    private static LinearConstraint Is(LinearSum left, Relation relation, LinearSum right) => new(left, relation, right);

    private static LinearSum Length(Term term) => LinearSum.LengthOf(term);

    private static Language? Short(Term term) =>
        term is ConstantTerm { Letters.Length: <= MaxInAutomaton } constant ? Language.Constant(constant.Letters.AsSpan()) : null;

    /// <summary>The part is not empty, and its occurrence after this prefix is its first.</summary>
    private Constraint[] First(Term before, Term part)
    {
        if (part is ConstantTerm { Letters.Length: > 0 } constant)
        {
            return [new Avoidance(before + Term.Constant(constant.Letters.AsSpan()[..^1]), part)];
        }

        var (most, last) = (NewWord(), NewWord());
        return [new Equation(part, most + last), Is(Length(last), Equal, 1), new Avoidance(before + most, part)];
    }

    private void OneOf(params Constraint[][] cases) => circuit.Assert(circuit.Or([.. cases
        .Where(each => !each.OfType<LinearConstraint>().Any(linear => linear.PlainTruth == false))
        .Select(each => circuit.Holds(each))]));

    private string NewName()
    {
        while (takenNames.Contains($"!{++names}"))
        {
        }

        return $"!{names}";
    }
}
