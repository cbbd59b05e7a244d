namespace WordEq.Problems;

/// <summary>What an operator takes and gives.</summary>
/// <param name="Operator">The operator.</param>
/// <param name="Name">Its name in SMT-LIB, by which messages call it too.</param>
/// <param name="Parameters">The sorts of the arguments. Null stands for any sort, the same each time.</param>
/// <param name="Result">The sort of the value.</param>
/// <param name="Repeats">Whether more arguments like the last may follow.</param>
internal sealed record Signature(Operator Operator, string Name, Sort?[] Parameters, Sort? Result, bool Repeats = false)
{
    private const Sort Truth = Sort.Truth;
    private const Sort Number = Sort.Number;
    private const Sort Word = Sort.Word;
    private const Sort Regular = Sort.Language;

    /// <summary>Every operator but those of variables and constants, in the order of their declaration.</summary>
    public static Signature[] All { get; } =
    [
        new(Operator.True, "true", [], Truth),
        new(Operator.False, "false", [], Truth),
        new(Operator.Not, "not", [Truth], Truth),
        new(Operator.And, "and", [Truth], Truth, Repeats: true),
        new(Operator.Or, "or", [Truth], Truth, Repeats: true),
        new(Operator.Xor, "xor", [Truth, Truth], Truth, Repeats: true),
        new(Operator.Implies, "=>", [Truth, Truth], Truth, Repeats: true),
        new(Operator.Equal, "=", [Any, Any], Truth, Repeats: true),
        new(Operator.Distinct, "distinct", [Any, Any], Truth, Repeats: true),
        new(Operator.If, "ite", [Truth, Any, Any], Any),
        new(Operator.Add, "+", [Number], Number, Repeats: true),
        new(Operator.Subtract, "-", [Number], Number, Repeats: true),
        new(Operator.Multiply, "*", [Number], Number, Repeats: true),
        new(Operator.Divide, "div", [Number, Number], Number, Repeats: true),
        new(Operator.Modulo, "mod", [Number, Number], Number),
        new(Operator.Absolute, "abs", [Number], Number),
        new(Operator.Less, "<", [Number, Number], Truth, Repeats: true),
        new(Operator.AtMost, "<=", [Number, Number], Truth, Repeats: true),
        new(Operator.Greater, ">", [Number, Number], Truth, Repeats: true),
        new(Operator.AtLeast, ">=", [Number, Number], Truth, Repeats: true),
        new(Operator.Divisible, "divisible", [Number, Number], Truth),
        new(Operator.Concat, "str.++", [Word], Word, Repeats: true),
        new(Operator.Power, "^", [Word, Number], Word),
        new(Operator.Length, "str.len", [Word], Number),
        new(Operator.ToInteger, "str.to_int", [Word], Number),
        new(Operator.FromInteger, "str.from_int", [Number], Word),
        new(Operator.ToCode, "str.to_code", [Word], Number),
        new(Operator.FromCode, "str.from_code", [Number], Word),
        new(Operator.Precedes, "str.<", [Word, Word], Truth),
        new(Operator.PrecedesOrEquals, "str.<=", [Word, Word], Truth),
        new(Operator.PrefixOf, "str.prefixof", [Word, Word], Truth),
        new(Operator.SuffixOf, "str.suffixof", [Word, Word], Truth),
        new(Operator.Contains, "str.contains", [Word, Word], Truth),
        new(Operator.At, "str.at", [Word, Number], Word),
        new(Operator.Substring, "str.substr", [Word, Number, Number], Word),
        new(Operator.IndexOf, "str.indexof", [Word, Word, Number], Number),
        new(Operator.Replace, "str.replace", [Word, Word, Word], Word),
        new(Operator.ReplaceAll, "str.replace_all", [Word, Word, Word], Word),
        new(Operator.ReplaceMatch, "str.replace_re", [Word, Regular, Word], Word),
        new(Operator.ReplaceAllMatches, "str.replace_re_all", [Word, Regular, Word], Word),
        new(Operator.IsDigit, "str.is_digit", [Word], Truth),
        new(Operator.In, "str.in_re", [Word, Regular], Truth),
        new(Operator.ToLanguage, "str.to_re", [Word], Regular),
        new(Operator.NoWord, "re.none", [], Regular),
        new(Operator.AllWords, "re.all", [], Regular),
        new(Operator.AnyLetter, "re.allchar", [], Regular),
        new(Operator.Range, "re.range", [Word, Word], Regular),
        new(Operator.LanguageConcat, "re.++", [Regular], Regular, Repeats: true),
        new(Operator.Union, "re.union", [Regular], Regular, Repeats: true),
        new(Operator.Intersection, "re.inter", [Regular], Regular, Repeats: true),
        new(Operator.Difference, "re.diff", [Regular, Regular], Regular, Repeats: true),
        new(Operator.Complement, "re.comp", [Regular], Regular),
        new(Operator.Star, "re.*", [Regular], Regular),
        new(Operator.Plus, "re.+", [Regular], Regular),
        new(Operator.Optional, "re.opt", [Regular], Regular),
        new(Operator.LanguagePower, "re.^", [Regular, Number], Regular),
        new(Operator.Loop, "re.loop", [Regular, Number], Regular, Repeats: true),
        new(Operator.ToLower, "str.to_lower", [Word], Word),
        new(Operator.ToUpper, "str.to_upper", [Word], Word),
        new(Operator.Function, "a function", [], Any),
        new(Operator.Call, "a declared function", [], Any),
        new(Operator.Exists, "a quantifier", [], Truth),
        new(Operator.Count, "the count of a letter", [Word, Word], Number),
    ];

    private static Sort? Any => null;

    public static Signature Of(Operator applied) => applied >= All[0].Operator && applied <= All[^1].Operator
        ? All[applied - All[0].Operator]
        : throw new ArgumentOutOfRangeException(nameof(applied), "This operator is not applied to arguments.");

    /// <summary>The name of a sort in SMT-LIB.</summary>
    public static string NameOf(Sort sort) => sort switch { Truth => "Bool", Number => "Int", Word => "String", _ => "RegLan" };

    /// <summary>Why the operator cannot be applied to these arguments; null if it can.</summary>
    public string? FindFault(ReadOnlySpan<FormulaNode> arguments)
    {
        if (Operator is Operator.Function or Operator.Call or Operator.Exists)
        {
            return arguments is [{ AppliedAs: { } own }, .. var rest] && own.Operator == Operator
                ? own.FindFaultInSorts(rest)
                : $"the first argument of {Operator} must be its function";
        }

        return Operator == Operator.Count && arguments is [_, not ConstantTerm { Letters.Length: 1 }]
            ? "what is counted must be a constant of one letter"
            : FindFaultInSorts(arguments);
    }

    private string? FindFaultInSorts(ReadOnlySpan<FormulaNode> arguments)
    {
        if (arguments.Length < Parameters.Length || (!Repeats && arguments.Length > Parameters.Length))
        {
            return $"{Name} takes {(Repeats ? "at least " : "")}{Parameters.Length} argument(s), not {arguments.Length}";
        }

        Sort? shared = null;
        for (int i = 0; i < arguments.Length; i++)
        {
            var expected = Parameters[Math.Min(i, Parameters.Length - 1)] ?? (shared ??= arguments[i].Sort);
            if (arguments[i].Sort != expected)
            {
                return $"argument {i + 1} of {Name} must be of sort {NameOf(expected)}, not {NameOf(arguments[i].Sort)}";
            }
        }

        return null;
    }
}
