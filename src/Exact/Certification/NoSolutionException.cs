using Rationals;

namespace Untruncate.Exact;

/// <summary>μ lies outside the domain (1.3) or on its boundary, as decided in rationals.</summary>
public sealed class NoSolutionException : Exception
{
    internal NoSolutionException(int index, Rational smallestRho, bool isOnBoundary)
        : base($"No solution: μ is {(isOnBoundary ? "exactly on the boundary of" : "outside")} the domain (1.3). "
            + $"Eigenvalue {index + 1} needs ρ above Σμ + 2μₖ = {Text(smallestRho)}.") =>
        (Index, SmallestRho) = (index, smallestRho);

    /// <summary>The position, from 0, of the largest μ, which breaks (1.3). The message counts from 1.</summary>
    public int Index { get; }

    /// <summary>Σμ + 2 max μ. A solution exists exactly when ρ is above it. For a matrix it is rounded up.</summary>
    public Rational SmallestRho { get; }

    /// <summary>Exact if 100 digits can be, and otherwise rounded up, so that any larger ρ will do.</summary>
    private static string Text(Rational rho) => Decimals.Above(
        rho, Enumerable.Range(1, 100).FirstOrDefault(digits => Decimals.RoundUp(rho, digits) == rho, 100));
}
