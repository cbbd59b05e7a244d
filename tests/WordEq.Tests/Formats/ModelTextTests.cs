using WordEq.Tests.Words;

namespace WordEq.Tests.Formats;

public class ModelTextTests
{
    [Fact]
    public void ShortValuesAreSpelledOutInOrder()
    {
        var model = new Model(
            [
                new("Y", Word.Of("ab").Power(2)),
                new("X", Word.Empty),
                new("Z", Word.Of("Say \"é\"\\\n") + Word.Of(0xD800)),
            ],
            [new("n", -5)]);
        Assert.Equal("Y = abab\nX = ε\nZ = \"Say \"\"é\"\"\\u{5c}\\u{a}\\u{d800}\"\nn = -5\n", model.ToString());
    }

    [Fact]
    public void LongValuesKeepTheirPowers()
    {
        var word = (Word.Of("a").Power(50) + Word.Of("b")).Power(2) + Word.Of("0").Power(98) + Word.Of("ab").Power(100);
        Assert.Equal("X = (a^50 b)^2 \"0\"^98 (ab)^100  # length 400\n", new Model([new("X", word)]).ToString());
    }

    [Fact]
    public void SharedPartsGetNamesThatNoVariableHas()
    {
        string text = new string('a', 49) + "b";
        var shared = Word.Of(text);
        var model = new Model([new("R1", shared.Power(2)), new("X", Word.Of("c") + shared)]);
        Assert.Equal($"R1 = R2^2  # length 100\nX = c R2  # length 51\nR2 = {text}  # length 50\n", model.ToString());
    }

    [Fact]
    public void TheTextReadsBackAsEquationsThatDefineTheValue()
    {
        var random = new Random(6);
        for (int round = 0; round < 500; round++)
        {
            var word = RandomWords.Next(random, round % 2 == 0 ? "ab" : "a0\"\\u#é\uD800").Word;
            var problem = ProblemReader.Parse(new Model([new("X", word)]).ToString());
            var equations = problem.Constraints.Cast<Equation>().ToList();
            var values = new Dictionary<string, Word>();
            foreach (var equation in equations.Skip(1).Append(equations[0]))
            {
                values[((VariableTerm)equation.Left).Name] = new Model(values).Evaluate(equation.Right);
            }

            Assert.Equal(word, values["X"]);
        }
    }

    [Fact]
    public void AHugeValueStaysShort() =>
        Assert.InRange(new Model([new("X", RandomWords.Fibonacci(200))]).ToString().Length, 1, 10_000);
}
