using System.Collections.Immutable;
using System.Numerics;
using WordEq.Automata;

namespace WordEq;

/// <summary>A regular language, as an expression. Immutable.</summary>
public sealed partial class Language : FormulaNode
{
    internal Language(Operator applied, ImmutableArray<FormulaNode> arguments, string? variableName = null)
        : base(applied, arguments)
    {
        VariableName = variableName;
        HasLanguageVariables |= variableName is not null;
        bool hasBadCounts = applied is Operator.LanguagePower or Operator.Loop && Counts is null;
        IsBasic = HasBasicArguments && !HasVariables && applied != Operator.If && !hasBadCounts;
    }

    /// <summary>No word.</summary>
    public static Language None { get; } = new(Operator.NoWord, []);

    /// <summary>Every word of one letter.</summary>
    public static Language AnyLetter { get; } = new(Operator.AnyLetter, []);

    /// <summary>Every word.</summary>
    public static Language All { get; } = new(Operator.AllWords, []);

    /// <inheritdoc/>
    public override Sort Sort => Sort.Language;

    internal override string? VariableName { get; }

    /// <summary>The arguments that are languages.</summary>
    internal IEnumerable<Language> Parts => Arguments.OfType<Language>();

    /// <summary>If it repeats its first argument, by counts that are constants: how often. Without a most there is no limit.</summary>
    internal (BigInteger Least, BigInteger? Most)? Counts => (Operator, Arguments) switch
    {
        (Operator.Star, _) => (0, null),
        (Operator.Plus, _) => (1, null),
        (Operator.Optional, _) => (0, 1),
        (Operator.LanguagePower, [_, LinearSum { IsNatural: true } count]) => (count.Constant, count.Constant),
        (Operator.Loop, [_, LinearSum { IsNatural: true } least]) => (least.Constant, null),
        (Operator.Loop, [_, LinearSum { IsNatural: true } least, LinearSum { IsConstant: true } most]) => (least.Constant, most.Constant),
        _ => null,
    };

    /// <summary>Remembers the automaton that the solver has built for it. The checker never looks here.</summary>
    internal Automaton? Compiled { get; set; }

    /// <summary>Remembers how much work was not enough to build its automaton.</summary>
    internal long WorkInVain { get; set; }

    /// <summary>The one word whose letters are the code points of this text.</summary>
    public static Language Text(string text) => Of(Term.Text(text));

    /// <summary>The one word with these letters.</summary>
    public static Language Constant(params ReadOnlySpan<int> letters) => Of(Term.Constant(letters));

    /// <summary>The one word that the term spells.</summary>
    public static Language Of(Term term) => new(Operator.ToLanguage, [term]);

    /// <summary>The words of one letter from the first to the last; none if the first is greater.</summary>
    public static Language Range(int first, int last) =>
        first > last ? None : new(Operator.Range, [Term.Constant(first), Term.Constant(last)]);

    /// <summary>A word of each language, one after another.</summary>
    public static Language Concat(params IEnumerable<Language> parts) => Join(Operator.LanguageConcat, [.. parts]) ?? Of(Term.Empty);

    /// <summary>The words of any of the languages.</summary>
    public static Language Union(params IEnumerable<Language> parts) => Join(Operator.Union, [.. parts]) ?? None;

    /// <summary>The words of all the languages.</summary>
    public static Language Intersect(params IEnumerable<Language> parts) => Join(Operator.Intersection, [.. parts]) ?? All;

    /// <summary>The words that are not in this language.</summary>
    public Language Complement() => Operator == Operator.Complement ? (Language)Arguments[0] : new(Operator.Complement, [this]);

    /// <summary>So many words of this language, one after another. Without a most, there is no limit.</summary>
    public Language Repeat(BigInteger least, BigInteger? most = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(least);
        return most switch
        {
            null when least.IsZero => new(Operator.Star, [this]),
            null when least.IsOne => new(Operator.Plus, [this]),
            null => new(Operator.Loop, [this, LinearSum.Of(least)]),
            _ when least > most => None,
            _ => new(Operator.Loop, [this, LinearSum.Of(least), LinearSum.Of(most.Value)]),
        };
    }

    /// <summary>The words over these letters.</summary>
    internal static Language Over(IEnumerable<int> letters) => Union(letters.Select(letter => Constant(letter))).Repeat(0);

    /// <summary>The first and the last letter of a basic range; null if it is empty.</summary>
    internal (int First, int Last)? RangeEnds()
    {
        var (first, last) = (Model.Empty.Spell((Term)Arguments[0]), Model.Empty.Spell((Term)Arguments[1]));
        return first.Length.IsOne && last.Length.IsOne && first[0] <= last[0] ? (first[0], last[0]) : null;
    }

    private static Language? Join(Operator applied, ImmutableArray<FormulaNode> parts) => parts switch
    {
        [] => null,
        [Language only] => only,
        _ => new(applied, parts),
    };
}
