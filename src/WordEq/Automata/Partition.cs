using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>Hopcroft's refinement of the states into classes that accept the same words.</summary>
internal sealed class Partition
{
    // The states of a class lie together in the order, with the marked ones first.
    private readonly int[] order;
    private readonly int[] places;
    private readonly int[] classes;
    private readonly (int Start, int Marked, int Stop)[] spans;
    private readonly List<int> touched = [];
    private int count = 1;

    private Partition(int states)
    {
        (order, places) = (Identity(states), Identity(states));
        (classes, spans) = (new int[states], new (int, int, int)[states]);
        spans[0] = (0, 0, states);
    }

    /// <summary>Each state is a class of its own.</summary>
    public static int[] Identity(int states)
    {
        int[] classes = new int[states];
        for (int state = 0; state < states; state++)
        {
            classes[state] = state;
        }

        return classes;
    }

    /// <summary>The class of each state.</summary>
    public static int[] Of(Automaton automaton, Budget budget)
    {
        var (states, ranges) = (automaton.StateCount, automaton.Cuts.Length);
        var partition = new Partition(states);

        // The states that a range leads to one target form a linked list; entries count from one.
        var (first, following) = (new int[states * ranges], new int[states * ranges]);
        for (int state = 0; state < states; state++)
        {
            for (int range = 0; range < ranges; range++)
            {
                ref int head = ref first[(automaton.Row(state)[range] * ranges) + range];
                (following[(state * ranges) + range], head) = (head, state + 1);
            }

            if (automaton.Accepts(state))
            {
                partition.Mark(state);
            }
        }

        // A new class is the smaller half of a split, so the new classes are the only splitters needed.
        partition.Split();
        for (int splitter = 1; splitter < partition.count && partition.count < states; splitter++)
        {
            int[] targets = partition.order[partition.spans[splitter].Start..partition.spans[splitter].Stop];
            budget.Spend(4L * targets.Length * ranges);
            for (int range = 0; range < ranges; range++)
            {
                foreach (int target in targets)
                {
                    for (int entry = first[(target * ranges) + range]; entry > 0; entry = following[((entry - 1) * ranges) + range])
                    {
                        partition.Mark(entry - 1);
                    }
                }

                partition.Split();
            }
        }

        return partition.classes;
    }

    private void Mark(int state)
    {
        ref var span = ref spans[classes[state]];
        if (span.Marked == span.Start)
        {
            touched.Add(classes[state]);
        }

        int other = order[span.Marked];
        (order[places[state]], places[other]) = (other, places[state]);
        (order[span.Marked], places[state]) = (state, span.Marked++);
    }

    private void Split()
    {
        foreach (int old in touched)
        {
            var (start, middle, stop) = spans[old];
            spans[old].Marked = start;
            if (middle < stop)
            {
                var (marked, rest) = ((start, start, middle), (middle, middle, stop));
                (spans[count], spans[old]) = middle - start <= stop - middle ? (marked, rest) : (rest, marked);
                foreach (int state in order.AsSpan(spans[count].Start..spans[count].Stop))
                {
                    classes[state] = count;
                }

                count++;
            }
        }

        touched.Clear();
    }
}
