using System.Numerics;
using WordEq.Kernel;
using WordEq.Words;

namespace WordEq.Paper;

/// <summary>A move in one of the paper's schedules.</summary>
/// <param name="Phase">The phase, counted from 1.</param>
/// <param name="Move">The paper's name for the move.</param>
/// <param name="Purpose">What it does here, in a sentence.</param>
/// <param name="Before">The derivation before it.</param>
/// <param name="After">The derivation after it.</param>
public sealed record ScheduledMove(int Phase, string Move, string Purpose, Derivation Before, Derivation After);

/// <summary>The paper's two main loops, as it states them. A solution answers every guess, so there is no search.</summary>
public static class Schedules
{
    /// <summary>WordEqSat with BlockCompImp, and with both partitions.</summary>
    /// <param name="start">A derivation that follows a solution.</param>
    public static IEnumerable<ScheduledMove> WordEqSat(Derivation start) => Run(start, run =>
    {
        var budget = start.Workspace.Budget;
        int[] present = [.. run.Current.Letters];
        var presentSet = present.ToHashSet();
        Partition("the solution", WordCompression.PairCounts(run.Current.SolutionWords, budget));
        Partition("the equation", Moves.PairComp.WrittenPairs(run.Current.State)
            .Where(each => presentSet.Contains(each.Key.First) && presentSet.Contains(each.Key.Last))
            .ToDictionary(each => (each.Key.First, each.Key.Last), each => (BigInteger)each.Value));

        void Partition(string target, Dictionary<(int First, int Last), BigInteger> counts)
        {
            if (counts.Count == 0)
            {
                return;
            }

            var cut = WordCompression.Cut(counts, budget);
            int[] left = Array.FindAll(present, cut.IsLeft), right = [.. present.Except(left)];
            string pairs = $"a letter from {run.Set(left)} followed by one from {run.Set(right)}";
            run.Add(
                "Pop",
                $"To shorten {target}, {pairs} will be compressed. Variables give up the letters with which such a pair could "
                    + "cross their border, and disappear if nothing is left.",
                run.Current.Pop(left, right).Single());
            run.Add(
                "PairCompNCr",
                $"No border of a variable splits {pairs}. So each such pair becomes a fresh letter, in the equation and in the solution.",
                run.Current.CompressAcross([.. left], [.. right]));
        }
    });

    /// <summary>LinWordEqSat, which compresses every pair in each phase.</summary>
    /// <param name="start">A derivation that follows a solution.</param>
    public static IEnumerable<ScheduledMove> LinWordEqSat(Derivation start) => Run(start, run =>
    {
        var letters = run.Current.Letters;
        run.Add("Pop", "Every variable gives up both its end letters, which leaves it two crossing pairs at most.",
            run.Current.Pop(letters, letters).Single());
        var crossing = run.Current.Guide!.CrossingPairs(run.Current.State);
        var listed = run.Current.Pairs().ToLookup(crossing.Contains);
        for (var waiting = listed[false].ToList(); waiting.Count > 0;)
        {
            var pairs = PairSet.Compatible(waiting);
            run.Add("PairCompNCr", "Pairs that cross no border become fresh letters.", run.Current.Compress(pairs));
            waiting = [.. waiting.Except(pairs.Pairs).Intersect(run.Current.Pairs())];
        }

        foreach (var pair in listed[true].Where(pair => run.Current.Pairs().Contains(pair)))
        {
            run.Add(
                "PairComp",
                $"The crossing pair {run.Current.Notation.Of([pair.First, pair.Last])} is popped out of the variables and compressed.",
                run.Current.PairComp([pair.First], [pair.Last]).Single());
        }
    });

    private static IEnumerable<ScheduledMove> Run(Derivation start, Action<PhaseRun> compressPairs)
    {
        ArgumentNullException.ThrowIfNull(start);
        return start.Guide is null ? throw new ArgumentException("The derivation must follow a solution.", nameof(start)) : Phases();

        IEnumerable<ScheduledMove> Phases()
        {
            for (var run = new PhaseRun(1, start); !run.Current.IsTrivial; run = new(run.Number + 1, run.Current))
            {
                run.Add(
                    "CutPrefSuffImp",
                    "Each variable gives up the longest block of one letter at each end, so that no block crosses its border. "
                        + "The lengths stay unknowns.",
                    run.Current.CutPrefSuffImp().Single());
                run.Add("WordtoDioph", "Blocks that are equally long in the solution are declared equal. This is the Diophantine system.",
                    run.Current.WordtoDioph().Single());
                run.Add(
                    "BlockCompNCr",
                    "The system has a solution, so it can be set aside. Each length of block gets a fresh letter; "
                        + "a block of one letter keeps it.",
                    run.Current.CompressBlocks(run.Current.Letters).ReleaseSystem()!);
                compressPairs(run);
                foreach (var move in run.Moves)
                {
                    yield return move;
                }
            }
        }
    }

    private sealed class PhaseRun(int number, Derivation start)
    {
        // Enough to follow by hand.
        private const int MaxListed = 12;

        public int Number => number;

        public List<ScheduledMove> Moves { get; } = [];

        public Derivation Current => Moves.Count > 0 ? Moves[^1].After : start;

        public void Add(string move, string purpose, Derivation after) => Moves.Add(new(number, move, purpose, Current, after));

        public string Set(int[] letters) =>
            $"{{{string.Join(", ", letters.Order().Take(MaxListed).Select(Current.NameOf))}{(letters.Length > MaxListed ? ", …" : "")}}}";
    }
}
