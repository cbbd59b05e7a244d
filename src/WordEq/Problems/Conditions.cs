using System.Numerics;

namespace WordEq;

/// <summary>The sides spell different words.</summary>
/// <param name="left">The left side.</param>
/// <param name="right">The right side.</param>
public sealed class Disequality(Term left, Term right) : Constraint
{
    /// <summary>The left side.</summary>
    public Term Left { get; } = left ?? throw new ArgumentNullException(nameof(left));

    /// <summary>The right side.</summary>
    public Term Right { get; } = right ?? throw new ArgumentNullException(nameof(right));

    internal override Term[] Words => [Left, Right];

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        new Disequality(Left.With(words), Right.With(words));
}

/// <summary>A term spells a word of a regular language.</summary>
/// <param name="term">The term.</param>
/// <param name="language">The language.</param>
public sealed class Membership(Term term, Language language) : Constraint
{
    /// <summary>The term.</summary>
    public Term Term { get; } = term ?? throw new ArgumentNullException(nameof(term));

    /// <summary>The language.</summary>
    public Language Language { get; } = language ?? throw new ArgumentNullException(nameof(language));

    internal override Term[] Words => [Term];

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        new Membership(Term.With(words), Language);
}

/// <summary>The part is no factor of the whole.</summary>
internal sealed class Avoidance(Term whole, Term part) : Constraint
{
    public Term Whole => whole;

    public Term Part => part;

    internal override Term[] Words => [whole, part];

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        new Avoidance(whole.With(words), part.With(words));
}
