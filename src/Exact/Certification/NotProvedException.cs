namespace Untruncate.Exact;

/// <summary>The search for a proof gave up. This says nothing against the statement.</summary>
public sealed class NotProvedException : Exception
{
    internal NotProvedException(string message)
        : base(message)
    {
    }
}
