using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Solving;

// What is done once no single constraint tells more: it depends on where else the variables occur.
internal sealed partial class Propagation
{
    private readonly Stack<(string Name, Term Value)> inlined = [];
    private readonly OrderedDictionary<string, Word> guesses = [];

    /// <summary>Equations that give likely values to variables that meet a long word, and could not be fixed.</summary>
    public List<Constraint> Guesses => [.. guesses.Select(guess => new Equation(Term.Variable(guess.Key), values.TermOf(guess.Value)))];

    private IEnumerable<Entry> OpenEntries => entries.Where(entry => entry.IsOpen).TakeWhile(_ => Contradiction is null);

    private List<Entry> OthersWith(string name, Entry entry)
    {
        budget.Spend(watchers[name].Count);
        return watchers[name].FindAll(other => other.IsOpen && other != entry);
    }

    private void CombineConstraints()
    {
        bool hasChanged = true;
        for (int pass = 0; pass < Tuning.CombiningPasses && hasChanged; pass++)
        {
            hasChanged = false;
            foreach (var entry in OpenEntries.ToList())
            {
                if (Contradiction is null && (TryInline(entry, side: 0) || TryInline(entry, side: 1) || TryFirstOccurrence(entry)))
                {
                    hasChanged = true;
                    Propagate();
                }
            }
        }
    }

    /// <summary>
    /// If a ground word starts with X p, and X p has no p before its end, then X ends where p first occurs. This is how the
    /// functions that search for a part are reduced.
    /// </summary>
    private bool TryFirstOccurrence(Entry entry)
    {
        if (entry is not { IsOpen: true, Current: Avoidance { Words: [var text, var sought] } }
            || values.WordOf(sought) is not { Length.IsZero: false } part
            || values.PiecesOf(text) is not [{ Variable: { } name }, .. var following]
            || !StartsWith(following, part.Slice(0, part.Length - 1)))
        {
            return false;
        }

        foreach (var user in OthersWith(name, entry).Where(user => user.Current is Equation))
        {
            foreach (var (side, other) in SidesOf(user.Current)?.BothWays ?? [])
            {
                if (side is [var first, .. var rest] && first.Variable == name && Sides.WordOf(other) is { } whole
                    && StartsWith(rest, part) && whole.IndexOf(part, 0, budget) is { Sign: >= 0 } place)
                {
                    user.History = new(clock++, DeductionKind.Substitute, entry.Source, [.. PremisesOf(entry), .. PremisesOf(user)]);
                    Assign(DeductionKind.Slice, user, [(name, whole.Slice(0, place))]);
                    return true;
                }
            }
        }

        return false;
    }

    private bool StartsWith(List<Piece> pieces, Word start) =>
        (pieces.FirstOrDefault().Word ?? Word.Empty).CommonPrefixLength(start, budget) == start.Length;

    /// <summary>Removes a variable that this side defines by an open term, if it is unused or hides a long word from its use.</summary>
    private bool TryInline(Entry entry, int side)
    {
        if (entry is not { IsOpen: true, Size: <= Tuning.MaxInlinedNodes, Current: Equation { HasUnknownExponents: false } equation }
            || equation.Words[side] is not VariableTerm { Name: var name }
            || values.Words.ContainsKey(name)
            || !CanStandFor(name, equation.Words[1 - side]))
        {
            return false;
        }

        var users = OthersWith(name, entry);
        bool isWorthIt = users.Count == 0 || users.Prepend(entry).Any(each => HasLongWord(each.Current));
        if (!isWorthIt || users.Exists(user => !user.Current.IsBasic))
        {
            return false;
        }

        entry.IsOpen = false;
        inlined.Push((name, equation.Words[1 - side]));
        foreach (var user in users)
        {
            Deduction[] premises = [.. new[] { entry.History, user.History }.OfType<Deduction>()];
            user.History = new(clock++, DeductionKind.Inline, user.Source, premises) { Definition = (entry.Source, side) };
            Restate(user, values.Inline(user.Current, name, equation.Words[1 - side]));
            Wake(user);
        }

        return true;
    }

    /// <summary>Whether the term lacks the variable, and always spells a word that a variable may be.</summary>
    private bool CanStandFor(string name, Term value) =>
        !values.OpenNodes(value).Any(node => node.VariableName == name)
        && values.PiecesOf(value) is { } pieces
        && pieces.Exists(piece => !piece.IsPower)
        && !pieces.Exists(piece => piece.Word is { } word && HasForeignLetter(word));

    private void PlaceAllFactors()
    {
        foreach (var entry in OpenEntries.Where(entry => entry.Current is Equation))
        {
            foreach (var (side, other) in SidesOf(entry.Current)?.BothWays ?? [])
            {
                if (Sides.WordOf(other) is { } whole)
                {
                    PlaceFactors(entry, side, whole);
                }
            }
        }
    }

    private void PlaceFactors(Entry entry, List<Piece> side, Word whole)
    {
        if (Placement.Leftmost(side, whole, lengths, budget) is not { } gaps)
        {
            Refute(DeductionKind.Absent, entry);
            return;
        }

        if (side.Exists(piece => piece.IsPower))
        {
            return;
        }

        var slices = Placement.Slices(gaps, whole, lengths, budget);
        if (slices.DistinctBy(slice => slice.Name).Count() == slices.Count && slices.TrueForAll(IsFree))
        {
            foreach (var (name, word) in slices)
            {
                watchers[name].ForEach(watcher => watcher.IsOpen = false);
                values.Add(name, word);
            }
        }
        else if (whole.Length > shortWord && !slices.Exists(slice => guesses.ContainsKey(slice.Name)))
        {
            slices.ForEach(slice => guesses.TryAdd(slice.Name, slice.Word));
        }

        // Nothing else depends on the word of such a variable, so any that fits will do.
        bool IsFree((string Name, Word Word) slice) =>
            !lengths.Numbers.ContainsKey(slice.Name) && !HasForeignLetter(slice.Word)
            && OthersWith(slice.Name, entry).TrueForAll(other => lengths.IsLowerBound(other.Current, slice.Name));
    }

    /// <summary>A part is no factor of a word if it has a letter that the word lacks.</summary>
    private void GuessAvoidedParts()
    {
        foreach (var avoidance in OpenEntries.Select(entry => entry.Current).OfType<Avoidance>())
        {
            if (values.WordOf(avoidance.Words[0]) is { } whole && whole.Length > shortWord
                && values.PiecesOf(avoidance.Words[1])?.Find(piece => piece.Variable is not null).Variable is { } name
                && PlainLetters.In(0, Term.MaxLetter).Except(whole.Alphabet()).Take(1).ToArray() is [int letter])
            {
                guesses.TryAdd(name, Word.Of(letter).Power(BigInteger.Max(1, lengths.Least(name))));
            }
        }
    }
}
