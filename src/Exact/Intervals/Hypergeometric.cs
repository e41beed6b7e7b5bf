using Rationals;

namespace Untruncate.Exact;

/// <summary>Power series whose successive coefficients have a rational ratio.</summary>
internal static class Hypergeometric
{
    /// <summary>
    /// Σ tₙ with t₀ = 1 and tₙ₊₁ = tₙ · z · ratio(n), to about that many bits. The caller vouches that
    /// |z · ratio(n)| ≤ 1/2 from n = <paramref name="halvingFrom"/> on, so that such a term bounds the tail after it.
    /// </summary>
    public static Interval Sum(Interval z, Func<int, Rational> ratio, int halvingFrom, int bits)
    {
        var term = Interval.Of(1, z.Bits);
        var sum = term;

        // The terms come to halve and every caller's sum is positive, so a term becomes negligible.
        for (var n = 0; n < halvingFrom || !term.IsNegligibleBeside(sum, bits); n++)
        {
            var step = ratio(n);
            term = term * z * step.Numerator / step.Denominator;
            sum += term;
        }

        return sum + term.EitherSign();
    }
}
