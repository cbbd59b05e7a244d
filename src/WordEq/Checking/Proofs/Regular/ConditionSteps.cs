using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>Reads the lines of the steps on conditions. docs/proofs-with-conditions.md says why each is sound.</summary>
internal sealed class ConditionSteps(Step step, Case known, Budget budget)
{
    private RestrictionSteps Restrictions => new(known, budget);

    private DifferenceSteps Differences => new(known, budget);

    private TallySteps Tallies => new(known, budget);

    /// <returns>Null if the rule is no step on conditions that has one outcome.</returns>
    public Case? Infer(string rule) => rule switch
    {
        "discard" => step.NamesRestriction ? known.WithoutRestriction(step.Restriction()) : known.WithoutDifference(step.Difference()),
        "keep" => known with { Restrictions = [.. step.Rest(step.Restriction).Select(index => known.Restrictions[index])] },
        "respell" => step.NamesRestriction ? Respell(step.Restriction()) : Differences.Respell(step.Difference(), step.Side(), step),
        "read" => Restrictions.Read(step.Restriction(), step.End(), step.Number()),
        "join" => Restrictions.Join(step.Restriction(), step.Restriction()),
        "only" => Restrictions.Only(step.Restriction(), step.Characters()),
        "nonempty" => Restrictions.NonEmpty(step.Restriction()),
        "length" => Restrictions.Lengths(step.Restriction(), [LengthRun.Read(step)]).Single(),
        "trim" => Differences.Trim(step.Difference(), step.End(), step.Number()),
        "exclude" => Differences.Exclude(step.Difference(), step.Side()),
        "aperiodic" => Differences.Aperiodic(step.Difference()),
        "distribute" => Tallies.Distribute(step.Tally()),
        "balance" => Tallies.Balance(step.Equation(), step.Letter()),
        "flow" => Tallies.Walks([step.Variable()], []).Single(),
        _ => null,
    };

    /// <returns>Null if the rule is no split on conditions.</returns>
    public IEnumerable<Case>? Split(string rule) => rule switch
    {
        "states" => Restrictions.States(step.Restriction()),
        "lengths" => Lengths(step.Restriction()),
        "spell" => Restrictions.Spell(step.Variable(), step.Characters()),
        "power" => [Restrictions.Power(step.Restriction(), step.Letter())],
        "part" => Differences.Part(step.Difference(), step.Word(), step.Characters()),
        "differ" => Differences.Differ(step.Difference(), step.Word()),
        "walks" => Tallies.Walks(step.Word(), step.Rest(() => (step.Variable(), step.Characters()))),
        _ => null,
    };

    /// <returns>Whether the contradiction is there; null if the rule is none among conditions.</returns>
    public bool? Closes(string rule) => rule switch
    {
        "misfit" => Restrictions.IsMisfit(step.Restriction()),
        "mismatch" => Restrictions.IsMismatch(step.Equation()),
        "same" => Differences.IsSame(step.Difference()),
        "lone" => Differences.IsLone(step.Difference()),
        _ => null,
    };

    private Case Respell(int index)
    {
        var old = known.Restrictions[index];
        return known.WithRestriction(index, old with { Word = Inferences.Rewritten(known, old.Word, step) });
    }

    private IEnumerable<Case> Lengths(int index) =>
        Restrictions.Lengths(index, step.Rest(() => LengthRun.Read(step))).Select(each => each.WithoutRestriction(index));
}
