namespace WordEq.Checking;

// Tells whether a language can tell two words apart.
internal sealed partial class Matcher
{
    /// <summary>Whether u one v is in the language just if u other v is: for all words v, and for all u or only the empty one.</summary>
    public bool AreInterchangeable(Word one, Word other, RegularExpression language, bool onlyAtStart)
    {
        var reader = new GrammarReader((state, letter) => Derive(byId[state], letter).Id, _ => false, budget);
        var letters = onlyAtStart ? [] : TellingLetters(language);
        var met = new Walk(language, budget);
        while (met.TryTake(out var rest))
        {
            var (afterOne, afterOther) = (reader.Read(one, rest.Id).State, reader.Read(other, rest.Id).State);
            if (afterOne != afterOther && !AreEqual(byId[afterOne], byId[afterOther]))
            {
                return false;
            }

            met.Add([.. letters.Select(letter => Derive(rest, letter))]);
        }

        return true;
    }
}
