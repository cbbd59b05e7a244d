using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>What the names of functions and sorts mean in SMT-LIB.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, Signature> ByName = IndexByName();

    /// <returns>Null unless it is a function of the core, integer or string theory, under its name in SMT-LIB 2.6.</returns>
    public static Signature? Function(string name) => ByName.GetValueOrDefault(name);

    /// <summary>The name in SMT-LIB 2.6 of a function that older files or z3 spell differently.</summary>
    public static string Modern(string name) => name switch
    {
        "str.in.re" or "str.in-re" or "seq.in.re" or "seq.in_re" => "str.in_re",
        "str.to.re" or "str.to-re" or "seq.to.re" or "seq.to_re" => "str.to_re",
        "re.nostr" or "re.empty" => "re.none",
        "re.complement" => "re.comp",
        "str.to.int" or "str.to-int" => "str.to_int",
        "int.to.str" or "str.from-int" or "str.from.int" => "str.from_int",
        "str.to-code" or "str.code" => "str.to_code",
        "str.from-code" => "str.from_code",
        "str.is-digit" => "str.is_digit",
        "str.replaceall" => "str.replace_all",
        "seq.extract" => "str.substr",
        "seq.++" or "seq.len" or "seq.at" or "seq.contains" or "seq.indexof" or "seq.prefixof" or "seq.suffixof" or "seq.replace"
            or "seq.replace_all" or "seq.replace_re" or "seq.replace_re_all" => $"str{name["seq".Length..]}",
        "if" => "ite",
        "str.tolower" => "str.to_lower",
        "str.toupper" => "str.to_upper",
        "implies" => "=>",
        _ => name,
    };

    /// <summary>Whether this is a symbol of another theory, or an extension that z3 or cvc5 knows.</summary>
    public static bool IsForeign(string name, bool hasArguments) =>
        name is "/" or "^" or "to_real" or "to_int" or "is_int" or "iand" or "div0" or "mod0" or "div_total"
            or "mod_total" or "exp" or "sqrt" or "sin" or "cos" or "tan" or "real.pi" or "int.pow2" or "int.log2"
            or "select" or "store" or "const" or "map" or "as-array" or "eqrange" or "is" or "update" or "tuple"
            or "concat" or "extract" or "repeat" or "zero_extend" or "sign_extend" or "rotate_left" or "rotate_right"
            or "int2bv" or "nat2bv" or "int_to_bv" or "ubv_to_int" or "sbv_to_int"
            or "fp" or "to_fp" or "to_fp_unsigned" or "+oo" or "-oo" or "+zero" or "-zero" or "NaN"
            or "RNE" or "RNA" or "RTP" or "RTN" or "RTZ" or "roundNearestTiesToEven" or "roundNearestTiesToAway"
            or "roundTowardPositive" or "roundTowardNegative" or "roundTowardZero"
            or "str.rev" or "str.update" or "str.indexof_re"
            or "str.last_indexof" or "str.unit" or "str.from_ubv" or "str.from_sbv" or "re.reverse"
        || (name.IndexOf('.') is > 0 and int dot && name[..dot] is "seq" or "fp" or "set" or "bag" or "rel" or "tuple" or "char" or "ff")
        || (hasArguments && name.StartsWith("bv", StringComparison.Ordinal));

    /// <summary>Whether this names a sort of another theory.</summary>
    public static bool IsForeignSort(string name) =>
        name is "Real" or "BitVec" or "Array" or "Seq" or "Set" or "Bag" or "List" or "Tuple" or "Relation" or "RegEx" or "Unicode" or "->"
            or "FloatingPoint" or "Float16" or "Float32" or "Float64" or "Float128" or "RoundingMode" or "FiniteField";

    private static Dictionary<string, Signature> IndexByName()
    {
        var byName = new Dictionary<string, Signature>(Signature.All.Length);
        foreach (var each in Signature.All)
        {
            if (each.Operator is not (Operator.Power or Operator.Count or Operator.Function or Operator.Call or Operator.Exists))
            {
                byName[each.Name] = each;
            }
        }

        return byName;
    }
}
