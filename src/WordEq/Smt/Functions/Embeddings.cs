using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Smt;

/// <summary>A word lies in another, at this offset, wherever these equations hold.</summary>
internal sealed record Embedding(FlatWord Around, Polynomial Offset, Literal[] Equations);

/// <summary>Where the pieces of some equations show a word to lie, directly or by way of others.</summary>
internal sealed class Embeddings(Definitions definitions, IEnumerable<WordAtom> atoms, IEnumerable<FlatWord> furtherWords)
{
    private readonly ILookup<FlatWord, (FlatWord Other, Literal Equation)> sides = atoms.Where(atom => atom.Kind == AtomKind.Equation)
        .SelectMany(atom => atom.Words.Index(), (atom, side) => (Own: side.Item, Other: atom.Words[1 - side.Index], atom.Literal))
        .ToLookup(each => each.Own, each => (each.Other, each.Literal));

    private readonly Dictionary<FlatWord, List<Embedding>> known = [];

    private ILookup<int, FlatWord> WordsWith => field ??= sides.Select(group => group.Key).Union(furtherWords)
        .SelectMany(word => Symbols(word).Distinct(), (word, symbol) => (Word: word, Symbol: symbol))
        .ToLookup(each => each.Symbol, each => each.Word);

    /// <summary>The offsets at which the pieces of the whole show the part, ascending. The empty word is only shown at the start.</summary>
    public static IEnumerable<Polynomial> Offsets(FlatWord whole, FlatWord part, Budget budget)
    {
        if (whole.Pieces is null || part.Pieces is null)
        {
            yield break;
        }

        var (around, inner, offset) = (Symbols(whole), Symbols(part), Polynomial.Zero);
        budget.Spend(around.Length + inner.Length);
        for (int from = 0, passed = 0; FactorSearch.IndexOf(around.AsSpan(from), inner) is >= 0 and int found; from = passed + 1)
        {
            for (; passed < from + found; passed++)
            {
                offset += around[passed] < 0 ? Polynomial.Unknown(~around[passed]) : Polynomial.Of(1);
            }

            yield return offset;
            if (inner is [])
            {
                yield break;
            }
        }
    }

    /// <summary>The nearest ones, beginning with the word itself.</summary>
    public List<Embedding> Of(FlatWord word)
    {
        if (known.TryGetValue(word, out var found))
        {
            return found;
        }

        known[word] = found = [new(word, Polynomial.Zero, [])];
        var seen = new HashSet<(FlatWord, Polynomial)> { (word, Polynomial.Zero) };
        for (int next = 0; next < found.Count; next++)
        {
            var further = Around(found[next]).Where(each => seen.Add((each.Around, each.Offset)));
            found.AddRange(further.Take(Tuning.EmbeddingsPerWord - found.Count));
        }

        return found;
    }

    private static int[] Symbols(FlatWord word) =>
        [.. (word.Pieces ?? []).SelectMany(piece => piece.IsVariable ? [~piece.Unknown] : piece.Letters)];

    private IEnumerable<Embedding> Around(Embedding inner)
    {
        var (word, offset, equations) = inner;
        definitions.Budget.Spend(50);
        var equal = sides[word].Where(side => side.Other.Length is not null && !equations.Contains(side.Equation));
        var longer = Symbols(word).Take(1).SelectMany(symbol => WordsWith[symbol]).Where(each => each != word);
        return equal.Select(side => new Embedding(side.Other, offset, [.. equations, side.Equation])).Concat(longer.SelectMany(
            whole => Offsets(whole, word, definitions.Budget), (whole, start) => new Embedding(whole, start + offset, equations)));
    }
}
