using System.Diagnostics;
using System.Text;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;

namespace WordEq.Proofs;

/// <summary>Writes the lines of a proof; docs/proofs.md describes them.</summary>
internal sealed class ProofText(SymbolTable table, TextWriter output)
{
    private readonly StringBuilder line = new();

    // Long words are most of a large proof, and they are mostly characters. Each has the space that follows it.
    private readonly string?[] characters = new string?[table.CharacterCount];

    public static string Unknown(int unknown) => Symbol.IsParameter(unknown) ? $"n{unknown}" : $"|X{Symbol.Index(unknown)}|";

    public static string Monomial(Monomial monomial) => string.Join('*', monomial.Factors.Select(Unknown));

    /// <summary>A sum of coefficients times named products, and a constant.</summary>
    public static string Sum(IEnumerable<(Integer Coefficient, string Product)> summands, Integer constant) =>
        string.Concat(summands.Select(each => $"{each.Coefficient}*{each.Product}+")) + constant;

    public static string Sum(Polynomial value) =>
        Sum(value.Summands.ToArray().Select(each => (each.Coefficient, Monomial(each.Monomial))), value.Constant);

    public static string Constraint(PolynomialConstraint constraint) =>
        $"{(constraint.Sign == Sign.Zero ? "zero" : constraint.Sign == Sign.NonZero ? "nonzero" : "natural")} {Sum(constraint.Value)}";

    public string Name(int symbol) => Symbol.IsVariable(symbol) ? $"X{Symbol.Index(symbol)}"
        : symbol < table.CharacterCount ? $"{table.CodePoint(symbol)}"
        : $"@{symbol - table.CharacterCount}";

    /// <summary>Writes the line of a step. The certificates that some steps need are not part of it.</summary>
    public void Write(ProofStep step)
    {
        object[] tokens = Tokens(step);
        Line((string)tokens[0], tokens.AsSpan(1));
    }

    /// <summary>Writes a line. An array of symbols is written as a word.</summary>
    public void Line(string rule, params ReadOnlySpan<object> arguments)
    {
        line.Clear().Append(rule);
        foreach (object argument in arguments)
        {
            line.Append(' ');
            _ = argument switch
            {
                int[] word => Word(word),
                int number => line.Append(number),
                End end => line.Append(end == End.First ? "first" : "last"),
                Polynomial value => line.Append(Sum(value)),
                _ => line.Append(argument),
            };
        }

        output.Write(line.Append('\n'));
    }

    private static object[] Tokens(ProofStep step) => step switch
    {
        ProofStep.Cancel(var equation, var end, var length) => ["cancel", equation, end, length],
        ProofStep.Cut(var equation, var leftLength, var rightLength) => ["cut", equation, leftLength, rightLength],
        ProofStep.Drop(var equation) => ["drop", equation],
        ProofStep.Define(var equation, var side) => ["define", equation, side],
        ProofStep.Vanish(var equation, var side, var end) => ["vanish", equation, side, end],
        ProofStep.Runs(var equation, var end, var letter) => ["runs", equation, end, AsWord(letter)],
        ProofStep.Rewrite(var equation, var side, var change) => ["rewrite", equation, side, .. Tokens(change)],
        ProofStep.Widen(var equation, var side, var position, var end, var length) => ["widen", equation, side, position, end, length],
        ProofStep.Let(var value) => ["let", value],
        ProofStep.Assign(var parameter, var value) => ["assign", Polynomial.Unknown(parameter), value],
        ProofStep.Truncate(var equation, var end, var left, var right) => ["truncate", equation, end, left, right],
        ProofStep.Forget => ["forget"],
        ProofStep.Empty(var variable, _) => ["empty", AsWord(variable)],
        ProofStep.Zero(var value, _) => ["zero", value],
        ProofStep.Sign(var value) => ["sign", value],
        ProofStep.NonZero(var value) => ["nonzero", value],
        ProofStep.Overlap(var equation, var end) => ["overlap", equation, end],
        ProofStep.Prefix(var equation, var side, var end) => ["prefix", equation, side, end],
        ProofStep.Period(var equation, var side, var end, var root) => ["period", equation, side, end, root],
        ProofStep.Within(var equation, var side, var end, var length) => ["within", equation, side, end, length],
        ProofStep.Periodic(var equation, var side, var end, var root) => ["periodic", equation, side, end, root],
        ProofStep.Facing(var equation, var end, var left, var leftLength, var right, var rightLength) =>
            ["facing", equation, end, left, leftLength, right, rightLength],
        ProofStep.Commute(var equation, var length, var one, var other) => ["commute", equation, length, one, other],
        ProofStep.Defect(var end, var variables, var equations) => ["defect", end, variables, .. equations],
        ProofStep.Pop(var variable, var end, var letters, var other, var effects) =>
            ["pop", AsWord(variable), end, letters, Keyword(other), .. effects.Select(Characters)],
        ProofStep.Block(var variable, var end, var letter) => ["block", AsWord(variable), end, AsWord(letter)],
        ProofStep.Equal(var letter, var length, var others) => ["equal", AsWord(letter), length, .. others],
        ProofStep.Pairs(var pairs) => ["pairs", .. pairs.Select(pair => new[] { pair.First, pair.Last })],
        ProofStep.Blocks(var letter) => ["blocks", AsWord(letter)],
        ProofStep.Absurd => ["absurd"],
        ProofStep.Clash(var equation, var end) => ["clash", equation, end],
        ProofStep.Embed(var equation, var side) => ["embed", equation, side],
        ProofStep.Factor(var equation, var side, var word) => ["factor", equation, side, word],
        ProofStep.Count => ["count"],
        _ => TokensOnConditions(step),
    };

    private static object[] TokensOnConditions(ProofStep step) => step switch
    {
        ProofStep.DiscardRestriction(var restriction) => ["discard", $"R{restriction}"],
        ProofStep.DiscardDifference(var difference) => ["discard", $"D{difference}"],
        ProofStep.Keep(var restrictions) => ["keep", .. restrictions.Select(restriction => $"R{restriction}")],
        ProofStep.RespellRestriction(var restriction, var change) => ["respell", $"R{restriction}", .. Tokens(change)],
        ProofStep.RespellDifference(var difference, var side, var change) => ["respell", $"D{difference}", side, .. Tokens(change)],
        ProofStep.Read(var restriction, var end, var count) => ["read", $"R{restriction}", end, count],
        ProofStep.Join(var restriction, var twin) => ["join", $"R{restriction}", $"R{twin}"],
        ProofStep.Only(var restriction, var word) => ["only", $"R{restriction}", word],
        ProofStep.Power(var restriction, var character) => ["power", $"R{restriction}", AsWord(character)],
        ProofStep.Effect(var codePoints) => ["effect", Characters(codePoints)],
        ProofStep.NonEmpty(var restriction) => ["nonempty", $"R{restriction}"],
        ProofStep.LengthIn(var restriction, var lengths) => ["length", $"R{restriction}", .. Tokens(lengths)],
        ProofStep.Trim(var difference, var end, var count) => ["trim", $"D{difference}", end, count],
        ProofStep.Exclude(var difference, var side) => ["exclude", $"D{difference}", side],
        ProofStep.Aperiodic(var difference) => ["aperiodic", $"D{difference}"],
        ProofStep.Distribute(var tally) => ["distribute", $"T{tally}"],
        ProofStep.Balance(var equation, var character) => ["balance", equation, AsWord(character)],
        ProofStep.Flow(var variable) => ["flow", AsWord(variable)],
        ProofStep.Walks(var variables, var islands) =>
            ["walks", variables, .. islands.SelectMany(each => new object[] { AsWord(each.Variable), Characters(each.States) })],
        ProofStep.States(var restriction) => ["states", $"R{restriction}"],
        ProofStep.Lengths(var restriction, var cases) => ["lengths", $"R{restriction}", .. cases.SelectMany(Tokens)],
        ProofStep.Residue(var parameter, var modulus) => ["residue", Polynomial.Unknown(parameter), modulus],
        ProofStep.Spell(var variable, var characters) => ["spell", AsWord(variable), characters],
        ProofStep.Part(var difference, var spare, var characters) => ["part", $"D{difference}", spare, characters],
        ProofStep.Differ(var difference, var spare) => ["differ", $"D{difference}", spare],
        ProofStep.Misfit(var restriction) => ["misfit", $"R{restriction}"],
        ProofStep.Mismatch(var equation) => ["mismatch", equation],
        ProofStep.Same(var difference) => ["same", $"D{difference}"],
        ProofStep.Lone(var difference) => ["lone", $"D{difference}"],
        _ => throw new UnreachableException($"The step {step.GetType().Name} has no line."),
    };

    private static object[] Tokens(RunRewrite change) =>
        [change.End, change.Period, change.Replacement, change.Count, change.Start, .. change.Path];

    private static object[] Tokens(Progression lengths) => [lengths.First, lengths.Width, lengths.Period];

    private static string Characters(int[] codePoints) => $"[ {string.Join(' ', codePoints)} ]";

    private static int[] AsWord(int symbol) => [symbol];

    private static string Keyword(OtherLetter other) => other switch
    {
        OtherLetter.Stays => "only",
        OtherLetter.Popped => "any",
        _ => "weighed",
    };

    private StringBuilder Word(ReadOnlySpan<int> word)
    {
        line.Append("[ ");
        foreach (int symbol in word)
        {
            _ = (uint)symbol < characters.Length ? line.Append(characters[symbol] ??= $"{Name(symbol)} ")
                : Symbol.IsBlock(symbol) ? Word(table[symbol].Base).Append('^').Append(Sum(table[symbol].Exponent)).Append(' ')
                : line.Append(Name(symbol)).Append(' ');
        }

        return line.Append(']');
    }
}
