using System.Numerics;
using WordEq.Limits;

namespace WordEq.Automata;

// Makes expressions, in a form that leaves each with finitely many derivatives, and few.
internal sealed partial class Derivatives
{
    private readonly HashSet<Residual> byShape = new(Residual.ByShape);
    private readonly List<Residual> byId = [];
    private readonly List<Residual> letterSets = [];

    public Residual Range(int first, int last) => Letters([first, last + 1]);

    public Residual Concat(IEnumerable<Residual> parts) => parts.Reverse().Aggregate(EmptyWord, (tail, head) => Then(head, tail));

    public Residual Then(Residual head, Residual tail)
    {
        if (head == None || tail == None)
        {
            return None;
        }

        if (head == EmptyWord || (head == All && (tail == All || tail.StartsWithAll)))
        {
            return tail;
        }

        if (tail == EmptyWord)
        {
            return head;
        }

        EnsureStack();
        return head is { Kind: ResidualKind.Concat, Factors: <= Tuning.MaxFactorsCopied }
            ? Then(head.Parts[0], Then(head.Parts[1], tail))
            : Intern(new(ResidualKind.Concat, [head, tail], []));
    }

    /// <summary>Without a most there is no limit.</summary>
    public Residual Loop(Residual body, BigInteger least, BigInteger? most)
    {
        if (least > most)
        {
            return None;
        }

        if (most == 0 || body == EmptyWord || body == None)
        {
            return body == None && !least.IsZero ? None : EmptyWord;
        }

        // Empty copies make up for any that are missing.
        least = body.HasEmptyWord ? 0 : least;
        if (body is { Kind: ResidualKind.Loop, Counts.Most: null } && body.Counts.Least <= 1)
        {
            return Loop(body.Parts[0], least, null);
        }

        return most == 1 && (least.IsOne || body.HasEmptyWord) ? body : Intern(new(ResidualKind.Loop, [body], [], least, most));
    }

    public Residual Complement(Residual inner) => inner == None ? All
        : inner == All ? None
        : inner.Kind == ResidualKind.Complement ? inner.Parts[0]
        : Intern(new(ResidualKind.Complement, [inner], []));

    public Residual Union(IEnumerable<Residual> operands)
    {
        var parts = Flattened(ResidualKind.Union, operands);
        if (parts.Count > 1)
        {
            if (parts.Contains(All))
            {
                return All;
            }

            MergeLetters(parts, (sets, letter) => sets.Exists(set => set.Has(letter)), IsLetters);
            JoinCounts(parts);
            DropNarrower(parts);
        }

        return Combined(ResidualKind.Union, parts);
    }

    public Residual Intersect(params IEnumerable<Residual> operands)
    {
        var parts = Flattened(ResidualKind.Intersection, operands);
        parts.RemoveAll(part => part == All);
        if (parts.Exists(IsLetters))
        {
            MergeLetters(
                parts,
                (sets, letter) => sets.TrueForAll(set => IsLetters(set) ? set.Has(letter) : !set.Parts[0].Has(letter)),
                part => IsLetters(part.Kind == ResidualKind.Complement ? part.Parts[0] : part));
        }

        if (parts is [] || parts.Contains(None) || parts.Exists(part => Contradicts(part, parts)))
        {
            return parts is [] ? All : None;
        }

        var all = Combined(ResidualKind.Intersection, parts);
        return all.Shortest > all.Longest ? None : all.Longest == 0 ? EmptyWord : all;
    }

    private static bool IsLetters(Residual part) => part.Kind == ResidualKind.Letters;

    private static bool Contradicts(Residual part, List<Residual> parts) => part is { Kind: ResidualKind.Complement, Parts: [var excluded] }
        && (parts.Contains(excluded) || (excluded.Kind == ResidualKind.Union && Array.Exists(excluded.Parts, parts.Contains)));

    private static Residual HeadOf(Residual part) => part.Kind == ResidualKind.Concat ? part.Parts[0] : part;

    private Residual TailOf(Residual part) => part.Kind == ResidualKind.Concat ? part.Parts[1] : EmptyWord;

    private Residual Letters(int[] edges) => edges is [] ? None : Intern(new(ResidualKind.Letters, [], edges));

    private List<Residual> Flattened(ResidualKind kind, IEnumerable<Residual> operands)
    {
        var parts = new List<Residual>();
        foreach (var operand in operands)
        {
            parts.AddRange(operand.Kind == kind ? operand.Parts : new ReadOnlySpan<Residual>(in operand));
        }

        budget.Spend(4 + (3 * parts.Count));
        return parts;
    }

    /// <summary>Puts one set of letters for the chosen parts.</summary>
    private void MergeLetters(List<Residual> parts, Func<List<Residual>, int, bool> hasLetter, Predicate<Residual> isChosen)
    {
        if (parts.FindAll(isChosen) is not { Count: > 1 } sets)
        {
            return;
        }

        var edges = new List<int>();
        foreach (int letter in StateSets.Sorted([.. sets.SelectMany(set => IsLetters(set) ? set.Edges : set.Parts[0].Edges)]))
        {
            budget.Spend(1 + (sets.Count / 4));
            if (hasLetter(sets, letter) == (edges.Count % 2 == 0))
            {
                edges.Add(letter);
            }
        }

        parts.RemoveAll(isChosen);
        parts.Add(Letters([.. edges]));
    }

    /// <summary>Turns r{1,3}s | r{4,6}s into r{1,6}s. Otherwise a derivative could have an alternative for every count.</summary>
    private void JoinCounts(List<Residual> parts)
    {
        if (parts.FindAll(StartsWithLoop) is not { Count: > 1 } loops)
        {
            return;
        }

        parts.RemoveAll(StartsWithLoop);
        loops.Sort((one, other) => (KindOf(one), HeadOf(one).Counts.Least).CompareTo((KindOf(other), HeadOf(other).Counts.Least)));
        for (int start = 0, stop = 1; start < loops.Count; start = stop++)
        {
            var (least, most) = HeadOf(loops[start]).Counts;
            for (; stop < loops.Count && KindOf(loops[stop]) == KindOf(loops[start]); stop++)
            {
                var next = HeadOf(loops[stop]).Counts;
                if (next.Least > most + 1)
                {
                    break;
                }

                most = most is null || most >= next.Most ? most : next.Most;
            }

            parts.Add(stop == start + 1 ? loops[start] : Then(Loop(HeadOf(loops[start]).Parts[0], least, most), TailOf(loops[start])));
        }

        static bool StartsWithLoop(Residual part) => HeadOf(part).Kind == ResidualKind.Loop;

        (int Body, int Tail) KindOf(Residual part) => (HeadOf(part).Parts[0].Id, TailOf(part).Id);
    }

    /// <summary>Turns r.*s | .*s into .*s.</summary>
    private void DropNarrower(List<Residual> parts)
    {
        if (parts.Exists(part => part.WiderTail is not null))
        {
            var wide = parts.Where(part => part.StartsWithAll).ToHashSet();
            parts.RemoveAll(part =>
            {
                var tail = part.WiderTail;
                for (; tail is not null && !wide.Contains(tail); tail = tail.WiderTail)
                {
                    budget.Spend(1);
                }

                return tail is not null;
            });
        }
    }

    private Residual Combined(ResidualKind kind, List<Residual> parts)
    {
        if (parts is [var single])
        {
            return single;
        }

        var sorted = Array.ConvertAll(StateSets.Sorted(parts.ConvertAll(part => part.Id)), id => byId[id]);
        return sorted is [var only] ? only : Intern(new(kind, sorted, []));
    }

    private Residual Intern(Residual shape)
    {
        budget.Spend(Tuning.WorkPerResidual + shape.Parts.Length + shape.Edges.Length + (shape.Counts.Least.GetBitLength() / 32));
        if (byShape.TryGetValue(shape, out var known))
        {
            return known;
        }

        shape.Register(byId.Count < Tuning.MaxResiduals ? byId.Count : throw Automaton.TooLarge());
        byShape.Add(shape);
        byId.Add(shape);
        if (IsLetters(shape))
        {
            letterSets.Add(shape);
        }

        return shape;
    }
}
