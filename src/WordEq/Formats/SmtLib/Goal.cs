using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>What minimize, maximize or assert-soft asks for. It has an objective, or else the obstacle that puts it beyond us.</summary>
/// <param name="Objective">That of a soft assertion is its penalty.</param>
/// <param name="Obstacle">Null if there is an objective.</param>
internal sealed record Goal(Objective? Objective, InputException? Obstacle)
{
    private bool IsSoft { get; init; }

    public static Goal Read(SExpression command, Declarations declarations)
    {
        var term = command.Items.ElementAtOrDefault(1) ?? throw command.Error($"{command.Head} takes a term");
        bool isSoft = command.Head == "assert-soft";
        var attributes = AttributesOf(command, isSoft ? [":id", ":weight"] : [":id"]);
        string name = attributes.GetValueOrDefault(":id")?.ToString() ?? (isSoft ? "" : term.ToString());
        try
        {
            var value = declarations.Elaborate(term, isSoft ? Sort.Truth : Sort.Number);
            if (value is not Constraint soft)
            {
                return new(new(name, (IntegerTerm)value, IsMaximised: command.Head == "maximize"), null);
            }

            var (digits, decimals) = Weight(attributes.GetValueOrDefault(":weight"));
            return new(new(name, soft.Choose(0, LinearSum.Of(digits)), IsMaximised: false) { Decimals = decimals }, null) { IsSoft = true };
        }
        catch (InputException error) when (error.IsUnsupported)
        {
            return new(null, error);
        }
    }

    /// <summary>The soft assertions of one name are one objective, in the place of the first: the sum of their penalties.</summary>
    public static Objective[] ObjectivesOf(IEnumerable<Goal> goals) =>
    [
        .. goals.Where(goal => goal.Objective is not null).Index()
            .GroupBy(each => (each.Item.Objective!.Name, each.Item.IsSoft ? -1 : each.Index), each => each.Item.Objective!)
            .Select(group => group.Count() == 1 ? group.First() : Sum([.. group])),
    ];

    private static Objective Sum(Objective[] penalties)
    {
        int decimals = penalties.Max(each => each.Decimals);
        var terms = penalties.Select(each => LinearSum.Of(LongArithmetic.Power(10, decimals - each.Decimals)) * each.Term);
        return penalties[0] with { Term = (IntegerTerm)FormulaNode.Apply(Operator.Add, terms), Decimals = decimals };
    }

    private static Dictionary<string, SExpression> AttributesOf(SExpression command, string[] keywords)
    {
        var attributes = new Dictionary<string, SExpression>();
        foreach (var pair in command.Items.Skip(2).Chunk(2))
        {
            attributes[pair[0].Text] = pair is [{ Kind: SExpressionKind.Keyword } key, var value] && keywords.Contains(key.Text) ? value
                : throw pair[0].Error($"expected {string.Join(" or ", keywords)} and a value");
        }

        return attributes;
    }

    /// <returns>The number without its point, and how many digits came after that.</returns>
    private static (BigInteger Digits, int Decimals) Weight(SExpression? weight)
    {
        string[] parts = (weight?.ToString() ?? "1").Split('.', 2);
        string fraction = parts is [_, var places] ? places.TrimEnd('0') : "";
        return DecimalDigits.ParseSigned(parts[0] + fraction) is { } digits
            ? (digits, fraction.Length)
            : throw weight!.Unsupported("a weight that is no numeral or decimal");
    }
}
