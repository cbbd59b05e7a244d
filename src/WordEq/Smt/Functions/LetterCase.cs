using WordEq.Automata;
using WordEq.Limits;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// <c>str.to_lower</c> and <c>str.to_upper</c>, piece by piece. Regular constraints go through as images; what they leave open is
/// spelled out at the positions that a candidate has wrong.
/// </summary>
internal sealed class LetterCase(Definitions definitions)
{
    private const int LastOffset = 'z' - 'a';

    private readonly Dictionary<(FlatWord Word, bool ToLower), Term> known = [];

    // The second change of case undoes all that the first has done.
    private readonly Dictionary<FlatWord, Term> sources = [];

    public Term Reduce(Term word, bool toLower)
    {
        var change = toLower ? new Change('A', 'a' - 'A') : new Change('a', 'A' - 'a');
        return definitions.Words[word].Pieces is not { } pieces ? Whole(word) : Term.Concat(pieces.Select(
            piece => piece.IsVariable ? Whole(definitions.TermOf(piece)) : Term.Constant([.. piece.Letters.Select(change.Of)])));

        Term Whole(Term part)
        {
            var source = sources.GetValueOrDefault(definitions.Words[part], part);
            var key = (definitions.Words[source], toLower);
            return known.GetValueOrDefault(key) ?? (known[key] = Define(source, change));
        }
    }

    private Term Define(Term word, Change change)
    {
        var result = definitions.NewWord();
        var definition = definitions.Define([result], word);
        sources[definitions.Words[result]] = word;
        definition.Application = new(change, [word], [result]);
        definition.Refiner = new Letters(definitions, this, word, result, change);
        var unchanged = Language.Concat(Language.All, change.Changed, Language.All).Complement();
        var (isUnchanged, isSame) = (definitions.Atoms.In(word, unchanged), definitions.Equal(result, word));
        definition.Demand(definitions.Is(Length(result), Equal, Length(word)));
        definition.Demand(definitions.Atoms.In(result, unchanged));
        definition.Demand(definitions.Circuit.Or(isSame, !isUnchanged));
        return result;
    }

    private sealed record Change(int First, int Shift)
    {
        public Language Changed => Language.Range(First, First + LastOffset);

        public int Of(int letter) => (uint)(letter - First) <= LastOffset ? letter + Shift : letter;
    }

    private sealed class Letters(Definitions definitions, LetterCase owner, Term word, Term result, Change change) : IRefiner
    {
        private readonly Transducer function = Transducer.Shifting(change.First, change.First + LastOffset, change.Shift);
        private readonly Images images = new(definitions, word, Term.Empty, result);
        private readonly Language changed = change.Changed;
        private bool isDistributed;
        private int rounds;

        public string Name => change.Shift > 0 ? "str.to_lower" : "str.to_upper";

        public Refinement Check(Candidate candidate, Definition definition)
        {
            var (value, claimed) = (candidate.ValueOf(word).Map(letter => Word.Of(change.Of(letter))), candidate.ValueOf(result));
            if (value.Equals(claimed, definitions.Budget))
            {
                return Refinement.Holds;
            }

            if (images.Refine(candidate, definition, function, value) && ++rounds <= Tuning.RoundsBeforeUnfolding)
            {
                return Refinement.Refined;
            }

            images.Wish(candidate, definition, function, value);
            if (!isDistributed)
            {
                isDistributed = true;
                images.Distribute(candidate, definition, other => owner.Reduce(other, toLower: change.Shift > 0));
                return Refinement.Refined;
            }

            SpellOut(definition, LinearSum.Of(value.CommonPrefixLength(claimed, definitions.Budget)));
            return Refinement.Refined;
        }

        private void SpellOut(Definition definition, LinearSum position)
        {
            var (from, to) = (Substring.Reduce(definitions, word, position, 1), Substring.Reduce(definitions, result, position, 1));
            var code = definitions.NewNatural();
            var isInRange = definitions.Circuit.And(
                definitions.Is(code, AtLeast, change.First), definitions.Is(code, AtMost, change.First + LastOffset));
            var isChanged = definitions.Atoms.In(from, changed);
            definition.Demand(definitions.OneOf(
                [!isChanged, definitions.Equal(from, to)],
                [isChanged, isInRange, definitions.Codes.IsCode(from, code), definitions.Codes.IsCode(to, code + change.Shift)]));
        }
    }
}
