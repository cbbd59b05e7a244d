using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>A hash of the equations of a state that renaming does not change.</summary>
internal static class StateShape
{
    private const int MaxOnStack = 256;

    public static long Of(State state, Budget budget)
    {
        var table = state.Table;
        int characters = table.CharacterCount, variables = state.NonEmpty.Length, named = 0;

        // For each variable, and then each compressed letter: as which in turn it was first met.
        int names = variables + state.NextLetter - characters;
        var numbers = names <= MaxOnStack ? stackalloc int[names] : new int[names];
        long hash = 0;
        foreach (var equation in state.Equations)
        {
            for (int side = 0; side < 2; side++)
            {
                foreach (int symbol in equation[side])
                {
                    int code = symbol;
                    if (Symbol.IsBlock(symbol))
                    {
                        code = table[symbol].Shape;
                    }
                    else if ((uint)symbol >= characters)
                    {
                        ref int number = ref numbers[Symbol.IsLetter(symbol) ? variables + symbol - characters : Symbol.Index(symbol)];
                        number = number == 0 ? ++named : number;
                        code = Symbol.IsLetter(symbol) ? characters + number : -number;
                    }

                    hash = (hash + code) * 0x2545F4914F6CDD1DL;
                }

                hash = long.RotateLeft(hash + 1, 23);
            }
        }

        budget.Spend(state.Size / 2);
        return hash;
    }
}
