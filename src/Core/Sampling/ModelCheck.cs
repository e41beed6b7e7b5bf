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

    /// <summary>A smaller relative bias is not worth a warning.</summary>
    public const double HarmlessBias = 0.03;

    /// <summary>
    /// The fitted mass of the ball is far less than its share of the rows when it is below this part of it.
    /// </summary>
    private const double FarLess = 0.75;

    /// <summary>Warns if values on a grid can move an eigenvalue by more than a few per cent.</summary>
    public static IEnumerable<Warning> OfGrid(BallSample sample, double[] steps, Reconstruction result)
    {
        double[] variances = [.. steps.Select((_, k) => sample.Covariance[k, k])];
        var total = variances.Sum();

        // Narrow columns neither matter nor count as axes.
        var step = steps.Zip(variances, (size, variance) => size * variance / total).Sum();
        var axes = 1 / variances.Sum(variance => variance / total * variance / total);
        var condition = result.Condition?.Max()
            ?? result.Lambda.Zip(result.Mu, (lambda, mu) => mu > 0 ? lambda / mu * lambda / mu : 1).Max();
        var ofRadius = RadiusBias(step / Math.Sqrt(sample.Rho), axes, condition);
        var coarsest = Enumerable.Range(0, steps.Length).MaxBy(k => Rounding(steps[k], variances[k]));
        if (ofRadius > HarmlessBias || Rounding(steps[coarsest], variances[coarsest]) > HarmlessBias)
        {
            yield return new("coarse-grid",
                $"The values lie on a grid (column {coarsest + 1} has steps of {steps[coarsest]:g3}) that is coarse "
                + "for this ball, so the result may be biased by more than its standard errors show. A larger ball "
                + "helps; fit chooses one.");
        }
    }

    /// <summary>
    /// Warns if the result expects far more rows outside the ball than there are. Outliers only add to those.
    /// </summary>
    public static IEnumerable<Warning> OfMass(BallSample sample, Reconstruction result)
    {
        var rows = sample.Kept + sample.Dropped;
        var share = (double)sample.Kept / rows;
        var alpha = result.Lambda.Min() < 0 ? 1 : Math.Exp(TruncationMap.LogAlpha(sample.Rho, result.Lambda));
        if (alpha < FarLess * share && share - alpha > 3 * Math.Sqrt(alpha * (1 - alpha) / rows))
        {
            yield return new("too-little-mass",
                $"The result puts {100 * alpha:f0}% of the law in the ball, but {100 * share:f0}% of the rows lie "
                + "there. Unless rows outside it were never recorded, the variances are too large: the ball is too "
                + "small for so few rows, or the data is not normal. Use a larger ball, or fit.");
        }
    }

    /// <summary>
    /// The grid points in a ball of radius 1 stand for a ball whose radius is off by about step^((v + 1)/2), and the
    /// condition amplifies that.
    /// </summary>
    public static double RadiusBias(double step, double axes, double condition) =>
        Math.Pow(step, Math.Min((axes + 1) / 2, 2)) * (condition - 1) / 2;

    /// <summary>
    /// Sheppard's step²/12 (Proc. London Math. Soc. 29, 1898), which rounding adds to a variance, as a share of it.
    /// </summary>
    public static double Rounding(double step, double variance) => step == 0 ? 0 : step * step / 12 / variance;

    /// <summary>Warns of too few points, of none that vary, and of a mean away from the centre.</summary>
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

        // Hotelling's T² test of a zero mean (Ann. Math. Statist. 2, 1931).
        var offset = Vector<double>.Build.DenseOfArray(mean) / Math.Sqrt(unit);
        var padded = (scatter / unit) + (Ridge * Matrix<double>.Build.DenseIdentity(mean.Length));
        var distance = Math.Sqrt(offset * padded.Cholesky().Solve(offset));
        var f = distance * distance * count * (count - freedom) / (freedom * (count - 1.0));
        if (distance > HarmlessOffset && !(1 - FisherSnedecor.CDF(freedom, count - freedom, f) >= FalseAlarms))
        {
            yield return new("off-centre",
                $"The kept points are not centred on the ball: their mean is {distance:g2} "
                + "or more standard deviations from its centre, so the model does not apply. "
                + "Check the centre and the transform, or use fit, which estimates the mean.");
        }
    }
}
