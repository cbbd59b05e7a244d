using WordEq.Formats;

namespace WordEq;

/// <summary>Writes problems.</summary>
public static class ProblemWriter
{
    /// <summary>The problem as a text that <see cref="ProblemReader"/> and other tools read with the same meaning.</summary>
    /// <exception cref="InputException">The format cannot express the problem.</exception>
    public static string Write(Problem problem, ProblemFormat format)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (problem.HasUnknownExponents && format is ProblemFormat.Eq or ProblemFormat.SmtLib)
        {
            string name = format == ProblemFormat.Eq ? "the .eq format" : "SMT-LIB";
            throw new InputException($"{name} cannot hold unknown exponents", isUnsupported: true);
        }

        if (problem.Objectives is not [] && format != ProblemFormat.SmtLib)
        {
            throw new InputException("only SMT-LIB can hold objectives", isUnsupported: true);
        }

        return format switch
        {
            ProblemFormat.Text => TextFormatWriter.Write(problem),
            ProblemFormat.Eq => EqWriter.Write(problem),
            ProblemFormat.SmtLib => SmtLibWriter.Write(problem),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }
}
