using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;

namespace WordEq.Kernel;

// The steps that make fresh letters. A letter has a weight while lengths are constrained, and an effect while there are restrictions.
internal sealed partial class Draft
{
    /// <summary>A fresh letter that stands for one that the state does not mention.</summary>
    /// <param name="effect">A word with its effect; null if there are no restrictions.</param>
    public int NewFreeLetter(int[]? effect)
    {
        int letter = state.NextLetter;
        var length = state.IsMeasured ? NewParameter() + 1 : null;
        bool needsWords = length is not null || operators is not null;
        var words = effect is not null && needsWords ? state.EffectsFor(workspace.Budget).WordsLike(effect) : null;
        state = state with
        {
            NextLetter = letter + 1,
            Weights = length is null ? null : With(state.Weights, letter, length),
            Effects = effect is null ? null : With(state.Effects, letter, effect),
        };
        operators?.Add(new FreeLetter(letter, length, words));

        // Not every length goes with the effect. A variable for the letter's expansion says which do.
        if (length is not null && words is not null)
        {
            int expansion = NewVariable();
            Add(new Restriction([expansion], words));
            Assume(Polynomial.Unknown(expansion) - length, Sign.Zero);
        }

        return letter;
    }

    /// <summary>
    /// Takes on equations in which pairs or blocks were replaced by fresh letters. The guesses that prepared this have
    /// served, and are forgotten. Restrictions speak of expansions, and stay as they are; each must be on a single variable.
    /// </summary>
    /// <param name="equations">The compressed equations.</param>
    /// <param name="rules">The fresh letters, numbered from <see cref="State.NextLetter"/>. No parameter may change their effects.</param>
    public void Compress(SymbolEquation[] equations, List<LetterRule> rules)
    {
        operators?.AddRange(rules);
        IsShortened |= rules.Exists(rule => (Table.Length(rule.Word) - 2).IsNatural);
        var before = state;
        state = state with
        {
            Equations = equations,
            Exclusions = [],
            Distinctions = [],
            NextLetter = state.NextLetter + rules.Count,
        };
        var effects = state.Conditions.IsEmpty ? null : state.EffectsFor(workspace.Budget);
        state = state with
        {
            Weights = state.IsMeasured ? ForFreshLetters(before.Weigh) : null,
            Effects = effects is null ? null : ForFreshLetters(word => EffectOf(before, word, effects)),
        };
        workspace.Budget.Spend(4 * before.Size);

        Dictionary<int, T> ForFreshLetters<T>(Func<ReadOnlySpan<int>, T> of) => state.Letters
            .Where(letter => letter >= Table.CharacterCount)
            .ToDictionary(letter => letter, letter => of(letter < before.NextLetter ? [letter] : rules[letter - before.NextLetter].Word));
    }

    private static Dictionary<int, T> With<T>(IReadOnlyDictionary<int, T>? known, int letter, T value) =>
        new(known?.AsEnumerable() ?? []) { [letter] = value };

    private int[] EffectOf(State before, ReadOnlySpan<int> spelling, Effects effects) => spelling switch
    {
        [int first, int last] => effects.Shortened([.. before.EffectOf(first), .. before.EffectOf(last)]),
        [int block] when Symbol.IsBlock(block) =>
            effects.ShortenedPower(before.EffectOf(Table[block].Base[0]), (BigInteger)Table[block].Exponent.Constant),
        _ => before.EffectOf(spelling[0]),
    };
}
