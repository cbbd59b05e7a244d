namespace WordEq.Kernel;

/// <summary>Two different letters, side by side.</summary>
internal readonly record struct LetterPair(int First, int Last)
{
    public int At(End end) => end == End.First ? First : Last;
}

/// <summary>The compressions that a phase has still to do.</summary>
/// <param name="BlockLetters">The letters whose blocks are compressed, one letter after another.</param>
/// <param name="Pairs">The pairs that are compressed then, all at once; null until they are chosen.</param>
internal record Phase(int[] BlockLetters, PairSet? Pairs = null);
