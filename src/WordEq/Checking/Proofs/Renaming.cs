using System.Collections.Immutable;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>A one-to-one map of variables, fresh letters and parameters to those of a case.</summary>
internal sealed class Renaming
{
    private readonly Dictionary<string, string> names;
    private readonly Case image;
    private readonly Step reader;

    private Renaming(List<(string From, string To)> pairs, Case image)
    {
        (this.image, reader) = (image, new("", image));
        Unless(
            pairs.DistinctBy(each => each.From).Count() == pairs.Count && pairs.DistinctBy(each => each.To).Count() == pairs.Count
                && pairs.TrueForAll(each => each.From[0] == each.To[0] && IsName(each.To)),
            "this is no one-to-one renaming");
        names = pairs.ToDictionary();
    }

    /// <summary>Reads the rest of the line: each name, and then what the case has for it.</summary>
    public static Renaming Read(Step step, Case image) => new(step.Rest(() => (step.Token(), step.Token())), image);

    /// <summary>The case under other names. What is known of a variable or parameter that gets none is dropped.</summary>
    public static Case Rename(Step step, Case known)
    {
        var next = known with { Variables = step.Number(MaxSymbols), Parameters = step.Number(MaxSymbols), Exclusions = [] };
        var pairs = step.Rest(() => (New: step.Token(), Old: step.Token()));
        Unless(pairs.TrueForAll(each => each.New[0] != '@'), "fresh letters keep their names");
        var renaming = new Renaming(pairs.ConvertAll(each => (each.Old, each.New)), next);
        return next.WithWords(word => known.Symbols.Map(word, symbol => symbol >= 0 ? symbol : renaming.Symbol(symbol), renaming.Sum)) with
        {
            Facts = known.Facts.FindAll(fact => fact.Value.Unknowns.All(name => renaming.names.ContainsKey(name.Trim('|'))))
                .ConvertAll(fact => new Fact(fact.Kind, renaming.Sum(fact.Value))),
            NonEmpty = renaming.Variables(known.NonEmpty),
            Primitives = renaming.Variables(known.Primitives),
            Weights = known.Weights.ToImmutableDictionary(each => each.Key, each => renaming.Sum(each.Value)),
        };
    }

    /// <summary>Whether the letter or variable has a name in the case.</summary>
    public bool Has(int symbol) => symbol is >= 0 and < FirstFresh || names.ContainsKey(Name(symbol));

    public int Symbol(int symbol) => symbol is >= 0 and < FirstFresh ? symbol : reader.Symbol(Renamed(Name(symbol)));

    public int[] Word(int[] word) => image.Symbols.Map(word, Symbol, Sum);

    public Sum Sum(Sum value) =>
        value.Substitute(name => Checking.Sum.Unknown(name is ['|', .. var variable, '|'] ? $"|{Renamed(variable)}|" : Renamed(name)));

    private ImmutableHashSet<int> Variables(IEnumerable<int> variables) =>
        [.. variables.Where(Has).Select(Symbol)];

    private string Renamed(string name) => names.GetValueOrDefault(name) ?? throw new RejectedException($"{name} is not renamed");

    private bool IsName(string name) =>
        name[0] == 'n' ? int.TryParse(name[1..], out int number) && name == $"n{number}" && number >= 0 && number < image.Parameters
        : name[0] is 'X' or '@' && Name(reader.Symbol(name)) == name;
}
