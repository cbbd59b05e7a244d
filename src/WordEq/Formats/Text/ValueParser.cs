namespace WordEq.Formats;

/// <summary>Reads values as people type them: <c>X=baba, Y=(ab)^100, Z=</c>.</summary>
internal static class ValueParser
{
    public static Model Parse(string text, string? sourceName)
    {
        var source = new SourceText(text, sourceName);
        var values = new OrderedDictionary<string, Word>();
        for (int start = 0, stop; start < source.Text.Length; start = stop + 1)
        {
            stop = start;
            for (bool quoted = false; stop < source.Text.Length && (quoted || source.Text[stop] is not (',' or ';' or '\n')); stop++)
            {
                quoted ^= source.Text[stop] == '"';
            }

            if (source.Text.AsSpan(start..stop).IsWhiteSpace())
            {
                continue;
            }

            int equals = source.Text.IndexOf('=', start, stop - start);
            if (equals < 0 || !values.TryAdd(source.Text[start..equals].Trim().Trim('`'), Value(source, equals + 1, stop)))
            {
                throw source.Error(start, equals < 0 ? "expected a value such as X=ab" : "this variable already has a value");
            }
        }

        return new(values);
    }

    private static Word Value(SourceText source, int start, int stop)
    {
        const string Lead = "ε=ε ";
        try
        {
            var problem = TextParser.ParseWithoutOperators(Lead + source.Text[start..stop], new() { Variables = [] });
            return problem is { Constraints: [Equation value], WordVariables: [] }
                ? Model.Empty.Spell(value.Right)
                : throw new InputException("expected a word without variables", column: Lead.Length + 1);
        }
        catch (InputException error)
        {
            throw source.Error(start + Math.Max(0, error.Column - 1 - Lead.Length), error.Message);
        }
    }
}
