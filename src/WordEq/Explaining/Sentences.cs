using WordEq.Kernel;

namespace WordEq.Explaining;

/// <summary>What each move asks, and what the rules on conditions do, in words.</summary>
internal static class Sentences
{
    public static readonly string Arrow = $"{Prose.Formula("X → b X")} means that {Prose.Formula("X")} starts with {Prose.Formula("b")}, "
        + $"and that from now on {Prose.Formula("X")} is the rest";

    private static readonly Dictionary<Rule, string> ByRule = new()
    {
        [Rule.Pop] = "Is a variable empty, and if not, which letter is at one of its ends?",
        [Rule.PairCompNCr] = "Pairs that cross no border become fresh letters.",
        [Rule.CutPrefSuffImp] = "Does a variable have a block of a letter at one of its ends?",
        [Rule.WordToDioph] = "Is a block as long as one of the others?",
        [Rule.BlockCompNCr] = "Each length of block gets a fresh letter.",
        [Rule.Overlap] = "Two variables face each other. Which is the longer?",
        [Rule.Prefix] = "A variable faces constants. How much of them does it cover?",
        [Rule.Period] = "A variable faces constants and then itself, so it repeats those constants. Where does it stop?",
        [Rule.OpenPrefix] = "A variable faces a word that does not have it. How much of that word does it cover?",
        [Rule.OpenPeriod] = "A variable faces a word and then itself, so it repeats that word. Where does it stop?",
        [Rule.Commutation] = "Two words commute, so they are powers of one primitive word.",
        [Rule.Defect] = "Equations without letters leave these variables no choice but to be powers of one primitive word.",
        [Rule.FineAndWilf] = "Two powers face each other. One is shorter than both bases together, or the bases commute (Fine and Wilf).",
        [Rule.FirstDifference] =
            "Two words differ: they part at a first letter, or one is a proper prefix of the other. Where, and at which letter?",
        [Rule.Differ] = "Two words differ. Is one longer, or are they equally long and part at a first letter?",
        [Rule.LetterSplit] = "Is a variable of a disequality empty, and if not, with which letter does it start?",
        [Rule.StateSplit] = "A word with a regular constraint has several parts. To which state of the automaton does a variable lead?",
        [Rule.Residue] = "An automaton runs round a cycle on the copies of a power. Where on it does the exponent end?",
        [Rule.LengthSplit] = "Only its language speaks of a variable's letters, so only its length matters. Which lengths does it have?",
        [Rule.LetterPower] = "The language of a variable has only powers of one letter, so the variable is such a power.",
        [Rule.ForgetDifference] = "Equally long words that differ are not made of powers of one word. Only that much is kept.",
        [Rule.WriteOut] = "A power whose exponent is a number is written out, so that the conditions can look into it.",
        [Rule.Walk] = "Only languages and counts speak of the letters that are left. Which words of those languages have these counts?",
        [Rule.Settle] = "The regular constraints and the disequalities are simplified.",
        [Rule.Matching] = "Automata read the letters at the ends of their words, and the languages of one word are intersected.",
        [Rule.Separation] =
            "A disequality loses its common ends. If it then plainly holds it goes; against a constant it is a regular constraint.",
        [Rule.RegularBounds] = "No words, or no lengths, that the regular constraints allow can fit.",
    };

    public static string For(Rule rule) => ByRule.GetValueOrDefault(rule, "How do two numbers compare?");
}
