namespace Untruncate.Core;

/// <summary>
/// Tallis's map (1.4): the truncation of v equal eigenvalues (Tallis, Ann. Math. Statist. 34, 1963). Its cost grows
/// only like √v.
/// </summary>
public static class Tallis
{
    /// <summary>μ̃ = λ̃ · F_{v+2}/F_v at ρ/λ̃, to a relative 1e-15.</summary>
    /// <exception cref="InvalidInputException">An argument is negative, not finite or past a limit.</exception>
    public static double Map(double rho, int dimension, double lambda)
    {
        Require.Problem(rho, [lambda], "lambda");
        Require.InRange(dimension, 1, Limits.Spectrum, "The dimension");
        var theta = Contour.Theta(rho, lambda);
        var n = dimension / 2.0;
        var denominator = ((KummerSeries<DoubleDouble>.Sum(n + 1, theta).Zero * (n + 1)) + theta).Value;
        return theta < 1 ? rho / (2 * denominator) : lambda * (theta / denominator);
    }

    /// <summary>
    /// The λ̃ that <see cref="Map"/> takes to μ̃, to a relative 1e-13 however near μ̃ is to ρ/(v + 2).
    /// </summary>
    /// <exception cref="InvalidInputException">An argument is negative, not finite or past a limit.</exception>
    /// <exception cref="OutsideDomainException">μ̃ is not below ρ/(v + 2).</exception>
    public static double Inverse(double rho, int dimension, double mu)
    {
        Require.Problem(rho, [mu], "mu");
        Require.InRange(dimension, 1, Limits.Spectrum, "The dimension");
        if (!Domain.IsInside(rho, Domain.TallisSlack(rho, dimension, mu)))
        {
            throw OutsideDomainException.ForTallis(rho, mu * (dimension + 2));
        }

        var theta = Theta(rho, dimension, mu);
        return Require.Representable(mu / new TallisMoments<PlainDouble>(dimension, theta).B.Value);
    }

    /// <summary>θ = ρ/(2λ̃) for a μ̃ inside the domain.</summary>
    internal static double Theta(double rho, int dimension, DoubleDouble mu)
    {
        // (1.4) says that E[K] = (ρ − (v + 2)μ̃)/(2μ̃) for the count K of KummerSeries at n = v/2 + 1.
        // In this form nothing cancels but the slack, which is known exactly.
        var n = (dimension / 2.0) + 1;
        var target = Contour.Theta(Domain.TallisSlack(rho, dimension, mu), mu.Value);

        // E[K] is increasing and convex in θ, so Newton's method converges. The start is right in both limits. The loop
        // ends, as at any v a relative step below 4e-12 stops it, and rounding is far smaller. NaN ends it at once.
        var theta = target * (target + n + 1) / (target + 1);
        while (true)
        {
            var count = KummerSeries<PlainDouble>.Sum(n, theta);
            if (count.Zero.Value * n <= Elementary.UnitRoundoff * Math.Min(target, 1))
            {
                return target + n;
            }

            var mean = count.Mean.Value;
            var step = (target - mean) / (count.Pairs.Value + mean - (mean * mean));
            theta *= 1 + step;

            // The next step would be below √n times the square of this one.
            if (!(step * step * n > Elementary.UnitRoundoff))
            {
                return theta;
            }
        }
    }
}
