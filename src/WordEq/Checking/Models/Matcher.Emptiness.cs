using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Checking;

// Looks for a word one alternative at a time, so that only complements are determinised.
internal sealed partial class Matcher
{
    private readonly Dictionary<RegularExpression, List<RegularExpression>> alternatives = [];

    /// <summary>Whether it has no word. The alternatives with the shortest words go first.</summary>
    public bool IsEmpty(RegularExpression expression)
    {
        var letters = UnlikeLetters(expression);
        var seen = new HashSet<RegularExpression>();
        var pending = new PriorityQueue<RegularExpression, (long Shortest, int Age)>();
        var widest = new WidestStates(budget);
        Add(expression);
        while (pending.TryDequeue(out var next, out _))
        {
            if (next.AcceptsEmpty)
            {
                return false;
            }

            foreach (int letter in widest.CanSkip(next) ? [] : letters)
            {
                Add(Derive(next, letter));
            }
        }

        return true;

        void Add(RegularExpression reached)
        {
            foreach (var alternative in Alternatives(reached).Where(seen.Add))
            {
                pending.Enqueue(alternative, (alternative.Lengths.Shortest, -seen.Count));
                var conjuncts = Conjuncts(alternative).ToLookup(each => each.Kind == ShapeKind.Complement);
                if (conjuncts.Contains(true))
                {
                    var excluded = conjuncts[true].SelectMany(each => Operands(each.Parts[0], ShapeKind.Union));
                    widest.Add(alternative, conjuncts[false], [.. excluded]);
                }
            }
        }
    }

    /// <summary>A letter for each class. Two letters act alike if each part whose words are single letters has both or neither.</summary>
    private List<int> UnlikeLetters(RegularExpression expression)
    {
        var sets = new List<RegularExpression>();
        var walk = new Walk(expression, budget);
        while (walk.TryTake(out var next))
        {
            if (next.FixedLength == 1)
            {
                sets.Add(next);
            }
            else
            {
                walk.Add(next.Kind == ShapeKind.Literal ? [Unfold(next)] : next.Parts);
            }
        }

        return [.. TellingLetters(expression).DistinctBy(Memberships)];

        string Memberships(int letter) => string.Concat(sets.Select(set => Derive(set, letter).AcceptsEmpty ? '1' : '0'));
    }

    /// <summary>Expressions whose union it is. Some that plainly have no word are left out.</summary>
    private List<RegularExpression> Alternatives(RegularExpression expression)
    {
        budget.Spend(2);
        if (alternatives.TryGetValue(expression, out var known))
        {
            return known;
        }

        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CaseTooLargeException("a regular expression is nested too deeply");
        }

        var parts = expression.Parts;
        var found = expression.Kind switch
        {
            _ when expression.FixedLength == 1 => [expression],
            ShapeKind.Union => parts.SelectMany(Alternatives),
            ShapeKind.Concat => Alternatives(parts[0]).Select(head => Pair(head, parts[1])),
            ShapeKind.Repeat => Alternatives(parts[0]).Select(begun => Copies(begun, parts[1], expression.Least, expression.Most)),
            ShapeKind.Intersection => Choices(Conjuncts(expression)),
            _ => [expression],
        };
        known = [.. found.Where(MayHaveWord).Distinct()];
        budget.Spend(2 * known.Count);
        return alternatives[expression] = known;
    }

    private List<RegularExpression> Choices(List<RegularExpression> conjuncts)
    {
        List<RegularExpression> chosen = Contradict(conjuncts) ? [] : [All];
        foreach (var conjunct in conjuncts.OrderBy(each => Alternatives(each).Count))
        {
            chosen = [.. chosen.SelectMany(_ => Alternatives(conjunct), Both).Where(MayHaveWord).Distinct()];
        }

        return chosen;

        RegularExpression Both(RegularExpression one, RegularExpression other)
        {
            List<RegularExpression> all = [.. Conjuncts(one), .. Conjuncts(other)];
            return Contradict(all) ? None : Intersect(all);
        }
    }

    /// <summary>Whether one is among the alternatives that another excludes.</summary>
    private static bool Contradict(List<RegularExpression> conjuncts) => conjuncts.Exists(each =>
        each is { Kind: ShapeKind.Complement, Parts: [var excluded] }
        && (conjuncts.Contains(excluded) || (excluded.Kind == ShapeKind.Union && Array.Exists(excluded.Parts, conjuncts.Contains))));

    private bool MayHaveWord(RegularExpression expression) =>
        expression != None && expression.Lengths.Shortest <= expression.Lengths.Longest;
}
