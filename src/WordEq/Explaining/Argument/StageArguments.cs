using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq.Explaining;

/// <summary>Tells the refutations that need no search, or that only a stage before the search has found.</summary>
internal static class StageArguments
{
    /// <summary>The deductions about long words that are given by definitions; null unless they end in a contradiction.</summary>
    public static ExplanationCase? ByGrammar(Problem core, Budget budget)
    {
        if (core.HasCounts || !LongWords.AreIn(core, budget)
            || new Propagation(core, Tuning.MaxInputWrittenOut, budget).Contradiction is not { } last)
        {
            return null;
        }

        var steps = Deduction.Behind([last]);
        var (values, lines) = (new Dictionary<string, Word>(), new List<ExplanationDeduction>());
        foreach (var (index, step) in steps[..^1].Index())
        {
            string? spelled = step.Kind == DeductionKind.Spell ? Spell((Equation)step.Source, values) : null;
            int fromAnEnd = Math.Min(index, steps.Count - 2 - index);
            if (fromAnEnd < Tuning.DeductionsShownAtEachEnd)
            {
                lines.Add(new(spelled ?? Sentence(step), ""));
            }
            else if (index == Tuning.DeductionsShownAtEachEnd)
            {
                lines.Add(new($"Steps of these kinds that are not shown: {steps.Count - 1 - (2 * index)}.", ""));
            }
        }

        return Whole(core, Contradiction(last, values, budget), lines);
    }

    public static bool HasLargeLanguage(Problem problem, Pipeline pipeline) =>
        problem.Constraints.OfType<Membership>().Any(each => !pipeline.IsSmall(each.Language));

    /// <summary>For languages without a small automaton; null unless they alone are to blame.</summary>
    public static ExplanationCase? ByLargeLanguages(Problem core, Pipeline pipeline) =>
        HasLargeLanguage(core, pipeline) && Blame.ReasonInConditions(core) is { } reason ? Whole(core, reason) : null;

    /// <summary>For constraints that the stages have refuted, and the search by itself has not.</summary>
    public static ExplanationCase WithoutSearch(Problem core, Budget budget)
    {
        var plain = core.WithConstraints(core.Constraints.Where(each => each is not (Membership or Disequality)));
        var state = Lowering.Lower(Explanation.WithCountsNamed(plain), budget, PowerForm.Block);
        var say = new Phrasing(new(state.Table) { Automata = new(plain) { IsExact = true } });
        if (CountArgument.Against(new(state), say) is { } counted)
        {
            return new() { Opening = new(Openings.Of(plain, state, say), say.Of(Openings.Shown(state))), ReasonProse = counted };
        }

        return Whole(core, Blame.ReasonInConditions(core) ?? (OneVariableEquation.From(core, budget) is null
            ? "The solver refuted these constraints only after it had transformed them, so there are no cases to show here. "
                + "The command solve --proof writes a refutation that can be checked."
            : OneVariable(Prose.Formula(core.WordVariables[0]))));
    }

    private static string OneVariable(string name) =>
        $"There is only one variable. Without their common ends, one side starts with {name} and the other with some letters and then "
        + $"{name}. So {name} repeats those letters, and its length says what it is. Every length that could fit was tried, and for each "
        + "the sides differ. They are too many to list.";

    private static ExplanationCase Whole(Problem core, string reason, List<ExplanationDeduction>? deductions = null) => new()
    {
        Opening = new(Openings.Suppose, Prose.List(core.Constraints.Select(Formula))),
        Deductions = deductions ?? [],
        ReasonProse = reason,
    };

    private static string Formula(Constraint constraint) => Prose.Formula(Prose.Shortened(TextFormatWriter.Write(constraint)));

    /// <returns>Null unless all its variables have values.</returns>
    private static Word? ValueOf(Term term, Dictionary<string, Word> values)
    {
        var names = Term.PartsOf([term]).OfType<VariableTerm>().Select(each => each.Name).Distinct().ToList();
        return names.TrueForAll(values.ContainsKey) ? new Model(names.ToDictionary(name => name, name => values[name])).Spell(term) : null;
    }

    /// <summary>Notes the value that a definition gives. It is null if the equation is one only after cancelling.</summary>
    private static string? Spell(Equation equation, Dictionary<string, Word> values)
    {
        foreach (var (side, other) in new[] { (equation.Left, equation.Right), (equation.Right, equation.Left) })
        {
            if (side is VariableTerm { Name: var name } && ValueOf(other, values) is { } word && values.TryAdd(name, word))
            {
                return $"By {Formula(equation)}, {Prose.Formula(name)} is a known word of length {word.Length.InDecimal()}.";
            }
        }

        return null;
    }

    private static string Sentence(Deduction step) => step.Kind switch
    {
        DeductionKind.Spell => $"With the known words put in and cancelled, {Formula(step.Source)} says what its other variable is.",
        DeductionKind.Slice => $"In {Formula(step.Source)}, a variable of known place and length faces a known word, so it is known too.",
        DeductionKind.Measure => $"With the known lengths put in, {Formula(step.Source)} fixes or bounds another length or number.",
        DeductionKind.Inline => $"Put {Formula(step.Definition!.Value.Source)} into {Formula(step.Source)}.",
        DeductionKind.Trim => $"Cancel the known ends of {Formula(step.Source)}.",
        DeductionKind.Shorten => $"In {Formula(step.Source)}, replace each long known word by a short one that the language treats alike.",
        _ => $"Put the known words into {Formula(step.Source)}.",
    };

    private static string Contradiction(Deduction last, Dictionary<string, Word> values, Budget budget) => (last.Kind, last.Source) switch
    {
        (_, Equation equation) when ValueOf(equation.Left, values) is { } left && ValueOf(equation.Right, values) is { } right
            && !left.Equals(right, budget) => $"The sides of {Formula(equation)} {Difference(left, right, budget)}.",
        (DeductionKind.Absent, var source) =>
            $"One side of {Formula(source)} is a known word. The known parts of the other side do not occur in it in their order, with "
            + "room for the variables between them.",
        (DeductionKind.Measure, var source) => $"The lengths that are now known do not fit {Formula(source)}.",
        (DeductionKind.Evaluate, Membership membership) => $"In {Formula(membership)}, the word is known and is not in the language.",
        (DeductionKind.Evaluate, Disequality sides) => $"With the known words put in, the sides of {Formula(sides)} are the same.",
        (DeductionKind.Evaluate, var source) =>
            $"With the known words put in, the sides of {Formula(source)} differ in a letter at an end, or one has letters left over.",
        (_, var source) => $"{Formula(source)} gives a variable a word that it cannot have, by its length or by the alphabet.",
    };

    private static string Difference(Word left, Word right, Budget budget)
    {
        if (left.Length != right.Length)
        {
            return $"have the lengths {left.Length.InDecimal()} and {right.Length.InDecimal()}";
        }

        var place = left.CommonPrefixLength(right, budget);
        return $"differ at letter {place + 1}: the left has {Letter(left)} and the right {Letter(right)}";

        string Letter(Word side) => Prose.Formula(ModelText.Constant([side[place]]));
    }
}
