using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Smt;

/// <summary>
/// Carries regular constraints through one application of a transducer: back from its result, and forward from its argument. That
/// holds for all lengths, which unfolding never reaches.
/// </summary>
/// <param name="definitions">The definitions.</param>
/// <param name="argument">What the transducer reads.</param>
/// <param name="inserted">What it inserts. Each transducer stands for one value of that.</param>
/// <param name="result">What it writes.</param>
internal sealed class Images(Definitions definitions, Term argument, Term inserted, Term result)
{
    private readonly Dictionary<(Transducer, Automaton), Automaton?> images = [];
    private int lemmas;
    private int wishes;

    private Budget Budget => definitions.Budget;

    /// <param name="candidate">Its result is wrong.</param>
    /// <param name="definition">Receives the lemma.</param>
    /// <param name="function">What the application does.</param>
    /// <param name="value">The true result.</param>
    /// <param name="unless">One of these is true wherever the pattern is another. None is true of the candidate.</param>
    /// <returns>Whether a lemma rules the candidate out.</returns>
    public bool Refine(Candidate candidate, Definition definition, Transducer function, Word value, params Literal[] unless)
    {
        if (lemmas == Tuning.MaxImageLemmas)
        {
            return false;
        }

        var (given, claimed) = (candidate.ValueOf(argument), candidate.ValueOf(result));
        var back = new Surroundings(definitions, candidate).Of(result).Where(each => Has(each, claimed) && !Has(each, value));
        if (back.Any(values => Demand(result, values, argument, Preimage(function, values), ActsAlike(candidate, values))))
        {
            return true;
        }

        var forward = new Surroundings(definitions, candidate).Of(argument).Where(each => Has(each, given)).Prepend(Automaton.All);
        return forward.Any(words => Image(function, words) is { } image && !Has(image, claimed)
            && Demand(argument, words, result, image, IsKept(candidate, inserted)));

        bool Demand(Term one, Automaton premise, Term other, Automaton? consequence, Literal isAlike)
        {
            if (consequence is null || Member(one, premise) is not { } holds || Member(other, consequence) is not { } follows)
            {
                return false;
            }

            lemmas++;
            definition.Demand(definitions.Circuit.Or([follows, !holds, !isAlike, .. unless]));
            return true;
        }
    }

    /// <summary>Has the search try the candidate's argument with its true result, and then its result with a true argument.</summary>
    public void Wish(Candidate candidate, Definition definition, Transducer? function, Word value)
    {
        if (wishes++ >= Tuning.WishesPerApplication)
        {
            return;
        }

        var isAlike = IsKept(candidate, inserted);
        definition.Demand(definitions.Wish(isAlike, IsKept(candidate, argument), definitions.Equal(result, Term.Of(value))));
        var sources = definitions.Expressions.Try(
            () => function?.Preimage(Automaton.OfWord(candidate.ValueOf(result).WrittenOut(Budget), Budget), Budget));
        if (sources is not null && Member(argument, sources) is { } isSource)
        {
            definition.Demand(definitions.Wish(isAlike, IsKept(candidate, result), isSource));
        }
    }

    /// <summary>For a function that maps letter by letter: it maps what the proposal equates with the argument piece by piece.</summary>
    public void Distribute(Candidate candidate, Definition definition, Func<Term, Term> function)
    {
        var own = definitions.Words[argument];
        foreach (var equation in candidate.Atoms.Where(atom => atom.Kind == AtomKind.Equation && atom.Words.Contains(own)))
        {
            if (equation.Words.First(side => side != own) is { Pieces.Length: > 1 } other)
            {
                definition.Demand(definitions.Circuit.Or(!equation.Literal, definitions.Equal(result, function(other.Term))));
            }
        }
    }

    private Literal IsKept(Candidate candidate, Term word) => definitions.Equal(word, candidate.ConstantFor(word));

    /// <summary>The inserted word takes each state where the candidate's does. A preimage depends on nothing else of it.</summary>
    private Literal ActsAlike(Candidate candidate, Automaton values)
    {
        var alike = !inserted.HasVariables ? null : definitions.Expressions.Try(() =>
        {
            int[] start = [.. Enumerable.Range(0, values.StateCount)];
            int[] goal = candidate.ValueOf(inserted).WrittenOut(Budget).Aggregate(start, Step);
            return Automaton.Explore([.. values.Cuts], start, Step, goal.SequenceEqual, Budget, StateSets.Comparer);
        });
        return (alike is null ? null : Member(inserted, alike)) ?? IsKept(candidate, inserted);

        int[] Step(int[] states, int letter)
        {
            Budget.Spend(4 * states.Length);
            return Array.ConvertAll(states, state => values.Step(state, letter));
        }
    }

    private Automaton? Preimage(Transducer function, Automaton values) =>
        definitions.Expressions.Try(() => function.Preimage(values, Budget));

    private bool Has(Automaton language, Word word) => language.Accepts(word, Budget);

    private Literal? Member(Term word, Automaton language) => language.IsAll ? Literal.True
        : language.IsEmpty ? Literal.False
        : language.OnlyWord() is { } only ? definitions.Equal(word, Term.Constant(only))
        : definitions.Expressions.Of(language) is { } expression ? definitions.Atoms.In(word, expression) : null;

    private Automaton? Image(Transducer function, Automaton words) => images.TryGetValue((function, words), out var image) ? image
        : images[(function, words)] = definitions.Expressions.Try(() => function.Image(words, Budget));
}
