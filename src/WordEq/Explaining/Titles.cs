namespace WordEq.Explaining;

/// <summary>The moves in plain words, for headings.</summary>
internal static class Titles
{
    private static readonly Dictionary<string, string> ByMove = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Start"] = "Where we start",
        ["Pop"] = "Pop letters out of the variables",
        ["PairCompNCr"] = "Compress pairs",
        ["PairComp"] = "Pop and compress one pair",
        ["CutPrefSuffImp"] = "Pop blocks out of the variables",
        ["WordToDioph"] = "Compare the lengths of the blocks",
        ["BlockCompNCr"] = "Compress blocks",
        ["Overlap"] = "Compare two variables",
        ["Prefix"] = "Compare a variable with letters",
        ["Period"] = "A variable repeats letters",
        ["OpenPrefix"] = "Compare a variable with a word",
        ["OpenPeriod"] = "A variable repeats a word",
        ["Commutation"] = "Two words commute",
        ["Defect"] = "The variables are powers of one word",
        ["FineAndWilf"] = "Compare two powers",
        ["IntegerSplit"] = "Compare two numbers",
        ["FirstDifference"] = "Find where two words part",
        ["Differ"] = "Find how two words differ",
        ["LetterSplit"] = "Choose a first letter",
        ["StateSplit"] = "Divide a regular constraint",
        ["Residue"] = "Choose the remainder of an exponent",
        ["LengthSplit"] = "Choose a length",
        ["LetterPower"] = "A variable is a power of one letter",
        ["ForgetDifference"] = "Weaken a disequality",
        ["Walk"] = "Choose words with the right counts",
        ["WriteOut"] = "Write out a power",
    };

    public static string Of(string move) => ByMove.GetValueOrDefault(move, "Simplify the conditions");
}
