namespace WordEq.Solutions;

/// <summary>Explains the shapes and the signs that a picture has, and no others.</summary>
internal static class Legend
{
    public static IEnumerable<Entry> Of(Picture picture, Description description)
    {
        foreach (var shape in picture.Boxes.Select(box => box.Shape).Distinct().Order())
        {
            yield return new(shape, "", shape switch
            {
                Shape.Problem => picture.Arrows is [] ? "the problem; no arrow leaves it, so it has no solution" : "the problem",
                Shape.Equations => "equations that are left to solve",
                Shape.Open => "equations that a limit left open",
                _ => "nothing is left to solve: a path that ends here gives solutions",
            });
        }

        if (picture.Arrows is not [])
        {
            yield return new(Shape.Arrow, "", "values for the variables of the box that it leaves");
        }

        string[] texts = [.. picture.Boxes.Select(box => box.Text), .. picture.Arrows.SelectMany(arrow => arrow.Lines)];
        string[] tokens = [.. texts.SelectMany(text => text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries))];
        var signs = description.Signs;
        (string? Sample, string Meaning)[] candidates =
        [
            (signs.Primed is null ? null : $"{signs.Primed}′", $"the {signs.Primed} of the box that the arrow points to"),
            (signs.Spare, "a variable for a part of a word; the problem does not have it"),
            (signs.FreshLetter, "a letter that stands for a compressed word"),
            (signs.Parameter, "an unknown natural number"),
            (tokens.Contains("ε") ? "ε" : null, "the empty word"),
            (texts.Any(text => text.Contains(" in /", StringComparison.Ordinal)) ? "/…/" : null, "a regular expression"),
        ];
        foreach (var (sample, meaning) in candidates.Where(each => each.Sample is not null))
        {
            yield return new(null, sample!, meaning);
        }
    }

    /// <summary>A shape, or else a sample of text, and what it means.</summary>
    public sealed record Entry(Shape? Shape, string Sample, string Meaning);

    /// <summary>An example of each kind of symbol that the boxes have; null for one that they do not.</summary>
    public sealed record Signs(string? Primed, string? Spare, string? FreshLetter, string? Parameter);
}
