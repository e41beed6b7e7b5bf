using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Untruncate.Core;

/// <summary>
/// Takes each column to a median of 0 and a spread near 1. The units are powers of two, so no digit is lost.
/// </summary>
internal sealed class Scaling
{
    /// <summary>
    /// A value further out than this is brought in, so that its square fits. It is an outlier either way.
    /// </summary>
    private const double Farthest = 1e60;

    public Scaling(PointCloud cloud)
    {
        var lattice = new Lattice();
        for (var i = 0; i < cloud.Count; i++)
        {
            lattice.Add(cloud[i]);
        }

        (Medians, Units, Spreads) =
            (new double[cloud.Dimension], new double[cloud.Dimension], new double[cloud.Dimension]);
        var values = new double[cloud.Count];
        for (var k = 0; k < cloud.Dimension; k++)
        {
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = cloud[i][k];
            }

            var median = Medians[k] = Median(values);
            var spread = Spread([.. values.Select(value => Math.Abs(value - median))]);
            Units[k] = spread is > 1e-150 and < 1e150
                ? Math.ScaleB(1.0, Math.ILogB(spread))
                : throw new InvalidInputException(
                    $"Column {k + 1} has a spread of {spread:g2}, whose square does not fit in a double. Use another "
                    + "unit.");
            Spreads[k] = spread / Units[k];
        }

        Steps = [.. lattice.Steps().Zip(Units, (step, unit) => step / unit)];
    }

    public double[] Medians { get; }

    public double[] Units { get; }

    /// <summary>The median absolute deviations, in the new units.</summary>
    public double[] Spreads { get; }

    /// <summary>The step of each column's grid in the new units, or 0.</summary>
    public double[] Steps { get; }

    /// <summary>Scales one row or several, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<double> rows)
    {
        for (; !rows.IsEmpty; rows = rows[Units.Length..])
        {
            for (var k = 0; k < Units.Length; k++)
            {
                rows[k] = double.ClampNative((rows[k] - Medians[k]) / Units[k], -Farthest, Farthest);
            }
        }
    }

    /// <summary>The same moments in the caller's units.</summary>
    public Moments Undo(Moments scaled) => new(
        scaled.Count,
        [.. scaled.Mean.Select((mean, k) => Medians[k] + (mean * Units[k]))],
        Square.Of(Units.Length, (i, j) => Require.Representable(scaled.Covariance[i, j] * Units[i] * Units[j])));

    /// <summary>
    /// As <see cref="Elementary.Median"/>, by selection: on 10,000 rows that is many times quicker than a sort.
    /// </summary>
    private static double Median(double[] values) =>
        (ArrayStatistics.OrderStatisticInplace(values, (values.Length + 1) / 2) / 2)
        + (ArrayStatistics.OrderStatisticInplace(values, (values.Length / 2) + 1) / 2);

    /// <summary>Where most values are equal, the others give the spread. A constant column has the spread 1.</summary>
    private static double Spread(double[] deviations) => Median(deviations) is > 0 and var median ? median
        : Array.FindAll(deviations, deviation => deviation > 0) is [_, ..] others ? Median(others)
        : 1;
}
