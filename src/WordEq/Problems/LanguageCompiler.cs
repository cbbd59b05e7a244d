using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Problems;

/// <summary>Builds the solver's automata for basic languages.</summary>
internal static class LanguageCompiler
{
    /// <summary>The language as an automaton and bounds on the length. Many copies of words of one length need no states.</summary>
    public static (Automaton Automaton, BigInteger Shortest, BigInteger? Longest) Bounded(this Language language, Budget budget)
    {
        if (language.Counts is var (least, most) && (most ?? least) > Tuning.ManyCopies && !(least > most))
        {
            var once = language.Parts.First().Compile(budget);
            if (once.Lengths(budget).Progressions is [{ First: > 0, Width: 0, Period: 0 } only])
            {
                return (once.Repeat(0, null, budget), least * only.First, most * only.First);
            }
        }

        return (language.Compile(budget), 0, null);
    }

    /// <summary>As <see cref="Bounded"/>; null if neither operations on automata nor derivatives get there with this work.</summary>
    public static (Automaton Automaton, BigInteger Shortest, BigInteger? Longest)? BoundedWithin(
        this Language language, long work, Budget budget)
    {
        // A complement is often made anew, and is no easier than what it negates.
        var negated = language.Operator == Operator.Complement ? language.Complement() : language;
        if (language.Compiled is null && Math.Max(language.WorkInVain, negated.WorkInVain) >= work)
        {
            return null;
        }

        if (Attempt(() => Tuple.Create(language.Bounded(budget))) is { } built)
        {
            return built.Item1;
        }

        if (Attempt(() => Determinised(language, budget)) is { } automaton)
        {
            return (language.Compiled = automaton, 0, null);
        }

        language.WorkInVain = work;
        return null;

        T? Attempt<T>(Func<T> build)
            where T : class
        {
            try
            {
                return budget.Within(work, build);
            }
            catch (CaseTooLargeException)
            {
                return null;
            }
        }
    }

    public static Automaton Compile(this Language language, Budget budget) => language.Compiled ??= Build(language, budget);

    /// <summary>The parts of a nest of one operator, from left to right. A shared nest is opened only once.</summary>
    public static IEnumerable<Language> Operands(Language nest, Budget budget)
    {
        var pending = new Stack<Language>([nest]);
        var opened = new HashSet<Language>();
        while (pending.TryPop(out var next))
        {
            budget.Spend(5);
            if (next.Operator != nest.Operator || (next != nest && next.Compiled is not null) || !opened.Add(next))
            {
                yield return next;
                continue;
            }

            for (int i = next.Arguments.Length - 1; i >= 0; i--)
            {
                pending.Push((Language)next.Arguments[i]);
            }
        }
    }

    private static Automaton Determinised(Language language, Budget budget)
    {
        var lazy = new LazyLanguages(budget);
        return lazy.Derivatives.Determinised(lazy.Of(language));
    }

    private static Automaton Build(Language language, Budget budget)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CaseTooLargeException("a regular expression is nested too deeply");
        }

        if (language.Counts is var (least, most))
        {
            return least > most ? Automaton.None : language.Parts.First().Compile(budget).Repeat(least, most, budget);
        }

        var parts = language.Parts.Select(part => part.Compile(budget));
        var operands = Operands(language, budget).Select(operand => operand.Compile(budget));
        return language.Operator switch
        {
            Operator.NoWord => Automaton.None,
            Operator.AllWords => Automaton.All,
            Operator.AnyLetter => Automaton.OfRange(0, Term.MaxLetter, budget),
            Operator.ToLanguage => Automaton.OfWord(LettersOf(language, budget), budget),
            Operator.Range => language.RangeEnds() is var (first, last) ? Automaton.OfRange(first, last, budget) : Automaton.None,
            Operator.Complement => parts.First().Complement(),
            Operator.Difference => parts.Aggregate((rest, next) => rest.Intersect(next.Complement(), budget)),
            Operator.Union => operands.Aggregate(Automaton.None, (all, next) => all.Union(next, budget)),
            Operator.Intersection => operands.Aggregate(Automaton.All, (all, next) => all.Intersect(next, budget)),
            _ => Enumerable.Reverse(Factors(language, budget)).Aggregate((rest, factor) => factor.Then(rest, budget)),
        };
    }

    private static int[] LettersOf(Language word, Budget budget) =>
        word.Arguments[0] is ConstantTerm constant ? [.. constant.Letters] : Model.Empty.Spell((Term)word.Arguments[0]).WrittenOut(budget);

    /// <summary>The factors of a concatenation, with neighbouring words joined. There is always one.</summary>
    private static List<Automaton> Factors(Language concatenation, Budget budget)
    {
        var factors = new List<Automaton>();
        var letters = new List<int>();
        foreach (var operand in Operands(concatenation, budget))
        {
            if (operand.Operator == Operator.ToLanguage)
            {
                letters.AddRange(LettersOf(operand, budget));
                continue;
            }

            if (letters.Count > 0)
            {
                factors.Add(Automaton.OfWord([.. letters], budget));
                letters.Clear();
            }

            factors.Add(operand.Compile(budget));
        }

        if (letters.Count > 0 || factors.Count == 0)
        {
            factors.Add(Automaton.OfWord([.. letters], budget));
        }

        return factors;
    }
}
