using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Solutions;

/// <summary>Works on the languages of the free words of forms.</summary>
internal sealed class FormLanguages(Budget budget)
{
    private readonly FormArithmetic arithmetic = new(budget);

    /// <summary>Joins forms that differ only in one language, and writes thin languages as powers. The values stay the same.</summary>
    public List<Form> Tidied(List<Form> forms)
    {
        List<Form> joined = [];
        foreach (var form in forms)
        {
            Join(joined, form);
        }

        return [.. joined.SelectMany(WithPowers)];
    }

    /// <summary>Whether the automaton accepts the word, for every choice that the form allows. False proves nothing.</summary>
    public bool Accepts(Automaton automaton, int[] word, Form form) =>
        automaton.IsAll || Outline(word, form).Intersect(automaton.Complement(), budget).IsEmpty;

    /// <summary>What the languages say of the lengths of the free words, with further parameters from this one on.</summary>
    public IEnumerable<PolynomialConstraint> LengthFacts(Form form, int firstParameter)
    {
        foreach (var (index, word) in form.Languages.Keys.Order().Index())
        {
            var lengths = Values(form, word).Lengths(budget);
            var above = Polynomial.Unknown(word) - lengths.Progressions[0].First;
            yield return new(above - (Polynomial.Unknown(firstParameter + index) * lengths.Stride), Sign.Zero);
            if (lengths.Greatest is { } greatest)
            {
                yield return new(-Polynomial.Unknown(word) + greatest, Sign.NonNegative);
            }
        }
    }

    /// <summary>The values that a free word may have.</summary>
    public Automaton Values(Form form, int word) =>
        form.NonEmpty.Contains(word) ? form.LanguageOf(word).WithoutEmptyWord(budget) : form.LanguageOf(word);

    private void Join(List<Form> joined, Form form)
    {
        foreach (var known in joined)
        {
            if (Union(known, form) is { } both)
            {
                joined.Remove(known);
                Join(joined, both);
                return;
            }
        }

        joined.Add(form);
    }

    private Form? Union(Form one, Form other)
    {
        budget.Spend(10 + one.Values.Length);
        if (!one.Values.SequenceEqual(other.Values, StateSets.Comparer) || !one.Constraints.SequenceEqual(other.Constraints))
        {
            return null;
        }

        return one.Words.Where(word => !Values(one, word).Equals(Values(other, word))).ToList() switch
        {
            [] => one,
            [int word] => (one with { NonEmpty = one.NonEmpty.Remove(word) })
                .Restricted(word, Values(one, word).Union(Values(other, word), budget), budget),
            _ => null,
        };
    }

    private IEnumerable<Form> WithPowers(Form form)
    {
        foreach (int word in form.Languages.Keys.Order())
        {
            if (AsPowers.CasesOf(form.Table, Values(form, word), Tuning.MaxPowerCasesIfFree, budget) is { } cases)
            {
                return cases.Select(pieces => arithmetic.Simplified(WithPieces(form, word, pieces))).OfType<Form>().SelectMany(WithPowers);
            }
        }

        return [form];

        static Form WithPieces(Form form, int word, Piece[] pieces)
        {
            int parameter = form.NextParameter;
            return form.WithWord(word, AsPowers.WordOf(form.Table, pieces, () => Polynomial.Unknown(parameter++)));
        }
    }

    /// <summary>A language with all values of the word. It takes each occurrence of an unknown by itself.</summary>
    private Automaton Outline(int[] word, Form form) => Enumerable.Reverse(word).Aggregate(Automaton.EmptyWord, (rest, symbol) =>
    {
        var first = Symbol.IsLetter(symbol) ? Automaton.OfWord([form.Table.CodePoint(symbol)], budget)
            : Symbol.IsVariable(symbol) ? Values(form, symbol)
            : Outline(form.Table[symbol], form);
        return first.Then(rest, budget);
    });

    private Automaton Outline(Block block, Form form)
    {
        var once = Outline([.. block.Base], form);
        var (least, step) = ((BigInteger)block.Exponent.Constant, block.Exponent.IsConstant ? 0 : (BigInteger)block.Exponent.Divisor);
        return least + step > Tuning.MaxCopiesOutlined ? once.Repeat(0, null, budget)
            : once.Repeat(least, least, budget).Then(once.Repeat(step, step, budget).Repeat(0, null, budget), budget);
    }
}
