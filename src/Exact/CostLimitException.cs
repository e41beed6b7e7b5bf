namespace Untruncate.Exact;

/// <summary>The input is valid, but lies past a documented limit of size or cost.</summary>
public sealed class CostLimitException : Exception
{
    internal CostLimitException(string message)
        : base(message)
    {
    }
}
