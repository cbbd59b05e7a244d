namespace WordEq.Checking;

// Compares languages by taking the derivatives of two expressions side by side.
internal sealed partial class Matcher
{
    /// <summary>Whether the two have the same words.</summary>
    public bool AreEqual(RegularExpression one, RegularExpression other)
    {
        if (one.Kind == ShapeKind.Literal && other.Kind == ShapeKind.Literal)
        {
            return one.Word!.Equals(other.Word!, budget);
        }

        return ShortestDifference(one, other) is null;
    }

    /// <summary>The length of all its words; null if they differ in length, or if there are none.</summary>
    private int? OnlyLength(RegularExpression expression)
    {
        if (ShortestDifference(expression, None) is not { } shortest)
        {
            return null;
        }

        var longer = Intersect(expression, Repeat(AnyLetter, shortest + 1, null));
        return AreEqual(longer, None) ? shortest : null;
    }

    /// <summary>The length of a shortest word that just one of the two accepts; null if there is none.</summary>
    private int? ShortestDifference(RegularExpression one, RegularExpression other)
    {
        var letters = TellingLetters(one).Union(TellingLetters(other)).ToList();
        var seen = new HashSet<(int, int)> { (one.Id, other.Id) };
        var pending = new Queue<(RegularExpression Left, RegularExpression Right, int Length)>([(one, other, 0)]);
        while (pending.TryDequeue(out var pair))
        {
            if (pair.Left.AcceptsEmpty != pair.Right.AcceptsEmpty)
            {
                return pair.Length;
            }

            if (seen.Count > MaxStates)
            {
                throw TooManyStates();
            }

            foreach (int letter in letters)
            {
                var left = Derive(pair.Left, letter);
                var right = Derive(pair.Right, letter);
                if (left != right && seen.Add((left.Id, right.Id)))
                {
                    pending.Enqueue((left, right, pair.Length + 1));
                }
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
