using WordEq.Limits;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>
/// A case may be closed by pointing to a labelled one that has all its solutions, under other names, if solutions have
/// become strictly smaller since the last label above it. Then a smallest solution of a labelled case has nowhere to go.
/// </summary>
internal sealed class Cycles
{
    private readonly Dictionary<int, Case> labelled = [];
    private readonly List<(int Line, int Label, Case Case, Dictionary<string, string> Names)> repeats = [];

    /// <summary>
    /// The case keeps only its equations, which variables are non-empty, the listed facts, and the weights that those can depend on.
    /// </summary>
    public Case Label(Step step, Case known)
    {
        var (label, kept) = (step.Number(), step.Rest(() => step.Fact()));
        Unless(kept.TrueForAll(known.Knows), "a kept fact is not known");
        known = known with { Facts = [.. kept], Exclusions = [], IsShortened = false };
        bool isMeasured = kept.Exists(fact => fact.Value.Unknowns.Any(name => name[0] == '|'));
        var weighed = isMeasured ? known.Symbols.Letters(known.Written) : [];
        known = known with { Weights = known.Weights.RemoveRange(known.Weights.Keys.Except(weighed)) };
        Unless(labelled.TryAdd(label, known), "the label is used twice");
        return known;
    }

    public void Repeat(Step step, Case known, int line)
    {
        var (label, names) = (step.Number(), step.Rest(() => (step.Token(), step.Token())));
        Unless(known.IsShortened, "the cycle makes no progress: no solution has become shorter since the last label");
        Unless(
            names.DistinctBy(each => each.Item1).Count() == names.Count && names.DistinctBy(each => each.Item2).Count() == names.Count
                && names.TrueForAll(each => each.Item1[0] == each.Item2[0] && IsName(each.Item2)),
            "this is no one-to-one renaming");
        repeats.Add((line, label, known, names.ToDictionary()));

        bool IsName(string name) =>
            name[0] == 'n' ? int.TryParse(name[1..], out int number) && name == $"n{number}" && number >= 0 && number < known.Parameters
            : name[0] is 'X' or '@' && Name(step.Symbol(name)) == name;
    }

    /// <summary>Labels may come after the steps that point to them, so these are verified last.</summary>
    /// <param name="budget">The limits.</param>
    /// <param name="enter">Is told the line of each before it is verified.</param>
    public void VerifyAll(Budget budget, Action<int> enter)
    {
        foreach (var (line, label, current, names) in repeats)
        {
            enter(line);
            budget.Spend(1 + current.Written.Count());
            Verify(labelled.GetValueOrDefault(label) ?? throw new RejectedException("there is no such label"), current, names);
        }
    }

    private static void Verify(Case target, Case current, Dictionary<string, string> names)
    {
        var reader = new Step("", current);
        Unless(
            target.Equations.Count == current.Equations.Count && target.Equations.Zip(current.Equations).All(pair =>
                pair.First.Zip(pair.Second).All(sides => target.Symbols.Map(sides.First, Symbol, Sum).SequenceEqual(sides.Second))),
            "the equations are not the label's, renamed");
        Unless(
            target.Written.Where(target.NonEmpty.Contains).All(variable => current.NonEmpty.Contains(Symbol(variable)))
                && target.Facts.TrueForAll(fact => current.Knows(new(fact.Kind, Sum(fact.Value)))),
            "the label has a fact that is not known here");

        // Weights matter only if a fact speaks of a length. Otherwise the label has none.
        var measured = target.Facts.SelectMany(fact => fact.Value.Unknowns).Where(name => name[0] == '|').ToHashSet();
        Unless(
            measured.IsSubsetOf(target.Written.Where(IsVariable).Select(Case.LengthOf))
                && (measured.Count == 0 || target.Symbols.Letters(target.Written)
                    .All(letter => (Sum(target.Weigh([letter])) - current.Weigh([Symbol(letter)])).IsZero)),
            "the lengths are not measured alike");

        string Renamed(string name) => names.GetValueOrDefault(name) ?? throw new RejectedException($"{name} is not renamed");

        int Symbol(int symbol) => symbol is >= 0 and < FirstFresh ? symbol : reader.Symbol(Renamed(Name(symbol)));

        Sum Sum(Sum value) =>
            value.Substitute(name => Checking.Sum.Unknown(name is ['|', .. var variable, '|'] ? $"|{Renamed(variable)}|" : Renamed(name)));
    }
}
