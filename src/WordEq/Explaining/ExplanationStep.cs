using System.Numerics;
using WordEq.Explaining;
using WordEq.Paper;

namespace WordEq;

/// <summary>A step of an <see cref="Explanation"/>. All its parts are text for people.</summary>
public sealed record ExplanationStep
{
    internal ExplanationStep()
    {
    }

    /// <summary>The phase, from 1. Step 0 prepares; each guided move is a phase by itself.</summary>
    public int Phase { get; internal init; }

    /// <summary>The name of the move.</summary>
    public string Move { get; internal init; } = "";

    /// <summary>A heading for the move, in plain words.</summary>
    public string Title => Titles.Of(Move);

    /// <summary>What the move does here.</summary>
    public string Purpose { get; internal init; } = "";

    /// <summary>The equations before it, with the regular constraints and disequalities.</summary>
    public string Before { get; internal init; } = "";

    /// <summary>The equations after it, or what became of this case.</summary>
    public string After { get; internal init; } = "";

    /// <summary>What variables and parameters were replaced by.</summary>
    public IReadOnlyList<string> Popped { get; internal init; } = [];

    /// <summary>The fresh letters: the rules that the grammar gains.</summary>
    public IReadOnlyList<string> FreshLetters { get; internal init; } = [];

    /// <summary>The Diophantine system.</summary>
    public IReadOnlyList<string> System { get; internal init; } = [];

    /// <summary>What is left of the solution after the step, if one is followed.</summary>
    public IReadOnlyList<string> Solution { get; internal init; } = [];

    /// <summary>The number of symbols in the equations after the step.</summary>
    public int EquationLength { get; internal init; }

    /// <summary>The number of letters that the left sides then spell, if a solution is followed.</summary>
    public BigInteger? SolutionLength { get; internal init; }

    /// <summary>The move with the solution before and after it, if one is followed. A page draws that.</summary>
    internal ScheduledMove? Followed { get; init; }
}
