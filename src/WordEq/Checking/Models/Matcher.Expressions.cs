using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

// Makes expressions. Nests are not flattened here, since that would copy a part for each level above it.
internal sealed partial class Matcher
{
    // Shorter words become chains of letters at once, so that equal ones are one expression.
    private const int LongWord = 64;

    // About three gigabytes. It ends a hopeless check that has no limits of its own.
    private const int MaxStates = 10_000_000;

    // Making or finding an expression takes about as long as handling this many symbols.
    private const int WorkPerExpression = 10;

    private readonly Dictionary<ExpressionShape, RegularExpression> byShape = [];
    private readonly List<RegularExpression> byId = [];

    public RegularExpression Literal(Word word)
    {
        if (word.Length >= LongWord)
        {
            return Intern(new(ShapeKind.Literal, [], Word: word));
        }

        return Concat(word.Letters().Select(letter => Range(letter, letter)));
    }

    public RegularExpression Range(int first, int last) => first > last ? None : Intern(new(ShapeKind.Range, [], first, last));

    public RegularExpression Concat(params IEnumerable<RegularExpression> parts) =>
        parts.Reverse().Aggregate(empty, (tail, head) => Pair(head, tail));

    public RegularExpression Union(params IEnumerable<RegularExpression> parts) =>
        Combine(ShapeKind.Union, JoinCounts(parts), neutral: None, absorbing: All);

    public RegularExpression Intersect(params IEnumerable<RegularExpression> parts) =>
        Combine(ShapeKind.Intersection, [.. parts], neutral: All, absorbing: None);

    public RegularExpression Complement(RegularExpression inner)
    {
        if (inner == None)
        {
            return All;
        }

        if (inner == All)
        {
            return None;
        }

        return inner.Kind == ShapeKind.Complement ? inner.Parts[0] : Intern(new(ShapeKind.Complement, [inner]));
    }

    /// <summary>Without a most, there is no limit.</summary>
    public RegularExpression Repeat(RegularExpression body, BigInteger least, BigInteger? most)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(least);
        if (least > most)
        {
            return None;
        }

        if (most == 1)
        {
            return least.IsZero ? Union(empty, body) : body;
        }

        // Empty copies make up for any that are missing.
        return Copies(empty, body, body.AcceptsEmpty ? 0 : least, most);
    }

    private static CaseTooLargeException TooManyStates() => new("a regular expression has too many states");

    private RegularExpression Pair(RegularExpression head, RegularExpression tail)
    {
        if (head == None || tail == None)
        {
            return None;
        }

        if (head == empty)
        {
            return tail;
        }

        return tail == empty ? head : Intern(new(ShapeKind.Concat, [head, tail]));
    }

    private RegularExpression Copies(RegularExpression begun, RegularExpression body, BigInteger least, BigInteger? most) =>
        begun == None || most == 0 ? begun : Intern(new(ShapeKind.Repeat, [begun, body], least, most));

    /// <summary>The parts are kept as a sorted set. That is why an expression has finitely many derivatives.</summary>
    private RegularExpression Combine(ShapeKind kind, List<RegularExpression> parts, RegularExpression neutral, RegularExpression absorbing)
    {
        budget.Spend(parts.Count);
        if (parts.Contains(absorbing))
        {
            return absorbing;
        }

        parts.RemoveAll(part => part == neutral);
        if (parts.Count <= 1)
        {
            return parts.FirstOrDefault(neutral);
        }

        parts.Sort((one, other) => one.Id.CompareTo(other.Id));
        RegularExpression[] distinct = [.. parts.Where((part, index) => index == 0 || part != parts[index - 1])];
        return distinct is [var only] ? only : Intern(new(kind, distinct));
    }

    /// <summary>Turns r{1,3} | r{4,6} into r{1,6}. Otherwise a derivative could have an alternative for every count.</summary>
    private List<RegularExpression> JoinCounts(IEnumerable<RegularExpression> alternatives)
    {
        var joined = new List<RegularExpression>();
        var repeats = new List<RegularExpression>();
        foreach (var alternative in alternatives)
        {
            (alternative.Kind == ShapeKind.Repeat ? repeats : joined).Add(alternative);
        }

        repeats.Sort((one, other) => Order(one).CompareTo(Order(other)));
        foreach (var next in repeats)
        {
            if (joined is [.., { Kind: ShapeKind.Repeat } last] && Continues(last, next))
            {
                var most = last.Most is null || last.Most >= next.Most ? last.Most : next.Most;
                joined[^1] = Copies(last.Parts[0], last.Parts[1], last.Least, most);
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;

        static (int, int, BigInteger) Order(RegularExpression repeat) => (repeat.Parts[0].Id, repeat.Parts[1].Id, repeat.Least);

        static bool Continues(RegularExpression last, RegularExpression next) =>
            last.Parts[0] == next.Parts[0] && last.Parts[1] == next.Parts[1] && (last.Most is null || next.Least <= last.Most + 1);
    }

    private RegularExpression Intern(ExpressionShape shape)
    {
        budget.Spend(WorkPerExpression + shape.Parts.Length);
        if (byShape.TryGetValue(shape, out var known))
        {
            return known;
        }

        if (byId.Count == MaxStates)
        {
            throw TooManyStates();
        }

        var made = new RegularExpression(shape, byId.Count);
        byShape.Add(shape, made);
        byId.Add(made);

        // Counts and lengths may have any number of digits.
        budget.Spend(((made.Most ?? made.Least).GetBitLength() + made.FixedLength.GetValueOrDefault().GetBitLength()) / 32);
        return made;
    }
}
