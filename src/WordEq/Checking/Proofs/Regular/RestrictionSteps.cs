using WordEq.Limits;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>
/// The steps on a restriction. Each automaton that they make has exactly the words that follow from the old ones, so a restriction
/// gets weaker only by being dropped.
/// </summary>
internal sealed class RestrictionSteps(Case known, Budget budget)
{
    private readonly Reading reading = new(known, budget);

    /// <summary>Moves letters and blocks from an end of the word into the automaton.</summary>
    public Case Read(int index, bool last, int count)
    {
        var (word, acceptor) = known.Restrictions[index];
        Unless(count <= word.Length, "there are no such symbols");
        return known.WithRestriction(index, last
            ? new(word[..^count], acceptor.Until(state => acceptor.Accepts(reading.Read(acceptor, state, word[^count..])), budget))
            : new(word[count..], acceptor.From(reading.Read(acceptor, 0, word[..count]), budget)));
    }

    public Case Join(int index, int twin)
    {
        var (one, other) = (known.Restrictions[index], known.Restrictions[twin]);
        Unless(index != twin && one.Word.SequenceEqual(other.Word), "these are not two restrictions on one word");
        return known.WithRestriction(index, new(one.Word, one.Acceptor.Intersect(other.Acceptor, budget))).WithoutRestriction(twin);
    }

    public Case Only(int index, int[] characters)
    {
        Unless(characters is [] || known.IsOverCharacters, "the value may have fresh letters");
        Unless(
            known.Restrictions[index].Acceptor.HasSameWords(Acceptor.OfWord(characters, budget)), "this is not the automaton's only word");
        return known.WithoutRestriction(index).Substitute(VariableOf(index), characters);
    }

    /// <summary>The automaton accepts only powers of the character, so the variable is one.</summary>
    public Case Power(int index, int character)
    {
        var acceptor = known.Restrictions[index].Acceptor;
        var others = acceptor.Cuts.Concat(Acceptor.CutsAround([character])).Where(each => each != character);
        Unless(known.IsOverCharacters && character < FirstFresh, "the value may have fresh letters");
        Unless(
            others.All(other => acceptor.States.All(state => acceptor.Step(state, other) == acceptor.Dead)),
            "the automaton accepts other characters");
        var (next, copies) = known.NewParameter();
        return next.Substitute(VariableOf(index), [known.Symbols.Block([character], copies)]);
    }

    public Case NonEmpty(int index) => known.Restrictions[index].Acceptor.Accepts(0)
        ? throw new RejectedException("the automaton accepts the empty word")
        : known.AndNonEmpty(VariableOf(index));

    /// <summary>The word's length lies in one of the runs. Each case names it by fresh parameters.</summary>
    public IEnumerable<Case> Lengths(int index, List<LengthRun> runs)
    {
        var (word, acceptor) = known.Restrictions[index];
        Unless(new AcceptedLengths(acceptor, budget).AreWithin(runs), "the automaton may accept a word of another length");
        return runs.Select(run => WithLength(word, run));
    }

    /// <summary>The word starts with a variable, which leads to some state. The rest is accepted from there.</summary>
    public IEnumerable<Case> States(int index)
    {
        var (word, acceptor) = known.Restrictions[index];
        Unless(word is [int first, ..] && IsVariable(first), "the word does not start with a variable");
        return reading.Ends([reading.OwnAcceptor(word[0])], [acceptor]).Distinct().Order().Select(middle => known with
        {
            Restrictions = known.Restrictions.RemoveAt(index)
                .Add(new(word[..1], acceptor.Until(state => state == middle, budget)))
                .Add(new(word[1..], acceptor.From(middle, budget))),
        });
    }

    /// <summary>The variable starts with one of the characters, or is empty.</summary>
    public IEnumerable<Case> Spell(int variable, int[] characters)
    {
        Unless(known.IsOverCharacters, "the value may have fresh letters");
        Unless(
            Characters.AreRepresented(known, characters, reading.OwnAcceptor(variable), budget),
            "a character is not listed, and cannot be swapped with a listed one");
        return characters.Select(int[] (character) => [character, variable]).Append([]).Select(word => known.Substitute(variable, word));
    }

    public bool IsMisfit(int index) => !reading.Meet(reading.Outline(known.Restrictions[index].Word), [known.Restrictions[index].Acceptor]);

    public bool IsMismatch(int equation) =>
        !reading.Meet(reading.Outline(known.Equations[equation][0]), reading.Outline(known.Equations[equation][1]));

    private int VariableOf(int index) => known.Restrictions[index].Word is [int variable] && IsVariable(variable)
        ? variable
        : throw new RejectedException("the restricted word is not one variable");

    private Case WithLength(int[] word, LengthRun run)
    {
        var (next, length) = (known, (Sum)run.First);
        if (run.Width > 0)
        {
            (next, var extra) = next.NewParameter();
            (next, length) = (next.And(Fact.Natural(run.Width - extra)), length + extra);
        }

        if (run.Period > 0)
        {
            (next, var turns) = next.NewParameter();
            length += run.Period * turns;
        }

        if (word.Any(known.IsNonEmpty))
        {
            next = next.And(Fact.Natural(length - 1));
        }

        if (!known.HasTrueWeights)
        {
            return next;
        }

        if (word is [int variable] && IsVariable(variable))
        {
            var old = known.Facts.Where(fact => fact.Value.Unknowns.Contains(Case.LengthOf(variable)));
            next = next with { Facts = next.Facts.AddRange(old.Select(fact => fact.Substitute(Case.LengthOf(variable), length))) };
        }

        return next.And(Fact.Zero(known.Weigh(word) - length));
    }
}
