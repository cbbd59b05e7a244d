using WordEq.Limits;

namespace WordEq.Problems;

// What the written parts of the arguments tell about a string function, whatever the variables are.
internal sealed partial class Rewriter
{
    private Term EmptyWord => pool.Share(Term.Empty);

    private static bool IsEmpty(FormulaNode word) => word is ConstantTerm { Letters.IsEmpty: true };

    private static bool IsZero(FormulaNode number) => number is LinearSum { IsConstant: true, Constant.IsZero: true };

    /// <summary>The letters of a term, each as a number, and its other parts. Null if there are too many to be worth a look.</summary>
    private object[]? Spelled(FormulaNode word)
    {
        var (parts, pending) = (new List<object>(), new Stack<Term>());
        pending.Push((Term)word);
        for (int steps = 0; pending.TryPop(out var next); steps++)
        {
            budget.Spend(4);
            if (steps + parts.Count + next.Arguments.Length + ((next as ConstantTerm)?.Letters.Length ?? 0) > Tuning.MaxPartsRewritten)
            {
                return null;
            }

            if (next is ConcatTerm concat)
            {
                concat.PushParts(pending);
            }
            else if (next is ConstantTerm constant)
            {
                foreach (int letter in constant.Letters)
                {
                    parts.Add(letter);
                }
            }
            else
            {
                parts.Add(next);
            }
        }

        return [.. parts];
    }

    private FormulaNode Written(ReadOnlySpan<object> parts)
    {
        var terms = new List<FormulaNode>();
        while (!parts.IsEmpty)
        {
            int[] letters = [.. parts.ToArray().TakeWhile(part => part is int).Cast<int>()];
            terms.Add(letters is [] ? (FormulaNode)parts[0] : pool.Share(Term.Constant(letters)));
            parts = parts[Math.Max(1, letters.Length)..];
        }

        return terms switch { [] => EmptyWord, [var only] => only, _ => pool.Apply(Operator.Concat, [.. terms]) };
    }

    private FormulaNode? OnWords(Operator applied, FormulaNode[] arguments) => (applied, arguments) switch
    {
        (Operator.Concat, _) when Array.Exists(arguments, IsEmpty) => Array.FindAll(arguments, each => !IsEmpty(each)) switch
        {
            [] => EmptyWord,
            [var only] => only,
            var others => pool.Apply(applied, others),
        },
        (Operator.Equal, [Term left, Term right]) => Cancelled(left, right),
        (Operator.Length, [{ Operator: Operator.ToLower or Operator.ToUpper } changed]) => Make(applied, changed.Arguments[0]),
        (Operator.ToLower or Operator.ToUpper, [{ Operator: Operator.ToLower or Operator.ToUpper } changed]) =>
            Make(applied, changed.Arguments[0]),
        (Operator.Substring, [var whole, var start, var length]) => Cut(whole, start, length),
        (Operator.Contains, [var whole, var part]) => Contained(whole, part),
        (Operator.PrefixOf or Operator.SuffixOf, [var part, var whole]) => Affixed(applied, part, whole),
        (Operator.IndexOf, [var whole, var part, var start]) when IsZero(start) && RestAfter(whole, part) is not null => start,
        (Operator.Replace or Operator.ReplaceAll, [var whole, var part, var other]) when part == other => whole,
        (Operator.ReplaceAll, [var whole, var part, _]) when IsEmpty(part) || IsEmpty(whole) => whole,
        (Operator.Replace, [var whole, var part, var other]) when RestAfter(whole, part) is { } rest => Make(Operator.Concat, other, rest),
        (Operator.Precedes or Operator.PrecedesOrEquals, [var left, var right]) when left == right =>
            Constraint.Of(applied == Operator.PrecedesOrEquals),
        _ => null,
    };

    /// <summary>What follows the part, if the whole is written with that at its start.</summary>
    private FormulaNode? RestAfter(FormulaNode whole, FormulaNode part) => whole == part ? EmptyWord
        : IsEmpty(part) ? whole
        : (Spelled(whole), Spelled(part)) is ({ } all, { } start) && all.AsSpan().StartsWith(start) ? Written(all.AsSpan(start.Length))
        : null;

    private FormulaNode? Cancelled(Term left, Term right)
    {
        if ((left is not ConcatTerm && right is not ConcatTerm) || (Spelled(left), Spelled(right)) is not ({ } one, { } other))
        {
            return null;
        }

        int prefix = one.AsSpan().CommonPrefixLength(other);
        int suffix = 0;
        while (prefix + suffix < Math.Min(one.Length, other.Length) && one[^(suffix + 1)].Equals(other[^(suffix + 1)]))
        {
            suffix++;
        }

        (one, other) = (one[prefix..^suffix], other[prefix..^suffix]);
        return (one, other) is ([int, ..], [int, ..]) or ([.., int], [.., int]) ? Constraint.False
            : prefix + suffix > 0 ? Make(Operator.Equal, Written(one), Written(other))
            : null;
    }

    private FormulaNode? Cut(FormulaNode whole, FormulaNode start, FormulaNode length)
    {
        if (IsEmpty(whole) || Plainly(Operator.Less, start, Number(0)) || Plainly(Operator.AtMost, length, Number(0)))
        {
            return EmptyWord;
        }

        return IsZero(start) && length == Make(Operator.Length, whole) ? whole : null;
    }

    private bool Plainly(Operator relation, FormulaNode left, FormulaNode right) =>
        left is LinearSum && Make(relation, left, right) == Constraint.True;

    private FormulaNode? Contained(FormulaNode whole, FormulaNode part)
    {
        if (IsEmpty(whole))
        {
            return Make(Operator.Equal, part, whole);
        }

        // Any part of a factor is a factor.
        for (var all = Spelled(whole); ; part = part.Arguments[0])
        {
            if (part == whole || IsEmpty(part) || (all is not null && Spelled(part) is { } factor && all.AsSpan().IndexOf(factor) >= 0))
            {
                return Constraint.True;
            }

            if (part.Operator != Operator.Substring)
            {
                return null;
            }

            budget.Spend(4);
        }
    }

    private FormulaNode? Affixed(Operator applied, FormulaNode part, FormulaNode whole)
    {
        if (part == whole || IsEmpty(part) || IsEmpty(whole))
        {
            return IsEmpty(whole) ? Make(Operator.Equal, part, whole) : Constraint.True;
        }

        if ((part is not ConcatTerm && whole is not ConcatTerm) || (Spelled(part), Spelled(whole)) is not ({ } one, { } other))
        {
            return null;
        }

        bool isPrefix = applied == Operator.PrefixOf;
        var facing = isPrefix ? one.Zip(other) : one.Reverse().Zip(other.Reverse());
        int common = facing.TakeWhile(pair => pair.First.Equals(pair.Second)).Count();
        var kept = isPrefix ? common.. : ..^common;
        return facing.ElementAtOrDefault(common) is (int, int) ? Constraint.False
            : common > 0 ? Make(applied, Written(one.AsSpan(kept)), Written(other.AsSpan(kept)))
            : null;
    }
}
