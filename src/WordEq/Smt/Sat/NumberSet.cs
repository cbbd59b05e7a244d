namespace WordEq.Smt;

/// <summary>A set of small natural numbers, such as those of literals or of unknowns.</summary>
internal sealed class NumberSet
{
    private bool[] isMember = [];

    public bool Contains(int number) => number < isMember.Length && isMember[number];

    /// <returns>False if it was there already.</returns>
    public bool Add(int number)
    {
        if (number >= isMember.Length)
        {
            Array.Resize(ref isMember, 64 + (2 * number));
        }

        return !isMember[number] && (isMember[number] = true);
    }

    /// <summary>It must be there.</summary>
    public void Remove(int number) => isMember[number] = false;
}
