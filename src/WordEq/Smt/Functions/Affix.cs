using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.prefixof</c> and <c>str.suffixof</c>: the part is what a cut at its length takes off that end.</summary>
internal static class Affix
{
    public static Literal Reduce(Definitions definitions, Term part, Term whole, bool isPrefix) => definitions.Equal(
        isPrefix ? definitions.Cuts.At(whole, Length(part)).Before : definitions.Cuts.At(whole, Length(whole) - Length(part)).After,
        part);
}
