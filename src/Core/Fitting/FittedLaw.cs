namespace Untruncate.Core;

/// <summary>The normal law behind the kept rows, with its large-sample standard errors.</summary>
internal sealed record FittedLaw(
    double[] Mean,
    double[,] Covariance,
    double[] MeanError,
    double[,] CovarianceError,
    double[,] CorrelationError,
    Func<PrincipalAxes, double[]> LambdaError,
    IReadOnlyList<Warning> Warnings)
{
    /// <summary>Undoes the truncation by a region of the user's.</summary>
    public static FittedLaw Inside(Ellipsoid region, Moments kept)
    {
        var (law, known, warnings) = RegionEstimate.Of(region, kept.Mean, kept.Covariance, Regularized(kept));
        var errors = known!;
        return new(
            law.Mean, law.Covariance, errors.Mean, errors.Covariance, errors.Correlation, _ => errors.Lambda, warnings);
    }

    /// <summary>
    /// Undoes the truncation by the law's own ellipsoid. Whitened, that is Tallis's limit (1.4), so the mean stays and
    /// the covariance grows by one factor. The errors are those of an affinely equivariant estimator (Tyler, Biometrika
    /// 69, 1982), with the Fisher information of the truncated law.
    /// </summary>
    public static FittedLaw InsideItsOwnEllipsoid(Moments kept, int rank)
    {
        var (second, fourth) = TruncatedMoments(rank);
        var shrinkage = second + (Regularized(kept).Weight * (1 - second));
        var size = kept.Mean.Length;
        var sigma = Square.Of(size, (i, j) => kept.Covariance[i, j] / shrinkage);
        var r = Square.Correlations(sigma);
        double Deviation(int k) => Math.Sqrt(sigma[k, k]);

        // cov(Σᵢⱼ, Σₖₗ) = shape·(ΣᵢₖΣⱼₗ + ΣᵢₗΣⱼₖ) + scale·ΣᵢⱼΣₖₗ.
        var shape = 1 / (fourth * (kept.Count - 1));
        var scale = (4 / (rank * (((rank + 2) * fourth) - (rank * second * second)) * (kept.Count - 1)))
            - (2 * shape / rank);
        return new(
            kept.Mean,
            sigma,
            [.. kept.Mean.Select((_, k) => Deviation(k) / Math.Sqrt(second * kept.Count))],
            Square.Of(
                size, (i, j) => Deviation(i) * Deviation(j) * Math.Sqrt(shape + ((shape + scale) * r[i, j] * r[i, j]))),
            Square.Of(
                size, (i, j) => sigma[i, i] > 0 && sigma[j, j] > 0 ? Math.Sqrt(shape) * (1 - (r[i, j] * r[i, j])) : 0),
            axes => Array.ConvertAll(axes.Variances, lambda => lambda * Math.Sqrt((2 * shape) + scale)),
            []);
    }

    /// <summary>E[x²] and E[x⁴]/3 of a standard normal vector inside the ellipsoid that a fit keeps.</summary>
    public static (double Second, double Fourth) TruncatedMoments(int rank)
    {
        var cutoff = Subset.Cutoff(rank);
        var second = Tallis.Map(cutoff, rank, 1);
        return (second, second * Tallis.Map(cutoff, rank + 2, 1));
    }

    private static ReconstructionOptions Regularized(Moments kept) =>
        new() { Method = ReconstructionMethod.Regularized, SampleSize = kept.Count };
}
