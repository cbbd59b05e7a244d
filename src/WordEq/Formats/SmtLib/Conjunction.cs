using System.Diagnostics;
using System.Numerics;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>A formula that is no single constraint. It speaks of declared variables only.</summary>
internal sealed class Assertion(Expression formula, bool holds) : Constraint
{
    public Expression Formula { get; } = holds ? formula
        : new() { Operator = "not", Sort = Sort.Bool, Arguments = [formula], Source = formula.Source };

    internal override Term[] Words => [];

    public IEnumerable<int> WrittenLetters() =>
        Formula.BottomUp(_ => false).SelectMany(part => part.Operator == "re.range" ? part.Language?.WrittenLetters() ?? [] : part.Letters);

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        throw new UnreachableException("Formulas are reduced to constraints before a problem is divided.");
}

/// <summary>Takes assertions apart into constraints, as far as they are conjunctions.</summary>
internal static class Conjunction
{
    public static Problem Of(IEnumerable<Expression> constants, IEnumerable<Expression> assertions, Budget budget)
    {
        var (translation, constraints) = (new Translation(budget), new List<Constraint>());
        var (asserted, tried) = (new HashSet<(Expression, bool)>(), new HashSet<Expression>());
        var pending = new Stack<(Expression Formula, bool Holds)>(assertions.Reverse().Select(each => (each, true)));
        while (pending.TryPop(out var top))
        {
            var (next, holds) = top;
            var arguments = next.Arguments;
            if (!asserted.Add(top))
            {
                continue;
            }

            if (next.Operator == "not" || next.Operator == (holds ? "and" : "or")
                || (next.Operator is "and" or "or" && arguments.Length == 1))
            {
                Array.ForEach([.. Enumerable.Reverse(arguments)], each => pending.Push((each, holds != (next.Operator == "not"))));
            }
            else if (next.Operator is "true" or "false")
            {
                constraints.Add(new LinearConstraint(0, Relation.AtMost, holds == (next.Operator == "true") ? 0 : -1));
            }
            else
            {
                constraints.AddRange(Chain(next, holds) ?? [new Assertion(next, holds)]);
            }
        }

        return new(constraints, NamesOf(Sort.String), NamesOf(Sort.Int)) { BooleanVariables = [.. NamesOf(Sort.Bool)] };

        IEnumerable<string> NamesOf(Sort sort) => constants.Where(each => each.Sort == sort).Select(each => each.Name);

        Constraint[]? Chain(Expression atom, bool holds)
        {
            var arguments = atom.Arguments;
            if (arguments is not [{ Sort: not Sort.Bool }, _, ..] || (arguments.Length > 2 && (!holds || atom.Operator == "distinct")))
            {
                return null;
            }

            foreach (var part in atom.BottomUp(tried.Contains))
            {
                tried.Add(part);
                translation.TryAdd(part);
            }

            Constraint[] links =
                [.. arguments.Zip(arguments[1..], (left, right) => translation.Relate(atom.Operator, left, right, holds))
                    .OfType<Constraint>()];
            return links.Length == arguments.Length - 1 ? links : null;
        }
    }
}
