using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Paper;

/// <summary>
/// Follows each occurrence of a letter through a run without cancellation. It is inner if it is made of letters that were
/// written at the start of the stage, and outer if some part of it was popped since.
/// </summary>
internal sealed class OccurrenceTracker
{
    // Each stage multiplies the size, so many variables soon pass any limit. A bit takes two bytes here.
    private const int MaxBits = 1 << 28;

    private readonly SymbolTable table;
    private readonly Budget budget;
    private List<Occurrence[]> sides;
    private List<string[]> contexts = [];
    private bool stageHasEnded;

    public OccurrenceTracker(State start, Budget budget)
    {
        (table, this.budget) = (start.Table, budget);
        var codes = new LetterCodes(table);
        sides = [.. Sides(start).Select(side => Array.ConvertAll(side, symbol => new Occurrence(
            symbol, Symbol.IsBlock(symbol) ? null : codes.Plain(symbol))))];
        StartStage();
    }

    public int Stage { get; private set; }

    public string Encode()
    {
        var coded = Coded();
        if (stageHasEnded)
        {
            (Stage, stageHasEnded) = (Stage + 1, false);
            sides = [.. coded.Select(side => Array.ConvertAll(side, each => new Occurrence(each.Symbol, each.Code)))];
            StartStage();
        }

        return LetterCodes.Write(coded);
    }

    /// <summary>Takes in one guess, or one compression.</summary>
    public void Follow(State after, List<InverseOperator> operators)
    {
        foreach (var (variable, word) in operators.OfType<Substitution>())
        {
            stageHasEnded |= !word.Contains(variable);
            sides = [.. sides.Select(side => side.SelectMany(each => each.Symbol != variable ? [each]
                : word.Select(symbol => symbol == variable ? each : new(symbol, null))).ToArray())];
        }

        var pairs = operators.OfType<LetterRule>().Where(rule => rule.Word.Length == 2).Select(rule => rule.Letter).ToHashSet();
        var blocks = operators.OfType<LetterRule>().Where(rule => rule.Word.Length == 1)
            .ToDictionary(rule => rule.Letter, rule => rule.Word[0]);
        sides = [.. sides.Zip(Sides(after), (before, symbols) => Align(before, symbols, pairs, blocks))];
        budget.Spend(10 * after.Size);
    }

    private static IEnumerable<int[]> Sides(State state) =>
        state.Equations.SelectMany(equation => new[] { equation.Left.ToArray(), equation.Right.ToArray() });

    /// <summary>Each new symbol stands for one old one, for a pair, or for a maximal block.</summary>
    private Occurrence[] Align(Occurrence[] before, int[] symbols, HashSet<int> pairs, Dictionary<int, int> blocks)
    {
        int[] old = Array.ConvertAll(before, each => each.Symbol);
        var after = new Occurrence[symbols.Length];
        for (int i = 0, at = 0, count; i < symbols.Length; i++, at += count)
        {
            int symbol = symbols[i];
            count = pairs.Contains(symbol) ? 2
                : blocks.ContainsKey(symbol) || (Symbol.IsBlock(symbol) && symbols.Length < old.Length)
                    ? table.LeadingRun(old.AsSpan(at), End.First, [table.OuterLetter(old[at], End.First)]).Length
                : 1;
            var parts = before[at..(at + count)];
            after[i] = count == 1 && old[at] == symbol ? parts[0]
                : new(symbol,
                    parts.All(part => part.Code is not null) ? LetterCodes.Inner(Stage, [.. parts.Select(part => part.Code!)]) : null);
        }

        return after;
    }

    private void StartStage() => contexts = [.. sides.Select(side =>
    {
        int[] borders = [0, .. Enumerable.Range(0, side.Length).Where(i => Symbol.IsVariable(side[i].Symbol)), side.Length - 1];
        return borders.Zip(borders.Skip(1), (from, to) => LetterCodes.List([.. side[from..(to + 1)].Select(each => each.Code ?? "")]))
            .ToArray();
    })];

    private List<(int Symbol, string Code)[]> Coded()
    {
        // The paper's lemma gives equal contexts equal letters. Numbering the outer letters of each context as they first
        // occur comes to the same, and also holds in the move in which a stage ends.
        var places = new Dictionary<string, Dictionary<int, string>>();
        long bits = 0;
        return [.. sides.Select((side, index) =>
        {
            int segment = 0;
            return Array.ConvertAll(side, each =>
            {
                segment += Symbol.IsVariable(each.Symbol) ? 1 : 0;
                string code = each.Code ?? OuterCode(contexts[index][segment], each.Symbol);
                budget.Spend(1 + (code.Length / 16));
                return (bits += code.Length) <= MaxBits / 2 ? (each.Symbol, code)
                    : throw new InputException($"the encoding passes the limit of {MaxBits} bits", isUnsupported: true);
            });
        })];

        string OuterCode(string context, int letter)
        {
            var known = places.TryGetValue(context, out var found) ? found : places[context] = [];
            return known.TryGetValue(letter, out string? code) ? code : known[letter] = LetterCodes.Outer(Stage, known.Count, context);
        }
    }

    /// <summary>The code is null for an outer letter, whose code depends on the moment.</summary>
    private readonly record struct Occurrence(int Symbol, string? Code);
}
