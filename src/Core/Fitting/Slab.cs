using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>The medians that start the core are those of about this many rows.</summary>
    private const int Sampled = 100;

    public bool IsSignificant => Gain > 7;

    /// <inheritdoc cref="Split.Of"/>
    public static Slab Of(ReadOnlySpan<double> values, int freedom)
    {
        var (count, stride) = (values.Length, Math.Max(values.Length / Sampled, 1));
        Span<double> some = stackalloc double[count / stride];
        for (var i = 0; i < some.Length; i++)
        {
            some[i] = values[i * stride];
        }

        var middle = Elementary.Median(some);
        foreach (ref var value in some)
        {
            value = Math.Abs(value - middle);
        }

        // What the floors of the metric add to the variance of all rows, they add to that of the core.
        var floor = Math.Max(1 - (Rows.Dot(values, values) / (count - 1)), Metric.Flat);
        var (deviation, inside) = (Elementary.Median(some) / Inner, 0);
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

    /// <summary>The number, the mean and the deviation of the values within some reach of a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Count, double Mean, double Deviation) Within(
        ReadOnlySpan<double> values, double middle, double reach, double floor = 0)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> counts = default, sums = default, squareSums = default;
        foreach (var vector in vectors)
        {
            var offset = vector - new Vector<double>(middle);
            var isNear = Vector.AsVectorDouble(Vector.LessThanOrEqual(Vector.Abs(offset), new(reach)));
            counts += isNear & Vector<double>.One;
            sums += isNear & offset;
            squareSums += isNear & (offset * offset);
        }

        var (count, sum, squares) = (Vector.Sum(counts), Vector.Sum(sums), Vector.Sum(squareSums));
        foreach (var value in values[(vectors.Length * Vector<double>.Count)..])
        {
            if (value - middle is var offset && Math.Abs(offset) <= reach)
            {
                (count, sum, squares) = (count + 1, sum + offset, squares + (offset * offset));
            }
        }

        var shift = sum / count;
        return ((int)count, middle + shift, Math.Sqrt((squares / count) - (shift * shift) + floor));
    }
}
