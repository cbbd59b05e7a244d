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

    public string Model() => $"(\n{string.Concat(query.Constants.Where(query.Valued.Contains).Select(Definition))})";

    public string Of(List<SExpression> terms, Declarations declarations) =>
        Replies.List(terms.Select(term => $"({term} {ValueOf(declarations.Elaborate(term, null))})"));

    public string Assignment(Declarations declarations) =>
        Replies.List(declarations.Labels.Select(label => $"({Replies.Symbol(label.Name)} {ValueOf(label.Formula)})"));

    private string Definition((string Name, Sort Sort) constant)
    {
        string value = ValueOf(NodeFactory.Variable(constant.Name, constant.Sort));
        return $"  (define-fun {Replies.Symbol(Declarations.Spelling(constant.Name))} () {Signature.NameOf(constant.Sort)} {value})\n";
    }

    private string ValueOf(FormulaNode term)
    {
        if (FormulaNode.VariablesOf([term]).FirstOrDefault(variable => !query.Valued.Contains(variable)).Name is { } missing)
        {
            throw command.Error($"the model has no value for '{missing}'");
        }

        try
        {
            return term switch
            {
                Constraint constraint => evaluator.IsTrue(constraint) ? "true" : "false",
                IntegerTerm number => SmtLibTermWriter.Number(evaluator.ValueOf(number)),
                Term word => Quote(evaluator.WordOf(word)),
                _ => throw command.Error("a regular expression has no value to print"),
            };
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
