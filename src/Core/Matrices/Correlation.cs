namespace Untruncate.Core;

/// <summary>
/// A symmetric matrix with each variable divided by a scale, by default its standard deviation. Rank and definiteness
/// are judged here, where units play no part.
/// </summary>
internal readonly struct Correlation
{
    /// <summary>How far a correlation may be off because it is a long sum, or was printed to 15 digits.</summary>
    public const double EntryError = 64 * Elementary.UnitRoundoff;

    // A pivot this large is not rounding that earlier pivots have magnified.
    private const double ClearPivot = 1e-6;

    /// <summary>Takes the mean of mirrored entries. A variable with the scale 0 gets a row of zeros.</summary>
    public Correlation(double[,] matrix, double[] scales)
    {
        (Scales, Entries) = (scales, new(scales.Length, scales.Length));
        var squares = 0.0;
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var mean = matrix[i, j] + ((matrix[j, i] - matrix[i, j]) / 2);
                var entry = Entries[i, j] = Entries[j, i] = mean == 0 ? 0 : mean / scales[i] / scales[j];
                squares += (i == j ? 1 : 2) * entry * entry;
            }
        }

        // Σλ²/Σλ stands in for the largest eigenvalue, which it never exceeds.
        Zero = EntryError / 2 * Math.Sqrt(Size) * Math.Clamp(squares / Size, 1, Size);
    }

    public Rows Entries { get; }

    public double[] Scales { get; }

    public int Size => Scales.Length;

    /// <summary>The size up to which an eigenvalue of a correlation matrix is what rounding leaves of a zero.</summary>
    public double Zero { get; }

    /// <summary>The correlations of a matrix, which must be square, finite and symmetric to within rounding.</summary>
    public static Correlation Of(double[,] matrix)
    {
        var deviations = MatrixChecks.Deviations(matrix);
        MatrixChecks.RequireSymmetric(matrix, deviations, uncertainty: null);
        return new(matrix, deviations);
    }

    /// <summary>The factor of a matrix with no eigenvalue below <see cref="Zero"/>, or null.</summary>
    public Cholesky? DefiniteFactor() =>
        new Cholesky(this, 0, Zero) is var factor && IsDefinite(factor) ? factor : null;

    /// <summary>
    /// As many columns G as the rank, with GGᵀ this matrix, or null if it is indefinite beyond rounding.
    /// </summary>
    public Rows? Factor()
    {
        var factor = new Cholesky(this, 0, Zero);
        if (IsDefinite(factor) || (factor.SmallestPivot > ClearPivot && factor.LeavesAtMost(Zero)))
        {
            return factor.Columns();
        }

        // The pivots leave the rank in doubt, so the eigenvalues decide.
        var lowest = -Size * EntryError;
        return ShiftedSpectrum.Of(this, ClearPivot) is { } spectrum && spectrum.Eigenvalues.Min() >= lowest
            ? spectrum.FactorAbove(Zero)
            : null;
    }

    private bool IsDefinite(Cholesky factor) =>
        factor.IsComplete && (factor.SmallestPivot > ClearPivot || new Cholesky(this, -Zero, 0).IsComplete);
}
