using System.Globalization;
using System.Numerics;
using System.Text;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads Woorpje's .eq format, in which each variable and each letter is one character.</summary>
internal sealed class EqParser(SourceText source, Budget budget)
{
    private readonly string text = source.Text;
    private readonly OrderedDictionary<int, Term> variables = [];
    private readonly List<Constraint> constraints = [];
    private HashSet<int>? terminals;
    private int at;

    private char Next => at < text.Length ? text[at] : '\n';

    public static bool Recognises(string text)
    {
        var start = text.AsSpan().TrimStart();
        return start.StartsWith("Equation:")
            || ((start.StartsWith("Variables") || start.StartsWith("Terminals")) && start[9..].TrimStart().StartsWith('{'));
    }

    public Problem Parse()
    {
        // Real files have notes after the line that names the SAT solver.
        for (; at < text.Length && !Skip("SatGlucose"); at++)
        {
            if (Skip("Variables"))
            {
                foreach (int name in ReadSet())
                {
                    variables.TryAdd(name, Term.Variable(char.ConvertFromUtf32(name)));
                }
            }
            else if (Skip("Terminals"))
            {
                terminals = [.. terminals ?? [], .. ReadSet()];
            }
            else if (Skip("Equation:"))
            {
                var left = ReadSide();
                Expect("=");
                constraints.Add(new Equation(left, ReadSide()));
            }
            else if (Skip("LinConstraint:"))
            {
                constraints.Add(ReadLinearConstraint());
            }
            else if (Next != '\n')
            {
                throw source.Error(at, "expected Variables, Terminals, Equation:, LinConstraint: or SatGlucose");
            }

            SkipSpaces();
            if (Next != '\n')
            {
                throw source.Error(at, $"unexpected {source.NameOfCharacter(at)}");
            }
        }

        return new Problem(constraints, variables.Keys.Select(char.ConvertFromUtf32), []).WithAlphabet(terminals);
    }

    private void SkipSpaces()
    {
        while (Next != '\n' && char.IsWhiteSpace(Next))
        {
            at++;
        }
    }

    private bool Skip(string expected)
    {
        SkipSpaces();
        bool found = text.AsSpan(at).StartsWith(expected);
        at += found ? expected.Length : 0;
        return found;
    }

    private void Expect(string expected)
    {
        if (!Skip(expected))
        {
            throw source.Error(at, $"expected '{expected}'");
        }
    }

    /// <summary>The next character, unless it is the end of the line or <paramref name="stop"/>.</summary>
    private int? ReadCharacter(char stop)
    {
        SkipSpaces();
        if (Next == '\n' || Next == stop)
        {
            return null;
        }

        source.RefuseLegacyBytes(at, at + 1);
        if (!Rune.TryGetRuneAt(text, at, out var rune) || rune.Value > Term.MaxLetter
            || Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark)
        {
            throw source.Error(at, "expected one character up to U+2FFFF, with no decomposed accent");
        }

        at += rune.Utf16SequenceLength;
        return rune.Value;
    }

    private List<int> ReadSet()
    {
        Expect("{");
        var members = new List<int>();
        for (int start = at; ReadCharacter('}') is { } member; start = at)
        {
            members.Add(member);
            if (constraints.Count > 0 || variables.ContainsKey(member) || terminals?.Contains(member) == true)
            {
                throw source.Error(start, "each character is declared once, before the equations");
            }
        }

        Expect("}");
        return members;
    }

    private Term ReadSide()
    {
        var parts = new List<Term>();
        var letters = new List<int>();
        while (ReadCharacter('=') is { } character)
        {
            budget.Spend(1);
            if (variables.TryGetValue(character, out var variable))
            {
                EndConstant();
                parts.Add(variable);
            }
            else
            {
                letters.Add(terminals?.Contains(character) == true ? character
                    : throw Undeclared(at - new Rune(character).Utf16SequenceLength));
            }
        }

        EndConstant();
        return Term.Concat(parts);

        void EndConstant()
        {
            if (letters.Count > 0)
            {
                parts.Add(Term.Constant([.. letters]));
                letters.Clear();
            }
        }
    }

    private InputException Undeclared(int offset) =>
        source.Error(offset, $"{source.NameOfCharacter(offset)} is in neither Variables nor Terminals");

    private LinearConstraint ReadLinearConstraint()
    {
        Expect("[");
        SkipSpaces();
        int start = at;
        while (Next is '<' or '>' or '=' or '!')
        {
            at++;
        }

        var relation = RelationSpelling.Parse(text[start..at]) ?? throw source.Error(start, "expected one of <= >= < > = !=");
        var left = ReadSum();
        Expect(",");
        var right = ReadSum();
        Expect("]");
        return new(left, relation, right);
    }

    private LinearSum ReadSum()
    {
        LinearSum sum = 0;
        for (bool first = true; ; first = false)
        {
            bool minus = Skip("-");
            if (!minus && !Skip("+") && !first)
            {
                return sum;
            }

            SkipSpaces();
            int start = at;
            while (char.IsAsciiDigit(Next))
            {
                at++;
            }

            BigInteger? number = at > start ? DecimalDigits.Parse(text.AsSpan(start..at)) : null;
            LinearSum unit = 1;
            if (Skip("|"))
            {
                start = at;
                unit = ReadCharacter('|') is { } name && variables.TryGetValue(name, out var variable)
                    ? LinearSum.LengthOf(variable)
                    : throw source.Error(start, "expected a variable");
                Expect("|");
            }
            else if (number is null)
            {
                throw source.Error(at, "expected a number or a length such as |X|");
            }

            sum += (minus ? -1 : 1) * (number ?? 1) * unit;
        }
    }
}
