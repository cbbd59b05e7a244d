using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

// The conditions of the first case. The proof names those that it needs, and restates their words. Their automata are the checker's.
internal sealed partial class Opening
{
    private readonly Membership[] memberships = [.. problem.Constraints.OfType<Membership>()];
    private readonly Disequality[] disequalities = [.. problem.Constraints.OfType<Disequality>()];
    private readonly Evaluator evaluator = new(Model.Empty, budget);
    private readonly Dictionary<RegularExpression, Acceptor> acceptors = [];

    private RegularExpression WordsOverAlphabet => field ??= evaluator.ExpressionOf(
        Language.Over(problem.Alphabet ?? throw new RejectedException("the problem has no alphabet")));

    public void Member(int number, int[] word) => Restrict(word, ExpressionFor(number, word));

    /// <summary>The language is so many copies of words of one length. Their number is then left to the facts.</summary>
    public void Copies(int number, int[] word)
    {
        var repeat = ExpressionFor(number, word);
        if (repeat is not { Kind: ShapeKind.Repeat, Parts: [{ Kind: ShapeKind.Empty }, var body] }
            || new AcceptedLengths(AcceptorOf(body), budget).Only is not { } length)
        {
            throw new RejectedException("the language is no repetition of words of one length");
        }

        Restrict(word, evaluator.Matcher.Repeat(body, 0, null));
        Case = Case.And(Fact.Natural(Case.Weigh(word) - (repeat.Least * length)));
        Case = repeat.Most is { } most ? Case.And(Fact.Natural((most * length) - Case.Weigh(word))) : Case;
    }

    public void Distinct(int number, int[] left, int[] right)
    {
        Unless(
            disequalities.ElementAtOrDefault(number) is { } stated
                && spelling.IsSame(left, Case.Symbols, stated.Left) && spelling.IsSame(right, Case.Symbols, stated.Right),
            "this is not that disequality of the problem");
        Case = Case with { Differences = Case.Differences.Add(new([left, right])) };
    }

    /// <summary>A count is natural, so of the two parameters of its integer variable the second may as well be zero.</summary>
    public void Tally(int number, int[] word)
    {
        if (problem.NamedCounts.ElementAtOrDefault(number) is not { } stated || !spelling.IsSame(word, Case.Symbols, stated.Word))
        {
            throw new RejectedException("this is not the word of that count");
        }

        int parameter = 2 * problem.IntegerVariables.IndexOf(stated.Name);
        int counter = Case.Symbols.Block([stated.Letter], Sum.Unknown($"n{parameter}"));
        Case = Case.And(Fact.Zero(Sum.Unknown($"n{parameter + 1}"))) with { Tallies = Case.Tallies.Add(new(word, [counter])) };
    }

    public void WithinAlphabet(int variableNumber) => Restrict([Symbols.Variable(variableNumber)], WordsOverAlphabet);

    private RegularExpression ExpressionFor(int number, int[] word) =>
        memberships.ElementAtOrDefault(number) is { } stated && spelling.IsSame(word, Case.Symbols, stated.Term)
            ? evaluator.ExpressionOf(stated.Language)
            : throw new RejectedException("this is not the word of that regular constraint");

    private Acceptor AcceptorOf(RegularExpression expression) =>
        acceptors.GetValueOrDefault(expression) ?? (acceptors[expression] = Acceptor.Of(expression, evaluator.Matcher, budget));

    private void Restrict(int[] word, RegularExpression expression) =>
        Case = Case with { Restrictions = Case.Restrictions.Add(new(word, AcceptorOf(expression))) };
}
