using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// Vectors of one length, stored one after another, and the loops over them. MathNet's managed products run at a tenth
/// of this speed, and its matrices cost more to allocate than a 4 × 4 problem does to solve.
/// </summary>
internal readonly struct Rows(int count, int length)
{
    // Rows that stay in the second-level cache while the others pass by. One thread takes one panel.
    private const int Panel = 48;

    private readonly double[] entries = new double[count * length];

    public int Count => count;

    public int Length => length;

    public Span<double> this[int row] => entries.AsSpan(row * length, length);

    public ref double this[int row, int column] => ref entries[(row * length) + column];

    /// <summary>The whole vectors at the start of a row. The rest is left to a scalar loop.</summary>
    public static Span<Vector<double>> Vectors(Span<double> row) => MemoryMarshal.Cast<double, Vector<double>>(row);

    /// <summary>The dot product over the length of <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y)[..xs.Length];
        Vector<double> even = default, odd = default;
        var k = 0;
        for (; k + 1 < xs.Length; k += 2)
        {
            even = Vector.MultiplyAddEstimate(xs[k], ys[k], even);
            odd = Vector.MultiplyAddEstimate(xs[k + 1], ys[k + 1], odd);
        }

        var sum = Vector.Sum(even + odd);
        for (k *= Vector<double>.Count; k < x.Length; k++)
        {
            sum += x[k] * y[k];
        }

        return sum;
    }

    /// <summary>y += factor · x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = Vectors(y);
        for (var k = 0; k < xs.Length; k++)
        {
            ys[k] += factor * xs[k];
        }

        for (var k = xs.Length * Vector<double>.Count; k < x.Length; k++)
        {
            y[k] += factor * x[k];
        }
    }

    /// <summary>Fills the lower triangle of <paramref name="products"/> with left[i] · right[j].</summary>
    public static void Multiply(Rows left, Rows right, Rows products)
    {
        if (left.Count <= Panel)
        {
            MultiplyPanel(left, right, products, 0);
        }
        else
        {
            MultiplyPanels(left, right, products);
        }
    }

    /// <summary>TMTᵀ, exactly symmetric, for a symmetric M and a linear map T from one span into another.</summary>
    public static double[,] OnBothSides(double[,] matrix, Action<ReadOnlySpan<double>, Span<double>> map)
    {
        var size = matrix.GetLength(0);
        Rows half = new(size, size), whole = new(size, size);
        var line = new double[size];
        for (var pass = 0; pass < 2; pass++)
        {
            for (var i = 0; i < size; i++)
            {
                for (var j = 0; j < size; j++)
                {
                    line[j] = pass == 0 ? matrix[i, j] : half[j, i];
                }

                map(line, pass == 0 ? half[i] : whole[i]);
            }
        }

        return whole.Mirrored();
    }

    /// <summary>Multiplies entry i of every row by scales[i].</summary>
    public void ScaleBy(ReadOnlySpan<double> scales)
    {
        for (var row = 0; row < count; row++)
        {
            for (var i = 0; i < length; i++)
            {
                this[row, i] *= scales[i];
            }
        }
    }

    /// <summary>Σ weights[k] · rowₖ rowₖᵀ, exactly symmetric. With no weights, all are 1.</summary>
    public double[,] SumOfOuterProducts(ReadOnlySpan<double> weights)
    {
        Rows plain = new(length, count), weighted = new(length, count), products = new(length, length);
        for (var i = 0; i < length; i++)
        {
            for (var k = 0; k < count; k++)
            {
                (plain[i, k], weighted[i, k]) = (this[k, i], this[k, i] * (weights.IsEmpty ? 1 : weights[k]));
            }
        }

        Multiply(weighted, plain, products);
        return products.Mirrored();
    }

    /// <summary>The symmetric matrix that has this lower triangle.</summary>
    public double[,] Mirrored()
    {
        var matrix = new double[count, count];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i, j] = matrix[j, i] = this[i, j];
            }
        }

        return matrix;
    }

    private static void MultiplyPanels(Rows left, Rows right, Rows products) => Parallel.For(
        0, (left.Count + Panel - 1) / Panel, panel => MultiplyPanel(left, right, products, panel * Panel));

    /// <summary>Four rows against two at a time: eight sums in registers for six loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyPanel(Rows left, Rows right, Rows products, int first)
    {
        var last = Math.Min(first + Panel, left.Count) - 1;
        for (var j = 0; j <= last; j += 2)
        {
            var next = Math.Min(j + 1, last);
            for (var i = Math.Max(first, j); i <= last; i += 4)
            {
                // At the edge a row is taken more than once.
                var (i1, i2, i3) = (Math.Min(i + 1, last), Math.Min(i + 2, last), Math.Min(i + 3, last));
                var x = Vectors(right[j]);
                var y = Vectors(right[next])[..x.Length];
                var a = Vectors(left[i])[..x.Length];
                var b = Vectors(left[i1])[..x.Length];
                var c = Vectors(left[i2])[..x.Length];
                var d = Vectors(left[i3])[..x.Length];
                Vector<double> ax = default, bx = default, cx = default, dx = default;
                Vector<double> ay = default, by = default, cy = default, dy = default;
                for (var k = 0; k < x.Length; k++)
                {
                    ax = Vector.MultiplyAddEstimate(a[k], x[k], ax);
                    ay = Vector.MultiplyAddEstimate(a[k], y[k], ay);
                    bx = Vector.MultiplyAddEstimate(b[k], x[k], bx);
                    by = Vector.MultiplyAddEstimate(b[k], y[k], by);
                    cx = Vector.MultiplyAddEstimate(c[k], x[k], cx);
                    cy = Vector.MultiplyAddEstimate(c[k], y[k], cy);
                    dx = Vector.MultiplyAddEstimate(d[k], x[k], dx);
                    dy = Vector.MultiplyAddEstimate(d[k], y[k], dy);
                }

                ReadOnlySpan<double> sums =
                [
                    Vector.Sum(ax), Vector.Sum(ay), Vector.Sum(bx), Vector.Sum(by),
                    Vector.Sum(cx), Vector.Sum(cy), Vector.Sum(dx), Vector.Sum(dy),
                ];
                for (var cell = 0; cell < sums.Length; cell++)
                {
                    var (row, column) = (Math.Min(i + (cell / 2), last), cell % 2 == 0 ? j : next);
                    var sum = sums[cell];
                    for (var k = x.Length * Vector<double>.Count; k < left.Length; k++)
                    {
                        sum += left[row, k] * right[column, k];
                    }

                    products[row, column] = sum;
                }
            }
        }
    }
}
