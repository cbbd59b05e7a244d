using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Looks for values of the unknowns of a general form that turn it into a special one. It tries likely values for the unknown at
/// the start of a word, and cancels what the two forms then share. Only identities are used, so a match is always right.
/// </summary>
internal sealed class FormMatcher
{
    private readonly Form special;
    private readonly Budget budget;
    private readonly SymbolTable table;
    private readonly FormArithmetic arithmetic;

    // The unknowns of the general form are numbered from these on.
    private readonly int firstWord;
    private readonly int firstParameter;

    // It knows nothing, so what cancels in it cancels everywhere.
    private readonly State blank;

    private FormMatcher(Form general, Form special, Budget budget)
    {
        (this.special, this.budget, table, arithmetic) = (special, budget, special.Table, new(budget));
        firstWord = special.Words.Select(Symbol.Index).Append(-1).Max() + 1;
        firstParameter = special.NextParameter;
        blank = new(table, [], new bool[firstWord + general.Words.Count()]);
    }

    private FormLanguages Languages => field ??= new(budget);

    /// <summary>What a word in the base of a power may be: a short factor of a value or of a power, or a part of a power.</summary>
    private List<int[]> Factors => field ??= [.. FindFactors().DistinctBy(word => string.Join(' ', word))];

    /// <summary>Whether the general form has all the values of the special one. False proves nothing.</summary>
    public static bool Covers(Form general, Form special, Budget budget)
    {
        var matcher = new FormMatcher(general, special, budget);
        var apart = general.Renumbered(matcher.firstWord, matcher.firstParameter);
        return budget.Within(Tuning.WorkToMatchForms, () => Tuple.Create(matcher.Match(apart, special.Values)))?.Item1 == true;
    }

    /// <summary>Natural polynomials that leave a natural one when taken from this one. A large coefficient gives only a few.</summary>
    private static IEnumerable<Polynomial> PartsOf(Polynomial exponent)
    {
        var parts = PartsOf(exponent.Constant).Select(Polynomial.Of);
        foreach (var (monomial, coefficient) in exponent.Summands)
        {
            var product = monomial.Factors.Select(Polynomial.Unknown).Aggregate((one, other) => one * other);
            parts = parts.SelectMany(_ => PartsOf(coefficient), (part, share) => part.Plus(product, share));
        }

        return parts.Take(Tuning.MaxPartsOfExponent);
    }

    private static IEnumerable<Integer> PartsOf(Integer whole)
    {
        var small = Enumerable.Range(0, Tuning.LargestPartTried + 1).Select(Integer (part) => part).Where(part => part <= whole).ToList();
        return small.Select(part => whole - part).Union(small);
    }

    /// <param name="general">Its values are what is left to match.</param>
    /// <param name="targets">What is left of the special form's values.</param>
    private bool Match(Form general, int[][] targets)
    {
        budget.Spend(Tuning.WorkPerFormSymbol * (general.Size + targets.Sum(target => target.Length)));
        var goals = new List<(int[] Word, int[] Target)>();
        foreach (var (value, whole) in general.Values.Zip(targets))
        {
            var (word, target) = Unfold.WithoutCommonEnds(blank, value, whole);
            if (word.Length > 0 && HasUnknown(word[0]) && HasUnknown(word[^1]))
            {
                goals.Add((word, target));
            }
            else if (word.Length + target.Length > 0)
            {
                return false;
            }
        }

        if (goals.Count == 0)
        {
            return MeetsConstraints(general);
        }

        var rest = general with { Values = [.. goals.Select(goal => goal.Word)] };
        var easiest = goals.MinBy(goal => (Symbol.IsBlock(goal.Word[0]), goal.Word.Length));
        int[][] left = [.. goals.Select(goal => goal.Target)];
        return Guesses(rest, easiest.Word, easiest.Target).Any(guess => Match(guess, left));
    }

    /// <summary>The parameters that no value has fixed are taken to be zero.</summary>
    private bool MeetsConstraints(Form general) => Array.TrueForAll(general.Constraints, constraint =>
    {
        var value = constraint.Value.Substitute(unknown => IsUnknownParameter(unknown) ? Polynomial.Zero : Polynomial.Unknown(unknown));
        return !value.Unknowns.Any(IsUnknownWord) && arithmetic.Implies(special, new(value, constraint.Sign));
    });

    /// <summary>The general form with each likely value for an unknown of the first symbol of the word.</summary>
    private IEnumerable<Form> Guesses(Form general, int[] word, int[] target)
    {
        if (Symbol.IsVariable(word[0]))
        {
            return WithWords(general, word[0], word.Length == 1 ? [target] : Prefixes(target));
        }

        var block = table[word[0]];
        if (block.Variables.Where(IsUnknownWord).ToList() is [int inner, ..])
        {
            return WithWords(general, inner, Factors);
        }

        var own = special.Parameters.Select(Polynomial.Unknown);
        if (block.Parameters.Where(IsUnknownParameter).Except(block.Exponent.Unknowns).ToList() is [int nested, ..])
        {
            var exponents = special.Blocks().Select(each => each.Exponent).Append(Polynomial.Of(Tuning.LargestPartTried));
            return exponents.SelectMany(PartsOf).Distinct().Select(value => general.WithParameter(nested, value));
        }

        int parameter = block.Exponent.Unknowns.First(IsUnknownParameter);
        var copies = table.LeadingRun(target, End.First, block.Base).Exponent;
        return PartsOf(copies).Union(own).Select(value => general.WithParameter(parameter, value));
    }

    private IEnumerable<Form> WithWords(Form general, int word, IEnumerable<int[]> values) => values
        .Where(value => !general.NonEmpty.Contains(word) || special.IsNonEmpty(value))
        .Where(value => !general.Languages.TryGetValue(word, out var language) || Languages.Accepts(language, value, special))
        .Select(value => general.WithWord(word, value));

    /// <summary>The prefixes that end between symbols, and some that end inside a block.</summary>
    private IEnumerable<int[]> Prefixes(int[] word)
    {
        for (int length = 0; length <= word.Length; length++)
        {
            yield return word[..length];
            foreach (int[] start in length < word.Length && Symbol.IsBlock(word[length]) ? StartsOf(table[word[length]]) : [])
            {
                yield return [.. word[..length], .. start];
            }
        }
    }

    private IEnumerable<int[]> StartsOf(Block block)
    {
        int[] period = [.. block.Base];
        return PartsOf(block.Exponent).SelectMany(
            _ => Prefixes(period).SkipLast(1), int[] (copies, extra) => [table.Power(period, copies), .. extra]);
    }

    private IEnumerable<int[]> FindFactors()
    {
        var texts = special.Values.Concat(special.Blocks().Select(int[] (block) => [.. block.Base, .. block.Base])).ToList();
        budget.Spend(Tuning.WorkPerFormSymbol * Tuning.LongestPeriod * (long)texts.Sum(text => text.Length));
        var factors = Enumerable.Range(1, Tuning.LongestPeriod).SelectMany(length => texts.SelectMany(
            text => Enumerable.Range(0, Math.Max(0, text.Length - length + 1)).Select(start => text[start..(start + length)])));
        return factors.Prepend([]).Concat(special.Values).Concat(special.Blocks().SelectMany(StartsOf));
    }

    private bool HasUnknown(int symbol) => Symbol.IsBlock(symbol)
        ? table[symbol].Variables.Any(IsUnknownWord) || table[symbol].Parameters.Any(IsUnknownParameter)
        : IsUnknownWord(symbol);

    private bool IsUnknownWord(int symbol) => Symbol.IsVariable(symbol) && Symbol.Index(symbol) >= firstWord;

    private bool IsUnknownParameter(int unknown) => unknown >= firstParameter;
}
