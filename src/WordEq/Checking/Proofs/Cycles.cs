using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// A case may be closed by pointing to a labelled one that has all its solutions, under other names, if solutions have
/// become strictly smaller since the last label above it. Then a smallest solution of a labelled case has nowhere to go.
/// Steps that make solutions larger are counted, and no such pointer may lead to a lower count, so none lies on a cycle.
/// </summary>
internal sealed class Cycles
{
    private readonly Dictionary<int, Case> labelled = [];
    private readonly List<(int Line, int Label, Case Case, Renaming Names)> repeats = [];

    /// <summary>
    /// The case keeps only its equations and conditions, which variables are non-empty or primitive, the listed facts, the weights
    /// that those can depend on, and the effects of its letters.
    /// </summary>
    public Case Label(Step step, Case known)
    {
        var (label, kept) = (step.Number(), step.Rest(() => step.Fact()));
        Unless(kept.TrueForAll(known.Knows), "a kept fact is not known");
        known = known with { Facts = [.. kept], Exclusions = [], IsShortened = false };
        bool isMeasured = kept.Exists(fact => fact.Value.Unknowns.Any(name => name[0] == '|'));
        int[] letters = LettersOf(known);
        known = known with
        {
            Weights = known.Weights.RemoveRange(known.Weights.Keys.Except(isMeasured ? letters : [])),
            HasTrueWeights = known.HasTrueWeights && (isMeasured || !known.HasFreshLetters),
            Effects = known.Effects.RemoveRange(known.Effects.Keys.Except(letters)),
        };
        Unless(labelled.TryAdd(label, known), "the label is used twice");
        return known;
    }

    public void Repeat(Step step, Case known, int line)
    {
        int label = step.Number();
        Unless(known.IsShortened, "the cycle makes no progress: no solution has become shorter since the last label");
        repeats.Add((line, label, known, Renaming.Read(step, known)));
    }

    /// <summary>Labels may come after the steps that point to them, so these are verified last.</summary>
    public void VerifyAll(Budget budget, ProofLines lines)
    {
        foreach (var (line, label, current, names) in repeats)
        {
            budget.Spend(1 + current.Words.Sum(word => word.Length));
            lines.Revisit(line, "repeat", () => Verify(Labelled(label), current, names, budget));
        }
    }

    private Case Labelled(int label) => labelled.GetValueOrDefault(label) ?? throw new RejectedException("there is no such label");

    private static int[] LettersOf(Case known) => [.. known.Symbols.Letters(known.Words.SelectMany(word => word)).Distinct()];

    private static void Verify(Case target, Case current, Renaming names, Budget budget)
    {
        Unless(target.Growths >= current.Growths, "solutions may have grown since that label");
        Unless(
            target.Equations.Count == current.Equations.Count && target.Equations.Zip(current.Equations).All(pair =>
                pair.First.Zip(pair.Second).All(sides => names.Word(sides.First).SequenceEqual(sides.Second))),
            "the equations are not the label's, renamed");
        Unless(
            target.Restrictions.TrueForAll(old => current.Restrictions.Exists(each => Implies(each, old, names)))
                && target.Differences.TrueForAll(old => current.Differences.Exists(each => Implies(each, old, names)))
                && target.Tallies.TrueForAll(old => current.Tallies.Exists(each => Implies(each, old, names))),
            "the label has a condition that is not known here");
        if (target.HasConditions && current.HasFreshLetters)
        {
            VerifyEffects(target, current, names, budget);
        }

        // Only a variable that an aperiodic condition alone has can be without a name. It may take any character as its value.
        int[] variables = [.. target.Symbols.Variables(target.Words.SelectMany(word => word)).Where(names.Has)];
        Unless(
            current.NonEmpty.IsSupersetOf(variables.Where(target.NonEmpty.Contains).Select(names.Symbol))
                && current.Primitives.IsSupersetOf(variables.Where(target.Primitives.Contains).Select(names.Symbol))
                && target.Facts.TrueForAll(fact => current.Knows(new(fact.Kind, names.Sum(fact.Value)))),
            "the label has a fact that is not known here");

        // Weights matter only if a fact speaks of a length. Otherwise the label has none.
        var measured = target.Facts.SelectMany(fact => fact.Value.Unknowns).Where(name => name[0] == '|').ToHashSet();
        Unless(
            measured.IsSubsetOf(variables.Select(Case.LengthOf))
                && (measured.Count == 0 || LettersOf(target)
                    .All(letter => (names.Sum(target.Weigh([letter])) - current.Weigh([names.Symbol(letter)])).IsZero)),
            "the lengths are not measured alike");
    }

    private static void VerifyEffects(Case target, Case current, Renaming names, Budget budget)
    {
        Unless(target.HasFreshLetters, "the label's values are characters, and these may have fresh letters");
        Unless(current.HasTrueWeights || !target.HasTrueWeights, "the lengths are not measured alike");
        var (there, here) = (new Reading(target, budget), new Reading(current, budget));
        foreach (var (_, acceptor) in target.Restrictions)
        {
            Unless(
                LettersOf(target).All(letter => acceptor.States.All(state =>
                    there.Read(acceptor, state, [letter]) == here.Read(acceptor, state, [names.Symbol(letter)]))),
                "a letter has another effect than in the label");
        }
    }

    private static bool Implies(Restriction current, Restriction old, Renaming names) =>
        names.Word(old.Word).SequenceEqual(current.Word) && old.Acceptor.HasSameWords(current.Acceptor);

    private static bool Implies(Tally current, Tally old, Renaming names) =>
        names.Word(old.Word).SequenceEqual(current.Word) && names.Word(old.Counter).SequenceEqual(current.Counter);

    /// <summary>Symbols are not all powers of one word if some of them are not.</summary>
    private static bool Implies(Difference current, Difference old, Renaming names) => current.IsAperiodic == old.IsAperiodic
        && (old.IsAperiodic ? !current.Words[0].Except(old.Words[0].Where(names.Has).Select(names.Symbol)).Any()
            : old.Words.Zip(current.Words).All(sides => names.Word(sides.First).SequenceEqual(sides.Second)));
}
