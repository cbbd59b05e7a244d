using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace WordEq.Problems;

/// <summary>Collects the names of variables by their sort, each once, as they first come. Those of languages are passed over.</summary>
internal sealed class VariableNames
{
    // For each name, a bit for each sort that has it.
    private readonly Dictionary<string, int> sorts = [];
    private readonly List<string> words = [];
    private readonly List<string> integers = [];
    private readonly List<string> booleans = [];
    private bool hasClash;

    public ImmutableArray<string> Words => [.. words];

    public ImmutableArray<string> Integers => [.. integers];

    public ImmutableArray<string> Booleans => [.. booleans];

    /// <summary>A sentence on the first name that has two sorts, if there is one.</summary>
    public string? Clash => !hasClash ? null
        : integers.Intersect(words).FirstOrDefault() is { } both ? $"'{both}' is used both as a word and as an integer."
        : $"'{booleans.Intersect([.. words, .. integers]).First()}' is used both as a Boolean and as a word or an integer.";

    public void Add(IEnumerable<string> names, Sort sort)
    {
        foreach (string name in names)
        {
            Add(name, sort);
        }
    }

    /// <summary>Adds the variables of this node itself, and not those of its arguments.</summary>
    public void AddOwn(FormulaNode node)
    {
        if (node is LinearSum sum)
        {
            foreach (var summand in sum.LengthSummands)
            {
                Add(summand.Key, Sort.Word);
            }

            foreach (var summand in sum.IntegerSummands)
            {
                Add(summand.Key, Sort.Number);
            }
        }
        else if (node.Operator == Operator.Variable && node is not Language)
        {
            Add(node.VariableName!, node.Sort);
        }
    }

    public void Add(string name, Sort sort)
    {
        ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(sorts, name, out bool hasSort);
        if ((known & (1 << (int)sort)) == 0)
        {
            known |= 1 << (int)sort;
            hasClash |= hasSort;
            (sort == Sort.Word ? words : sort == Sort.Number ? integers : booleans).Add(name);
        }
    }
}
