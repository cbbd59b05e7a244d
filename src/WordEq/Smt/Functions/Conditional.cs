using WordEq.Problems;

namespace WordEq.Smt;

/// <summary><c>ite</c> on words or integers: the result equals the one branch or the other.</summary>
internal static class Conditional
{
    public static FormulaNode Reduce(Definitions definitions, Literal condition, FormulaNode then, FormulaNode otherwise)
    {
        var circuit = definitions.Circuit;
        var result = definitions.NewVariable(then.Sort);
        circuit.Assert(circuit.If(condition, ResultIs(then), ResultIs(otherwise)));
        return result;

        Literal ResultIs(FormulaNode value) => circuit.Holds((Constraint)NodeFactory.Apply(Operator.Equal, [result, value]));
    }
}
