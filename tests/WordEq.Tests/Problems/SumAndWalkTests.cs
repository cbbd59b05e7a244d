using System.Numerics;
using WordEq.Problems;
using WordEq.Tests.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Problems;

public class SumAndWalkTests
{
    /// <summary>With many names the sums grow from arrays into trees, and shrink again.</summary>
    [Theory]
    [InlineData(4)]
    [InlineData(150)]
    public void SumsAgreeWithATable(int names)
    {
        var random = new Random(names);
        List<(LinearSum Sum, int[] Table)> known = [.. Enumerable.Range(0, names)
            .Select(name => (LinearSum.Variable($"n{name}"), Enumerable.Range(0, names).Select(each => each == name ? 1 : 0).ToArray()))];
        for (int i = 0; i < 600 * Runs.Scale; i++)
        {
            var (one, other, factor) = (known[^random.Next(1, 4)], known[random.Next(known.Count)], random.Next(-1, 2));
            var sum = one.Sum + ((BigInteger)factor * other.Sum);
            int[] table = [.. one.Table.Zip(other.Table, (own, added) => own + (factor * added))];
            var expected = table.Select((value, name) => KeyValuePair.Create($"n{name}", (BigInteger)value)).ToList();
            Assert.Equal(expected.Where(each => !each.Value.IsZero).OrderBy(each => each.Key, StringComparer.Ordinal), [.. sum.Integers]);
            Assert.All(expected, each => Assert.Equal(each.Value, sum.Integers.GetValueOrDefault(each.Key)));
            Assert.True((sum - sum).IsConstant);
            known.Add(table.All(value => Math.Abs(value) < 1000) ? (sum, table) : known[random.Next(names)]);
        }
    }

    [Fact]
    public void AMapLacksJustTheNodesThatNoWalkHasGiven()
    {
        for (int seed = 0; seed < 100 * Runs.Scale; seed++)
        {
            var roots = ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {new RandomFormulas(seed).NextAboutPositions()})");
            var (map, given) = (new NodeMap<int>(), new List<FormulaNode>());
            foreach (var root in roots.Constraints)
            {
                foreach (var node in map.Missing(root))
                {
                    map[node] = given.Count;
                    given.Add(node);
                }
            }

            Assert.Equal(FormulaNode.BottomUp(roots.Constraints), given);
            Assert.Equal(Enumerable.Range(0, given.Count), given.Select(node => map[node]));
        }
    }
}
