using System.Collections.Immutable;
using System.Numerics;
using WordEq.Words;

namespace WordEq;

/// <summary>
/// A word with variables: one side of an equation. Terms are immutable and may share parts, so a small term can
/// spell an astronomically long word.
/// </summary>
public abstract class Term
{
    /// <summary>The largest letter, as in the SMT-LIB theory of strings.</summary>
    public const int MaxLetter = Automata.Automaton.MaxLetter;

    private protected Term()
    {
    }

    /// <summary>The empty word.</summary>
    public static Term Empty { get; } = new ConstantTerm([]);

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

    /// <summary>A term that spells the word, and is as small as its grammar.</summary>
    internal static Term Of(Word word)
    {
        var terms = Word.RuleMap<Term>();
        foreach (var rule in Word.BottomUp([word]))
        {
            terms[rule] = rule.IsLiteral ? Constant(rule.Literal.Span)
                : rule.IsBlock ? terms[rule.First!].Power(rule.Exponent)
                : terms[rule.First!] + terms[rule.Second!];
        }

        return terms[word];
    }

    /// <summary>This term with other terms put for some variables.</summary>
    internal Term With(IReadOnlyDictionary<string, Term> values)
    {
        var changed = new Dictionary<Term, Term>();
        foreach (var part in BottomUp([this]))
        {
            changed[part] = part switch
            {
                VariableTerm variable => values.GetValueOrDefault(variable.Name, variable),
                ConcatTerm concat => Concat(concat.Parts.Select(each => changed[each])),
                PowerTerm power => changed[power.Base].Power(power.Exponent),
                _ => part,
            };
        }

        return changed[this];
    }

    /// <summary>Each distinct part of the terms once, left to right, and a part before the terms that hold it.</summary>
    internal static IEnumerable<Term> BottomUp(IEnumerable<Term> roots)
    {
        var seen = new HashSet<Term>();
        var pending = new Stack<(Term Term, int NextPart)>();
        foreach (var root in roots.Where(seen.Add))
        {
            pending.Push((root, 0));
            while (pending.TryPop(out var top))
            {
                var part = top.Term switch
                {
                    ConcatTerm concat when top.NextPart < concat.Parts.Length => concat.Parts[top.NextPart],
                    PowerTerm power when top.NextPart == 0 => power.Base,
                    _ => null,
                };
                if (part is null)
                {
                    yield return top.Term;
                    continue;
                }

                pending.Push((top.Term, top.NextPart + 1));
                if (seen.Add(part))
                {
                    pending.Push((part, 0));
                }
            }
        }
    }
}

/// <summary>A word without variables, written out.</summary>
public sealed class ConstantTerm : Term
{
    internal ConstantTerm(ImmutableArray<int> letters) => Letters = letters;

    /// <summary>The code points of the word.</summary>
    public ImmutableArray<int> Letters { get; }
}

/// <summary>A word variable. Terms of the same name are the same variable.</summary>
public sealed class VariableTerm : Term
{
    internal VariableTerm(string name) => Name = name;

    /// <summary>The variable's name.</summary>
    public string Name { get; }
}

/// <summary>Two or more terms, one after another.</summary>
public sealed class ConcatTerm : Term
{
    internal ConcatTerm(ImmutableArray<Term> parts) => Parts = parts;

    /// <summary>The terms, from left to right.</summary>
    public ImmutableArray<Term> Parts { get; }
}

/// <summary>A term repeated a fixed number of times.</summary>
public sealed class PowerTerm : Term
{
    internal PowerTerm(Term repeated, BigInteger exponent) => (Base, Exponent) = (repeated, exponent);

    /// <summary>The term that is repeated.</summary>
    public Term Base { get; }

    /// <summary>How often it is repeated; zero or more.</summary>
    public BigInteger Exponent { get; }
}
