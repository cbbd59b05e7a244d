namespace WordEq.Moves;

/// <summary>
/// A variable faces a non-empty word g without variables. Its value is a proper prefix of g, or starts with g.
/// The cases are disjoint.
/// </summary>
internal sealed class Prefix : Move
{
    private readonly int variable;
    private readonly int[] ground;
    private readonly End end;
    private readonly ProperPrefixes prefixes;
    private readonly ReadOnlyMemory<int> own;
    private readonly ReadOnlyMemory<int> facing;
    private readonly bool plain;

    /// <param name="table">The symbols.</param>
    /// <param name="own">The side that has the variable at the end.</param>
    /// <param name="facing">The other side.</param>
    /// <param name="end">The end of the equation.</param>
    public Prefix(SymbolTable table, ReadOnlyMemory<int> own, ReadOnlyMemory<int> facing, End end)
    {
        (this.own, this.facing, this.end) = (own, facing, end);
        ground = [.. facing.Span.Take(end, facing.Span.GroundLength(end))];
        variable = own.Span.At(end);
        prefixes = new(table, ground, end);
        plain = prefixes.IsPlain;
    }

    public override Rule Rule => Rule.Prefix;

    public override int CaseCount => prefixes.Count + 1;

    public override void Apply(Draft draft, int index)
    {
        if (index == prefixes.Count)
        {
            draft.Substitute(variable, end.Join(ground, [variable]));
        }
        else
        {
            draft.Substitute(variable, prefixes.Build(draft, index));
        }
    }

    public override bool IsHopeless(int index)
    {
        if (!plain || index == prefixes.Count)
        {
            return false;
        }

        var rest = facing.Span.Skip(end, index);
        for (int distance = 1; distance < own.Length; distance++)
        {
            int symbol = own.Span.At(end, distance);
            if (!Symbol.IsLetter(symbol) && symbol != variable)
            {
                return false;
            }

            var spelled = symbol == variable ? ground.Take(end, index) : [symbol];
            int common = end.CommonLength(spelled, rest);
            if (common < spelled.Length)
            {
                return common == rest.Length || Symbol.IsLetter(rest.At(end, common));
            }

            rest = rest.Skip(end, common);
        }

        return !rest.IsEmpty && Symbol.IsLetter(rest.At(end));
    }
}
