using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Paper;

/// <summary>
/// The family that one solution induces: its members differ from it only in the lengths of maximal blocks, and there is
/// one for each solution of its Diophantine system. They solve the equations; other constraints are not considered.
/// </summary>
public sealed class SimilarSolutions
{
    private readonly Derivation compressed;
    private readonly Problem equations;

    private SimilarSolutions(Problem problem, Model solution, Budget budget)
    {
        equations = new(problem.Constraints.OfType<Equation>(), problem.WordVariables, []);
        Checking.ModelChecker.Require(problem, solution, budget);
        var partitioned = Derivation.Following(equations, solution, budget).CutPrefSuffImp().Single().WordtoDioph().Single();
        compressed = partitioned.CompressBlocks(partitioned.Letters);
        int[] parameters = [.. Enumerable.Range(0, compressed.State.NextParameter)];
        Lengths = Array.ConvertAll(parameters, parameter => (BigInteger)compressed.Guide!.Parameters[parameter] + 1);
        System = new(
            parameters.Select(compressed.Notation.Unknown),
            partitioned.State.Constraints.Select(constraint => compressed.Notation.Shifted(constraint.Value)).Select(value => (
                (IReadOnlyList<BigInteger>)Array.ConvertAll(parameters, parameter => (BigInteger)value.CoefficientOf(parameter)),
                -(BigInteger)value.Constant)));
    }

    /// <summary>The system, over the lengths x_X and y_X of the first and last block of each variable X.</summary>
    public DiophantineSystem System { get; }

    /// <summary>The solution of the system that gives the original solution.</summary>
    public IReadOnlyList<BigInteger> Lengths { get; }

    /// <summary>The family of a solution, which may be compressed.</summary>
    /// <exception cref="InputException">It is no solution.</exception>
    public static SimilarSolutions Of(Problem problem, Model solution, CancellationToken cancellation = default)
    {
        problem.RequireAtoms("the paper's calculus");
        return new(problem, solution, new Budget(cancellation: cancellation));
    }

    /// <summary>The member for a solution of <see cref="System"/>. It is the inverse operator of BlockCompImp.</summary>
    public Model Instantiate(IReadOnlyList<BigInteger> lengths) => System.IsSolvedBy(lengths)
        ? compressed.Restore(lengths.Index().ToDictionary(each => each.Index, each => (Integer)each.Item - 1))
        : throw new ArgumentException("The lengths do not solve the system.", nameof(lengths));

    /// <summary>A line for each variable, such as <c>X = a^x_X b a^y_X</c>. A long value is cut short.</summary>
    public override string ToString()
    {
        var (notation, operators) = (compressed.Notation, compressed.OperatorsSince(null).ToList());
        var blocks = operators.OfType<LetterRule>().ToDictionary(rule => rule.Letter, rule => rule.Word[0]);
        return string.Concat(equations.WordVariables.Select((name, index) =>
        {
            int variable = Symbol.Variable(index);
            var inner = compressed.Guide!.Values[variable];
            int[] word = [.. inner.Letters().Take(notation.MaxSymbols / 2).Select(letter => blocks.GetValueOrDefault(letter, letter))];
            bool isCut = inner.Length > word.Length;
            foreach (var step in Enumerable.Reverse(operators).OfType<Substitution>().Where(step => step.Variable == variable))
            {
                word = [.. step.Word.SelectMany(symbol => symbol == variable ? word : [symbol])];
            }

            return $"{name} = {notation.Of(isCut ? word[..^1] : word)}{(isCut ? " …" : "")}\n";
        }));
    }
}
