namespace Untruncate.Core;

/// <summary>An iteration gave up before it had a result worth returning.</summary>
public sealed class ConvergenceException : ArithmeticException
{
    internal ConvergenceException(string message)
        : base(message)
    {
    }
}
