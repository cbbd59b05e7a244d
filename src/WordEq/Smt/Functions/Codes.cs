using WordEq.Limits;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// <c>str.to_code</c> and <c>str.from_code</c>. Filling reads a code as the letter of its cell. The search knows no codes; where its
/// model gets one wrong, a range of letters is tied to that range of numbers.
/// </summary>
internal sealed class Codes(Definitions definitions)
{
    private readonly Dictionary<FlatWord, LinearSum> known = [];

    private Circuit Circuit => definitions.Circuit;

    public LinearSum ToCode(Term word)
    {
        if (!known.TryGetValue(definitions.Words[word], out var code))
        {
            known[definitions.Words[word]] = code = definitions.NewNatural() - 1;
            var definition = definitions.Define([code]);
            definition.Application = new(Operator.ToCode, [word], [code]);
            definition.Demand(Circuit.If(definitions.Is(Length(word), Equal, 1), IsCode(word, code), definitions.Is(code, Equal, -1)));
        }

        return code;
    }

    public Term FromCode(LinearSum code)
    {
        var word = definitions.NewWord();
        var isInRange = Circuit.And(definitions.Is(code, AtLeast, 0), definitions.Is(code, AtMost, Term.MaxLetter));
        var definition = definitions.Define([word]);
        definition.Application = new(Operator.FromCode, [code], [word]);

        // The first number past the letters may well be a length too, and is then a costly one to try.
        definition.Demand(definitions.Wish(definitions.Is(code, AtMost, Term.MaxLetter)));
        definition.Demand(Circuit.If(isInRange, definitions.Is(ToCode(word), Equal, code), definitions.Is(Length(word), Equal, 0)));
        return word;
    }

    /// <summary>The word is one letter, with this code. The literal must not be used negated.</summary>
    public Literal IsCode(Term letter, LinearSum code)
    {
        var (literal, definition) = (Circuit.NewLiteral(), definitions.Define([], letter, code));
        definition.Refiner = new Ranges(definitions, literal, letter, code);
        Circuit.Attach(literal, new WordAtom(literal, AtomKind.Code, definitions.Words[letter]) { Code = definitions.Lower(code) });
        var (isLetter, isNatural) = (definitions.Is(Length(letter), Equal, 1), definitions.Is(code, AtLeast, 0));
        Circuit.Imply(literal, isLetter, isNatural, definitions.Is(code, AtMost, Term.MaxLetter), definition.Literal);
        return literal;
    }

    private sealed class Ranges(Definitions definitions, Literal holds, Term letter, LinearSum code) : IRefiner
    {
        private readonly HashSet<Ranges> related = [];

        public string Name => "str.to_code";

        private (Literal Holds, Term Letter, LinearSum Code) Claim => (holds, letter, code);

        public Refinement Check(Candidate candidate, Definition definition)
        {
            var (has, wanted) = (candidate.ValueOf(letter)[0], (int)candidate.ValueOf(code));
            if (has == wanted)
            {
                return Refinement.Holds;
            }

            candidate.Refiners.OfType<Ranges>().ToList().ForEach(other => other.Relate(this, candidate, definition));

            // One border lies halfway, which bounds the number of rounds. The others let the next model keep either value.
            var (low, high) = (Math.Min(has, wanted), Math.Max(has, wanted));
            foreach (int last in ((int[])[low - 1, low, (low + high) / 2, high - 1, high]).Distinct().Where(each => each >= 0))
            {
                var isLow = definitions.Atoms.In(letter, Language.Range(0, last));
                definition.Demand(definitions.Circuit.Or(!holds, definitions.Circuit.Same(isLow, definitions.Is(code, AtMost, last))));
            }

            return Refinement.Refined;
        }

        /// <summary>Letters are equal exactly if their codes are, which no number of ranges would show.</summary>
        private void Relate(Ranges other, Candidate candidate, Definition definition)
        {
            var (circuit, claim) = (definitions.Circuit, other.Claim);
            definitions.Budget.Spend(20);
            bool haveOneLetter = candidate.ValueOf(letter)[0] == candidate.ValueOf(claim.Letter)[0];
            bool haveOneCode = candidate.ValueOf(code) == candidate.ValueOf(claim.Code);
            if (haveOneLetter != haveOneCode && related.Count < Tuning.NeighboursToldApart && related.Add(other))
            {
                var agree = circuit.Same(definitions.Equal(letter, claim.Letter), definitions.Equal(code, claim.Code));
                definition.Demand(circuit.Or(agree, !holds, !claim.Holds));
            }
        }
    }
}
