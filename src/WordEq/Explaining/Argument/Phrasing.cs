using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;

namespace WordEq.Explaining;

/// <summary>The parts of a state, as formulas for <see cref="Prose"/>.</summary>
internal sealed class Phrasing(Notation notation)
{
    public Notation Notation => notation;

    public SymbolTable Table => notation.Table;

    public static string Starts(End end) => $"{Start(end)}s";

    public static string Start(End end) => end == End.First ? "start" : "end";

    public static string Prefix(End end) => end == End.First ? "prefix" : "suffix";

    public static string Side(int side) => side == 0 ? "left" : "right";

    public string Of(int symbol) => Prose.Formula(notation.Name(symbol));

    public string Of(ReadOnlySpan<int> word) => Prose.Formula(notation.Of(word));

    public string Of(SymbolEquation equation) => Prose.Formula($"{notation.Of(equation.Left)} = {notation.Of(equation.Right)}");

    public string Of(Polynomial value) => Prose.Formula(notation.Of(value));

    public string Of(PolynomialConstraint constraint) => Prose.Formula(notation.Of(constraint));

    public string Of(Automaton automaton) => Prose.Formula(Language(automaton));

    public string Of(Restriction restriction) => Prose.Formula($"{notation.Of(restriction.Word)} in {Language(restriction.Automaton)}");

    public string Of(Difference difference) => Prose.Mixed(notation.Of(new Conditions([], [difference])).Single());

    public string Of(Tally tally) => Prose.Formula(notation.Of(tally));

    public string Of(State state) => Prose.Mixed(notation.Of(state));

    public string Unknown(int unknown) => Prose.Formula(notation.Unknown(unknown));

    public string List(IEnumerable<int> symbols) => Prose.List(symbols.Select(Of));

    /// <summary>A sentence about one equation, which is named if there are several.</summary>
    public string About(State state, int equation, string sentence) =>
        state.Equations.Length == 1 ? Prose.Capitalised(sentence) : $"In {Of(state.Equations[equation])}, {sentence}";

    private string Language(Automaton automaton) => notation.Automata!.Of(automaton, notation.MaxSymbols);
}
