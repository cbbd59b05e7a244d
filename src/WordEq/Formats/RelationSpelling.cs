namespace WordEq.Formats;

/// <summary>The plain spelling of relations, which all three formats share.</summary>
internal static class RelationSpelling
{
    public static string Spelling(this Relation relation) => relation switch
    {
        Relation.Equal => "=",
        Relation.NotEqual => "!=",
        Relation.Less => "<",
        Relation.AtMost => "<=",
        Relation.Greater => ">",
        _ => ">=",
    };

    public static Relation? Parse(string spelling) => spelling switch
    {
        "=" or "==" => Relation.Equal,
        "!=" => Relation.NotEqual,
        "<" => Relation.Less,
        "<=" => Relation.AtMost,
        ">" => Relation.Greater,
        ">=" => Relation.AtLeast,
        _ => null,
    };
}
