using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>The variables of a problem in the text format, in the order in which they first occur.</summary>
internal sealed class TextVariables(SourceText source)
{
    private readonly OrderedDictionary<string, FormulaNode> variables = [];

    public bool Has(string name, Sort sort) => variables.TryGetValue(name, out var variable) && variable.Sort == sort;

    public IEnumerable<string> Names(Sort sort) => variables.Where(each => each.Value.Sort == sort).Select(each => each.Key);

    public Term Word(Token name) => (Term)Declare(name, Sort.Word);

    /// <summary>The variable of this name, which must not have another sort.</summary>
    public FormulaNode Declare(Token name, Sort sort)
    {
        if (!variables.TryGetValue(name.Value, out var variable))
        {
            variables[name.Value] = variable = NodeFactory.Variable(name.Value, sort);
        }

        if (variable.Sort == sort)
        {
            return variable;
        }

        string known = Describe(variable.Sort);
        throw source.Error(name.Start, sort == Sort.Word ? $"{name.Value} is {known}, not a word" : $"{name.Value} is already {known}");
    }

    private static string Describe(Sort sort) => sort switch
    {
        Sort.Word => "a word",
        Sort.Number => "an integer",
        _ => "a Boolean variable",
    };
}
