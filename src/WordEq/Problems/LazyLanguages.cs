using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Problems;

/// <summary>Basic languages as expressions that are read by their derivatives. A shared part is translated once.</summary>
internal sealed class LazyLanguages(Budget budget)
{
    private readonly Dictionary<FormulaNode, Residual> translated = [];

    public Derivatives Derivatives { get; } = new(budget);

    public Residual Of(Language language)
    {
        // A limit may cut this short, so only what is finished counts as seen.
        List<Language> parts = translated.ContainsKey(language) ? [] : [.. FormulaNode.BottomUp([language]).OfType<Language>()];
        var inner = InnerNests(parts);
        foreach (var part in parts.Where(part => !inner.Contains(part)))
        {
            budget.Spend(5);
            translated[part] = translated.GetValueOrDefault(part) ?? Translate(part, [.. Operands(part, inner)]);
        }

        return translated[language];
    }

    /// <summary>What a basic term can spell, if each occurrence of a variable is any word of that variable's language.</summary>
    public Residual Outline(Term term, Func<string, Residual> ofVariable)
    {
        var outlines = new Dictionary<FormulaNode, Residual>();
        foreach (var part in Term.PartsOf([term]))
        {
            outlines[part] = part switch
            {
                ConstantTerm constant => Derivatives.Concat(constant.Letters.Select(letter => Derivatives.Range(letter, letter))),
                VariableTerm variable => ofVariable(variable.Name),
                PowerTerm power => Derivatives.Loop(outlines[power.Base], power.Exponent, power.Exponent),
                UnknownPowerTerm power => Derivatives.Loop(outlines[power.Base], 0, null),
                _ => Derivatives.Concat(part.Arguments.Select(each => outlines[each])),
            };
        }

        return outlines[term];
    }

    public bool Has(Residual language, Word word) =>
        word.Length >= language.Shortest && (word.Length <= language.Longest || language.Longest == Residual.Far)
        && Derivatives[word.StateAfter(language.Id, (id, letter) => Derivatives.Step(Derivatives[id], letter).Id, budget)].HasEmptyWord;

    /// <summary>The parts that only continue the nest above them. Translating each by itself would take quadratic time.</summary>
    private static HashSet<Language> InnerNests(List<Language> all) =>
    [
        .. all.SelectMany(outer => outer.Parts, (outer, part) => (Outer: outer.Operator, Part: part)).GroupBy(use => use.Part)
            .Where(uses => uses.Key.Operator is Operator.Union or Operator.Intersection or Operator.LanguageConcat)
            .Where(uses => uses.Count() == 1 && uses.First().Outer == uses.Key.Operator)
            .Select(uses => uses.Key),
    ];

    private IEnumerable<Residual> Operands(Language language, HashSet<Language> inner)
    {
        for (var pending = new Stack<Language>(language.Parts.Reverse()); pending.TryPop(out var next);)
        {
            budget.Spend(5);
            if (inner.Contains(next))
            {
                next.Parts.Reverse().ToList().ForEach(pending.Push);
            }
            else
            {
                yield return translated[next];
            }
        }
    }

    private Residual Translate(Language language, Residual[] parts)
    {
        if (language.Counts is var (least, most))
        {
            return Derivatives.Loop(parts[0], least, most);
        }

        return language.Operator switch
        {
            Operator.NoWord => Derivatives.None,
            Operator.AllWords => Derivatives.All,
            Operator.AnyLetter => Derivatives.AnyLetter,
            Operator.ToLanguage => Outline((Term)language.Arguments[0], _ => Derivatives.All),
            Operator.Range => language.RangeEnds() is var (first, last) ? Derivatives.Range(first, last) : Derivatives.None,
            Operator.Complement => Derivatives.Complement(parts[0]),
            Operator.Difference => Derivatives.Intersect([parts[0], .. parts.Skip(1).Select(Derivatives.Complement)]),
            Operator.Union => Derivatives.Union(parts),
            Operator.Intersection => Derivatives.Intersect(parts),
            _ => Derivatives.Concat(parts),
        };
    }
}
