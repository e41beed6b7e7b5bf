namespace Untruncate.Core;

/// <summary>Eigenvalues as an eigen-solver leaves them, which may put a zero slightly below zero.</summary>
public static class MendedSpectrum
{
    /// <summary>
    /// A solver in single precision is off by up to about 16 roundings of the largest eigenvalue: 1e-6.
    /// </summary>
    public static double NegativeShare => 1e-6;

    /// <summary>
    /// Sets to zero the eigenvalues that are negative by at most <see cref="NegativeShare"/> of the largest.
    /// </summary>
    /// <param name="spectrum">Changed in place. A value further below zero stays, for its user to refuse.</param>
    /// <returns>What was changed, or null if nothing was.</returns>
    public static Warning? ZeroNegatives(Span<double> spectrum)
    {
        var (largest, lowest, count) = (0.0, 0.0, 0);
        foreach (var value in spectrum)
        {
            largest = Math.Max(largest, value);
        }

        foreach (ref var value in spectrum)
        {
            if (value < 0 && -value <= NegativeShare * largest)
            {
                (lowest, count, value) = (Math.Min(lowest, value), count + 1, 0);
            }
        }

        return count == 0 ? null : new(
            "negative-eigenvalue-rounded",
            $"Negative eigenvalues were taken for zero: {count}, down to {lowest:g2}. "
            + $"Beside the largest, {largest:g3}, that is within the rounding of an eigen-solver.");
    }
}
