namespace Untruncate.Core;

/// <summary>What is left of a normal distribution inside a ball.</summary>
public sealed class Truncation
{
    private readonly LogProbability probability;

    internal Truncation(double[] mu, LogProbability probability)
    {
        Mu = mu;
        this.probability = probability;
    }

    /// <summary>The truncated eigenvalues μ: the variance inside the ball along each λₖ, in its order.</summary>
    public double[] Mu { get; }

    /// <summary>
    /// The probability α of the ball. It is 0 where it underflows; <see cref="LogAlpha"/> never does.
    /// </summary>
    public double Alpha => Math.Exp(LogAlpha);

    /// <summary>The natural logarithm of α. Near α = 1 it has a small relative error.</summary>
    public double LogAlpha => probability.Inside;

    /// <summary>log(1 − α), as from <see cref="TruncationMap.LogTail"/>.</summary>
    public double LogTail => probability.Outside;
}
