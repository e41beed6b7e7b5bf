using System.Numerics;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// Vector and matrix expressions on plain arrays, with a matrix as an array of rows. They read like the formulas and
/// may allocate, where <see cref="Rows"/> works in place on one block.
/// </summary>
internal static class Jagged
{
    /// <summary>sum += scale·x∘y, over the length of x.</summary>
    public static void AddProducts(double scale, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> sum)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum);
        for (var i = 0; i < xs.Length; i++)
        {
            sums[i] += xs[i] * ys[i] * scale;
        }

        for (var i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            sum[i] += x[i] * y[i] * scale;
        }
    }

    /// <summary>Adds scale·(xyᵀ + yxᵀ) to a matrix stored row after row. Mirrored entries round alike.</summary>
    public static void AddMirrored(double scale, double[] x, double[] y, Span<double> matrix)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x.AsSpan());
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y.AsSpan());
        for (var k = 0; k < x.Length; k++)
        {
            var row = matrix.Slice(k * x.Length, x.Length);
            var sums = MemoryMarshal.Cast<double, Vector<double>>(row);
            Vector<double> ownX = new(x[k]), ownY = new(y[k]);
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += ((ownX * ys[i]) + (ownY * xs[i])) * scale;
            }

            for (var l = sums.Length * Vector<double>.Count; l < row.Length; l++)
            {
                row[l] += ((x[k] * y[l]) + (y[k] * x[l])) * scale;
            }
        }
    }

    /// <summary>The array with this entry at each position.</summary>
    public static T[] Of<T>(int length, Func<int, T> entry)
    {
        var values = new T[length];
        for (var k = 0; k < length; k++)
        {
            values[k] = entry(k);
        }

        return values;
    }

    /// <summary>The entrywise product.</summary>
    public static double[] Times(double[] x, double[] y) => Of(x.Length, k => x[k] * y[k]);

    /// <summary>M·x.</summary>
    public static double[] Apply(double[][] matrix, double[] x) => Of(matrix.Length, i => Rows.Dot(matrix[i], x));

    /// <summary>X·Yᵀ.</summary>
    public static double[][] Products(double[][] x, double[][] y) => Array.ConvertAll(x, row => Apply(y, row));

    public static double[][] Transpose(double[][] matrix, int columns) =>
        Of(columns, j => Of(matrix.Length, i => matrix[i][j]));

    /// <summary>X·Yᵀ where that is known to be symmetric. The result is exactly so.</summary>
    public static double[,] SymmetricProducts(double[][] x, double[][] y) =>
        Square.Of(x.Length, (i, j) => Require.Representable(Rows.Dot(x[i], y[j])));

    /// <summary>B·diag(d)·Bᵀ.</summary>
    public static double[,] Compose(double[][] basis, double[] diagonal) =>
        SymmetricProducts(Array.ConvertAll(basis, row => Times(row, diagonal)), basis);
}
