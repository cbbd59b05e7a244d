using System.Numerics;
using WordEq.Checking;
using WordEq.Formats;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Sessions;

/// <summary>Writes one reply with values from the model of a query.</summary>
internal sealed class Valuation(Query query, Budget budget, SExpression command)
{
    // Tens of megabytes at worst. Models can be far longer than any memory.
    private const int MaxLetters = 10_000_000;

    private readonly Evaluator evaluator = new(query.Model, budget);
    private BigInteger letters;

    private DefinedLanguages Languages => field ??= new(query.Assertions.Select(each => each.Formula).OfType<Constraint>(), budget);

    public string Model()
    {
        var tables = query.Functions.Select(query.Model.TableOf).Concat(query.Model.Functions.Where(table => table.Function.IsDivision));
        var languages = query.Constants.Where(each => each.Sort == Sort.Language && IsDefined(each.Name));
        var constants = query.Constants.Where(query.Valued.Contains);
        return $"(\n{string.Concat([.. constants.Select(Definition), .. tables.Select(Definition), .. languages.Select(Definition)])})";
    }

    public string Of(List<SExpression> terms, Declarations declarations) =>
        Replies.List(terms.Select(term => $"({term} {ValueOf(declarations.Elaborate(term, null))})"));

    public string Assignment(Declarations declarations) =>
        Replies.List(declarations.Labels.Select(label => $"({Replies.Symbol(label.Name)} {ValueOf(label.Formula)})"));

    /// <summary>The term with their definitions put for the constants of sort RegLan.</summary>
    public FormulaNode Resolved(FormulaNode term) => WithinLimits(() => Languages.PutInto(term));

    private bool IsDefined(string language) => Resolved(NodeFactory.Variable(language, Sort.Language)).Operator != Operator.Variable;

    private string Definition((string Name, Sort Sort) constant)
    {
        string value = ValueOf(NodeFactory.Variable(constant.Name, constant.Sort));
        return $"  (define-fun {Replies.Symbol(Declarations.Spelling(constant.Name))} () {Signature.NameOf(constant.Sort)} {value})\n";
    }

    /// <summary>A chain of ite. The tables for division by zero have the names that z3 gives them.</summary>
    private string Definition(FunctionTable table)
    {
        var function = table.Function;
        string name = function.IsDivision ? $"{function.Name}0" : Replies.Symbol(function.Name);
        string parameters = Replies.List(function.Parameters.Select((sort, index) => $"(x!{index} {Signature.NameOf(sort)})"));
        string[] cases = [.. table.Entries.Select(entry => $"(ite {Condition(entry.Arguments)} {Text(entry.Value)} ")];
        string otherwise = function == DeclaredFunction.RemainderByZero ? "x!0" : Text(FunctionTable.ValueWithoutEntry(function, []));
        string body = string.Concat(cases) + otherwise + new string(')', cases.Length);
        return $"  (define-fun {name} {parameters} {Signature.NameOf(function.Sort)} {body})\n";
    }

    private string Condition(IReadOnlyList<object> arguments)
    {
        string[] equations = [.. arguments.Select((value, index) => $"(= x!{index} {Text(value)})")];
        return equations is [var only] ? only : Replies.List(["and", .. equations]);
    }

    private string Text(object value) => value switch
    {
        bool truth => truth ? "true" : "false",
        BigInteger number => SmtLibTermWriter.Number(number),
        _ => Quote((Word)value),
    };

    private string ValueOf(FormulaNode written)
    {
        var term = FormulaNode.VariablesOf([written]).Any(variable => variable.Sort == Sort.Language) ? Resolved(written) : written;
        if (FormulaNode.VariablesOf([term]).FirstOrDefault(variable => !query.Valued.Contains(variable)).Name is { } missing)
        {
            throw command.Error($"the model has no value for '{missing}'");
        }

        return term is Language ? SmtLibTermWriter.WithLets(term) : WithinLimits(() => Text(evaluator.Value(term)));
    }

    private T WithinLimits<T>(Func<T> compute)
    {
        try
        {
            using var scope = ArithmeticScope.Of(budget);
            return compute();
        }
        catch (LimitReachedException limit)
        {
            throw command.Error($"no value: {limit.Message}");
        }
    }

    private string Quote(Word word)
    {
        letters += word.Length;
        return letters <= MaxLetters ? Quoting.Quote(word.Letters()) : throw command.Error(
            $"the values have more than {MaxLetters} letters, too long to print; 'wordeq solve --json' gives them compressed");
    }
}
