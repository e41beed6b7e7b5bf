using Rationals;

namespace Untruncate.Exact;

/// <summary>μ lies outside the domain (1.3) or on its boundary, as decided in rationals.</summary>
public sealed class NoSolutionException(int index, Rational criticalRho)
    : Exception("No covariance has this truncated spectrum: ρ must be above Σμ + 2 max μ.")
{
    /// <summary>The place, from 0, of the largest μ. Its inequality in (1.3) fails.</summary>
    public int Index { get; } = index;

    /// <summary>Σμ + 2 max μ. A solution exists exactly when ρ is above it.</summary>
    public Rational CriticalRho { get; } = criticalRho;
}
