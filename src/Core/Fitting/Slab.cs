using MathNet.Numerics.Statistics;
using static MathNet.Numerics.SpecialFunctions;

namespace Untruncate.Core;

/// <summary>
/// The normal core of whitened rows along one direction. It finds what a <see cref="Split"/> cannot: outliers on both
/// sides, or spread out along the direction.
/// </summary>
/// <param name="Middle">The mean of the core.</param>
/// <param name="Reach">Half the width of the slab that holds it.</param>
/// <param name="Gain">The log-likelihood gained by setting the other rows apart, less what choosing them costs.</param>
/// <param name="Overlaps">Whether more rows lie just inside the slab than the core explains.</param>
internal readonly record struct Slab(double Middle, double Reach, double Gain, bool Overlaps)
{
    /// <summary>In standard deviations: the core is grown to the first, and the slab ends at the second.</summary>
    private const double Inner = 3, Outer = 4;

    /// <summary>From the nearer half, the core stops growing after about five steps.</summary>
    private const int Steps = 8;

    public bool IsSignificant => Gain > 7;

    /// <inheritdoc cref="Split.Of"/>
    public static Slab Of(ReadOnlySpan<double> values, int freedom)
    {
        var (count, copy) = (values.Length, values.ToArray());

        // What the floors of the metric add to the variance of all rows, they add to that of the core.
        var floor = Math.Max(1 - (Rows.Dot(values, values) / (count - 1)), Metric.Flat);
        var middle = ArrayStatistics.MedianInplace(copy);
        foreach (ref var value in copy.AsSpan())
        {
            value = Math.Abs(value - middle);
        }

        var (deviation, inside) = (ArrayStatistics.MedianInplace(copy) / Inner, 0);
        for (var (step, before) = (0, -1); step < Steps && inside != before; step++)
        {
            (before, (inside, middle, deviation)) = (inside, Within(values, middle, Inner * deviation, floor));
        }

        var (kept, _, spread) = Within(values, middle, Outer * deviation, floor);

        // A crowded rim shows that the core is a spike within the normal rows, and not those rows.
        if (kept < freedom + 3 || count - kept < 2 || kept - inside > 3 + (0.04 * kept))
        {
            return new(0, double.PositiveInfinity, double.MinValue, false);
        }

        // The other rows are one normal law, or two on opposite sides that are no narrower than the core.
        var (others, sum, squares) = (count - kept, 0.0, 0.0);
        foreach (var value in values)
        {
            var offset = Math.Abs(value - middle);
            (sum, squares) = offset > Outer * deviation ? (sum + offset, squares + (offset * offset)) : (sum, squares);
        }

        var width =
            Math.Min(squares / others, 4 * Math.Max((squares - (sum * sum / others)) / others, spread * spread));

        // A direction can be turned to make the core look narrower, the more so the narrower it is.
        var turning = freedom * (1 + (Math.Log((double)count / freedom) / 2) - Math.Log(spread));
        var gain = (-kept * Math.Log(spread)) - (others * Math.Log(width) / 2) - BinomialLn(count, kept) - turning;
        return new(middle, Outer * deviation, gain, kept - inside > 3 + (0.01 * kept));
    }

    private static (int Count, double Mean, double Deviation) Within(
        ReadOnlySpan<double> values, double middle, double reach, double floor)
    {
        var (count, sum, squares) = (0, 0.0, 0.0);
        foreach (var value in values)
        {
            var offset = value - middle;
            if (Math.Abs(offset) <= reach)
            {
                (count, sum, squares) = (count + 1, sum + offset, squares + (offset * offset));
            }
        }

        return (count, middle + (sum / count), Math.Sqrt((squares / count) - (sum / count * sum / count) + floor));
    }
}
