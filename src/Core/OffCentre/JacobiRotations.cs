using System.Numerics;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// The cyclic two-sided Jacobi method, for a matrix that a Newton step has moved off the diagonal. Unlike
/// <see cref="PrincipalAxes"/> it takes an indefinite matrix. Small eigenvalues keep their relative accuracy (Demmel
/// and Veselić, SIAM J. Matrix Anal. Appl. 13, 1992), and the last steps cost one sweep.
/// </summary>
internal static class JacobiRotations
{
    // Convergence is quadratic and takes about 8. At the cap the caller's check of its residual decides.
    private const int MostSweeps = 40;

    /// <summary>Returns the eigenvalues, destroys the matrix, and rotates the carried rows with its own.</summary>
    public static double[] Diagonalise(double[][] matrix, double[][] carried)
    {
        var rotated = true;
        for (var sweep = 0; rotated && sweep < MostSweeps; sweep++)
        {
            rotated = false;
            for (var p = 0; p < matrix.Length; p++)
            {
                for (var q = p + 1; q < matrix.Length; q++)
                {
                    rotated |= Annihilate(matrix, carried, p, q);
                }
            }
        }

        return Jagged.Of(matrix.Length, k => matrix[k][k]);
    }

    private static bool Annihilate(double[][] matrix, double[][] carried, int p, int q)
    {
        var (upper, lower) = (matrix[p], matrix[q]);
        var (first, off, second) = (upper[p], upper[q], lower[q]);
        if (!(off * off > Elementary.UnitRoundoff * Elementary.UnitRoundoff * Math.Abs(first * second)))
        {
            return false;
        }

        var half = (second - first) / 2;
        var tan = off / (half + Math.CopySign(Math.Sqrt((half * half) + (off * off)), half));
        var cos = 1 / Math.Sqrt(1 + (tan * tan));
        Rotate(upper, lower, tan * cos, tan * cos / (1 + cos));
        Rotate(carried[p], carried[q], tan * cos, tan * cos / (1 + cos));
        (upper[p], upper[q], lower[p], lower[q]) = (first - (tan * off), 0, 0, second + (tan * off));
        for (var k = 0; k < matrix.Length; k++)
        {
            (matrix[k][p], matrix[k][q]) = (upper[k], lower[k]);
        }

        return true;
    }

    /// <summary>
    /// A rotation as a correction to each row (Rutishauser, Numer. Math. 9, 1966), so a small one adds little rounding.
    /// </summary>
    private static void Rotate(Span<double> x, Span<double> y, double sin, double halfTan)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        for (var i = 0; i < xs.Length; i++)
        {
            var (a, b) = (xs[i], ys[i]);
            (xs[i], ys[i]) = (a - ((b + (a * halfTan)) * sin), b + ((a - (b * halfTan)) * sin));
        }

        for (var i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            var (a, b) = (x[i], y[i]);
            (x[i], y[i]) = (a - ((b + (a * halfTan)) * sin), b + ((a - (b * halfTan)) * sin));
        }
    }
}
