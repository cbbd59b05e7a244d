using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Writes the automata that arise from one problem: as the problem spells them, or else as short regular expressions. If it has an
/// alphabet, an expression speaks only of the words over that, unless it <see cref="IsExact"/>.
/// </summary>
internal sealed class AutomatonText(Problem problem)
{
    private readonly Dictionary<Automaton, string?> expressions = [];

    // A graph can have hundreds of large automata, so each attempt that fails leaves less work for the next.
    private long allowance = Tuning.WorkToSpellAutomaton;

    public Problem Problem => problem;

    /// <summary>Whether an expression must have just the words of its automaton, as an argument about them needs.</summary>
    public bool IsExact { get; init; }

    public int[] WrittenLetters => field ??= problem.WrittenLetters();

    private Automaton Universe => field ??= problem.Alphabet is { } alphabet ? Automaton.Over(alphabet, new()) : Automaton.All;

    /// <summary>The words that an expression speaks of.</summary>
    private Automaton Scope => IsExact ? Automaton.All : Universe;

    private Dictionary<Automaton, Language> Written => field ??= WrittenLanguages();

    /// <summary>Whether the automaton asks nothing of a non-empty value that the problem's alphabet does not.</summary>
    public bool AllowsAnyLetters(Automaton automaton) => automaton.IsAll || automaton.WithEmptyWord(new()).Equals(Universe);

    /// <summary>Whether it asks nothing of any value.</summary>
    public bool AllowsAll(Automaton automaton) => automaton.IsAll || automaton.Equals(Universe);

    /// <summary>An expression between slashes. If that is too long, the automaton's size; or, with no limit, its table.</summary>
    public string Of(Automaton automaton, int maxLength = int.MaxValue)
    {
        string? expression = ExpressionOf(automaton);
        return expression?.Length <= maxLength ? $"/{expression}/"
            : maxLength == int.MaxValue ? Table(automaton)
            : $"⟨a language with {automaton.StateCount} states⟩";
    }

    /// <returns>Null if none of a readable length is found.</returns>
    public string? ExpressionOf(Automaton automaton)
    {
        if (!expressions.TryGetValue(automaton, out string? text))
        {
            expressions[automaton] = text = Written.TryGetValue(automaton, out var language) ? language.ToString() : Shortest(automaton);
        }

        return text;
    }

    private static string Table(Automaton automaton)
    {
        var rows = Enumerable.Range(0, automaton.StateCount).Where(state => state != automaton.Dead).Select(state =>
        {
            var steps = automaton.LiveSteps(state).GroupBy(step => step.Target, step => (step.First, step.Last))
                .Select(ranges => $" {Expression.Letter(ranges).Text}→{ranges.Key}");
            return $"{state}{(automaton.Accepts(state) ? " accepts" : "")}:{string.Concat(steps)}";
        });
        return $"⟨the automaton {string.Join("; ", rows)}⟩";
    }

    private T? IfQuick<T>(Func<Budget, T?> attempt)
        where T : class
    {
        try
        {
            return attempt(new() { MaxWork = allowance });
        }
        catch (LimitReachedException)
        {
            allowance = Math.Max(allowance / 2, Tuning.LeastWorkToSpellAutomaton);
            return null;
        }
    }

    /// <summary>A language such as .*a.. has a much smaller automaton backwards.</summary>
    private Expression?[] Eliminations(Automaton automaton) => automaton.IsEmpty ? [] :
    [
        IfQuick(budget => StateElimination.Of(automaton, backwards: false, budget)),
        IfQuick(budget => StateElimination.Of(automaton.Reversed(budget), backwards: true, budget)),
    ];

    private string? Shortest(Automaton automaton)
    {
        var others = IfQuick(budget => Scope.Intersect(automaton.Complement(), budget)) ?? Automaton.None;
        string?[] candidates =
        [
            .. Eliminations(automaton).Select(each => each?.Text == "" ? each.Atom : each?.Text),
            .. Eliminations(others).Select(each => each is null ? null : $"~{each.Atom}"),
            Written.TryGetValue(others, out var language) ? language.Complement().ToString() : null,
        ];
        return automaton.IsEmpty ? "[]" : candidates.OfType<string>().MinBy(text => text.Length);
    }

    private Dictionary<Automaton, Language> WrittenLanguages()
    {
        var written = new Dictionary<Automaton, Language>();
        foreach (var language in problem.Constraints.OfType<Membership>().Select(each => each.Language))
        {
            if (IfQuick(language.Compile) is { } automaton)
            {
                written.TryAdd(automaton, language);
                written.TryAdd(IfQuick(budget => automaton.Intersect(Scope, budget)) ?? automaton, language);
            }
        }

        return written;
    }
}
