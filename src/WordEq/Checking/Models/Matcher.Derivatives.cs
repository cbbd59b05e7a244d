using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Checking;

// The derivative of an expression by a letter accepts w just if the expression accepts the letter followed by w (Brzozowski).
internal sealed partial class Matcher
{
    private readonly Dictionary<long, RegularExpression> derivatives = [];
    private readonly Dictionary<RegularExpression, RegularExpression> unfolded = [];
    private readonly Dictionary<RegularExpression, RegularExpression> rotated = [];

    /// <summary>Rotating a tree of optional parts would visit a shared part once for each path to it.</summary>
    private static bool ShouldRotate(RegularExpression head) =>
        head.Kind == ShapeKind.Literal
            || (head.Kind == ShapeKind.Concat
                && head is not { AcceptsEmpty: true, Parts: [{ Kind: ShapeKind.Concat }, { Kind: ShapeKind.Concat }] });

    public RegularExpression Derive(RegularExpression expression, int letter)
    {
        budget.Spend(1);
        if (expression.Kind == ShapeKind.Range)
        {
            return expression.Least <= letter && letter <= expression.Most ? empty : None;
        }

        long key = (expression.Id * (Term.MaxLetter + 1L)) + letter;
        if (derivatives.TryGetValue(key, out var known))
        {
            return known;
        }

        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CaseTooLargeException("a regular expression is nested too deeply");
        }

        return derivatives[key] = Union(DerivedAlternatives(expression, letter));
    }

    /// <summary>Expressions whose union is the derivative. Nests of unions and concatenations are walked without recursion.</summary>
    private List<RegularExpression> DerivedAlternatives(RegularExpression expression, int letter)
    {
        var derived = new List<RegularExpression>();
        var walk = new Walk(expression, budget);
        while (walk.TryTake(out var next))
        {
            switch (next.Kind)
            {
                case ShapeKind.Range:
                    derived.Add(Derive(next, letter));
                    break;
                case ShapeKind.Literal:
                    walk.Add(Unfold(next));
                    break;
                case ShapeKind.Union:
                    walk.Add(next.Parts);
                    break;
                case ShapeKind.Intersection:
                    derived.Add(Intersect(Conjuncts(next).ConvertAll(part => Derive(part, letter))));
                    break;
                case ShapeKind.Complement:
                    derived.Add(Complement(Derive(next.Parts[0], letter)));
                    break;
                case ShapeKind.Concat when ShouldRotate(next.Parts[0]):
                    walk.Add(Rotate(next));
                    break;
                case ShapeKind.Concat:
                    var (head, tail) = (next.Parts[0], next.Parts[1]);
                    derived.Add(Pair(Derive(head, letter), tail));
                    if (head.AcceptsEmpty && tail.Kind == ShapeKind.Union)
                    {
                        // It may be wide, and met in every state; this way its derivative is remembered.
                        derived.Add(Derive(tail, letter));
                    }
                    else if (head.AcceptsEmpty)
                    {
                        walk.Add(tail);
                    }

                    break;
                case ShapeKind.Repeat:
                    var (begun, body) = (next.Parts[0], next.Parts[1]);
                    derived.Add(Copies(Derive(begun, letter), body, next.Least, next.Most));
                    if (begun.AcceptsEmpty)
                    {
                        derived.Add(Copies(Derive(body, letter), body, next.Least.IsZero ? 0 : next.Least - 1, next.Most - 1));
                    }

                    break;
            }
        }

        return derived;
    }

    private List<RegularExpression> Conjuncts(RegularExpression intersection) => Operands(intersection, ShapeKind.Intersection);

    /// <summary>The parts of a nest of one kind.</summary>
    private List<RegularExpression> Operands(RegularExpression nest, ShapeKind kind)
    {
        var operands = new List<RegularExpression>();
        var walk = new Walk(nest, budget);
        while (walk.TryTake(out var next))
        {
            if (next.Kind == kind)
            {
                walk.Add(next.Parts);
            }
            else
            {
                operands.Add(next);
            }
        }

        return operands;
    }

    /// <summary>Turns (r s) t into r (s t) until the head is simple, so that a derivative need not copy a deep head.</summary>
    private RegularExpression Rotate(RegularExpression concat)
    {
        if (rotated.TryGetValue(concat, out var known))
        {
            return known;
        }

        var (head, tail) = (concat.Parts[0], concat.Parts[1]);
        while (ShouldRotate(head))
        {
            if (head.Kind == ShapeKind.Literal)
            {
                head = Unfold(head);
            }
            else
            {
                tail = Pair(head.Parts[1], tail);
                head = head.Parts[0];
            }
        }

        return rotated[concat] = Pair(head, tail);
    }

    /// <summary>A long word as an expression over shorter words: only as much of it is opened as is read.</summary>
    private RegularExpression Unfold(RegularExpression literal)
    {
        if (unfolded.TryGetValue(literal, out var known))
        {
            return known;
        }

        var word = literal.Word!;
        if (word.IsBlock)
        {
            return unfolded[literal] = Repeat(Literal(word.First!), word.Exponent, word.Exponent);
        }

        int half = word.Literal.Length / 2;
        var first = word.First ?? new Word(word.Literal[..half]);
        var second = word.Second ?? new Word(word.Literal[half..]);
        return unfolded[literal] = Pair(Literal(first), Literal(second));
    }

    /// <summary>Expressions that are still to be visited. Each is taken once, however often it is added.</summary>
    private sealed class Walk(RegularExpression start, Budget budget)
    {
        private readonly HashSet<int> seen = [start.Id];
        private readonly Stack<RegularExpression> pending = new([start]);

        public void Add(params ReadOnlySpan<RegularExpression> expressions)
        {
            budget.Spend(expressions.Length);
            foreach (var expression in expressions)
            {
                if (seen.Add(expression.Id))
                {
                    pending.Push(expression);
                }
            }
        }

        public bool TryTake(out RegularExpression next) => pending.TryPop(out next!);
    }
}
