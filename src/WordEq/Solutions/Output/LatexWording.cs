using WordEq.Formats;

namespace WordEq.Solutions;

/// <summary>
/// A description as a LaTeX fragment. It is a list with formulas in running text, which TeX breaks to the width of any column and across
/// pages; a display such as align would do neither.
/// </summary>
internal sealed class LatexWording(Problem problem) : Wording
{
    private readonly LatexNames names = new([.. problem.WordVariables, .. problem.IntegerVariables]);

    public override string Name(string name) => LatexFormula.Marked(name);

    public override string Formula(string text) => LatexFormula.OfMarked(text, names);

    public override string Formula(Constraint constraint) => LatexFormula.Of(constraint, names);

    public override string Prose(string text) => LatexText.Of(text);

    public override string Layout(IEnumerable<Section> sections, IEnumerable<string> notes) =>
        LatexText.Wrapped(string.Join('\n', List([.. sections.SelectMany(Items), .. notes.Select(note => $@"\item[] {note}")])));

    private static IEnumerable<string> List(IEnumerable<string> items) =>
        [@"\begin{itemize}\raggedright", .. items.Select(item => $"  {item}"), @"\end{itemize}"];

    private static IEnumerable<string> Items(Section section)
    {
        var cases = section.Cases.Select((formula, index) => $@"\item[{(index == 0 ? "" : "or")}] {formula}");
        return section.Heading is null ? cases : [$@"\item[] {section.Heading}", .. section.Cases is [] ? [] : List(cases)];
    }
}
