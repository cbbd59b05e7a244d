using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Terms of z3's sort Unicode. Each is a node of its own for the word of that one letter, so that it is not taken for a string. They
/// can be compared, and turned into strings and integers.
/// </summary>
internal sealed class Letters(NodePool pool)
{
    // The code of seq.nth outside its word, for which z3 and cvc5 have some value.
    private static readonly DeclaredFunction Outside = new("seq.nth", [Sort.Word, Sort.Number], Sort.Number);

    private readonly Dictionary<FormulaNode, FormulaNode> codes = [];

    public bool Has(FormulaNode? node) => node is not null && codes.ContainsKey(node);

    public bool AreAmong(FormulaNode?[] nodes) => codes.Count > 0 && Array.Exists(nodes, Has);

    public FormulaNode Of(int code) => WithCode(Number(code));

    /// <returns>Null unless this is a function that gives a letter, or one that takes only letters.</returns>
    public FormulaNode? Apply(string name, FormulaNode[] arguments)
    {
        if (!AreAmong(arguments) || !Array.TrueForAll(arguments, Has))
        {
            return name == "seq.nth" && arguments is [Term word, IntegerTerm index] && !Has(word) ? WithCode(CodeAt(word, index)) : null;
        }

        return (name, Array.ConvertAll(arguments, letter => codes[letter])) switch
        {
            ("seq.unit", [LinearSum { IsConstant: true } code]) => pool.Share(Term.Constant((int)code.Constant)),
            ("seq.unit", [var code]) => pool.Apply(Operator.FromCode, code),
            ("char.to_int", [var code]) => code,
            ("char.<=", [_, _] both) => pool.Apply(Operator.AtMost, both),
            ("=" or "distinct", [_, _, ..] all) => pool.Apply(name == "=" ? Operator.Equal : Operator.Distinct, all),
            _ => null,
        };
    }

    private LinearSum Number(int number) => pool.Share(LinearSum.Of(number));

    private FormulaNode WithCode(FormulaNode code)
    {
        var letter = NodeFactory.Apply(Operator.FromCode, [code]);
        codes[letter] = code;
        return letter;
    }

    private FormulaNode CodeAt(Term word, IntegerTerm index)
    {
        var inside = pool.Apply(Operator.ToCode, pool.Apply(Operator.At, word, index));
        var outside = pool.Apply(Operator.Modulo, pool.Apply(Operator.Call, Outside, word, index), Number(Term.MaxLetter + 1));
        return pool.Apply(Operator.If, pool.Apply(Operator.AtLeast, inside, Number(0)), inside, outside);
    }
}
