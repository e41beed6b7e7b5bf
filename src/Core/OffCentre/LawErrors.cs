using static Untruncate.Core.SamplingError;

namespace Untruncate.Core;

/// <summary>
/// Large-sample standard errors of a <see cref="ReconstructedLaw"/>, in the coordinates of its moments. They leave out
/// the bias of a regularised estimate, which falls like 1/M. The arrays belong to the caller.
/// </summary>
public sealed class LawErrors
{
    internal LawErrors(SamplingError sampling, double[][] basis, PrincipalAxes axes)
    {
        var size = basis.Length;
        double Spread(double[] row) => Math.Sqrt(Rows.Dot(row, Jagged.Times(sampling.Lambda, row)));
        double[] Unit(double[] row) => Spread(row) is > 0 and var spread ? Array.ConvertAll(row, x => x / spread) : row;

        // In standard deviations of each coordinate, so that no unit overflows.
        var (spreads, units) = (Array.ConvertAll(basis, Spread), Array.ConvertAll(basis, Unit));
        var variances = Array.ConvertAll(units, unit => sampling.OfVariances((1, unit)));
        var columns = Jagged.Transpose(basis, sampling.Lambda.Length);
        Mean = Jagged.Of(size, i => spreads[i] * sampling.OfMean(units[i]).Error);
        Lambda = Jagged.Of(size, k =>
            axes.Variances[k] * sampling.OfVariances((1, Unit(Jagged.Apply(columns, [.. axes.Axis(k)])))).Error);
        (Covariance, Correlation) = (new double[size, size], new double[size, size]);
        Parallel.For(0, size, i =>
        {
            Covariance[i, i] = spreads[i] * spreads[i] * variances[i].Error;
            for (var j = 0; j < i && spreads[i] > 0; j++)
            {
                if (spreads[j] > 0)
                {
                    var r = Rows.Dot(units[i], Jagged.Times(sampling.Lambda, units[j]));
                    var (ofCorrelation, ofCovariance) =
                        OfPair(sampling, r, units[i], units[j], variances[i], variances[j]);
                    Correlation[i, j] = Correlation[j, i] = ofCorrelation;
                    Covariance[i, j] = Covariance[j, i] = spreads[i] * spreads[j] * ofCovariance;
                }
            }
        });
    }

    /// <summary>The largest dimension for which they are computed: 200.</summary>
    public static int LargestDimension => 200;

    /// <summary>The standard error of each coordinate of the mean.</summary>
    public double[] Mean { get; }

    /// <summary>The standard error of each entry of Σ.</summary>
    public double[,] Covariance { get; }

    /// <summary>
    /// The standard error of each correlation. It is 0 on the diagonal and for a constant coordinate.
    /// </summary>
    public double[,] Correlation { get; }

    /// <summary>
    /// The standard error of each eigenvalue, in their ascending order. It does not hold for eigenvalues that are
    /// within a few errors of each other, as sampling pushes those apart.
    /// </summary>
    public double[] Lambda { get; }

    /// <summary>
    /// For two coordinates a and b of variance 1, dr = ((1 − r)·d var(a + b) − (1 + r)·d var(a − b))/4, which does not
    /// cancel as r nears 1. Then d cov(a, b) = dr + (r/2)(d var a + d var b).
    /// </summary>
    private static (double Correlation, double Covariance) OfPair(
        SamplingError sampling, double r, double[] a, double[] b, Influence ofA, Influence ofB)
    {
        var ofR = sampling.OfVariances(
            ((1 - r) / 4, Jagged.Of(a.Length, k => a[k] + b[k])),
            (-(1 + r) / 4, Jagged.Of(a.Length, k => a[k] - b[k])));
        var ofBoth = ofA.Covariance(ofA) + (2 * ofA.Covariance(ofB)) + ofB.Covariance(ofB);
        var variance = ofR.Covariance(ofR) + (r * (ofR.Covariance(ofA) + ofR.Covariance(ofB))) + (r * r / 4 * ofBoth);
        return (ofR.Error, Math.Sqrt(variance));
    }
}
