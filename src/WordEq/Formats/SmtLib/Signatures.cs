namespace WordEq.Formats.SmtLib;

/// <summary>The functions of the core, integer and string theories.</summary>
internal static class Signatures
{
    /// <summary>The name in SMT-LIB 2.6 of a function that older files spell differently.</summary>
    public static string Modern(string name) => name switch
    {
        "str.in.re" => "str.in_re",
        "str.to.re" => "str.to_re",
        "re.nostr" => "re.none",
        "re.complement" => "re.comp",
        "str.to.int" => "str.to_int",
        "int.to.str" => "str.from_int",
        "implies" => "=>",
        _ => name,
    };

    /// <summary>
    /// The sorts of the arguments, a colon, and the sort of the result: B, I, S, R, or T for any one sort.
    /// A star lets the argument before it repeat. The indices of a function count as its last arguments.
    /// </summary>
    public static string? Of(string name) => name switch
    {
        "true" or "false" => ":B",
        "not" => "B:B",
        "and" or "or" => "B*:B",
        "xor" or "=>" => "BB*:B",
        "=" or "distinct" => "TT*:B",
        "ite" => "BTT:T",
        "+" or "-" or "*" => "I*:I",
        "div" => "II*:I",
        "mod" => "II:I",
        "abs" => "I:I",
        "<" or "<=" or ">" or ">=" => "II*:B",
        "divisible" => "II:B",
        "str.++" => "S*:S",
        "str.len" or "str.to_int" or "str.to_code" => "S:I",
        "str.<" or "str.<=" or "str.prefixof" or "str.suffixof" or "str.contains" => "SS:B",
        "str.at" => "SI:S",
        "str.substr" => "SII:S",
        "str.indexof" => "SSI:I",
        "str.replace" or "str.replace_all" => "SSS:S",
        "str.replace_re" or "str.replace_re_all" => "SRS:S",
        "str.is_digit" => "S:B",
        "str.from_int" or "str.from_code" => "I:S",
        "str.in_re" => "SR:B",
        "str.to_re" => "S:R",
        "re.none" or "re.all" or "re.allchar" => ":R",
        "re.++" or "re.union" or "re.inter" => "R*:R",
        "re.diff" => "RR*:R",
        "re.*" or "re.+" or "re.opt" or "re.comp" => "R:R",
        "re.range" => "SS:R",
        "re.^" => "RI:R",
        "re.loop" => "RI*:R",
        _ => null,
    };

    /// <summary>The sort of an application, which must fit the function's signature.</summary>
    public static Sort Check(string name, string signature, Expression[] arguments, SExpression source)
    {
        string wanted = signature[..^2].TrimEnd('*');
        bool repeats = signature.Contains('*');
        if (arguments.Length < wanted.Length || (!repeats && arguments.Length > wanted.Length))
        {
            throw source.Error($"{name} takes {(repeats ? "at least " : "")}{wanted.Length} argument(s), not {arguments.Length}");
        }

        Sort? shared = null;
        for (int i = 0; i < arguments.Length; i++)
        {
            var expected = SortOf(wanted[Math.Min(i, wanted.Length - 1)]) ?? (shared ??= arguments[i].Sort);
            if (arguments[i].Sort != expected)
            {
                throw source.Error($"argument {i + 1} of {name} must be of sort {expected}, not {arguments[i].Sort}");
            }
        }

        return SortOf(signature[^1]) ?? shared!.Value;
    }

    private static Sort? SortOf(char code) =>
        code switch { 'B' => Sort.Bool, 'I' => Sort.Int, 'S' => Sort.String, 'R' => Sort.RegLan, _ => null };
}
