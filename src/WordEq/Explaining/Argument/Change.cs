using WordEq.Kernel;

namespace WordEq.Explaining;

/// <summary>What one rule has done to a draft.</summary>
internal sealed record Change(State Before, State After, ProofStep[] Steps, InverseOperator[] Operators)
{
    /// <summary>The step that the others lead up to; null if the rule only tidied, or dropped something.</summary>
    public ProofStep? Main => Array.FindLast(Steps, step => step is not (ProofStep.Rewrite or ProofStep.Let or ProofStep.Forget
        or ProofStep.Drop or ProofStep.DiscardRestriction or ProofStep.DiscardDifference
        or ProofStep.RespellRestriction or ProofStep.RespellDifference));

    public bool HasRewrites => Array.Exists(Steps, step => step is ProofStep.Rewrite);

    /// <summary>The variable that is left of the step's restriction once its known ends are taken off.</summary>
    public int VariableOf(ProofStep.Only step) =>
        Before.Table.VariablesOf(Before.Conditions.Restrictions[step.Restriction].Word).First();

    /// <summary>The equation as the main step found it, after the rewrites that bring symbols to its ends.</summary>
    public SymbolEquation Prepared(int index) => Steps.OfType<ProofStep.Rewrite>()
        .Aggregate(Before.Equations[index], (equation, step) => equation.With(step.Side, step.Change.ApplyTo(equation[step.Side])));
}
