using System.Globalization;
using System.Numerics;
using WordEq.Checking;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Sessions;

/// <summary>Writes one reply with values from the model of a query.</summary>
internal sealed class Valuation(Query query, Budget budget, SExpression command)
{
    // Tens of megabytes at worst. Models can be far longer than any memory.
    private const int MaxLetters = 10_000_000;

    private readonly Evaluator evaluator = new(query.Result.Model!, budget);
    private readonly HashSet<Expression> valued = [.. query.Constants.Where(each => each.Sort != Sort.RegLan)];
    private BigInteger letters;

    public string Model() => "(\n" + string.Concat(query.Constants.Where(each => each.Sort != Sort.RegLan)
        .Select(each => $"  (define-fun {Replies.Symbol(each.Name)} () {each.Sort} {ValueOf(each)})\n")) + ")";

    public string Of(List<SExpression> terms, Declarations declarations) =>
        Replies.List(terms.Select(term => $"({term} {ValueOf(declarations.Elaborate(term, null))})"));

    public string Assignment(Declarations declarations) =>
        Replies.List(declarations.Labels.Select(label => $"({Replies.Symbol(label.Name)} {ValueOf(label.Formula)})"));

    private string ValueOf(Expression term)
    {
        foreach (var part in term.BottomUp(valued.Contains))
        {
            valued.Add(part.Operator != Expression.Variable ? part : throw command.Error($"the model has no value for '{part.Name}'"));
        }

        try
        {
            return evaluator.Value(term) switch
            {
                bool truth => truth ? "true" : "false",
                BigInteger { Sign: < 0 } number => $"(- {(-number).ToString(CultureInfo.InvariantCulture)})",
                BigInteger number => number.ToString(CultureInfo.InvariantCulture),
                Word word => (letters += word.Length) <= MaxLetters ? Quoting.Quote(word.Letters()) : throw command.Error(
                    $"the values have more than {MaxLetters} letters, too long to print; 'wordeq solve --json' gives them compressed"),
                _ => throw command.Error("a regular expression has no value to print"),
            };
        }
        catch (LimitReachedException limit)
        {
            throw command.Error($"no value: {limit.Message}");
        }
    }
}
