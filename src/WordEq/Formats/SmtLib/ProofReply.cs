using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>A proof as the reply to get-proof: a list of the symbol <c>proof</c> and a string for each line.</summary>
internal static class ProofReply
{
    public static string Wrap(string proof) =>
        $"(proof {string.Join('\n', proof.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(SExpression.Literal))})";

    /// <summary>The proof in such a reply, before which the answer unsat may stand. Null if the text does not start like that.</summary>
    /// <exception cref="InputException">The reply is ill-formed.</exception>
    public static string? Unwrap(string text, Budget budget)
    {
        var start = text.AsSpan().TrimStart();
        if (!(start.StartsWith("unsat") ? start["unsat".Length..].TrimStart() : start).StartsWith('('))
        {
            return null;
        }

        var reader = new SExpressionReader(new StringReader(text), budget);
        var first = reader.Read()!;
        var reply = first.Kind == SExpressionKind.List ? first : reader.Read()!;
        if (reply.Head != "proof")
        {
            throw reply.Error("expected the reply (proof …)");
        }

        var lines = reply.Items.Skip(1)
            .Select(line => line.Kind == SExpressionKind.String ? line.Text : throw line.Error("expected a string"));
        return reader.Read() is { } more ? throw more.Error("there is more after the end") : string.Join('\n', lines);
    }
}
