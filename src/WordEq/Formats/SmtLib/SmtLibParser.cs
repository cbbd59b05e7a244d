using System.Numerics;
using WordEq.Limits;

namespace WordEq.Formats.SmtLib;

/// <summary>Reads an SMT-LIB file that asks one question about a conjunction of equations and linear constraints.</summary>
internal sealed class SmtLibParser(Budget budget)
{
    private readonly Declarations declarations = new(new(), budget);
    private readonly List<Constraint> constraints = [];
    private readonly Dictionary<Expression, Term> words = [];
    private readonly Dictionary<Expression, LinearSum> sums = [];
    private readonly HashSet<(Expression, bool)> asserted = [];

    /// <summary>Whether the text, comments aside, starts with a command. No text problem does, for want of hyphens.</summary>
    public static bool Recognises(string text)
    {
        var rest = text.AsSpan().TrimStart();
        while (rest.StartsWith(';') && rest.IndexOf('\n') is >= 0 and int lineEnd)
        {
            rest = rest[lineEnd..].TrimStart();
        }

        var command = rest.StartsWith('(') ? rest[1..].TrimStart() : [];
        command = command[..(command.IndexOfAny(" \t\n()\u00A0") is >= 0 and int stop ? stop : command.Length)];
        return command is "assert" or "push" or "echo" or "exit" or "reset"
            || (command.IndexOf('-') is > 0 and int hyphen && command[..hyphen] is "set" or "declare" or "define" or "check" or "get");
    }

    public static Problem Parse(SourceText source, Budget budget)
    {
        try
        {
            return new SmtLibParser(budget).Parse(new SExpressionReader(new StringReader(source.Text), budget));
        }
        catch (InputException error)
        {
            throw source.Locate(error);
        }
    }

    private Problem Parse(SExpressionReader reader)
    {
        bool asked = false;
        while (reader.Read() is { Head: not "exit" } command)
        {
            string name = command.Head ?? throw command.Error("expected a command");
            if (name is "assert" && command.Items is [_, var term])
            {
                Assert(!asked ? declarations.Elaborate(term, Sort.Bool) : throw command.Unsupported("an assertion after check-sat"));
            }
            else if (name is "assert")
            {
                throw command.Error("assert takes one term");
            }
            else if (!declarations.Execute(command)
                && name is not ("check-sat" or "set-logic" or "set-info" or "set-option" or "get-model" or "get-value" or "get-info" or "echo"))
            {
                throw command.Unsupported($"the command {name}");
            }

            asked |= name == "check-sat";
        }

        if (declarations.Constants.FirstOrDefault(constant => constant.Sort is Sort.Bool or Sort.RegLan) is { } other)
        {
            throw other.Source.Unsupported($"a variable of sort {other.Sort}");
        }

        return new(constraints, NamesOf(Sort.String), NamesOf(Sort.Int));

        IEnumerable<string> NamesOf(Sort sort) => declarations.Constants.Where(each => each.Sort == sort).Select(each => each.Name);
    }

    private void Assert(Expression formula)
    {
        var pending = new Stack<(Expression Formula, bool Holds)>([(formula, true)]);
        while (pending.TryPop(out var top))
        {
            var (next, holds) = top;
            var arguments = next.Arguments;
            if (!asserted.Add(top))
            {
                continue;
            }

            if (next.Operator == "not" || next.Operator == (holds ? "and" : "or") || (next.Operator is "and" or "or" && arguments.Length == 1))
            {
                Array.ForEach([.. Enumerable.Reverse(arguments)], each => pending.Push((each, holds != (next.Operator == "not"))));
            }
            else if (next.Operator is "true" or "false")
            {
                constraints.Add(new LinearConstraint(0, Relation.AtMost, holds == (next.Operator == "true") ? 0 : -1));
            }
            else
            {
                AssertAtom(next, holds);
            }
        }
    }

    private void AssertAtom(Expression atom, bool holds)
    {
        var arguments = atom.Arguments;
        if ((atom.Operator == "distinct" ? Relation.NotEqual : Relations.Parse(atom.Operator)) is not { } relation)
        {
            throw atom.Source.Unsupported(atom.Operator == Expression.Variable ? "a variable of sort Bool" : $"{(holds ? "" : "a negated ")}{atom.Operator}");
        }

        if (arguments.Length > 2 && (!holds || relation == Relation.NotEqual))
        {
            throw atom.Source.Unsupported($"{(holds ? "" : "a negated ")}{atom.Operator} of more than two terms");
        }

        relation = holds ? relation : relation.Negated();
        if (arguments[0].Sort != Sort.Int && (arguments[0].Sort != Sort.String || relation != Relation.Equal))
        {
            throw atom.Source.Unsupported($"{(relation == Relation.Equal ? "an equality" : "a disequality")} of sort {arguments[0].Sort}");
        }

        Array.ForEach(arguments, Translate);
        for (int i = 1; i < arguments.Length; i++)
        {
            constraints.Add(arguments[0].Sort == Sort.Int
                ? new LinearConstraint(sums[arguments[i - 1]], relation, sums[arguments[i]])
                : new Equation(words[arguments[i - 1]], words[arguments[i]]));
        }
    }

    private void Translate(Expression term)
    {
        foreach (var part in term.BottomUp(each => words.ContainsKey(each) || sums.ContainsKey(each)))
        {
            budget.Spend(20);
            var arguments = part.Arguments;
            if (part.Sort == Sort.String)
            {
                words[part] = part.Operator switch
                {
                    Expression.Literal => Term.Constant(part.Letters),
                    Expression.Variable => Term.Variable(part.Name),
                    "str.++" => Term.Concat(arguments.Select(each => words[each])),
                    _ => throw part.Source.Unsupported(part.Operator),
                };
            }
            else if (part.Sort == Sort.Int)
            {
                sums[part] = part.Operator switch
                {
                    Expression.Literal => LinearSum.Of(part.Number),
                    Expression.Variable => LinearSum.Variable(part.Name),
                    "str.len" => LinearSum.LengthOf(words[arguments[0]]),
                    "-" when arguments.Length == 1 => BigInteger.MinusOne * sums[arguments[0]],
                    "-" => arguments.Select(each => sums[each]).Aggregate((left, right) => left - right),
                    "+" => arguments.Select(each => sums[each]).Aggregate((left, right) => left + right),
                    "*" => arguments.Select(each => sums[each]).Aggregate((left, right) => left.IsConstant ? left.Constant * right
                        : right.IsConstant ? right.Constant * left
                        : throw part.Source.Unsupported("a product of variables")),
                    _ => throw part.Source.Unsupported(part.Operator),
                };
            }
        }
    }
}
