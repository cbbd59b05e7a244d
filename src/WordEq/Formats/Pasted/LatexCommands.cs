namespace WordEq.Formats;

/// <summary>What the commands of LaTeX mean in the text format.</summary>
internal static class LatexCommands
{
    private const string Greek = "αβγδζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau",
        "upsilon", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega",
    ];

    /// <summary>The spelling of a command without arguments. The lexer explains the signs that it does not take.</summary>
    public static string? Spelling(string name) => name switch
    {
        "epsilon" or "varepsilon" or "eps" or "emptyword" => "ε",
        "cdot" or "cdotp" or "circ" or "bullet" or "frown" or "times" => "·",
        "equiv" => "≡",
        "doteq" or "approx" or "coloneqq" or "triangleq" => "=",
        "ne" or "neq" => "≠",
        "le" or "leq" or "leqslant" or "leqq" => "≤",
        "ge" or "geq" or "geqslant" or "geqq" => "≥",
        "lt" => "<",
        "gt" => ">",
        "not" => "\u0338",
        "in" => "∈",
        "notin" => "∉",
        "land" or "wedge" or "&" => "∧",
        "lor" or "vee" => "∨",
        "neg" or "lnot" => "¬",
        "implies" or "Rightarrow" or "Longrightarrow" or "rightarrow" or "longrightarrow" or "to" => "⇒",
        "iff" or "Leftrightarrow" or "Longleftrightarrow" or "leftrightarrow" or "longleftrightarrow" => "⇔",
        "vert" or "lvert" or "rvert" or "Vert" or "lVert" or "rVert" or "mid" or "|" => "|",
        "ast" or "star" or "*" => "*",
        "cup" => "∪",
        "cap" => "∩",
        "setminus" or "smallsetminus" => "∖",
        "emptyset" or "varnothing" => "∅",
        "exists" => "∃",
        "forall" => "∀",
        "infty" => "∞",
        "sim" => "∼",
        "prec" or "preceq" or "sqsubset" or "sqsubseteq" => "⊑",
        "ldots" or "cdots" or "dots" or "dotsb" or "dotsc" or "dotsm" or "vdots" => "…",
        "prime" => "'",
        "colon" => ":",
        "ell" => "l",
        "_" => "_",
        "#" or "$" or "%" => $" \"{name}\" ",
        "quad" or "qquad" or "hfill" or "eqno" => Gap.Wide,
        "," or ";" or ":" or ">" or " " or "\n" or "enspace" or "thinspace" => " ",
        "!" or "-" or "displaystyle" or "textstyle" or "scriptstyle" or "nonumber" or "notag" or "allowbreak" or "noindent" or "rm" or "it"
            or "tt" or "bf" or "sf" => "",
        "item" => ";",
        _ => Array.IndexOf(GreekNames, name.StartsWith("var", StringComparison.Ordinal) ? name[3..] : name) is >= 0 and int index
            ? $"{Greek[index]}"
            : null,
    };

    /// <summary>For a command that only sets its argument in some type: a name for that, which is empty for the ordinary ones.</summary>
    public static string? Face(string name) => name switch
    {
        "mathit" or "textit" or "emph" or "mathnormal" or "mathrm" or "operatorname" or "ensuremath" or "boxed" or "mathrel" or "mathbin"
            or "mathop" or "text" or "textrm" or "textnormal" or "textup" or "mbox" or "hbox" => "",
        "mathtt" or "texttt" => "typewriter",
        "mathsf" or "textsf" => "sans",
        "mathbf" or "textbf" or "boldsymbol" or "bm" => "bold",
        "mathcal" or "mathscr" or "mathfrak" or "mathbb" => name,
        _ => null,
    };

    /// <summary>Whether it only says how large the bracket after it is.</summary>
    public static bool IsSize(string name) => name is "left" or "right" or "middle"
        || (name is [.. var size, 'l' or 'r' or 'm'] ? size : name) is "big" or "Big" or "bigg" or "Bigg";

    /// <summary>Why a command has no meaning here.</summary>
    public static string Obstacle(string name) => name switch
    {
        "overline" or "bar" or "tilde" or "widetilde" or "hat" or "widehat" or "overleftarrow" or "check" =>
            $"\\{name} is not supported: {Advice.NoMaps}",
        "mod" or "bmod" or "pmod" => Advice.Remainder,
        "frac" or "tfrac" or "dfrac" or "div" => Advice.Division,
        [var first, ..] when char.IsAsciiLetter(first) =>
            $"\\{name} is not a LaTeX command that can be read; write what it stands for, and put a backslash that is a letter in quotes",
        _ => "unexpected '\\'; to use it as a letter, put it in quotes",
    };
}
