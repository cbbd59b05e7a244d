using System.Numerics;
using System.Text;

namespace WordEq.Formats;

/// <summary>Writes SMT-LIB 2.6. Shared terms are defined once, and a power is a chain of squares.</summary>
internal sealed class SmtLibWriter(Problem problem)
{
    private readonly StringBuilder text = new("(set-logic QF_SLIA)\n");
    private readonly Dictionary<Term, string> defined = [];
    private readonly HashSet<string> taken = [.. problem.WordVariables, .. problem.IntegerVariables];

    public static string Write(Problem problem) => new SmtLibWriter(problem).Write();

    public static string Symbol(string name) =>
        name.AsSpan().ContainsAny('|', '\\') || Signatures.Of(name) is not null
            ? throw new InputException($"SMT-LIB cannot have a variable named {name}", isUnsupported: true)
        : name is [not (>= '0' and <= '9'), ..] and not ("let" or "as" or "_" or "par" or "match" or "forall" or "exists")
            && name.All(unit => char.IsAsciiLetterOrDigit(unit) || unit is '_' or '.') ? name
        : $"|{name}|";

    public static string Number(BigInteger number) => number < 0 ? $"(- {-number})" : $"{number}";

    private static string Sum(LinearSum sum)
    {
        string[] summands = [.. TermWriter.Summands(sum, name => $"(str.len {Symbol(name)})", Symbol).Select(each =>
            each.Text == "" ? Number(each.Coefficient) : each.Coefficient.IsOne ? each.Text
                : $"(* {Number(each.Coefficient)} {each.Text})")];
        return summands is [string only] ? only : $"(+ {string.Join(' ', summands)})";
    }

    private string Write()
    {
        foreach (string name in problem.WordVariables.Concat(problem.IntegerVariables))
        {
            Line($"(declare-fun {Symbol(name)} () {(problem.IntegerVariables.Contains(name) ? "Int" : "String")})");
        }

        DefinePowersAndSharedTerms();
        foreach (var constraint in problem.Constraints)
        {
            Line(constraint is LinearConstraint linear
                ? $"(assert ({(linear.Relation == Relation.NotEqual ? "distinct" : linear.Relation.Spelling())} {Sum(linear.Left)} {Sum(linear.Right)}))"
                : constraint is Membership membership ? $"(assert (str.in_re {Spell(membership.Term)} {membership.Language.ToSmtLib()}))"
                : $"(assert ({(constraint is Equation ? "=" : "distinct")} {Spell(constraint.Words[0])} {Spell(constraint.Words[1])}))");
        }

        foreach (string name in problem.NonEmpty ? problem.WordVariables : [])
        {
            Line($"(assert (>= (str.len {Symbol(name)}) 1))");
        }

        // An alphabet that has all the written letters, and one at least, changes no verdict on equations.
        if (problem.Alphabet is { } alphabet
            && (alphabet.Count == 0 || !problem.IsPlain || problem.WrittenLetters().Except(alphabet).Any()))
        {
            string letters = string.Concat(alphabet.Select(letter => $" (str.to_re {Quoting.Quote([letter])})"));
            foreach (string name in problem.WordVariables)
            {
                Line(alphabet.Count == 0 ? $"(assert (= {Symbol(name)} \"\"))"
                    : $"(assert (str.in_re {Symbol(name)} (re.* (re.union re.none{letters}))))");
            }
        }
        else if (problem.Alphabet is { } harmless)
        {
            Line($"; Values were restricted to the letters {Quoting.Quote(harmless)}, which does not affect satisfiability.");
        }

        return text.Append("(check-sat)\n").ToString();
    }

    private void Line(string line) => text.Append(line).Append('\n');

    private void DefinePowersAndSharedTerms()
    {
        var uses = problem.TermUses();
        foreach (var term in problem.Terms())
        {
            if (term is PowerTerm power)
            {
                string once = power.Base is ConcatTerm ? Define(Spell(power.Base)) : Spell(power.Base);
                string result = power.Exponent.IsZero ? "\"\"" : once;
                for (int bit = (int)power.Exponent.GetBitLength() - 2; bit >= 0; bit--)
                {
                    result = Define($"(str.++ {result} {result}{((power.Exponent >> bit).IsEven ? "" : " " + once)})");
                }

                defined[term] = result;
            }
            else if (term is ConcatTerm && uses[term] > 1)
            {
                defined[term] = Define(Spell(term));
            }
        }
    }

    private string Define(string body)
    {
        string name = $"t.{taken.Count}";
        while (!taken.Add(name))
        {
            name += "_";
        }

        Line($"(define-fun {name} () String {body})");
        return name;
    }

    private string Spell(Term term)
    {
        var spelled = new StringBuilder();
        TermWriter.Write(term, spelled, part => defined.TryGetValue(part, out string? name) ? [name] : part switch
        {
            ConstantTerm constant => [Quoting.Quote(constant.Letters)],
            VariableTerm variable => [Symbol(variable.Name)],
            _ => ["(str.++", .. ((ConcatTerm)part).Parts.SelectMany(each => new object[] { " ", each }), ")"],
        });
        return spelled.ToString();
    }
}
