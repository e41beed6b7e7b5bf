namespace Untruncate.Core;

/// <summary>The eigenvalues that share a fault, so that one warning serves them all.</summary>
internal struct Tally
{
    public int First { get; private set; }

    public int Count { get; private set; }

    public void Add(int index, bool hasFault)
    {
        if (hasFault && Count++ == 0)
        {
            First = index;
        }
    }

    public override readonly string ToString() =>
        Count > 1 ? $"eigenvalue {First + 1} (and {Count - 1} more)" : $"eigenvalue {First + 1}";
}
