using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>The variable has left the state, with this value.</summary>
internal sealed record ChosenWord(int Variable, Word Value) : InverseOperator;

// The steps on counts of letters.
internal sealed partial class Draft
{
    private Tally[] Tallies
    {
        get => state.Conditions.Tallies;
        set => Set(state.Conditions with { Tallies = value });
    }

    /// <summary>The first tally of the letter in the variable by itself; null if there is none.</summary>
    public Tally? TallyOf(int variable, int letter, Tally? except = null) => Array.Find(Tallies, each =>
        !ReferenceEquals(each, except) && each.Word is [int only] && only == variable && Table[each.Counter].Base[0] == letter);

    public void MarkSettled(Tally tally) => Tallies = Replaced(Tallies, tally, tally with { IsSettled = true });

    /// <summary>Replaces a tally by a constraint on the tallies of its variables.</summary>
    public void Distribute(Tally tally)
    {
        Journal?.Add(new ProofStep.Distribute(Array.FindIndex(Tallies, each => ReferenceEquals(each, tally))));
        Tallies = Without(Tallies, tally);
        var counter = Table[tally.Counter];
        Assume(counter.Exponent - CountIn(tally.Word, counter.Base[0]), Sign.Zero);
    }

    /// <summary>Says that the sides of an equation have a letter equally often.</summary>
    public void AssumeBalance(int index, int letter)
    {
        Journal?.Add(new ProofStep.Balance(index, letter));
        var equation = state.Equations[index];
        Assume(CountIn([.. equation.Left], letter) - CountIn([.. equation.Right], letter), Sign.Zero);
    }

    /// <summary>Gives a variable a word that its restriction accepts. Only that and its tallies may speak of its letters.</summary>
    public void ChooseWord(int variable, Word value)
    {
        operators?.Add(new ChosenWord(variable, value));
        foreach (var tally in Array.FindAll(Tallies, each => each.Word[0] == variable))
        {
            var counter = Table[tally.Counter];
            Assume(counter.Exponent - Polynomial.Of(value.CountOf(Table.CodePoint(counter.Base[0]))), Sign.Zero);
            Tallies = Without(Tallies, tally);
        }

        Array.ForEach(Array.FindAll(state.Conditions.Restrictions, each => each.Word[0] == variable), Remove);
        Assume(Polynomial.Unknown(variable) - Polynomial.Of(value.Length), Sign.Zero);
    }

    /// <summary>How often the word has the letter. Its variables that have no tally get one, in the order of their numbers.</summary>
    private Polynomial CountIn(int[] word, int letter)
    {
        foreach (int variable in Table.VariablesOf(word).Distinct().OrderBy(Symbol.Index).Where(each => TallyOf(each, letter) is null))
        {
            int counter = Table.Power([letter], NewParameter());
            Tallies = [.. Tallies, new([variable], counter, IsSettled: true)];
        }

        workspace.Budget.Spend(word.Length);
        return Table.CountIn(word, letter, variable => Table[TallyOf(variable, letter)!.Counter].Exponent);
    }
}
