using System.Numerics;
using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>
/// Verifies the steps about compressed words that may come before an opening. Every solution of the problem meets the atoms as the
/// steps leave them, and has the words and the lengths that they find. docs/compressed-words.md gives each step.
/// </summary>
internal sealed class GrammarChecker(Problem problem, ProofLines lines, Budget budget)
{
    private static readonly string[] Rules = ["spell", "slice", "measure", "inline", "trim", "shorten", "evaluate", "absent", "remain"];

    private readonly Constraint[] atoms = [.. problem.Constraints];
    private readonly ForcedWords words = new(budget);
    private readonly ForcedLengths lengths = new(problem.NonEmpty);
    private readonly HashSet<int>? alphabet = problem.Alphabet?.ToHashSet();
    private readonly HashSet<Word> rulesInAlphabet = Word.RuleSet();
    private readonly Evaluator evaluator = new(Model.Empty, budget);

    public static bool HasRule(string rule) => Rules.Contains(rule);

    /// <returns>The problem that is left to refute; null if the steps have refuted this one.</returns>
    /// <exception cref="RejectedException">A step is wrong.</exception>
    public Problem? Verify()
    {
        Unless(lines.Version > 1, "version 1 has no such step");
        while (true)
        {
            var step = lines.Next();
            string rule = step.OneOf(Rules);
            if (rule == "remain")
            {
                return problem.WithConstraints(step.Rest(() => words.Fill(atoms[Atom(step)])));
            }

            if (!Apply(rule, Atom(step), step))
            {
                return null;
            }
        }
    }

    private static Word? GroundWord(List<object> pieces) => pieces is [] ? Word.Empty : pieces is [Word word] ? word : null;

    private static LinearSum LengthOf(List<object> pieces) => pieces.Aggregate(LinearSum.Of(0), (sum, piece) =>
        sum + (piece is Word word ? LinearSum.Of(word.Length) : LinearSum.LengthOf((Term)piece)));

    private static Word End(Word word, BigInteger skipped, BigInteger length, bool isLast) =>
        word.Slice(isLast ? word.Length - skipped - length : skipped, length);

    private int Atom(Step step)
    {
        int number = step.Number(atoms.Length);
        Unless(atoms[number] is Equation or Disequality or Membership or LinearConstraint, "this constraint is no atom");
        return number;
    }

    /// <returns>False if the step has found a contradiction.</returns>
    private bool Apply(string rule, int number, Step step)
    {
        var atom = atoms[number];
        switch (rule)
        {
            case "spell":
                return Spell(EquatedSides(atom));
            case "slice":
                return Slice(EquatedSides(atom));
            case "measure":
                return Measure(atom);
            case "inline":
                atoms[number] = Inline(atom, atoms[Atom(step)], step.Side());
                return true;
            case "trim":
                atoms[number] = atom.WithWords(Array.ConvertAll(Sides(atom) ?? throw new RejectedException("the sides clash"), words.Join));
                return true;
            case "shorten":
                atoms[number] = Shorten(atom as Membership ?? throw new RejectedException("expected a regular constraint"), step);
                return true;
            case "evaluate":
                Unless(IsFalse(atom), "the ground words do not make this constraint false");
                return false;
            default:
                var sides = EquatedSides(atom);
                Unless(IsAbsent(sides[0], sides[1]) || IsAbsent(sides[1], sides[0]), "no ground side lacks the other's pieces");
                return false;
        }
    }

    /// <summary>The pieces of both sides, less the ground words that both start with and end with; null if such words clash.</summary>
    private List<object>[]? Sides(Constraint atom)
    {
        Unless(atom is Equation or Disequality, "this constraint has no two sides");
        var sides = Array.ConvertAll(atom.Words, words.Pieces);
        return Cancel(sides, isLast: false) && Cancel(sides, isLast: true) ? sides : null;
    }

    private List<object>[] EquatedSides(Constraint atom)
    {
        Unless(atom is Equation, "expected an equation");
        return Sides(atom) ?? throw new RejectedException("the sides clash");
    }

    private bool Cancel(List<object>[] sides, bool isLast)
    {
        if (Array.ConvertAll(sides, side => isLast ? side.LastOrDefault() : side.FirstOrDefault()) is not [Word left, Word right])
        {
            return true;
        }

        var shared = BigInteger.Min(left.Length, right.Length);
        foreach (var (side, word) in sides.Zip([left, right]))
        {
            side.RemoveAt(isLast ? side.Count - 1 : 0);
            if (word.Length > shared)
            {
                side.Insert(isLast ? side.Count : 0, End(word, shared, word.Length - shared, isLast));
            }
        }

        return End(left, 0, shared, isLast).Equals(End(right, 0, shared, isLast), budget);
    }

    private bool Spell(List<object>[] sides) => sides switch
    {
        [[VariableTerm variable], var other] when GroundWord(other) is { } word => Assign(variable.Name, word),
        [var other, [VariableTerm variable]] when GroundWord(other) is { } word => Assign(variable.Name, word),
        _ => throw new RejectedException("expected a variable on one side and a ground word on the other"),
    };

    private bool Slice(List<object>[] sides)
    {
        List<(string Name, Word Word)> slices =
        [
            .. Slices(sides[0], sides[1], isLast: false), .. Slices(sides[0], sides[1], isLast: true),
            .. Slices(sides[1], sides[0], isLast: false), .. Slices(sides[1], sides[0], isLast: true),
        ];
        Unless(slices.Count > 0, "no variable has a known place in a ground word");
        return slices.TrueForAll(slice => Assign(slice.Name, slice.Word));
    }

    private IEnumerable<(string, Word)> Slices(List<object> side, List<object> other, bool isLast)
    {
        if ((isLast ? other.LastOrDefault() : other.FirstOrDefault()) is not Word whole)
        {
            yield break;
        }

        BigInteger skipped = 0;
        foreach (object piece in isLast ? Enumerable.Reverse(side) : side)
        {
            budget.Spend(100);
            var known = piece is VariableTerm named ? lengths.Exact(named.Name) : (piece as Word)?.Length;
            if (known is not { } length || length > whole.Length - skipped)
            {
                yield break;
            }

            if (piece is VariableTerm variable)
            {
                yield return (variable.Name, End(whole, skipped, length, isLast));
            }

            skipped += length;
        }
    }

    /// <returns>False if the variable may not be this word.</returns>
    private bool Assign(string name, Word word) => !words.TryAdd(name, word) || (lengths.SetLength(name, word.Length)
        && (alphabet is null || Word.BottomUp([word], rulesInAlphabet).All(rule => alphabet.IsSupersetOf(rule.Literal.ToArray()))));

    private bool Measure(Constraint atom)
    {
        Unless(!atom.HasUnknownExponents, "the lengths of unknown powers are not linear");
        if (atom is not LinearConstraint linear)
        {
            var sides = EquatedSides(atom);
            linear = new(LengthOf(sides[0]), Relation.Equal, LengthOf(sides[1]));
        }

        var sum = linear.Left - linear.Right;
        budget.Spend(20 * sum.Lengths.Count);
        bool isPossible = lengths.Assume(sum, linear.Relation);
        foreach (string name in sum.Lengths.Keys.Where(name => lengths.Exact(name) == 0))
        {
            words.TryAdd(name, Word.Empty);
        }

        return isPossible;
    }

    private Constraint Inline(Constraint atom, Constraint definition, int side)
    {
        Unless(definition is Equation { HasUnknownExponents: false }, "expected an equation without unknown exponents");
        return definition.Words[side] is VariableTerm variable
            ? words.Inline(atom, variable.Name, definition.Words[1 - side])
            : throw new RejectedException("this side is no variable");
    }

    private Constraint Shorten(Membership membership, Step step)
    {
        var (pieces, language) = (words.Pieces(membership.Term), evaluator.ExpressionOf(membership.Language));
        do
        {
            int place = step.Number(pieces.Count);
            var standIn = Word.Of(step.Letters());
            Unless(
                pieces[place] is Word word && evaluator.Matcher.AreInterchangeable(word, standIn, language, onlyAtStart: place == 0),
                "the language can tell this word from that piece");
            pieces[place] = standIn;
        }
        while (step.HasMore);

        return membership.WithWords([words.Join(pieces)]);
    }

    private bool IsFalse(Constraint atom) => atom switch
    {
        Membership membership => GroundWord(words.Pieces(membership.Term)) is { } word && !evaluator.IsMember(word, membership.Language),
        Disequality => Sides(atom) is [[], []],
        _ => Sides(atom) is null or [[], [Word]] or [[Word], []],
    };

    /// <summary>Whether the other side is ground, and has no room for the pieces even if each is as far left as it can be.</summary>
    private bool IsAbsent(List<object> side, List<object> other)
    {
        if (GroundWord(other) is not { } rest)
        {
            return false;
        }

        foreach (object piece in side)
        {
            BigInteger? taken = piece switch
            {
                Word factor => Factors.IndexOf(rest, factor, budget) is { Sign: >= 0 } place ? place + factor.Length : null,
                VariableTerm variable => lengths.Least(variable.Name),
                _ => 0,
            };
            if (taken is not { } length || length > rest.Length)
            {
                return true;
            }

            budget.Spend(100);
            rest = rest.Slice(length, rest.Length - length);
        }

        return false;
    }
}
