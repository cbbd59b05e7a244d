using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Swapping two characters in all values turns a solution into one of the same size, if the case writes neither and each of its
/// automata treats them alike. So a split on a character need not list them all.
/// </summary>
internal static class Characters
{
    /// <summary>Whether each character that the automaton may start with is listed, or can be swapped with a listed one.</summary>
    public static bool AreRepresented(Case known, int[] listed, Acceptor starts, Budget budget)
    {
        var written = known.Symbols.Letters(known.Words.SelectMany(word => word)).Concat(known.Exclusions.Select(each => each.Letter))
            .ToHashSet();
        Acceptor[] acceptors = [.. known.Restrictions.Select(each => each.Acceptor)];
        var spare = listed.Where(letter => letter < Symbols.FirstFresh && !written.Contains(letter)).Select(Treatment).ToHashSet();

        // Nothing tells the characters of such a range apart, so the first stands for all.
        var ranges = Acceptor.CutsAround(written.Concat(listed)).Concat(acceptors.Append(starts).SelectMany(each => each.Cuts));
        return ranges.Except(listed).All(character =>
            starts.Step(0, character) == starts.Dead || (!written.Contains(character) && spare.Contains(Treatment(character))));

        string Treatment(int character)
        {
            string targets = string.Join(' ', acceptors.SelectMany(each => each.States.Select(state => each.Step(state, character))));
            budget.Spend(1 + targets.Length);
            return targets;
        }
    }
}
