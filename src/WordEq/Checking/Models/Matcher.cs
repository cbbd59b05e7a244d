using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Regular expressions for the model checker. It works with derivatives, made as they are needed, and shares no code with the
/// solver's automata, so that a fault there cannot confirm itself. One instance serves one check, on one thread. Where it must
/// give up, it throws <see cref="CaseTooLargeException"/>.
/// </summary>
internal sealed partial class Matcher
{
    // Each piece of a pattern may read the word again, and takes a level of the stack.
    private const int MaxPieces = 100;

    // Past this many copies, exploring all derivatives of the body is likely to be cheaper than a state for each copy.
    private const int CopiesWorthExploring = 100_000;

    private readonly Budget budget;
    private readonly RegularExpression empty;
    private int piecesLeft;

    public Matcher(Budget budget)
    {
        this.budget = budget;
        empty = Intern(new(ShapeKind.Empty, []));
        None = Intern(new(ShapeKind.Union, []));
        AnyLetter = Range(0, Term.MaxLetter);
        All = Repeat(AnyLetter, 0, null);
    }

    public RegularExpression None { get; }

    public RegularExpression AnyLetter { get; }

    public RegularExpression All { get; }

    public bool Matches(RegularExpression pattern, Word word)
    {
        piecesLeft = MaxPieces;
        return MatchesInPieces(pattern, word);
    }

    /// <summary>Takes a pattern apart where that saves a state for each letter of a long word or for each of many copies.</summary>
    private bool MatchesInPieces(RegularExpression pattern, Word word)
    {
        if (pattern.FixedLength is { } length && length != word.Length)
        {
            return false;
        }

        if (pattern.Kind == ShapeKind.Literal)
        {
            return word.Equals(pattern.Word!, budget);
        }

        if (!pattern.IsLong || pattern.Parts.Length > piecesLeft)
        {
            return MatchesByReading(pattern, word);
        }

        piecesLeft -= pattern.Parts.Length;
        return (pattern.Kind, pattern.Parts) switch
        {
            (ShapeKind.Union, var parts) => parts.Any(part => MatchesInPieces(part, word)),
            (ShapeKind.Intersection, var parts) => parts.All(part => MatchesInPieces(part, word)),
            (ShapeKind.Complement, [var inner]) => !MatchesInPieces(inner, word),
            (ShapeKind.Concat, [{ FixedLength: { } headLength }, _]) => MatchesCutAt(pattern, word, headLength),
            (ShapeKind.Concat, [_, { FixedLength: { } tailLength }]) => MatchesCutAt(pattern, word, word.Length - tailLength),
            (ShapeKind.Repeat, [{ Kind: ShapeKind.Empty }, _]) => MatchesCopies(pattern, word),
            _ => MatchesByReading(pattern, word),
        };
    }

    private bool MatchesCutAt(RegularExpression concat, Word word, BigInteger cut) =>
        cut >= 0
            && cut <= word.Length
            && MatchesInPieces(concat.Parts[0], word.Slice(0, cut))
            && MatchesInPieces(concat.Parts[1], word.Slice(cut, word.Length - cut));

    /// <summary>If all copies have one length, the length of the word tells their number.</summary>
    private bool MatchesCopies(RegularExpression repeat, Word word)
    {
        var body = repeat.Parts[1];
        var length = body.FixedLength;
        if (length is null && BigInteger.Min(repeat.Most ?? repeat.Least, word.Length) > CopiesWorthExploring)
        {
            length = OnlyLength(body);
        }

        if (length is not { IsZero: false } copyLength)
        {
            return MatchesByReading(repeat, word);
        }

        var copies = word.Length.Over(copyLength);
        if (copies < repeat.Least || copies > repeat.Most)
        {
            return false;
        }

        if (body.Kind == ShapeKind.Literal)
        {
            return word.Equals(body.Word!.Power(copies), budget);
        }

        return MatchesByReading(Repeat(body, 0, null), word);
    }

    private bool MatchesByReading(RegularExpression pattern, Word word)
    {
        // These two are their own derivatives, so the rest of the word changes nothing.
        bool IsDecided(int state) => state == None.Id || state == All.Id;

        var reader = new GrammarReader((state, letter) => Derive(byId[state], letter).Id, IsDecided, budget);
        return byId[reader.Read(word, pattern.Id).State].AcceptsEmpty;
    }
}
