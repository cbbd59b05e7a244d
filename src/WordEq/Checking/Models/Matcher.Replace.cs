namespace WordEq.Checking;

// str.replace_re and str.replace_re_all of SMT-LIB.
internal sealed partial class Matcher
{
    /// <summary>Replaces the leftmost shortest match; or all of them, which must then be non-empty.</summary>
    public Word Replace(Word whole, RegularExpression pattern, Word replacement, bool all)
    {
        if (!all && pattern.AcceptsEmpty)
        {
            return replacement + whole;
        }

        int[] letters = WrittenWord.Of(whole, budget);
        var tried = new RegularExpression?[letters.Length];
        var pieces = new List<Word>();
        int done = 0;
        for (int start = 0; start < letters.Length; start = Math.Max(start + 1, done))
        {
            if (EndOfMatch(pattern, letters, start, tried) is not { } end)
            {
                continue;
            }

            pieces.Add(Word.FromLetters(letters.AsMemory(done..start)));
            pieces.Add(replacement);
            done = end;
            if (!all)
            {
                break;
            }
        }

        pieces.Add(Word.FromLetters(letters.AsMemory(done)));
        return Word.Concat(pieces);
    }

    /// <summary>
    /// The end of the shortest non-empty match from this start, if there is one. Each place remembers the state in which it was
    /// last tried. A place that is reached again was in no match, so the same state would fail there again.
    /// </summary>
    private int? EndOfMatch(RegularExpression pattern, int[] letters, int start, RegularExpression?[] tried)
    {
        var state = pattern;
        for (int at = start; at < letters.Length && state != None && state != tried[at]; at++)
        {
            tried[at] = state;
            state = Derive(state, letters[at]);
            if (state.AcceptsEmpty)
            {
                return at + 1;
            }
        }

        return null;
    }
}
