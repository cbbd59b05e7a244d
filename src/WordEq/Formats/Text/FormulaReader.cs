using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads a formula from tokens in which <see cref="FormulaMarker"/> has marked the operators. Depth takes no stack.</summary>
internal sealed class FormulaReader(TokenCursor tokens, TextVariables variables, AtomReader atoms, Budget budget)
{
    private const string LineHint = "to go on over a line end, put the whole formula in brackets";

    /// <summary>From the tightest to the loosest.</summary>
    private static readonly (string Name, Operator Operator)[] Levels =
        [("and", Operator.And), ("or", Operator.Or), ("=>", Operator.Implies), ("<=>", Operator.Equal)];

    public Constraint Read()
    {
        var enclosing = new Stack<Group>();
        var group = new Group();
        while (true)
        {
            budget.Spend(10);
            if (tokens.Next.IsConnective("not"))
            {
                tokens.Take();
                group.Negate();
                continue;
            }

            if (tokens.Next.Kind == TokenKind.Open)
            {
                tokens.Take();
                enclosing.Push(group);
                group = new();
                continue;
            }

            group.Add(ReadOperand());
            while (tokens.Next.Kind == TokenKind.Close)
            {
                tokens.Take();
                enclosing.Peek().Add(group.Finish());
                group = enclosing.Pop();
            }

            if (tokens.Next.Kind == TokenKind.Stop)
            {
                return group.Finish();
            }

            ReadOperator(group);
        }
    }

    private Constraint ReadOperand()
    {
        if (tokens.Next.Kind == TokenKind.Boolean)
        {
            return (Constraint)variables.Declare(tokens.Take(), Sort.Truth);
        }

        if (tokens.Next.Kind == TokenKind.Stop)
        {
            throw tokens.Error($"expected a constraint after the operator; {LineHint}");
        }

        if (tokens.Next.Kind == TokenKind.Connective && tokens.Previous.Kind == TokenKind.Stop)
        {
            throw tokens.Error($"expected a constraint before the operator; {LineHint}");
        }

        return tokens.Next.Kind is TokenKind.Connective or TokenKind.Close ? throw tokens.Error("expected a constraint") : atoms.Read();
    }

    private void ReadOperator(Group group)
    {
        var next = tokens.Next;
        int level = Array.FindIndex(Levels, each => next.IsConnective(each.Name));
        if (level < 0)
        {
            throw MissingOperator();
        }

        if (group.EndOperand(level) > 1 && next.Value == "<=>")
        {
            // People mean that all are equivalent, and logic that they associate.
            throw tokens.Error("a chain of '<=>' has two meanings; use brackets, or join the pairs with 'and'");
        }

        tokens.Take();
    }

    private InputException MissingOperator()
    {
        if (tokens.Next.Kind == TokenKind.Relation && tokens.Previous.Kind is TokenKind.Boolean or TokenKind.Close)
        {
            return tokens.Error("this compares words or numbers; for truth values, write '<=>'");
        }

        if (tokens.Next.IsConnective("not"))
        {
            return tokens.Error("expected 'and', 'or' or another operator before this negation");
        }

        return tokens.NextIsLastOperatorWord ? tokens.Error($"expected a constraint after the operator; {LineHint}") : tokens.Unexpected();
    }

    /// <summary>What has been read of a statement, or inside one pair of brackets.</summary>
    private sealed class Group
    {
        // For each level, the operands of the operator that is still being read.
        private readonly List<Constraint>[] operands = Array.ConvertAll(Levels, _ => new List<Constraint>());
        private bool negatesNext;

        public void Negate() => negatesNext = !negatesNext;

        public void Add(Constraint operand)
        {
            operands[0].Add(negatesNext ? !operand : operand);
            negatesNext = false;
        }

        /// <summary>Applies the tighter operators, which gives this level one more operand.</summary>
        /// <returns>How many it has now.</returns>
        public int EndOperand(int level)
        {
            for (int tighter = 0; tighter < level; tighter++)
            {
                operands[tighter + 1].Add(Apply(tighter));
            }

            return operands[level].Count;
        }

        public Constraint Finish()
        {
            EndOperand(Levels.Length - 1);
            return Apply(Levels.Length - 1);
        }

        private Constraint Apply(int level)
        {
            var applied = operands[level] is [var only] ? only : (Constraint)FormulaNode.Apply(Levels[level].Operator, operands[level]);
            operands[level].Clear();
            return applied;
        }
    }
}
