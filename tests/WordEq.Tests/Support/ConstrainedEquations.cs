namespace WordEq.Tests.Support;

/// <summary>Random equations over X, Y, Z, a and b, with regular constraints and a disequality.</summary>
internal static class ConstrainedEquations
{
    private const string Variables = "XYZ";

    private static readonly List<string> Words = RandomLanguages.Words("ab", 3);

    /// <summary>A problem with up to four symbols a side, and whether it has a solution in words of up to three letters.</summary>
    public static (Problem Problem, bool IsSolvable) Next(Random random)
    {
        var (left, right, one, other) = (Side(random, 4), Side(random, 4), Side(random, 2), Side(random, 2));
        var (restricted, language) = (Side(random, 2), RandomLanguages.Next(random, 3));
        var problem = new Problem(
            new Equation(TermOf(left), TermOf(right)),
            new Membership(TermOf(restricted), language),
            new Disequality(TermOf(one), TermOf(other)));
        var all = from x in Words from y in Words from z in Words select new Dictionary<char, string> { ['X'] = x, ['Y'] = y, ['Z'] = z };
        return (problem, all.Any(values => RandomProblems.Spell(left, values) == RandomProblems.Spell(right, values)
            && RandomProblems.Spell(one, values) != RandomProblems.Spell(other, values)
            && RandomLanguages.Matches(language, RandomProblems.Spell(restricted, values))));
    }

    /// <summary>An equation with many solutions, under random languages. Only a search can tell whether any is left.</summary>
    public static Problem Conjugate(Random random)
    {
        string[] equations = ["XY=YX", "XabY=YbaX", "abX=Xba", "XZ=ZY", "XaY=YaX", "aXbY=YbXa", "XabX=YY", "aabX=Xaba", "XaaY=YX"];
        string[] languages = "(ab)+ (ba)*b (aa)+ a(aa)* .*aa.* .*bb.* (..)+a [ab] ab|ba a.*b b+a* (aab)* (a|bb)+ .b.*".Split(' ');
        string text = $"{Pick(equations)}; X in /{Pick(languages)}/; Y in /{Pick(languages)}/";
        List<Constraint> constraints = [.. ProblemReader.Parse(text).Constraints];
        constraints.AddRange(random.Next(4) switch
        {
            0 => ProblemReader.Parse(Pick(["X != Y", "XY != YX", "Xa != aY", "XX != Y"])).Constraints,
            1 => [new LinearConstraint(LinearSum.LengthOf("X"), (Relation)random.Next(6), random.Next(6))],
            _ => [],
        });
        return new(constraints);

        string Pick(string[] choices) => choices[random.Next(choices.Length)];
    }

    /// <summary>A problem that some periodic values solve. Its automata count, so that the effects of letters matter.</summary>
    public static Problem Planted(Random random)
    {
        string period = "ab" + Words[random.Next(Words.Count / 2)], text = string.Concat(Enumerable.Repeat(period, 20));
        while (true)
        {
            var values = Variables.ToDictionary(name => name, _ => text.Substring(random.Next(period.Length), random.Next(1, 10)));
            var (left, right, one, other) = (Side(random, 5), Side(random, 5), Side(random, 2), Side(random, 2));
            if (left[0] == right[0] || left[^1] == right[^1] || left.Length + right.Length < 6 || Spell(left) != Spell(right))
            {
                continue;
            }

            List<Constraint> constraints = [new Equation(TermOf(left), TermOf(right))];
            foreach (var (name, value) in values.Where(_ => random.Next(4) > 0))
            {
                constraints.Add(new Membership(Term.Variable($"{name}"), LanguageWith(value, random)));
            }

            if (Spell(one) != Spell(other) && random.Next(2) == 0)
            {
                constraints.Add(new Disequality(TermOf(one), TermOf(other)));
            }

            if (random.Next(4) == 0)
            {
                constraints.Add(new LinearConstraint(LinearSum.LengthOf("X"), Relation.Equal, values['X'].Length));
            }

            return new(constraints);

            string Spell(string side) => RandomProblems.Spell(side, values);
        }
    }

    private static Language LanguageWith(string word, Random random)
    {
        int modulus = random.Next(2, 5);
        var language = random.Next(3) switch
        {
            0 => Language.Concat(Language.AnyLetter.Repeat(modulus, modulus).Repeat(0), Language.Text(word[^(word.Length % modulus)..])),
            1 => Language.Concat(Language.AnyLetter.Repeat(0), Language.Text(word[(word.Length / 3)..]), Language.AnyLetter.Repeat(0)),
            _ => RandomLanguages.Next(random, 2),
        };
        return RandomLanguages.Matches(language, word) ? language : language.Complement();
    }

    private static string Side(Random random, int longest) => new(random.GetItems("abXXYYZ".AsSpan(), random.Next(1, longest + 1)));

    private static Term TermOf(string side) =>
        Term.Concat(side.Select(each => char.IsUpper(each) ? Term.Variable($"{each}") : Term.Text($"{each}")));
}
