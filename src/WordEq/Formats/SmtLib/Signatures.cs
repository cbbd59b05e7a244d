namespace WordEq.Formats;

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

    /// <summary>Whether this is a symbol of another theory, or an extension that z3 or cvc5 knows.</summary>
    public static bool IsForeign(string name, bool hasArguments) =>
        name is "/" or "^" or "rem" or "to_real" or "to_int" or "is_int" or "iff" or "iand" or "div0" or "mod0" or "div_total"
            or "mod_total" or "exp" or "sqrt" or "sin" or "cos" or "tan" or "real.pi" or "int.pow2" or "int.log2"
            or "select" or "store" or "const" or "map" or "as-array" or "eqrange" or "is" or "update" or "tuple"
            or "at-most" or "at-least" or "pble" or "pbge" or "pbeq"
            or "concat" or "extract" or "repeat" or "zero_extend" or "sign_extend" or "rotate_left" or "rotate_right"
            or "int2bv" or "nat2bv" or "int_to_bv" or "ubv_to_int" or "sbv_to_int"
            or "fp" or "to_fp" or "to_fp_unsigned" or "+oo" or "-oo" or "+zero" or "-zero" or "NaN"
            or "RNE" or "RNA" or "RTP" or "RTN" or "RTZ" or "roundNearestTiesToEven" or "roundNearestTiesToAway"
            or "roundTowardPositive" or "roundTowardNegative" or "roundTowardZero"
            or "str.rev" or "str.update" or "str.to_lower" or "str.to_upper" or "str.tolower" or "str.toupper" or "str.indexof_re"
            or "str.last_indexof" or "str.replaceall" or "str.unit" or "str.from_ubv" or "str.from_sbv" or "re.empty" or "re.reverse"
        || (name.IndexOf('.') is > 0 and int dot && name[..dot] is "seq" or "fp" or "set" or "bag" or "rel" or "tuple" or "char" or "ff")
        || (hasArguments && name.StartsWith("bv", StringComparison.Ordinal));

    /// <summary>Whether this names a sort of another theory.</summary>
    public static bool IsForeignSort(string name) =>
        name is "Real" or "BitVec" or "Array" or "Seq" or "Set" or "Bag" or "List" or "Tuple" or "Relation" or "RegEx" or "Unicode" or "->"
            or "FloatingPoint" or "Float16" or "Float32" or "Float64" or "Float128" or "RoundingMode" or "FiniteField";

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
