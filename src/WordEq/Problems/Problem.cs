using System.Collections.Immutable;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq;

/// <summary>Constraints that must all hold, and the values that their variables may take. Immutable.</summary>
public sealed class Problem
{
    private readonly bool hasOnlyAtoms = true;
    private readonly bool hasOnlyPlainAtoms = true;
    private Term[]? terms;

    /// <summary>A problem whose variables are those that the constraints mention.</summary>
    public Problem(params IEnumerable<Constraint> constraints)
        : this(constraints, [], [])
    {
    }

    /// <summary>A problem with declared variables, which get a value even where no constraint mentions them.</summary>
    public Problem(IEnumerable<Constraint> constraints, IEnumerable<string> wordVariables, IEnumerable<string> integerVariables)
        : this(constraints, wordVariables, integerVariables, [])
    {
    }

    /// <summary>A problem with declared variables of all three sorts.</summary>
    /// <exception cref="ArgumentException">A name is used for variables of two sorts.</exception>
    public Problem(
        IEnumerable<Constraint> constraints,
        IEnumerable<string> wordVariables,
        IEnumerable<string> integerVariables,
        IEnumerable<string> booleanVariables)
        : this(constraints, frame: null)
    {
        var names = new VariableNames();
        names.Add(wordVariables, Sort.Word);
        names.Add(integerVariables, Sort.Number);
        names.Add(booleanVariables, Sort.Truth);
        AddMentioned(names);
        (WordVariables, IntegerVariables, BooleanVariables) = (names.Words, names.Integers, names.Booleans);
        if (names.Clash is { } clash)
        {
            throw new ArgumentException(clash, nameof(constraints));
        }
    }

    /// <summary>Takes the variables and the restrictions of the frame. Without one, they are left to the caller.</summary>
    private Problem(IEnumerable<Constraint> constraints, Problem? frame)
    {
        if (frame is not null)
        {
            (WordVariables, IntegerVariables, BooleanVariables) = (frame.WordVariables, frame.IntegerVariables, frame.BooleanVariables);
            (Alphabet, NonEmpty) = (frame.Alphabet, frame.NonEmpty);
        }

        Constraints = ImmutableArray.CreateRange(ImmutableArray.CreateRange(constraints), AtomOrFormula);
        bool hasUnknownExponents = false;
        foreach (var constraint in Constraints)
        {
            hasUnknownExponents |= constraint.HasUnknownExponents;
            HasCounts |= constraint.HasCounts;
            HasLanguageVariables |= constraint.HasLanguageVariables;
            hasOnlyAtoms &= constraint.IsBasic;
            hasOnlyPlainAtoms &= constraint is Equation or LinearConstraint;
        }

        UnknownPowers = hasUnknownExponents ? [.. UnknownPowerTerm.AllIn(Constraints)] : [];
        ExponentVariables = hasUnknownExponents ? [.. UnknownPowers.SelectMany(power => power.Exponent.Integers.Keys).Distinct()] : [];
    }

    /// <summary>The constraints, in the order given.</summary>
    public ImmutableArray<Constraint> Constraints { get; }

    /// <summary>The names of the word variables: the declared ones, then the others as they first occur.</summary>
    public ImmutableArray<string> WordVariables { get; }

    /// <summary>The names of the integer variables.</summary>
    public ImmutableArray<string> IntegerVariables { get; }

    /// <summary>The names of those integer variables that occur in an exponent. Their values are zero or more.</summary>
    public ImmutableArray<string> ExponentVariables { get; }

    /// <summary>The names of the Boolean variables.</summary>
    public ImmutableArray<string> BooleanVariables { get; }

    private IEnumerable<Equation> Equations => Constraints.OfType<Equation>();

    /// <summary>The powers with an unknown exponent, in formulas too.</summary>
    internal ImmutableArray<UnknownPowerTerm> UnknownPowers { get; }

    internal bool HasUnknownExponents => !UnknownPowers.IsEmpty;

    internal IEnumerable<NamedCount> NamedCounts => !HasCounts ? [] : Constraints.OfType<NamedCount>();

    /// <summary>Whether it has the count of a letter, named or not.</summary>
    internal bool HasCounts { get; }

    internal bool HasLanguageVariables { get; }

    /// <summary>Whether it has more than equations and linear constraints.</summary>
    internal bool HasConditions => !BooleanVariables.IsEmpty || !hasOnlyPlainAtoms;

    /// <summary>Whether it has only equations and linear constraints, and all exponents are numbers.</summary>
    internal bool IsPlain => !HasUnknownExponents && !HasConditions;

    /// <summary>About how many symbols it takes to write the words of its atoms, with powers and shared terms written once.</summary>
    internal long WrittenSize =>
        Terms().Sum(term => term is ConstantTerm constant ? constant.Letters.Length : (long)term.Arguments.Length);

    /// <summary>Whether it has more than a conjunction of atoms: Boolean structure, or string functions.</summary>
    internal bool HasFormulas => !BooleanVariables.IsEmpty || !hasOnlyAtoms;

    /// <summary>Those of the script that it was read from. A problem with other constraints has none.</summary>
    internal Objective[] Objectives { get; private set; } = [];

    /// <summary>The letters that values may use, in ascending order; null if they may use all.</summary>
    public IReadOnlyList<int>? Alphabet { get; private set; }

    /// <summary>Whether no word variable may be empty, as in the paper.</summary>
    public bool NonEmpty { get; private set; }

    /// <summary>The same problem, in which values may use only these letters; null allows all.</summary>
    public Problem WithAlphabet(IEnumerable<int>? letters)
    {
        var copy = (Problem)MemberwiseClone();
        copy.Alphabet = letters is null ? null : ((ConstantTerm)Term.Constant([.. letters.Distinct().Order()])).Letters;
        return copy;
    }

    /// <summary>The same problem, in which values may use only the letters of this text.</summary>
    public Problem WithAlphabet(string letters) => WithAlphabet(CodePoints.Of(letters));

    /// <summary>The same problem, in which word variables must be non-empty, or may be empty.</summary>
    public Problem WithNonEmpty(bool nonEmpty = true)
    {
        var copy = (Problem)MemberwiseClone();
        copy.NonEmpty = nonEmpty;
        return copy;
    }

    internal Problem WithObjectives(Objective[] objectives)
    {
        var copy = (Problem)MemberwiseClone();
        copy.Objectives = objectives;
        return copy;
    }

    /// <summary>The same variables and restrictions, with other constraints.</summary>
    internal Problem WithConstraints(IEnumerable<Constraint> constraints) =>
        new(constraints, WordVariables, IntegerVariables, BooleanVariables) { Alphabet = Alphabet, NonEmpty = NonEmpty };

    /// <summary>As <see cref="WithConstraints"/>, for constraints that mention no further variable.</summary>
    internal Problem WithRewritten(IEnumerable<Constraint> constraints) => new(constraints, frame: this);

    /// <summary>The problem with only its equations and linear constraints.</summary>
    internal Problem PlainPart() =>
        new(Constraints.Where(constraint => constraint is Equation or LinearConstraint), WordVariables, IntegerVariables)
        {
            Alphabet = Alphabet,
            NonEmpty = NonEmpty,
        };

    /// <summary>The same restrictions, with other constraints and only their variables.</summary>
    internal Problem WithOnly(IEnumerable<Constraint> constraints) => new(constraints) { Alphabet = Alphabet, NonEmpty = NonEmpty };

    /// <summary>The letters written in the equations, in ascending order.</summary>
    internal int[] WrittenLetters() => [.. Terms().OfType<ConstantTerm>().SelectMany(constant => constant.Letters).Distinct().Order()];

    /// <summary>The letters of all its constants and ranges, in ascending order. The range of all letters adds none.</summary>
    internal int[] MentionedLetters() => [.. FormulaNode.BottomUp(Constraints).SelectMany(LettersBelow).Distinct().Order()];

    /// <summary>The length of a solution: that of the left sides together. With conditions, other variables count too.</summary>
    internal LinearSum SolutionLength() => IsPlain ? LinearSum.LengthOf(Term.Concat(Equations.Select(equation => equation.Left))) : Size();

    /// <summary>
    /// The length of the left sides, plus that of each variable that no equation has. Finitely many values have one size. With
    /// unknown exponents the values do not tell how long the sides are, so it is the length of all variables.
    /// </summary>
    internal LinearSum Size()
    {
        if (HasUnknownExponents)
        {
            return LinearSum.LengthOf(Term.Concat(WordVariables.Select(Term.Variable)));
        }

        var inEquations = LinearSum.LengthOf(Term.Concat(Equations.Select(each => each.Left + each.Right))).Lengths;
        return LinearSum.LengthOf(Term.Concat([
            .. Equations.Select(equation => equation.Left),
            .. WordVariables.Where(name => !inEquations.ContainsKey(name)).Select(Term.Variable)]));
    }

    /// <summary>Each distinct part of the atoms' words once, a part before the terms that hold it.</summary>
    internal Term[] Terms() => terms ??= CollectTerms();

    /// <summary>How often each concatenation is a side of an equation or a part of another term.</summary>
    internal Dictionary<Term, int> TermUses()
    {
        var uses = new Dictionary<Term, int>();
        foreach (var term in Terms())
        {
            foreach (var part in term.Arguments)
            {
                Note(part);
            }
        }

        foreach (var side in Sides())
        {
            Note(side);
        }

        return uses;

        void Note(FormulaNode used)
        {
            if (used is ConcatTerm concat)
            {
                uses[concat] = uses.GetValueOrDefault(concat) + 1;
            }
        }
    }

    /// <summary>Up to so many letters of each range that neither the given letters nor the regular constraints tell apart.</summary>
    internal IEnumerable<int> LettersOfEachRange(IEnumerable<int> given, int count, Budget budget)
    {
        int[] cuts = StateSets.Sorted([
            .. Automaton.CutsAround(given),
            .. Constraints.OfType<Membership>().SelectMany(each => each.Language.Bounded(budget).Automaton.Cuts.ToArray())]);
        return cuts.Zip([.. cuts[1..], Term.MaxLetter + 1]).SelectMany(range => PlainLetters.In(range.First, range.Second - 1).Take(count));
    }

    /// <summary>An equation between functions is no atom, and those who look for equations must not take it for one.</summary>
    private static Constraint AtomOrFormula(Constraint constraint) =>
        constraint is Equation or Disequality or Membership && !constraint.IsBasic
            ? new Formula(constraint.Operator, constraint.Arguments)
            : constraint;

    private static IEnumerable<int> LettersBelow(FormulaNode node)
    {
        if (node is not Language { Operator: Operator.Range, IsBasic: true } range)
        {
            return node.Arguments.OfType<ConstantTerm>().SelectMany(constant => constant.Letters);
        }

        return range.RangeEnds() is var (first, last) && last - first < Term.MaxLetter ? Enumerable.Range(first, last - first + 1) : [];
    }

    private Term[] CollectTerms()
    {
        var (found, seen) = (new List<Term>(), new NodeMap<bool>());
        foreach (var constraint in Constraints)
        {
            foreach (var side in constraint.Words)
            {
                foreach (var part in seen.Missing(side))
                {
                    seen[part] = true;
                    if (part is Term term)
                    {
                        found.Add(term);
                    }
                }
            }
        }

        return [.. found];
    }

    /// <summary>The order is that of models: words of atoms, exponents, linear constraints, named counts, and then formulas.</summary>
    private void AddMentioned(VariableNames names)
    {
        foreach (var term in Terms())
        {
            names.AddOwn(term);
        }

        names.Add(ExponentVariables, Sort.Number);
        foreach (var constraint in Constraints)
        {
            if (constraint is LinearConstraint linear)
            {
                names.AddOwn(linear.Left);
                names.AddOwn(linear.Right);
            }
        }

        foreach (var count in NamedCounts)
        {
            names.Add(count.Name, Sort.Number);
        }

        if (!hasOnlyAtoms)
        {
            AddThoseOfFormulas(names);
        }
    }

    private void AddThoseOfFormulas(VariableNames names)
    {
        var seen = new NodeMap<bool>();
        foreach (var formula in Constraints.Where(constraint => !constraint.IsBasic))
        {
            foreach (var node in seen.Missing(formula))
            {
                seen[node] = true;
                names.AddOwn(node);
            }
        }
    }

    private IEnumerable<Term> Sides() => Constraints.SelectMany(constraint => constraint.Words);
}
