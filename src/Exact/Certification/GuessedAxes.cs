using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// Jacobi's two-sided rotations in fixed point, at any precision (Golub and Van Loan, Matrix Computations, 2013). The
/// result is a guess, with no bound on the error.
/// </summary>
internal static class GuessedAxes
{
    /// <summary>About this many sweeps are needed. Convergence is quadratic, so the precision hardly matters.</summary>
    public const int UsualSweeps = 12;

    private const int MostSweeps = 5 * UsualSweeps;

    /// <summary>
    /// The eigenvectors of a symmetric matrix with no entry above 1 in size, to about that many bits.
    /// </summary>
    public static Dyadic[][] Of(Rational[][] matrix, int bits)
    {
        var one = BigInteger.One << bits;
        BigInteger[][] a = [.. matrix.Select(row => Array.ConvertAll(row, x => (x.Numerator << bits) / x.Denominator))];
        BigInteger[][] axes = [.. a.Select((row, i) => row.Select((_, j) => i == j ? one : 0).ToArray())];
        var pairs = Enumerable.Range(0, a.Length).SelectMany(q => Enumerable.Range(0, q).Select(p => (p, q)));

        // Rounding keeps putting a few units back into entries that were cleared.
        var open = pairs.Where(at => BigInteger.Abs(a[at.p][at.q]) > 16 * a.Length);
        for (var sweep = 0; sweep < MostSweeps && open.Any(); sweep++)
        {
            foreach (var (p, q) in open)
            {
                var (gap, entry) = (a[p][p] - a[q][q], a[p][q]);
                var (cosine, sine) = Angle(gap << bits, 2 * entry << bits, bits);
                var moved = entry * sine / cosine;
                var (first, second) = (a[p][p] + moved, a[q][q] - moved);
                Rotate(a[p], a[q], cosine, sine, bits);
                Rotate(axes[p], axes[q], cosine, sine, bits);
                (a[p][p], a[p][q], a[q][p], a[q][q]) = (first, 0, 0, second);
                for (var k = 0; k < a.Length; k++)
                {
                    (a[k][p], a[k][q]) = (a[p][k], a[q][k]);
                }
            }
        }

        return [.. axes.Select(axis => Array.ConvertAll(axis, entry => new Dyadic(entry, -bits)))];
    }

    /// <summary>The smaller angle whose double has the tangent coupling/gap.</summary>
    private static (BigInteger Cosine, BigInteger Sine) Angle(BigInteger gap, BigInteger coupling, int bits)
    {
        BigInteger Length(BigInteger x, BigInteger y)
        {
            var root = new Dyadic((x * x) + (y * y)).Sqrt(bits + 4);
            return root.Mantissa << (int)root.Exponent;
        }

        var (adjacent, opposite) = (BigInteger.Abs(gap) + Length(gap, coupling), gap.Sign < 0 ? -coupling : coupling);
        var length = Length(adjacent, opposite);
        return ((adjacent << bits) / length, (opposite << bits) / length);
    }

    private static void Rotate(BigInteger[] x, BigInteger[] y, BigInteger cosine, BigInteger sine, int bits)
    {
        for (var k = 0; k < x.Length; k++)
        {
            (x[k], y[k]) = (((cosine * x[k]) + (sine * y[k])) >> bits, ((cosine * y[k]) - (sine * x[k])) >> bits);
        }
    }
}
