using System.Numerics;

namespace WordEq.Explaining;

/// <summary>A part of one side of an equation, and how many letters it spells.</summary>
/// <param name="Label">A formula; empty for plain letters.</param>
/// <param name="Length">Its number of letters.</param>
/// <param name="IsVariable">Whether the label is the name of a variable.</param>
internal sealed record BoardPiece(string Label, BigInteger Length, bool IsVariable = false)
{
    /// <summary>How many letters the step pops at its start.</summary>
    public BigInteger PoppedFirst { get; init; }

    /// <summary>How many letters the step pops at its end.</summary>
    public BigInteger PoppedLast { get; init; }
}

/// <summary>An equation under a solution: the word that both sides spell, and how each side divides it.</summary>
/// <param name="Word">The word.</param>
/// <param name="Sides">The pieces of each side. They may stop short of the word's end.</param>
/// <param name="NameOf">Spells a letter of the word.</param>
internal sealed record Board(Word Word, List<BoardPiece>[] Sides, Func<int, string> NameOf)
{
    /// <summary>The fresh letters that the step puts for pairs.</summary>
    public Dictionary<(int First, int Last), int> Pairs { get; init; } = [];

    /// <summary>The fresh letters that the step puts for maximal blocks.</summary>
    public Dictionary<(int Letter, BigInteger Length), int> Blocks { get; init; } = [];
}
