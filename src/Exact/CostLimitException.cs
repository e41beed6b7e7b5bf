namespace Untruncate.Exact;

/// <summary>The input is valid, but lies past a documented limit of size or cost.</summary>
public sealed class CostLimitException(string message) : Exception(message);
