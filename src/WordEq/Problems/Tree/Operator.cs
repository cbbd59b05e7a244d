using System.Diagnostics.CodeAnalysis;

namespace WordEq;

/// <summary>The kind of value that a <see cref="FormulaNode"/> has.</summary>
public enum Sort
{
    /// <summary>True or false: a <see cref="Constraint"/>.</summary>
    Truth,

    /// <summary>An integer: an <see cref="IntegerTerm"/>.</summary>
    Number,

    /// <summary>A word: a <see cref="Term"/>.</summary>
    Word,

    /// <summary>A regular language: a <see cref="WordEq.Language"/>.</summary>
    Language,
}

/// <summary>What a <see cref="FormulaNode"/> does with its arguments. The meanings are those of SMT-LIB 2.6.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the usual word. Visual Basic can write [Operator].")]
public enum Operator
{
    /// <summary>A word or Boolean variable. An integer variable is a <see cref="LinearSum"/>.</summary>
    Variable,

    /// <summary>A <see cref="ConstantTerm"/>.</summary>
    Constant,

    /// <summary>A <see cref="LinearSum"/>, which may be a number or one variable.</summary>
    Sum,

    /// <summary><c>true</c>.</summary>
    True,

    /// <summary><c>false</c>.</summary>
    False,

    /// <summary><c>not</c>.</summary>
    Not,

    /// <summary><c>and</c>.</summary>
    And,

    /// <summary><c>or</c>.</summary>
    Or,

    /// <summary><c>xor</c>.</summary>
    Xor,

    /// <summary><c>=&gt;</c>, grouped to the right.</summary>
    Implies,

    /// <summary><c>=</c>.</summary>
    Equal,

    /// <summary><c>distinct</c>.</summary>
    Distinct,

    /// <summary><c>ite</c>.</summary>
    If,

    /// <summary><c>+</c>.</summary>
    Add,

    /// <summary><c>-</c>, which negates a single argument.</summary>
    Subtract,

    /// <summary><c>*</c>.</summary>
    Multiply,

    /// <summary><c>div</c>.</summary>
    Divide,

    /// <summary><c>mod</c>.</summary>
    Modulo,

    /// <summary><c>abs</c>.</summary>
    Absolute,

    /// <summary><c>&lt;</c>.</summary>
    Less,

    /// <summary><c>&lt;=</c>.</summary>
    AtMost,

    /// <summary><c>&gt;</c>.</summary>
    Greater,

    /// <summary><c>&gt;=</c>.</summary>
    AtLeast,

    /// <summary><c>divisible</c>: the number, then the divisor.</summary>
    Divisible,

    /// <summary><c>str.++</c>.</summary>
    Concat,

    /// <summary>A word, repeated as often as a natural constant, or a sum of integer variables, says.</summary>
    Power,

    /// <summary><c>str.len</c>.</summary>
    Length,

    /// <summary><c>str.to_int</c>.</summary>
    ToInteger,

    /// <summary><c>str.from_int</c>.</summary>
    FromInteger,

    /// <summary><c>str.to_code</c>.</summary>
    ToCode,

    /// <summary><c>str.from_code</c>.</summary>
    FromCode,

    /// <summary><c>str.&lt;</c>.</summary>
    Precedes,

    /// <summary><c>str.&lt;=</c>.</summary>
    PrecedesOrEquals,

    /// <summary><c>str.prefixof</c>: the part, then the whole.</summary>
    PrefixOf,

    /// <summary><c>str.suffixof</c>: the part, then the whole.</summary>
    SuffixOf,

    /// <summary><c>str.contains</c>: the whole, then the part.</summary>
    Contains,

    /// <summary><c>str.at</c>.</summary>
    At,

    /// <summary><c>str.substr</c>.</summary>
    Substring,

    /// <summary><c>str.indexof</c>.</summary>
    IndexOf,

    /// <summary><c>str.replace</c>.</summary>
    Replace,

    /// <summary><c>str.replace_all</c>.</summary>
    ReplaceAll,

    /// <summary><c>str.replace_re</c>.</summary>
    ReplaceMatch,

    /// <summary><c>str.replace_re_all</c>.</summary>
    ReplaceAllMatches,

    /// <summary><c>str.is_digit</c>.</summary>
    IsDigit,

    /// <summary><c>str.in_re</c>.</summary>
    In,

    /// <summary><c>str.to_re</c>.</summary>
    ToLanguage,

    /// <summary><c>re.none</c>.</summary>
    NoWord,

    /// <summary><c>re.all</c>.</summary>
    AllWords,

    /// <summary><c>re.allchar</c>.</summary>
    AnyLetter,

    /// <summary><c>re.range</c>.</summary>
    Range,

    /// <summary><c>re.++</c>.</summary>
    LanguageConcat,

    /// <summary><c>re.union</c>.</summary>
    Union,

    /// <summary><c>re.inter</c>.</summary>
    Intersection,

    /// <summary><c>re.diff</c>.</summary>
    Difference,

    /// <summary><c>re.comp</c>.</summary>
    Complement,

    /// <summary><c>re.*</c>.</summary>
    Star,

    /// <summary><c>re.+</c>.</summary>
    Plus,

    /// <summary><c>re.opt</c>.</summary>
    Optional,

    /// <summary><c>re.^</c>: the language, then the count.</summary>
    LanguagePower,

    /// <summary><c>re.loop</c>: the language, the least count, and perhaps the greatest.</summary>
    Loop,

    /// <summary><c>str.to_lower</c>, which changes only the letters A to Z.</summary>
    ToLower,

    /// <summary><c>str.to_upper</c>, which changes only the letters a to z.</summary>
    ToUpper,

    /// <summary>A <see cref="DeclaredFunction"/>, or the body of a quantifier as a function of its free variables.</summary>
    Function,

    /// <summary>A <see cref="DeclaredFunction"/>, and then what it is applied to.</summary>
    Call,

    /// <summary><c>exists</c>: its body, and then the free variables. <c>forall</c> is its negation for the negated body.</summary>
    Exists,

    /// <summary>How often a word has a letter: the word, and then a constant of one letter.</summary>
    Count,
}
