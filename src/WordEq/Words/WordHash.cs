using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// The letters as the digits of a number, modulo a prime. It follows from the parts of a rule, so every grammar of a
/// word gives the same value. It serves hash tables only, and never decides equality.
/// </summary>
internal static class WordHash
{
    // The largest prime below 2^32: a product of two residues, plus a third, fits 64 bits.
    private const ulong Modulus = 4_294_967_291;

    // Any residue of large order will do.
    private const ulong Radix = 2_654_435_761;

    public static int Of(Word word)
    {
        var digitsOf = Word.RuleMap<Digits>();
        foreach (var rule in Word.BottomUp([word]))
        {
            var digits = new Digits(0, 1);
            foreach (int letter in rule.Literal.Span)
            {
                digits = digits.Then(new((ulong)letter + 1, Radix));
            }

            foreach (bool bit in LongArithmetic.BitsOf(rule.Exponent))
            {
                digits = digits.Then(digits);
                digits = bit ? digits.Then(digitsOf[rule.First!]) : digits;
            }

            digitsOf[rule] = rule.Second is null ? digits : digitsOf[rule.First!].Then(digitsOf[rule.Second]);
        }

        return (int)digitsOf[word].Value;
    }

    private readonly record struct Digits(ulong Value, ulong Scale)
    {
        public Digits Then(Digits next) =>
            new(((Value * next.Scale) + next.Value) % Modulus, Scale * next.Scale % Modulus);
    }
}
