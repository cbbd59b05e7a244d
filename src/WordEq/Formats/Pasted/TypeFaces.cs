namespace WordEq.Formats;

/// <summary>Warns where a text has one letter in two kinds of type, since both are read as the same.</summary>
internal sealed class TypeFaces(SourceText source, Doubts doubts)
{
    private readonly Dictionary<char, (string Face, int Offset)> first = [];

    /// <param name="letter">A character in plain type.</param>
    /// <param name="face">Any name for its type; empty for the ordinary one.</param>
    /// <param name="offset">Its place.</param>
    public void Note(char letter, string face, int offset)
    {
        if (!char.IsLetter(letter) || (face == "" && IsInProse(offset))
            || first.TryAdd(letter, (face, offset)) || first[letter].Face == face)
        {
            return;
        }

        doubts.Warn(
            source,
            face == "" ? first[letter].Offset : offset,
            $"{letter} occurs in two kinds of type, and both are read as {letter}; if they differ, give one of them another name");
    }

    /// <summary>The letters of a word such as "and" or "lambda" are no symbols.</summary>
    private bool IsInProse(int offset)
    {
        const int Reach = 4;
        string text = source.Text;
        int start = offset, end = offset;
        while (start > Math.Max(0, offset - Reach) && char.IsAsciiLetterLower(text[start - 1]))
        {
            start--;
        }

        while (end < Math.Min(text.Length, offset + Reach) && char.IsAsciiLetterLower(text[end]))
        {
            end++;
        }

        return end > offset && end - start > 1 && text.AsSpan(start..end).ContainsAnyInRange('e', 't');
    }
}
