using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>Finds the atoms that fail whatever letters the free cells get, and says why as an <see cref="Alignment"/>.</summary>
internal sealed class Conflicts(Cells cells, Comparisons comparisons, Budget budget)
{
    // Stands for a letter that plays no part in a conflict.
    private const int AnyLetter = 0;

    public List<Alignment> Found { get; } = [];

    /// <summary>Some atom fails, even if that could not be explained.</summary>
    public bool Exist { get; private set; }

    public void AddClash(Place clash)
    {
        var (equation, at) = clash;
        var reason = Blame(equation);
        var (left, right) = (reason.LetterAt(equation.Words[0], at), reason.LetterAt(equation.Words[1], at));
        reason.AssumeZero(left.Position - right.Position);
        bool leftIsGreater = ~cells.Slots(equation.Words[0].Pieces)[at] > ~cells.Slots(equation.Words[1].Pieces)[at];
        reason.AssumeNatural((leftIsGreater ? left.Letter - right.Letter : right.Letter - left.Letter) - 1);
    }

    public void AddWrongCode(WordAtom code, int wanted)
    {
        var reason = Blame(code);
        var excess = reason.LetterAt(code.Words[0], 0).Letter - code.Code!;
        reason.AssumeNatural((~cells.Slots(code.Words[0].Pieces)[0] > wanted ? excess : -excess) - 1);
    }

    /// <param name="atom">It says that its words differ.</param>
    /// <param name="slots">Those of each word.</param>
    public void CheckDifferent(WordAtom atom, int[][] slots)
    {
        var owners = new Dictionary<int[], int>(StateSets.Comparer);
        for (int later = 0; later < slots.Length && Found.Count < Tuning.LemmasPerFilling; later++)
        {
            if (!owners.TryAdd(slots[later], later))
            {
                AddOccurrence(atom, atom.Words[later], 0, atom.Words[owners[slots[later]]], isWhole: true);
            }
        }
    }

    public void CheckAvoidance(WordAtom atom, int[] whole, int[] part)
    {
        if (whole.AsSpan().IndexOf(part) is >= 0 and int at)
        {
            AddOccurrence(atom, atom.Words[0], at, atom.Words[1], isWhole: false);
        }
    }

    /// <param name="atom">A regular constraint.</param>
    /// <param name="slots">Those of its word.</param>
    /// <param name="readings">Of its automaton.</param>
    /// <param name="lengths">Bounds that it has beside the automaton.</param>
    public void CheckMembership(WordAtom atom, int[] slots, Readings readings, (BigInteger Least, BigInteger? Most) lengths)
    {
        var length = atom.Words[0].Length!;
        if (slots.Length < lengths.Least || slots.Length > lengths.Most)
        {
            Blame(atom).AssumeNatural(slots.Length < lengths.Least ? -length + (lengths.Least - 1) : length - (lengths.Most!.Value + 1));
        }
        else if (readings.CanAccept(slots))
        {
            return;
        }
        else if (!readings.CanAccept(new int[slots.Length]))
        {
            AddWrongLength(atom, slots.Length, readings.Automaton.Lengths(budget));
        }
        else if (slots.Distinct().FirstOrDefault(slot => slot < 0 && readings.Excludes(~slot)) is < 0 and int foreign)
        {
            AssumeLetter(Blame(atom), atom, Array.IndexOf(slots, foreign), ~foreign, readings.Automaton);
        }
        else
        {
            AddWrongLetters(atom, slots, readings);
        }
    }

    /// <summary>For a regular constraint with no small automaton. The lemma is about this length alone.</summary>
    public void CheckMembership(WordAtom atom, int[] slots, LazyReading reading)
    {
        if (reading.CanAccept)
        {
            return;
        }

        Exist = true;
        int[] needed = reading.Of(new int[slots.Length]).CanAccept ? [.. slots] : new int[slots.Length];
        int[] lettered = [.. Enumerable.Range(0, needed.Length).Where(at => needed[at] < 0)];
        if (lettered.Length > Tuning.MaxLettersInLemma)
        {
            return;
        }

        foreach (int at in lettered)
        {
            needed[at] = AnyLetter;
            needed[at] = reading.Of(needed).CanAccept ? slots[at] : AnyLetter;
        }

        var reason = Blame(atom);
        reason.AssumeZero(atom.Words[0].Length! - slots.Length);
        foreach (int at in lettered.Where(at => needed[at] < 0))
        {
            var (position, code) = reason.LetterAt(atom.Words[0], at);
            reason.AssumeZero(position - at);
            reason.AssumeZero(code - ~slots[at]);
        }
    }

    /// <returns>The position, as a sum.</returns>
    private static Polynomial AssumeLetter(Alignment reason, WordAtom atom, int at, int letter, Automaton automaton)
    {
        var (position, code) = reason.LetterAt(atom.Words[0], at);
        int range = automaton.RangeOf(letter);
        reason.AssumeNatural(code - automaton.Cuts[range]);
        reason.AssumeNatural(-code + automaton.LastLetterOf(range));
        return position;
    }

    private Alignment Blame(WordAtom atom)
    {
        Exist = true;
        Found.Add(new(cells, comparisons));
        Found[^1].Assume(atom);
        return Found[^1];
    }

    private void AddOccurrence(WordAtom atom, FlatWord word, int at, FlatWord part, bool isWhole)
    {
        var reason = Blame(atom);
        if (!reason.ExplainOccurrence(part, word, at))
        {
            Found.Remove(reason);
        }
        else if (isWhole)
        {
            // A factor that is as long as the word is the word.
            reason.AssumeNatural(part.Length! - word.Length!);
        }
    }

    /// <summary>The length lies in a gap between those of the accepted words.</summary>
    private void AddWrongLength(WordAtom atom, int length, Lengths accepted)
    {
        var reason = Blame(atom);
        int horizon = accepted.Tail + accepted.Period;
        budget.Spend(length + horizon);
        int below = Enumerable.Range(0, length).LastOrDefault(accepted.Has, -1);
        reason.AssumeNatural(atom.Words[0].Length! - below - 1);
        if (Enumerable.Range(length, horizon + 1).FirstOrDefault(accepted.Has, -1) is >= 0 and int above)
        {
            reason.AssumeNatural(-atom.Words[0].Length! + (above - 1));
        }
    }

    private void AddWrongLetters(WordAtom atom, int[] slots, Readings readings)
    {
        // If the automaton dies on the way, the rest of the word and its length do not matter.
        var reached = readings.Forward(slots);
        bool dies = reached[^1] is [];
        int[] needed = slots[..(reached.Count - 1)];
        int[] lettered = [.. Enumerable.Range(0, needed.Length).Where(at => needed[at] < 0)];
        Exist = true;
        if (lettered.Length > Tuning.MaxLettersInLemma)
        {
            return;
        }

        var reason = Blame(atom);
        reason.AssumeZero(dies ? Polynomial.Zero : atom.Words[0].Length! - slots.Length);
        reason.AssumeNatural(atom.Words[0].Length! - needed.Length);
        foreach (int at in lettered)
        {
            needed[at] = AnyLetter;
            if (dies ? readings.Forward(needed)[^1] is not [] : readings.CanAccept(needed))
            {
                needed[at] = slots[at];
                reason.AssumeZero(AssumeLetter(reason, atom, at, ~slots[at], readings.Automaton) - at);
            }
        }
    }
}
