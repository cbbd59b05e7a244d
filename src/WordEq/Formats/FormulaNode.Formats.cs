using WordEq.Formats;

namespace WordEq;

public abstract partial class FormulaNode
{
    /// <summary>The node as an SMT-LIB term, with a <c>let</c> for each part that is shared.</summary>
    public override string ToString() => SmtLibTermWriter.WithLets(this);
}
