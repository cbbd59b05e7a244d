namespace WordEq.Checking;

// Compares languages by looking for a word that only one of them has.
internal sealed partial class Matcher
{
    /// <summary>Whether the two have the same words.</summary>
    public bool AreEqual(RegularExpression one, RegularExpression other)
    {
        if (one.Kind == ShapeKind.Literal && other.Kind == ShapeKind.Literal)
        {
            return one.Word!.Equals(other.Word!, budget);
        }

        return one == other || IsEmpty(Union(Intersect(one, Complement(other)), Intersect(other, Complement(one))));
    }

    /// <summary>The length of all its words; null if they differ in length, or if there are none.</summary>
    private int? OnlyLength(RegularExpression expression)
    {
        if (ShortestLength(expression) is not { } shortest)
        {
            return null;
        }

        var longer = Intersect(expression, Repeat(AnyLetter, shortest + 1, null));
        return IsEmpty(longer) ? shortest : null;
    }

    /// <summary>The length of a shortest word; null if there is none.</summary>
    private int? ShortestLength(RegularExpression expression)
    {
        var letters = UnlikeLetters(expression);
        var seen = new HashSet<RegularExpression> { expression };
        var pending = new Queue<(RegularExpression Unread, int Length)>([(expression, 0)]);
        while (pending.TryDequeue(out var next))
        {
            if (next.Unread.AcceptsEmpty)
            {
                return next.Length;
            }

            foreach (var rest in letters.Select(letter => Derive(next.Unread, letter)).Where(seen.Add))
            {
                pending.Enqueue((rest, next.Length + 1));
            }
        }

        return null;
    }

    /// <summary>The letters at which some range starts or has just ended. Any other letter acts as the one before it.</summary>
    public HashSet<int> TellingLetters(RegularExpression expression)
    {
        var letters = new HashSet<int> { 0 };
        var walk = new Walk(expression, budget);
        while (walk.TryTake(out var next))
        {
            walk.Add(next.Parts);
            if (next.Kind == ShapeKind.Literal)
            {
                walk.Add(Unfold(next));
            }
            else if (next.Kind == ShapeKind.Range)
            {
                letters.Add((int)next.Least);
                letters.Add((int)next.Most!.Value + 1);
            }
        }

        letters.Remove(Term.MaxLetter + 1);
        return letters;
    }
}
