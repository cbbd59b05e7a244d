using System.Collections.Immutable;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>
/// What the checker knows at a point of the proof. A solution gives each variable a word over any letters, each fresh
/// letter a positive weight, and each parameter a natural number. Its size is the number of letters of the left sides.
/// </summary>
/// <param name="Symbols">The blocks.</param>
/// <param name="Equations">Each is its two sides.</param>
internal sealed partial record Case(Symbols Symbols, ImmutableList<int[][]> Equations)
{
    /// <summary>Over parameters, and over |X|, the weight of a variable's value.</summary>
    public ImmutableList<Fact> Facts { get; init; } = [];

    public ImmutableHashSet<int> NonEmpty { get; init; } = [];

    /// <summary>Non-empty variables whose value is no power of a shorter word.</summary>
    public ImmutableHashSet<int> Primitives { get; init; } = [];

    /// <summary>The variable's value does not have the letter at that end.</summary>
    public ImmutableHashSet<(int Variable, bool Last, int Letter)> Exclusions { get; init; } = [];

    /// <summary>
    /// The weights of fresh letters. A character, or a letter below <see cref="NextLetter"/> that is not listed, weighs one.
    /// </summary>
    public ImmutableDictionary<int, Sum> Weights { get; init; } = [];

    public int Variables { get; init; }

    public int NextLetter { get; init; } = FirstFresh;

    public int Parameters { get; init; }

    /// <summary>Every solution has become smaller since the last label.</summary>
    public bool IsShortened { get; init; }

    /// <summary>How many steps on the way here may have made solutions larger.</summary>
    public int Growths { get; init; }

    /// <summary>The symbols of the equations, without those inside blocks.</summary>
    public IEnumerable<int> Written => Equations.SelectMany(equation => equation[0].Concat(equation[1]));

    /// <summary>The variables of the equations, inside blocks too.</summary>
    public IEnumerable<int> WrittenVariables => Symbols.Variables(Written);

    public static string LengthOf(int variable) => $"|{Name(variable)}|";

    public bool Knows(Fact fact) => fact.FollowsFrom(Facts);

    public Case And(Fact fact) => this with { Facts = Facts.Add(fact) };

    public Case AndNonEmpty(int variable) => this with { NonEmpty = NonEmpty.Add(variable) };

    public Case WithSide(int equation, int side, int[] word) =>
        this with { Equations = Equations.SetItem(equation, side == 0 ? [word, Equations[equation][1]] : [Equations[equation][0], word]) };

    public Case WithSides(Func<int[], int[]> change) =>
        this with { Equations = Equations.ConvertAll(equation => new[] { change(equation[0]), change(equation[1]) }) };

    /// <summary>Puts other equations in place of one.</summary>
    public Case WithEquations(int equation, IEnumerable<int[][]> others) =>
        this with { Equations = Equations.RemoveAt(equation).InsertRange(equation, others) };

    public (Case Next, Sum Parameter) NewParameter() => (this with { Parameters = OneMore(Parameters) }, Sum.Unknown($"n{Parameters}"));

    public (Case Next, int Variable) NewVariable() => (this with { Variables = OneMore(Variables) }, Variable(Variables));

    public long Occurrences(int variable) => Words.Sum(word => Symbols.Occurrences(word, variable));

    public bool IsNonEmpty(int symbol) =>
        IsBlock(symbol) ? Symbols.HasCopy(symbol) && Symbols.Base(symbol).Any(IsNonEmpty) : symbol >= 0 || NonEmpty.Contains(symbol);

    /// <summary>Whether the symbol, if it is not empty, may have the letter at that end.</summary>
    public bool MayHave(int symbol, bool last, int letter) =>
        IsVariable(symbol) ? !Exclusions.Contains((symbol, last, letter)) : (Symbols.Outer(symbol, last) ?? letter) == letter;

    /// <summary>Whether a word, given as it is read from that end, surely does not have the letter there.</summary>
    public bool Stops(IEnumerable<int> fromEnd, bool last, int letter) =>
        fromEnd.Where(symbol => MayHave(symbol, last, letter) || IsNonEmpty(symbol)).Take(1).All(symbol => !MayHave(symbol, last, letter));

    public Sum Weigh(IEnumerable<int> word) =>
        Symbols.Measure(word, symbol => symbol < 0 ? Sum.Unknown(LengthOf(symbol)) : Weights.GetValueOrDefault(symbol) ?? 1);

    /// <summary>Gives every letter the weight one, and drops what depended on the weights.</summary>
    public Case Unweighted()
    {
        var lengths = Facts.IsEmpty ? [] : Symbols.Variables(Words.SelectMany(word => word)).Select(LengthOf).ToHashSet();
        return this with
        {
            Weights = [],
            HasTrueWeights = !HasFreshLetters,
            Facts = Facts.RemoveAll(fact => fact.Value.Unknowns.Any(lengths.Contains)),
        };
    }

    /// <summary>The case in which the variable's value is the word. The variable may stand in it for a part of itself.</summary>
    public Case Substitute(int variable, int[] word)
    {
        long written = Words.Sum(Symbols.Size);
        RejectedException.Unless(
            written + ((Int128)Occurrences(variable) * (Symbols.Size(word) - 1)) <= MaxSymbols, "the equations become too large to check");
        var next = WithWords(each => Symbols.Replace(each, variable, word));
        var length = new Lazy<Sum>(() => Weigh(word));
        next = next with
        {
            Facts = Facts.ConvertAll(
                fact => fact.Value.Unknowns.Contains(LengthOf(variable)) ? fact.Substitute(LengthOf(variable), length.Value) : fact),
            NonEmpty = NonEmpty.Remove(variable),
            Primitives = Primitives.Remove(variable),
            Exclusions = Exclusions.Except(
                Exclusions.Where(each => each.Variable == variable && (word.Length == 0 || word[each.Last ? ^1 : 0] != variable))),
        };
        bool isExcluded = word.Length > 0 && Exclusions.Any(each =>
            each.Variable == variable && word[each.Last ? ^1 : 0] is var outer && Symbols.IsSolid(outer)
                && Symbols.Outer(outer, each.Last) == each.Letter);
        return isExcluded ? next.And(Fact.Natural(-1))
            : !NonEmpty.Contains(variable) || word.Any(IsNonEmpty) ? next
            : word is [int other] && IsVariable(other) ? next.AndNonEmpty(other)
            : word.Any(Symbols.HasVariables) ? next
            : next.And(Fact.Natural(Symbols.Measure(word, _ => 1) - 1));
    }

    // A number that wrapped round would name something old.
    private static int OneMore(int names) => names < MaxSymbols ? names + 1 : throw new RejectedException("there are too many names");
}
