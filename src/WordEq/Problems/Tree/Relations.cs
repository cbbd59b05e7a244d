namespace WordEq.Problems;

/// <summary>Relations as operators, and their opposites.</summary>
internal static class Relations
{
    public static Operator ToOperator(this Relation relation) => relation switch
    {
        Relation.Equal => Operator.Equal,
        Relation.NotEqual => Operator.Distinct,
        Relation.Less => Operator.Less,
        Relation.AtMost => Operator.AtMost,
        Relation.Greater => Operator.Greater,
        Relation.AtLeast => Operator.AtLeast,
        _ => throw new ArgumentOutOfRangeException(nameof(relation)),
    };

    /// <returns>Null for an operator that compares no integers.</returns>
    public static Relation? ToRelation(this Operator applied) => applied switch
    {
        Operator.Equal => Relation.Equal,
        Operator.Distinct => Relation.NotEqual,
        Operator.Less => Relation.Less,
        Operator.AtMost => Relation.AtMost,
        Operator.Greater => Relation.Greater,
        Operator.AtLeast => Relation.AtLeast,
        _ => null,
    };

    public static Relation Negated(this Relation relation) => relation switch
    {
        Relation.Equal => Relation.NotEqual,
        Relation.NotEqual => Relation.Equal,
        Relation.Less => Relation.AtLeast,
        Relation.AtMost => Relation.Greater,
        Relation.Greater => Relation.AtMost,
        _ => Relation.Less,
    };
}
