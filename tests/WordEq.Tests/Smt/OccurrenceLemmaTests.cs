using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Smt;

/// <summary>What a filling learns where a word occurs in another that must avoid it, or equals one that must differ.</summary>
public class OccurrenceLemmaTests
{
    private const string Variables = "XYZ";
    private const int Longest = 3;

    [Fact]
    public void NoLemmaExcludesTheLengthsOfASolution()
    {
        string[] words = [.. RandomLanguages.Words("ab", Longest)];
        var assignments = (from x in words from y in words from z in words select new[] { x, y, z })
            .Where(values => string.Concat(values).Length <= 2 * Longest).ToList();
        int lemmas = 0, count = 150 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var atoms = Enumerable.Range(0, 4).Select(index => NextAtom(random, isFactor: index == 3)).ToList();
            var search = new BooleanSearch(new Budget());
            var literals = atoms.ConvertAll(atom => search.Encoder.Encode(atom.Formula));
            for (int round = 0; round < 60; round++)
            {
                Literal[] signed = [literals[0], random.Next(4) == 0 ? literals[1] : Literal.True, !literals[random.Next(2, 4)]];
                var someLengths = Lengths([.. Variables.Select(_ => random.Next(Longest + 2))]).Where(_ => random.Next(3) > 0);
                if (search.Propose([.. signed, .. someLengths]) is { } proposal)
                {
                    lemmas += search.Fill(proposal, Tuning.WorkPerFilling).HasLearned ? 1 : 0;
                }
            }

            foreach (string[] values in assignments.DistinctBy(Kind))
            {
                var signed = literals.Zip(atoms, (literal, atom) => atom.Holds(values) ? literal : !literal);
                var proposal = search.Propose([.. signed, .. Lengths([.. values.Select(value => value.Length)])]);
                Assert.True(proposal is not null, $"seed {seed}: {string.Join(", ", values)}");
            }

            string Kind(string[] values) =>
                string.Concat(atoms.Select(atom => atom.Holds(values))) + string.Concat(values.Select(value => value.Length));

            Literal[] Lengths(int[] lengths) => [.. Variables.Select(
                (name, index) => search.Encoder.Definitions.Is(LinearSum.LengthOf($"{name}"), Relation.Equal, lengths[index]))];
        }

        Assert.InRange(lemmas, count / 2, 60 * count);
    }

    /// <summary>Were each lemma about one length of the part, fillings would try one after another.</summary>
    [Theory]
    [InlineData("(= x (str.++ u y v)) (not (str.contains x y))")]
    [InlineData("(= (str.++ x u) (str.++ y v)) (= (str.len x) (str.len y)) (distinct x y)")]
    public void OneLemmaServesAllLengths(string conjuncts)
    {
        string declarations = string.Concat("xyuv".Select(name => $"(declare-const {name} String)"));
        var problem = ProblemReader.Parse($"{declarations}(assert (and (or (= x \"\") (> (str.len y) 100)) {conjuncts}))");
        var result = Runs.Solve(problem, Strategy.Auto, 50_000);
        Assert.Equal(Status.Unsat, result.Status);
        Assert.InRange(result.Statistics[Rule.Filling.Key], 1, 4);
    }

    /// <summary>Y has the letters a and b in either order, and only one order occurs in X.</summary>
    [Theory]
    [InlineData("ab", 0, 1)]
    [InlineData("ba", 1, 0)]
    public void ALemmaSaysWhereALetterOfThePartStands(string written, int placeOfA, int placeOfB)
    {
        Constraint[] atoms =
        [
            TermOf("Y").EqualTo(Term.Variable("P") + Term.Text("a") + Term.Variable("Q")),
            TermOf("Y").EqualTo(Term.Variable("R") + Term.Text("b") + Term.Variable("S")),
            TermOf("X").EqualTo(TermOf($"Z{written}")),
            !TermOf("X").Contains(TermOf("Y")),
        ];
        var search = new BooleanSearch(new Budget());
        var literals = Array.ConvertAll(atoms, search.Encoder.Encode);
        Assert.True(search.Fill(Propose(placeOfA, placeOfB)!, Tuning.WorkPerFilling).HasLearned);
        Assert.Null(Propose(placeOfA, placeOfB));
        Assert.NotNull(Propose(placeOfB, placeOfA));

        Proposal? Propose(int beforeA, int beforeB) =>
            search.Propose([.. literals, Length("Y", 2), Length("Z", 0), Length("P", beforeA), Length("R", beforeB)]);

        Literal Length(string name, int length) => search.Encoder.Definitions.Is(LinearSum.LengthOf(name), Relation.Equal, length);
    }

    private static (Constraint Formula, Func<string[], bool> Holds) NextAtom(Random random, bool isFactor)
    {
        var (left, right) = (NextSide(), NextSide());
        return isFactor
            ? (TermOf(left).Contains(TermOf(right)), values => Spell(left, values).Contains(Spell(right, values), StringComparison.Ordinal))
            : (TermOf(left).EqualTo(TermOf(right)), values => Spell(left, values) == Spell(right, values));

        string NextSide() => random.GetString("XYZXYZXYZab", random.Next(1, 4));
    }

    private static Term TermOf(string side) =>
        Term.Concat(side.Select(symbol => Variables.Contains(symbol) ? Term.Variable($"{symbol}") : Term.Constant(symbol)));

    private static string Spell(string side, string[] values) =>
        string.Concat(side.Select(symbol => Variables.IndexOf(symbol) is >= 0 and int index ? values[index] : $"{symbol}"));
}
