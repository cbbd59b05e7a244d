using WordEq.Automata;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Smt;
using WordEq.Tests.Support;
using WordEq.Words;

namespace WordEq.Tests.Smt;

/// <summary>Images, preimages and their expressions, against the model checker on all short words.</summary>
public class TransducerTests
{
    private static readonly string[] ShortWords = [.. Enumerable.Range(0, 5).SelectMany(WordsOfLength)];

    [Fact]
    public void ImagesAndPreimagesAgreeWithEvaluation()
    {
        for (int seed = 0; seed < 60 * Runs.Scale; seed++)
        {
            var (random, budget) = (new Random(seed), new Budget());
            var (pattern, language, other) = (Draw(random, 2), Draw(random, 3), Term.Text(ShortWords[random.Next(13)]));
            var function = seed % 5 == 0 ? Transducer.Shifting('a', 'z', 'A' - 'a')
                : Transducer.Replacing(pattern.Compile(budget), [.. ((ConstantTerm)other).Letters], budget);
            var (evaluator, automaton) = (new Evaluator(Model.Empty, budget), language.Compile(budget));
            var (image, preimage) = (function.Image(automaton, budget), new Expressions(budget).Of(function.Preimage(automaton, budget))!);
            foreach (string text in ShortWords)
            {
                var value = evaluator.WordOf((Term)(seed % 5 == 0 ? FormulaNode.Apply(Operator.ToUpper, Term.Text(text))
                    : FormulaNode.Apply(Operator.ReplaceAllMatches, Term.Text(text), pattern, other)));
                Assert.Equal(evaluator.IsMember(value, language), evaluator.IsMember(Word.Of(text), preimage));
                Assert.True(!evaluator.IsMember(Word.Of(text), language) || image.Accepts(value, budget), $"seed {seed}");
                var sources = function.Preimage(Language.Text(text).Compile(budget), budget).Intersect(automaton, budget);
                Assert.Equal(!sources.IsEmpty, image.Accepts(Word.Of(text), budget));
            }
        }
    }

    private static IEnumerable<string> WordsOfLength(int length) =>
        length == 0 ? [""] : WordsOfLength(length - 1).SelectMany(start => "abA".Select(letter => start + letter));

    private static Language Draw(Random random, int depth) => (depth == 0 ? 0 : random.Next(7)) switch
    {
        0 => random.Next(5) == 0 ? Language.AnyLetter : Language.Text(ShortWords[random.Next(13)]),
        1 or 2 => Language.Concat(Draw(random, depth - 1), Draw(random, depth - 1)),
        3 or 4 => Language.Union(Draw(random, depth - 1), Draw(random, depth - 1)),
        5 => Draw(random, depth - 1).Repeat(random.Next(2)),
        _ => Draw(random, depth - 1).Complement(),
    };
}
