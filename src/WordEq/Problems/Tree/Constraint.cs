using System.Collections.Immutable;
using WordEq.Problems;

namespace WordEq;

/// <summary>A condition that a solution must meet: a node whose value is true or false.</summary>
public abstract class Constraint : FormulaNode
{
    private protected Constraint(Operator applied, ImmutableArray<FormulaNode> arguments, bool isAtom = false)
        : base(applied, arguments) => IsBasic = isAtom && HasBasicArguments;

    /// <summary>Always holds.</summary>
    public static Constraint True { get; } = new Formula(Operator.True, []);

    /// <summary>Never holds.</summary>
    public static Constraint False { get; } = new Formula(Operator.False, []);

    /// <inheritdoc/>
    public sealed override Sort Sort => Sort.Truth;

    /// <summary>In a conjunction of atoms: whether it compares numbers, which may be counts of letters, and not words.</summary>
    internal bool IsAboutNumbers => this is LinearConstraint || HasCounts;

    /// <summary>The terms that an atom speaks of.</summary>
    internal virtual Term[] Words => [];

    /// <summary>The Boolean variable of this name.</summary>
    public static Constraint Variable(string name) => new BooleanVariable(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>All of them hold.</summary>
    public static Constraint All(params IEnumerable<Constraint> constraints) => Join(Operator.And, [.. constraints], True);

    /// <summary>At least one of them holds.</summary>
    public static Constraint Any(params IEnumerable<Constraint> constraints) => Join(Operator.Or, [.. constraints], False);

    /// <summary>Both hold.</summary>
    public static Constraint operator &(Constraint left, Constraint right) => All(left, right);

    /// <summary>At least one holds.</summary>
    public static Constraint operator |(Constraint left, Constraint right) => Any(left, right);

    /// <summary>Exactly one holds.</summary>
    public static Constraint operator ^(Constraint left, Constraint right) => (Constraint)Apply(Operator.Xor, left, right);

    /// <summary>It does not hold.</summary>
    public static Constraint operator !(Constraint constraint) => (Constraint)Apply(Operator.Not, constraint);

    /// <summary>If this holds, so does the consequence.</summary>
    public Constraint Implies(Constraint consequence) => (Constraint)Apply(Operator.Implies, this, consequence);

    /// <summary>The one word if this holds, and otherwise the other.</summary>
    public Term Choose(Term then, Term otherwise) => (Term)Apply(Operator.If, this, then, otherwise);

    /// <summary>The one integer if this holds, and otherwise the other.</summary>
    public IntegerTerm Choose(IntegerTerm then, IntegerTerm otherwise) => (IntegerTerm)Apply(Operator.If, this, then, otherwise);

    /// <summary>This holds for some values of the variables of these names.</summary>
    /// <exception cref="ArgumentException">It has an unknown exponent, or quantifiers that are nested too deeply.</exception>
    public Constraint Exists(params IEnumerable<string> variables) => QuantifiedBody.Bind([.. variables], this, new(), new())
        ?? throw new ArgumentException("No quantifier can stand before this formula.", nameof(variables));

    /// <summary>This holds for all values of the variables of these names.</summary>
    /// <inheritdoc cref="Exists" path="/exception"/>
    public Constraint ForAll(params IEnumerable<string> variables) => !(!this).Exists(variables);

    /// <summary>
    /// The same in a simpler form. Equal parts are one object, functions of constants are evaluated, truth values are
    /// propagated, and derived operators such as <see cref="Operator.Implies"/> give way to the others.
    /// </summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was cancelled.</exception>
    public Constraint Simplify(CancellationToken cancellation = default) =>
        (Constraint)new Rewriter(new(cancellation: cancellation)).Rewrite(this);

    internal static Constraint Of(bool truth) => truth ? True : False;

    /// <summary>The opposite, as an atom where there is one for it.</summary>
    internal virtual Constraint Negation() => !this;

    /// <summary>The same atom about other terms, one for each of its <see cref="Words"/>.</summary>
    internal virtual Constraint WithWords(Term[] words) => this;

    private static Constraint Join(Operator applied, FormulaNode[] operands, Constraint ofNone) =>
        operands is [] ? ofNone : (Constraint)Apply(applied, operands);
}

/// <summary>A variable that is true or false.</summary>
public sealed class BooleanVariable : Constraint
{
    internal BooleanVariable(string name)
        : base(Operator.Variable, []) => Name = name;

    /// <summary>The variable's name.</summary>
    public string Name { get; }

    internal override string VariableName => Name;
}

/// <summary>A constraint that is no atom: a connective, a string predicate, or a comparison of functions.</summary>
internal sealed class Formula(Operator applied, ImmutableArray<FormulaNode> arguments) : Constraint(applied, arguments);
