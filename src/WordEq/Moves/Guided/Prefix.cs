using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// A variable faces a non-empty word g without variables. Its value is a proper prefix of g, or starts with g.
/// The cases are disjoint.
/// </summary>
internal sealed class Prefix : Move
{
    private readonly int equation;
    private readonly int side;
    private readonly int variable;
    private readonly int[] ground;
    private readonly End end;
    private readonly ProperPrefixes prefixes;
    private readonly ReadOnlyMemory<int> own;
    private readonly ReadOnlyMemory<int> facing;
    private readonly bool plain;

    /// <summary>For the variable at this end of this side of this equation.</summary>
    public Prefix(State state, int equation, int side, End end)
    {
        (this.equation, this.side, this.end) = (equation, side, end);
        (own, facing) = (state.Equations[equation].Side(side), state.Equations[equation].Side(1 - side));
        ground = [.. facing.Span.Take(end, facing.Span.GroundLength(end))];
        variable = own.Span.At(end);
        prefixes = new(state.Table, ground, end);
        plain = prefixes.IsPlain;
    }

    public override Rule Rule => Rule.Prefix;

    public override int CaseCount => prefixes.Count + 1;

    public override ProofStep StepIn(State state) => new ProofStep.Prefix(equation, side, end);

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

    public override ProofStep.Closing HopelessStep() => new ProofStep.Clash(equation, end);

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
