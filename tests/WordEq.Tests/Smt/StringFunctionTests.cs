using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Smt;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Smt;

/// <summary>The reductions of the string functions, and what their refiners learn.</summary>
public class StringFunctionTests
{
    private const string Declarations =
        "(declare-const x String)(declare-const y String)(declare-const z String)(declare-const i Int)(declare-const j Int)";

    [Theory]
    [InlineData("(= (str.to_int x) 90210)")]
    [InlineData("(= (str.to_int x) 7) (= (str.len x) 300)")]
    [InlineData("(= (str.to_int x) 123456789012345678901234567890123456789012345678901234567890)")]
    [InlineData("(= (str.to_int x) 2113) (str.in_re x ((_ re.^ 4) (re.range \"1\" \"3\")))")]
    [InlineData("(= (+ (str.to_int x) (str.to_int y)) 1000) (str.in_re (str.++ x y) (re.+ (re.range \"4\" \"6\")))")]
    [InlineData("(= (str.++ \"-\" (str.from_int (- i))) \"-64\")")]
    [InlineData("(= (str.from_code i) \"q\") (= (str.to_code x) (+ i 1))")]
    [InlineData("(str.< x y) (str.< y z) (= (str.len x) (str.len z) 1)")]
    [InlineData("(= (str.to_upper x) \"THEQUICKBROWNFOXJUMPSOVERADOG\") (not (str.contains x \"O\"))")]
    [InlineData("(= (str.replace_all x \"ab\" \"c\") \"ccac\") (= (str.len x) 7)")]
    [InlineData("(= (str.replace_all \"abab\" x y) \"cbcb\")")]
    [InlineData("(= (str.replace_re x (re.+ (str.to_re \"k\")) \"mm\") \"mmk\") (= (str.len x) 2)")]
    [InlineData("(= (str.replace_re_all x (re.++ (str.to_re y) re.allchar) \"\") \"b\") (= (str.len y) 2) (= (str.len x) 7)")]
    [InlineData("(str.in_re x (re.* (str.to_re y))) (= (str.len x) 15) (< 3 (str.len y) 9)")]
    [InlineData("(str.in_re \"abcab\" (re.+ (re.union (str.to_re x) (str.to_re y)))) (< (str.len (str.++ x y)) 4)")]
    [InlineData("(= (str.len (str.from_int i)) 50)")]
    [InlineData("(str.contains (str.replace_all x \"<b>\" \"\") \"<b>\")")]
    public void FindsAModel(string conjuncts) => Assert.Equal(Status.Sat, Solve(conjuncts));

    [Theory]
    [InlineData("(<= (str.to_int x) (- 2))")]
    [InlineData("(= (str.from_int i) \"off\")")]
    [InlineData("(= (str.from_int i) (str.++ \"0\" x \"1\"))")]
    [InlineData("(> (str.to_int x) 999) (< (str.len x) 4)")]
    [InlineData("(= (str.to_int x) (* 2 i)) (str.suffixof \"7\" x) (>= i 0)")]
    [InlineData("(>= i 0) (distinct (str.to_int (str.from_int i)) i)")]
    [InlineData("(str.in_re x (re.+ (re.range \"1\" \"9\"))) (distinct (str.from_int (str.to_int x)) x)")]
    [InlineData("(<= 0 i j) (> (str.len (str.from_int i)) (str.len (str.from_int j)))")]
    [InlineData("(= (str.len x) 1) (distinct (str.from_code (str.to_code x)) x)")]
    [InlineData("(str.< \"m\" x) (str.<= x \"m\")")]
    [InlineData("(str.< \"2020-02\" x) (str.< x \"2020-09\") (str.< x \"2019\")")]
    [InlineData("(str.< x y) (str.<= y z) (str.< z x)")]
    [InlineData("(str.<= x y) (str.<= y x) (distinct x y)")]
    [InlineData("(str.< x \"b\") (str.< \"c\" y) (str.< y x)")]
    [InlineData("(str.< (str.++ x y) x)")]
    [InlineData("(distinct (str.to_lower (str.to_upper x)) (str.to_lower x))")]
    [InlineData("(= (str.to_lower x) \"ab\") (str.contains x \"c\")")]
    [InlineData("(> (str.len (str.replace_all x \",\" \"\")) (str.len x))")]
    [InlineData("(str.contains (str.replace_all x \"<\" \"&lt;\") \"<\")")]
    [InlineData("(= y (str.++ \"<b>\" (str.replace_re_all x (re.range \"<\" \">\") \"_\") \"</b>\")) (str.contains y \"<i\")")]
    [InlineData("(= (str.replace_all (str.replace_all x \"a\" \"bb\") \"b\" \"cc\") \"cc\") (distinct x \"b\" \"cc\")")]
    [InlineData("(distinct (str.replace_all x y y) x)")]
    [InlineData("(= (str.replace_re x (re.union (str.to_re \"abc\") (str.to_re \"b\")) \"\") \"ac\") (= x (str.++ \"abc\" (str.at y i)))")]
    [InlineData("(str.in_re x (re.* (str.to_re y))) (= (str.len x) 7) (< 1 (str.len y) 7)")]
    [InlineData("(not (str.in_re (str.++ y y y) (re.* (str.to_re y))))")]
    [InlineData("(not (str.in_re (str.++ x \"ab\" y) (re.++ (str.to_re x) re.all (str.to_re y))))")]
    [InlineData("(str.in_re x (re.range y z)) (str.< z y)")]
    [InlineData("(= (str.len (str.++ x y)) (str.len y) 1) (not (str.contains y x))")]
    [InlineData("(distinct (str.indexof (str.++ y x) y 0) 0)")]
    [InlineData("(distinct (str.replace (str.++ y y) y x) (str.++ x y))")]
    [InlineData("(str.contains z x) (distinct x y) (= z (str.replace z x y))")]
    [InlineData("(str.prefixof y x) (distinct (str.indexof x y 0) 0)")]
    [InlineData("(<= 0 j i) (<= 0 (str.indexof x y i)) (< (str.indexof x y i) (str.indexof x y j))")]
    [InlineData("(str.contains x y) (distinct (str.replace (str.++ x z) y \"a\") (str.++ (str.replace x y \"a\") z))")]
    [InlineData("(str.contains x y) (not (str.contains (str.to_lower x) (str.to_lower y)))")]
    [InlineData("(str.contains (str.replace_all x \"a\" y) \"a\") (not (str.contains y \"a\"))")]
    [InlineData("(= (str.len (str.from_int i)) i) (> i 1)")]
    [InlineData("(str.in_re x (re.* (str.to_re y))) (not (str.in_re (str.++ x y) (re.* (str.to_re y))))")]
    public void Refutes(string conjuncts) => Assert.Equal(Status.Unsat, Solve(conjuncts));

    /// <summary>
    /// One search meets many questions about an application, and keeps its lemmas. The values that the model checker computes must stay
    /// possible, also where only some of the arguments are pinned, and no others may be possible where all are.
    /// </summary>
    [Theory]
    [InlineData("(= i (str.to_int x))", "0019a")]
    [InlineData("(= i (str.to_int (str.++ x y \"0\")))", "0012")]
    [InlineData("(= x (str.from_int (+ i (str.to_int y))))", "012")]
    [InlineData("(= x (str.from_code (+ i (str.to_code y))))", "abc")]
    [InlineData("(str.< x y) (str.<= (str.++ y z) (str.++ y \"ab\")) (str.< (str.++ \"a\" z) (str.++ x \"b\"))", "abc")]
    [InlineData("(= z (str.to_lower x)) (= (str.to_upper (str.++ z \"a\")) (str.++ y \"A\"))", "aAZ[")]
    [InlineData("(= z (str.replace_all x \"aa\" \"b\")) (= z (str.replace_all (str.++ x \"a\" y) \"a\" y))", "ab")]
    [InlineData("(= z (str.replace_all x y \"a\")) (str.contains (str.replace_all x y z) \"ab\")", "ab")]
    [InlineData("(= z (str.replace_re x (re.union (str.to_re \"aab\") (str.to_re \"a\") (str.to_re \"bab\")) y))", "ab")]
    [InlineData("(= z (str.replace_re_all x (re.++ (re.* (str.to_re \"a\")) (re.opt (str.to_re \"ba\"))) y))", "ab")]
    [InlineData("(= z (str.replace_re_all x (re.++ (re.+ (str.to_re \"a\")) (str.to_re \"b\")) \"a\"))", "ab")]
    [InlineData("(= z (str.replace_re x (re.++ (re.opt re.allchar) (str.to_re y)) \"\"))", "ab")]
    [InlineData("(str.in_re x (re.* (str.to_re y))) (str.in_re x ((_ re.loop 2 3) (str.to_re z))) (str.in_re x (re.range y z))", "aab")]
    [InlineData("(str.in_re x (re.+ (re.union (str.to_re y) (str.to_re \"b\"))))", "ab")]
    [InlineData("(str.in_re x (re.++ (re.* (str.to_re \"a\")) (re.comp (str.to_re y)) (re.+ (str.to_re z))))", "ab")]
    [InlineData("(= i (str.indexof (str.++ x y) y j)) (= z (str.replace (str.++ \"a\" y x) y \"\"))", "ab")]
    [InlineData("(< (str.indexof x y i) (str.indexof (str.substr x j 4) y 0)) (str.contains x (str.++ z y)) (str.suffixof y z)", "aab")]
    public void LemmasKeepExactlyTheTrueValues(string atoms, string letters)
    {
        var problem = ProblemReader.Parse($"{Declarations}(assert (and {atoms} (<= i (+ j (str.len (str.++ x y z))))))");
        int answered = 0, count = 2 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var (random, pipeline) = (new Random(seed), new Pipeline(Strategy.Auto, new(new Budget())).ForConjunctions());
            var search = new BooleanSearch(pipeline.Budget);
            Literal[] literals = [.. problem.Constraints.Select(search.Encoder.Encode)];
            for (int round = 0; round < 6; round++)
            {
                var guesses = Enumerable.Range(0, random.Next(1, 40)).Select(_ => Guess(random, letters));
                var guess = guesses.MaxBy(each => problem.Constraints.Count(atom => each.Satisfies(new(atom))))!;
                Literal[] signed = [.. literals.Zip(problem.Constraints, (each, atom) => guess.Satisfies(new(atom)) ? each : !each)];
                Literal[] pins = [.. BooleanSearchTests.Pins(guess).Select(search.Encoder.Encode)];
                Assert.False(Check([.. signed, .. pins.Where(_ => random.Next(2) == 0)]) == Status.Unsat, $"seed {seed}");
                Assert.False(Check([!signed[random.Next(signed.Length)], .. pins]) == Status.Sat, $"seed {seed}");
                var status = Check([.. signed, .. pins]);
                Assert.False(status == Status.Unsat, $"seed {seed}");
                answered += status == Status.Sat ? 1 : 0;
            }

            Status? Check(Literal[] assumptions) =>
                new ProposalLoop(search, assumptions, problem, pipeline).Run(pipeline.Budget.Work + 300_000)?.Status;
        }

        Assert.InRange(answered, 5 * count, 6 * count);
    }

    /// <summary>Fillings find most answers before the equations are looked into, so here there are none.</summary>
    [Fact]
    public void LinkedOccurrencesKeepTheTrueValues()
    {
        for (int seed = 0; seed < 60 * Runs.Scale; seed++)
        {
            var random = new Random(seed);
            var guess = Guess(random, "aab");
            var applications = Enumerable.Range(0, 3).Select(_ => Whole().IndexOf(Part(), random.Next(3)));
            var atoms = applications.Select(each => each < random.Next(3))
                .Append(Whole().Contains(Part())).Append(Whole().EndsWith(Part()));
            var problem = new Problem([.. atoms.Select(atom => guess.Satisfies(new(atom)) ? atom : !atom)]);
            Assert.False(Runs.Solve(problem, Strategy.Auto, 200_000, Rule.Filling).Status == Status.Unsat, $"seed {seed}");

            Term Part() => random.Next(4) == 0 ? Term.Text("a") : Term.Variable(random.Next(3) == 0 ? "z" : "y");

            Term Whole() =>
                Term.Concat(Enumerable.Range(0, random.Next(1, 3)).Select(_ => random.Next(3) == 0 ? Part() : Term.Variable("x")));
        }
    }

    [Theory]
    [InlineData("1")]
    [InlineData("10")]
    [InlineData("909")]
    [InlineData("2750")]
    public void TheAutomatonOfABoundIsThatOfItsExpression(string digits)
    {
        var budget = new Budget();
        var bound = new Definitions(budget).Numerals.From([.. digits.Select(digit => (int)digit)]);
        Assert.Equal(Language.Concat(bound.Parts).Compile(budget), bound.Compiled);
    }

    private static Model Guess(Random random, string letters) => new(
        "xyz".Select(name => KeyValuePair.Create(
            $"{name}", Word.Of(new string(random.GetItems<char>(letters, random.Next(name == 'x' ? 6 : 3)))))),
        "ij".Select(name => KeyValuePair.Create($"{name}", (System.Numerics.BigInteger)random.Next(-1, random.Next(2) == 0 ? 3 : 21))));

    private static Status Solve(string conjuncts) =>
        Runs.Solve(ProblemReader.Parse($"{Declarations}(assert (and {conjuncts}))"), Strategy.Auto, 20_000_000).Status;
}
