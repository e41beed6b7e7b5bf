namespace Untruncate.Core;

/// <summary>What is left of a normal distribution inside a ball.</summary>
public sealed class Truncation
{
    internal Truncation(double[] mu, double logAlpha)
    {
        Mu = mu;
        LogAlpha = logAlpha;
    }

    /// <summary>The truncated eigenvalues μ, in the order of λ.</summary>
    public double[] Mu { get; }

    /// <summary>
    /// The probability α of the ball. It is 0 where it underflows; <see cref="LogAlpha"/> never does.
    /// </summary>
    public double Alpha => Math.Exp(LogAlpha);

    /// <summary>The natural logarithm of α.</summary>
    public double LogAlpha { get; }
}
