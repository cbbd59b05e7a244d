using WordEq.Limits;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Runs automata over the symbols of a case.</summary>
internal sealed class Reading(Case known, Budget budget)
{
    /// <summary>The state after some letters and blocks. It must not depend on the parameters.</summary>
    public int Read(Acceptor acceptor, int from, IEnumerable<int> word) => word.Aggregate(from, (state, symbol) =>
    {
        budget.Spend(2);
        Unless(!known.Symbols.HasVariables(symbol), "an automaton cannot read a variable");
        return IsBlock(symbol) ? ReadBlock(acceptor, state, symbol) : EffectOf(symbol).Aggregate(state, acceptor.Step);
    });

    /// <summary>The automaton of the first restriction on this variable or block alone; without one, that of all words.</summary>
    public Acceptor OwnAcceptor(int symbol) =>
        known.Restrictions.Find(each => each.Word is [int only] && only == symbol)?.Acceptor ?? Acceptor.All;

    /// <summary>An automaton for each symbol, which accepts all that the symbol can stand for. An empty word gets one too.</summary>
    public Acceptor[] Outline(int[] word)
    {
        var acceptors = word.Distinct().ToDictionary(
            symbol => symbol, symbol => symbol < 0 ? OwnAcceptor(symbol) : Acceptor.OfWord(EffectOf(symbol), budget));
        return [Acceptor.OfWord([], budget), .. word.Select(symbol => acceptors[symbol])];
    }

    /// <summary>Whether the two concatenations of languages have a word in common.</summary>
    public bool Meet(Acceptor[] one, Acceptor[] other) => Ends(one, other).Any(other[^1].Accepts);

    /// <summary>The states of the last reader, but the dead one, in which a word of the concatenated languages can end.</summary>
    public IEnumerable<int> Ends(Acceptor[] words, Acceptor[] readers)
    {
        var seen = new HashSet<(Place Word, Place Reader)>();
        var pending = new Stack<(Place Word, Place Reader)>();
        for (Visit(default, default); pending.TryPop(out var pair);)
        {
            var (word, reader) = pair;
            var (writing, reading) = (words[word.Part], readers[reader.Part]);
            budget.Spend(4 * (writing.Cuts.Count + reading.Cuts.Count));
            foreach (int character in writing.Cuts.Concat(reading.Cuts))
            {
                Visit(new(word.Part, writing.Step(word.State, character)), new(reader.Part, reading.Step(reader.State, character)));
            }

            if (reading.Accepts(reader.State) && reader.Part + 1 < readers.Length)
            {
                Visit(word, new(reader.Part + 1, 0));
            }

            if (writing.Accepts(word.State) && word.Part + 1 < words.Length)
            {
                Visit(new(word.Part + 1, 0), reader);
            }
            else if (writing.Accepts(word.State) && reader.Part + 1 == readers.Length)
            {
                yield return reader.State;
            }
        }

        void Visit(Place word, Place reader)
        {
            if (word.State != words[word.Part].Dead && reader.State != readers[reader.Part].Dead && seen.Add((word, reader)))
            {
                pending.Push((word, reader));
            }
        }
    }

    /// <summary>The characters that automata read for a letter. Nothing else hands them a letter of a case.</summary>
    private int[] EffectOf(int letter) => letter < FirstFresh ? [letter]
        : known.Effects.GetValueOrDefault(letter) ?? throw new RejectedException("the effect of a fresh letter is not known");

    /// <summary>Copies of the base lead through states that end in a cycle. Parameters may only add whole turns of it.</summary>
    private int ReadBlock(Acceptor acceptor, int state, int block)
    {
        var exponent = known.Symbols.Exponent(block);
        Unless(exponent.IsNatural, "an exponent has a negative coefficient");
        var copiesBefore = new OrderedDictionary<int, int>();
        for (int copies = 0; copiesBefore.TryAdd(state, copies); copies++)
        {
            if (exponent.Divisor.IsZero && exponent.Constant == copies)
            {
                return state;
            }

            state = Read(acceptor, state, known.Symbols.Base(block));
        }

        var (tail, period) = (copiesBefore[state], copiesBefore.Count - copiesBefore[state]);
        Unless(exponent.Constant >= tail && (exponent.Divisor % period).IsZero, "the state after a block depends on its parameters");
        return copiesBefore.GetAt(tail + (int)((exponent.Constant - tail) % period)).Key;
    }

    /// <summary>A state of one automaton in a row of them.</summary>
    private readonly record struct Place(int Part, int State);
}
