namespace WordEq.Solutions;

/// <summary>The things in a picture that are drawn differently.</summary>
internal enum Shape
{
    Problem,
    Equations,
    Open,
    Solved,
    Arrow,
}

/// <summary>
/// What a drawing of a <see cref="Description"/> shows: a box for each named node, one for the end, and arrows for the
/// rules. Rules between the same two boxes share an arrow.
/// </summary>
internal sealed class Picture
{
    public Picture(Description description)
    {
        Notes = [.. description.Notes];
        foreach (var (equations, isOpen) in description.Nodes)
        {
            Boxes.Add(isOpen ? new($"{equations}  (open)", Shape.Open) : new(equations, Boxes is [] ? Shape.Problem : Shape.Equations));
        }

        int end = Boxes.Count;
        if (description.Rules.Exists(rule => rule.Target is null))
        {
            Boxes.Add(new("solved", Shape.Solved));
        }

        foreach (var rules in description.Rules.GroupBy(rule => (rule.Source, Target: rule.Target ?? end)))
        {
            string[] lines = [.. rules.Select(WithoutTarget).Select((text, index) => index == 0 ? text : $"or {text}")];
            Arrows.Add(new(rules.Key.Source, rules.Key.Target, lines));
        }

        LegendEntries = [.. Legend.Of(this, description)];
    }

    public List<Box> Boxes { get; } = [];

    public List<Arrow> Arrows { get; } = [];

    /// <summary>The lines of the caption.</summary>
    public string[] Notes { get; }

    public Legend.Entry[] LegendEntries { get; }

    /// <summary>The text with a replacement character for each one that XML or Graphviz would refuse.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(unit => char.IsControl(unit) || unit >= '\uFFFE' ? '\uFFFD' : unit));

    /// <summary>An arrow shows its target, so its text need not.</summary>
    private static string WithoutTarget(GraphRule rule) => rule.Formula.Split(", then E")[0];

    public sealed record Box(string Text, Shape Shape);

    /// <summary>The source and the target are indices of boxes.</summary>
    public sealed record Arrow(int Source, int Target, string[] Lines);
}
