using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>How often a symbol occurs on each side of an equation.</summary>
internal record struct Occurrences(int Symbol, int Left, int Right)
{
    public readonly int Total => Left + Right;

    public readonly int Excess => Left - Right;
}

/// <summary>An equation of a state. States share the equations that a move leaves alone.</summary>
internal sealed class SymbolEquation
{
    private readonly ReadOnlyMemory<int> left;
    private readonly ReadOnlyMemory<int> right;
    private Occurrences[]? nonLetters;

    public SymbolEquation(ReadOnlyMemory<int> left, ReadOnlyMemory<int> right) =>
        (this.left, this.right) = (left, right);

    public ReadOnlySpan<int> Left => left.Span;

    public ReadOnlySpan<int> Right => right.Span;

    public int Size => left.Length + right.Length;

    /// <summary>The rules that look at one equation have nothing more to do here.</summary>
    public bool IsSettled { get; set; }

    /// <summary>The variables and blocks, in the order in which they first occur.</summary>
    public Occurrences[] NonLetters => nonLetters ??= Tally();

    public bool HasBlocks => Array.Exists(NonLetters, each => Symbol.IsBlock(each.Symbol));

    /// <summary>The left side is 0, the right side 1.</summary>
    public ReadOnlySpan<int> this[int side] => Side(side).Span;

    public ReadOnlyMemory<int> Side(int side) => side == 0 ? left : right;

    public SymbolEquation With(int side, ReadOnlyMemory<int> symbols) =>
        side == 0 ? new(symbols, right) : new(left, symbols);

    /// <summary>The same equation, to be looked at again because more is known about its symbols.</summary>
    public SymbolEquation Unsettled() => IsSettled ? new(left, right) { nonLetters = nonLetters } : this;

    public bool Has(int symbol) => Left.Contains(symbol) || Right.Contains(symbol);

    private Occurrences[] Tally()
    {
        Span<Occurrences> found = stackalloc Occurrences[Math.Min(Size, Tuning.MaxScannedSymbols)];
        Dictionary<int, int>? places = null;
        int count = 0;
        for (int side = 0; side < 2; side++)
        {
            var symbols = this[side];
            for (int i = symbols.NextNonLetter(0); i < symbols.Length; i = symbols.NextNonLetter(i + 1))
            {
                int place = places?.GetValueOrDefault(symbols[i], count) ?? 0;
                while (place < count && found[place].Symbol != symbols[i])
                {
                    place++;
                }

                if (place == found.Length)
                {
                    var larger = new Occurrences[2 * count];
                    found.CopyTo(larger);
                    found = larger;
                    places ??= Enumerable.Range(0, count).ToDictionary(each => larger[each].Symbol);
                }

                if (place == count)
                {
                    found[count++] = new(symbols[i], 0, 0);
                    places?.Add(symbols[i], place);
                }

                found[place].Left += 1 - side;
                found[place].Right += side;
            }
        }

        return [.. found[..count]];
    }
}
