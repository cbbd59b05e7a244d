using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// The last resort for an application without an exact reduction. Its result is unknown at first, so a refutation stands. Where a
/// candidate has it wrong, its value at that one point is learned, for a few rounds. The value is the rewriter's.
/// </summary>
internal sealed class PointValues(Encoder encoder, FormulaNode application, FormulaNode result) : IRefiner
{
    private readonly Inputs inputs = new(encoder, application);
    private int rounds;

    public string Name => inputs.HasLanguageVariable ? "a variable of sort RegLan"
        : Signature.Of(application.Operator == Operator.In ? Operator.ToLanguage : application.Operator).Name;

    private Definitions Definitions => encoder.Definitions;

    public static FormulaNode ForFunction(Encoder encoder, FormulaNode application)
    {
        FormulaNode result = application is Term ? encoder.Definitions.NewWord() : encoder.Definitions.NewInteger();
        new PointValues(encoder, application, result).Define([result]);
        return result;
    }

    public static Literal ForPredicate(Encoder encoder, Constraint application)
    {
        var flag = encoder.Definitions.NewNatural();
        var literal = encoder.Definitions.Is(flag, Relation.Greater, 0);
        var definition = new PointValues(encoder, application, flag).Define([flag]);
        definition.Demand(encoder.Definitions.Is(flag, Relation.AtMost, 1));
        return literal;
    }

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var value = encoder.Rewriter.Rewrite(inputs.At(candidate));
        value = value == Constraint.True ? LinearSum.Of(1) : value == Constraint.False ? LinearSum.Of(0) : value;
        if (value is not { IsBasic: true, HasVariables: false, Sort: not Sort.Truth })
        {
            return Refinement.GaveUp;
        }

        bool holds = value is Term word
            ? candidate.ValueOf(word).Equals(candidate.ValueOf((Term)result), Definitions.Budget)
            : ((LinearSum)value).Constant == candidate.ValueOf((LinearSum)result);
        if (holds || ++rounds > Tuning.MaxRefinements)
        {
            return holds ? Refinement.Holds : Refinement.GaveUp;
        }

        definition.Demand(Definitions.Circuit.Or([Definitions.Equal(result, value), .. inputs.Elsewhere(candidate)]));
        return Refinement.Refined;
    }

    private Definition Define(FormulaNode[] results)
    {
        var definition = Definitions.Define(results, [result, .. inputs.StandIns]);
        definition.Refiner = this;
        return definition;
    }
}
