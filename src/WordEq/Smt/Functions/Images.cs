using WordEq.Automata;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Smt;

/// <summary>
/// Carries regular constraints through one application of a transducer: back from its result, and forward from its argument. That
/// holds for all lengths, which unfolding never reaches.
/// </summary>
internal sealed class Images(Definitions definitions, Term argument, Term result)
{
    private readonly Dictionary<(Transducer, Automaton), Automaton?> images = [];
    private int lemmas;
    private int wishes;

    private Budget Budget => definitions.Budget;

    /// <param name="candidate">Its result is wrong.</param>
    /// <param name="definition">Receives the lemma.</param>
    /// <param name="function">What the application does.</param>
    /// <param name="value">The true result.</param>
    /// <param name="unless">One of these is true wherever the application does something else. None is true of the candidate.</param>
    /// <returns>Whether a lemma rules the candidate out.</returns>
    public bool Refine(Candidate candidate, Definition definition, Transducer function, Word value, params Literal[] unless)
    {
        if (lemmas == Tuning.MaxImageLemmas)
        {
            return false;
        }

        var (given, claimed) = (candidate.ValueOf(argument), candidate.ValueOf(result));
        var back = new Surroundings(definitions, candidate).Of(result).Where(each => Has(each, claimed) && !Has(each, value));
        if (back.Any(values => Demand(result, values, argument, definitions.Expressions.Try(() => function.Preimage(values, Budget)))))
        {
            return true;
        }

        var forward = new Surroundings(definitions, candidate).Of(argument).Where(each => Has(each, given)).Prepend(Automaton.All);
        return forward.Any(words => Image(function, words) is { } image && !Has(image, claimed) && Demand(argument, words, result, image));

        bool Demand(Term one, Automaton premise, Term other, Automaton? consequence)
        {
            if (consequence is null || Member(one, premise) is not { } holds || Member(other, consequence) is not { } follows)
            {
                return false;
            }

            lemmas++;
            definition.Demand(definitions.Circuit.Or([follows, !holds, .. unless]));
            return true;
        }
    }

    /// <summary>Has the search try the candidate's argument again, now with its true result.</summary>
    public void Wish(Candidate candidate, Definition definition, Word value)
    {
        if (wishes++ < Tuning.WishesPerApplication)
        {
            var isKept = definitions.Equal(argument, candidate.ConstantFor(argument));
            definition.Demand(definitions.Wish(isKept, definitions.Equal(result, Term.Of(value))));
        }
    }

    private bool Has(Automaton language, Word word) => language.Accepts(word, Budget);

    private Literal? Member(Term word, Automaton language) => language.IsAll ? Literal.True
        : language.IsEmpty ? Literal.False
        : language.OnlyWord() is { } only ? definitions.Equal(word, Term.Constant(only))
        : definitions.Expressions.Of(language) is { } expression ? definitions.Atoms.In(word, expression) : null;

    private Automaton? Image(Transducer function, Automaton words) => images.TryGetValue((function, words), out var image) ? image
        : images[(function, words)] = definitions.Expressions.Try(() => function.Image(words, Budget));
}
