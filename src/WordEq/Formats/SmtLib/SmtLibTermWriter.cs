using System.Numerics;
using System.Text;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Writes nodes as SMT-LIB terms, in size proportional to the tree's own: a shared part is defined once, and a power is a chain
/// of squares.
/// </summary>
internal sealed class SmtLibTermWriter
{
    private readonly Dictionary<FormulaNode, string> defined = [];
    private readonly HashSet<string> taken;

    /// <param name="roots">All that is to be written.</param>
    /// <param name="variables">The names that definitions must avoid.</param>
    public SmtLibTermWriter(IReadOnlyCollection<FormulaNode> roots, IEnumerable<string> variables)
    {
        taken = [.. variables, .. DeclaredFunction.AllIn(roots).Select(function => function.Name)];
        var nodes = FormulaNode.BottomUp(roots).ToList();
        var uses = nodes.SelectMany(UsedBy).Concat(roots).CountBy(node => node).ToDictionary();
        foreach (var node in nodes)
        {
            if (node is PowerTerm power)
            {
                defined[node] = DefinePower(power);
            }
            else if (uses[node] > 1 && IsWorthNaming(node))
            {
                defined[node] = Define(node.Sort, Write(node));
            }
        }
    }

    /// <summary>What must be defined before the roots, in this order.</summary>
    public List<(string Name, Sort Sort, string Body)> Definitions { get; } = [];

    public static string WithLets(FormulaNode node)
    {
        var writer = new SmtLibTermWriter([node], FormulaNode.VariablesOf([node]).Select(variable => variable.Name));
        string lets = string.Concat(writer.Definitions.Select(each => $"(let (({each.Name} {each.Body})) "));
        return lets + writer.Write(node) + new string(')', writer.Definitions.Count);
    }

    public static string Symbol(string name)
    {
        bool isPlain = name is [not (>= '0' and <= '9'), ..] && name.All(unit => char.IsAsciiLetterOrDigit(unit) || unit is '_' or '.');
        return isPlain && name is not ("let" or "as" or "_" or "par" or "match" or "forall" or "exists" or "lambda") ? name : $"|{name}|";
    }

    public static string Number(BigInteger number) => number < 0 ? $"(- {(-number).InDecimal()})" : number.InDecimal();

    public string Write(FormulaNode node)
    {
        var text = new StringBuilder();
        TermWriter.Write(node, text, Pieces);
        return text.ToString();
    }

    /// <summary>An unbounded loop is written with its language twice.</summary>
    private static IEnumerable<FormulaNode> UsedBy(FormulaNode node) =>
        node is Language { Operator: Operator.Loop, Counts: (_, null) } ? [.. node.Arguments, node.Arguments[0]] : node.Arguments;

    private static bool IsWorthNaming(FormulaNode node) =>
        node is ConcatTerm || node.Arguments.Any(argument => !argument.Arguments.IsEmpty);

    private static string Declaration((string Name, Sort Sort) variable) => $"({variable.Name} {Signature.NameOf(variable.Sort)})";

    private static string Sum(LinearSum sum)
    {
        string[] summands = [.. TermWriter.Summands(sum, name => $"(str.len {Symbol(name)})", Symbol).Select(Summand)];
        return summands is [string only] ? only : $"(+ {string.Join(' ', summands)})";
    }

    private static string Summand((BigInteger Coefficient, string Text) summand) => summand switch
    {
        (var constant, "") => Number(constant),
        ({ IsOne: true }, var text) => text,
        var (coefficient, text) => $"(* {Number(coefficient)} {text})",
    };

    private static IEnumerable<object> Application(string function, IEnumerable<FormulaNode> arguments) =>
        [$"({function}", .. arguments.SelectMany(argument => new object[] { " ", argument }), ")"];

    /// <summary>Constant counts are indices. An upper count of zero is avoided, since cvc5 1.0 takes it for no limit.</summary>
    private static IEnumerable<object> Repetition(Language repeated, BigInteger least, BigInteger? most)
    {
        if (least > most)
        {
            return ["re.none"];
        }

        return most switch
        {
            null => [$"(re.++ ((_ re.^ {least.InDecimal()}) ", repeated, ") (re.* ", repeated, "))"],
            { IsZero: true } => ["(str.to_re \"\")"],
            _ => Application($"(_ re.loop {least.InDecimal()} {most.Value.InDecimal()})", [repeated]),
        };
    }

    private IEnumerable<object> Pieces(FormulaNode node) => node switch
    {
        _ when defined.TryGetValue(node, out string? name) => [name],
        { VariableName: { } variable } => [Symbol(variable)],
        ConstantTerm constant => [Quoting.Quote(constant.Letters)],
        LinearSum sum => [Sum(sum)],
        DeclaredFunction function => [Symbol(function.Name)],
        QuantifiedBody body => [$"(exists ({string.Join(' ', body.Bound.Select(Declaration))}) {WithLets(body.Formula)})"],
        { Arguments: [DeclaredFunction function, .. var arguments] } => Application(Symbol(function.Name), arguments),
        { Arguments: [QuantifiedBody body] } => [body],
        { Arguments: [QuantifiedBody body, .. var arguments] } =>
            ["(let (", .. body.Free.Zip(arguments).SelectMany(each => Application(each.First.Name, [each.Second])), ") ", body, ")"],
        { Arguments.IsEmpty: true } => [Signature.Of(node.Operator).Name],
        Language { Operator: Operator.Loop or Operator.LanguagePower, Counts: var (least, most) } loop =>
            Repetition(loop.Parts.First(), least, most),
        { Operator: Operator.Divisible, Arguments: [var number, LinearSum { IsNatural: true } divisor] } =>
            Application($"(_ divisible {divisor.Constant.InDecimal()})", [number]),
        { Operator: Operator.Count, Arguments: [var word, var letter] } =>
            ["(- (str.len ", word, ") (str.len (str.replace_all ", word, " ", letter, " \"\")))"],
        _ => Application(Signature.Of(node.Operator).Name, node.Arguments),
    };

    private string DefinePower(PowerTerm power)
    {
        string once = power.Base.Arguments.IsEmpty || power.Base is PowerTerm ? Write(power.Base) : Define(Sort.Word, Write(power.Base));
        string result = power.Exponent.IsZero ? "\"\"" : once;
        foreach (bool bit in LongArithmetic.BitsOf(power.Exponent).Skip(1))
        {
            string oneMore = bit ? $" {once}" : "";
            result = Define(Sort.Word, $"(str.++ {result} {result}{oneMore})");
        }

        return result;
    }

    private string Define(Sort sort, string body)
    {
        string name = $"t.{taken.Count}";
        while (!taken.Add(name))
        {
            name += "_";
        }

        Definitions.Add((name, sort, body));
        return name;
    }
}
