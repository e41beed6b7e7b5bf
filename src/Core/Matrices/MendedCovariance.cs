namespace Untruncate.Core;

/// <summary>
/// A valid covariance made from a matrix whose entries are uncertain, because they were printed to few digits or held
/// in single precision. Only what the uncertainty explains is mended, and each kind of change is reported.
/// </summary>
public sealed class MendedCovariance
{
    // A row that sums to more than this share of its entries' sizes does not cancel, however coarse its digits.
    private const double Cancellation = 0.01;

    private readonly double[,] uncertainty;
    private readonly double[] deviations;

    // Each variable is measured in the root of its variance's error, and its row's errors are summed in those units.
    private readonly double[] scales;
    private readonly double[] rowErrors;

    private MendedCovariance(double[,] entries, double[,] uncertainty, bool mayBeLogRatios)
    {
        (this.uncertainty, deviations) = (uncertainty, MatrixChecks.Deviations(entries));
        var size = deviations.Length;
        if (uncertainty.GetLength(0) != size || uncertainty.GetLength(1) != size)
        {
            throw new InvalidInputException("There must be one uncertainty for each entry of the matrix.");
        }

        (Covariance, scales, rowErrors) = (new double[size, size], new double[size], new double[size]);
        var isUncertain = false;
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                var (own, mirrored) = (uncertainty[i, j], uncertainty[j, i]);
                if (!(own >= 0 && double.IsFinite(own)))
                {
                    throw new InvalidInputException(
                        $"The uncertainty of row {i + 1}, column {j + 1} is {own}, not a finite size.");
                }

                isUncertain |= own > Rounding(i, j);
                Covariance[i, j] = entries[i, j] == entries[j, i] || own < mirrored ? entries[i, j]
                    : own > mirrored ? entries[j, i] : (entries[i, j] / 2) + (entries[j, i] / 2);
            }
        }

        Asymmetry = MatrixChecks.RequireSymmetric(entries, deviations, uncertainty);
        if (isUncertain)
        {
            WeighErrors();
            RestoredZeroRowSums = mayBeLogRatios && RestoreZeroRowSums();
            RemoveNegativeEigenvalues();
        }
    }

    /// <summary>
    /// The matrix, exactly symmetric. If any uncertainty exceeds the rounding of doubles, it is also semidefinite;
    /// otherwise that is left to the function that receives it.
    /// </summary>
    public double[,] Covariance { get; private set; }

    /// <summary>
    /// The largest gap between mirrored entries, or 0 if it is rounding. The more certain entry is kept.
    /// </summary>
    public double Asymmetry { get; }

    /// <summary>
    /// Whether the rows summed to nearly 0, as those of centred log-ratios do, and were made to. Otherwise the zero
    /// eigenvalue could come out positive, and count as a dimension.
    /// </summary>
    public bool RestoredZeroRowSums { get; }

    /// <summary>How many negative eigenvalues were set to zero.</summary>
    public int NegativeEigenvalues { get; private set; }

    /// <summary>The trace before those were set to zero, less the trace after.</summary>
    public double NegativeSum { get; private set; }

    /// <summary>
    /// Whether a positive eigenvalue may be a zero that the uncertainty hides. It may be real, so it stays.
    /// </summary>
    public bool MayBeSingular { get; private set; }

    /// <summary>Mends a matrix.</summary>
    /// <param name="entries">The matrix as it was read.</param>
    /// <param name="uncertainty">
    /// How far each entry may be from its true value, beyond the rounding of doubles. Null stands for zeros.
    /// </param>
    /// <exception cref="InvalidInputException">
    /// The matrix is malformed, or is asymmetric or indefinite by more than the uncertainty explains.
    /// </exception>
    public static MendedCovariance Of(double[,] entries, double[,]? uncertainty)
    {
        var size = MatrixChecks.Deviations(entries).Length;
        return new(entries, uncertainty ?? new double[size, size], mayBeLogRatios: true);
    }

    /// <summary>The mended matrix, when every entry has the same uncertainty.</summary>
    internal static double[,] Within(double[,] entries, double tolerance)
    {
        var size = MatrixChecks.Deviations(entries).Length;
        var uncertainty = new double[size, size];
        for (var cell = 0; cell < uncertainty.Length; cell++)
        {
            uncertainty[cell / size, cell % size] = tolerance;
        }

        return new MendedCovariance(entries, uncertainty, mayBeLogRatios: false).Covariance;
    }

    private double Rounding(int i, int j) => Correlation.EntryError * deviations[i] * deviations[j];

    private double Error(int i, int j) => Math.Min(uncertainty[i, j], uncertainty[j, i]) + Rounding(i, j);

    private void WeighErrors()
    {
        for (var i = 0; i < scales.Length; i++)
        {
            scales[i] = Math.Sqrt(Error(i, i));
        }

        for (var i = 0; i < scales.Length; i++)
        {
            for (var j = 0; j < scales.Length; j++)
            {
                rowErrors[i] += scales[i] > 0 && scales[j] > 0 ? Error(i, j) / scales[i] / scales[j] : 0;
            }
        }
    }

    private bool RestoreZeroRowSums()
    {
        int[] all = [.. Enumerable.Range(0, scales.Length)];
        double Sum(int i) => all.Sum(j => Covariance[i, j]);
        bool Cancels(int i) => Math.Abs(Sum(i))
            <= Math.Min(all.Sum(j => Error(i, j)), Cancellation * all.Sum(j => Math.Abs(Covariance[i, j])));

        // With two rows, a and −a would have been printed alike.
        if (all.Length < 3 || !all.All(Cancels) || all.All(i => Math.Abs(Sum(i)) <= all.Sum(j => Rounding(i, j))))
        {
            return false;
        }

        // The covariance of x − share·Σx, where the less certain variables take the larger shares.
        var (sums, weight) = (Array.ConvertAll(all, Sum), scales.Sum());
        var (total, share) = (sums.Sum(), Array.ConvertAll(scales, scale => scale / weight));
        foreach (var i in all)
        {
            foreach (var j in all[..(i + 1)])
            {
                Covariance[j, i] = Covariance[i, j] -=
                    (share[i] * sums[j]) + (share[j] * sums[i]) - (share[i] * share[j] * total);
            }
        }

        return true;
    }

    private void RemoveNegativeEigenvalues()
    {
        // By Gershgorin's theorem, the errors move no eigenvalue of the scaled matrix by more than this.
        var reach = rowErrors.Max();
        var scaled = new Correlation(Covariance, scales);
        var resolved = new Cholesky(scaled, -reach, 0);
        if (resolved.IsComplete)
        {
            return;
        }

        if (new Correlation(Covariance, MatrixChecks.Deviations(Covariance)).Factor() is { } factor)
        {
            MayBeSingular = resolved.Rank < factor.Count;
            return;
        }

        if (ShiftedSpectrum.Of(scaled, 2 * reach) is not { } spectrum || spectrum.Eigenvalues.Min() < -reach)
        {
            throw MatrixChecks.Indefinite(Covariance, uncertainty);
        }

        var zero = reach * Correlation.EntryError;
        var columns = spectrum.FactorAbove(zero);
        columns.ScaleBy(scales);
        var mended = columns.SumOfOuterProducts(weights: []);
        NegativeEigenvalues = spectrum.Eigenvalues.Count(value => value < -zero);
        NegativeSum = Enumerable.Range(0, scales.Length).Sum(k => Covariance[k, k] - mended[k, k]);
        (Covariance, MayBeSingular) = (mended, spectrum.Eigenvalues.Any(value => value > zero && value < reach));
    }
}
