using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>
/// Householder's reduction and the implicit QL method (Golub and Van Loan, Matrix Computations, 2013, section 8.3),
/// applied to GᵀG so that the columns of G become nearly orthogonal. This is for speed alone. Any orthogonal mixing of
/// the columns leaves GGᵀ as it is, and <see cref="Jacobi"/> finishes whatever is left.
/// </summary>
internal static class Tridiagonal
{
    // Beside a largest entry of 1, smaller numbers are passed over, since their squares could underflow.
    private const double Tiny = 1e-140;

    // Columns on either side of such a jump in squared length are nearly orthogonal already.
    private const double Gap = 1e6;

    // An eigenvalue takes about two steps. One that reaches this cap is left to Jacobi.
    private const int MostSteps = 30;

    /// <summary>Overwrites the lower triangle of the matrix, whose large entries should come last.</summary>
    public static void Diagonalise(Rows matrix, Mixer mixer)
    {
        var (diagonal, beside) = (new double[matrix.Count], new double[matrix.Count]);
        Normalise(matrix);
        Reduce(matrix, diagonal, beside);
        mixer.Reflect(matrix);
        for (var first = 0; first < diagonal.Length; first++)
        {
            for (var step = 0; step < MostSteps && Step(diagonal, beside, first, mixer); step++)
            {
            }
        }

        mixer.Flush();
    }

    /// <summary>
    /// Scales to a largest entry of 1, and cuts the matrix at each gap, so that no rounding crosses it.
    /// </summary>
    private static void Normalise(Rows matrix)
    {
        var largest = 0.0;
        for (var i = 0; i < matrix.Count; i++)
        {
            largest = Math.Max(largest, matrix[i, i]);
        }

        var (start, longest) = (0, 0.0);
        for (var i = 0; i < matrix.Count; i++)
        {
            start = matrix[i, i] / Gap > longest ? i : start;
            longest = Math.Max(longest, matrix[i, i]);
            matrix[i][..start].Clear();
            foreach (ref var entry in matrix[i][start..(i + 1)])
            {
                entry /= largest;
            }
        }
    }

    /// <summary>Leaves in row i, left of the diagonal, the u of the reflection I − uuᵀ that cleared it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reduce(Rows matrix, double[] diagonal, double[] beside)
    {
        // A reflection subtracts vwᵀ + wvᵀ. That waits for the next one's pass, so the matrix is read once for each.
        Span<double> v = new double[matrix.Count], w = new double[matrix.Count], product = new double[matrix.Count];
        for (var i = matrix.Count - 1; i >= 0; i--)
        {
            Rows.AddScaled(-v[i], w[..(i + 1)], matrix[i]);
            Rows.AddScaled(-w[i], v[..(i + 1)], matrix[i]);
            diagonal[i] = matrix[i, i];
            var u = matrix[i][..i];
            if (i > 0)
            {
                beside[i - 1] = TurnIntoReflection(u);
            }

            product.Clear();
            for (var j = 0; j < i; j++)
            {
                UpdateAndMultiply(matrix[j][..(j + 1)], v, w, u, product);
            }

            Rows.AddScaled(-Rows.Dot(u, product) / 2, u, product);
            product.CopyTo(w);
            v = u;
        }
    }

    /// <summary>Returns the one entry, the last, that the reflection leaves of the row.</summary>
    private static double TurnIntoReflection(Span<double> row)
    {
        var (last, others) = (row[^1], Rows.Dot(row[..^1], row));
        if (others < Tiny * Tiny)
        {
            row.Clear();
            return last;
        }

        var length = Math.CopySign(Math.Sqrt(others + (last * last)), last);
        row[^1] += length;
        var scale = 1 / Math.Sqrt(length * row[^1]);
        foreach (ref var entry in row)
        {
            entry *= scale;
        }

        return -length;
    }

    /// <summary>
    /// Updates a row of the triangle, and adds what it and its mirror image give to the product with u.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateAndMultiply(
        Span<double> row, Span<double> v, Span<double> w, Span<double> u, Span<double> product)
    {
        var j = row.Length - 1;
        var entries = Rows.Vectors(row[..j]);
        var vs = Rows.Vectors(v)[..entries.Length];
        var ws = Rows.Vectors(w)[..entries.Length];
        var us = Rows.Vectors(u)[..entries.Length];
        var products = Rows.Vectors(product)[..entries.Length];
        Vector<double> vj = new(-v[j]), wj = new(-w[j]), uj = new(u[j]), sums = default;
        for (var k = 0; k < entries.Length; k++)
        {
            var entry = Vector.MultiplyAddEstimate(vj, ws[k], Vector.MultiplyAddEstimate(wj, vs[k], entries[k]));
            entries[k] = entry;
            sums += entry * us[k];
            products[k] = Vector.MultiplyAddEstimate(entry, uj, products[k]);
        }

        var sum = Vector.Sum(sums);
        for (var k = entries.Length * Vector<double>.Count; k <= j; k++)
        {
            row[k] -= (v[j] * w[k]) + (w[j] * v[k]);
            sum += row[k] * u[k];
            product[k] += row[k] * u[j];
        }

        product[j] = sum;
    }

    /// <summary>One QL step with Wilkinson's shift, or false if d[first] is already an eigenvalue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Step(double[] d, double[] e, int first, Mixer mixer)
    {
        var last = first;
        while (last + 1 < d.Length
            && Math.Abs(e[last]) > Tiny + (Elementary.UnitRoundoff * Math.Sqrt(Math.Abs(d[last] * d[last + 1]))))
        {
            last++;
        }

        if (last == first)
        {
            return false;
        }

        var cotangent = (d[first + 1] - d[first]) / (2 * e[first]);
        var shift = d[first] - (e[first] / (cotangent + Math.CopySign(double.Hypot(cotangent, 1), cotangent)));
        var (sine, cosine, moved, g) = (1.0, 1.0, 0.0, d[last] - shift);
        var rotations = mixer.Chain(first, last);
        for (var i = last - 1; i >= first; i--)
        {
            var (f, b) = (sine * e[i], cosine * e[i]);
            var r = e[i + 1] = Math.Sqrt((f * f) + (g * g));
            (sine, cosine) = rotations[i - first] = r > Tiny ? (f / r, g / r) : (0, 1);
            g = d[i + 1] - moved;
            r = ((d[i] - g) * sine) + (2 * cosine * b);
            moved = sine * r;
            (d[i + 1], g) = (g + moved, (cosine * r) - b);
        }

        (d[first], e[first], e[last]) = (d[first] - moved, g, 0);
        return true;
    }
}
