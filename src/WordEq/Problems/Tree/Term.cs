using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq;

/// <summary>
/// A word with variables: one side of an equation. Terms are immutable and may share parts, so a small term can
/// spell an astronomically long word.
/// </summary>
public abstract class Term : FormulaNode
{
    /// <summary>The largest letter, as in the SMT-LIB theory of strings.</summary>
    public const int MaxLetter = Automata.Automaton.MaxLetter;

    private protected Term(Operator applied, ImmutableArray<FormulaNode> arguments)
        : base(applied, arguments)
    {
    }

    /// <summary>The empty word.</summary>
    public static Term Empty { get; } = new ConstantTerm([]);

    /// <inheritdoc/>
    public sealed override Sort Sort => Sort.Word;

    /// <summary>The number of its letters.</summary>
    public IntegerTerm Length => (IntegerTerm)Apply(Operator.Length, this);

    /// <summary>The constant whose letters are the code points of <paramref name="text"/>.</summary>
    public static Term Text(string text) => Constant(CodePoints.Of(text));

    /// <summary>The constant with these letters, each from 0 to <see cref="MaxLetter"/>.</summary>
    public static Term Constant(params ReadOnlySpan<int> letters) =>
        new ConstantTerm([.. CodePoints.Checked(letters)]);

    /// <summary>The word variable of this name.</summary>
    public static Term Variable(string name) => new VariableTerm(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>The parts, one after another.</summary>
    public static Term Concat(params IEnumerable<Term> parts)
    {
        ImmutableArray<Term> all = [.. parts];
        return all.Length switch { 0 => Empty, 1 => all[0], _ => new ConcatTerm(all) };
    }

    /// <summary>One term followed by the other.</summary>
    public static Term operator +(Term left, Term right) => Concat(left, right);

    /// <summary>This term repeated; it is not written out.</summary>
    public Term Power(BigInteger exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        return new PowerTerm(this, exponent);
    }

    /// <summary>
    /// This term, repeated as often as a sum of integer variables says. A problem that has the power, even under a negation, demands
    /// that the sum and each of its variables is zero or more.
    /// </summary>
    /// <exception cref="ArgumentException">The sum has the length of a word, or is a negative constant.</exception>
    [OverloadResolutionPriority(-1)]
    public Term Power(LinearSum exponent)
    {
        ArgumentNullException.ThrowIfNull(exponent);
        if (exponent.Lengths.Count > 0)
        {
            throw new ArgumentException("An exponent has no lengths. Use an integer variable that equals the length.", nameof(exponent));
        }

        return exponent.IsConstant ? Power(exponent.Constant) : new UnknownPowerTerm(this, exponent);
    }

    /// <summary>How often it has the letter.</summary>
    public IntegerTerm CountOf(int letter) => (IntegerTerm)Apply(Operator.Count, this, Constant(letter));

    /// <summary>Both spell the same word.</summary>
    public Constraint EqualTo(Term other) => (Constraint)Apply(Operator.Equal, this, other);

    /// <summary>It spells this text.</summary>
    public Constraint EqualTo(string text) => EqualTo(Text(text));

    /// <summary>It spells a word of the language.</summary>
    public Constraint In(Language language) => (Constraint)Apply(Operator.In, this, language);

    /// <summary>The part is a factor of it.</summary>
    public Constraint Contains(Term part) => (Constraint)Apply(Operator.Contains, this, part);

    /// <inheritdoc cref="Contains(Term)"/>
    public Constraint Contains(string part) => Contains(Text(part));

    /// <summary>The part is a prefix of it.</summary>
    public Constraint StartsWith(Term part) => (Constraint)Apply(Operator.PrefixOf, part, this);

    /// <inheritdoc cref="StartsWith(Term)"/>
    public Constraint StartsWith(string part) => StartsWith(Text(part));

    /// <summary>The part is a suffix of it.</summary>
    public Constraint EndsWith(Term part) => (Constraint)Apply(Operator.SuffixOf, part, this);

    /// <inheritdoc cref="EndsWith(Term)"/>
    public Constraint EndsWith(string part) => EndsWith(Text(part));

    /// <summary>The letter at a position, counted from 0; the empty word if there is none.</summary>
    public Term At(IntegerTerm position) => (Term)Apply(Operator.At, this, position);

    /// <summary>At most so many letters from a position on; the empty word if there is no such position.</summary>
    public Term Substring(IntegerTerm start, IntegerTerm length) => (Term)Apply(Operator.Substring, this, start, length);

    /// <summary>The first position of the part, from the start on; -1 if there is none.</summary>
    public IntegerTerm IndexOf(Term part, IntegerTerm? start = null) => (IntegerTerm)Apply(Operator.IndexOf, this, part, start ?? 0);

    /// <summary>The word with the first occurrence of the part replaced.</summary>
    public Term Replace(Term part, Term replacement) => (Term)Apply(Operator.Replace, this, part, replacement);

    /// <inheritdoc cref="Constraint.Simplify"/>
    public Term Simplify(CancellationToken cancellation = default) =>
        (Term)new Rewriter(new(cancellation: cancellation)).Rewrite(this);

    /// <summary>A term that spells the word, and is as small as its grammar.</summary>
    internal static Term Of(Word word) => new WordTerms().Of(word);

    /// <summary>Each distinct part of basic terms once, left to right, and a part before the terms that hold it.</summary>
    internal static IEnumerable<Term> PartsOf(IEnumerable<Term> roots) => BottomUp(roots).OfType<Term>();
}

/// <summary>A word without variables, written out.</summary>
public sealed class ConstantTerm : Term
{
    internal ConstantTerm(ImmutableArray<int> letters)
        : base(Operator.Constant, []) => (Letters, IsBasic) = (letters, true);

    /// <summary>The code points of the word.</summary>
    public ImmutableArray<int> Letters { get; }
}

/// <summary>A word variable. Terms of the same name are the same variable.</summary>
public sealed class VariableTerm : Term
{
    internal VariableTerm(string name)
        : base(Operator.Variable, []) => (Name, IsBasic) = (name, true);

    /// <summary>The variable's name.</summary>
    public string Name { get; }

    internal override string VariableName => Name;
}

/// <summary>Two or more terms, one after another.</summary>
public sealed class ConcatTerm : Term
{
    internal ConcatTerm(ImmutableArray<Term> parts)
        : base(Operator.Concat, ImmutableArray<FormulaNode>.CastUp(parts)) => (Parts, IsBasic) = (parts, HasBasicArguments);

    /// <summary>The terms, from left to right.</summary>
    public ImmutableArray<Term> Parts { get; }

    /// <summary>The first part ends up on top.</summary>
    internal void PushParts(Stack<Term> pending)
    {
        for (int i = Parts.Length - 1; i >= 0; i--)
        {
            pending.Push(Parts[i]);
        }
    }
}

/// <summary>A term repeated a fixed number of times.</summary>
public sealed class PowerTerm : Term
{
    internal PowerTerm(Term repeated, BigInteger exponent)
        : base(Operator.Power, [repeated, LinearSum.Of(exponent)]) => (Base, Exponent, IsBasic) = (repeated, exponent, repeated.IsBasic);

    /// <summary>The term that is repeated.</summary>
    public Term Base { get; }

    /// <summary>How often it is repeated; zero or more.</summary>
    public BigInteger Exponent { get; }
}

/// <summary>A term repeated as often as a sum of integer variables says.</summary>
public sealed class UnknownPowerTerm : Term
{
    internal UnknownPowerTerm(Term repeated, LinearSum exponent)
        : base(Operator.Power, [repeated, exponent]) => (IsBasic, HasUnknownExponents) = (repeated.IsBasic, true);

    /// <summary>The term that is repeated.</summary>
    public Term Base => (Term)Arguments[0];

    /// <summary>How often it is repeated. The sum has at least one integer variable, and no length.</summary>
    public LinearSum Exponent => (LinearSum)Arguments[1];

    /// <summary>The sums that a problem with this power demands to be zero or more: each variable, and the exponent.</summary>
    internal IEnumerable<LinearSum> Naturals =>
        Exponent.Integers.Keys.Select(LinearSum.Variable).Concat(Exponent.HasMinus ? [Exponent] : []);

    /// <summary>Each distinct such power in the nodes.</summary>
    internal static IEnumerable<UnknownPowerTerm> AllIn(IEnumerable<FormulaNode> roots) =>
        BottomUp(roots.Where(root => root.HasUnknownExponents)).OfType<UnknownPowerTerm>();
}

/// <summary>A string function, applied.</summary>
internal sealed class FunctionTerm(Operator applied, ImmutableArray<FormulaNode> arguments) : Term(applied, arguments);
