using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>
/// One-sided Jacobi: rotates the columns of a factor G in pairs until they are orthogonal. They are then the axes of
/// GGᵀ, each as long as its standard deviation. A rotation mixes only numbers that belong to one variable, so units
/// cost no digits (Demmel and Veselić, SIAM J. Matrix Anal. Appl. 13, 1992). MathNet's Evd, like LAPACK's, is accurate
/// only relative to the largest eigenvalue.
/// </summary>
internal static class Jacobi
{
    // From this many columns on, it pays to let the QL method come close first.
    private const int Many = 16;

    // Convergence is quadratic: no matrix tried has needed 20.
    private const int MostSweeps = 100;

    public static void Orthogonalise(Rows columns)
    {
        // The rounding in a dot product, as a cosine.
        var tolerance = 4 * Math.Sqrt(columns.Length) * Elementary.UnitRoundoff;
        Rows? products = null;
        if (columns.Count >= Many)
        {
            products = new(columns.Count, columns.Count);
            Rows.Multiply(columns, columns, products.Value);
            Tridiagonal.Diagonalise(products.Value, new(columns));
        }

        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            if (!Sweep(columns, products, tolerance))
            {
                return;
            }
        }

        throw new ConvergenceException("The eigenvalues of the matrix did not converge. Please report this input.");
    }

    /// <summary>Says whether any pair had to be rotated. All products at once are a quick way to find those.</summary>
    private static bool Sweep(Rows columns, Rows? products, double tolerance)
    {
        if (products is { } all)
        {
            Rows.Multiply(columns, columns, all);
        }

        var count = 0;
        for (var i = columns.Count - 1; i > 0; i--)
        {
            for (var j = i - 1; j >= 0; j--)
            {
                if (products is not { } known || IsOblique(known[i, i], known[j, j], known[i, j], tolerance))
                {
                    count += Rotate(columns[i], columns[j], tolerance) ? 1 : 0;
                }
            }
        }

        return count > 0;
    }

    // Each term of a product that underflows may be off by the smallest double.
    private static bool IsOblique(double xx, double yy, double xy, double tolerance) =>
        Math.Abs(xy) > Math.Max(tolerance * Math.Sqrt(xx) * Math.Sqrt(yy), Limits.Matrix * double.Epsilon);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Rotate(Span<double> x, Span<double> y, double tolerance)
    {
        var xs = Rows.Vectors(x);
        var ys = Rows.Vectors(y)[..xs.Length];
        var rest = xs.Length * Vector<double>.Count;
        Vector<double> xxs = default, yys = default, xys = default;
        for (var k = 0; k < xs.Length; k++)
        {
            xxs = Vector.MultiplyAddEstimate(xs[k], xs[k], xxs);
            yys = Vector.MultiplyAddEstimate(ys[k], ys[k], yys);
            xys = Vector.MultiplyAddEstimate(xs[k], ys[k], xys);
        }

        var (xx, yy, xy) = (Vector.Sum(xxs), Vector.Sum(yys), Vector.Sum(xys));
        for (var k = rest; k < x.Length; k++)
        {
            (xx, yy, xy) = (xx + (x[k] * x[k]), yy + (y[k] * y[k]), xy + (x[k] * y[k]));
        }

        if (!IsOblique(xx, yy, xy, tolerance))
        {
            return false;
        }

        // The smaller of the two angles, from numbers that are at most 1, so that no square overflows.
        var unit = Math.Max(xx, yy);
        var (gap, coupling) = ((xx - yy) / unit, 2 * xy / unit);
        var tangent = coupling / (gap + Math.CopySign(Math.Sqrt((gap * gap) + (coupling * coupling)), gap));
        var cosine = 1 / Math.Sqrt(1 + (tangent * tangent));
        var sine = cosine * tangent;
        for (var k = 0; k < xs.Length; k++)
        {
            (xs[k], ys[k]) = ((cosine * xs[k]) + (sine * ys[k]), (cosine * ys[k]) - (sine * xs[k]));
        }

        for (var k = rest; k < x.Length; k++)
        {
            (x[k], y[k]) = ((cosine * x[k]) + (sine * y[k]), (cosine * y[k]) - (sine * x[k]));
        }

        return true;
    }
}
