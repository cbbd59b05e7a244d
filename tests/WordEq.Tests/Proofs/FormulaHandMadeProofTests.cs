using WordEq.Checking;
using WordEq.Problems;
using static WordEq.Tests.Proofs.FormulaProofs;

namespace WordEq.Tests.Proofs;

/// <summary>Proofs for formulas that break one side condition each.</summary>
public sealed class FormulaHandMadeProofTests
{
    // Variable 2 is the equation, 3 the comparison, and 4 says that neither holds.
    // The clauses: 1 is (1), 2 is (-4 -2), 3 is (-4 -3), 4 is (4 2 3), 5 is (-4).
    private const string Unsolvable = "aX = Xb or |X| < 0";
    private const string Opening = "wordeq proof 2|formula 4 5|";
    private const string ByLetters = "equation [ 97 X0 ] [ X0 98 ]|start|count|farkas -1 balance 0 97|";
    private const string Lemmas = Opening + "lemma 6 -2 0|" + ByLetters + "lemma 7 -3 0|start|absurd|";

    [Theory]
    [InlineData(Lemmas + "derive 8 0 5 6 7 4 0|end")]
    [InlineData(Lemmas + "derive 20 3 3 0 5 6 4 0|delete 4 5 6 0|derive 21 0 20 7 0|end")]
    public void ARightProofIsValid(string proof) => Assert.Null(Fault(Unsolvable, proof));

    [Theory]
    [InlineData("wordeq proof 1|formula 4 5|end", "line 2 (formula): version 1 has no such step")]
    [InlineData("wordeq proof 2|formula 4 6|end", "line 2 (formula): the problem has 4 truth variables and 5 clauses")]
    [InlineData("wordeq proof 2|formula 5 5|end", "line 2 (formula): the problem has 4 truth variables and 5 clauses")]
    [InlineData(Opening + "derive 6 0 0|end", "line 3 (derive): there are no hints")]
    [InlineData(Opening + "derive 6 0 5 0|end", "clause 5 is the last hint, and is not false")]
    [InlineData(Opening + "derive 6 0 5 4 2 0|end", "clause 4 does not make exactly one more literal true")]
    [InlineData(Opening + "derive 6 0 5 5 4 0|end", "clause 5 does not make exactly one more literal true")]
    [InlineData(Opening + "derive 6 4 0 5 0|end", "clause 5 is the last hint, and is not false")]
    [InlineData(Opening + "derive 6 0 6 0|end", "there is no clause 6")]
    [InlineData(Opening + "derive 6 0 -5 5 0|end", "there is no clause -5")]
    [InlineData(Opening + "derive 5 -4 0 5 0|end", "a new clause needs a number above 5")]
    [InlineData(Opening + "derive 6 5 -4 0 5 0|end", "there is no such truth variable")]
    [InlineData(Opening + "derive 6 -2147483648 0 5 0|end", "there is no such truth variable")]
    [InlineData(Opening + "derive 6 -0 0 5 0|end", "is no literal and no clause")]
    [InlineData(Opening + "derive 6 -4 0 5|end", "the line ends too early")]
    [InlineData(Opening + "derive 6 -4 0 5 0 0|end", "the line has too many arguments")]
    [InlineData(Opening + "derive 6 -4 0 5 0|end", "line 4 (end): expected lemma or evaluate or derive or delete")]
    [InlineData(Opening + "delete 6 0|end", "there is no clause 6")]
    [InlineData(Opening + "lemma 6 4 0|start|absurd|end", "4 stands for no atom")]
    [InlineData(Opening + "lemma 6 -1 0|start|absurd|end", "-1 stands for no atom")]
    [InlineData(Opening + "lemma 6 0|start|absurd|end", "line 5 (absurd)")]
    [InlineData(Opening + "lemma 6 3 0|start|absurd|end", "line 5 (absurd)")]
    [InlineData(Opening + "lemma 6 2 0|" + ByLetters + "end", "line 4 (equation)")]
    [InlineData(Opening + "lemma 6 -3 0|" + ByLetters + "end", "line 4 (equation)")]
    [InlineData(Opening + "lemma 6 -2 0|derive 7 -4 0 5 0|end", "line 4 (derive)")]
    [InlineData(Lemmas + "delete 6 0|derive 8 0 5 6 7 4 0|end", "there is no clause 6")]
    [InlineData(Lemmas + "derive 8 0 5 6 4 7 4 0|end", "clause 7 does not make exactly one more literal true")]
    [InlineData(Lemmas + "derive 8 0 5 6 7 4 0|derive 9 0 8 0|end", "expected end")]
    [InlineData(Lemmas + "derive 8 0 5 6 7 4 0", "the proof is cut off")]
    public void AFalseStepIsRejected(string proof, string fault) =>
        Assert.Contains(fault, Fault(Unsolvable, proof), StringComparison.Ordinal);

    [Theory]
    [InlineData("evaluate 6 -2 0", "the literal is false")]
    [InlineData("evaluate 6 3 0", "expected one literal, for a comparison without variables")]
    [InlineData("evaluate 6 4 0", "expected one literal, for a comparison without variables")]
    [InlineData("evaluate 6 0", "expected one literal, for a comparison without variables")]
    [InlineData("lemma 6 -2 0|start|absurd", "-2 stands for no atom")]
    [InlineData("evaluate 6 2 0", "line 4 (end)")]
    public void OnlyWhatIsTrueWithoutVariablesIsEvaluated(string step, string fault) => Assert.Contains(
        fault,
        Fault("(declare-const x String)(assert (or (= re.all (re.* re.allchar)) (= x \"\")))", $"{Opening}{step}|end"),
        StringComparison.Ordinal);

    [Fact]
    public void ALemmaKnowsNoAtomOutsideItsClause() => Assert.StartsWith(
        "line 5 (absurd)",
        Fault("|X| < 0, |Y| = 1 or |Y| = 2", "wordeq proof 2|formula 5 6|lemma 7 -3 0|start|absurd|end"),
        StringComparison.Ordinal);

    [Fact]
    public void ABooleanVariableIsNoAtom() => Assert.Contains(
        "-2 stands for no atom", Fault("@bool P\nP", "wordeq proof 2|formula 2 2|lemma 3 -2 0|start|absurd|end"), StringComparison.Ordinal);

    [Fact]
    public void NonEmptinessIsNotForTheValueOfAChoice()
    {
        var choice = Constraint.Variable("P").Choose(Term.Empty, Term.Variable("X"));
        var problem = new Problem(choice.EqualTo("")).WithNonEmpty();
        var gates = Translation.Of(problem, new());
        const string NotEmpty = "equation [ X0 ] [ ]\nstart\ncount\nfarkas -1 balance 0 length 1 positive X0 length\nend\n";
        Assert.Null(Check(new Problem(Term.Variable("X").EqualTo("")).WithNonEmpty(), $"wordeq proof 1\n{NotEmpty}"));
        string proof = $"wordeq proof 2\nformula {gates.Variables} {gates.Clauses.Count}\nlemma 99 -3 0\n{NotEmpty}";
        Assert.StartsWith("line 7 (farkas)", Check(problem, proof), StringComparison.Ordinal);
    }

    [Fact]
    public void NodesThatOnlyLookAlikeDiffer()
    {
        var (x, one) = (LinearSum.Variable("x"), LinearSum.Of(1));
        FormulaNode[] nodes =
        [
            x, LinearSum.LengthOf("x"), Term.Variable("x"), Constraint.Variable("x"), Term.Text("x"), Term.Variable("120"),
            Term.Constant(1, 2), Term.Constant(12), LinearSum.Of(8), LinearSum.Of(-8), LinearSum.Of(248), x < one, one < x, x <= one,
            LinearSum.Variable("a") + LinearSum.Variable("b"), LinearSum.Variable("a1 1 b"),
            Term.Text("x").Power(2), Term.Text("x").Power(3),
        ];
        Assert.Distinct(nodes.Select(new Shapes(new()).Of));
    }

    private static string? Fault(string problem, string proof) => Check(ProblemReader.Parse(problem), proof.Replace('|', '\n'));
}
