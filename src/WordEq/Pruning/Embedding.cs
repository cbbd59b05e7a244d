using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// If one side is all letters, the runs of letters on the other side occur in it, in order and without overlap.
/// Taking each as early as possible finds such places if there are any.
/// </summary>
internal static class Embedding
{
    public static bool Apply(Draft draft, int index)
    {
        var equation = draft.State.Equations[index];
        if (Fits(equation.Left, equation.Right) && Fits(equation.Right, equation.Left))
        {
            return false;
        }

        draft.Journal?.Add(new ProofStep.Embed(index, Fits(equation.Left, equation.Right) ? 1 : 0));
        draft.Close();
        return true;
    }

    private static bool Fits(ReadOnlySpan<int> pattern, ReadOnlySpan<int> text)
    {
        if (text.NextNonLetter(0) < text.Length)
        {
            return true;
        }

        for (int start = 0, stop; start < pattern.Length; start = stop + 1)
        {
            stop = pattern.NextNonLetter(start);
            int place = text.IndexOf(pattern[start..stop]);
            if (place < 0)
            {
                return false;
            }

            text = text[(place + stop - start)..];
        }

        return true;
    }
}
