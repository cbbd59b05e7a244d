using WordEq.Solving;

namespace WordEq.Tests.Smt;

/// <summary>Kinds of problem that users of other solvers have reported as slow or wrongly answered.</summary>
public sealed class ReportedProblemTests
{
    private const string Declarations = RandomFormulas.Declarations + "(declare-const u String)(declare-const v String)";

    [Fact]
    public void ATermIsCutIntoRepeatedPieces() => Expect(Status.Sat, """(= (str.++ x y x z y z u u) "f<,f<c,c>>")""");

    [Fact]
    public void FiveEquationsShareTheirVariables() => Expect(Status.Sat, """
        (= (str.++ x x) (str.++ y y y z)) (= (str.++ x x) (str.++ y u z y "b")) (= (str.++ x x) (str.++ v "b" z u y))
        (= (str.++ x v "bb" z) (str.++ u u v y z "bbb")) (= (str.++ v v z "bb") (str.++ y "bbb" x))
        """);

    [Fact]
    public void CommutingWordsShareTheirLetters() => Expect(Status.Unsat, """
        (= (str.++ x y) (str.++ y x)) (> (str.len x) 7) (< (str.len y) 4)
        (str.in_re x (re.inter (re.* (re.range "a" "b")) (re.* (re.range "b" "c")))) (not (str.in_re y (re.* (str.to_re "b"))))
        """);

    [Fact]
    public void ANarrowPatternImpliesAWideOne() => Expect(Status.Unsat, """
        (str.prefixof "logs/west/daily/archive/7" x) (str.contains x "errorcount") (str.suffixof ".gz" x)
        (not (and (str.prefixof "logs/west/daily/archive" x) (str.contains x "error") (str.suffixof ".gz" x)))
        """);

    [Fact]
    public void ARegularExpressionHoldsAVariable() => Expect(Status.Sat, """
        (str.in_re x (re.++ (str.to_re "id-") (str.to_re y))) (str.in_re y (re.++ re.allchar (str.to_re "bcd")))
        (str.in_re x (re.++ (str.to_re "id-ab") re.allchar (str.to_re "d")))
        """);

    [Fact]
    public void EqualWordsMeetBothPatterns() => Expect(Status.Unsat, """
        (= x y) (str.in_re x (re.++ re.all (str.to_re "1") re.all)) (str.in_re y (re.* (str.to_re "0")))
        """);

    [Fact]
    public void PrefixesAndSuffixesAreTransitive() => Expect(Status.Unsat, """
        (< (str.len x) 120) (< (str.len y) 25) (< (str.len z) 25) (< (str.len u) 25) (< (str.len v) 25)
        (str.prefixof z y) (str.prefixof y x) (str.suffixof v u) (str.suffixof u x) (not (and (str.prefixof z x) (str.suffixof v x)))
        """);

    [Fact]
    public void ASquareAvoidsAFactor() => Expect(Status.Sat, """
        (not (str.contains (str.++ x x) (str.++ y x))) (>= (str.len x) (str.len y))
        (str.in_re x (re.+ (re.range "1" "3"))) (str.in_re y (re.+ (re.range "1" "3")))
        """);

    [Fact]
    public void AWordHasManyRequiredLetters() =>
        Expect(Status.Sat, string.Concat("123456789".Select(letter => $"(str.contains x \"{letter}\")")));

    [Fact]
    public void AWordIsLong() => Expect(Status.Sat, "(= 512 (str.len x))");

    [Fact]
    public void AFlagEqualsACondition() => Expect(Status.Sat, """(= p (and (= (str.len x) 4) (str.contains x "w")))""");

    [Fact]
    public void FlagsDenyAnInclusion() => Expect(Status.Unsat, """
        (let ((name (re.* (re.range "a" "z"))) (ending (re.union (str.to_re "reader") (str.to_re "writer"))))
          (and p q (= p (str.in_re x (re.++ name (str.to_re "stream") (re.opt ending))))
            (xor q (str.in_re x (re.++ name (re.union ending (str.to_re "stream")))))))
        """);

    [Fact]
    public void CaptureGroupsAreNested() => Expect(Status.Sat, """
        (str.in_re x (re.* (str.to_re "tomtom")))
        (or (= x "") (and (str.in_re z (str.to_re "tom")) (= y (str.++ z z)) (str.in_re x (re.+ (str.to_re y)))))
        """);

    [Fact]
    public void TheFirstLettersAreAPrefix() => Expect(Status.Unsat, """
        (>= (str.len x) i) (not (str.prefixof (ite (< i 1) "" (ite (< i (str.len x)) (str.substr x 0 i) x)) x))
        """);

    [Fact]
    public void AWordIsASquare() => Expect(Status.Sat, "(= (str.++ y y) x)");

    [Fact]
    public void AnEscapePastTheAlphabetIsPlainText() => Expect(Status.Unsat, """(= x "\u{3abcd}") (distinct (str.len x) 9)""");

    [Fact]
    public void AHexEscapeIsPlainTextAndADoubledQuoteIsOneLetter() => Expect(Status.Sat, """
        (= x "p\x41q""r") (= (str.len x) 8) (str.prefixof y x) (str.suffixof z x) (= (str.len y) (str.len z) 5)
        """);

    private static void Expect(Status status, string conjuncts)
    {
        var problem = ProblemReader.Parse($"{Declarations}(assert (and {conjuncts}))");
        var result = new Pipeline(Strategy.Auto, new(new() { MaxWork = 100_000_000 }, [])).Run(problem);
        Assert.Equal(status, result.Status);
        Assert.True(result.Model?.Satisfies(problem) ?? true);
    }
}
