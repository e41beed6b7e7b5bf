using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Core;

/// <summary>Signs that the points in a ball are not a normal sample centred on it.</summary>
internal static class ModelCheck
{
    /// <summary>How often a sample that does follow the model may draw the warning.</summary>
    private const double FalseAlarms = 1e-4;

    /// <summary>
    /// In standard deviations. The covariance is even in the offset, so a smaller one moves it by about 1% at most,
    /// however sure a large sample makes us of it.
    /// </summary>
    private const double HarmlessOffset = 0.1;

    /// <summary>
    /// The share of the mean variance added in every direction. It admits a singular covariance, discounts offsets
    /// too small to move the ball, and can only lower T².
    /// </summary>
    private const double Ridge = 0.01;

    /// <param name="count">The number of points in the ball.</param>
    /// <param name="mean">Their mean, from the centre of the ball.</param>
    /// <param name="covariance">Their covariance.</param>
    /// <param name="transform">What made them.</param>
    public static IEnumerable<Warning> Warnings(long count, double[] mean, double[,] covariance, Transform transform)
    {
        var freedom = mean.Length - (transform == Transform.Clr ? 1 : 0);
        if (count <= freedom)
        {
            yield return new("too-few-rows",
                $"Only {count} rows are kept for {mean.Length} columns, so some eigenvalues are zero for want "
                + "of data, not because the variance is.");
            yield break;
        }

        var scatter = Matrix<double>.Build.DenseOfArray(covariance);
        var unit = scatter.Trace() / mean.Length;
        if (!double.IsNormal(unit))
        {
            yield return new("no-variation", "The kept rows do not vary.");
            yield break;
        }

        // Hotelling's T² test of a zero mean.
        var offset = Vector<double>.Build.DenseOfArray(mean) / Math.Sqrt(unit);
        var padded = (scatter / unit) + (Ridge * Matrix<double>.Build.DenseIdentity(mean.Length));
        var distance = Math.Sqrt(offset * padded.Cholesky().Solve(offset));
        var f = distance * distance * count * (count - freedom) / (freedom * (count - 1.0));
        if (distance > HarmlessOffset && !(1 - FisherSnedecor.CDF(freedom, count - freedom, f) >= FalseAlarms))
        {
            yield return new("off-centre",
                $"The kept points are not centred on the ball: their mean is {distance:g2} "
                + "or more standard deviations from its centre, so the model does not apply. "
                + "Check --center and --transform.");
        }
    }
}
