using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>The mean and the covariance, with the divisor M − 1, of M rows.</summary>
internal sealed record Moments(int Count, double[] Mean, double[,] Covariance);

/// <summary>
/// A table whose rows fill the lanes of vectors, for the two passes that a fit repeats: moments and distances.
/// </summary>
/// <remarks>The passes are few and long, so they are compiled at once and not after a slow first tier.</remarks>
internal sealed class Lanes
{
    /// <summary>Sums are cleared after this many groups, so that rounding hardly grows with the rows.</summary>
    private const int GroupsPerSum = 256;

    private readonly PointCloud cloud;

    /// <summary>Takes the cloud over, and transposes each group of as many rows as a vector has lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes(PointCloud cloud, Scaling scaling)
    {
        this.cloud = cloud;
        var rows = new double[Width * Dimension];
        for (var first = 0; first < Count; first += Width)
        {
            var group = cloud.Run(first, Width);
            group.CopyTo(rows);
            scaling.Apply(rows);
            for (var lane = 0; lane < Width; lane++)
            {
                for (var k = 0; k < Dimension; k++)
                {
                    group[(k * Width) + lane] = first + lane < Count ? rows[(lane * Dimension) + k] : 0;
                }
            }
        }
    }

    public int Count => cloud.Count;

    public int Dimension => cloud.Dimension;

    private static int Width => Vector<double>.Count;

    public double[] Row(int row)
    {
        var point = new double[Dimension];
        CopyRow(row, point);
        return point;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRow(int row, Span<double> point)
    {
        var group = cloud.Run(row - (row % Width), Width);
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = group[(k * Width) + (row % Width)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Moments MomentsOf(bool[] chosen)
    {
        var (count, mean) = (chosen.AsSpan().Count(true), new double[Dimension]);
        var (centred, sums) = (new Vector<double>[Dimension], new Vector<double>[Dimension * (Dimension + 1) / 2]);
        for (var first = 0; first < Count; first += Width)
        {
            Centre(first, mean, Mask(chosen, first), centred);
            for (var k = 0; k < centred.Length; k++)
            {
                sums[k] += centred[k];
            }
        }

        for (var k = 0; k < mean.Length; k++)
        {
            mean[k] = Vector.Sum(sums[k]) / count;
        }

        var covariance = new double[Dimension, Dimension];
        for (var start = 0; start < Count; start += GroupsPerSum * Width)
        {
            Array.Clear(sums);
            for (var first = start; first < Math.Min(start + (GroupsPerSum * Width), Count); first += Width)
            {
                Centre(first, mean, Mask(chosen, first), centred);
                AddProducts(centred, sums);
            }

            for (var (i, cell) = (0, 0); i < Dimension; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    covariance[j, i] = covariance[i, j] += Vector.Sum(sums[cell++]) / (count - 1);
                }
            }
        }

        return new(count, mean, covariance);
    }

    /// <summary>Writes the squared distance of every row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Metric metric, double[] distances)
    {
        var centred = new Vector<double>[Dimension];
        for (var first = 0; first < Count; first += Width)
        {
            Centre(first, metric.Center, Vector<double>.AllBitsSet, centred);
            var square = Vector<double>.Zero;
            foreach (var terms in metric.Coordinates)
            {
                var coordinate = Vector<double>.Zero;
                foreach (var (column, factor) in terms)
                {
                    coordinate += centred[column] * factor;
                }

                square += coordinate * coordinate;
            }

            for (var lane = 0; lane < Width && first + lane < Count; lane++)
            {
                distances[first + lane] = square[lane];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProducts(ReadOnlySpan<Vector<double>> centred, Span<Vector<double>> sums)
    {
        for (var i = 0; i < centred.Length; i++)
        {
            var row = sums.Slice(i * (i + 1) / 2, i + 1);
            var value = centred[i];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] += value * centred[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Mask(bool[] chosen, int first)
    {
        var mask = Vector<long>.Zero;
        for (var lane = 0; lane < Width && first + lane < chosen.Length; lane++)
        {
            mask |= Vector.Equals(Vector<long>.Indices, new Vector<long>(chosen[first + lane] ? lane : -1));
        }

        return Vector.AsVectorDouble(mask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Centre(int first, double[] center, Vector<double> mask, Vector<double>[] centred)
    {
        var group = MemoryMarshal.Cast<double, Vector<double>>(cloud.Run(first, Width));
        for (var k = 0; k < centred.Length; k++)
        {
            centred[k] = (group[k] - new Vector<double>(center[k])) & mask;
        }
    }
}
