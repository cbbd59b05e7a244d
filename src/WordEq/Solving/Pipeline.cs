using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// One step of the pipeline. It decides its problem, or gives easier ones to the stages after it and maps their models, cores and
/// proofs back.
/// </summary>
internal interface IStage
{
    /// <summary>If not, the problem goes on to the next stage as it is.</summary>
    bool AppliesTo(Problem problem, Pipeline rest);

    Outcome Solve(Problem problem, Pipeline rest);
}

/// <summary>The stages that a problem still has before it. Solving, proving and finding cores all go this one way.</summary>
internal sealed record Pipeline(Strategy Strategy, Workspace Workspace)
{
    private static readonly IStage[] Stages =
    [
        new DefinedLanguageStage(),
        new FormulaProofStage(),
        new CountStage(),
        new PlainProofStage(),
        new GrammarStage(GrammarInput.AtomsWithExponents),
        new ExponentStage(),
        new TallyStage(),
        new RewriteStage(),
        new SubstitutionStage(),
        new GrammarStage(GrammarInput.Formulas),
        new BooleanStage(),
        new GrammarStage(GrammarInput.Atoms),
        new PresolveStage(),
        new LengthsStage(),
        new DivisionStage(),
        new LargeLanguageStage(),
        new OneVariableStage(),
        new SearchStage(),
    ];

    /// <summary>An unsat must come with the search that shows it. A stage that cannot give one steps aside.</summary>
    public bool WantsProof { get; init; }

    /// <summary>The problem was made from one that had more than equations and linear constraints.</summary>
    public bool ComesFromConditions { get; init; }

    /// <summary>The problem is what a <see cref="GrammarStage"/> has left of a conjunction, so another would find nothing.</summary>
    public bool ComesFromGrammar { get; init; }

    /// <summary>How often the <see cref="SubstitutionStage"/> has sent the problem back.</summary>
    public int Substitutions { get; private init; }

    /// <summary>The work within which a small automaton is built. With none, every language is large.</summary>
    public long WorkForSmallAutomaton { get; init; } = Tuning.WorkForSmallAutomaton;

    public Budget Budget => Workspace.Budget;

    private int NextStage { get; init; }

    /// <summary>Hands the problem to the first stage that applies. A model in the outcome may not be checked yet.</summary>
    /// <exception cref="LimitReachedException">A limit was reached.</exception>
    public Outcome Solve(Problem problem)
    {
        using var scope = ArithmeticScope.Of(Budget);
        int index = NextStage;
        while (!Stages[index].AppliesTo(problem, this))
        {
            index++;
        }

        return Stages[index].Solve(problem, this with { NextStage = index + 1 });
    }

    /// <summary>The stages from the rewriter on, once more.</summary>
    public Pipeline AfterSubstitution() =>
        this with { NextStage = Array.FindIndex(Stages, stage => stage is RewriteStage), Substitutions = Substitutions + 1 };

    /// <summary>The stages that decide the proposals of a Boolean search.</summary>
    public Pipeline ForConjunctions() =>
        this with { NextStage = Array.FindIndex(Stages, stage => stage is BooleanStage) + 1, ComesFromConditions = true };

    /// <summary>All stages, without a proof, for a problem that a stage has made from its own.</summary>
    public Pipeline Afresh() => this with { NextStage = 0, WantsProof = false, ComesFromConditions = true, ComesFromGrammar = false };

    public bool IsSmall(Language language) => WorkForSmallAutomaton > 0
        && language.BoundedWithin(WorkForSmallAutomaton, Budget)?.Automaton.StateCount <= Tuning.StatesOfSmallAutomaton;

    /// <summary>As <see cref="Solve"/>, with the model checked against this very problem.</summary>
    public Outcome Decide(Problem problem)
    {
        using var scope = ArithmeticScope.Of(Budget);
        Budget.Spend(1);
        var outcome = Solve(problem);
        return outcome.Model is { } model && outcome.CheckedFor != problem
            ? Outcome.Of(ModelChecker.Verdict(problem, model, Budget), problem)
            : outcome;
    }

    /// <summary>As <see cref="Decide"/>, but a limit gives unknown.</summary>
    public Outcome DecideWithinLimits(Problem problem)
    {
        try
        {
            return Decide(problem);
        }
        catch (LimitReachedException limit)
        {
            return Outcome.Unknown(limit.Message);
        }
    }

    /// <summary>The answer for the user.</summary>
    public SolveResult Run(Problem problem) => ResultOf(DecideWithinLimits(problem));

    /// <summary>A decided outcome, with the time and the counts so far.</summary>
    public SolveResult ResultOf(Outcome outcome) =>
        new(outcome.Status, outcome.Model, outcome.Reason) { Elapsed = Budget.Elapsed, Statistics = Workspace.Statistics() };
}
