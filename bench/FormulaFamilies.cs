namespace WordEq.Bench;

/// <summary>SMT-LIB scripts that are large, as those of symbolic execution are, but not hard.</summary>
internal static class FormulaFamilies
{
    private const int Count = 1000;
    private const string Word = "(declare-const x String)";

    /// <summary>Each has one query.</summary>
    public static IEnumerable<(string Name, string Script)> Wide(Random random)
    {
        string words = Lines(i => $"(declare-const t{i} String)"), all = string.Join(' ', Enumerable.Range(0, Count).Select(i => $"t{i}"));
        string numerals = Lines(i => $"(assert (str.in_re t{i} ((_ re.loop 1 3) (re.range \"0\" \"9\"))))");
        yield return ("positions", Query(Word + Lines(i => $"(assert (= (str.at x {i}) {Letter(random)}))")));
        yield return ("neighbours", Query(Word + Lines(i => $"(assert (distinct (str.at x {i}) (str.at x {i + 1}) \"\"))")));
        yield return ("distinct-words", Query($"{words}(assert (distinct {all}))"));
        yield return ("distinct-numerals", Query($"{words}{numerals}(assert (distinct {all}))"));
    }

    /// <summary>Each has rounds of push, assert and check, in which a program takes one more branch.</summary>
    public static IEnumerable<(string Name, string Script)> Rounds(Random random)
    {
        yield return ("scanning", Session(Word, i =>
            $"(assert (and (> (str.len x) {i}) ({(random.Next(2) == 0 ? "=" : "distinct")} (str.at x {i}) {Letter(random)})))"));
        yield return ("appending", Session("(declare-const s0 String)", i =>
            $"(declare-const s{i + 1} String)(declare-const b{i} Bool)"
            + $"(assert (= s{i + 1} (ite b{i} (str.++ s{i} {Letter(random)}) (str.++ {Letter(random)} s{i}))))"));
        yield return ("inputs", Session("(declare-const n Int)", i =>
            $"(declare-const s{i} String)(assert (or (str.prefixof {Letter(random)} s{i}) (> (str.indexof s{i} \",\" 0) n)))"));
        yield return ("counting", Session($"{Word}(declare-const n0 Int)", i =>
            $"(declare-const n{i + 1} Int)(assert (= n{i + 1} (ite (> (str.len x) {random.Next(50)}) (+ n{i} 1) (- n{i} 1))))"
            + $"(assert (>= n{i + 1} {i / 2}))"));
    }

    private static string Letter(Random random) => $"\"{"abc"[random.Next(3)]}\"";

    private static string Lines(Func<int, string> line) => string.Concat(Enumerable.Range(0, Count).Select(i => $"{line(i)}\n"));

    private static string Query(string assertions) => $"(set-logic ALL)\n{assertions}(check-sat)";

    private static string Session(string start, Func<int, string> branch) =>
        $"(set-logic ALL)\n{start}\n{Lines(i => $"(push 1){branch(i)}(check-sat)")}";
}
