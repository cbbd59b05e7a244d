namespace WordEq.Tests.Formats;

/// <summary>What z3 and cvc5 read beyond the standard.</summary>
public sealed class SmtLibSpellingTests
{
    private const string Declarations = "(declare-const x String)(declare-const i Int)(declare-const p Bool)(declare-const q Bool)";

    [Theory]
    [InlineData("(= (if p 1 2) (ite p 1 2))")]
    [InlineData("""(and (= (str.to-int "12") 12) (= (str.from-int 7) "7") (str.in-re x (str.to-re x)))""")]
    [InlineData("""(= (seq.len (seq.++ x "ab")) (+ (str.len x) 2))""")]
    [InlineData("""(= (seq.extract "abcd" 1 2) (seq.replace "bd" (seq.at "cd" 1) "c"))""")]
    [InlineData("""(and (seq.prefixof "a" "ab") (seq.suffixof "b" "ab") (seq.contains "ab" "b") (= (seq.indexof "ab" "b") 1))""")]
    [InlineData("""(= "A" (seq.unit (_ Char 65)) (_ char #x41) (seq.++ (as seq.empty String) "A" (as seq.empty (Seq Unicode))))""")]
    [InlineData("(not (seq.in.re x (re.union re.empty (as re.empty (RegEx String)))))")]
    [InlineData("""(and (= (seq.nth "ab" 1) (_ Char 98)) (char.<= (seq.nth "ab" 0) (seq.nth "ab" 1)))""")]
    [InlineData("(and (= (seq.len (seq.unit (seq.nth x i))) 1) (>= (char.to_int (seq.nth x i)) 0))")]
    [InlineData("(iff (iff p q) (= q p))")]
    [InlineData("(and (= (rem 7 (- 2)) (- 1)) (= (rem (- 7) 2) 1) (= (rem (- 7) (- 2)) (- 1)))")]
    [InlineData("(and (= ((_ at-most 1) p q) (not (and p q))) (= ((_ at-least 1) p q) (or p q)))")]
    [InlineData("(and (= ((_ pble 2 3 1) p q) (not p)) (= ((_ pbge 4 3 1) p q) ((_ pbeq 4 3 1) p q) (and p q)))")]
    [InlineData("""(and (str.< "a" "b" "c") (not (str.<= "a" "c" "b")))""")]
    public void AnotherSpellingMeansTheSame(string truth) => Assert.Equal("unsat\n", Run($"(assert (not {truth}))(check-sat)"));

    [Theory]
    [InlineData("(declare-const divisible Int)(assert (= divisible 3))(assert ((_ divisible 2) divisible))", "unsat")]
    [InlineData("(declare-const rem Int)(assert (= rem (rem 5 3) 1))", "unsat")]
    [InlineData("(declare-const x Int)(assert (< (as x Int) 0))(assert (= (as x Int) (str.len (as x String))))", "unsat")]
    [InlineData("""(define-fun f ((a Int)) Int 1)(define-fun f ((a String)) Int 2)(assert (= (f 0) (f "")))""", "unsat")]
    [InlineData("(define-sort P (T) T)(define-sort S (T) (Seq T))(declare-const y (P (S Unicode)))(assert (distinct x y))", "sat")]
    [InlineData("(define-fun-rec f ((n Int)) Int (ite (< n 1) 0 (f (- n 1))))(assert p)", "sat")]
    [InlineData("(define-fun-rec f ((n Int)) Int (ite (< n 1) 0 (f (- n 1))))(assert (= (f i) 1))", "unknown")]
    [InlineData("(define-fun-rec f ((n Int)) Int (+ 1 (f n)))", "unknown")]
    [InlineData("(define-fun-rec f ((n Int)) Bool (and true (not (f n))))", "unknown")]
    [InlineData("(define-funs-rec ((f ((n Int)) Int)) ((ite (= n 0) (+ 1 (f n)) 0)))", "unknown")]
    [InlineData("(define-fun-rec f () Bool (or false (not f)))", "unknown")]
    [InlineData("""(declare-fun str.to_lower (String) String)(assert (= (str.to_lower "A") "B"))""", "sat")]
    [InlineData("""(define-fun str.to_upper ((s String)) String s)(assert (= (str.to_upper "a") "a"))""", "sat")]
    [InlineData("(define-fun-rec f ((n Int)) Int (+ 1 n))(assert (= (f i) i))", "unsat")]
    [InlineData("(define-fun n () Int (str.len x))(reset-assertions)(assert (< n 0))", "unsat")]
    [InlineData("""(assert (= (seq.len (seq.unit "ab")) 2))""", "unknown")]
    [InlineData("""(assert (distinct (seq.nth "" 0) (seq.nth "" 1) (_ Char 0)))""", "sat")]
    [InlineData("(assert (= (seq.nth x 0) 97))", "unknown")]
    public void NamesAndSortsAreReadAsThePeersDo(string script, string verdict) =>
        Assert.Equal($"{verdict}\n", Run($"{script}(check-sat)"));

    [Fact]
    public void AModelSpellsAnOverloadedNameAsItWasDeclared() => Assert.Contains(
        "(define-fun x () Int 4)", Run("(declare-const x Int)(assert (= (as x Int) 4))(check-sat)(get-model)"), StringComparison.Ordinal);

    [Fact]
    public void TheEmptyNameHasOneMeaning() =>
        Assert.Contains("already declared", Run("(declare-const || Int)(declare-const || String)"), StringComparison.Ordinal);

    [Fact]
    public void ADefinitionDoesNotReturnOnceItsConstantHasAnotherSort() => Assert.Contains(
        "unknown symbol 'n'",
        Run("(define-fun n () Int i)(reset-assertions)(declare-const i Bool)(assert (< n 0))"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("(assert (str.is_palindrome x))")]
    [InlineData("(assert (distinct x))")]
    [InlineData("(define-fun d () Bool (str.is_palindrome x))(assert d)")]
    public void WhileARefusedAssertionWouldStandThereIsNoModel(string refused) =>
        Assert.EndsWith("\")\nunknown\nsat\n", Run($"(push){refused}(check-sat)(pop)(check-sat)"), StringComparison.Ordinal);

    private static string Run(string script) => new SmtSession().Execute(Declarations + script);
}
