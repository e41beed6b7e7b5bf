using System.Numerics;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// The real saddle point s of w(s) = eˢ s⁻¹ ∏(1 + s/θⱼ)^(−1/2), to the right of every singularity.
/// </summary>
/// <param name="Point">s.</param>
/// <param name="Width">σ = (log w)″(s)^(−1/2), the width of the peak across the real axis.</param>
/// <param name="SmallestTheta">min θⱼ, which places the nearest branch point.</param>
internal readonly record struct Saddle(double Point, double Width, double SmallestTheta)
{
    // Any contour gives the same integral, and the quadrature error does not change over this fraction of a width.
    private const double Tolerance = 0.02;

    /// <summary>Where the pole lies. It is 0 unless the variable has been shifted, as for the upper tail.</summary>
    public double Pole { get; private init; }

    /// <summary>
    /// The distance to the nearest singularity: the pole at 0, or a branch point if some θ is negative.
    /// </summary>
    public double Clearance => Point + Math.Min(SmallestTheta, 0);

    public static Saddle Find(ReadOnlySpan<double> theta, double guess)
    {
        var smallest = double.MaxValue;
        foreach (var value in theta)
        {
            smallest = double.MinNative(smallest, value);
        }

        // The saddle solves f(s) = 1/s + Σ 1/(2(s + θⱼ)) = 1, so no one term exceeds 1.
        // 1/f is concave and increasing: Newton's method on it converges from any start. After one step s is left of
        // the root, and each step that does not end the loop adds 2% of a width. Rounding could swallow that only for a
        // θ below −1e12, and callers' θ are above about −v. NaN ends the loop at once.
        var lowest = Math.Max(1, 0.5 - smallest);
        var s = Math.Max(guess, lowest);
        while (true)
        {
            var (sum, squares) = Reaches(theta, s);
            var f = (1 / s) + (sum / 2);
            var curvature = (1 / (s * s)) + (squares / 2);
            var width = 1 / Math.Sqrt(curvature);
            var step = f * (f - 1) / curvature;
            s = Math.Max(s + step, lowest);
            if (!(Math.Abs(step) > Tolerance * width))
            {
                return new(s, width, smallest);
            }
        }
    }

    /// <summary>The saddle off the centre, where w has the further factor exp(Σ pullₖ²/(s + θₖ)).</summary>
    public static Saddle Find(ReadOnlySpan<double> theta, ReadOnlySpan<double> pull)
    {
        // Now f(s) = 1/s + Σ(qₖ/2 + pullₖ²qₖ²), and it is f^(−1/2) that is concave and increasing. Newton's method
        // starts where one term is 1 and climbs to the root. It ends, as a step that does not end it adds 2% of a width
        // to s. NaN ends it at once.
        var (s, smallest) = (1.0, double.MaxValue);
        for (var k = 0; k < theta.Length; k++)
        {
            s = Math.Max(s, Math.Max(0.5, Math.Abs(pull[k])) - theta[k]);
            smallest = Math.Min(smallest, theta[k]);
        }

        while (true)
        {
            var (f, curvature) = (1 / s, 1 / (s * s));
            for (var k = 0; k < theta.Length; k++)
            {
                var q = 1 / (s + theta[k]);
                var square = pull[k] * q * (pull[k] * q);
                f += (q / 2) + square;
                curvature += q * ((q / 2) + (2 * square));
            }

            var width = 1 / Math.Sqrt(curvature);
            var next = s + (2 * f * (Math.Sqrt(f) - 1) / curvature);
            if (!(next - s > Tolerance * width))
            {
                return new(next, width, smallest);
            }

            s = next;
        }
    }

    /// <summary>The saddle between the branch point at 0 and a pole beyond 1. The smallest gap is 0.</summary>
    public static Saddle BeforePole(ReadOnlySpan<double> gaps, double pole)
    {
        // It solves 1/f = 1 − e, with f(s) = Σq/2 and e = 1/(1 + pole − s). Only the concave 1/f is linearised, which
        // leaves a quadratic. So the steps climb to the root from the left, where 1/5 is, and each that does not end
        // the loop adds 2% of a width. NaN ends it at once.
        var s = 0.2;
        while (true)
        {
            var (sum, squares) = Reaches(gaps, s);
            var (value, slope, e) = (2 / sum, 2 * squares / (sum * sum), 1 / (1 + (pole - s)));
            var (b, c) = (slope + ((1 - value) * e), 1 - value - e);
            var step = 2 * c / (b + Math.Sqrt((b * b) - (4 * slope * e * c)));
            var width = 1 / Math.Sqrt((squares / 2) + (1 / ((pole - s) * (pole - s))));
            s += step;
            if (!(step > Tolerance * width))
            {
                return new(s, width, SmallestTheta: 0) { Pole = pole };
            }
        }
    }

    /// <summary>q = 1/(s + θ), the one form in which a direction enters the contour integrals.</summary>
    public double Reach(double theta) => 1 / (Point + theta);

    /// <summary>Σq and Σq² at s.</summary>
    private static (double Sum, double Squares) Reaches(ReadOnlySpan<double> theta, double s)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(theta);
        Vector<double> sums = default, squareSums = default;
        foreach (var values in vectors)
        {
            var q = Vector<double>.One / (values + new Vector<double>(s));
            (sums, squareSums) = (sums + q, squareSums + (q * q));
        }

        var (sum, squares) = (Vector.Sum(sums), Vector.Sum(squareSums));
        foreach (var value in theta[(vectors.Length * Vector<double>.Count)..])
        {
            var q = 1 / (s + value);
            (sum, squares) = (sum + q, squares + (q * q));
        }

        return (sum, squares);
    }
}
