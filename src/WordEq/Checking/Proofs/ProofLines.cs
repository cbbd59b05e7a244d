using WordEq.Limits;
using static WordEq.Checking.RejectedException;

namespace WordEq.Checking;

/// <summary>The lines of a proof, read once and in order. It knows the place to name if a step is rejected.</summary>
internal sealed class ProofLines(TextReader proof, Budget budget)
{
    private readonly Case nothingKnown = new(new(1), []);
    private string text = "";
    private bool isTaken = true;
    private Step? latest;

    /// <summary>The version of the format, once the first line is read.</summary>
    public int Version { get; private set; }

    /// <summary>The number of the latest line, from 1.</summary>
    public int Number { get; private set; }

    public string Place
    {
        get
        {
            string rule = text.Trim().Split(' ')[0];
            bool looksLikeRule = rule.Length is > 0 and < 20 && rule.All(char.IsAsciiLetter);
            return looksLikeRule ? $"line {Number} ({rule})" : $"line {Number}";
        }
    }

    public void ReadHeader() => Version = string.Join(' ', Next().Rest()) switch
    {
        "wordeq proof 1" => 1,
        "wordeq proof 2" => 2,
        _ => throw new RejectedException("expected 'wordeq proof 1' or 'wordeq proof 2', or a model in JSON"),
    };

    public void ReadEnd()
    {
        Next().OneOf("end");
        Unless(!latest!.HasMore && string.IsNullOrWhiteSpace(proof.ReadToEnd()), "there is more after the end");
    }

    /// <summary>The first word of the next line, which stays to be read.</summary>
    public string PeekRule()
    {
        Advance();
        return new Step(text, nothingKnown).Token();
    }

    /// <summary>The next line, which names no variable, fresh letter or parameter of a case.</summary>
    public Step Next() => Next(nothingKnown);

    public Step Next(Case context)
    {
        Advance();
        isTaken = true;
        budget.Spend(100 + text.Length + (context.Words.Sum(word => 1L + word.Length) / 8));
        return latest = new(text, context);
    }

    /// <summary>Runs the part of an earlier line's check that had to wait. A fault in it is reported at that line.</summary>
    public void Revisit(int number, string rule, Action verify)
    {
        var current = (Number, text);
        (Number, text) = (number, rule);
        verify();
        (Number, text) = current;
    }

    private void Advance()
    {
        if (!isTaken)
        {
            return;
        }

        Unless(latest?.HasMore != true, "the line has too many arguments");
        do
        {
            (Number, text) = (Number + 1, "");
            text = proof.ReadLine() ?? throw new RejectedException("the proof is cut off");
        }
        while (string.IsNullOrWhiteSpace(text));
        isTaken = false;
    }
}
